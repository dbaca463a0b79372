//! Up to 16 live states: a step is one byte shuffle, and takes all 16 states along at once.
//!
//! Each byte has a 16-byte row, whose lane s − 1 holds the lane of the state that s moves to. Since a vector tracks
//! every possible start, parts of the input can be read side by side and their results chained afterwards.

use core::array;

use super::table::after;
use super::{DEAD, State};
use crate::vector::{Lookup, Shuffler, Simd};

pub(crate) const LIVE_STATES: usize = 16;
/// A move to the dead state. A shuffle turns it into lane 0, so every step's result is kept in an OR.
pub(crate) const DEAD_LANE: u8 = 0x80;

const PARTS: usize = 4;
const UNROLL: usize = 4;

/// Reads all but the last few bytes of `input`, which it returns. Reads none on a CPU without shuffles.
#[inline]
pub(crate) fn run<'a>(rows: &[u8], state: State, input: &'a [u8]) -> (State, &'a [u8]) {
    let (Some(simd), Some(rows)) = (Shuffler::detect(), rows.as_chunks::<16>().0.first_chunk::<256>()) else {
        return (state, input);
    };
    let blocks = input.len() / (PARTS * UNROLL);
    let all = input.as_chunks::<UNROLL>().0;
    let parts: [&[[u8; UNROLL]]; PARTS] = array::from_fn(|part| &all[part * blocks..][..blocks]);
    let state = simd.enter(
        #[inline(always)]
        || {
            let mut lanes = [simd.load(&array::from_fn(|lane| lane as u8)); PARTS];
            let mut seen = lanes;
            for (((a, b), c), d) in parts[0].iter().zip(parts[1]).zip(parts[2]).zip(parts[3]) {
                for (part, block) in [a, b, c, d].into_iter().enumerate() {
                    for &byte in block {
                        lanes[part] = simd.lookup(&rows[usize::from(byte)], lanes[part]);
                        seen[part] = seen[part] | lanes[part];
                    }
                }
            }
            (0..PARTS).fold(state, |state, part| {
                let lane = state.wrapping_sub(1) % LIVE_STATES;
                let died = state == DEAD || simd.store(seen[part])[lane] & DEAD_LANE != 0;
                if died { DEAD } else { State::from(simd.store(lanes[part])[lane]) + 1 }
            })
        },
    );
    (state, after(input, blocks * PARTS * UNROLL))
}
