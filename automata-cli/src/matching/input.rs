//! Standard input, through a buffer of fixed size.

use std::io::{self, Read};

use crate::failure::Failure;
use crate::terminal::as_regular_file;

/// A line that does not fit is judged in pieces.
const BUFFER_BYTES: usize = 256 << 10;

/// Standard input, and what has been read from it but not yet judged.
pub(super) struct Input {
    reader: Box<dyn Read>,
    buffer: Box<[u8]>,
    filled: usize,
}

impl Input {
    pub(super) fn standard() -> Self {
        // Reading a file directly leaves no other buffer between its offset and `pending`.
        let reader: Box<dyn Read> = match as_regular_file(&io::stdin()) {
            Some(file) => Box::new(file),
            None => Box::new(io::stdin()),
        };
        Self { reader, buffer: vec![0; BUFFER_BYTES].into(), filled: 0 }
    }

    pub(super) fn is_full(&self) -> bool {
        self.filled == BUFFER_BYTES
    }

    pub(super) fn pending(&self) -> &[u8] {
        &self.buffer[..self.filled]
    }

    /// Drops the first `bytes` of what is pending.
    pub(super) fn consume(&mut self, bytes: usize) {
        if bytes > 0 {
            self.buffer.copy_within(bytes..self.filled, 0);
            self.filled -= bytes;
        }
    }

    /// Reads more into a buffer that is not full. False at the end of the input.
    pub(super) fn refill(&mut self) -> Result<bool, Failure> {
        loop {
            match self.reader.read(&mut self.buffer[self.filled..]) {
                Ok(bytes) => {
                    self.filled += bytes;
                    return Ok(bytes > 0);
                }
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => return Err(Failure::new(format!("cannot read standard input: {error}"))),
            }
        }
    }
}

pub(super) fn without_cr(line: &[u8]) -> &[u8] {
    line.strip_suffix(b"\r").unwrap_or(line)
}
