//! A line that does not fit in memory. Its verdict is printed first but known last, so the line is read twice.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};

use automata_runtime::Status;
use memchr::memchr;

use super::input::{Input, without_cr};
use super::judge::Judge;
use super::trace;
use crate::failure::Failure;
use crate::terminal::{as_regular_file, visible};

/// How much of such a line a terminal is shown.
const SHOWN_BYTES: usize = 200;
const COPY_BYTES: usize = 256 << 10;

/// Judges the line that starts in `input`'s full buffer, and consumes it.
pub(super) fn judge(input: &mut Input, judge: &mut Judge) -> Result<(), Failure> {
    let mut stream = judge.matcher.stream();
    if judge.out.is_terminal {
        let beginning = visible(&input.pending()[..SHOWN_BYTES]);
        while next_piece(input, |piece| {
            stream.feed(piece);
            Ok(())
        })? {}
        judge.verdict(stream.status() == Status::Accepting)?;
        write!(judge.out.writer, "{beginning}…")?;
    } else {
        let mut kept = Kept::new(input).map_err(cannot_keep)?;
        let mut goes_on = true;
        while goes_on && stream.status() != Status::Dead {
            goes_on = next_piece(input, |piece| {
                stream.feed(piece);
                kept.push(piece).map_err(cannot_keep)
            })?;
        }
        judge.verdict(stream.status() == Status::Accepting)?;
        kept.copy_to(&mut judge.out.writer)?;
        // After the dead state, the rest can go straight through.
        while goes_on {
            goes_on = next_piece(input, |piece| Ok(judge.out.writer.write_all(piece)?))?;
        }
    }
    writeln!(judge.out.writer)?;
    if judge.tracer.is_some() {
        trace::decline(&mut judge.out.writer)?;
    }
    Ok(())
}

/// Gives `take` the next piece of the line, and says whether the line goes on.
fn next_piece(input: &mut Input, mut take: impl FnMut(&[u8]) -> Result<(), Failure>) -> Result<bool, Failure> {
    let pending = input.pending();
    let end = memchr(b'\n', pending);
    // A CR at the end of the buffer stays there until the next byte shows what it is.
    let piece = without_cr(&pending[..end.unwrap_or(pending.len())]);
    take(piece)?;
    input.consume(end.map_or(piece.len(), |end| end + 1));
    if end.is_some() {
        return Ok(false);
    }
    if input.refill()? {
        return Ok(true);
    }
    take(input.pending())?;
    input.consume(input.pending().len());
    Ok(false)
}

/// Where the line so far can be read again: in the input if that is a file, or else in a temporary file.
struct Kept {
    file: File,
    is_temporary: bool,
    start: u64,
    length: u64,
}

impl Kept {
    fn new(input: &Input) -> io::Result<Self> {
        let Some(mut file) = as_regular_file(&io::stdin()) else {
            return Ok(Self { file: tempfile::tempfile()?, is_temporary: true, start: 0, length: 0 });
        };
        let start = file.stream_position()?.saturating_sub(input.pending().len() as u64);
        Ok(Self { file, is_temporary: false, start, length: 0 })
    }

    fn push(&mut self, piece: &[u8]) -> io::Result<()> {
        self.length += piece.len() as u64;
        if self.is_temporary { self.file.write_all(piece) } else { Ok(()) }
    }

    /// Leaves the file's offset as it was, as standard input may share it.
    fn copy_to(mut self, out: &mut impl Write) -> Result<(), Failure> {
        let resume = self.file.stream_position().map_err(cannot_keep)?;
        self.file.seek(SeekFrom::Start(self.start)).map_err(cannot_keep)?;
        let mut buffer = vec![0; COPY_BYTES];
        while self.length > 0 {
            let piece = &mut buffer[..self.length.min(COPY_BYTES as u64) as usize];
            self.file.read_exact(piece).map_err(cannot_keep)?;
            out.write_all(piece)?;
            self.length -= piece.len() as u64;
        }
        self.file.seek(SeekFrom::Start(resume)).map_err(cannot_keep)?;
        Ok(())
    }
}

fn cannot_keep(error: io::Error) -> Failure {
    Failure::new(format!("cannot keep a long line until its verdict is known: {error}"))
        .help("set `TMPDIR` to a directory with room for it, or redirect the input from a file with `<`")
}
