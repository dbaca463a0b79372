//! Minimising a search's DFA, and numbering its states so that one compare tells each kind.

use super::Context;
use super::ordered_subsets::{GIVES_UP, IDLE, MATCHED, MATCHES_AT_END, Subsets};
use crate::automata::{DEAD, Nfa, StateId, minimise};
use crate::search::dfa::{DONE, GAVE_UP, LOOK_BEHIND, SearchDfa};
use crate::tables::self_loop_entries;

pub(super) fn build(subsets: &Subsets, nfa: &Nfa, context: &Context) -> SearchDfa<Vec<u8>> {
    let width = nfa.classes.len();
    let mut starts = subsets.starts.clone();
    let (table, colours) = minimise(&subsets.table, &subsets.colours, &mut starts);

    let mut number = vec![DEAD; colours.len()];
    let mut ordinary = Vec::new();
    for (state, &colour) in colours.iter().enumerate().skip(1) {
        match colour {
            GIVES_UP => number[state] = GAVE_UP as StateId,
            MATCHED if table[state * width..][..width].iter().all(|&to| to == DEAD) => number[state] = DONE as StateId,
            _ => ordinary.push(state),
        }
    }
    let (is_busy, has_matched) =
        (|state: usize| colours[state] & IDLE == 0, |state: usize| colours[state] & MATCHED != 0);
    ordinary.sort_by_key(|&state| (is_busy(state), has_matched(state)));
    let first = LOOK_BEHIND + 1;
    (first as StateId..).zip(&ordinary).for_each(|(new, &old)| number[old] = new);

    let start = number[starts[width] as usize];
    let looks_behind = starts.iter().any(|&other| other != starts[width]);
    let column = |behind: StateId, cell: &dyn Fn(usize) -> StateId| -> Vec<StateId> {
        [DEAD; LOOK_BEHIND].into_iter().chain([behind]).chain(ordinary.iter().map(|&state| cell(state))).collect()
    };
    let mut layout = context.layout(nfa, |class| {
        column(number[starts[class] as usize], &|state| number[table[state * width + class] as usize])
    });
    // With a scan, an idle search goes back to it.
    let first_busy = first + ordinary.partition_point(|&state| !is_busy(state));
    let self_loops = if context.tuning.scans && !nfa.source.is_backwards {
        self_loop_entries(&layout, first_busy, false)
    } else {
        Vec::new()
    };

    let end_column = layout.columns.len();
    layout
        .columns
        .push(column(start, &|state| if colours[state] & MATCHES_AT_END == 0 { DEAD } else { DONE as StateId }).into());
    let table = layout.table(start, first + ordinary.partition_point(|&state| !has_matched(state)), layout.states);
    SearchDfa { table, end_column, looks_behind, first_busy, self_loops }
}
