//! Testing a few bytes at fixed distances from each position.

use super::{REACH, Window, first_marked};
use crate::vector::{Lookup, Simd, Vector, with_lookup, with_widest};

/// An offset, a mask, and what the byte at that offset must be under the mask. A letter in either case is one probe.
type ByteProbe = [u8; 3];

/// An offset, a shift of 0 or 4, and for each value of that half of the byte a bit for each of eight buckets. The
/// alternatives of a pattern are shared among the buckets, and a position passes if one bucket is in every probe.
type NibbleProbe = [u8; 18];

#[inline(always)]
pub(super) fn find_bytes(probes: &[u8], haystack: &[u8]) -> usize {
    match probes.as_chunks().0 {
        &[a] => bytes([a], haystack),
        &[a, b] => bytes([a, b], haystack),
        &[a, b, c] => bytes([a, b, c], haystack),
        _ => 0,
    }
}

#[inline(always)]
pub(super) fn find_nibbles(probes: &[u8], haystack: &[u8]) -> usize {
    let probes: &[NibbleProbe] = probes.as_chunks().0;
    match probes.len() {
        ..4 => nibbles::<2>(probes, haystack),
        4..6 => nibbles::<4>(probes, haystack),
        6..8 => nibbles::<6>(probes, haystack),
        _ => nibbles::<8>(probes, haystack),
    }
}

#[inline]
fn bytes<const P: usize>(probes: [ByteProbe; P], haystack: &[u8]) -> usize {
    with_widest!(simd => first_marked(haystack, 64, #[inline(always)] |window| test_bytes(simd, &probes, window)))
}

#[inline]
fn nibbles<const P: usize>(probes: &[NibbleProbe], haystack: &[u8]) -> usize {
    let Some(probes) = probes.first_chunk::<P>() else { return 0 };
    with_lookup!(simd => first_marked(haystack, 64, #[inline(always)] |window| test_nibbles(simd, probes, window)))
        .unwrap_or(0)
}

#[inline(always)]
fn load<const N: usize, S: Simd<N>>(simd: S, window: &Window, part: usize, offset: u8) -> S::Vector {
    simd.load(window[part * N + usize::from(offset) % REACH..].first_chunk().unwrap_or(&[0; N]))
}

#[inline(always)]
fn test_bytes<const N: usize, const P: usize>(simd: impl Simd<N>, probes: &[ByteProbe; P], window: &Window) -> u64 {
    let mut marks = 0;
    for part in 0..64 / N {
        let mut passes = simd.splat(0xFF);
        for &[offset, mask, value] in probes {
            passes = passes & (load(simd, window, part, offset) & simd.splat(mask)).equals(simd.splat(value));
        }
        marks |= u64::from(passes.top_bits()) << (part * N);
    }
    marks
}

#[inline(always)]
fn test_nibbles<const N: usize, const P: usize>(
    simd: impl Lookup<N>,
    probes: &[NibbleProbe; P],
    window: &Window,
) -> u64 {
    let mut failures = 0;
    for part in 0..64 / N {
        let mut buckets = simd.splat(0xFF);
        for [offset, shift, table @ ..] in probes {
            let nibbles = load(simd, window, part, *offset).shift_right(*shift) & simd.splat(0x0F);
            buckets = buckets & simd.lookup(simd.repeat(table), nibbles);
        }
        failures |= u64::from(buckets.equals(simd.splat(0)).top_bits()) << (part * N);
    }
    !failures
}
