//! The benchmark's patterns, and the other engines that run them.
//!
//! This is a crate of its own so that a change to the library does not rebuild the peers' generated code.

mod dense;
pub mod generated;
mod hyperscan;
mod patterns;

use regex::Regex;

pub const REGEX: &str = "regex";
const DENSE: &str = "dense DFA";
const LOGOS: &str = "logos";
const PROC_MACRO_REGEX: &str = "proc-macro-regex";
const HYPERSCAN: &str = "Hyperscan";

/// The peers, in the order of a report's columns.
pub const NAMES: [&str; 5] = [REGEX, DENSE, LOGOS, PROC_MACRO_REGEX, HYPERSCAN];

/// Runs an engine over a batch of inputs and adds up its answers. The loop is compiled together with the engine, so
/// that nobody pays for an indirect call on each input.
pub type Batch = dyn Fn(&[&str]) -> usize;

type GeneratedBatch = fn(&[&str]) -> usize;

/// One way to run one engine. An engine may enter several, and its fastest counts.
pub struct Contestant {
    pub name: &'static str,
    pub run: Box<Batch>,
}

impl Contestant {
    pub fn new<T: Into<usize>>(name: &'static str, answer: impl Fn(&str) -> T + 'static) -> Self {
        let run = move |inputs: &[&str]| inputs.iter().map(|input| answer(input).into()).fold(0, usize::wrapping_add);
        Self { name, run: Box::new(run) }
    }
}

/// A pattern in the regex crate's syntax.
pub struct Pattern {
    regex: &'static str,
    /// Whether it means the same with Unicode off, given valid UTF-8.
    bytes: bool,
    generated: &'static [(&'static str, GeneratedBatch)],
}

impl Pattern {
    /// The regex that matches from first byte to last.
    pub fn anchored(&self) -> Regex {
        Regex::new(&format!("^(?:{})$", self.regex)).expect("the pattern is valid")
    }

    /// Every peer that can tell whether a whole input matches.
    pub fn matchers(&self) -> Vec<Contestant> {
        let regex = self.anchored();
        let mut peers = vec![Contestant::new(REGEX, move |input| regex.is_match(input))];
        peers.extend(dense::matchers(self));
        peers.extend(self.generated());
        peers.extend(hyperscan::matchers(self));
        peers
    }

    /// Every peer that can [`tokenise`]. The pattern's preferred match must be its longest.
    pub fn tokenisers(&self) -> Vec<Contestant> {
        let regex = Regex::new(&format!("^(?:{})", self.regex)).expect("the pattern is valid");
        let by_regex = move |input: &str| tokenise(input, |rest| regex.find(rest).map(|token| token.end()));
        let mut peers = vec![Contestant::new(REGEX, by_regex)];
        peers.extend(dense::tokeniser(self));
        peers.extend(self.generated());
        peers
    }

    fn generated(&self) -> impl Iterator<Item = Contestant> {
        self.generated.iter().map(|&(name, run)| Contestant { name, run: Box::new(run) })
    }
}

/// Takes tokens off the front of `input` while it can, and adds up where they end, as a checksum of the split.
pub fn tokenise(input: &str, token_length: impl Fn(&str) -> Option<usize>) -> usize {
    let (mut end, mut sum) = (0, 0usize);
    while let Some(length @ 1..) = token_length(&input[end..]) {
        end += length;
        sum = sum.wrapping_add(end);
    }
    sum
}
