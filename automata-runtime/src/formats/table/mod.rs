//! Transition tables as people write them: a header of symbols, then a row for each state.
//!
//! The text is read once for each separator that it could have, and exactly one automaton must come of that.

mod cells;
mod columns;
mod header;
mod lines;
pub(super) mod print;
mod rows;
mod states;

use std::ops::Range;
use std::str::FromStr;

use self::cells::Separator;
use self::header::{Header, Shape};
use self::lines::Lines;
use self::rows::Row;
use crate::error::line_number;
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
        // A Macintosh export ends its lines with CR alone. Replacing those moves no byte.
        if text.contains('\r') && !text.contains('\n') {
            return Self::from_table_text(&text.replace("\r", "\n"), options);
        }
        let lines = Lines::of(text)?;
        read_any_way(&lines, options).map_err(|error| explained(error, &lines, options))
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

fn read_any_way(lines: &Lines, options: &Options) -> Result<LambdaNfa, Error> {
    let mut found: Option<(Separator, LambdaNfa)> = None;
    let mut likeliest: Option<Failure> = None;
    for &separator in &Separator::ALL {
        if !separator.occurs_in(lines.text) {
            continue;
        }
        match (read(lines, separator, options), &found, &likeliest) {
            (Ok(nfa), None, _) => found = Some((separator, nfa)),
            (Ok(nfa), Some((first, other)), _) if !same(&nfa, other) => return Err(two_readings(*first, separator)),
            (Err(failure), None, Some(best)) if failure.fit <= best.fit => {}
            (Err(failure), None, _) => likeliest = Some(failure),
            _ => {}
        }
    }
    match (found, likeliest) {
        (Some((_, nfa)), _) => Ok(nfa),
        (None, Some(failure)) => Err(failure.error),
        (None, None) => Err(no_table()),
    }
}

/// Looks for a cause of `error` that lies outside the cell that it points at.
fn explained(error: Error, lines: &Lines, options: &Options) -> Error {
    let text = lines.text;
    if error.kind() != ErrorKind::Syntax {
        return error;
    }
    if let Some(span) = latex(lines) {
        return Error::syntax("this table is in LaTeX, which is not supported")
            .at(text, span)
            .help(r"keep only the header and the rows, with `|` for each `&`, and without `\\`, `\hline` and `$`")
            .help("write `->` before the start state, `*` before an accepting one, and a set of states as `{p,q}`");
    }
    // A header that starts with the symbol `#` passes for a comment. It did, if escaping it mends the table.
    if let Some(at) = lines.last_hash_above_start
        && let Ok(mended) = Lines::of(&format!("{}\\{}", &text[..at], &text[at..]))
        && read_any_way(&mended, options).is_ok()
    {
        let line = line_number(text, at);
        return error
            .help(format!(r"line {line} is read as a comment; if it is the header, write `\#` for the symbol `#`"));
    }
    error
}

/// The first sign of a `tabular` or an `array` in the first lines: its opening, or the end of a row with `&` in it.
fn latex(lines: &Lines) -> Option<Range<usize>> {
    for index in 0..lines.spans.len().min(20) {
        let (line, start) = (lines.get(index), lines.spans[index].start as usize);
        if let Some(at) = line.find(r"\begin{") {
            return Some(start + at..start + line.len());
        }
        let row = line.trim_end();
        let row = row.strip_suffix(r"\hline").unwrap_or(row).trim_end();
        if row.ends_with(r"\\") && row.contains(" & ") {
            return Some(start + row.len() - 2..start + row.len());
        }
    }
    None
}

fn read(lines: &Lines, separator: Separator, options: &Options) -> Result<LambdaNfa, Failure> {
    let text = lines.text;
    let lines = match cells::split(lines, separator, &options.budget()) {
        Ok(lines) if lines.len() > 1 => lines,
        Ok(_) => return Err(Failure { error: no_table(), fit: (false, 0) }),
        Err(error) => return Err(Failure { error, fit: (true, usize::MAX) }),
    };
    let rows = Row::of_each(&lines);
    let shape = Shape::of(&lines, &rows, separator);
    let (at, fits) = header::find(&lines, &rows, &shape);
    let read = || {
        // With no start, the header is only a guess, and a fault found in it would mislead.
        states::check_start(text, &rows, at + 1)?;
        let header = Header::read(&lines[at], &shape).map_err(|(error, span)| error.at(text, span))?;
        states::automaton(text, &header, &rows[at + 1..], options)
    };
    read().map_err(|error| Failure { error, fit: (fits, shape.evidence) })
}

fn same(one: &LambdaNfa, other: &LambdaNfa) -> bool {
    if one.sets != other.sets || one.starts != other.starts || one.accepting != other.accepting {
        return false;
    }
    for state in one.states() {
        let (ours, theirs) = (one.moves_from(state), other.moves_from(state));
        if ours.len() != theirs.len() {
            return false;
        }
        for (at, step) in ours.iter().enumerate() {
            if step.label != theirs[at].label || step.to != theirs[at].to {
                return false;
            }
        }
    }
    true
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
    fn latex_is_named() {
        let rows = "$\\delta$ & 0 & 1 \\\\ \\hline\n$\\to q_0$ & $q_0$ & $q_1$ \\\\\n$*q_1$ & $q_0$ & $q_1$\n";
        let whole = format!("\\begin{{tabular}}{{c|cc}}\n{rows}\\end{{tabular}}");
        for (table, place) in [(rows, r"\\"), (&whole, r"\begin{tabular}{c|cc}")] {
            let error = table.parse::<LambdaNfa>().unwrap_err();
            assert_eq!(error.message(), "this table is in LaTeX, which is not supported");
            assert_eq!(&table[error.span().unwrap()], place);
        }
        assert!("δ a & \\\\\n-> * p p p p".parse::<LambdaNfa>().unwrap().accepts(r"a&\"));
    }

    #[test]
    fn a_real_comment_gets_none() {
        for table in ["# ends in ab\n-> p p q\n* q q q", "# a\na b\n-> p p r\n* q q q"] {
            assert!(!error(table).contains("comment"), "{}", error(table));
        }
    }
}
