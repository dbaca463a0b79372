//! `automata explain`: every step of the chain, and the way back.

mod chain;
pub(crate) mod document;
mod elimination;
mod minimisation;
#[cfg(test)]
mod tests;
mod text;
mod writer;

use std::io::Write;
use std::path::PathBuf;

use automata_runtime::steps::Minimisation;
use automata_runtime::{Error, Language, Options};

use crate::failure::Failure;
use document::Document;
use writer::Writer;

/// How much to explain, and where to.
pub(crate) struct Settings {
    /// Whether large automata are written out in full.
    pub(crate) all: bool,
    /// The web page to write instead of the text; `-` is standard output.
    pub(crate) html: Option<PathBuf>,
    pub(crate) colour: bool,
}

pub(crate) fn run(
    language: &Language,
    options: &Options,
    settings: &Settings,
    out: &mut dyn Write,
) -> Result<(), Failure> {
    let document = explain(language, options, settings.all)?;
    match &settings.html {
        Some(path) if path.as_os_str() == "-" => Ok(out.write_all(crate::page::render(&document).as_bytes())?),
        Some(path) => std::fs::write(path, crate::page::render(&document))
            .map_err(|error| Failure::new(format!("cannot write `{}`: {error}", path.display()))),
        None => Ok(text::render(&document, settings.colour, out)?),
    }
}

/// Only a λ-NFA past the limit is an error. A later stage says so in its section, and the rest go on.
fn explain(language: &Language, options: &Options, all: bool) -> Result<Document, Error> {
    let given = language.to_lambda_nfa(options)?;
    let expr = language.as_expr();
    let mut writer = Writer::new(all);
    chain::source(&mut writer, expr, &given);
    let nfa = chain::lambda_removal(&mut writer, &given);
    let subsets = chain::subset_construction(&mut writer, &given, nfa.as_ref());
    let rounds = minimisation::rounds(&mut writer, subsets.as_ref());
    let minimal = rounds.as_ref().map(Minimisation::minimal);
    minimisation::result(&mut writer, language.to_dfa(options), minimal);
    elimination::section(&mut writer, &given, minimal);

    let subject = expr.map_or_else(|| "an automaton".to_string(), |expr| writer::clipped(chain::as_read(expr), 40));
    Ok(writer.finish(format!("From {subject} to its minimal DFA, and back")))
}
