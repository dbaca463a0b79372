//! The `automata` command.

mod explain;
mod failure;
mod page;
mod picture;

use std::io::{self, IsTerminal};
use std::path::PathBuf;
use std::process::ExitCode;

use automata_runtime::{Language, Options};
use clap::Parser;

use failure::Failure;

#[derive(Parser)]
#[command(name = "automata", version)]
enum Command {
    /// Print every step from an expression to its minimal DFA, and back
    Explain {
        expr: Option<String>,
        #[arg(short, long)]
        regex: Option<String>,
        #[arg(short, long)]
        file: Option<PathBuf>,
        #[arg(long)]
        all: bool,
        #[arg(long)]
        html: Option<PathBuf>,
    },
}

fn main() -> ExitCode {
    match run(Command::parse()) {
        Err(failure) if !failure.is_closed_pipe() => {
            eprintln!("error: {failure}");
            ExitCode::from(2)
        }
        _ => ExitCode::SUCCESS,
    }
}

fn run(Command::Explain { expr, regex, file, all, html }: Command) -> Result<(), Failure> {
    let options = Options::new();
    let language = match (expr, regex, file) {
        (Some(expr), None, None) => Language::textbook(&expr, &options)?,
        (None, Some(pattern), None) => Language::regex(&pattern, &options)?,
        (None, None, Some(path)) => Language::file(path, &options)?,
        _ => return Err(Failure::new("give one language")),
    };
    let settings = explain::Settings { all, html, colour: io::stdout().is_terminal() };
    explain::run(&language, &options, &settings, &mut io::stdout())
}
