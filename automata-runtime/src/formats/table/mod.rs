//! Transition tables as people write them: a header of symbols, then a row for each state.
//!
//! The text is read once for each separator that it could have, and exactly one automaton must come of that.

mod cells;
mod columns;
mod header;
pub(super) mod print;
mod rows;
mod states;

use std::borrow::Cow;
use std::str::FromStr;

use self::cells::Separator;
use self::header::{Header, Shape};
use self::rows::Row;
use crate::limits::FILE_BYTES;
use crate::{Dfa, Error, ErrorKind, LambdaNfa, Options};

impl LambdaNfa {
    /// Reads the transition table of a DFA, an NFA or a λ-NFA, and keeps the names of its states.
    ///
    /// Cells are separated by spaces, tabs, `|`, `,` or `;`. Σ is the stated alphabet, or else the symbols of the header.
    ///
    /// ```
    /// use automata_runtime::{LambdaNfa, Options};
    ///
    /// let table = "
    ///          0   1      λ
    ///     -> p p   {p,q}  -
    ///        q -   -      r
    ///      * r -   -      -";
    /// let nfa = LambdaNfa::from_table_text(table, &Options::new())?;
    /// assert_eq!(nfa.state_name(2), "r");
    /// assert!(nfa.to_dfa()?.accepts("001"));
    /// # Ok::<(), automata_runtime::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the table is malformed, has two readings, has a column outside the alphabet, or is past a limit.
    pub fn from_table_text(text: &str, options: &Options) -> Result<Self, Error> {
        if text.len() > FILE_BYTES {
            return Err(Error::limit(format!("the table is {} bytes long, and the limit is 16 MiB", text.len())));
        }
        let text = &*with_line_feeds(text);
        cells::refuse_lost_names(text)?;
        read_any_way(text, options).map_err(|error| with_hash_hint(error, text, options))
    }
}

/// Reads a transition table, as [`LambdaNfa::from_table_text`] does with the default options.
impl FromStr for LambdaNfa {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::from_table_text(text, &Options::new())
    }
}

/// Reads a transition table. A deterministic one keeps its states and their names, and any other goes through the subset
/// construction.
impl FromStr for Dfa {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::try_from(&text.parse::<LambdaNfa>()?)
    }
}

/// Why the text is no table under one separator.
struct Failure {
    error: Error,
    /// How much it looked like one: whether a header fits the rows, then the cells in a row. The best fit is reported.
    fit: (bool, usize),
}

fn read_any_way(text: &str, options: &Options) -> Result<LambdaNfa, Error> {
    let mut found: Option<(Separator, LambdaNfa)> = None;
    let mut likeliest: Option<Failure> = None;
    for separator in Separator::ALL.into_iter().filter(|separator| separator.occurs_in(text)) {
        match (read(text, separator, options), &found) {
            (Ok(nfa), None) => found = Some((separator, nfa)),
            (Ok(nfa), Some((first, other))) if !same(&nfa, other) => return Err(two_readings(*first, separator)),
            (Err(failure), None) if likeliest.as_ref().is_none_or(|best| best.fit < failure.fit) => {
                likeliest = Some(failure);
            }
            _ => {}
        }
    }
    found.map(|(_, nfa)| nfa).ok_or_else(|| likeliest.map_or_else(no_table, |failure| failure.error))
}

/// A header that starts with the symbol `#` passes for a comment. Says so, if escaping it mends the table.
fn with_hash_hint(error: Error, text: &str, options: &Options) -> Error {
    let Some(at) = cells::last_hash_above_start(text).filter(|_| error.kind() == ErrorKind::Syntax) else {
        return error;
    };
    if read_any_way(&format!("{}\\{}", &text[..at], &text[at..]), options).is_err() {
        return error;
    }
    let line = text[..at].matches('\n').count() + 1;
    error.help(format!(r"line {line} is read as a comment; if it is the header, write `\#` for the symbol `#`"))
}

fn read(text: &str, separator: Separator, options: &Options) -> Result<LambdaNfa, Failure> {
    let lines = cells::lines(text, separator, &options.budget());
    let lines = lines.map_err(|error| Failure { error, fit: (true, usize::MAX) })?;
    let shape = Shape::of(&lines, separator).ok_or_else(|| Failure { error: no_table(), fit: (false, 0) })?;
    let (at, fits) = header::find(&lines, &shape);
    let failure = |error| Failure { error, fit: (fits, shape.evidence) };
    // With no start, the header is only a guess, and a fault found in it would mislead.
    let rows = || lines.iter().map(|line| Row::of(line));
    if !rows().any(|row| row.start) {
        let marked = rows().skip(1).find(|row| rows::is_other_marker(row.name));
        return Err(failure(states::no_start(text, &marked.unwrap_or_else(|| Row::of(&lines[at + 1])))));
    }
    Header::read(&lines[at], &shape)
        .map_err(|(error, span)| error.at(text, span))
        .and_then(|header| states::automaton(text, &header, &lines[at + 1..], options))
        .map_err(failure)
}

/// Turns the lone CRs that end lines in a Macintosh export into LFs. No byte moves.
fn with_line_feeds(text: &str) -> Cow<'_, str> {
    if text.contains('\n') { text.into() } else { text.replace('\r', "\n").into() }
}

fn same(one: &LambdaNfa, other: &LambdaNfa) -> bool {
    let moves = |nfa: &LambdaNfa| nfa.all_moves().map(|(from, step)| (from, step.label, step.to)).collect::<Vec<_>>();
    (&one.sets, &one.starts, &one.accepting) == (&other.sets, &other.starts, &other.accepting)
        && moves(one) == moves(other)
}

fn two_readings(one: Separator, other: Separator) -> Error {
    let (one, other) = (one.name(), other.name());
    Error::syntax(format!("this table is one automaton if {one} separate its cells, and another if {other} do"))
        .help("put `|` between the cells, and write each set of states in braces")
}

fn no_table() -> Error {
    Error::syntax("there is no table here").help("a table is a header of symbols, then a row for each state")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn error(table: &str) -> String {
        table.parse::<LambdaNfa>().unwrap_err().to_string()
    }

    #[test]
    fn a_header_that_starts_with_a_hash_gets_a_hint() {
        for (table, line) in [
            ("# a\n-> p p q\n* q q q", 1),
            ("# title\n   #  a\r\n-> p p q\r\n* q q q\r\n# end", 2),
            ("#,a\n->p,p,q\n*q,q,q", 1),
            ("# a\nq q q\n-> * p p q", 1),
            ("#\n-> * p p", 1),
        ] {
            assert!(error(table).contains(&format!("line {line} is read as a comment")), "{}", error(table));
        }
    }

    #[test]
    fn a_real_comment_gets_none() {
        for table in ["# ends in ab\n-> p p q\n* q q q", "# a\na b\n-> p p r\n* q q q"] {
            assert!(!error(table).contains("comment"), "{}", error(table));
        }
    }
}
