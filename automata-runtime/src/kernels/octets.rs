//! Two classes of symbols: a vector compare turns each byte into a bit, and one step reads eight of them.

use super::ranges::{self, LaneRanges};
use super::shift::{Offset, Rows};
use super::table::after;
use super::{DEAD, State, cells, shift};
use crate::vector::{Baseline, Simd, Vector};

/// The most ranges that a class may have.
pub(crate) const RANGES: usize = 2;

/// Reads all but the last few bytes of `input`, which it returns.
///
/// `classes` has as many ranges for the class of bit 1 as, after them, for that of bit 0. `steps` is indexed by eight
/// symbols, the first in the lowest bit: shift rows where the `states` fit in them, and otherwise columns of bytes.
#[inline(always)]
pub(crate) fn run<'a>(classes: &[u8], steps: &[u8], states: usize, state: State, input: &'a [u8]) -> (State, &'a [u8]) {
    let blocks = input.as_chunks().0;
    let state = match *ranges::parse(classes) {
        [a, b] if Baseline::IS_FAST => run_with([[a], [b]], steps, states, state, blocks),
        [a, b, c, d] if Baseline::IS_FAST => run_with([[a, b], [c, d]], steps, states, state, blocks),
        _ => return (state, input),
    };
    (state, after(input, blocks.len() * 64))
}

#[inline(always)]
fn run_with<const R: usize>(
    classes: [[LaneRanges; R]; 2],
    steps: &[u8],
    states: usize,
    state: State,
    blocks: &[[u8; 64]],
) -> State {
    match Rows::new(steps) {
        Some(rows) if states <= shift::STATES => {
            fold(classes, blocks, Offset::of(state), |offset, octet| rows.step(offset, octet))
                .map_or(DEAD, Offset::state)
        }
        _ => {
            let step = |state, octet| cells::read::<1>(steps, usize::from(octet).wrapping_mul(states), state);
            fold(classes, blocks, state, step).unwrap_or(DEAD)
        }
    }
}

/// Returns `None` if some byte is in neither class.
#[inline(always)]
fn fold<const R: usize, S>(
    [ones, zeros]: [[LaneRanges; R]; 2],
    blocks: &[[u8; 64]],
    mut state: S,
    step: impl Fn(S, u8) -> S,
) -> Option<S> {
    let mut foreign = Baseline.splat(0);
    for block in blocks {
        for bytes in block.as_chunks().0 {
            let bytes = Baseline.load(bytes);
            let not_zero = ranges::outside(bytes, &zeros);
            foreign = foreign | (not_zero & ranges::outside(bytes, &ones));
            let [first, second, ..] = not_zero.top_bits().to_le_bytes();
            state = step(step(state, first), second);
        }
    }
    (foreign.top_bits() == 0).then_some(state)
}
