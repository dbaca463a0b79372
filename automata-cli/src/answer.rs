//! Yes or no.

use crate::failure::Failure;

/// What a command found, as its exit code.
#[derive(Clone, Copy)]
pub(crate) enum Answer {
    Yes = 0,
    No = 1,
}

impl Answer {
    /// The answer stands even if nobody reads the output to its end.
    pub(crate) fn unless_failed(self, outcome: Result<(), Failure>) -> Result<Self, Failure> {
        match outcome {
            Err(failure) if !failure.is_closed_pipe() => Err(failure),
            _ => Ok(self),
        }
    }
}
