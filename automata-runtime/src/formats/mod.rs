//! Automata as text and as files.

mod encoding;
mod file;
mod jflap;
mod table;
