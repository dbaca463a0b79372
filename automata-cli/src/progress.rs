//! A line on the terminal that says the command is still at work.

use std::io::{self, Write};
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use crate::terminal;

/// Counts the seconds on standard error, from the first. Dropping it wipes the line.
pub(crate) struct Progress {
    stop: Sender<()>,
    ticker: Option<JoinHandle<()>>,
}

impl Progress {
    /// Starts the clock, if standard error is a terminal.
    pub(crate) fn start(work: &'static str) -> Option<Self> {
        if !terminal::is_capable(&io::stderr()) {
            return None;
        }
        let (stop, stopped) = mpsc::channel();
        let tick = move || {
            let mut seconds = 0u64;
            while stopped.recv_timeout(Duration::from_secs(1)) == Err(RecvTimeoutError::Timeout) {
                seconds += 1;
                let _ = write!(io::stderr(), "\r{work}… {seconds} s");
            }
            if seconds > 0 {
                let _ = write!(io::stderr(), "\r\x1b[K");
            }
        };
        Some(Self { stop, ticker: Some(thread::Builder::new().spawn(tick).ok()?) })
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        let _ = self.stop.send(());
        if let Some(ticker) = self.ticker.take() {
            let _ = ticker.join();
        }
    }
}
