//! What the label of a JFLAP transition means.

use crate::symbols::SymbolSet;
use crate::{Error, Expr, Options};

/// The characters that stand for the empty word, and so cannot label a move as symbols.
pub(super) const LAMBDAS: [char; 2] = ['λ', 'ε'];

pub(super) enum Reading {
    /// One of the symbols, or with `lambda` also nothing.
    Choice {
        symbols: SymbolSet,
        lambda: bool,
    },
    Expression(Expr),
    Sequence(Vec<char>),
}

impl Reading {
    /// The first rule that fits decides.
    pub(super) fn of(label: &str, options: &Options) -> Result<Self, Error> {
        if label.is_empty() {
            return Ok(Self::Choice { symbols: SymbolSet::default(), lambda: true });
        }
        let list = || label.split(',').map(|item| Item::of(item.trim())).collect::<Option<Vec<Item>>>();
        let single = || Item::of(label).map(|item| vec![item]);
        if let Some(items) = if label.contains(',') { list().or_else(single) } else { single() } {
            return Self::choice(&items);
        }
        if label.contains(['*', '+', '|', '(', ')']) || is_set_of_ranges(label) {
            return Expr::from_textbook(label, options).map(Self::Expression);
        }
        Ok(Self::Sequence(label.chars().collect()))
    }

    fn choice(items: &[Item]) -> Result<Self, Error> {
        let mut ranges = Vec::new();
        for item in items {
            match *item {
                Item::Range(low, high) if low > high => {
                    return Err(Error::syntax("this range runs backwards").help("put the lower end first"));
                }
                Item::Range(low, high) => ranges.push((low.into(), high.into())),
                Item::Lambda => {}
            }
        }
        Ok(Self::Choice { lambda: ranges.len() < items.len(), symbols: SymbolSet::from_ranges(ranges) })
    }

    pub(super) fn symbols(&self) -> SymbolSet {
        match self {
            Self::Choice { symbols, .. } => symbols.clone(),
            Self::Expression(expr) => expr.written_symbols(),
            Self::Sequence(symbols) => symbols.iter().copied().collect(),
        }
    }
}

/// A whole label, or one part of a list such as `a, 0-9, λ`.
enum Item {
    Lambda,
    Range(char, char),
}

impl Item {
    fn of(text: &str) -> Option<Self> {
        // One more than the longest form has.
        match text.chars().take(6).collect::<Vec<char>>()[..] {
            [c] if LAMBDAS.contains(&c) => Some(Self::Lambda),
            [c] => Some(Self::Range(c, c)),
            [low, '-', high] | ['[', low, '-', high, ']'] => Some(Self::Range(low, high)),
            _ => None,
        }
    }
}

/// As `[a-zA-Z_]`, which the textbook syntax reads.
fn is_set_of_ranges(label: &str) -> bool {
    let inside = label.strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
    inside.is_some_and(|inside| inside.trim_matches('-').contains('-'))
}
