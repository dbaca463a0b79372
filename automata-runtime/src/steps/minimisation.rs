//! Minimisation as a lecture does it: round k separates the states that a word of k symbols tells apart.
//!
//! Hopcroft's algorithm, which [`Dfa::minimise`] runs, splits blocks in an order that has no such meaning. So the rounds
//! are Moore's, the minimal DFA is still Hopcroft's, and the two must agree.

use super::Subsets;
use crate::automata::{DEAD, Interner, StateId};
use crate::limits::{Budget, Stage};
use crate::syntax::textbook::push_symbol;
use crate::{Dfa, Error, LambdaNfa};

/// The rounds that split a DFA's states into blocks, and the minimal DFA that has a state for each block.
#[derive(Clone, Debug)]
pub struct Minimisation {
    /// For each state, its target on each class.
    moves: Vec<Vec<usize>>,
    /// For each class, a symbol of it.
    symbols: Vec<char>,
    /// For each round, each state's block. Blocks are numbered in order of their first states.
    rounds: Vec<Vec<u32>>,
    merged: Vec<Vec<usize>>,
    minimal: LambdaNfa,
}

impl Minimisation {
    /// Minimises [`Subsets::dfa`].
    ///
    /// # Errors
    /// If the rounds are more work than the limit allows. There can be nearly as many as there are states.
    pub fn new(subsets: &Subsets) -> Result<Self, Error> {
        let dfa = &subsets.dfa;
        let moves: Vec<Vec<usize>> =
            rows(dfa).map(|row| dfa.row(row).iter().map(|&to| number(dfa, to)).collect()).collect();
        let rounds = refine(&moves, &subsets.dfa().accepting, &mut Budget::new(dfa.limit))?;

        let smallest = dfa.minimise();
        let images = images(dfa, &smallest);
        assert_eq!(rounds.last(), Some(&blocks_by(images.iter().map(|&image| [image]))), "Moore and Hopcroft agree");
        let merged = members(&images);
        let names = merged.iter().map(|block| subsets.dfa().state_name(block[0])).collect();
        let mut minimal = smallest.with_dead_state();
        minimal.names = Some(names);
        Ok(Self { moves, symbols: readable_symbols(dfa), rounds, merged, minimal })
    }

    /// The blocks after each round, from round 0 to the last that splits one.
    pub fn partitions(&self) -> impl ExactSizeIterator<Item = Vec<Vec<usize>>> + '_ {
        self.rounds.iter().map(|blocks| members(blocks))
    }

    /// The round that separates two states, and a shortest word that is accepted from just one of them, in the textbook
    /// syntax. Equivalent states have none.
    ///
    /// # Panics
    /// If `p` or `q` is not a state of the DFA.
    pub fn separate(&self, mut p: usize, mut q: usize) -> Option<(usize, String)> {
        let round = self.rounds.iter().position(|blocks| blocks[p] != blocks[q])?;
        let mut word = String::from(if round == 0 { "λ" } else { "" });
        for blocks in self.rounds[..round].iter().rev() {
            let class = (0..self.symbols.len()).find(|&c| blocks[self.moves[p][c]] != blocks[self.moves[q][c]])?;
            push_symbol(&mut word, self.symbols[class]);
            (p, q) = (self.moves[p][class], self.moves[q][class]);
        }
        Some((round, word))
    }

    /// For each state of the minimal DFA, the states that were merged into it.
    pub fn merged(&self) -> &[Vec<usize>] {
        &self.merged
    }

    /// The result of [`Dfa::minimise`]. Each state has the name of the first one that was merged into it.
    pub fn minimal(&self) -> &LambdaNfa {
        &self.minimal
    }
}

/// The rows of `dfa` in the order of [`Dfa::with_dead_state`].
fn rows(dfa: &Dfa) -> impl Iterator<Item = StateId> {
    (1..dfa.rows() as StateId).chain(dfa.reaches_dead().then_some(DEAD))
}

/// A row's place in that order.
fn number(dfa: &Dfa, row: StateId) -> usize {
    if row == DEAD { dfa.rows() - 1 } else { row as usize - 1 }
}

fn refine(moves: &[Vec<usize>], accepting: &[bool], budget: &mut Budget) -> Result<Vec<Vec<u32>>, Error> {
    let mut rounds = Vec::new();
    let mut blocks = blocks_by(accepting.iter().map(|&accepting| [u32::from(accepting)]));
    loop {
        budget.spend(moves.iter().map(|row| 12 + row.len()).sum(), Stage::Rounds)?;
        let signature = |(state, row): (usize, &Vec<usize>)| -> Vec<u32> {
            row.iter().map(|&to| blocks[to]).chain([blocks[state]]).collect()
        };
        let finer = blocks_by(moves.iter().enumerate().map(signature));
        let is_stable = finer == blocks;
        rounds.push(std::mem::replace(&mut blocks, finer));
        if is_stable {
            return Ok(rounds);
        }
    }
}

/// Gives equal keys equal numbers, counting up from 0.
fn blocks_by(keys: impl Iterator<Item = impl AsRef<[u32]>>) -> Vec<u32> {
    let mut numbers = Interner::new();
    keys.map(|key| numbers.intern(key.as_ref())).collect()
}

/// For each block, its states.
fn members(blocks: &[u32]) -> Vec<Vec<usize>> {
    let mut members = vec![Vec::new(); blocks.iter().max().map_or(0, |&last| last as usize + 1)];
    blocks.iter().enumerate().for_each(|(state, &block)| members[block as usize].push(state));
    members
}

/// For each state of `dfa`, the state of `minimal` that the same words lead to.
fn images(dfa: &Dfa, minimal: &Dfa) -> Vec<u32> {
    let mut images = vec![None; dfa.state_count()];
    let mut pending = vec![(dfa.start, minimal.start)];
    while let Some((state, image)) = pending.pop() {
        if images[number(dfa, state)].replace(number(minimal, image) as u32).is_none() {
            pending.extend(dfa.row(state).iter().copied().zip(minimal.row(image).iter().copied()));
        }
    }
    images.into_iter().map(|image| image.expect("the subset construction builds reachable states only")).collect()
}

/// For each class a letter, digit or other visible ASCII symbol if it has one, or else its least.
fn readable_symbols(dfa: &Dfa) -> Vec<char> {
    let symbol = |(class, least)| {
        let mut visible = ('a'..='z').chain('0'..='9').chain('!'..='~');
        let found = visible.find(|&c| dfa.classes.class_of(c.into()) == Some(class));
        found.or(char::from_u32(least)).expect("no set of symbols holds a surrogate")
    };
    (0..).zip(dfa.classes.representatives()).map(symbol).collect()
}
