//! Whole-input matching with Hyperscan.

use automata_hyperscan::{Purpose, Scanner, Symbols};

use crate::{Contestant, HYPERSCAN, Pattern};

/// Two forms, where Hyperscan takes the pattern. The plain one costs less to start. But it does work each time a prefix
/// matches, which the other avoids by asking for a NUL after the pattern and supplying one after the input.
pub(crate) fn matchers(pattern: &Pattern) -> impl Iterator<Item = Contestant> {
    let symbols = if pattern.bytes { Symbols::Bytes } else { Symbols::Unicode };
    let plain = Scanner::new(&format!(r"^(?:{})\z", pattern.regex), symbols, Purpose::IsMatch)
        .map(|scanner| Contestant::new(HYPERSCAN, move |input| scanner.is_match(input)));
    let terminated = Scanner::new(&format!(r"^(?:{})\x00\z", pattern.regex), symbols, Purpose::IsMatchWithNul)
        .map(|scanner| Contestant::new(HYPERSCAN, move |input| scanner.is_match_with_nul(input)));
    plain.into_iter().chain(terminated)
}
