//! Checks that contestants agree, and times them in turns.

use std::hint::black_box;
use std::time::{Duration, Instant};

use automata_peers::Contestant;

use crate::Result;

/// Our name among the contestants.
pub const OURS: &str = "automata-dfa";

/// How long the contestants of one row keep taking turns.
const RACE: Duration = Duration::from_millis(300);
const FEWEST_ROUNDS: usize = 5;
/// A turn repeats its pass for this long, so that the clock's own cost does not show.
const TURN: Duration = Duration::from_millis(1);

/// The words from the command line that select rows.
pub struct Filter<'a>(pub &'a [String]);

impl Filter<'_> {
    pub fn selects(&self, name: &str) -> bool {
        self.0.is_empty() || self.0.iter().any(|word| name.contains(word))
    }
}

/// Fails on the first input where a contestant's answer differs from the first contestant's.
pub fn check_agreement(row: &str, contestants: &[Contestant], inputs: &[&str]) -> Result<()> {
    for &input in inputs {
        let answers: Vec<_> = contestants.iter().map(|entry| (entry.name, (entry.run)(&[input]))).collect();
        if answers.iter().any(|(_, answer)| *answer != answers[0].1) {
            let start: String = input.chars().take(80).collect();
            return Err(format!("{row}: on the {} bytes that start {start:?}, {answers:?}", input.len()).into());
        }
    }
    Ok(())
}

/// The nanoseconds that each contestant takes for one pass over the inputs.
pub struct Times(Vec<(&'static str, f64)>);

impl Times {
    /// Keeps each contestant's best turn. Turns are short and interleaved, so that a busy spell of the machine falls on
    /// all alike.
    pub fn race(contestants: &[Contestant], inputs: &[&str]) -> Self {
        Self::race_for(RACE, contestants, inputs)
    }

    pub fn race_for(duration: Duration, contestants: &[Contestant], inputs: &[&str]) -> Self {
        let mut best: Vec<_> = contestants.iter().map(|contestant| (contestant.name, f64::INFINITY)).collect();
        let start = Instant::now();
        for _ in (0..).take_while(|&round| round < FEWEST_ROUNDS || start.elapsed() < duration) {
            for (contestant, (_, best)) in contestants.iter().zip(&mut best) {
                *best = best.min(turn(contestant, inputs));
            }
        }
        Self(best)
    }

    pub fn of(&self, name: &str) -> Option<f64> {
        self.0.iter().filter(|entry| entry.0 == name).map(|entry| entry.1).reduce(f64::min)
    }

    pub fn fastest_peer(&self) -> Option<f64> {
        self.0.iter().filter(|entry| entry.0 != OURS).map(|entry| entry.1).reduce(f64::min)
    }
}

fn turn(contestant: &Contestant, inputs: &[&str]) -> f64 {
    let (start, mut passes) = (Instant::now(), 0.0);
    loop {
        black_box((contestant.run)(black_box(inputs)));
        passes += 1.0;
        let elapsed = start.elapsed();
        if elapsed >= TURN {
            return elapsed.as_secs_f64() * 1e9 / passes;
        }
    }
}
