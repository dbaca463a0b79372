//! One word in, one line out.

use std::io::{self, Write};

use automata_runtime::Compiled;

use super::trace::Tracer;
use crate::answer::Answer;
use crate::output::Output;
use crate::terminal::{Colour, paint, visible};

/// Writes the verdicts, and remembers whether any was `reject`.
pub(super) struct Judge<'a> {
    pub(super) matcher: &'a Compiled,
    pub(super) tracer: Option<Tracer>,
    pub(super) out: &'a mut Output,
    pub(super) answer: Answer,
}

impl Judge<'_> {
    /// An argument can hold a line break, which must not break the line of its verdict.
    pub(super) fn argument(&mut self, word: &[u8]) -> io::Result<()> {
        self.word(word, self.out.is_terminal || word.contains(&b'\n'))
    }

    pub(super) fn word(&mut self, word: &[u8], escaped: bool) -> io::Result<()> {
        self.verdict(self.matcher.matches(word))?;
        let writer = &mut self.out.writer;
        if escaped {
            writer.write_all(visible(word).as_bytes())?
        } else {
            writer.write_all(word)?
        }
        writer.write_all(b"\n")?;
        self.tracer.as_ref().map_or(Ok(()), |tracer| tracer.write(word, writer))
    }

    /// Starts a line. The word is to follow.
    pub(super) fn verdict(&mut self, accepted: bool) -> io::Result<()> {
        if !accepted {
            self.answer = Answer::No;
        }
        let (text, colour) = if accepted { (b"accept\t", Colour::Green) } else { (b"reject\t", Colour::Red) };
        if self.out.colour {
            return write!(self.out.writer, "{}\t", paint(String::from_utf8_lossy(text).trim_end(), colour, true));
        }
        self.out.writer.write_all(text)
    }
}
