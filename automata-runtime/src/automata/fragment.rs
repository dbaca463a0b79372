//! Ready-made pieces of λ-NFA, for the parts of an expression that have no construction rule of their own.

use std::collections::BTreeMap;

use regex_syntax::utf8::{Utf8Sequence, Utf8Sequences};

use super::lambda_nfa::{Builder, Label};
use super::{Dfa, StateId};
use crate::symbols::{Symbol, SymbolSet};

/// A piece in normal form: no move enters `ENTRY` or leaves `EXIT`.
#[derive(Debug)]
pub(super) struct Fragment {
    /// How many states there are besides `ENTRY` and `EXIT`, numbered from 2.
    pub(super) inner_states: usize,
    pub(super) moves: Vec<(StateId, Label, StateId)>,
}

const ENTRY: StateId = 0;
const EXIT: StateId = 1;

impl Fragment {
    pub(super) fn single(label: Label) -> Self {
        Self { inner_states: 0, moves: vec![(ENTRY, label, EXIT)] }
    }

    /// A DFA without its dead state, joined to the entry and the exit by λ-moves.
    pub(super) fn from_dfa(dfa: &Dfa, builder: &mut Builder) -> Self {
        let labels: Vec<Label> = dfa.classes.sets().iter().map(|set| builder.letter(set)).collect();
        let mut moves: Vec<_> = dfa.live_start().map(|start| (ENTRY, Label::Lambda, start + 1)).into_iter().collect();
        moves.extend(dfa.live_moves().map(|(from, class, to)| (from + 1, labels[class as usize], to + 1)));
        moves.extend(dfa.finals().map(|state| (state + 1, Label::Lambda, EXIT)));
        Self { inner_states: dfa.rows() - 1, moves }
    }

    /// The minimal automaton over bytes for the UTF-8 forms of the characters in `set`.
    pub(super) fn utf8(set: &SymbolSet, builder: &mut Builder) -> Self {
        let ranges = set.ranges().iter().filter_map(|&(low, high)| char::from_u32(low).zip(char::from_u32(high)));
        let sequences: Vec<Utf8Sequence> = ranges.flat_map(|(low, high)| Utf8Sequences::new(low, high)).collect();
        let mut inner = BTreeMap::new();
        let entry = branches(&sequences, 0, &mut inner);
        let mut moves = Vec::new();
        for (branches, &from) in inner.iter().chain([(&entry, &ENTRY)]) {
            moves.extend(branches.iter().map(|(to, bytes)| (from, builder.letter(bytes), *to)));
        }
        Self { inner_states: inner.len(), moves }
    }
}

/// A state's moves: each target, and the bytes that lead to it.
type Branches = Vec<(StateId, SymbolSet)>;

/// The moves of the state that has read `depth` bytes of each of `sequences`. States with equal moves are shared.
fn branches(sequences: &[Utf8Sequence], depth: usize, inner: &mut BTreeMap<Branches, StateId>) -> Branches {
    let mut bytes_to: BTreeMap<StateId, Vec<(Symbol, Symbol)>> = BTreeMap::new();
    for group in sequences.chunk_by(|a, b| a.as_slice()[depth] == b.as_slice()[depth]) {
        let to = if group[0].len() == depth + 1 {
            EXIT
        } else {
            let rest = branches(group, depth + 1, inner);
            let fresh = inner.len() as StateId + 2;
            *inner.entry(rest).or_insert(fresh)
        };
        let range = group[0].as_slice()[depth];
        bytes_to.entry(to).or_default().push((range.start.into(), range.end.into()));
    }
    bytes_to.into_iter().map(|(to, ranges)| (to, SymbolSet::from_ranges(ranges))).collect()
}
