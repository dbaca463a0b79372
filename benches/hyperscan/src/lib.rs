//! Hyperscan, compiled for this CPU. Where it is not installed, it takes no pattern.
//!
//! This is a crate of its own so that `automata-peers` and `automata-searchers` need not depend on each other.

#[cfg_attr(hyperscan, path = "installed.rs")]
#[cfg_attr(not(hyperscan), path = "absent.rs")]
mod scanner;

pub use scanner::Scanner;

/// What a pattern ranges over.
#[derive(Clone, Copy)]
pub enum Symbols {
    Bytes,
    Unicode,
}

/// The method of [`Scanner`] that a pattern is compiled for.
#[derive(Clone, Copy)]
pub enum Purpose {
    IsMatch,
    IsMatchWithNul,
    MatchEnds,
}

#[cfg(all(test, hyperscan))]
mod tests {
    use super::*;

    #[test]
    fn each_purpose_gets_its_answer() {
        let scanner = |pattern, purpose| Scanner::new(pattern, Symbols::Bytes, purpose).unwrap();
        let (plain, terminated) = (scanner("ab", Purpose::IsMatch), scanner(r"b\x00", Purpose::IsMatchWithNul));
        assert!(plain.is_match("cabc") && !plain.is_match("ba"));
        assert!(terminated.is_match_with_nul("ab") && !terminated.is_match_with_nul("ba"));
        assert_eq!(scanner("a+", Purpose::MatchEnds).match_ends("aaba"), 3);
    }

    #[test]
    fn a_symbol_is_a_byte_or_a_character() {
        let symbols_in = |text, symbols| Scanner::new(".", symbols, Purpose::MatchEnds).unwrap().match_ends(text);
        assert_eq!((symbols_in("é", Symbols::Bytes), symbols_in("é", Symbols::Unicode)), (2, 1));
    }

    #[test]
    fn a_malformed_pattern_is_refused() {
        assert!(Scanner::new("(", Symbols::Bytes, Purpose::IsMatch).is_none());
    }
}
