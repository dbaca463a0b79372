//! The set of NFA states behind each state of the DFA.

use std::collections::BTreeSet;

use super::is_deterministic;
use crate::automata::{DEAD, StateId};
use crate::{Dfa, Error, LambdaNfa};

/// The subset construction, with its subsets kept.
///
/// The DFA's states are called A, B, C and so on. An automaton that was deterministic already keeps its own names and
/// their order, and only loses the states that the start does not reach.
#[derive(Clone, Debug)]
pub struct Subsets {
    pub(super) dfa: Dfa,
    automaton: LambdaNfa,
    sets: Vec<Vec<usize>>,
}

impl Subsets {
    /// Builds the reachable sets of the states that [`Nfa::list_moves`](crate::Nfa::list_moves) gives `source`.
    ///
    /// # Errors
    /// If the DFA would be past the limit.
    pub fn new(source: &LambdaNfa) -> Result<Self, Error> {
        if source.has_assertions() {
            // A subset would also hold what it remembers of the last symbol. The listing makes states of that.
            return Self::build(&source.remove_lambda()?.list_moves()?, false);
        }
        Self::build(source, source.names.is_some() && is_deterministic(source))
    }

    fn build(source: &LambdaNfa, keeps_names: bool) -> Result<Self, Error> {
        let (mut dfa, keys) = source.remove_lambda()?.textbook_subsets()?;
        let set = |state| keys.get(state).split_last().map_or(&[][..], |(_side, states)| states);
        let mut order: Vec<StateId> = (1..dfa.rows() as StateId).collect();
        if keeps_names {
            order.sort_by_key(|&state| set(state));
            dfa = reordered(dfa, &order);
            dfa.names = Some(order.iter().map(|&state| source.state_name(set(state)[0] as usize)).collect());
        } else {
            dfa.names = Some(new_names(source, order.len()));
        }
        order.extend(dfa.reaches_dead().then_some(DEAD));
        let sets = order.iter().map(|&state| set(state).iter().map(|&member| member as usize).collect()).collect();
        Ok(Self { automaton: dfa.with_dead_state(), dfa, sets })
    }

    /// The DFA.
    pub fn dfa(&self) -> &LambdaNfa {
        &self.automaton
    }

    /// For each state of the DFA, its NFA states in order. The dead state has none.
    pub fn sets(&self) -> &[Vec<usize>] {
        &self.sets
    }
}

/// `dfa` with the states after `DEAD` in this order.
fn reordered(dfa: Dfa, order: &[StateId]) -> Dfa {
    let mut number = vec![DEAD; dfa.rows()];
    (1..).zip(order).for_each(|(new, &old)| number[old as usize] = new);
    let rows = || [DEAD].into_iter().chain(order.iter().copied());
    let table = rows().flat_map(|state| dfa.row(state)).map(|&to| number[to as usize]).collect();
    let accepting = rows().map(|state| dfa.accepting[state as usize]).collect();
    Dfa { table, accepting, start: number[dfa.start as usize], ..dfa }
}

/// A to Z if that is enough, or else D0, D1 and so on. None is a name in `source`.
fn new_names(source: &LambdaNfa, count: usize) -> Box<[String]> {
    let taken: BTreeSet<&String> = source.names.iter().flatten().collect();
    let letters: Box<[String]> = ('A'..='Z').take(count).map(String::from).collect();
    if letters.len() == count && !letters.iter().any(|name| taken.contains(name)) {
        return letters;
    }
    (0_usize..).map(|number| format!("D{number}")).filter(|name| !taken.contains(name)).take(count).collect()
}
