//! The texts to search, each read or generated once.

use std::sync::OnceLock;

use fastrand::Rng;

use super::long::joined;
use super::prose::{chinese_sentence, haystack, russian_sentence};
use super::{mistype, pick, records, short, word};

const SEED: u64 = 1968;

pub struct Text {
    pub name: &'static str,
    /// The file in `AUTOMATA_DATA` that takes the place of the generated lines.
    file: Option<&'static str>,
    line: fn(&mut Rng) -> String,
    contents: OnceLock<String>,
}

pub static ENGLISH: Text = Text::sampled("en", "en-sampled.txt", |rng| {
    sometimes_named(rng, english_sentence, &["Sherlock Holmes", "John Watson", "Irene Adler"])
});
pub static RUSSIAN: Text = Text::sampled("ru", "ru-sampled.txt", |rng| {
    sometimes_named(rng, russian_sentence, &["Шерлок Холмс", "Джон Уотсон", "Ирен Адлер"])
});
pub static CHINESE: Text = Text::sampled("zh", "zh-sampled.txt", |rng| {
    sometimes_named(rng, chinese_sentence, &["夏洛克·福尔摩斯", "约翰华生", "阿德勒"])
});
pub static DNA: Text = Text::sampled("dna", "regex-redux-100000.fasta", |rng| word(rng, "acgt", 60..=60));
/// For rows that search only the start of a text: the DNA file starts with one short sequence, repeated in capitals.
pub static BASES: Text = Text::generated("bases", |rng| word(rng, "acgt", 60..=60));
/// Sentences, of which three in ten hold an e-mail address, a URL or a date.
pub static MAIL: Text = Text::generated("mail", |rng| {
    let item = match rng.u8(..10) {
        0 => short::email(rng),
        1 => records::url(rng),
        2 => short::date(rng),
        _ => return english_sentence(rng),
    };
    format!("{} {item} {}", english_sentence(rng), english_sentence(rng))
});
pub static REQUESTS: Text = Text::generated("requests", |rng| sometimes_mistyped(rng, records::request));
pub static EVENTS: Text = Text::generated("events", |rng| sometimes_mistyped(rng, records::event));
pub static DATES: Text = Text::generated("dates", |rng| sometimes_mistyped(rng, short::date));
pub static URLS: Text = Text::generated("urls", |rng| sometimes_mistyped(rng, records::url));
pub static PAIRS: Text = Text::generated("pairs", |rng| sometimes_mistyped(rng, records::pair));
pub static AGENTS: Text = Text::generated("agents", records::user_agent);
pub static SETTINGS: Text = Text::generated("settings", records::setting);

impl Text {
    const fn sampled(name: &'static str, file: &'static str, line: fn(&mut Rng) -> String) -> Self {
        Self { name, file: Some(file), line, contents: OnceLock::new() }
    }

    const fn generated(name: &'static str, line: fn(&mut Rng) -> String) -> Self {
        Self { name, file: None, line, contents: OnceLock::new() }
    }

    /// Whether it is always generated, and so is known to hold what its rows look for.
    pub fn is_generated(&self) -> bool {
        self.file.is_none()
    }

    /// Its first `length` bytes, or all of it.
    pub fn start(&self, length: usize) -> &str {
        let generate = || joined(&mut Rng::with_seed(SEED), "\n", self.line);
        let text = self.contents.get_or_init(|| self.file.and_then(haystack).unwrap_or_else(generate));
        &text[..text.floor_char_boundary(length)]
    }
}

fn english_sentence(rng: &mut Rng) -> String {
    // Common letters are repeated, so that a scan for a rare one fares as it would in English.
    const LETTERS: &str =
        "eeeeeeeeeeeetttttttttaaaaaaaaoooooooiiiiiiinnnnnnnsssssshhhhhhrrrrrrddddlllluuucccmmwwffggyyppbvk";
    let mut sentence = word(rng, LETTERS, 1..=1).to_uppercase();
    for _ in 0..rng.u8(1..9) {
        let longest = if rng.u8(..12) == 0 { 12 } else { 5 };
        sentence += &word(rng, LETTERS, 1..=longest);
        sentence += pick(rng, &[" ", " ", " ", " ", " ", " ", " ", ", ", "ing ", " the "]);
    }
    sentence + &word(rng, LETTERS, 2..=7) + pick(rng, &[".", ".", "?", "!"])
}

fn sometimes_named(rng: &mut Rng, sentence: fn(&mut Rng) -> String, names: &[&str]) -> String {
    if rng.u8(..50) == 0 { format!("{}: {}", pick(rng, names), sentence(rng)) } else { sentence(rng) }
}

fn sometimes_mistyped(rng: &mut Rng, line: fn(&mut Rng) -> String) -> String {
    let line = line(rng);
    if rng.u8(..10) == 0 { mistype(rng, &line) } else { line }
}
