//! The textbook parser. The input is a pattern.

use automata_runtime::{Expr, LambdaNfa, Options};

use crate::automaton::{assert_same_language, check_automaton, check_error, small, within_limits};

/// Parses, prints, reads back and builds, with and without a stated alphabet.
pub fn check(data: &[u8]) {
    let pattern = String::from_utf8_lossy(data);
    check_with(&pattern, &small());
    check_with(&pattern, &small().alphabet("ab01"));
}

fn check_with(pattern: &str, options: &Options) {
    let expr = match Expr::from_textbook(pattern, options) {
        Ok(expr) => expr,
        Err(error) => return check_error(&error, pattern),
    };
    let printed = expr.to_string();
    let Some(reread) = within_limits(Expr::from_textbook(&printed, options), &printed) else { return };
    let Some(nfa) = within_limits(LambdaNfa::from_expr(&expr, options), pattern) else { return };
    let Some(dfa) = within_limits(nfa.to_dfa(), pattern) else { return };
    assert_same_language(&dfa, LambdaNfa::from_expr(&reread, options).and_then(|nfa| nfa.to_dfa()), &printed);
    check_automaton(&nfa);
}
