//! Writes a `regex!` call and a `dfa!` call for each outside pattern.
//!
//! `regex!` must take them all. `dfa!` may refuse, which would fail the build, so the run-time API is asked first, and
//! what it refuses is listed.

use std::path::Path;
use std::{fs, io, thread};

use automata_runtime::{Dfa, ErrorKind};

/// rustc expands a crate's macros on one thread, so the `dfa!` calls are dealt out to this many test crates.
const SHARDS: usize = 4;

pub(crate) fn write(patterns: &[String], out: &Path) -> io::Result<()> {
    let searches: String = patterns.iter().map(|pattern| format!("automata_dfa::regex!({pattern:?}),\n")).collect();
    fs::write(out.join("searches.rs"), format!("&[\n{searches}]"))?;

    let shards: Vec<Shard> = thread::scope(|scope| {
        let hand = |first| patterns.iter().skip(first).step_by(SHARDS);
        let workers: Vec<_> = (0..SHARDS).map(|first| scope.spawn(move || Shard::new(hand(first)))).collect();
        workers.into_iter().map(|worker| worker.join().expect("no pattern causes a panic")).collect()
    });

    for (number, shard) in shards.iter().enumerate() {
        fs::write(out.join(format!("patterns_{number}.rs")), format!("&[\n{}]", shard.calls))?;
    }
    let refused: String = shards.iter().map(|shard| shard.refused.as_str()).collect();
    let summary = format!("const TOTAL: usize = {};\nconst REFUSED: &[Refusal] = &[\n{refused}];", patterns.len());
    fs::write(out.join("refusals.rs"), summary)
}

/// Elements of two arrays, as Rust source.
#[derive(Default)]
struct Shard {
    calls: String,
    refused: String,
}

impl Shard {
    fn new<'a>(patterns: impl Iterator<Item = &'a String>) -> Self {
        let mut shard = Self::default();
        for pattern in patterns {
            match Dfa::from_regex(pattern) {
                Ok(_) => shard.calls += &format!("({pattern:?}, automata_dfa::dfa!(regex({pattern:?}))),\n"),
                Err(error) => {
                    let (message, past_limit) = (error.message(), error.kind() == ErrorKind::Limit);
                    shard.refused += &format!(
                        "Refusal {{ pattern: {pattern:?}, message: {message:?}, past_limit: {past_limit} }},\n"
                    );
                }
            }
        }
        shard
    }
}
