//! A header and rows → the λ-NFA.

use std::borrow::Cow;

use super::cells::{Cell, find_outside_quotes};
use super::header::Header;
use super::rows::{self, Row};
use crate::automata::{Builder, Label, StateId};
use crate::error::line_number;
use crate::formats::names::NameMap;
use crate::limits::Stage;
use crate::sorting;
use crate::symbols::{Alphabet, SymbolSet, Unit};
use crate::{Error, ErrorKind, LambdaNfa, Options};

pub(super) fn automaton(text: &str, header: &Header, rows: &[Row], options: &Options) -> Result<LambdaNfa, Error> {
    options.budget().check_states(rows.len(), Stage::Table)?;
    let alphabet = alphabet(text, header, options)?;
    let mut builder = Builder::new(rows.len());
    let letters = letters(text, header, &alphabet, &mut builder)?;
    for row in rows {
        check_length(text, row, letters.len())?;
    }
    let states = States::of(text, rows)?;

    let (mut starts, mut finals, mut names, mut targets) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    for (from, row) in rows.iter().enumerate() {
        let from = from as StateId;
        for (column, &letter) in letters.iter().enumerate() {
            let cell = &row.cells[column];
            states.resolve(cell, &mut targets).map_err(|error| error.at(text, cell.span.clone()))?;
            if let Some(letter) = letter {
                add_moves(&mut builder, from, letter, &targets);
            }
            if header.columns[column].0.lambda {
                add_moves(&mut builder, from, Label::Lambda, &targets);
            }
        }
        if row.start {
            starts.push(from);
        }
        if row.accepting {
            finals.push(from);
        }
        names.push(rows::name(row.name).into_owned());
    }
    if starts.is_empty() {
        return Err(no_start(text, &rows[0]));
    }
    let mut nfa = builder.finish(starts, &finals, alphabet, options.limit);
    nfa.names = Some(names.into());
    Ok(nfa)
}

fn add_moves(builder: &mut Builder, from: StateId, label: Label, targets: &[StateId]) {
    for &to in targets {
        builder.add_move(from, label, to);
    }
}

/// Refuses a text in which no line at all is marked as a start. `first` is the line that is taken for the first row.
pub(super) fn check_start(text: &str, lines: &[Row], first: usize) -> Result<(), Error> {
    let mut marked = None;
    for (at, row) in lines.iter().enumerate() {
        if row.start {
            return Ok(());
        } else if at > 0 && marked.is_none() && rows::is_other_marker(row.name) {
            marked = Some(row);
        }
    }
    Err(no_start(text, marked.unwrap_or(&lines[first])))
}

fn no_start(text: &str, row: &Row) -> Error {
    let error = Error::syntax("the table has no start state").at(text, row.name_span.clone());
    if rows::is_other_marker(row.name) {
        error.help(markers_help(row))
    } else {
        error.help("put `->` before the name of the start state")
    }
}

fn markers_help(row: &Row) -> String {
    format!("`{}` is not a marker here: write `->` for a start state, and `*` for an accepting one", shown(row.name))
}

/// The stated Σ, or else the symbols of the header. `[^a]` reaches every character.
fn alphabet(text: &str, header: &Header, options: &Options) -> Result<Alphabet, Error> {
    let Some(stated) = &options.alphabet else {
        let mut named = Vec::new();
        for (column, _) in &header.columns {
            if column.negated {
                return Ok(Alphabet::new(Unit::Char, None));
            }
            named.extend_from_slice(column.symbols.ranges());
        }
        return Ok(Alphabet::new(Unit::Char, Some(&SymbolSet::from_ranges(named))));
    };
    for (column, span) in &header.columns {
        if let Some(stray) = column.symbols.difference(stated).first() {
            let message = format!("`{}` is not in the alphabet", shown_symbol(stray));
            let error = Error::new(ErrorKind::Alphabet, message).at(text, span.clone());
            return Err(error.help("add it to `alphabet`, or take it out of the table"));
        }
    }
    Ok(Alphabet::new(Unit::Char, Some(stated)))
}

/// The label for each column's symbols, if it has any. No two columns may read the same thing.
fn letters(
    text: &str,
    header: &Header,
    alphabet: &Alphabet,
    builder: &mut Builder,
) -> Result<Vec<Option<Label>>, Error> {
    let overlap = |what: &str, column: usize| {
        Error::syntax(format!("{what} already has a column"))
            .at(text, header.columns[column].1.clone())
            .help("give it one column; for a choice of moves, write a set of states, as in `{p,q}`")
    };
    let (mut letters, mut ranges, mut has_lambda) = (Vec::new(), Vec::new(), false);
    for (at, (column, _)) in header.columns.iter().enumerate() {
        if column.lambda && has_lambda {
            return Err(overlap("`λ`", at));
        }
        has_lambda |= column.lambda;
        let set = column.within(&alphabet.sigma);
        for &(low, high) in set.ranges() {
            ranges.push((low, high, at as u32));
        }
        letters.push(if set.is_empty() { None } else { Some(builder.letter(&set)) });
    }
    sorting::sort_by_key(&mut ranges, |&(low, high, _)| u64::from(low) << 32 | u64::from(high));
    for at in 1..ranges.len() {
        let ((_, end, one), (low, _, other)) = (ranges[at - 1], ranges[at]);
        if low <= end {
            return Err(overlap(&format!("`{}`", shown_symbol(low)), one.max(other) as usize));
        }
    }
    Ok(letters)
}

fn check_length(text: &str, row: &Row, columns: usize) -> Result<(), Error> {
    let count = |n: usize, noun: &str| format!("{n} {noun}{}", if n == 1 { "" } else { "s" });
    let mismatch = |cells: usize| {
        let (cells, columns) = (count(cells, "cell"), count(columns, "column"));
        Error::syntax(format!("the row of `{}` has {cells}, but the header has {columns}", shown(row.name)))
    };
    if row.name.is_empty() {
        Err(Error::syntax("this row has no state's name").at(text, row.name_span.clone()))
    } else if row.cells.len() < columns {
        let end = row.cells.last().map_or(row.name_span.end, |cell| cell.span.end);
        Err(mismatch(row.cells.len())
            .at(text, end..end)
            .help("where there is no move, write `-`; for a corner cell, write `δ`"))
    } else if row.filled() == columns + 1 && rows::is_other_marker(row.name) {
        Err(mismatch(row.filled()).at(text, row.name_span.clone()).help(markers_help(row)))
    } else if row.filled() > columns {
        Err(mismatch(row.filled())
            .at(text, row.cells[columns].span.start..row.cells[row.filled() - 1].span.end)
            .help("write several states as `{p,q}`, and a name with a space in quotes")
            .help(r"in the header, write `\#` for the symbol `#`"))
    } else {
        Ok(())
    }
}

/// The states by name.
struct States<'a> {
    numbers: NameMap<'a>,
    rows: &'a [Row<'a>],
}

impl<'a> States<'a> {
    fn of(text: &str, rows: &'a [Row<'a>]) -> Result<Self, Error> {
        let mut states = NameMap::with_capacity(rows.len());
        for (state, row) in rows.iter().enumerate() {
            let refuse = |error: Error| Err(error.at(text, row.name_span.clone()));
            if matches!(row.name.chars().next(), Some('*' | '∗' | '←' | '↔'))
                || matches!(row.name.chars().next_back(), Some('*' | '∗'))
            {
                return refuse(
                    Error::syntax(format!("`{}` could be a name, or a name and a marker", shown(row.name)))
                        .help("to mark an accepting state, put one `*` before its name; for a name, use quotes"),
                );
            }
            // As a name, it would turn every cell that says "no move" into a move.
            if rows::is_dash(row.name) {
                return refuse(
                    Error::syntax(format!("`{}` could be a state's name, or mean no move", shown(row.name)))
                        .help("give the row another name, or put this one in quotes wherever it means the state"),
                );
            }
            if let Some(first) = states.insert(rows::name(row.name), state as StateId) {
                let line = line_number(text, rows[first as usize].name_span.start);
                return refuse(
                    Error::syntax(format!("state `{}` already has a row, on line {line}", shown(row.name)))
                        .help("give each state one row; for a choice of moves, write a set of states, as in `{p,q}`"),
                );
            }
        }
        Ok(Self { numbers: states, rows })
    }

    /// A bare `∅` or `{p,q}` keeps its usual meaning unless a row has that name, also bare.
    fn get(&self, written: &str) -> Option<StateId> {
        let state = *self.numbers.get(&*rows::name(written))?;
        let is_quoted = matches!(self.rows[state as usize].name.as_bytes(), [b'"', ..]);
        if is_quoted && (rows::is_nothing(written) || written.starts_with('{')) { None } else { Some(state) }
    }

    /// Sets `targets` to the states that `cell` names.
    fn resolve(&self, cell: &Cell, targets: &mut Vec<StateId>) -> Result<(), Error> {
        let written = &*cell.text;
        let list = rows::braced(written).unwrap_or(written);
        targets.clear();
        if let Some(state) = self.get(written) {
            if self.is_also_a_set(written, list) {
                let message = format!("`{}` could be the state of that name, or a set of states", shown(written));
                return Err(Error::syntax(message).help("rename the state, or put its name in quotes"));
            }
            targets.push(state);
        } else if !rows::is_nothing(written) {
            for &member in &rows::members(list) {
                let Some(state) = self.get(member) else { return Err(self.unknown(member)) };
                targets.push(state);
            }
            targets.sort_unstable();
            targets.dedup();
        }
        Ok(())
    }

    /// Whether the name `written`, which is `list` without its braces, also reads as a set of states.
    fn is_also_a_set(&self, written: &str, list: &str) -> bool {
        let is_braced = matches!(written.as_bytes(), [b'{', ..]);
        if !is_braced && find_outside_quotes(list, 0, b',') == list.len() {
            return false;
        }
        let members = rows::members(list);
        !members.is_empty() && members.iter().all(|member| self.get(member).is_some())
    }

    fn unknown(&self, name: &str) -> Error {
        if name.is_empty() {
            return Error::syntax("a state is missing beside a `,` in this cell");
        }
        let error = Error::syntax(format!("state `{}` has no row", shown(name)));
        let mut unmarked = name;
        while let Some(rest) = rows::strip_any(unmarked, &["*", "-", ">", "→", " "]) {
            unmarked = rest;
        }
        let mut similar: Option<Cow<str>> = None;
        for row in self.rows {
            let known = rows::name(row.name);
            if known.eq_ignore_ascii_case(unmarked) && similar.as_ref().is_none_or(|least| *known < **least) {
                similar = Some(known);
            }
        }
        match similar {
            Some(known) => error.help(format!("there is a row for `{}`", shown(&known))),
            None => error.help("add a row for it; where there is no move, write `-`"),
        }
    }
}

/// A user's text, cut short and made safe for a message.
fn shown(text: &str) -> String {
    let mut shown = String::new();
    for (count, c) in text.chars().enumerate() {
        match c {
            _ if count == 40 => return shown + "…",
            '!'..='~' => shown.push(c),
            _ => shown += &c.escape_debug().to_string(),
        }
    }
    shown
}

fn shown_symbol(symbol: u32) -> String {
    shown(&char::from_u32(symbol).unwrap_or(char::REPLACEMENT_CHARACTER).to_string())
}
