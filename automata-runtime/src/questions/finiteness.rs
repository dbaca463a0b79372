//! Whether a language has no words, or finitely many.

use crate::Dfa;
use crate::automata::{DEAD, StateId};

impl Dfa {
    /// Whether the automaton accepts no word at all, not even the empty one.
    pub fn is_empty(&self) -> bool {
        !self.can_accept()[self.start as usize]
    }

    /// Whether the automaton accepts finitely many words.
    pub fn is_finite(&self) -> bool {
        // In a minimal DFA every state but ∅ is on the way to a word, so any cycle among them can be pumped.
        self.minimise().is_acyclic()
    }

    /// Removes states that no move enters until none is left, or only cycles and what follows them. `DEAD` is left out.
    fn is_acyclic(&self) -> bool {
        let mut entering = vec![0_usize; self.rows()];
        self.live_moves().for_each(|(_, _, to)| entering[to as usize] += 1);
        let mut free: Vec<StateId> = (1..self.rows() as StateId).filter(|&q| entering[q as usize] == 0).collect();
        while let Some(state) = free.pop() {
            for &to in self.row(state).iter().filter(|&&to| to != DEAD) {
                entering[to as usize] -= 1;
                if entering[to as usize] == 0 {
                    free.push(to);
                }
            }
        }
        entering.iter().all(|&moves| moves == 0)
    }
}
