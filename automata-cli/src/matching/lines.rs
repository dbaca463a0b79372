//! Splits standard input into lines.

use std::io::Write;

use memchr::memchr_iter;

use super::input::{Input, without_cr};
use super::judge::Judge;
use super::long_line;
use crate::failure::Failure;

/// Judges each line. It ends at LF, at CRLF or with the input.
pub(super) fn judge_all(judge: &mut Judge) -> Result<(), Failure> {
    let mut input = Input::standard();
    let escaped = judge.out.is_terminal;
    let mut searched = 0;
    loop {
        let (pending, mut start) = (input.pending(), 0);
        for end in memchr_iter(b'\n', &pending[searched..]).map(|at| searched + at) {
            judge.word(without_cr(&pending[start..end]), escaped)?;
            start = end + 1;
        }
        input.consume(start);
        if input.is_full() {
            long_line::judge(&mut input, judge)?;
            searched = 0;
            continue;
        }
        searched = input.pending().len();
        // The next read may wait, and whoever types the lines may be waiting for these verdicts.
        judge.out.writer.flush()?;
        if !input.refill()? {
            break;
        }
    }
    if !input.pending().is_empty() {
        judge.word(input.pending(), escaped)?;
    }
    Ok(())
}
