//! The table parser. The input is a table.

use automata_runtime::LambdaNfa;

use crate::automaton::{check_automaton, check_error, small};

/// Parses, prints, reads back and builds, with and without a stated alphabet.
pub fn check(data: &[u8]) {
    let text = String::from_utf8_lossy(data);
    for options in [small(), small().alphabet("ab01")] {
        match LambdaNfa::from_table_text(&text, &options) {
            Ok(nfa) => check_automaton(&nfa),
            Err(error) => check_error(&error, &text),
        }
    }
}
