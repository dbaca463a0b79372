//! NFAs with fewer moves than the minimal DFA, on that DFA's own states.
//!
//! A move may lead to any state whose language lies within that of its true target, and a λ-move to any whose language
//! lies within its source's: neither accepts a new word. So add all such moves, then drop moves for as long as no word
//! is lost. This is how the DFA of `Σ*ananasΣ*` loses its back edges.

use crate::automata::{Builder, DEAD, Label, StateId};
use crate::{Dfa, LambdaNfa};

/// A set of states is a `u64`.
const MOST_ROWS: usize = 64;
/// The steps for one DFA.
const WORK: usize = 120_000;
const ATTEMPTS: usize = 24;

type States = u64;

/// For each state, a set of targets for each class, then one for λ. `DEAD`'s row stands for a new start state.
#[derive(Clone)]
struct Moves(Vec<Vec<States>>);

pub(super) fn smaller_nfas(minimal: &Dfa) -> Vec<LambdaNfa> {
    if minimal.rows() > MOST_ROWS || minimal.rows().pow(2) * minimal.classes.len() > WORK / 8 {
        return Vec::new();
    }
    let within = inclusions(minimal);
    if within.iter().all(|states| states.count_ones() <= 1) {
        return Vec::new();
    }
    let mut pruner = Pruner { dfa: minimal, work: 0, seed: 1 };
    let mut found = Vec::new();
    for attempt in 0..ATTEMPTS {
        if pruner.work < WORK {
            let moves = pruner.prune(saturate(minimal, &within, attempt % 2 == 1), attempt / 2);
            found.push(moves.to_lambda_nfa(minimal));
        }
    }
    found
}

fn members(mut states: States) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let state = (states != 0).then(|| states.trailing_zeros() as usize);
        states &= states.wrapping_sub(1);
        state
    })
}

/// For each state, the live states whose languages lie within its own.
fn inclusions(dfa: &Dfa) -> Vec<States> {
    let set_of =
        |holds: &dyn Fn(usize) -> bool| (0..dfa.rows()).filter(|&p| holds(p)).fold(0, |set: States, p| set | 1 << p);
    let mut within: Vec<States> = (0..dfa.rows()).map(|q| set_of(&|p| dfa.accepting[q] || !dfa.accepting[p])).collect();
    loop {
        let follows = |p: usize, q: usize| {
            dfa.row(p as StateId).iter().zip(dfa.row(q as StateId)).all(|(&p, &q)| within[q as usize] >> p & 1 == 1)
        };
        let narrower: Vec<States> =
            (0..dfa.rows()).map(|q| set_of(&|p| within[q] >> p & 1 == 1 && follows(p, q))).collect();
        if narrower == within {
            return within.iter().map(|states| states & !(1 << DEAD)).collect();
        }
        within = narrower;
    }
}

fn saturate(dfa: &Dfa, within: &[States], with_lambda: bool) -> Moves {
    let row = |state: usize| {
        let lambda = match state {
            0 => within[dfa.start as usize],
            _ if with_lambda => within[state] & !(1 << state),
            _ => 0,
        };
        dfa.row(state as StateId).iter().map(|&to| within[to as usize]).chain([lambda]).collect()
    };
    Moves((0..dfa.rows()).map(row).collect())
}

struct Pruner<'a> {
    dfa: &'a Dfa,
    work: usize,
    seed: u32,
}

impl Pruner<'_> {
    /// Drops whole states, then letter moves, then λ-moves, which cost no symbols. `style` picks the order.
    fn prune(&mut self, mut moves: Moves, style: usize) -> Moves {
        let (rows, lambda) = (self.dfa.rows(), self.dfa.classes.len());
        for state in (1..rows).rev() {
            let mut fewer = moves.clone();
            fewer.0.iter_mut().flatten().for_each(|targets| *targets &= !(1 << state));
            fewer.0[state].fill(0);
            if (style < 2 || self.random().is_multiple_of(2)) && self.keeps_language(&fewer) {
                moves = fewer;
            }
        }
        let mut order = Vec::new();
        for (from, row) in moves.0.iter().enumerate() {
            for (column, to) in
                row.iter().enumerate().flat_map(|(column, &targets)| members(targets).map(move |to| (column, to)))
            {
                // States are numbered breadth first, so a move to a lower one goes back, and closes a loop.
                let key = match style {
                    0 => (u32::from(to >= from), (rows - from) as u32),
                    1 => (u32::from(to == from), (rows - to.abs_diff(from)) as u32),
                    _ => (u32::from(to == from), self.random()),
                };
                order.push((column == lambda, key, from, column, to));
            }
        }
        order.sort_unstable();
        for (_, _, from, column, to) in order {
            moves.0[from][column] ^= 1 << to;
            if !self.keeps_language(&moves) {
                moves.0[from][column] ^= 1 << to;
            }
        }
        moves
    }

    /// Whether `moves` still accept every word of the DFA. Says no once the work is spent.
    fn keeps_language(&mut self, moves: &Moves) -> bool {
        let dfa = self.dfa;
        let finals = dfa.finals().fold(0, |set: States, state| set | 1 << state);
        // A set that includes one already seen with the same DFA state can only do better.
        let mut seen: Vec<Vec<States>> = vec![Vec::new(); dfa.rows()];
        let mut pending = vec![(dfa.start, 1 << DEAD)];
        self.work += dfa.rows();
        while let Some((state, states)) = pending.pop() {
            let (states, seen) = (moves.close(states), &mut seen[state as usize]);
            self.work += 2 + seen.len() / 4;
            if seen.iter().any(|smaller| smaller & !states == 0) {
                continue;
            }
            if states == 0 || dfa.accepting[state as usize] && states & finals == 0 || self.work > WORK {
                return false;
            }
            seen.push(states);
            for (class, &to) in dfa.row(state).iter().enumerate().filter(|&(_, &to)| to != DEAD) {
                pending.push((to, moves.step(states, class)));
            }
        }
        true
    }

    /// A fixed generator, so that the answer is the same on every run.
    fn random(&mut self) -> u32 {
        self.seed = self.seed.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        self.seed >> 16
    }
}

impl Moves {
    fn step(&self, mut states: States, column: usize) -> States {
        let mut targets = 0;
        while states != 0 {
            targets |= self.0[states.trailing_zeros() as usize][column];
            states &= states - 1;
        }
        targets
    }

    fn close(&self, mut states: States) -> States {
        let mut new = states;
        while new != 0 {
            new = self.step(new, self.0[0].len() - 1) & !states;
            states |= new;
        }
        states
    }

    fn to_lambda_nfa(&self, dfa: &Dfa) -> LambdaNfa {
        let mut builder = Builder::new(dfa.rows());
        let labels: Vec<Label> =
            dfa.classes.sets().iter().map(|set| builder.letter(set)).chain([Label::Lambda]).collect();
        for (from, row) in (0..).zip(&self.0) {
            for (&label, &targets) in labels.iter().zip(row) {
                members(targets).for_each(|to| builder.add_move(from, label, to as StateId));
            }
        }
        builder.finish(vec![DEAD], &dfa.finals().collect::<Vec<_>>(), dfa.alphabet.clone(), dfa.limit)
    }
}
