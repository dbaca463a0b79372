//! Why a command could not give its answer.

use std::{fmt, io};

use automata_runtime::__private::help;

use crate::terminal::visible;

pub(crate) const REGEX_HELP: &str = "for the regex crate's syntax, put `-r` before the pattern";

/// The library's help is worded for the macros. Each line that starts with the first text becomes the second.
const REWORDED: [(&str, &str); 6] = [
    (help::USE_REGEX, REGEX_HELP),
    (help::JOIN_PATTERNS, "textbook syntax, without `-r`, has `&` for intersection and `~` for complement"),
    (help::USE_BYTES, "the command reads text; for the character with that number, leave Unicode on"),
    (help::WIDEN_ALPHABET, "add it to `--alphabet`, or take it out of the language"),
    (help::KEEP_TABLE, "some automata have none; keep this one as a table, which `-f` reads"),
    (help::SPLIT_SOURCE, "`--limit` does not raise this"),
];

/// What ends a command with exit code 2. It displays as the cause, the place and the help, with no control character
/// but the line breaks between them.
#[derive(Debug)]
pub(crate) struct Failure {
    cause: String,
    /// An excerpt, and a caret under it.
    place: Vec<String>,
    help: Vec<String>,
    closed_pipe: bool,
}

impl Failure {
    /// Lines of `message` that start with `help: ` are its help.
    pub(crate) fn new(message: impl Into<String>) -> Self {
        let message = message.into();
        let mut parts = message.split("\nhelp: ").map(str::to_owned);
        let cause = parts.next().unwrap_or_default();
        Self { cause, place: Vec::new(), help: parts.collect(), closed_pipe: false }
    }

    /// Adds a line of help, unless it is there already.
    pub(crate) fn help(mut self, help: impl Into<String>) -> Self {
        let help = help.into();
        if !self.help.contains(&help) {
            self.help.push(help);
        }
        self
    }

    /// Drops the help so far, where it rests on a wrong guess at what was meant.
    pub(crate) fn without_help(self) -> Self {
        Self { help: Vec::new(), ..self }
    }

    /// Names the input that the failure is in.
    pub(crate) fn within(self, input: &str) -> Self {
        Self { cause: format!("{input}: {}", self.cause), ..self }
    }

    /// Whether the reader of the output has gone, as `head` does. That is nothing to report.
    pub(crate) fn is_closed_pipe(&self) -> bool {
        self.closed_pipe
    }
}

impl From<automata_runtime::Error> for Failure {
    fn from(error: automata_runtime::Error) -> Self {
        let (cause, text) = (error.message().to_owned(), error.to_string());
        let mut parts = text.strip_prefix(&cause).unwrap_or_default().split("\nhelp: ");
        let place = parts.next().unwrap_or_default().lines().skip(1).map(str::to_owned).collect();
        Self { cause, place, help: parts.map(in_flags).collect(), closed_pipe: false }
    }
}

/// A line of the library's help, in the command's terms.
fn in_flags(line: &str) -> String {
    match REWORDED.iter().find(|(start, _)| line.starts_with(start)) {
        Some((_, reworded)) => (*reworded).to_owned(),
        None => line
            .replace(help::RAISE_LIMIT, "to allow more, raise the limit, as in `--limit ")
            .replace("`alphabet`", "`--alphabet`"),
    }
}

/// An error in writing the output. Whoever reads or writes anything else names it in a failure of their own.
impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        let closed_pipe = error.kind() == io::ErrorKind::BrokenPipe;
        Self { closed_pipe, ..Self::new(format!("cannot write the output: {error}")) }
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&visible(&self.cause))?;
        self.place.iter().try_for_each(|line| write!(f, "\n{}", visible(line)))?;
        self.help.iter().try_for_each(|help| write!(f, "\nhelp: {}", visible(help)))
    }
}
