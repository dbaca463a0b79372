//! State elimination, on an automaton whose moves are labelled with expressions.

use super::terms::{EMPTY, LAMBDA, Term, Terms};
use crate::LambdaNfa;
use crate::automata::Label;
use crate::symbols::Classes;

/// The new start state, which nothing enters.
pub(super) const START: usize = 0;
/// The new final state, which nothing leaves.
pub(super) const FINAL: usize = 1;
/// The automaton's own states are numbered from here.
pub(super) const FIRST_INNER: usize = 2;

/// A generalised NFA: at most one edge from any state to any other.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Graph {
    pub(super) nodes: Vec<Node>,
}

/// Edges are listed at both ends, in order of the state at the other.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Node {
    pub(super) incoming: Vec<(usize, Term)>,
    pub(super) outgoing: Vec<(usize, Term)>,
    pub(super) self_loop: Term,
}

const ISOLATED: Node = Node { incoming: Vec::new(), outgoing: Vec::new(), self_loop: EMPTY };

impl Graph {
    /// `automaton` has no assertions, and its sets are unions of `classes`.
    pub(super) fn new(automaton: &LambdaNfa, classes: &Classes, terms: &mut Terms) -> Self {
        let labels: Vec<Term> = automaton.sets.iter().map(|set| terms.set(classes.within(set))).collect();
        let mut graph = Self { nodes: vec![ISOLATED; FIRST_INNER + automaton.state_count()] };
        for (from, step) in automaton.all_moves() {
            let label = if let Label::Letter(set) = step.label { labels[set as usize] } else { LAMBDA };
            graph.add(FIRST_INNER + from as usize, label, FIRST_INNER + step.to as usize, terms);
        }
        for &start in &automaton.starts {
            graph.add(START, LAMBDA, FIRST_INNER + start as usize, terms);
        }
        for state in (0..automaton.state_count()).filter(|&state| automaton.accepting[state]) {
            graph.add(FIRST_INNER + state, LAMBDA, FINAL, terms);
        }
        graph
    }

    /// The graph of the reversed language, while every label is still one symbol or none.
    pub(super) fn reversed(mut self) -> Self {
        self.nodes.swap(START, FINAL);
        for node in &mut self.nodes {
            std::mem::swap(&mut node.incoming, &mut node.outgoing);
            for (other, _) in node.incoming.iter_mut().chain(&mut node.outgoing).filter(|edge| edge.0 < FIRST_INNER) {
                *other = START + FINAL - *other;
            }
        }
        self
    }

    pub(super) fn inner_states(&self) -> std::ops::Range<usize> {
        FIRST_INNER..self.nodes.len()
    }

    /// The symbols on all its edges.
    pub(super) fn width(&self, terms: &Terms) -> u64 {
        let labels = self.nodes.iter().flat_map(|node| node.outgoing.iter().map(|edge| edge.1).chain([node.self_loop]));
        labels.map(|label| terms.width(label)).sum()
    }

    pub(super) fn label(&self, from: usize, to: usize) -> Term {
        let node = &self.nodes[from];
        if from == to { node.self_loop } else { find(&node.outgoing, to).map_or(EMPTY, |at| node.outgoing[at].1) }
    }

    /// Removes `state`: each path p → state → q adds `in loop* out` to the edge p → q. Returns the edges that it had.
    pub(super) fn eliminate(&mut self, state: usize, terms: &mut Terms) -> Node {
        let node = std::mem::replace(&mut self.nodes[state], ISOLATED);
        node.incoming.iter().for_each(|&(from, _)| remove(&mut self.nodes[from].outgoing, state));
        node.outgoing.iter().for_each(|&(to, _)| remove(&mut self.nodes[to].incoming, state));
        let around = terms.star(node.self_loop);
        for &(from, into) in &node.incoming {
            let arrival = terms.concat(into, around);
            for &(to, out) in &node.outgoing {
                let path = terms.concat(arrival, out);
                self.add(from, path, to, terms);
            }
        }
        node
    }

    fn add(&mut self, from: usize, path: Term, to: usize, terms: &mut Terms) {
        let label = terms.union(self.label(from, to), path);
        if from == to {
            self.nodes[from].self_loop = label;
        } else if label != EMPTY {
            put(&mut self.nodes[from].outgoing, to, label);
            put(&mut self.nodes[to].incoming, from, label);
        }
    }
}

fn find(edges: &[(usize, Term)], state: usize) -> Result<usize, usize> {
    edges.binary_search_by_key(&state, |edge| edge.0)
}

fn put(edges: &mut Vec<(usize, Term)>, state: usize, label: Term) {
    match find(edges, state) {
        Ok(at) => edges[at].1 = label,
        Err(at) => edges.insert(at, (state, label)),
    }
}

fn remove(edges: &mut Vec<(usize, Term)>, state: usize) {
    if let Ok(at) = find(edges, state) {
        edges.remove(at);
    }
}
