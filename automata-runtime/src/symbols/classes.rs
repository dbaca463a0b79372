//! Splitting the alphabet into the classes that an automaton can tell apart.

use super::{Symbol, SymbolSet};
use crate::Error;
use crate::limits::{Budget, Stage};

/// A class's number, which is also its column in a transition table.
pub(crate) type ClassId = u32;

/// The classes that make up a set, in order.
pub(crate) type ClassList = Box<[ClassId]>;

const NO_CLASS: ClassId = ClassId::MAX;

/// Disjoint, non-empty sets of symbols, numbered in order of their least symbol. They need not cover the alphabet.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Classes {
    sets: Vec<SymbolSet>,
    /// Every range of every class, sorted.
    ranges: Vec<(Symbol, Symbol, ClassId)>,
}

impl Classes {
    /// From sets that are already disjoint.
    pub(crate) fn new(mut sets: Vec<SymbolSet>) -> Self {
        sets.retain(|set| !set.is_empty());
        sets.sort_by_key(SymbolSet::first);
        let mut ranges = Vec::new();
        for (class, set) in (0..).zip(&sets) {
            ranges.extend(set.ranges().iter().map(|&(low, high)| (low, high, class)));
        }
        ranges.sort();
        Self { sets, ranges }
    }

    /// The fewest classes of which each of `sets` is a union, and for each of `sets` its classes in order.
    pub(crate) fn split(sets: &[&SymbolSet], budget: &mut Budget) -> Result<(Self, Vec<ClassList>), Error> {
        // No set starts or ends between two neighbouring cuts, so such an interval acts as one symbol.
        let mut cuts: Vec<Symbol> = sets.iter().flat_map(|set| set.ranges()).flat_map(|r| [r.0, r.1 + 1]).collect();
        budget.spend(cuts.len() * 4, Stage::Classes)?;
        cuts.sort();
        cuts.dedup();
        let mut intervals_of = Vec::with_capacity(sets.len());
        for set in sets {
            let intervals = intervals_in(set, &cuts);
            budget.spend(intervals.len() * 2, Stage::Classes)?;
            intervals_of.push(intervals);
        }

        // Each set moves its share of every block to a new block. Block 0 is what no set holds.
        let mut block_of = vec![0; cuts.len()];
        let mut moved = vec![(usize::MAX, 0)];
        for (set, intervals) in intervals_of.iter().enumerate() {
            for &interval in intervals {
                let block = block_of[interval];
                if moved[block].0 != set {
                    moved[block] = (set, moved.len());
                    moved.push((usize::MAX, 0));
                }
                block_of[interval] = moved[block].1;
            }
        }

        let mut class_of = vec![NO_CLASS; moved.len()];
        let mut members: Vec<Vec<(Symbol, Symbol)>> = Vec::new();
        for (interval, &block) in block_of.iter().enumerate().filter(|&(_, &block)| block != 0) {
            if class_of[block] == NO_CLASS {
                class_of[block] = members.len() as ClassId;
                members.push(Vec::new());
            }
            members[class_of[block] as usize].push((cuts[interval], cuts[interval + 1] - 1));
        }

        // Classes are numbered by their first interval, so a set meets each of its classes first in ascending order.
        let classes_in = |intervals: &Vec<usize>| {
            let mut classes: Vec<ClassId> = Vec::new();
            for &interval in intervals {
                let class = class_of[block_of[interval]];
                if classes.last().is_none_or(|&last| last < class) {
                    classes.push(class);
                }
            }
            classes.into()
        };
        let classes = Self::new(members.into_iter().map(SymbolSet::from_ranges).collect());
        Ok((classes, intervals_of.iter().map(classes_in).collect()))
    }

    pub(crate) fn len(&self) -> usize {
        self.sets.len()
    }

    pub(crate) fn sets(&self) -> &[SymbolSet] {
        &self.sets
    }

    /// Every range of every class, in order.
    pub(crate) fn ranges(&self) -> &[(Symbol, Symbol, ClassId)] {
        &self.ranges
    }

    /// The least symbol of each class, which can stand for all of it.
    pub(crate) fn representatives(&self) -> impl Iterator<Item = Symbol> + '_ {
        self.sets.iter().filter_map(SymbolSet::first)
    }

    /// The classes that `set`, a union of classes, is made of; perhaps with repeats.
    pub(crate) fn within(&self, set: &SymbolSet) -> Vec<ClassId> {
        let overlapping = |&(low, high): &(Symbol, Symbol)| {
            self.ranges[self.ranges.partition_point(|range| range.1 < low)..]
                .iter()
                .take_while(move |range| range.0 <= high)
        };
        set.ranges().iter().flat_map(overlapping).map(|range| range.2).collect()
    }

    pub(crate) fn class_of(&self, symbol: Symbol) -> Option<ClassId> {
        let at = self.ranges.partition_point(|range| range.1 < symbol);
        self.ranges.get(at).filter(|range| range.0 <= symbol).map(|range| range.2)
    }
}

/// The indices of the cuts at which the intervals inside `set` begin.
fn intervals_in(set: &SymbolSet, cuts: &[Symbol]) -> Vec<usize> {
    let mut intervals = Vec::new();
    let mut at = 0;
    for &(low, high) in set.ranges() {
        // Large sets supply most of the cuts themselves, so the next range is usually one cut away.
        at = if cuts[at + 1] == low { at + 1 } else { cuts.partition_point(|&cut| cut < low) };
        while cuts[at] <= high {
            intervals.push(at);
            at += 1;
        }
    }
    intervals
}
