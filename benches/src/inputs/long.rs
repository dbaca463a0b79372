//! Inputs of about 1 MiB, each in its pattern's language, so that no engine can stop early.

use fastrand::Rng;

use super::{DIGITS, LOWER, pick, short, word};

pub const LENGTH: usize = 1 << 20;

/// Random `symbols`, then `ending`.
pub fn random(rng: &mut Rng, symbols: &str, ending: &str) -> String {
    let length = LENGTH - ending.len();
    word(rng, symbols, length..=length) + ending
}

/// Random `symbols`, in which those of `counted` occur a multiple of `modulus` times.
pub fn with_count(rng: &mut Rng, symbols: &str, counted: &str, modulus: usize) -> String {
    let text = random(rng, symbols, "");
    let missing = modulus - text.chars().filter(|&c| counted.contains(c)).count() % modulus;
    text + &word(rng, counted, missing..=missing)
}

pub fn multiple_of_3(rng: &mut Rng) -> String {
    let bits = random(rng, "01", "");
    let remainder = bits.bytes().fold(0, |remainder, bit| (2 * remainder + usize::from(bit - b'0')) % 3);
    bits + ["00", "10", "01"][remainder]
}

/// Pieces, each followed by `end`, until the text is long enough.
pub fn joined(rng: &mut Rng, end: &str, mut piece: impl FnMut(&mut Rng) -> String) -> String {
    let mut text = String::new();
    while text.len() < LENGTH {
        text += &piece(rng);
        text += end;
    }
    text
}

pub fn log_lines(rng: &mut Rng) -> String {
    joined(rng, "\n", |rng| {
        let level = pick(rng, &["DEBUG", "INFO", "WARN", "ERROR"]);
        format!("{} {level} {}: {}", short::date(rng), word(rng, LOWER, 3..=12), phrase(rng, 60))
    })
}

pub fn json_string(rng: &mut Rng) -> String {
    format!("\"{}\"", phrases(rng, &[""]))
}

/// An escape every 200 bytes, on average.
pub fn json_string_with_escapes(rng: &mut Rng) -> String {
    format!("\"{}\"", phrases(rng, &[r"\n", r"\t", r#"\""#, r"\\", r"\u00e9"]))
}

pub fn json_string_of(text: &str) -> String {
    format!("\"{}\"", text.replace(|c| matches!(c, '"' | '\\' | ..' '), " "))
}

pub fn block_comment(rng: &mut Rng) -> String {
    format!("/*{}*/", phrases(rng, &["\n", "\n", "\n", "\n * "]))
}

/// Tokens of a small programming language.
pub fn source_code(rng: &mut Rng) -> String {
    joined(rng, "", |rng| {
        let operand = match rng.u8(..10) {
            0 => format!("\"{}\"", phrase(rng, 30)),
            1 => format!("{}.{}", rng.u8(..), word(rng, DIGITS, 1..=4)),
            2 => rng.u16(..).to_string(),
            _ => short::identifier(rng),
        };
        operand + pick(rng, &[" ", " = ", " == ", " + ", " <= ", "(", ") ", ", ", ";\n    ", " {\n    ", "}\n"])
    })
}

fn phrases(rng: &mut Rng, separators: &[&str]) -> String {
    joined(rng, "", |rng| phrase(rng, 400) + pick(rng, separators))
}

fn phrase(rng: &mut Rng, longest: usize) -> String {
    word(rng, "abcdefghijklmnopqrstuvwxyzETAOIN0123456789       .,:-()", 1..=longest)
}
