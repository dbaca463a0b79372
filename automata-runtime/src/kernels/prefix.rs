//! The longest accepted prefix, as a lexer asks for it.
//!
//! A token nearly always ends where the DFA would die. So the first pass looks only for that place, and its answer
//! waits on no table look-up. A second pass backs up in the rare other case.

use super::program::Program;
use super::shift::{Offset, Rows};
use super::table::{Table, after};
use super::{DEAD, State, self_loop};

/// Most tokens are short, so a loop to skip is looked for only after this many bytes.
const PAUSE: usize = 32;

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn longest<const W: usize>(program: &Program<&[u8]>, input: &[u8]) -> Option<usize> {
    let (state, len) = last_live::<W>(program, input);
    if program.table.accepts(state) { Some(len) } else { last_accepting::<W>(&program.table, input.get(..len)?) }
}

/// The state after the longest prefix that is not dead, and its length.
#[cfg_attr(not(debug_assertions), inline(always))]
fn last_live<const W: usize>(program: &Program<&[u8]>, input: &[u8]) -> (State, usize) {
    let table = &program.table;
    let (mut state, mut at) = (table.start, 0);
    while at < input.len() {
        let pause = input.len().min(at + PAUSE);
        if let Some(rows) = Rows::new(program.shift_rows).filter(|_| !table.decodes()) {
            let mut offset = Offset::of(state);
            while at < pause {
                let next = rows.step(offset, input[at]);
                if !next.at_least(DEAD + 1) {
                    return (offset.state(), at);
                }
                (offset, at) = (next, at + 1);
            }
            state = offset.state();
        }
        while at < pause
            && let Some((column, len)) = table.classifier.symbol_at(input, at)
        {
            match table.next::<W>(state, column) {
                DEAD => return (state, at),
                next => (state, at) = (next, at + len),
            }
        }
        if !program.self_loops.is_empty() {
            at += self_loop::skip(program.self_loops, state, after(input, at));
        }
    }
    (state, at)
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
