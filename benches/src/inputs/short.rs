//! Short inputs, such as a program validates one after another.

use std::collections::HashSet;

use fastrand::Rng;
use regex::Regex;

use super::{CYRILLIC, DIGITS, LOWER, mistype, pick, word};

const COUNT: usize = 20_000;

/// 20,000 different inputs in random order, a tenth of them mistyped so that `language` rejects them.
pub fn batch(rng: &mut Rng, language: &Regex, valid: fn(&mut Rng) -> String) -> Vec<String> {
    let mut seen = HashSet::new();
    let mut inputs = Vec::new();
    while inputs.len() < COUNT {
        let spoil = inputs.len() < COUNT / 10;
        let input = valid(rng);
        assert!(language.is_match(&input), "{input:?} was meant to match {language}");
        let input = if spoil { mistype(rng, &input) } else { input };
        if language.is_match(&input) != spoil && seen.insert(input.clone()) {
            inputs.push(input);
        }
    }
    rng.shuffle(&mut inputs);
    inputs
}

pub fn uuid(rng: &mut Rng) -> String {
    [8, 4, 4, 4, 12].map(|length| word(rng, "0123456789abcdef", length..=length)).join("-")
}

pub fn date(rng: &mut Rng) -> String {
    format!("{}-{:02}-{:02}", rng.u16(1800..2200), rng.u8(1..=12), rng.u8(1..=31))
}

pub fn ipv4(rng: &mut Rng) -> String {
    [(); 4].map(|()| rng.u8(..).to_string()).join(".")
}

pub fn email(rng: &mut Rng) -> String {
    let user = word(rng, LOWER, 2..=8) + pick(rng, &["", ".", "_", "+"]) + &word(rng, LOWER, 1..=8);
    let number = word(rng, DIGITS, 0..=2);
    format!("{user}{number}@{}.{}", word(rng, LOWER, 3..=10), pick(rng, &["com", "org", "de", "co.uk", "info"]))
}

pub fn json_number(rng: &mut Rng) -> String {
    let mut number = pick(rng, &["", "", "-"]).to_owned() + &word(rng, "123456789", 1..=1) + &word(rng, DIGITS, 0..=6);
    if rng.bool() {
        number = number + "." + &word(rng, DIGITS, 1..=8);
    }
    if rng.u8(..4) == 0 {
        number = number + pick(rng, &["e", "E", "e-", "e+"]) + &word(rng, DIGITS, 1..=2);
    }
    number
}

pub fn identifier(rng: &mut Rng) -> String {
    word(rng, LOWER, 1..=8)
        + pick(rng, &["", "_", "_", "A", "S"])
        + &word(rng, LOWER, 0..=8)
        + &word(rng, DIGITS, 0..=1)
}

/// Latin or Cyrillic, half and half.
pub fn mixed_identifier(rng: &mut Rng) -> String {
    if rng.bool() {
        return identifier(rng);
    }
    word(rng, CYRILLIC, 1..=8) + pick(rng, &["", "_"]) + &word(rng, CYRILLIC, 0..=8)
}
