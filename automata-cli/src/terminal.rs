//! What is at the other end of a standard stream, and the colour and text that are safe to send there.

use std::env;
use std::fs::File;
use std::io::IsTerminal;

/// The parameter of an ANSI colour sequence.
#[derive(Clone, Copy)]
pub(crate) enum Colour {
    Red = 31,
    Green = 32,
}

/// The file that a standard stream is redirected to, if it is.
#[cfg(unix)]
pub(crate) fn as_regular_file(stream: &impl std::os::fd::AsFd) -> Option<File> {
    let file = File::from(stream.as_fd().try_clone_to_owned().ok()?);
    file.metadata().ok()?.is_file().then_some(file)
}

#[cfg(not(unix))]
pub(crate) fn as_regular_file<S>(_stream: &S) -> Option<File> {
    None
}

/// Whether `stream` is a terminal that takes escape sequences.
pub(crate) fn is_capable(stream: &impl IsTerminal) -> bool {
    stream.is_terminal() && env::var_os("TERM").is_none_or(|term| term != "dumb")
}

pub(crate) fn wants_colour(stream: &impl IsTerminal) -> bool {
    is_capable(stream) && env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
}

/// `text`, in `colour` if `wanted`.
pub(crate) fn paint(text: &str, colour: Colour, wanted: bool) -> String {
    if wanted { format!("\x1b[1;{}m{text}\x1b[0m", colour as u8) } else { text.to_owned() }
}

/// Whether `c` would move the cursor, command the terminal or reorder the line.
pub(crate) fn is_disruptive(c: char) -> bool {
    c.is_control() || matches!(c, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

/// `text`, with an escape for each disruptive character and each byte that is not UTF-8.
pub(crate) fn visible(text: impl AsRef<[u8]>) -> String {
    let mut shown = String::new();
    for chunk in text.as_ref().utf8_chunks() {
        for c in chunk.valid().chars() {
            if is_disruptive(c) { shown.extend(c.escape_default()) } else { shown.push(c) }
        }
        shown.extend(chunk.invalid().escape_ascii().map(char::from));
    }
    shown
}
