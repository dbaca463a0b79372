//! Tables → DFA: getting the automaton back from a matcher.

use super::trie;
use crate::automata::StateId;
use crate::kernels::classifier::Input;
use crate::kernels::table::Table;
use crate::symbols::{Alphabet, Classes, Symbol, SymbolSet, Unit};
use crate::{Dfa, Matcher, limits};

/// The minimal DFA that the matcher runs. Tables keep only the language, so Σ is every character, or every byte.
impl From<&Matcher> for Dfa {
    fn from(matcher: &Matcher) -> Self {
        recover(&matcher.program.table)
    }
}

impl From<Matcher> for Dfa {
    fn from(matcher: Matcher) -> Self {
        Self::from(&matcher)
    }
}

pub(super) fn recover(table: &Table<&[u8]>) -> Dfa {
    let (unit, last_byte) =
        if table.classifier.input == Input::Bytes { (Unit::Byte, 0xFF) } else { (Unit::Char, 0x7F) };
    let mut runs: Vec<(Symbol, usize)> = (0..=last_byte).map(|byte| (byte.into(), table.column(byte))).collect();
    let mut end = Symbol::from(last_byte) + 1;
    if let Input::Unicode { trie, first_column } = &table.classifier.input {
        runs.extend(trie::runs(trie).into_iter().map(|(first, class)| (first, first_column + class as usize)));
        end = Symbol::from(char::MAX) + 1;
    }

    let next = |column: usize, state| table.transition(state, column) as StateId;
    let mut ranges_of = std::collections::BTreeMap::<usize, Vec<(Symbol, Symbol)>>::new();
    for (index, &(first, column)) in runs.iter().enumerate() {
        ranges_of.entry(column).or_default().push((first, runs.get(index + 1).map_or(end, |run| run.0) - 1));
    }
    // ASCII and the rest have columns of their own in the table, even where they are equal.
    let mut symbols_of = std::collections::BTreeMap::<Vec<StateId>, Vec<(Symbol, Symbol)>>::new();
    for (column, ranges) in ranges_of {
        symbols_of.entry((0..table.states).map(|state| next(column, state)).collect()).or_default().extend(ranges);
    }
    symbols_of.remove(&vec![0; table.states]);
    let mut columns: Vec<_> =
        symbols_of.into_iter().map(|(column, ranges)| (SymbolSet::from_ranges(ranges), column)).collect();
    columns.sort();

    let dfa = Dfa {
        alphabet: Alphabet::new(unit, None),
        classes: Classes::new(columns.iter().map(|(set, _)| set.clone()).collect()),
        table: (0..table.states).flat_map(|state| columns.iter().map(move |(_, column)| column[state])).collect(),
        accepting: (0..table.states).map(|state| table.accepts(state)).collect(),
        start: table.start as StateId,
        names: None,
        limit: limits::STATES.max(table.states),
    };
    dfa.minimise()
}
