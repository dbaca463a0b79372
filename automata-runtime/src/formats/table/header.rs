//! Telling the header from a title above it and from the rows below it, and the corner cell from a symbol.
//!
//! When states are called `0` and `1`, or `A` and `B`, a row can pass for a header. So the header is chosen by its form
//! alone, never by whether the rest then reads: that would turn a mistake in a row into another automaton.

use std::collections::HashSet;
use std::ops::Range;

use super::cells::{Cell, Line, Separator};
use super::columns::Column;
use super::rows::Row;
use crate::Error;

/// No two columns share a symbol, so this leaves room for every character, and for `λ`.
const MOST_COLUMNS: usize = 0x11_0000;

/// What the rows look like.
pub(super) struct Shape {
    /// The first line with a start marker, or else the last line. It is a row, so the header is above it.
    anchor: usize,
    /// Which cell of that line holds the name, if cells have fixed positions.
    name_at: Option<usize>,
    /// A typical row's cells after its name, without the empty ones at its end and with them.
    filled: usize,
    total: usize,
    /// How many cells of the anchor could name states.
    pub(super) evidence: usize,
}

impl Shape {
    pub(super) fn of(lines: &[Line], separator: Separator) -> Option<Self> {
        let last = lines.len().checked_sub(1).filter(|&last| last > 0)?;
        let anchor = (1..last).find(|&at| Row::of(&lines[at]).start).unwrap_or(last);
        let rows: Vec<Row> = lines[anchor..].iter().take(15).map(|line| Row::of(line)).collect();
        let median = |count: fn(&Row) -> usize| {
            let mut counts: Vec<usize> = rows.iter().map(count).collect();
            counts.sort_unstable();
            counts[counts.len() / 2]
        };
        let is_name = |text: &str| !text.starts_with(['|', ';', ',']) && !text.ends_with(['|', ';']);
        let names = rows[0].cells.iter().filter(|cell| is_name(&cell.text)).count();
        Some(Self {
            anchor,
            name_at: separator.delimiter().map(|_| lines[anchor].len() - rows[0].cells.len() - 1),
            filled: median(|row| row.filled()),
            total: median(|row| row.cells.len()),
            evidence: if is_name(rows[0].name) { names } else { 0 },
        })
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Corner {
    Absent,
    /// `δ`, `state` and the like.
    Usual,
    Other,
}

pub(super) struct Header {
    corner: Corner,
    pub(super) columns: Vec<(Column, Range<usize>)>,
}

impl Header {
    /// An error comes with its place, which is costly to show and is not wanted for a title.
    pub(super) fn read(line: &[Cell], shape: &Shape) -> Result<Self, (Error, Range<usize>)> {
        let filled = |cell: &Cell| !cell.text.is_empty();
        let (first, last) = (line.iter().position(filled).unwrap_or(0), line.iter().rposition(filled).unwrap_or(0));
        if Row::of(line).start && line[first].text.chars().nth(1).is_some_and(|c| c != ',') {
            let error = Error::syntax("the table has no header").help("list the symbols on a line above this row");
            return Err((error, line[first].span.clone()));
        }
        let over_names = shape.name_at.is_none_or(|name_at| first <= name_at);
        let (corner, length) = if over_names { corner(&line[first..=last], shape) } else { (Corner::Absent, 0) };
        let mut start = (first + length..=last).find(|&at| filled(&line[at])).unwrap_or(last + 1);
        if let Some(name_at) = shape.name_at {
            start = start.min(name_at + 1).max(if length > 0 { first + length } else { 0 });
        }
        if let Some(cell) = line[start..=last].get(MOST_COLUMNS) {
            return Err((Error::limit("the header has more columns than there are characters"), cell.span.clone()));
        }
        let mut columns = Vec::new();
        for cell in &line[start..=last] {
            let column = if filled(cell) { Column::read(&cell.text) } else { Err(no_symbol()) };
            columns.push((column.map_err(|error| (error, cell.span.clone()))?, cell.span.clone()));
        }
        // Under the wrong separator, every line is one cell: a corner, and names.
        if columns.is_empty() && (corner != Corner::Usual || shape.name_at.is_some()) {
            let error = Error::syntax("the header has no symbols").help("list the symbols on the line above the rows");
            return Err((error, line[first].span.clone()));
        }
        Ok(Self { corner, columns })
    }

    fn fits(&self, shape: &Shape) -> bool {
        (shape.filled..=shape.total).contains(&self.columns.len()) && (!self.columns.is_empty() || shape.total == 0)
    }
}

fn no_symbol() -> Error {
    Error::syntax("this column has no symbol").help(r"for λ-moves, write `λ`; for a space, write `\u{20}`")
}

/// The corner of the header `cells`, and how many cells it takes.
fn corner(cells: &[Cell], shape: &Shape) -> (Corner, usize) {
    let is_column = |cell: &Cell| Column::read(&cell.text).is_ok();
    let is_capital = |cell: &Cell| matches!(cell.text.as_bytes(), [b'A'..=b'Z']);
    let words = cells.iter().take(3).take_while(|cell| !is_column(cell)).count();
    let spare = cells.len() > shape.filled;
    match &*cells[0].text {
        _ if words > 1 && is_usual_corner(&cells[words - 1].text) => (Corner::Usual, words),
        text if is_usual_corner(text) => (Corner::Usual, 1),
        "Q" | "q" if spare => (Corner::Usual, 1),
        _ if words > 0 && (spare || shape.name_at.is_some()) => (Corner::Other, 1),
        // The automaton's name, as in `M a b`. In `A B C` it is more likely that the rows lack a cell.
        _ if spare && is_capital(&cells[0]) && !cells[1..].iter().any(is_capital) => (Corner::Other, 1),
        _ => (Corner::Absent, 0),
    }
}

/// `δ` or `state`, or two captions such as `Q\Σ` and `state / input`.
fn is_usual_corner(text: &str) -> bool {
    let (rows, columns) = text.split_once(['\\', '/']).unwrap_or((text, ""));
    let rows = rows.trim_end().to_lowercase();
    let is_usual = matches!(&*rows, "δ" | "𝛿" | "∂" | "delta" | "state" | "states") || (rows == "q" && text.len() > 1);
    is_usual && columns.trim_start().chars().all(char::is_alphabetic)
}

/// Which line is the header, and whether it fits the rows. If none does, it is the line to blame.
pub(super) fn find(lines: &[Line], shape: &Shape) -> (usize, bool) {
    let mut candidates = (0..shape.anchor).filter_map(|at| {
        Header::read(&lines[at], shape).ok().filter(|header| header.fits(shape)).map(|header| (at, header.corner))
    });
    let first = candidates.next();
    if let Some((at, Corner::Absent | Corner::Usual)) = first {
        return (at, true);
    }
    let names: HashSet<&str> = lines[shape.anchor..].iter().map(|line| Row::of(line).name).collect();
    let names_a_state = |at: usize| lines[at].iter().any(|cell| names.contains(&*cell.text));
    let Some((at, _)) = first else { return (blame(lines, shape), false) };

    // An unusual corner: the line may be a title, such as `Exercise 3`, or a row under a faulty header.
    let plainer =
        candidates.find(|&(at, corner)| corner == Corner::Usual || (corner == Corner::Absent && !names_a_state(at)));
    match plainer {
        Some((later, _)) => (later, true),
        None if at > 0 && names_a_state(at) && resembles_header(&lines[at - 1], shape) => (at - 1, false),
        None => (at, true),
    }
}

fn resembles_header(line: &[Cell], shape: &Shape) -> bool {
    let cells = line.iter().filter(|cell| !cell.text.is_empty()).count();
    let columns = line.iter().filter(|cell| Column::read(&cell.text).is_ok()).count();
    2 * columns > cells || (shape.filled.max(2)..=shape.total + 1).contains(&cells)
}

/// The nearest line above the anchor that does not look like a row.
fn blame(lines: &[Line], shape: &Shape) -> usize {
    let rows: Vec<Row> = lines.iter().map(|line| Row::of(line)).collect();
    let named: HashSet<&str> = rows.iter().map(|row| row.name).collect();
    let is_row = |row: &Row| {
        let leads_somewhere = row.cells.iter().any(|cell| named.contains(&*cell.text) || cell.text.starts_with('{'));
        let is_blank = !row.cells.is_empty() && row.cells.iter().all(|cell| matches!(&*cell.text, "" | "-" | "∅"));
        row.accepting || leads_somewhere || (is_blank && !is_usual_corner(row.name))
    };
    (0..shape.anchor).rfind(|&at| !is_row(&rows[at])).unwrap_or(0)
}
