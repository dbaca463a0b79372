//! Seeded random patterns in the regex crate's syntax, against that crate.

mod common;

use automata_dfa::{Dfa, Language, Options};
use common::oracle::{Oracle, assert_answers};
use common::samples::{Sampler, near_miss};
use fastrand::Rng;

const REPEATS: &[&str] = &["*", "+", "?", "*?", "+?", "??", "{0}", "{2}", "{2,}", "{0,2}", "{1,3}", "{2,4}?"];
const BOUNDARIES: &[&str] = &[r"\b", r"\B", r"\<", r"\>", r"\b{start}", r"\b{end}", r"\b{start-half}", r"\b{end-half}"];
const ANCHORS: &[&str] = &["^", "$", r"\A", r"\z", "(?m:^)", "(?m:$)", "(?mR:^)", "(?mR:$)"];

/// What a family of random patterns is made from.
struct Family<'a> {
    seed: u64,
    patterns: usize,
    /// Over characters, or over bytes.
    text: bool,
    atoms: &'a [&'a str],
    assertions: &'a [&'a str],
    flags: &'a [&'a str],
    /// Each pattern meets every word of up to three of these, besides the words made for it.
    letters: &'a [&'a [u8]],
}

const PLAIN: Family = Family {
    seed: 1,
    patterns: 400,
    text: true,
    atoms: &["a", "b", "c", "ab", "[ab]", "[^a]", ".", "", "[a&&b]"],
    assertions: &[],
    flags: &[""],
    letters: &[b"a", b"b", b"c"],
};

impl Family<'_> {
    fn pattern(&self, rng: &mut Rng, depth: u32) -> String {
        let pick = |rng: &mut Rng, choices: &[&str]| choices[rng.usize(..choices.len())].to_owned();
        if depth == 0 {
            let assertion = !self.assertions.is_empty() && rng.u8(..5) < 2;
            return pick(rng, if assertion { self.assertions } else { self.atoms });
        }
        let first = self.pattern(rng, depth - 1);
        let other_depth = rng.u32(..depth);
        match rng.u8(..10) {
            0..4 => first + &self.pattern(rng, other_depth),
            4 => format!("({first}|{})", self.pattern(rng, other_depth)),
            5 => format!("{}|{first}", self.pattern(rng, other_depth)),
            6 => format!("(?{}:{first})", pick(rng, self.flags)),
            _ => format!("(?{}:{first}){}", pick(rng, self.flags), pick(rng, REPEATS)),
        }
    }

    fn short_words(&self) -> Vec<Vec<u8>> {
        let mut words = vec![Vec::new()];
        for shorter in 0..1 + self.letters.len() + self.letters.len().pow(2) {
            let stem = words[shorter].clone();
            words.extend(self.letters.iter().map(|letter| [&stem, *letter].concat()));
        }
        words
    }

    fn build(&self, pattern: &str) -> Dfa {
        let options = Options::new();
        let dfa = match self.text {
            true => Dfa::from_regex(pattern),
            false => Language::regex_bytes(pattern.as_bytes(), &options).and_then(|language| language.to_dfa(&options)),
        };
        dfa.unwrap_or_else(|error| panic!("{pattern:?}: {error}"))
    }

    fn check(&self) {
        let rng = &mut Rng::with_seed(self.seed);
        let (mut accepted, mut rejected) = (0, 0);
        for _ in 0..self.patterns {
            let depth = rng.u32(1..=4);
            let pattern = self.pattern(rng, depth);
            let (oracle, sampler) = (Oracle::new(&pattern, self.text), Sampler::new(&pattern, self.text));
            let dfa = self.build(&pattern);
            let compiled = dfa.compile();
            assert_eq!(compiled.live_states(), dfa.live_states(), "{pattern:?}");

            let mut words = self.short_words();
            // The last is long enough for the vector kernels.
            for extra in [1, 1, 2, 2, 3, 3, 8, 100] {
                let word = sampler.word(rng, extra);
                words.extend([near_miss(rng, &word), word]);
            }
            for word in &words {
                let prefixes = oracle.prefixes(word);
                let expected = prefixes[word.len()];
                assert_eq!(dfa.accepts(word), expected, "accepts: {pattern:?} on b\"{}\"", word.escape_ascii());
                assert_answers!(compiled, pattern, word, &prefixes);
                *if expected { &mut accepted } else { &mut rejected } += 1;
            }
        }
        assert!(accepted.min(rejected) > 4 * self.patterns, "too one-sided: {accepted} accepted, {rejected} rejected");
    }
}

#[test]
fn operators_and_counted_repeats() {
    PLAIN.check();
}

#[test]
fn unicode_classes() {
    let atoms = &[
        r"\w",
        r"\W",
        r"\d",
        r"\s",
        r"\pL",
        r"\p{Greek}",
        r"\P{Han}",
        r"[\p{Cyrillic}&&\p{Lu}]",
        r"[\d--0-9]",
        r"[а-я~~д-ё]",
        r"[[:alpha:]€]",
        r"[\x7F-\u{80}\u{7FF}-\u{800}]",
        r"[\u{D7FF}-\u{E000}\u{FFFF}-\u{10000}\u{10FFFF}]",
        ".",
        "я",
        "中",
        "😀",
    ];
    Family { seed: 2, patterns: 80, atoms, letters: &[b"a", "я".as_bytes(), "中".as_bytes()], ..PLAIN }.check();
}

#[test]
fn flags() {
    // The Kelvin sign, the long s and the three sigmas fold to more than one other character.
    let atoms = &["k", "S", "ſ", "σ", "ß", "[j-l]", "[^k]", ".", "a b", r"\n", "(?i)k", "(?-u:k)", r"(?-u:\w)"];
    let flags = &["i", "-i", "s", "-s", "x", "U", "R", "is", "i-s"];
    let letters = &[b"K", "\u{212A}".as_bytes(), "ς".as_bytes(), b"\n"];
    Family { seed: 3, patterns: 250, atoms, flags, letters, ..PLAIN }.check();
}

#[test]
fn anchors_and_crlf() {
    let (atoms, flags) = (&["a", r"\n", r"\r", r"\r\n", ".", "(?s:.)", r"[\r\n]"], &["", "m", "R", "mR", "-m"]);
    Family { seed: 4, atoms, assertions: ANCHORS, flags, letters: &[b"a", b"\r", b"\n"], ..PLAIN }.check();
}

#[test]
fn unicode_word_boundaries() {
    let atoms = &["a", " ", "é", "€", ".", "[aé ]", "[^a]", r"\u{301}"];
    let letters = &[b"a", b" ", "é".as_bytes(), "€".as_bytes()];
    Family { seed: 5, patterns: 150, atoms, assertions: BOUNDARIES, letters, ..PLAIN }.check();
}

#[test]
fn assertions_of_every_kind_together() {
    let ascii: Vec<String> = BOUNDARIES.iter().map(|boundary| format!("(?-u:{boundary})")).collect();
    let assertions = &[ANCHORS, BOUNDARIES, &ascii.iter().map(String::as_str).collect::<Vec<_>>()].concat();
    let (atoms, letters) = (&["a", "é", r"\n", r"\r", "(?s:.)", "[^a]"], &[b"a", "é".as_bytes(), b"\r", b"\n"]);
    Family { seed: 6, patterns: 150, atoms, assertions, letters, ..PLAIN }.check();
}

#[test]
fn bytes() {
    Family {
        seed: 7,
        patterns: 300,
        text: false,
        atoms: &[
            "a",
            r"\xFF",
            r"\x00",
            r"[\x80-\xBF]",
            "[^a]",
            ".",
            r"\w",
            r"\W",
            r"(?u:\u{E9})",
            r"(?u:[\u{E0}-\u{44F}])",
            "(?u:.)",
        ],
        assertions: &[ANCHORS, BOUNDARIES].concat(),
        flags: &["", "i", "s"],
        letters: &[b"a", b"\xC3", b"\xA9", b"\n"],
    }
    .check();
}
