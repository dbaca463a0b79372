//! regex-automata's dense DFA, built ahead of the timing.

use regex_automata::dfa::dense::{Builder, Config, DFA};
use regex_automata::dfa::{Automaton, StartKind};
use regex_automata::util::{start, syntax};
use regex_automata::{Anchored, Input, nfa::thompson};

use crate::{Contestant, DENSE, Pattern, tokenise};

const SIZE_LIMIT: usize = 16 << 20;

/// Its own search, which skips through self-loops, and a bare walk, which costs less to start.
pub(crate) fn matchers(pattern: &Pattern) -> Vec<Contestant> {
    let Some(dfa) = build(&format!("(?:{})$", pattern.regex), pattern.bytes) else { return Vec::new() };
    let start = dfa.start_state(&start::Config::new().anchored(Anchored::Yes)).expect("it has an anchored start");
    let searcher = dfa.clone();
    let walk = move |input: &str| {
        let state = input.bytes().fold(start, |state, byte| dfa.next_state(state, byte));
        dfa.is_match_state(dfa.next_eoi_state(state))
    };
    vec![Contestant::new(DENSE, move |input| match_end(&searcher, input).is_some()), Contestant::new(DENSE, walk)]
}

pub(crate) fn tokeniser(pattern: &Pattern) -> Option<Contestant> {
    let dfa = build(pattern.regex, pattern.bytes)?;
    Some(Contestant::new(DENSE, move |input| tokenise(input, |rest| match_end(&dfa, rest))))
}

fn build(pattern: &str, bytes: bool) -> Option<DFA<Vec<u32>>> {
    Builder::new()
        .configure(Config::new().start_kind(StartKind::Anchored).dfa_size_limit(Some(SIZE_LIMIT)))
        .syntax(syntax::Config::new().unicode(!bytes).utf8(!bytes))
        .thompson(thompson::Config::new().utf8(false))
        .build(pattern)
        .ok()
}

#[inline]
fn match_end(dfa: &DFA<Vec<u32>>, input: &str) -> Option<usize> {
    let found = dfa.try_search_fwd(&Input::new(input).anchored(Anchored::Yes));
    found.expect("the DFA has no quit bytes").map(|end| end.offset())
}
