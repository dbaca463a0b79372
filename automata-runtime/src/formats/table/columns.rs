//! What a cell of the header reads: a symbol, a list, a range, a `[…]` set, or λ.

use crate::Error;
use crate::symbols::{Symbol, SymbolSet};
use crate::syntax::textbook::{Meaning, Sign, is_space, meaning, read_escape, read_set};

const LAMBDA_WORDS: [&str; 3] = ["lambda", "epsilon", "eps"];

#[derive(Debug, Default)]
pub(super) struct Column {
    /// The symbols that are named.
    pub(super) symbols: SymbolSet,
    /// Whether the column reads all of Σ but those.
    pub(super) negated: bool,
    pub(super) lambda: bool,
}

impl Column {
    /// The caller adds the place to an error.
    pub(super) fn read(text: &str) -> Result<Self, Error> {
        if matches!(text, "Σ" | "∑") {
            return Ok(Self { negated: true, ..Self::default() });
        }
        if LAMBDA_WORDS.iter().any(|word| text.eq_ignore_ascii_case(word)) {
            return Ok(Self { lambda: true, ..Self::default() });
        }
        if let Some(symbol) = quoted_symbol(text) {
            return Ok(Self { symbols: SymbolSet::single(symbol), ..Self::default() });
        }
        if text.starts_with('[') && text.len() > 1 && (text.ends_with(']') || !text.starts_with("[,")) {
            let (set, end) = read_set(text, 0)?;
            let column = Self { symbols: set.symbols, negated: set.negated, lambda: false };
            return if end == text.len() { Ok(column) } else { Err(not_a_column()) };
        }
        let braced = text.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')).filter(|&inside| inside != ",");
        Self::read_list(braced.unwrap_or(text))
    }

    fn read_list(text: &str) -> Result<Self, Error> {
        let (mut ranges, mut lambda) = (Vec::new(), false);
        let mut rest = text;
        loop {
            rest = rest.trim_start_matches(is_space);
            match rest.chars().next() {
                Some(c) if meaning(c) == Meaning::Sign(Sign::Lambda) => (lambda, rest) = (true, &rest[c.len_utf8()..]),
                _ => ranges.push(take_range(&mut rest)?),
            }
            rest = rest.trim_start_matches(is_space);
            if rest.is_empty() {
                return Ok(Self { symbols: SymbolSet::from_ranges(ranges), negated: false, lambda });
            }
            rest = rest.strip_prefix(',').ok_or_else(not_a_column)?;
        }
    }

    /// The symbols of `sigma` that the column reads.
    pub(super) fn within(&self, sigma: &SymbolSet) -> SymbolSet {
        if self.negated { sigma.difference(&self.symbols) } else { self.symbols.clone() }
    }
}

/// `'a'` or `"a"`. In `','`, the comma is the symbol.
fn quoted_symbol(text: &str) -> Option<char> {
    let inside = ['"', '\''].into_iter().find_map(|quote| text.strip_prefix(quote)?.strip_suffix(quote))?;
    let mut chars = inside.chars();
    chars.next().filter(|_| chars.next().is_none())
}

/// Takes `a`, `a-z` or `a..z` off the front of `rest`.
fn take_range(rest: &mut &str) -> Result<(Symbol, Symbol), Error> {
    let low = take_symbol(rest)?;
    let Some(after) = ["-", "–", "...", "..", "…"].iter().find_map(|dash| rest.strip_prefix(dash)) else {
        return Ok((low.into(), low.into()));
    };
    *rest = after;
    let high = take_symbol(rest)?;
    if !low.is_alphanumeric() || !high.is_alphanumeric() {
        return Err(Error::syntax("this could be a range, or a list of symbols")
            .help("for a range, put it in `[…]`; for a list, put `,` between the symbols"));
    }
    if low > high {
        return Err(Error::syntax("this range runs backwards").help("put the lower end first"));
    }
    Ok((low.into(), high.into()))
}

fn take_symbol(rest: &mut &str) -> Result<char, Error> {
    let c = rest.chars().next().ok_or_else(not_a_column)?;
    let (symbol, length) = match (c, meaning(c)) {
        ('\\', _) if rest.len() > 1 => read_escape(rest, 0)?,
        (_, Meaning::Doubtful(reading, spelling @ ("λ" | "Σ" | "[0-9]"))) if c != '.' => {
            return Err(Error::syntax(format!("`{c}` could be {reading}, or the symbol itself"))
                .help(format!(r"for {reading}, write `{spelling}`; for the symbol, write `\{c}`")));
        }
        _ => (c, c.len_utf8()),
    };
    *rest = &rest[length..];
    Ok(symbol)
}

fn not_a_column() -> Error {
    Error::syntax("this heading is not a symbol, a list, a range, a set or `λ`")
        .help("a symbol is one character; for several, write `a,b`, `a-z` or `[^a]`")
        .help(r"put `\` before a symbol such as `{`, and `#` before a line that is only a title")
}
