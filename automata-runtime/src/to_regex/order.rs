//! The order in which to eliminate states.

use std::cmp::Reverse;
use std::collections::{BTreeSet, BinaryHeap};

use super::elimination::{FINAL, Graph, Node, START};
use super::terms::{Term, Terms};
use crate::limits;

/// The steps that one greedy elimination may take.
const GREEDY_WORK: usize = 6_000_000;
/// The steps for the search on the most promising automaton. Each further one gets fewer.
const SEARCH_WORK: usize = 250_000;
/// A set of eliminated states is a `u64`.
const MOST_SEARCHED: usize = 64;
/// Labels deeper than this are left for last, which leaves room to join them within the nesting limit.
const SHALLOW: usize = 120;
/// Counting a state's edges again after every change to them would be quadratic where it has thousands.
const MOST_RECOUNTED: usize = 64;

/// One way to eliminate every state of a graph.
pub(super) struct Order {
    pub(super) states: Vec<usize>,
    /// The value of [`Terms::deepest`] meanwhile.
    pub(super) deepest: usize,
    /// The label that is left.
    pub(super) result: Term,
}

/// Always eliminates the state that adds the fewest symbols. Gives `None` past the size limit.
pub(super) fn greedy(graph: &Graph, terms: &mut Terms) -> Option<Order> {
    let shortest = greedy_within(graph, usize::MAX, terms)?;
    if terms.depth(shortest.result) <= limits::NESTING {
        return Some(shortest);
    }
    // The prefixes of a long word nest as deep as it is long, unless it is cut into pieces first.
    let flatter = greedy_within(graph, SHALLOW, terms);
    Some(flatter.filter(|flatter| terms.depth(flatter.result) <= limits::NESTING).unwrap_or(shortest))
}

fn greedy_within(graph: &Graph, deepest: usize, terms: &mut Terms) -> Option<Order> {
    let mut graph = graph.clone();
    // Among equals the narrowest goes first, so that a chain is joined like a balanced tree and not copied n times.
    let priority = |graph: &Graph, terms: &Terms, state: usize| {
        let node = &graph.nodes[state];
        let labels = || node.incoming.iter().chain(&node.outgoing).map(|edge| edge.1).chain([node.self_loop]);
        let is_deep = labels().any(|label| terms.depth(label) > deepest);
        let width: u64 = labels().map(|label| terms.width(label)).sum();
        (is_deep, if is_deep { width } else { growth(node, terms) }, width)
    };
    let mut queue: BinaryHeap<_> =
        graph.inner_states().map(|state| Reverse((priority(&graph, terms, state), state))).collect();
    let mut is_gone = vec![false; graph.nodes.len()];
    (is_gone[START], is_gone[FINAL]) = (true, true);
    let (last_step, mut added) = (terms.work + GREEDY_WORK, 0);
    let mut states = Vec::new();
    while let Some(Reverse((queued, state))) = queue.pop() {
        if is_gone[state] {
            continue;
        }
        let current = priority(&graph, terms, state);
        if current > queued {
            queue.push(Reverse((current, state)));
            continue;
        }
        let node = &graph.nodes[state];
        let paths = node.incoming.len() * node.outgoing.len();
        added += growth(node, terms);
        if added > 8 * limits::EXPRESSION_SYMBOLS
            || current.2 > 2 * limits::EXPRESSION_SYMBOLS
            || terms.work + paths * 20 > last_step
        {
            return None;
        }
        is_gone[state] = true;
        states.push(state);
        terms.deepest = deepest;
        let Node { incoming, outgoing, .. } = graph.eliminate(state, terms);
        terms.deepest = usize::MAX;
        for &(other, _) in incoming.iter().chain(&outgoing).filter(|edge| !is_gone[edge.0]) {
            let edges = graph.nodes[other].incoming.len() + graph.nodes[other].outgoing.len();
            if edges <= MOST_RECOUNTED {
                terms.work += edges;
                queue.push(Reverse((priority(&graph, terms, other), other)));
            }
        }
    }
    Some(Order { states, deepest, result: graph.label(START, FINAL) })
}

/// How many symbols eliminating a state adds, before any simplification (Delgado and Morais's weight).
fn growth(node: &Node, terms: &Terms) -> u64 {
    let total = |edges: &[(usize, Term)]| edges.iter().map(|edge| terms.width(edge.1)).sum::<u64>();
    let (ins, outs) = (node.incoming.len() as u64, node.outgoing.len() as u64);
    total(&node.incoming) * outs.saturating_sub(1)
        + total(&node.outgoing) * ins.saturating_sub(1)
        + terms.width(node.self_loop) * (ins * outs).saturating_sub(1)
}

/// A graph with some of its states gone.
struct Partial {
    graph: Graph,
    gone: u64,
    /// The states of `gone`, in the order in which they went.
    order: Vec<usize>,
    /// The symbols on all its edges.
    width: u64,
}

/// A beam search: after each number of eliminations, keeps only as many of the narrowest graphs as the work allows.
/// With few states that is all of them, and the search is exact.
pub(super) fn search(graph: &Graph, rank: usize, terms: &mut Terms) -> Option<Order> {
    if graph.nodes.len() > MOST_SEARCHED {
        return None;
    }
    let states = graph.inner_states();
    let last_step = terms.work + SEARCH_WORK / (rank + 1);
    let mut beam = vec![Partial { graph: graph.clone(), gone: 0, order: Vec::new(), width: graph.width(terms) }];
    for left in (1..=states.len()).rev() {
        let mut choices = Vec::new();
        for (index, partial) in beam.iter().enumerate() {
            let remaining = states.clone().filter(|state| partial.gone >> state & 1 == 0);
            choices.extend(
                remaining.map(|state| (partial.width + growth(&partial.graph.nodes[state], terms), index, state)),
            );
        }
        choices.sort_unstable();
        terms.work += choices.len() * 4;

        let pause = terms.work + last_step.saturating_sub(terms.work) / left;
        let (mut next, mut seen) = (Vec::new(), BTreeSet::new());
        for (_, index, state) in choices {
            if terms.work > pause && !next.is_empty() {
                break;
            }
            let (mut graph, gone) = (beam[index].graph.clone(), beam[index].gone | 1 << state);
            graph.eliminate(state, terms);
            terms.work += 8 * left;
            let width = graph.width(terms);
            // Orders that differ only in states far apart give the same graph.
            if width <= 2 * limits::EXPRESSION_SYMBOLS && seen.insert((gone, width)) {
                let mut order = beam[index].order.clone();
                order.push(state);
                next.push(Partial { graph, gone, order, width });
            }
        }
        beam = next;
    }
    let best = beam.into_iter().min_by_key(|partial| terms.cost(partial.graph.label(START, FINAL)))?;
    Some(Order { states: best.order, deepest: usize::MAX, result: best.graph.label(START, FINAL) })
}
