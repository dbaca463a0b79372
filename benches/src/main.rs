//! Measures automata-dfa beside its peers, and prints Markdown tables.

#[path = "../../conformance/src/dfas.rs"]
mod dfas;
mod harness;
mod inputs;
mod report;
mod suites;

use std::process::ExitCode;

use harness::Filter;
use suites::search::{first_match, linear, speed};

const USAGE: &str = "\
usage: cargo run --release --manifest-path benches/Cargo.toml -- [build-cost|footprint|widths] [FILTER…]

Times the rows whose names contain a FILTER, or every row. With `build-cost`, times the macro instead of the matchers.
With `footprint`, measures binary sizes and cold builds beside logos and regex.
With `widths`, times `to_regex`, and compares its widths with the peers' on $AUTOMATA_DATA/dfas.
The rows of `regex!` start with search/, lines/, captures/, big/, first-match/ and linear/.
Text in English, Russian and Chinese, and DNA, is read from $AUTOMATA_DATA/haystacks, or generated if AUTOMATA_DATA is not set.";

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let outcome = match arguments.as_slice() {
        all if all.iter().any(|argument| argument == "-h" || argument == "--help") => {
            println!("{USAGE}");
            Ok(())
        }
        [suite, words @ ..] if suite == "build-cost" => run(&[suites::build_cost::run], words),
        [suite, words @ ..] if suite == "footprint" => run(&[suites::footprint::run], words),
        [suite, words @ ..] if suite == "widths" => run(&[suites::widths::run], words),
        [flag, row, engine] if flag == first_match::CHILD => first_match::child(row, engine),
        words => run(&[suites::whole_input::run, speed::run, first_match::run, linear::run], words),
    };
    if let Err(error) = &outcome {
        eprintln!("error: {error}");
    }
    ExitCode::from(u8::from(outcome.is_err()))
}

fn run(suites: &[suites::Suite], words: &[String]) -> Result<()> {
    let filter = Filter(words);
    if suites.iter().map(|suite| suite(&filter)).sum::<Result<usize>>()? == 0 {
        return Err(format!("no row's name contains any of {words:?}\n\n{USAGE}").into());
    }
    Ok(())
}
