//! What `--stage` picks from the chain.

use automata_runtime::{Dfa, LambdaNfa, Language, Options};

use crate::args::Stage;
use crate::failure::Failure;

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
