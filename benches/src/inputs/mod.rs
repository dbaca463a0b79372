//! Seeded inputs that a branch predictor cannot learn.

pub mod long;
pub mod prose;
mod records;
pub mod short;
pub mod texts;

use std::ops::RangeInclusive;

use fastrand::Rng;

const DIGITS: &str = "0123456789";
const LOWER: &str = "abcdefghijklmnopqrstuvwxyz";
const CYRILLIC: &str = "абвгдежзийклмнопрстуфхцчшщыьэюя";

/// Random symbols, as many as a random one of `lengths`.
fn word(rng: &mut Rng, symbols: &str, lengths: RangeInclusive<usize>) -> String {
    let symbols: Vec<char> = symbols.chars().collect();
    (0..rng.usize(lengths)).map(|_| symbols[rng.usize(..symbols.len())]).collect()
}

fn pick<'a>(rng: &mut Rng, choices: &[&'a str]) -> &'a str {
    choices[rng.usize(..choices.len())]
}

/// `text` with one character inserted, removed or replaced, anywhere.
pub fn mistype(rng: &mut Rng, text: &str) -> String {
    let mut text = text.to_owned();
    let at = text.floor_char_boundary(rng.usize(..=text.len()));
    let edit = rng.u8(..3);
    if edit != 0 && at < text.len() {
        text.remove(at);
    }
    if edit != 1 {
        text.insert_str(at, &word(rng, "019agZ .-@/*\"\\\n\u{1}", 1..=1));
    }
    text
}
