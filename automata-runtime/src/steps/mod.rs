//! The working of each stage, as data: what a student would write down between one automaton and the next.
//!
//! A state is its number in the automaton that it belongs to. A DFA comes as a [`LambdaNfa`], with its dead state last.
//!
//! ```
//! use automata_runtime::steps::{Elimination, Minimisation, Subsets};
//! use automata_runtime::{Language, Options};
//!
//! let options = Options::new();
//! let lambda_nfa = Language::textbook("(0+1)*11", &options)?.to_lambda_nfa(&options)?;
//! let subsets = Subsets::new(&lambda_nfa)?;
//! assert_eq!(subsets.sets().len(), 4);
//!
//! let minimisation = Minimisation::new(&subsets)?;
//! assert_eq!(minimisation.merged(), [vec![0, 1], vec![2], vec![3]]);
//! assert_eq!(minimisation.separate(0, 2), Some((1, "1".to_string())));
//!
//! let elimination = Elimination::new(&lambda_nfa, Some(minimisation.minimal()))?;
//! assert_eq!(elimination.regex()?.to_string(), "(0+1)*11");
//! # Ok::<(), automata_runtime::Error>(())
//! ```

mod minimisation;
mod subsets;
#[cfg(test)]
mod tests;

pub use minimisation::Minimisation;
pub use subsets::Subsets;

use crate::automata::{Label, StateId, Stepper};
use crate::limits::{Budget, Stage};
use crate::syntax::Node;
use crate::syntax::print::{Printed, Syntax};
pub use crate::to_regex::replay::{Bypass, Elimination, Origin, Place, Removal};
use crate::{Error, Expr, LambdaNfa, formats, sorting};

/// The cells of the transition table, header first. A row has the start and final marks, the state, and its targets.
/// A move with an assertion is in the column for λ: see [`assertions`].
///
/// # Errors
/// If splitting the alphabet into classes is more work than the limit allows.
pub fn table(automaton: &LambdaNfa) -> Result<Vec<Vec<String>>, Error> {
    formats::grid(automaton)
}

/// A diagram's name, such as `\w`, for each of the [`table`]'s last columns, those that read a symbol.
///
/// # Errors
/// As for [`table`].
pub fn class_names(automaton: &LambdaNfa) -> Result<Vec<String>, Error> {
    let mut names = Vec::new();
    for set in formats::column_classes(automaton)?.0.sets() {
        names.push(formats::letters(set, &automaton.alphabet, ","));
    }
    Ok(names)
}

/// `expr` in the regex crate's syntax, which has names for big classes, unless it has a Boolean operator.
pub fn in_rust_syntax(expr: &Expr) -> Option<String> {
    (!has_boolean_operator(expr)).then(|| Printed(expr, Syntax::Rust).to_string())
}

/// Whether `expr` has a complement, an intersection or a difference. Those parts are built from DFAs.
pub fn has_boolean_operator(expr: &Expr) -> bool {
    expr.nodes().iter().any(|node| matches!(node, Node::Complement(_) | Node::Intersection(..) | Node::Difference(..)))
}

/// Each state's name as a table writes it: in quotes, with nothing invisible, unless it is plain.
pub fn state_names(automaton: &LambdaNfa) -> Vec<String> {
    formats::written_names(automaton)
}

/// The λ-moves that are open only where an assertion such as `\b` holds: source, assertion and target.
pub fn assertions(automaton: &LambdaNfa) -> Vec<(usize, Expr, usize)> {
    let mut moves = Vec::new();
    for (from, step) in automaton.all_moves() {
        if let Label::Look(look) = step.label {
            moves.push((from as usize, Expr::new(vec![Node::Look(look)], automaton.alphabet.unit), step.to as usize));
        }
    }
    moves
}

/// For each state, the states that it reaches by λ-moves without assertions, itself included, in order.
///
/// # Errors
/// If the list is more work than the limit allows.
pub fn lambda_closures(automaton: &LambdaNfa) -> Result<Vec<Vec<usize>>, Error> {
    let nfa = automaton.remove_lambda()?;
    let (mut stepper, mut budget) = (Stepper::new(&nfa), Budget::new(automaton.limit));
    let mut closures = Vec::new();
    for state in automaton.states() {
        let mut states = vec![state];
        stepper.close_under_lambda(&mut states);
        budget.spend(stepper.take_work(), Stage::LambdaRemoval)?;
        closures.push(numbers(&states));
    }
    Ok(closures)
}

/// Whether there is one start state, no λ-move, and at most one target for each state and symbol.
pub fn is_deterministic(automaton: &LambdaNfa) -> bool {
    for state in automaton.states() {
        if has_choice(automaton, state) {
            return false;
        }
    }
    automaton.starts.len() == 1
}

fn has_choice(automaton: &LambdaNfa, state: StateId) -> bool {
    let mut ranges = Vec::new();
    for step in automaton.moves_from(state) {
        let Label::Letter(set) = step.label else { return true };
        for &(low, high) in automaton.sets[set as usize].ranges() {
            ranges.push((low, high, step.to));
        }
    }
    sorting::sort_by_key(&mut ranges, |range| range.0);
    // The first symbol past all the moves so far, and the target of the move that reaches furthest.
    let (mut end, mut target) = (0, 0);
    for &(low, high, to) in &ranges {
        if low < end && to != target {
            return true;
        } else if high >= end {
            (end, target) = (high + 1, to);
        }
    }
    false
}

fn numbers(states: &[StateId]) -> Vec<usize> {
    let mut numbers = Vec::with_capacity(states.len());
    for &state in states {
        numbers.push(state as usize);
    }
    numbers
}
