//! Sets of symbols, as sorted ranges.

use super::Symbol;

/// The last character before the surrogates, and the first after them.
const SURROGATE_GAP: (Symbol, Symbol) = (0xD7FF, 0xE000);

/// A set of symbols: inclusive ranges that are sorted, never touch, and hold no surrogate.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct SymbolSet(Vec<(Symbol, Symbol)>);

impl SymbolSet {
    pub(crate) fn single(symbol: impl Into<Symbol>) -> Self {
        let symbol = symbol.into();
        Self(vec![(symbol, symbol)])
    }

    /// From inclusive ranges in any order.
    pub(crate) fn from_ranges(ranges: impl IntoIterator<Item = (Symbol, Symbol)>) -> Self {
        let (below, above) = SURROGATE_GAP;
        let mut parts = Vec::new();
        for (low, high) in ranges {
            if low <= below {
                parts.push((low, high.min(below)));
            }
            if high >= above {
                parts.push((low.max(above), high));
            }
        }
        parts.sort();
        parts.dedup_by(|next, kept| {
            let touches = next.0 <= kept.1 + 1;
            if touches {
                kept.1 = kept.1.max(next.1);
            }
            touches
        });
        Self(parts)
    }

    pub(crate) fn union_of<'a>(sets: impl IntoIterator<Item = &'a Self>) -> Self {
        Self::from_ranges(sets.into_iter().flat_map(|set| set.0.iter().copied()))
    }

    pub(crate) fn ranges(&self) -> &[(Symbol, Symbol)] {
        &self.0
    }

    pub(crate) fn symbols(&self) -> impl Iterator<Item = Symbol> + '_ {
        self.0.iter().flat_map(|&(low, high)| low..=high)
    }

    pub(crate) fn first(&self) -> Option<Symbol> {
        self.0.first().map(|range| range.0)
    }

    pub(crate) fn len(&self) -> usize {
        self.0.iter().map(|(low, high)| (high - low) as usize + 1).sum()
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn contains(&self, symbol: Symbol) -> bool {
        let at = self.0.partition_point(|range| range.1 < symbol);
        self.0.get(at).is_some_and(|range| range.0 <= symbol)
    }

    pub(crate) fn union(&self, other: &Self) -> Self {
        Self::union_of([self, other])
    }

    pub(crate) fn intersection(&self, other: &Self) -> Self {
        self.difference(&self.difference(other))
    }

    pub(crate) fn difference(&self, other: &Self) -> Self {
        let mut kept = Vec::new();
        for &(mut low, high) in &self.0 {
            let first = other.0.partition_point(|hole| hole.1 < low);
            for hole in other.0[first..].iter().take_while(|hole| hole.0 <= high) {
                if low < hole.0 {
                    kept.push((low, hole.0 - 1));
                }
                low = hole.1 + 1;
            }
            if low <= high {
                kept.push((low, high));
            }
        }
        Self(kept)
    }
}

impl<S: Into<Symbol>> FromIterator<S> for SymbolSet {
    fn from_iter<I: IntoIterator<Item = S>>(symbols: I) -> Self {
        Self::from_ranges(symbols.into_iter().map(Into::into).map(|symbol| (symbol, symbol)))
    }
}
