//! An automaton → a table that reads back.

use std::fmt;

use unicode_width::UnicodeWidthStr;

use super::rows::is_nothing;
use crate::automata::{Label, StateId};
use crate::limits::Budget;
use crate::symbols::{Classes, Symbol, SymbolSet, Unit};
use crate::syntax::print::{bracketed, is_invisible, items, push_item, push_visible};
use crate::syntax::textbook::push_symbol;
use crate::{Dfa, Error, LambdaNfa};

/// A wider cell sticks out of its column, so that one huge set does not pad every row.
const WIDEST: usize = 48;
/// A heading with more symbols and ranges than this is a `[…]` set.
const LONGEST_LIST: usize = 4;

/// The transition table, which [`str::parse`] reads back.
///
/// A table has no way to write an assertion such as `\b`, so an automaton with one prints without λ-moves. Bytes print
/// as U+0000 to U+00FF. In both cases a comment says so.
impl fmt::Display for LambdaNfa {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.table_with_comments(&[""; 0]))
    }
}

/// The transition table, which [`str::parse`] reads back. It has a row for the dead state only if a symbol that occurs
/// leads there. To leave that row out, print `LambdaNfa::from(&dfa)`.
impl fmt::Display for Dfa {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.with_dead_state().fmt(f)
    }
}

impl LambdaNfa {
    /// The table that `Display` prints, with `comments[q]` at the end of state q's row, unless it is empty or missing.
    ///
    /// ```
    /// use automata_runtime::Dfa;
    ///
    /// let parity = Dfa::from_table("a", &[[1], [0]], 0, &[0])?.with_dead_state();
    /// assert_eq!(parity.table_with_comments(&["even", "odd"]), "     δ   a\n-> * q0  q1  # even\n     q1  q0  # odd");
    /// # Ok::<(), automata_runtime::Error>(())
    /// ```
    pub fn table_with_comments(&self, comments: &[impl AsRef<str>]) -> String {
        let table = if self.all_moves().any(|(_, step)| matches!(step.label, Label::Look(_))) {
            let listing = self.remove_lambda().and_then(|nfa| nfa.list_moves());
            listing.map(|nfa| format!("# a table cannot hold assertions, so the λ-moves have been removed\n{nfa}"))
        } else {
            grid(self).map(|grid| {
                let bytes = self.alphabet.unit == Unit::Byte;
                let note = if bytes { "# the symbols are bytes: \\u{80} stands for 0x80\n" } else { "" };
                note.to_string() + &aligned(&grid, comments)
            })
        };
        table.unwrap_or_else(|error| format!("# this automaton has no table: {}", error.message()))
    }
}

/// The cells of each line: markers, name, then a cell for λ if it is needed and one for each class.
pub(crate) fn grid(nfa: &LambdaNfa) -> Result<Vec<Vec<String>>, Error> {
    let listed = nfa.alphabet.listed();
    let sets: Vec<&SymbolSet> = nfa.sets.iter().chain([&listed]).collect();
    let (classes, classes_in) = Classes::split(&sets, &mut Budget::new(nfa.limit))?;
    let lambda = usize::from(nfa.lambda_move_count() > 0);
    let names: Vec<String> = (0..nfa.state_count()).map(|state| written_name(&nfa.state_name(state))).collect();
    let mut is_start = vec![false; nfa.state_count()];
    nfa.starts.iter().for_each(|&state| is_start[state as usize] = true);

    let mut header: Vec<String> = ["", "δ", "λ"][..2 + lambda].iter().map(|cell| cell.to_string()).collect();
    header.extend(classes.sets().iter().map(|set| heading(set, nfa.alphabet.unit)));
    let mut grid = vec![header];
    let mut targets = vec![Vec::new(); lambda + classes.len()];
    for (state, name) in names.iter().enumerate() {
        for step in nfa.moves_from(state as StateId) {
            let Label::Letter(set) = step.label else {
                targets[0].push(step.to);
                continue;
            };
            classes_in[set as usize].iter().for_each(|&class| targets[lambda + class as usize].push(step.to));
        }
        let mut row = vec![markers(is_start[state], nfa.accepting[state]).to_string(), name.clone()];
        row.extend(targets.iter_mut().map(|targets| cell(std::mem::take(targets), &names)));
        grid.push(row);
    }
    if nfa.starts.is_empty() {
        // A table needs a start, and one without moves keeps the language empty.
        let mut row = vec![markers(true, false).to_string(), written_name(&nfa.unused_name("dead"))];
        row.resize(2 + targets.len(), "-".to_string());
        grid.push(row);
    }
    Ok(grid)
}

fn markers(start: bool, accepting: bool) -> &'static str {
    match (start, accepting) {
        (true, true) => "-> * ",
        (true, false) => "-> ",
        (false, true) => "* ",
        (false, false) => "",
    }
}

fn cell(mut targets: Vec<StateId>, names: &[String]) -> String {
    targets.sort_unstable();
    targets.dedup();
    match targets[..] {
        [] => "-".to_string(),
        [only] => names[only as usize].clone(),
        _ => format!("{{{}}}", targets.iter().map(|&to| &*names[to as usize]).collect::<Vec<_>>().join(",")),
    }
}

fn aligned(grid: &[Vec<String>], comments: &[impl AsRef<str>]) -> String {
    let widest = |column: usize| grid.iter().map(|row| row[column].width()).filter(|&width| width <= WIDEST).max();
    let widths: Vec<usize> = (0..grid[0].len()).map(|column| widest(column).unwrap_or(0)).collect();
    let comments = std::iter::once("").chain(comments.iter().map(AsRef::as_ref)).chain(std::iter::repeat(""));
    let lines = grid.iter().zip(comments).map(|(row, comment)| {
        let mut line = " ".repeat(widths[0] - row[0].len()) + &row[0];
        let mut padding = 0;
        for (cell, width) in row.iter().zip(&widths).skip(1) {
            line.extend(std::iter::repeat_n(' ', padding));
            line.push_str(cell);
            padding = width.saturating_sub(cell.width()) + 2;
        }
        if !comment.trim().is_empty() {
            line.extend(std::iter::repeat_n(' ', padding));
            line.push_str("# ");
            comment.chars().for_each(|c| push_visible(&mut line, c));
        }
        line
    });
    lines.collect::<Vec<_>>().join("\n")
}

pub(crate) fn written_name(name: &str) -> String {
    let is_plain = |c: char| (c.is_alphanumeric() && !is_invisible(c)) || matches!(c, '_' | '\'' | '.');
    if name.chars().all(is_plain) && !is_nothing(name) {
        return name.to_string();
    }
    let mut quoted = String::from('"');
    for c in name.chars() {
        match c {
            '"' | '\\' => quoted.extend(['\\', c]),
            _ => push_visible(&mut quoted, c),
        }
    }
    quoted + "\""
}

/// `a`, `+,-`, `0-9`, `[!-\/]`, `[^a]` or `Σ`.
fn heading(set: &SymbolSet, unit: Unit) -> String {
    let others = Unit::Char.all().difference(set);
    if others.is_empty() {
        return "Σ".to_string();
    }
    let negated = others.len() < set.len() && others.ranges().len() <= set.ranges().len();
    let is_plain = |symbol| char::from_u32(symbol).is_some_and(|c| c.is_ascii_alphanumeric());
    let listable = |(low, high)| low == high || (is_plain(low) && is_plain(high));
    if negated || items(set).count() > LONGEST_LIST || !items(set).all(listable) {
        let (open, members) = if negated { ("[^", &others) } else { ("[", set) };
        return bracketed(open, members, |out, symbol| push_heading_symbol(out, symbol, unit, true));
    }
    let mut out = String::new();
    for item in items(set) {
        out.extend((!out.is_empty()).then_some(','));
        push_item(&mut out, item, |out, symbol| push_heading_symbol(out, symbol, unit, false));
    }
    out
}

fn push_heading_symbol(out: &mut String, symbol: Symbol, unit: Unit, in_set: bool) {
    let c = char::from_u32(symbol).unwrap_or(char::REPLACEMENT_CHARACTER);
    match c {
        '\n' | '\t' => push_symbol(out, c),
        // An escaped space at the end of a line would not survive an editor.
        _ if c == ' ' || is_invisible(c) || (unit == Unit::Byte && !c.is_ascii()) => out.extend(c.escape_unicode()),
        ',' | ';' | '#' | '"' | '\'' => out.extend(['\\', c]),
        '+' | '-' | '.' | '*' | '?' | '$' | '&' | '~' if !in_set => out.push(c),
        _ => push_symbol(out, c),
    }
}
