//! Automata as text and as files.

mod diagram;
mod encoding;
mod file;
mod jflap;
mod table;

pub use diagram::{Diagram, DiagramEdge, DiagramState};
