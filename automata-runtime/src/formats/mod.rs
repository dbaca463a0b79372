//! Automata as text and as files.

mod table;
