//! What must hold of any automaton, and of any error, whichever parser gave it.

use automata_runtime::{Dfa, Error, ErrorKind, LambdaNfa, Options};

/// Small, so that an automaton that explodes is refused at once.
const LIMIT: usize = 200;

pub(crate) fn small() -> Options {
    Options::new().limit(LIMIT)
}

/// An error must print, and point at whole characters of `text`.
pub(crate) fn check_error(error: &Error, text: &str) {
    assert!(!error.message().is_empty() && error.to_string().contains(error.message()), "{error}");
    assert!(error.span().is_none_or(|span| text.get(span).is_some()), "span {:?} of {text:?}", error.span());
}

/// `None` past a limit. Any other error is a fault, since `text` was printed by the library.
pub(crate) fn within_limits<T>(result: Result<T, Error>, text: &str) -> Option<T> {
    result.inspect_err(|error| assert_eq!(error.kind(), ErrorKind::Limit, "{text}\nis refused: {error}")).ok()
}

pub(crate) fn assert_same_language(dfa: &Dfa, read_back: Result<Dfa, Error>, text: &str) {
    let witness = within_limits(read_back.and_then(|other| dfa.distinguish(&other)), text);
    assert_eq!(witness.flatten(), None, "another language is read from\n{text}");
}

/// The DFA must agree with a simulation of `nfa`, and what is printed must read back.
pub(crate) fn check_automaton(nfa: &LambdaNfa) {
    let table = nfa.to_string();
    let reread = within_limits(LambdaNfa::from_table_text(&table, &small()), &table);
    let Some(dfa) = within_limits(nfa.to_dfa(), &table) else { return };
    for word in dfa.words().take(4) {
        assert!(nfa.accepts(&word), "{word:?} in\n{table}");
        let twice = word.repeat(2);
        assert_eq!(nfa.accepts(&twice), dfa.accepts(&twice), "{twice:?} in\n{table}");
    }
    if let Some(reread) = reread {
        assert_same_language(&dfa, reread.to_dfa(), &table);
    }
    // A long file costs much and shows nothing new.
    if let Some(file) = nfa.to_jflap().ok().filter(|file| file.len() < 10_000) {
        let reread = LambdaNfa::from_bytes(file.as_bytes(), &small());
        assert_same_language(&dfa, reread.and_then(|nfa| nfa.to_dfa()), &file);
    }
}
