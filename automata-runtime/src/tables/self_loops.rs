//! Finding the states that are worth skipping through.

use std::cmp::Reverse;

use super::layout::Layout;
use super::{byte_ranges, lane_ranges};
use crate::kernels::self_loop::{ENTRY_BYTES, RANGES};
use crate::sorting::sort_by_key;

/// A state's entry is found by looking through them all.
const MOST_LOOPS: usize = 4;
/// A loop on fewer bytes than the digits rarely lasts.
const FEWEST_BYTES: usize = 10;
/// Where several states loop, as in an e-mail address, the words are made of short fields. Only a loop on most of
/// ASCII is then likely to be long.
const MOST_OF_ASCII: usize = 80;

/// The entries of the states from `first` on that loop on the most bytes. Unless a word `is_whole` input, a narrow loop
/// is only a word in a text.
pub(crate) fn entries(layout: &Layout, first: usize, is_whole: bool) -> Vec<u8> {
    let mut bytes_in = vec![0; layout.narrow_columns().len()];
    layout.byte_columns.iter().for_each(|&column| bytes_in[usize::from(column)] += 1);
    let looping_bytes = |state: usize| -> usize {
        let columns = layout.narrow_columns().iter().zip(&bytes_in);
        columns.filter(|(column, _)| column[state] as usize == state).map(|(_, bytes)| bytes).sum()
    };
    let mut loops: Vec<_> =
        (first..layout.states).map(|state| (looping_bytes(state), state)).filter(|l| l.0 >= FEWEST_BYTES).collect();
    if loops.len() > 1 || !is_whole {
        loops.retain(|&(bytes, _)| bytes >= MOST_OF_ASCII);
    }
    sort_by_key(&mut loops, |&(bytes, state)| (Reverse(bytes), state));
    loops.iter().take(MOST_LOOPS).flat_map(|&(_, state)| entry(layout, state)).collect()
}

fn entry(layout: &Layout, state: usize) -> Vec<u8> {
    // A skip may stop early, so the largest ranges will do.
    let mut ranges = byte_ranges(|byte| layout.column(byte)[state] as usize == state);
    sort_by_key(&mut ranges, |&(low, high)| Reverse(high - low));
    let loops_beyond_ascii =
        layout.covers_unicode && layout.wide_columns().iter().all(|column| column[state] as usize == state);

    let mut entry = (state as u32).to_le_bytes().to_vec();
    entry.extend([loops_beyond_ascii.into(), ranges.len().min(RANGES) as u8]);
    entry.resize(ENTRY_BYTES - 32 * RANGES, 0);
    entry.extend(lane_ranges([&ranges; 16], RANGES));
    entry
}
