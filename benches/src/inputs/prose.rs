//! Russian and Chinese text: subtitles from `AUTOMATA_DATA`, or random sentences without it.

use std::path::Path;
use std::{env, fs};

use fastrand::Rng;
use regex::Regex;

use super::{CYRILLIC, long, pick, word};

pub fn russian(rng: &mut Rng) -> String {
    haystack("ru-sampled.txt").unwrap_or_else(|| long::joined(rng, "\n", russian_sentence))
}

pub fn chinese(rng: &mut Rng) -> String {
    haystack("zh-sampled.txt").unwrap_or_else(|| long::joined(rng, "\n", chinese_sentence))
}

/// About 1 MiB of the matches of `pattern` in `text`, each followed by `end`; in order, and round again if need be.
pub fn excerpts(text: &str, pattern: &str, end: &str) -> String {
    let pattern = Regex::new(pattern).expect("the pattern is valid");
    let found: Vec<&str> = pattern.find_iter(text).map(|found| found.as_str()).collect();
    let mut excerpts = String::new();
    for piece in found.iter().cycle() {
        excerpts.extend([piece, end]);
        if excerpts.len() >= long::LENGTH {
            break;
        }
    }
    excerpts
}

/// Ends the run if the file cannot be read: generated text in its place would give figures that mislead.
pub(super) fn haystack(name: &str) -> Option<String> {
    let path = Path::new(&env::var_os("AUTOMATA_DATA")?).join("haystacks").join(name);
    Some(fs::read_to_string(&path).unwrap_or_else(|error| {
        eprintln!("error: cannot read {}: {error}\nhelp: unset AUTOMATA_DATA to use generated text", path.display());
        std::process::exit(1)
    }))
}

pub(super) fn russian_sentence(rng: &mut Rng) -> String {
    let mut sentence = word(rng, CYRILLIC, 1..=1).to_uppercase();
    for _ in 0..rng.u8(1..9) {
        sentence += &word(rng, CYRILLIC, 1..=9);
        sentence += pick(rng, &[" ", " ", " ", ", "]);
    }
    sentence + &word(rng, CYRILLIC, 2..=9) + pick(rng, &[".", ".", "?", "!"])
}

pub(super) fn chinese_sentence(rng: &mut Rng) -> String {
    let clause = |rng: &mut Rng| (0..rng.u8(2..12)).map(|_| rng.char('\u{4E00}'..='\u{9FA5}')).collect::<String>();
    clause(rng) + pick(rng, &["，", ",", " ", ""]) + &clause(rng) + pick(rng, &["。", "？", ".", ""])
}
