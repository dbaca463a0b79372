//! The whole-input matcher, against the regex crate. The input is a pattern, a line feed and a sample.

use automata_runtime::{Compiled, ErrorKind, Language, Options, Status};
use fastrand::Rng;
use regex_automata::nfa::thompson::pikevm::PikeVM;
use regex_automata::{Anchored, Input, MatchKind};
use regex_syntax::hir::{Hir, Look};

use crate::automaton::{check_error, within_limits};
use crate::case::Case;
use crate::oracle;

/// With assertions each prefix takes a search of its own, so only this many are tried.
const MOST_PREFIXES: usize = 24;

/// Compares `matches`, `longest_prefix` and streams, over text and over bytes.
pub fn check(data: &[u8]) {
    let Some(case) = Case::new(data) else { return };
    check_case(&case, true);
    // In a byte pattern, the two libraries read characters past ASCII differently on purpose.
    if case.pattern.is_ascii() {
        check_case(&case, false);
    }
}

fn check_case(case: &Case, is_text: bool) {
    let (pattern, options) = (case.pattern, Options::new().limit(600));
    let language =
        if is_text { Language::regex(pattern, &options) } else { Language::regex_bytes(pattern.as_bytes(), &options) };
    let (language, hir) = match (language, oracle::parse(pattern, is_text, is_text)) {
        (Ok(language), hir) => (language, hir.expect("the regex crate refuses this pattern")),
        (Err(error), hir) => {
            let has_unicode_boundary = |hir: &Hir| hir.properties().look_set().contains_word_unicode();
            let is_refusable = hir.is_none_or(|hir| !is_text && has_unicode_boundary(&hir));
            assert!(is_refusable || error.kind() == ErrorKind::Limit, "the regex crate takes this pattern: {error}");
            return check_error(&error, pattern);
        }
    };
    let Some(oracle) = Oracle::new(hir) else { return };
    let Some(dfa) = within_limits(language.to_dfa(&options), pattern) else { return };
    let (compiled, rng) = (dfa.compile(), &mut case.rng());

    let long = if rng.u8(..8) == 0 { 9_000 } else { 600 };
    let mut inputs = vec![case.sample.to_vec()];
    for longest in [20, 100, long] {
        let input = live_input(&compiled, &case.pieces(), rng.usize(..longest), rng);
        let mut spoilt = input.clone();
        if let Some(byte) = spoilt.get_mut(rng.usize(..=input.len())) {
            *byte = rng.u8(..);
        }
        inputs.extend([input, spoilt]);
    }
    // A boxed slice has no spare room, so the sanitizer sees a read just past its end.
    for input in inputs.into_iter().map(Vec::into_boxed_slice) {
        let context = || format!("{pattern:?} on \"{}\", text: {is_text}", input.escape_ascii());
        let (expected, prefix) = (oracle.matches(&input), compiled.longest_prefix(&input));
        assert_eq!(compiled.matches(&input), expected, "matches: {}", context());
        assert!(oracle.allows_prefix(&input, prefix), "longest_prefix is {prefix:?}: {}", context());
        assert!(stream_agrees(&compiled, &input, prefix, rng), "stream: {}", context());
    }
}

/// About `len` bytes that avoid the dead state, where random ones would end the run before a kernel's main loop.
fn live_input(compiled: &Compiled, pieces: &[&[u8]], len: usize, rng: &mut Rng) -> Vec<u8> {
    let (mut input, mut stream, mut misses) = (Vec::new(), compiled.stream(), 0);
    let mut accepted = 0;
    while input.len() < len && misses < 3 * pieces.len() {
        let copies = if rng.u8(..16) == 0 { rng.usize(1..=1 + len / 4) } else { 1 };
        let piece = pieces[rng.usize(..pieces.len())].repeat(copies);
        let mut next = stream.clone();
        next.feed(&piece);
        if next.status() == Status::Dead {
            misses += 1;
            continue;
        }
        input.extend(piece);
        (stream, misses) = (next, 0);
        accepted = if stream.status() == Status::Accepting { input.len() } else { accepted };
    }
    if accepted > 0 && rng.bool() {
        input.truncate(accepted);
    }
    input
}

/// Feeds `input` in random chunks. `prefix` is its longest prefix that matches.
fn stream_agrees(compiled: &Compiled, input: &[u8], prefix: Option<usize>, rng: &mut Rng) -> bool {
    let (mut stream, mut fed) = (compiled.stream(), 0);
    while fed < input.len() {
        let end = rng.usize(fed..=input.len());
        stream.feed(&input[fed..end]);
        fed = end;
        let is_dead_too_soon = stream.status() == Status::Dead && prefix >= Some(fed);
        if is_dead_too_soon || (stream.status() == Status::Accepting) != compiled.matches(&input[..fed]) {
            return false;
        }
    }
    true
}

struct Oracle {
    /// Anchored at the end only if there are assertions. Without them, it finds the longest prefix in one search.
    engine: PikeVM,
    has_assertions: bool,
}

impl Oracle {
    fn new(hir: Hir) -> Option<Self> {
        let has_assertions = !hir.properties().look_set().is_empty();
        let hir = if has_assertions { Hir::concat(vec![hir, Hir::look(Look::End)]) } else { hir };
        Some(Self { engine: oracle::pike_vm(&hir, false, MatchKind::All)?, has_assertions })
    }

    fn last_end(&self, input: &[u8]) -> Option<usize> {
        let input = Input::new(input).anchored(Anchored::Yes);
        self.engine.find(&mut self.engine.create_cache(), input).map(|found| found.end())
    }

    fn matches(&self, input: &[u8]) -> bool {
        self.last_end(input) == Some(input.len())
    }

    fn allows_prefix(&self, input: &[u8], prefix: Option<usize>) -> bool {
        if !self.has_assertions {
            return self.last_end(input) == prefix;
        }
        let tries = if input.len() < 100 { MOST_PREFIXES } else { 1 };
        let mut longer = (prefix.map_or(0, |len| len + 1)..=input.len()).take(tries);
        prefix.is_none_or(|len| self.matches(&input[..len])) && !longer.any(|len| self.matches(&input[..len]))
    }
}
