//! `automata explain`: every step of the chain.

pub(crate) mod document;

use std::io::Write;
use std::path::PathBuf;

use automata_runtime::{Language, Options};

use crate::failure::Failure;

/// What the flags and the terminal ask for.
pub(crate) struct Settings {
    /// Print large automata in full.
    pub(crate) all: bool,
    /// Where to write the page.
    pub(crate) html: Option<PathBuf>,
    pub(crate) colour: bool,
}

pub(crate) fn run(
    language: &Language,
    options: &Options,
    settings: &Settings,
    out: &mut dyn Write,
) -> Result<(), Failure> {
    let Settings { all: _all, html, colour: _colour } = settings;
    if html.is_some() {
        return Err(Failure::new("`--html` is not available"));
    }
    Ok(writeln!(out, "{}\n\n{}", language.to_lambda_nfa(options)?, language.to_dfa(options)?)?)
}
