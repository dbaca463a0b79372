//! A state that loops on many symbols: skip to the first byte that leaves it, a vector at a time.

use super::ranges::{self, LaneRanges, above};
use super::table::{Table, after};
use super::{DEAD, State, utf8};
use crate::vector::{Baseline, Simd, Vector, with_widest};

pub(crate) const RANGES: usize = 4;

/// The size of a loop's entry: its state in four bytes, then 1 if it loops on every character beyond ASCII, then
/// how many of its ranges differ, then padding to 32 bytes, then its ranges.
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
    state: State,
    input: &'a [u8],
) -> (State, &'a [u8]) {
    with_widest!(simd => {
        let (mut state, mut input, mut credit) = (state, input, 4 * SKIP_COST);
        while credit > 0 && state != DEAD {
            if let Some(entry) = entry(loops, state) {
                let len = skip_with(simd, entry, input);
                input = after(input, len);
                credit = credit.saturating_add_unsigned(len).min(MOST_CREDIT) - SKIP_COST;
            }
            let Some((column, len)) = table.symbol(input) else { break };
            (state, input) = (table.next::<W>(state, column), after(input, len));
            credit -= STEP_COST;
        }
        (state, input)
    })
}

/// The length of a prefix of `input` on which `state` stays where it is; 0 unless it is one of `loops`.
#[inline]
pub(crate) fn skip(loops: &[u8], state: State, input: &[u8]) -> usize {
    entry(loops, state).map_or(0, |entry| with_widest!(simd => skip_with(simd, entry, input)))
}

#[inline(always)]
fn entry(loops: &[u8], state: State) -> Option<&[u8; ENTRY_BYTES]> {
    let is_for_state = |entry: &&[u8; ENTRY_BYTES]| entry.starts_with(&(state as u32).to_le_bytes());
    loops.as_chunks().0.iter().find(is_for_state).filter(|_| Baseline::IS_FAST)
}

#[inline(always)]
fn skip_with<const N: usize>(simd: impl Simd<N>, entry: &[u8; ENTRY_BYTES], input: &[u8]) -> usize {
    let Some(ranges @ [a, b, ..]) = ranges::parse(&entry[32..]).first_chunk::<RANGES>() else { return 0 };
    let len = if entry[5] <= 2 { skip_bytes(simd, &[*a, *b], input) } else { skip_bytes(simd, ranges, input) };
    match after(input, len) {
        rest @ [0x80..=0xFF, ..] if entry[4] == 1 => len + skip_text(simd, ranges, rest),
        _ => len,
    }
}

#[inline(always)]
fn skip_bytes<const N: usize, const R: usize>(simd: impl Simd<N>, ranges: &[LaneRanges; R], input: &[u8]) -> usize {
    let mut len = 0;
    for block in input.as_chunks::<64>().0 {
        let mut exits = 0;
        for (index, bytes) in block.as_chunks().0.iter().enumerate() {
            exits |= u64::from(ranges::outside(simd, simd.load(bytes), ranges).top_bits()) << (index * N);
        }
        if exits != 0 {
            return len + exits.trailing_zeros() as usize;
        }
        len += 64;
    }
    len
}

/// Skips the bytes in `ranges` and all valid characters beyond ASCII.
#[inline(always)]
fn skip_text<const N: usize>(simd: impl Simd<N>, ranges: &[LaneRanges; RANGES], input: &[u8]) -> usize {
    // A vector is checked against the three bytes before it, and the first has none.
    let Some(head) = input.first_chunk::<N>() else { return 0 };
    let mut first = [0; 64];
    first[3..3 + N].copy_from_slice(head);

    let (mut len, mut window) = (0, &first[..]);
    while let (Some(bytes), Some(a), Some(b), Some(c)) = (
        after(window, 3).first_chunk(),
        after(window, 2).first_chunk(),
        after(window, 1).first_chunk(),
        window.first_chunk(),
    ) {
        let bytes = simd.load(bytes);
        let leaves = ranges::outside(simd, bytes, ranges) & bytes.greater(simd.splat(0xFF));
        let exits = (leaves | malformed(simd, bytes, [simd.load(a), simd.load(b), simd.load(c)])).top_bits();
        if exits != 0 {
            len += exits.trailing_zeros() as usize;
            break;
        }
        len += N;
        window = after(input, len - 3);
    }
    len - utf8::unfinished_len(input.get(..len).unwrap_or_default())
}

/// Marks the `bytes` that cannot follow, in UTF-8, the input one, two and three bytes `earlier`.
#[inline(always)]
fn malformed<const N: usize, S: Simd<N>>(simd: S, bytes: S::Vector, earlier: [S::Vector; 3]) -> S::Vector {
    let must_continue = above(simd, earlier[0], 0xBF) | above(simd, earlier[1], 0xDF) | above(simd, earlier[2], 0xEF);
    let continues = simd.splat(0xC0).greater(bytes);
    let never_valid = (bytes & simd.splat(0xFE)).equals(simd.splat(0xC0)) | above(simd, bytes, 0xF4);
    // Four leads allow only part of the continuation bytes: E0 and F0 the upper part, ED and F4 the lower.
    let forbidden_of_three = simd.splat(0xE0) | (above(simd, bytes, 0x9F) & simd.splat(0x0D));
    let forbidden_of_four = simd.splat(0xF0) | (above(simd, bytes, 0x8F) & simd.splat(0x04));
    let out_of_range = earlier[0].equals(forbidden_of_three) | earlier[0].equals(forbidden_of_four);
    (must_continue ^ continues) | never_valid | out_of_range
}
