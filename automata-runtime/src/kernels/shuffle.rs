//! Up to 16 live states: a step is one byte shuffle.
//!
//! The input is read backwards, with a vector that says where the bytes read so far take each state: state s has lane
//! s − 1. A byte's row holds the lanes that it moves the states to, so shuffling by it puts that byte in front. No
//! start state is needed until the end, so two halves can be read side by side.

use core::array;

use super::{DEAD, State};
use crate::vector::{Lookup, Shuffler, Simd};

#[cfg(feature = "build")]
pub(crate) const LIVE_STATES: usize = 16;
/// A move to the dead state. A shuffle gives 0 for this lane, which is that state's number.
#[cfg(feature = "build")]
pub(crate) const DEAD_LANE: u8 = 0x80;

const UNROLL: usize = 4;

/// Reads all but the last few bytes of `input`, which it returns. Reads none on a CPU without shuffles.
#[inline]
pub(crate) fn run<'a>(rows: &[u8], state: State, input: &'a [u8]) -> (State, &'a [u8]) {
    let (Some(simd), Some(rows)) = (Shuffler::detect(), rows.as_chunks::<16>().0.first_chunk::<256>()) else {
        return (state, input);
    };
    let (both, rest) = input.split_at(input.len() - input.len() % (2 * UNROLL));
    let (first, second) = both.split_at(both.len() / 2);
    let halves = simd.enter(
        #[inline(always)]
        || {
            let mut ends = [simd.load(&array::from_fn(|lane| lane as u8 + 1)); 2];
            for (a, b) in first.as_chunks::<UNROLL>().0.iter().zip(second.as_chunks::<UNROLL>().0).rev() {
                for at in (0..UNROLL).rev() {
                    ends[0] = simd.lookup(ends[0], simd.load(&rows[usize::from(a[at])]));
                    ends[1] = simd.lookup(ends[1], simd.load(&rows[usize::from(b[at])]));
                }
            }
            [simd.store(ends[0]), simd.store(ends[1])]
        },
    );
    let through = |state: State, ends: &[u8; 16]| ends.get(state.wrapping_sub(1)).map_or(DEAD, |&end| end.into());
    (halves.iter().fold(state, through), rest)
}
