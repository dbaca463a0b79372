//! Testing sixteen bytes at once against ranges.

use crate::vector::{Baseline, Simd, V16, Vector};

/// A range of bytes for each lane: what to add so that its first byte becomes −128, then what its last one becomes.
pub(crate) type LaneRanges = [[u8; 16]; 2];

/// The `LaneRanges` that `bytes` holds.
#[inline(always)]
pub(crate) fn parse(bytes: &[u8]) -> &[LaneRanges] {
    bytes.as_chunks().0.as_chunks().0
}

/// Marks the lanes whose byte is in none of `ranges`.
#[inline(always)]
pub(crate) fn outside(bytes: V16, ranges: &[LaneRanges]) -> V16 {
    ranges.iter().fold(Baseline.splat(0xFF), |outside, [bias, last]| {
        outside & bytes.wrapping_add(Baseline.load(bias)).greater(Baseline.load(last))
    })
}
