//! A state that loops on many symbols: skip to the first byte that leaves it, sixteen at a time.

use super::ranges::{self, LaneRanges};
use super::table::{Table, after};
use super::{DEAD, State, utf8};
use crate::vector::{Baseline, Simd, V16, Vector};

pub(crate) const RANGES: usize = 4;

/// The size of a loop's entry: its state in four bytes, then 1 if it loops on every character beyond ASCII, then
/// padding to 32 bytes, then its ranges.
pub(crate) const ENTRY_BYTES: usize = 32 * (1 + RANGES);

/// What starting a skip and stepping a symbol cost, as bytes that another kernel could have read meanwhile.
const SKIP_COST: isize = 24;
const STEP_COST: isize = 3;
const MOST_CREDIT: isize = 1024;

/// Skips and steps through `input` for as long as the skips are long enough to pay. Returns the rest.
#[inline]
pub(crate) fn run<'a, const W: usize>(
    table: &Table<&[u8]>,
    loops: &[u8],
    mut state: State,
    mut input: &'a [u8],
) -> (State, &'a [u8]) {
    let mut credit = 4 * SKIP_COST;
    while credit > 0 && state != DEAD {
        if let Some(len) = skip(loops, state, input) {
            input = after(input, len);
            credit = credit.saturating_add_unsigned(len).min(MOST_CREDIT) - SKIP_COST;
        }
        let Some((column, len)) = table.symbol(input) else { break };
        (state, input) = (table.next::<W>(state, column), after(input, len));
        credit -= STEP_COST;
    }
    (state, input)
}

/// If `state` is one of `loops`, the length of a prefix of `input` on which it stays there.
#[inline(always)]
pub(crate) fn skip(loops: &[u8], state: State, input: &[u8]) -> Option<usize> {
    let is_for_state = |entry: &&[u8; ENTRY_BYTES]| entry.starts_with(&(state as u32).to_le_bytes());
    let entry = loops.as_chunks().0.iter().find(is_for_state).filter(|_| Baseline::IS_FAST)?;
    let ranges = ranges::parse(&entry[32..]).first_chunk()?;
    let len = skip_bytes(ranges, input);
    let rest = after(input, len);
    Some(len + if entry[4] == 1 && matches!(rest, [0x80..=0xFF, ..]) { skip_text(ranges, rest) } else { 0 })
}

#[inline(always)]
fn skip_bytes(ranges: &[LaneRanges; RANGES], input: &[u8]) -> usize {
    let mut len = 0;
    for block in input.as_chunks::<32>().0 {
        let halves = block.as_chunks().0;
        let exits = |half: usize| ranges::outside(Baseline.load(&halves[half]), ranges).top_bits();
        let exits = exits(0) | exits(1) << 16;
        if exits != 0 {
            return len + exits.trailing_zeros() as usize;
        }
        len += 32;
    }
    len
}

/// Skips the bytes in `ranges` and all valid characters beyond ASCII.
#[inline]
fn skip_text(ranges: &[LaneRanges; RANGES], input: &[u8]) -> usize {
    // A block is checked against the three bytes before it, and the first block has none.
    let mut first = [0; 19];
    let Some(head) = input.first_chunk::<16>() else { return 0 };
    first[3..].copy_from_slice(head);

    let (mut len, mut window) = (0, Some(&first));
    while let Some(bytes) = window {
        let back = |distance: usize| Baseline.load(bytes[3 - distance..].first_chunk().unwrap_or(&[0; 16]));
        let leaves = ranges::outside(back(0), ranges) & back(0).greater(Baseline.splat(0xFF));
        let exits = (leaves | malformed(back)).top_bits();
        if exits != 0 {
            len += exits.trailing_zeros() as usize;
            break;
        }
        len += 16;
        window = after(input, len - 3).first_chunk();
    }
    len - utf8::unfinished_len(input.get(..len).unwrap_or_default())
}

/// Marks the bytes that cannot follow, in UTF-8, the three before them. `back(n)` is the input n bytes earlier.
#[inline(always)]
fn malformed(back: impl Fn(usize) -> V16) -> V16 {
    let splat = |byte| Baseline.splat(byte);
    let above = |bytes: V16, bound: u8| (bytes ^ splat(0x80)).greater(splat(bound ^ 0x80));
    let (byte, previous) = (back(0), back(1));
    let must_continue = above(previous, 0xBF) | above(back(2), 0xDF) | above(back(3), 0xEF);
    let continues = splat(0xC0).greater(byte);
    let never_valid = (byte & splat(0xFE)).equals(splat(0xC0)) | above(byte, 0xF4);
    // Four leads allow only part of the continuation bytes: E0 and F0 the upper part, ED and F4 the lower.
    let forbidden_lead = |bound, upper: u8, lower: u8| splat(upper) ^ (above(byte, bound) & splat(upper ^ lower));
    let out_of_range =
        previous.equals(forbidden_lead(0x9F, 0xE0, 0xED)) | previous.equals(forbidden_lead(0x8F, 0xF0, 0xF4));
    (must_continue ^ continues) | never_valid | out_of_range
}
