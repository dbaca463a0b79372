//! The way back: automaton → regular expression, by state elimination.
//!
//! Which automaton is eliminated, and in what order, changes the answer's size exponentially. So several equivalent
//! automata are tried, with a search for the order on the most promising. All bounds count steps, never time, so the
//! answer is the same on every run.

mod concatenation;
mod elimination;
mod inclusion;
mod order;
mod plain;
mod residuals;
mod star;
mod terms;
#[cfg(test)]
mod tests;
mod union;

use elimination::Graph;
pub use plain::PlainExpr;
use terms::{Term, Terms};

use crate::automata::Nfa;
use crate::limits::{self, Budget};
use crate::symbols::{Classes, SymbolSet};
use crate::{Dfa, Error, LambdaNfa, Language, Options};

/// How many of the automata get a search for the order.
const FINALISTS: usize = 6;

impl Dfa {
    /// A short regular expression for this automaton's language.
    ///
    /// ```
    /// let dfa = automata_runtime::Dfa::from_regex("(0|1)*0*11")?;
    /// assert_eq!(dfa.to_regex()?.textbook().to_string(), "(0+1)*11");
    /// assert_eq!(dfa.to_regex()?.rust().to_string(), "[01]*11");
    /// # Ok::<(), automata_runtime::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the expression would have more than 1,000,000 symbols.
    pub fn to_regex(&self) -> Result<PlainExpr, Error> {
        let minimal = self.minimise();
        shortest(&minimal.to_lambda_nfa(), &minimal.classes, Some(&minimal))
    }
}

impl LambdaNfa {
    /// A short regular expression for this automaton's language. Its DFA may be past the limit.
    ///
    /// # Errors
    /// If the expression would have more than 1,000,000 symbols.
    pub fn to_regex(&self) -> Result<PlainExpr, Error> {
        if self.has_assertions() {
            return self.to_dfa()?.to_regex();
        }
        let classes = Nfa::new(self, &self.alphabet.listed(), &mut Budget::new(self.limit))?.classes;
        shortest(self, &classes, small_dfa(self, self.state_count()).as_ref())
    }
}

impl Language {
    /// A short regular expression for this language, as `to_regex!` gives it.
    ///
    /// # Errors
    /// If an automaton is past the limit, or the expression would have more than 1,000,000 symbols.
    pub fn to_regex(&self, options: &Options) -> Result<PlainExpr, Error> {
        self.to_lambda_nfa(options)?.to_regex()
    }
}

/// The minimal DFA of `automaton`, if it is found quickly and is not much larger than `size`.
fn small_dfa(automaton: &LambdaNfa, size: usize) -> Option<Dfa> {
    automaton.minimal_dfa(&mut Budget::new(2 * size + 256).last_resort()).ok()
}

/// The shortest expression found for `given`, whose sets are unions of `classes`.
fn shortest(given: &LambdaNfa, classes: &Classes, minimal: Option<&Dfa>) -> Result<PlainExpr, Error> {
    let mut terms = Terms::new(classes.sets().iter().map(SymbolSet::len).collect());
    let forwards = minimal.map(Dfa::to_lambda_nfa);
    let source = forwards.as_ref().unwrap_or(given);
    let backwards = source.reversed().and_then(|reversed| small_dfa(&reversed, source.state_count()));

    let mut graphs = vec![Graph::new(given, classes, &mut terms)];
    for (dfa, is_reversed) in [(minimal, false), (backwards.as_ref(), true)] {
        let Some(dfa) = dfa else { continue };
        for automaton in [dfa.to_lambda_nfa()].into_iter().chain(residuals::smaller_nfas(dfa)) {
            let graph = Graph::new(&automaton, classes, &mut terms);
            let graph = if is_reversed { graph.reversed() } else { graph };
            if !graphs.contains(&graph) {
                graphs.push(graph);
            }
        }
    }

    let mut results: Vec<(Term, &Graph)> =
        graphs.iter().filter_map(|graph| Some((order::greedy(graph, &mut terms)?, graph))).collect();
    results.sort_by_key(|&(term, _)| terms.cost(term));
    let mut best = results.first().ok_or_else(limits::expression_too_long)?.0;
    for (rank, &(term, graph)) in results.iter().enumerate().take(FINALISTS) {
        // If no symbol was written twice, no order does much better.
        if (graph.width(&terms) + 1..=3 * terms.width(best)).contains(&terms.width(term))
            && let Some(found) = order::search(graph, rank, &mut terms)
            && terms.cost(found) < terms.cost(best)
        {
            best = found;
        }
    }
    PlainExpr::new(&terms, best, classes, given.alphabet.unit)
}
