//! Standard output: buffered, and kept clear of the progress line.

use std::io::{self, BufWriter, IsTerminal, Write};

use crate::progress::Progress;
use crate::terminal;

const BUFFER_BYTES: usize = 64 << 10;

pub(crate) struct Output {
    pub(crate) is_terminal: bool,
    pub(crate) colour: bool,
    pub(crate) writer: BufWriter<Sink>,
}

/// What is under the buffer.
pub(crate) struct Sink {
    stdout: Box<dyn Write>,
    /// Whether what is written may reach the screen, directly or through a pipe.
    may_be_seen: bool,
    progress: Option<Progress>,
}

impl Output {
    pub(crate) fn new() -> Self {
        let stdout = io::stdout();
        let (is_terminal, colour) = (stdout.is_terminal(), terminal::wants_colour(&stdout));
        let sink = match terminal::as_regular_file(&stdout) {
            Some(file) => Sink { stdout: Box::new(file), may_be_seen: false, progress: None },
            None => Sink { stdout: Box::new(stdout), may_be_seen: true, progress: None },
        };
        Self { is_terminal, colour, writer: BufWriter::with_capacity(BUFFER_BYTES, sink) }
    }

    /// Names the `work` on a progress line, from a second from now until there is output to see.
    pub(crate) fn start_progress(&mut self, work: &'static str) {
        self.end_progress();
        self.writer.get_mut().progress = Progress::start(work);
    }

    pub(crate) fn end_progress(&mut self) {
        self.writer.get_mut().progress = None;
    }
}

impl Write for Sink {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.may_be_seen {
            self.progress = None;
        }
        self.stdout.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.stdout.flush()
    }
}
