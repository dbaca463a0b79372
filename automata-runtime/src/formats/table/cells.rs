//! Text → lines of cells, without comments, rules and empty lines.

use std::borrow::Cow;
use std::ops::Range;

use crate::Error;
use crate::limits::{Budget, Stage};
use crate::syntax::textbook::is_space;

/// How many lines may be a title or a header, beyond a row for each state that the limit allows.
const SPARE_LINES: usize = 10_000;

/// What stands between the cells of a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Separator {
    Bars,
    Tabs,
    Semicolons,
    Commas,
    Spaces,
    /// Spaces, with one bar drawn down the table after the names.
    RuledSpaces,
}

impl Separator {
    pub(super) const ALL: [Self; 6] =
        [Self::Bars, Self::Tabs, Self::Semicolons, Self::Commas, Self::Spaces, Self::RuledSpaces];

    /// The character that ends each cell, if there is just one. Only then can a cell be empty.
    pub(super) fn delimiter(self) -> Option<char> {
        match self {
            Self::Bars => Some('|'),
            Self::Tabs => Some('\t'),
            Self::Semicolons => Some(';'),
            Self::Commas => Some(','),
            Self::Spaces | Self::RuledSpaces => None,
        }
    }

    pub(super) fn occurs_in(self, text: &str) -> bool {
        self == Self::Spaces || text.contains(self.delimiter().unwrap_or('|'))
    }

    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Bars => "bars",
            Self::Tabs => "tabs",
            Self::Semicolons => "semicolons",
            Self::Commas => "commas",
            Self::Spaces | Self::RuledSpaces => "spaces",
        }
    }
}

#[derive(Debug)]
pub(super) struct Cell<'a> {
    /// Trimmed, and without a spreadsheet's quotes or Markdown's emphasis.
    pub(super) text: Cow<'a, str>,
    pub(super) span: Range<usize>,
}

/// The cells of a line. At least one is not empty.
pub(super) type Line<'a> = Vec<Cell<'a>>;

pub(super) fn lines<'a>(text: &'a str, separator: Separator, budget: &Budget) -> Result<Vec<Line<'a>>, Error> {
    let bordered = separator == Separator::Bars && has_border(text);
    let (mut lines, mut offset) = (Vec::new(), 0);
    for written in text.split('\n') {
        let line = written.trim_end_matches('\r');
        let mut cells = if is_decoration(line) { Vec::new() } else { Scanner::new(line, offset, separator).cells() };
        if bordered {
            cells.pop_if(|cell| cell.text.is_empty());
        }
        if cells.iter().any(|cell| !cell.text.is_empty()) {
            lines.push(cells);
        }
        if lines.len() > budget.states() + SPARE_LINES {
            return Err(budget.too_many_states(Stage::Table));
        }
        offset += written.len() + 1;
    }
    Ok(lines)
}

/// A spreadsheet takes `->p` for a formula, and exports its error. That row must not pass for a comment.
pub(super) fn refuse_lost_names(text: &str) -> Result<(), Error> {
    let mut offset = 0;
    for line in text.split('\n') {
        let rest = line.trim_start_matches([',', ';', '\t']);
        let first = rest.split([',', ';', '\t']).next().unwrap_or(rest);
        if matches!(first, "#NAME?" | "#ERROR!" | "#VALUE!" | "#REF!" | "Err:510") {
            let start = offset + line.len() - rest.len();
            return Err(Error::syntax(format!("`{first}` is a spreadsheet's error, where a state's name should be"))
                .at(text, start..start + first.len())
                .help("a spreadsheet takes `->` for a formula: mark the start state with `>` or `→`"));
        }
        offset += line.len() + 1;
    }
    Ok(())
}

/// Where the last `#` is that opens a line above the start state's row.
pub(super) fn last_hash_above_start(text: &str) -> Option<usize> {
    let (mut offset, mut last) = (0, None);
    for line in text.split('\n') {
        let rest = line.trim_start_matches(is_space);
        if rest.starts_with('#') {
            last = Some(offset + line.len() - rest.len());
        } else if line.contains(['>', '→']) {
            break;
        }
        offset += line.len() + 1;
    }
    last
}

/// Whether bars open the lines, so that a bar at the end closes a cell and opens none.
fn has_border(text: &str) -> bool {
    let last = text.lines().rev().find(|line| line.contains('|') && !is_decoration(line));
    let marked = text.lines().find(|line| line.contains('|') && line.contains(['>', '→']) && !is_decoration(line));
    last.into_iter().chain(marked).all(|line| line.trim_start_matches(is_space).starts_with('|'))
}

/// A comment, a code fence or a rule.
fn is_decoration(line: &str) -> bool {
    let line = line.trim_start_matches(is_space);
    let draws = |c| matches!(c, '-' | '=' | '+' | ':' | '|' | '─'..='╿') || is_space(c);
    let is_rule = || {
        let markdown = line.contains('|') && line.contains('-') && !line.contains(['+', '=']);
        markdown || ["--", "==", "──", "══"].iter().any(|stroke| line.contains(stroke))
    };
    line.starts_with('#') || line.starts_with("```") || (line.chars().all(draws) && is_rule())
}

/// Splits one line.
struct Scanner<'a> {
    line: &'a str,
    /// Where the line starts in the text.
    offset: usize,
    at: usize,
    separator: Separator,
    delimiter: Option<char>,
    /// Cleared by a bracket or quote that is never closed, so that no line is searched to its end twice.
    grouping: bool,
}

impl<'a> Scanner<'a> {
    fn new(line: &'a str, offset: usize, separator: Separator) -> Self {
        Self { line, offset, at: 0, separator, delimiter: separator.delimiter(), grouping: true }
    }

    fn cells(mut self) -> Line<'a> {
        let mut cells = Vec::new();
        loop {
            self.at = self.after_spaces(self.at);
            let cell = self.spreadsheet_cell().unwrap_or_else(|| self.plain_cell());
            if cell.text.starts_with("# ") {
                break;
            }
            if self.delimiter.is_some() || !cell.text.is_empty() {
                cells.push(cell);
            }
            if self.at == self.line.len() {
                break;
            }
            self.at += usize::from(self.delimiter.is_some());
        }
        if self.separator == Separator::RuledSpaces {
            cells.iter().position(|cell| cell.text == "|").map(|bar| cells.remove(bar));
        }
        cells
    }

    fn after_spaces(&self, at: usize) -> usize {
        self.line.len() - self.line[at..].trim_start_matches(|c| is_space(c) && Some(c) != self.delimiter).len()
    }

    /// Whether only spaces lie between `at` and the next delimiter or the end of the line.
    fn ends_cell(&self, at: usize) -> bool {
        self.line[self.after_spaces(at)..].chars().next().is_none_or(|c| Some(c) == self.delimiter)
    }

    /// A whole cell in quotes, within which `""` is a quote.
    fn spreadsheet_cell(&mut self) -> Option<Cell<'a>> {
        if !matches!(self.delimiter, Some('\t' | ';' | ',')) || !self.line[self.at..].starts_with('"') {
            return None;
        }
        let (start, mut end) = (self.at, self.at);
        while self.line[end..].starts_with('"') {
            end += self.line[end + 1..].find('"')? + 2;
        }
        if !self.ends_cell(end) {
            return None;
        }
        self.at = self.after_spaces(end);
        let inside = self.line[start + 1..end - 1].trim_start_matches(is_space);
        let trimmed = inside.trim_end_matches(is_space);
        let text = if trimmed.ends_with('\\') { inside } else { trimmed };
        Some(Cell { text: text.replace("\"\"", "\"").into(), span: self.offset + start..self.offset + end })
    }

    fn plain_cell(&mut self) -> Cell<'a> {
        let (start, mut end) = (self.at, self.at);
        // With spaces between cells, a list goes on after its comma: `a, b`.
        let mut in_list = false;
        while let Some(c) = self.line[self.at..].chars().next() {
            if Some(c) == self.delimiter {
                break;
            } else if !c.is_ascii_graphic() && is_space(c) {
                if self.delimiter.is_none() && !in_list {
                    break;
                }
                self.at += c.len_utf8();
            } else if c == '#' && self.opens_comment(start..end) {
                self.at = self.line.len();
            } else {
                in_list = c == ',' && self.at > start;
                self.at = self.after_piece(c);
                end = self.at;
            }
        }
        let text = &self.line[start..end];
        let text = if self.separator == Separator::Bars { without_emphasis(text) } else { text };
        Cell { text: text.into(), span: self.offset + start..self.offset + end }
    }

    /// Whether the `#` that follows `so_far` of a cell opens a comment. Alone in a cell it is a symbol, and a
    /// spreadsheet's `#REF!` must not pass for an empty cell.
    fn opens_comment(&self, so_far: Range<usize>) -> bool {
        let after = self.at + 1;
        let set_off = self.at > so_far.end
            || (so_far.is_empty() && (self.delimiter.is_none() || self.after_spaces(after) > after));
        set_off && !self.ends_cell(after)
    }

    /// The end of the character `c`, or of the escape, quotes or brackets that it opens.
    fn after_piece(&mut self, c: char) -> usize {
        let after = self.at + c.len_utf8();
        if !matches!(c, '\\' | '"' | '{' | '[' | '(') {
            return after;
        }
        let Some(next) = self.line[after..].chars().next().filter(|&next| next != '\t') else { return after };
        let brackets_group = !matches!(self.delimiter, Some('|' | '\t')) && Some(next) != self.delimiter;
        let closer = match c {
            '\\' => return after + next.len_utf8(),
            '"' => '"',
            '{' if brackets_group => '}',
            '[' if brackets_group && !is_space(next) => ']',
            '(' if brackets_group && next.is_alphanumeric() => ')',
            _ => return after,
        };
        let length = if self.grouping { find_outside_quotes(&self.line[after..], closer) } else { None };
        self.grouping = length.is_some();
        length.map_or(after, |length| after + length + 1)
    }
}

/// The first `wanted` that is neither escaped nor within quotes.
pub(super) fn find_outside_quotes(text: &str, wanted: char) -> Option<usize> {
    let (mut chars, mut quoted) = (text.char_indices(), false);
    while let Some((at, c)) = chars.next() {
        match c {
            _ if c == wanted && !quoted => return Some(at),
            '"' => quoted = !quoted,
            '\\' => drop(chars.next()),
            _ => {}
        }
    }
    None
}

/// Markdown's `**bold**` and `` `code` `` say nothing about a state.
pub(super) fn without_emphasis(text: &str) -> &str {
    ["**", "`"].iter().fold(text, |text, mark| {
        let inside = text.strip_prefix(mark).and_then(|rest| rest.strip_suffix(mark));
        inside.filter(|inside| !inside.is_empty()).unwrap_or(text)
    })
}
