//! Automata as text and as files.

mod diagram;
mod encoding;
mod file;
mod jflap;
mod table;

pub(crate) use diagram::letters;
pub(crate) use table::print::{grid, written_name};

pub use diagram::{Diagram, DiagramEdge, DiagramState};
