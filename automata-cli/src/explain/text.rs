//! A document as text for a terminal.

use std::io::{self, Write};

use unicode_width::UnicodeWidthStr;

use crate::document::{Block, Document};

/// Prose wraps at this column.
const LINE: usize = 80;
/// A wider cell sticks out of its column, so that one huge set does not pad every row.
const WIDEST: usize = 100;
const INDENT: &str = "    ";

pub(super) fn render(document: &Document, colour: bool, out: &mut dyn Write) -> io::Result<()> {
    let bold = |text: &str| if colour { format!("\x1b[1m{text}\x1b[0m") } else { text.to_string() };
    let underlined = |text: &str, rule: &str| format!("{}\n{}", bold(text), rule.repeat(text.width()));
    writeln!(out, "{}", underlined(&document.title, "="))?;
    for section in &document.sections {
        writeln!(out, "\n{}", underlined(&section.heading, "-"))?;
        for block in &section.blocks {
            match block {
                Block::Paragraph(text) => writeln!(out, "\n{}", wrapped(text))?,
                Block::Subheading(text) => writeln!(out, "\n{}", bold(text))?,
                Block::Formula(text) => writeln!(out, "\n{INDENT}{text}")?,
                Block::Table { header, rows } => table(header, rows, out)?,
                Block::Diagram(_) | Block::NoDiagram(_) => {}
            }
        }
    }
    Ok(())
}

fn wrapped(text: &str) -> String {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(' ') {
        match lines.last_mut() {
            Some(line) if line.width() + 1 + word.width() <= LINE => line.extend([" ", word]),
            _ => lines.push(word.to_string()),
        }
    }
    lines.join("\n")
}

fn table(header: &[String], rows: &[Vec<String>], out: &mut dyn Write) -> io::Result<()> {
    let lines = || [header].into_iter().chain(rows.iter().map(Vec::as_slice));
    let widest = |column: usize| lines().map(|cells| cells[column].width()).filter(|&width| width <= WIDEST).max();
    let widths: Vec<usize> = (0..header.len()).map(|column| widest(column).unwrap_or(0)).collect();
    writeln!(out)?;
    for cells in lines() {
        let (mut line, mut padding) = (String::from(INDENT), 0);
        for (cell, width) in cells.iter().zip(&widths) {
            if !cell.is_empty() {
                line.extend(std::iter::repeat_n(' ', std::mem::take(&mut padding)));
                line.push_str(cell);
            }
            padding += width.saturating_sub(cell.width()) + 2;
        }
        writeln!(out, "{line}")?;
    }
    Ok(())
}
