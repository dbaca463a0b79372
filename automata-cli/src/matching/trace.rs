//! `match --trace`: each run as its configurations, a state and what is left to read.

use std::io::{self, Write};

use automata_runtime::{LambdaNfa, Outcome, Run};

use crate::terminal::visible;

/// The longest word that is traced, in bytes.
const LONGEST_WORD: usize = 10_000;
/// How many symbols of the unread input a configuration shows.
const SHOWN_SYMBOLS: usize = 32;

pub(super) struct Tracer {
    pub(super) automaton: LambdaNfa,
    pub(super) most_runs: usize,
}

impl Tracer {
    pub(super) fn write(&self, word: &[u8], out: &mut impl Write) -> io::Result<()> {
        if word.len() > LONGEST_WORD {
            return decline(out);
        }
        let symbols = symbols(word);
        let mut runs = self.automaton.runs(word);
        for run in runs.by_ref().take(self.most_runs) {
            write_run(&run, &symbols, out)?;
        }
        if runs.next().is_some() {
            writeln!(out, "  … there are more runs than these {}; `--runs N` shows more", self.most_runs)?;
        }
        Ok(())
    }
}

pub(super) fn decline(out: &mut impl Write) -> io::Result<()> {
    writeln!(out, "  not traced: the word is longer than {LONGEST_WORD} bytes")
}

/// Each symbol of `word`, as it is shown. A bare λ is kept for the empty word.
fn symbols(word: &[u8]) -> Vec<String> {
    let shown = |c: char| if matches!(c, 'λ' | '\\') { format!("\\{c}") } else { visible(c.to_string()) };
    let chunks = word.utf8_chunks();
    chunks.flat_map(|chunk| chunk.valid().chars().map(shown).chain(chunk.invalid().chunks(1).map(visible))).collect()
}

fn write_run(run: &Run, mut unread: &[String], out: &mut impl Write) -> io::Result<()> {
    write!(out, "  {}", configuration(&run.states()[0], unread))?;
    for (symbol, state) in run.symbols().iter().zip(&run.states()[1..]) {
        unread = &unread[usize::from(symbol.is_some())..];
        write!(out, " ⊢ {}", configuration(state, unread))?;
    }
    let ending = match run.outcome() {
        Outcome::Accepted => "final",
        Outcome::Rejected => "not final",
        Outcome::Stuck => "stuck",
    };
    writeln!(out, "  {ending}")
}

fn configuration(state: &str, unread: &[String]) -> String {
    let rest = match unread.len() {
        0 => "λ".to_owned(),
        1..=SHOWN_SYMBOLS => unread.concat(),
        _ => unread[..SHOWN_SYMBOLS].concat() + "…",
    };
    format!("({}, {rest})", visible(state))
}
