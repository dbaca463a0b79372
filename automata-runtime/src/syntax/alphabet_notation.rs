//! An alphabet lists its symbols and nothing else. This refuses one that looks like notation: `0-9`, `{0,1}`, `a, b`.

use crate::Error;

const SEPARATORS: [char; 2] = [',', ' '];
/// Help spells out an alphabet only up to this many symbols.
const QUOTED_SYMBOLS: usize = 70;

pub(crate) fn check(text: &str) -> Result<(), Error> {
    let inside = unbracketed(text);
    let items: Vec<Vec<char>> =
        inside.split(SEPARATORS).filter(|item| !item.is_empty()).map(|item| item.chars().collect()).collect();
    let notation = if items.iter().any(|item| item.windows(3).any(is_range)) {
        "a range"
    } else if !inside.contains(char::is_alphanumeric) {
        return Ok(());
    } else if items.len() > 1 && items.iter().all(|item| item.len() == 1) {
        "a list"
    } else if inside != text && inside.chars().all(char::is_alphanumeric) {
        "a set"
    } else {
        return Ok(());
    };
    let meant = quoted(items.iter().flat_map(|item| expanded(item)));
    Err(Error::syntax(format!("this alphabet could be {notation}, or have its punctuation as symbols"))
        .at(text, 0..text.len())
        .help(format!("for {notation}, write each symbol and nothing else{meant}"))
        .help(format!("for punctuation as symbols, put it first{}", quoted(punctuation_first(text)))))
}

fn unbracketed(text: &str) -> &str {
    let inside = |(open, close)| text.trim().strip_prefix(open)?.strip_suffix(close);
    [('{', '}'), ('[', ']')].into_iter().find_map(inside).unwrap_or(text)
}

/// `0-9` or `a-z`, but not the `9-a` of `0123456789-abc`.
fn is_range(symbols: &[char]) -> bool {
    let kind = |c: char| c.is_alphanumeric().then(|| (c.is_numeric(), c.is_uppercase()));
    matches!(*symbols, [low, '-', high] if low < high && kind(low).is_some() && kind(low) == kind(high))
}

/// `item`, with the `-` of each range replaced by what lies between its ends.
fn expanded(item: &[char]) -> impl Iterator<Item = char> {
    (0..item.len()).flat_map(|at| {
        let (symbols, high) = match item.get(at.saturating_sub(1)..at + 2) {
            Some(range) if is_range(range) => (range[0]..=range[2], Some(range[2])),
            _ => (item[at]..=item[at], None),
        };
        symbols.skip(usize::from(high.is_some())).filter(move |&c| Some(c) != high)
    })
}

/// The same symbols, in an order that looks like no notation.
fn punctuation_first(text: &str) -> Vec<char> {
    let mut symbols: Vec<char> = text.chars().collect();
    symbols.sort_by_key(|&c| (c.is_alphanumeric(), !SEPARATORS.contains(&c), c));
    symbols.dedup();
    symbols
}

/// The end of a line of help: the alphabet in quotes, or nothing if it is long.
fn quoted(symbols: impl IntoIterator<Item = char>) -> String {
    let shown: String = symbols.into_iter().take(QUOTED_SYMBOLS + 1).collect();
    if shown.chars().count() > QUOTED_SYMBOLS { String::new() } else { format!(": `{shown:?}`") }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Options;

    #[test]
    fn notation_is_refused_with_both_readings() {
        for (text, meant, literal) in [
            ("0-9", "0123456789", "-09"),
            ("[a-cx-z_]", "abcxyz_", "-[]_acxz"),
            ("α-γ, 0", "αβγ0", " ,-0αγ"),
            ("{0,1}", "01", ",{}01"),
            ("{01}", "01", "{}01"),
            ("0, 1", "01", " ,01"),
            ("a,b", "ab", ",ab"),
            ("a b +", "ab+", " +ab"),
        ] {
            let error = Options::new().parse_alphabet(text).unwrap_err().to_string();
            for reading in [meant, literal] {
                assert!(error.contains(&format!("`\"{reading}\"`")), "{error}");
                assert_eq!(Options::new().parse_alphabet(reading), Ok(Options::new().alphabet(reading)));
            }
            assert_eq!(Options::new().alphabet(literal), Options::new().alphabet(text));
        }
    }

    #[test]
    fn plain_symbols_pass() {
        for text in ["", "01", "+-0123456789.", "0123456789-abc", "ab,", "ab, ", "()[]{}", "{}", "[,]", "abc def"] {
            check(text).unwrap();
        }
    }
}
