//! Text beyond ASCII, without a branch on each character's length.
//!
//! In Russian, say, one- and two-byte characters alternate unpredictably. So vectors check a window's structure, find
//! where its characters start, and line up each one's path through the trie to the same three levels.

use super::cells::read;
use super::classifier::Input;
use super::ranges::above;
use super::table::{Table, after};
use super::{DEAD, State, utf8};
use crate::vector::{Baseline, Simd, Vector};

/// A window's characters are those that start in this many bytes, so that all their bytes are among its first 64.
const STRIDE: u32 = 61;
const WINDOW: usize = 64 + 2;

/// For each byte of a window, if a character starts there, the three bytes that lead to its class.
///
/// The trie's root has itself as child 0, and leaf 0 is all class 0. So a two-byte character is a path that starts with
/// 0, and ASCII is the path 0, 0 to class 0, which adds nothing to the column of its byte.
type Paths = [[u8; 64]; 3];

/// Reads all of `input`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn run<const W: usize>(table: &Table<&[u8]>, mut state: State, mut input: &[u8]) -> State {
    let Input::Unicode { trie, .. } = table.classifier.input else { return state };
    let mut paths = [[0; 64]; 3];
    while state != DEAD && !input.is_empty() {
        let window = input.first_chunk().filter(|_| Baseline::IS_FAST && trie.leaves.width == 1);
        let Some((window, Survey { starts, has_three })) =
            window.and_then(|window| Some((window, survey(Baseline, window, &mut paths)?)))
        else {
            let part = utf8::whole_characters(input, WINDOW);
            (state, input) = (table.walk::<W>(state, part), after(input, part.len()));
            continue;
        };
        let child = |node: usize, level: usize, at: usize| node * 64 + usize::from(paths[level][at]);
        let step = |state, node, at| {
            let class = read::<1>(trie.leaves.bytes, child(read::<2>(trie.nodes, child(node, 1, at)), 2, at));
            table.next::<W>(state, table.column(window[at]) + class)
        };
        state = if has_three {
            fold_starts(starts, state, |state, at| step(state, read::<2>(trie.nodes, child(0, 0, at)), at))
        } else {
            fold_starts(starts, state, |state, at| step(state, 0, at))
        };
        input = after(input, (STRIDE + (starts >> STRIDE).trailing_zeros()) as usize);
    }
    state
}

#[inline(always)]
fn fold_starts(starts: u64, mut state: State, step: impl Fn(State, usize) -> State) -> State {
    let mut left = starts & ((1 << STRIDE) - 1);
    while left != 0 {
        state = step(state, left.trailing_zeros() as usize);
        left &= left - 1;
    }
    state
}

struct Survey {
    /// A bit for each byte that starts a character.
    starts: u64,
    /// Whether any has three bytes. If none has, every path starts with 0.
    has_three: bool,
}

/// Fills in `paths`. Gives `None` for a window with a
/// four-byte character, or with continuation bytes out of place. The trie rejects all other invalid input.
#[inline(always)]
fn survey<const N: usize>(simd: impl Simd<N>, window: &[u8; WINDOW], paths: &mut Paths) -> Option<Survey> {
    let (mut continuations, mut two_or_more, mut three_or_more, mut four) = (0, 0, 0, 0);
    for at in (0..64).step_by(N) {
        let first = simd.load(window[at..].first_chunk()?);
        let (second, third) = (simd.load(window[at + 1..].first_chunk()?), simd.load(window[at + 2..].first_chunk()?));
        let (is_lead, is_three) = (above(simd, first, 0xBF), above(simd, first, 0xDF));
        continuations |= u64::from(simd.splat(0xC0).greater(first).top_bits()) << at;
        two_or_more |= u64::from(is_lead.top_bits()) << at;
        three_or_more |= u64::from(is_three.top_bits()) << at;
        four |= above(simd, first, 0xEF).top_bits();

        let middle = is_lead & (first ^ (is_three & (first ^ second)));
        let levels = [is_three & first, middle, second ^ (is_three & (second ^ third))];
        for (path, level) in paths.iter_mut().zip(levels) {
            *path[at..].first_chunk_mut()? = simd.store(level & simd.splat(63));
        }
    }
    (four == 0 && continuations == (two_or_more << 1 | three_or_more << 2))
        .then_some(Survey { starts: !continuations, has_three: three_or_more != 0 })
}
