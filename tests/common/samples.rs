//! Words that a pattern is likely to match, and words that it narrowly misses.

use fastrand::Rng;
use regex_syntax::ParserBuilder;
use regex_syntax::hir::{Class, Hir, HirKind};

/// Word and other characters of each UTF-8 length, and line ends.
const NOISE: &[&str] = &["a", "Z", "0", "9", "_", " ", "-", ".", "\n", "\r", "é", "٣", "€", "中", "𝜆", "😀"];
/// A stray continuation byte, a character cut short, an overlong form, a surrogate, and past U+10FFFF.
const INVALID: &[&[u8]] = &[b"\x80", b"\xFF", b"\xE4\xB8", b"\xC1\xA1", b"\xED\xA0\x80", b"\xF4\x90\x80\x80"];

pub(crate) struct Sampler(Hir);

impl Sampler {
    /// Over characters if `text`, and otherwise over bytes with Unicode off.
    pub(crate) fn new(pattern: &str, text: bool) -> Self {
        Self(ParserBuilder::new().unicode(text).utf8(text).build().parse(pattern).unwrap())
    }

    /// A match, unless an assertion objects. A repeat takes up to `extra` more copies than it needs, or all it may.
    pub(crate) fn word(&self, rng: &mut Rng, extra: u32) -> Vec<u8> {
        let mut word = Vec::new();
        write(&self.0, rng, extra, &mut word);
        word
    }
}

fn write(hir: &Hir, rng: &mut Rng, extra: u32, word: &mut Vec<u8>) {
    match hir.kind() {
        HirKind::Empty | HirKind::Look(_) => {}
        HirKind::Literal(literal) => word.extend(&literal.0),
        HirKind::Class(Class::Bytes(class)) => {
            word.extend(rng.choice(class.ranges()).map(|range| rng.u8(range.start()..=range.end())));
        }
        HirKind::Class(Class::Unicode(class)) => {
            // Half of the time from the first few ranges, where ASCII is.
            let among = if rng.bool() { 4 } else { usize::MAX };
            if let Some(range) = rng.choice(class.ranges().iter().take(among)) {
                let choices = [range.start(), range.end(), rng.char(range.start()..=range.end())];
                word.extend(choices[rng.usize(..3)].to_string().bytes());
            }
        }
        HirKind::Capture(group) => write(&group.sub, rng, extra, word),
        HirKind::Concat(parts) => parts.iter().for_each(|part| write(part, rng, extra, word)),
        HirKind::Alternation(choices) => write(&choices[rng.usize(..choices.len())], rng, extra, word),
        HirKind::Repetition(repeat) => {
            let copies = match repeat.max {
                Some(max) if max <= 300 && word.len() < 300 && rng.u8(..8) == 0 => max,
                max => (repeat.min + rng.u32(..=extra)).min(max.unwrap_or(u32::MAX)),
            };
            // Nested repeats multiply, so the inner ones stay short.
            (0..copies).for_each(|_| write(&repeat.sub, rng, extra.min(2), word));
        }
    }
}

/// `word` with a character inserted, removed, doubled, replaced or moved to its neighbour, or with invalid UTF-8 in it.
pub(crate) fn near_miss(rng: &mut Rng, word: &[u8]) -> Vec<u8> {
    let starts_character = |&at: &usize| word.get(at).is_none_or(|byte| byte & 0xC0 != 0x80);
    let start = (0..=rng.usize(..=word.len())).rfind(starts_character).unwrap_or(0);
    let end = (start + 1..=word.len()).find(starts_character).unwrap_or(start);
    let (old, noise) = (&word[start..end], NOISE[rng.usize(..NOISE.len())].as_bytes());
    let new = match (rng.u8(..6), old) {
        (0, _) => Vec::new(),
        (1, _) => [noise, old].concat(),
        (2, _) => old.repeat(2),
        (3, _) => INVALID[rng.usize(..INVALID.len())].to_vec(),
        (4, [first @ .., last]) => [first, &[last.wrapping_add_signed(if rng.bool() { 1 } else { -1 })]].concat(),
        _ => noise.to_vec(),
    };
    [&word[..start], &new, &word[end..]].concat()
}
