//! Why a command could not give its answer.

use std::{fmt, io};

/// What ends a command with exit code 2.
#[derive(Debug)]
pub(crate) struct Failure {
    /// The cause, then any lines of excerpt and help.
    text: String,
    closed_pipe: bool,
}

impl Failure {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self { text: message.into(), closed_pipe: false }
    }

    /// Whether the reader of the output has gone, as `head` does. That is nothing to report.
    pub(crate) fn is_closed_pipe(&self) -> bool {
        self.closed_pipe
    }
}

impl From<automata_runtime::Error> for Failure {
    fn from(error: automata_runtime::Error) -> Self {
        Self::new(error.to_string())
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self {
            text: format!("cannot write the output: {error}"),
            closed_pipe: error.kind() == io::ErrorKind::BrokenPipe,
        }
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}
