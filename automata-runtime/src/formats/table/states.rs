//! A header and rows → the λ-NFA.

use std::borrow::Cow;
use std::collections::HashMap;

use super::cells::{Cell, Line};
use super::header::Header;
use super::rows::{self, Row};
use crate::automata::{Builder, Label, StateId};
use crate::limits::Stage;
use crate::symbols::{Alphabet, SymbolSet, Unit};
use crate::{Error, ErrorKind, LambdaNfa, Options};

pub(super) fn automaton(text: &str, header: &Header, lines: &[Line], options: &Options) -> Result<LambdaNfa, Error> {
    let rows: Vec<Row> = lines.iter().map(|line| Row::of(line)).collect();
    options.budget().check_states(rows.len(), Stage::Table)?;
    let alphabet = alphabet(text, header, options)?;
    let mut builder = Builder::new(rows.len());
    let labels = labels(text, header, &alphabet, &mut builder)?;
    rows.iter().try_for_each(|row| check_length(text, row, labels.len()))?;
    let states = States::of(text, &rows)?;

    let mut targets = Vec::new();
    for (from, row) in (0..).zip(&rows) {
        for (cell, labels) in row.cells.iter().zip(&labels) {
            states.resolve(cell, &mut targets).map_err(|error| error.at(text, cell.span.clone()))?;
            for &label in labels {
                targets.iter().for_each(|&to| builder.add_move(from, label, to));
            }
        }
    }
    let marked = |mark: fn(&Row) -> bool| (0..).zip(&rows).filter(move |(_, row)| mark(row)).map(|(state, _)| state);
    let starts: Vec<StateId> = marked(|row| row.start).collect();
    if starts.is_empty() {
        return Err(no_start(text, &rows[0]));
    }
    let finals: Vec<StateId> = marked(|row| row.accepting).collect();
    let mut nfa = builder.finish(starts, &finals, alphabet, options.limit);
    nfa.names = Some(rows.iter().map(|row| rows::name(row.name).into_owned()).collect());
    Ok(nfa)
}

pub(super) fn no_start(text: &str, row: &Row) -> Error {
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
    let columns = || header.columns.iter().map(|(column, _)| column);
    let Some(stated) = &options.alphabet else {
        let named = SymbolSet::union_of(columns().map(|column| &column.symbols));
        return Ok(Alphabet::new(Unit::Char, (!columns().any(|column| column.negated)).then_some(&named)));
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

/// What each column's moves read. No two columns may read the same thing.
fn labels(text: &str, header: &Header, alphabet: &Alphabet, builder: &mut Builder) -> Result<Vec<Vec<Label>>, Error> {
    let overlap = |what: &str, column: usize| {
        Error::syntax(format!("{what} already has a column"))
            .at(text, header.columns[column].1.clone())
            .help("give it one column; for a choice of moves, write a set of states, as in `{p,q}`")
    };
    let mut lambdas = header.columns.iter().enumerate().filter(|(_, (column, _))| column.lambda);
    if let Some((second, _)) = lambdas.nth(1) {
        return Err(overlap("`λ`", second));
    }
    let sets: Vec<SymbolSet> = header.columns.iter().map(|(column, _)| column.within(&alphabet.sigma)).collect();
    let mut ranges = Vec::new();
    for (column, set) in sets.iter().enumerate() {
        ranges.extend(set.ranges().iter().map(|&(low, high)| (low, high, column)));
    }
    ranges.sort_unstable();
    if let Some(pair) = ranges.windows(2).find(|pair| pair[1].0 <= pair[0].1) {
        return Err(overlap(&format!("`{}`", shown_symbol(pair[1].0)), pair[0].2.max(pair[1].2)));
    }
    let labels = sets.iter().zip(&header.columns).map(|(set, (column, _))| {
        let letter = (!set.is_empty()).then(|| builder.letter(set));
        letter.into_iter().chain(column.lambda.then_some(Label::Lambda)).collect()
    });
    Ok(labels.collect())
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
    numbers: HashMap<Cow<'a, str>, StateId>,
    rows: &'a [Row<'a>],
}

impl<'a> States<'a> {
    fn of(text: &str, rows: &'a [Row<'a>]) -> Result<Self, Error> {
        let mut states = HashMap::with_capacity(rows.len());
        for (state, row) in (0..).zip(rows) {
            let refuse = |error: Error| Err(error.at(text, row.name_span.clone()));
            if row.name.ends_with(['*', '∗']) || row.name.starts_with(['*', '∗', '←', '↔']) {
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
            if let Some(first) = states.insert(rows::name(row.name), state) {
                let line = text[..rows[first as usize].name_span.start].matches('\n').count() + 1;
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
        let is_quoted = self.rows[state as usize].name.starts_with('"');
        (!is_quoted || !(rows::is_nothing(written) || written.starts_with('{'))).then_some(state)
    }

    /// Sets `targets` to the states that `cell` names.
    fn resolve(&self, cell: &Cell, targets: &mut Vec<StateId>) -> Result<(), Error> {
        let written = &*cell.text;
        let members = || rows::members(rows::braced(written).unwrap_or(written));
        targets.clear();
        if let Some(state) = self.get(written) {
            let is_list = written.starts_with('{') || (written.contains(',') && members().len() > 1);
            if is_list && !members().is_empty() && members().iter().all(|member| self.get(member).is_some()) {
                let message = format!("`{}` could be the state of that name, or a set of states", shown(written));
                return Err(Error::syntax(message).help("rename the state, or put its name in quotes"));
            }
            targets.push(state);
        } else if !rows::is_nothing(written) {
            for member in members() {
                targets.push(self.get(member).ok_or_else(|| self.unknown(member))?);
            }
            targets.sort_unstable();
            targets.dedup();
        }
        Ok(())
    }

    fn unknown(&self, name: &str) -> Error {
        if name.is_empty() {
            return Error::syntax("a state is missing beside a `,` in this cell");
        }
        let error = Error::syntax(format!("state `{}` has no row", shown(name)));
        let unmarked = name.trim_start_matches(['*', '-', '>', '→', ' ']);
        match self.numbers.keys().filter(|known| known.eq_ignore_ascii_case(unmarked)).min() {
            Some(known) => error.help(format!("there is a row for `{}`", shown(known))),
            None => error.help("add a row for it; where there is no move, write `-`"),
        }
    }
}

/// A user's text, cut short and made safe for a message.
fn shown(text: &str) -> String {
    let visible = |c: char| if c.is_ascii_graphic() { c.to_string() } else { c.escape_debug().to_string() };
    text.chars().take(40).map(visible).chain(text.chars().nth(40).map(|_| "…".into())).collect()
}

fn shown_symbol(symbol: u32) -> String {
    shown(&char::from_u32(symbol).unwrap_or(char::REPLACEMENT_CHARACTER).to_string())
}
