//! State diagrams as a textbook draws them: left to right, with a start arrow and double circles.

mod dot;
pub(crate) mod graphviz;
mod mermaid;
#[cfg(test)]
mod tests;

use automata_runtime::LambdaNfa;

pub(crate) use dot::dot;
pub(crate) use mermaid::mermaid;

use crate::failure::Failure;
use graphviz::Graphviz;

/// The picture as an SVG file, laid out by Graphviz.
pub(crate) fn svg(automaton: &LambdaNfa) -> Result<String, Failure> {
    Graphviz::on_path()
        .draw(automaton)
        .map_err(|reason| Failure::new(format!("{reason}; `--format dot` and `--format mermaid` work without it")))
}
