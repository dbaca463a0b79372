//! Many states, few classes: a table with a column for each pair of classes halves the loads that wait on each other.

use super::State;
use super::cells::read_in;
use super::table::Table;

/// Reads all of `input` but an odd last byte, which it returns. The column of `pairs` for the classes a and b is
/// `a * classes + b`.
#[inline]
pub(crate) fn run<'a, const W: usize>(
    table: &Table<&[u8]>,
    pairs: &[u8],
    classes: usize,
    state: State,
    input: &'a [u8],
) -> (State, &'a [u8]) {
    let (blocks, tail) = input.as_chunks::<2>();
    let step = |state, &[a, b]: &[u8; 2]| {
        let column = table.column(a).wrapping_mul(classes).wrapping_add(table.column(b));
        read_in::<W>(pairs, table.states, column, state)
    };
    (blocks.iter().fold(state, step), tail)
}
