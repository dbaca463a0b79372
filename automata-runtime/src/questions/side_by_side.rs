//! Stepping two DFAs together, without building their product.

use crate::automata::{DEAD, StateId};
use crate::limits::Budget;
use crate::symbols::{ClassId, Classes, Symbol, SymbolSet};
use crate::{Dfa, Error};

/// A state of the left DFA and one of the right.
pub(super) type Pair = [StateId; 2];

pub(super) struct SideBySide<'a> {
    dfas: [&'a Dfa; 2],
    /// The least symbol of each class that the two DFAs can tell apart, in order, and its column in each.
    columns: Vec<(Symbol, [Option<ClassId>; 2])>,
}

impl<'a> SideBySide<'a> {
    pub(super) fn new(left: &'a Dfa, right: &'a Dfa, budget: &mut Budget) -> Result<Self, Error> {
        left.alphabet.joined(&right.alphabet)?;
        let sets: Vec<&SymbolSet> = left.classes.sets().iter().chain(right.classes.sets()).collect();
        let (classes, _) = Classes::split(&sets, budget)?;
        let column = |symbol| (symbol, [left.classes.class_of(symbol), right.classes.class_of(symbol)]);
        Ok(Self { dfas: [left, right], columns: classes.representatives().map(column).collect() })
    }

    pub(super) fn start(&self) -> Pair {
        [self.dfas[0].start, self.dfas[1].start]
    }

    pub(super) fn width(&self) -> usize {
        self.columns.len()
    }

    pub(super) fn accepting(&self, [left, right]: Pair) -> [bool; 2] {
        [self.dfas[0].accepting[left as usize], self.dfas[1].accepting[right as usize]]
    }

    /// The moves out of a pair, least symbol first.
    pub(super) fn moves(&self, [left, right]: Pair) -> impl Iterator<Item = (Symbol, Pair)> + '_ {
        let (left, right) = (self.dfas[0].row(left), self.dfas[1].row(right));
        let next = |row: &[StateId], class: Option<ClassId>| class.map_or(DEAD, |class| row[class as usize]);
        self.columns.iter().map(move |&(symbol, classes)| (symbol, [next(left, classes[0]), next(right, classes[1])]))
    }
}

/// The budget for a question about two automata.
pub(super) fn budget(left: &Dfa, right: &Dfa) -> Budget {
    Budget::new(left.limit.max(right.limit))
}
