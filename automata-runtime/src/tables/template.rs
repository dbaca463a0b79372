//! Recognising a language whose words have one length, and writing it as a template.

use std::collections::BTreeSet;

use super::layout::Layout;
use super::{ByteRange, byte_ranges, lane_ranges};
use crate::automata::{DEAD, StateId};
use crate::kernels::table::Table;
use crate::kernels::template::{self, Template};

const SHORTEST: usize = 4;
const LONGEST: usize = 128;
/// Past about one vector compare for each byte, the table walk is as fast.
const COMPARES_PER_BYTE: usize = 1;
const MOST_ALTERNATIVES: usize = 16;

pub(super) fn build(layout: &Layout, table: &Table<Vec<u8>>) -> Option<Template<Vec<u8>>> {
    let len = word_length(layout, table).filter(|&len| len >= SHORTEST)?;

    // Every path through the DFA by single bytes, as its last state and the set at each position.
    let mut paths: Vec<(StateId, Vec<Vec<ByteRange>>)> = vec![(table.start as StateId, Vec::new())];
    for _ in 0..len {
        let mut longer = Vec::new();
        for (state, sets) in &paths {
            let targets: BTreeSet<StateId> =
                layout.narrow_columns().iter().map(|column| column[*state as usize]).collect();
            for to in targets.into_iter().filter(|&to| to != DEAD) {
                let set = byte_ranges(|byte| layout.column(byte)[*state as usize] == to);
                longer.push((to, [sets.as_slice(), &[set]].concat()));
            }
        }
        paths = Some(longer).filter(|paths| paths.len() <= MOST_ALTERNATIVES)?;
    }

    let depth = paths.iter().flat_map(|(_, sets)| sets).map(Vec::len).max()?;
    let vectors = len.div_ceil(16);
    if paths.len() * vectors * depth > len * COMPARES_PER_BYTE {
        return None;
    }
    let positions: Vec<u8> = (0..len as u8).collect();
    let mut ranges = Vec::new();
    for (_, sets) in &paths {
        for index in 0..vectors {
            ranges.extend(lane_ranges(template::lanes(&positions, index).map(|at| &sets[usize::from(at)][..]), depth));
        }
    }
    Some(Template { len, depth, ranges })
}

/// The number of symbols in every word, if that is one small number.
fn word_length(layout: &Layout, table: &Table<Vec<u8>>) -> Option<usize> {
    let mut layer = BTreeSet::from([table.start]);
    for len in 0..=LONGEST {
        let next: BTreeSet<usize> = layer
            .iter()
            .flat_map(|&state| layout.columns.iter().map(move |column| column[state] as usize))
            .filter(|&state| state != DEAD as usize)
            .collect();
        if layer.iter().any(|&state| state >= table.first_accepting) {
            return next.is_empty().then_some(len);
        }
        layer = Some(next).filter(|next| next.len() <= MOST_ALTERNATIVES)?;
    }
    None
}
