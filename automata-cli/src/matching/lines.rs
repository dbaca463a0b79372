//! Splits standard input into lines, in a buffer of fixed size.

use std::io::{self, Read, Write};

use memchr::memchr_iter;

use super::{Judge, long_line};
use crate::failure::Failure;

/// A line that does not fit is judged in pieces.
const BUFFER_BYTES: usize = 256 << 10;

/// Standard input, and what has been read from it but not yet judged.
pub(super) struct Input {
    reader: Box<dyn Read>,
    buffer: Box<[u8]>,
    filled: usize,
}

impl Input {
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

/// Judges each line. It ends at LF, at CRLF or with the input.
pub(super) fn judge_all(judge: &mut Judge) -> Result<(), Failure> {
    // Reading a file directly leaves no other buffer between its offset and `pending`.
    let reader: Box<dyn Read> = match crate::output::as_regular_file(&io::stdin()) {
        Some(file) => Box::new(file),
        None => Box::new(io::stdin()),
    };
    let mut input = Input { reader, buffer: vec![0; BUFFER_BYTES].into(), filled: 0 };
    let escaped = judge.out.is_terminal;
    let mut searched = 0;
    loop {
        let (pending, mut start) = (input.pending(), 0);
        for end in memchr_iter(b'\n', &pending[searched..]).map(|at| searched + at) {
            judge.word(without_cr(&pending[start..end]), escaped)?;
            start = end + 1;
        }
        input.consume(start);
        if input.filled == BUFFER_BYTES {
            long_line::judge(&mut input, judge)?;
            searched = 0;
            continue;
        }
        searched = input.filled;
        // The next read may wait, and whoever types the lines may be waiting for these verdicts.
        judge.out.writer.flush()?;
        if !input.refill()? {
            break;
        }
    }
    if input.filled > 0 {
        judge.word(input.pending(), escaped)?;
    }
    Ok(())
}

pub(super) fn without_cr(line: &[u8]) -> &[u8] {
    line.strip_suffix(b"\r").unwrap_or(line)
}
