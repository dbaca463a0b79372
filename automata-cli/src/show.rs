//! `automata show`: one automaton of the chain, in one format.

use std::io::Write;

use automata_runtime::{Dfa, LambdaNfa, Language, Options};

use crate::args::{Format, Show, Stage};
use crate::failure::Failure;
use crate::output::Output;
use crate::source::Source;
use crate::{Answer, picture};

pub(crate) fn run(args: Show, out: &mut Output) -> Result<Answer, Failure> {
    let options = args.bounds.options()?;
    let language = Source::from(args.lang).read(&options)?;
    out.start_progress("building the automaton");
    let with_dead = args.show_dead || args.format == Format::Table && !args.hide_dead;
    let automaton = automaton(&language, &options, args.stage, with_dead)?;
    let text = match args.format {
        Format::Table => table(&automaton)?,
        Format::Dot => picture::dot(&automaton),
        Format::Mermaid => picture::mermaid(&automaton),
        Format::Svg => picture::svg(&automaton)?,
        Format::Jff => automaton.to_jflap()?,
    };
    writeln!(out.writer, "{}", text.trim_end_matches('\n'))?;
    Ok(Answer::Yes)
}

/// The automaton at `stage`, as the one type that every format is written from.
pub(crate) fn automaton(
    language: &Language,
    options: &Options,
    stage: Stage,
    with_dead: bool,
) -> Result<LambdaNfa, Failure> {
    let given = || language.to_lambda_nfa(options);
    let dfa = match stage {
        Stage::LambdaNfa => return Ok(given()?),
        Stage::Nfa => return Ok(given()?.remove_lambda()?.list_moves()?),
        Stage::Dfa if language.as_expr().is_some() => given()?.remove_lambda()?.subset_construction()?,
        // A file that is deterministic already keeps its states and their names.
        Stage::Dfa => Dfa::try_from(&given()?)?,
        Stage::Minimal => language.to_dfa(options)?,
    };
    Ok(if with_dead { dfa.with_dead_state() } else { LambdaNfa::from(&dfa) })
}

/// `Display` cannot fail, so it puts a comment in place of a table that is past the limit.
fn table(automaton: &LambdaNfa) -> Result<String, Failure> {
    let text = automaton.to_string();
    match text.lines().next_back().and_then(|line| line.strip_prefix("# this automaton has no table: ")) {
        Some(cause) => Err(Failure::new(cause).help("to allow more, raise `--limit`")),
        None => Ok(text),
    }
}
