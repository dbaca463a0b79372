//! The longest accepted prefix, as a lexer asks for it.
//!
//! A token nearly always ends where the DFA would die. So the first pass looks only for that place, and its answer
//! waits on no table look-up. A second pass backs up in the rare other case.
//!
//! With shift rows, steps are so quick that reading on past a short token's end costs less than a branch on it.

use core::hint::select_unpredictable;

use super::program::Program;
use super::shift::{Offset, Rows};
use super::table::{Table, after};
use super::{DEAD, State, self_loop};

/// So many bytes are read without a branch.
const BLOCK: usize = 8;
/// Most tokens are short, so a loop to skip is looked for only after this many bytes.
const PAUSE: usize = 32;

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn longest<const W: usize>(program: &Program<&[u8]>, input: &[u8]) -> Option<usize> {
    let table = &program.table;
    let (mut state, mut at) = (table.start, 0);
    if let Some(rows) = Rows::new(program.shift_rows) {
        let (mut offset, mut longest) = (Offset::of(state), 0);
        while let Some(block) = after(input, at).first_chunk::<BLOCK>()
            && (!table.decodes() || block.is_ascii())
        {
            // A bit for each accepted prefix, the longest lowest.
            let mut ends = 0u32;
            for &byte in block {
                offset = rows.step(offset, byte);
                ends = 2 * ends + u32::from(offset.at_least(table.first_accepting));
            }
            at += BLOCK;
            longest = select_unpredictable(ends != 0, at.wrapping_sub(ends.trailing_zeros() as usize), longest);
            if !offset.at_least(DEAD + 1) {
                return (longest > 0 || table.accepts(table.start)).then_some(longest);
            }
            if at == PAUSE && !program.self_loops.is_empty() {
                break;
            }
        }
        state = offset.state();
    }
    let (state, len) = last_live::<W>(program, state, input, at);
    if table.accepts(state) { Some(len) } else { last_accepting::<W>(table, input.get(..len)?) }
}

/// The state after the longest prefix that is not dead, and its length, given the `state` after `at` bytes.
#[cfg_attr(not(debug_assertions), inline(always))]
fn last_live<const W: usize>(
    program: &Program<&[u8]>,
    mut state: State,
    input: &[u8],
    mut at: usize,
) -> (State, usize) {
    let table = &program.table;
    let mut pause = PAUSE;
    loop {
        while at < pause {
            let Some((column, len)) = table.classifier.symbol_at(input, at) else { return (state, at) };
            match table.next::<W>(state, column) {
                DEAD => return (state, at),
                next => (state, at) = (next, at + len),
            }
        }
        at += self_loop::skip::<W>(table, program.self_loops, state, after(input, at));
        pause = at + PAUSE;
    }
}

#[cold]
#[inline(never)]
fn last_accepting<const W: usize>(table: &Table<&[u8]>, input: &[u8]) -> Option<usize> {
    let (mut state, mut at) = (table.start, 0);
    let mut longest = table.accepts(state).then_some(0);
    while let Some((column, len)) = table.classifier.symbol_at(input, at) {
        (state, at) = (table.next::<W>(state, column), at + len);
        longest = if table.accepts(state) { Some(at) } else { longest };
    }
    longest
}
