//! The JFLAP parser, and the decoding of files. The input is a file's bytes.

use automata_runtime::LambdaNfa;

use crate::automaton::{check_automaton, small};

/// Decodes, parses, saves, reads back and builds.
pub fn check(data: &[u8]) {
    match LambdaNfa::from_bytes(data, &small()) {
        Ok(nfa) => check_automaton(&nfa),
        // The span is in the decoded text, which is not at hand.
        Err(error) => assert!(!error.message().is_empty() && error.to_string().contains(error.message()), "{error}"),
    }
}
