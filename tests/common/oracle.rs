//! What a matcher should answer, worked out with the regex crate.

use regex::bytes::{Regex, RegexBuilder};

/// Decides whether a pattern matches from first to last byte.
pub(crate) struct Oracle {
    regex: Regex,
    text: bool,
}

impl Oracle {
    /// Over characters if `text`, and otherwise over bytes with Unicode off.
    pub(crate) fn new(pattern: &str, text: bool) -> Self {
        // The line break ends a `#` comment that the pattern may close with, and `(?x)` makes it match nothing.
        let anchored = format!("\\A(?:{pattern}(?x)\n)\\z");
        Self { regex: RegexBuilder::new(&anchored).unicode(text).size_limit(1 << 30).build().unwrap(), text }
    }

    pub(crate) fn matches(&self, input: &[u8]) -> bool {
        (!self.text || str::from_utf8(input).is_ok()) && self.regex.is_match(input)
    }

    /// Whether each prefix matches, from the empty one to all of `input`.
    pub(crate) fn prefixes(&self, input: &[u8]) -> Vec<bool> {
        (0..=input.len()).map(|length| self.matches(&input[..length])).collect()
    }
}

/// Checks `matches`, `longest_prefix` and `stream` of a `Matcher` or a `Compiled` against [`Oracle::prefixes`].
macro_rules! assert_answers {
    ($matcher:expr, $pattern:expr, $input:expr, $prefixes:expr) => {{
        use automata_dfa::Status;
        let (matcher, input, prefixes): (_, &[u8], &[bool]) = (&$matcher, $input, $prefixes);
        let case = || format!("{:?} on b\"{}\"", $pattern, input.escape_ascii());
        let longest = prefixes.iter().rposition(|&matches| matches);
        assert_eq!(matcher.matches(input), prefixes[input.len()], "matches: {}", case());
        assert_eq!(matcher.longest_prefix(input), longest, "longest_prefix: {}", case());
        if let Ok(text) = str::from_utf8(input) {
            assert_eq!(matcher.matches(text), prefixes[input.len()], "matches, as a str: {}", case());
            assert_eq!(matcher.longest_prefix(text), longest, "longest_prefix, as a str: {}", case());
        }
        for chunk in [1, 3, input.len().div_ceil(2).max(1)] {
            let (mut stream, mut fed) = (matcher.stream(), 0);
            for piece in [&[][..]].into_iter().chain(input.chunks(chunk)) {
                stream.feed(piece);
                fed += piece.len();
                let status = stream.status();
                assert_eq!(status == Status::Accepting, prefixes[fed], "stream after {fed} bytes: {}", case());
                assert!(status != Status::Dead || longest < Some(fed), "dead after {fed} bytes: {}", case());
            }
        }
    }};
}
pub(crate) use assert_answers;
