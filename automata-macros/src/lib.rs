//! The procedural macros behind `automata-dfa`.
