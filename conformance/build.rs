//! Writes a `dfa!` call for each line of `$AUTOMATA_DATA/patterns/*.txt`.
//!
//! A refusal in the macro would fail the build, so the run-time API is asked first, and what it refuses is listed.

use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs, thread};

use automata_runtime::{Dfa, ErrorKind};

/// rustc expands a crate's macros on one thread, so the calls are dealt out to this many test crates.
const SHARDS: usize = 4;

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-env-changed=AUTOMATA_DATA");
    println!("cargo::rustc-check-cfg=cfg(has_data)");
    let patterns = match env::var_os("AUTOMATA_DATA") {
        Some(data) => {
            let folder = Path::new(&data).join("patterns");
            println!("cargo::rerun-if-changed={}", folder.display());
            println!("cargo::rustc-cfg=has_data");
            read_patterns(&folder).map_err(|error| {
                format!("cannot read {}: {error}; set AUTOMATA_DATA to an absolute path, or unset it", folder.display())
            })?
        }
        None => Vec::new(),
    };

    let shards: Vec<Shard> = thread::scope(|scope| {
        let hand = |first| patterns.iter().skip(first).step_by(SHARDS);
        let workers: Vec<_> = (0..SHARDS).map(|first| scope.spawn(move || Shard::new(hand(first)))).collect();
        workers.into_iter().map(|worker| worker.join().expect("no pattern causes a panic")).collect()
    });

    let out = PathBuf::from(env::var_os("OUT_DIR").ok_or("Cargo sets OUT_DIR")?);
    for (number, shard) in shards.iter().enumerate() {
        fs::write(out.join(format!("patterns_{number}.rs")), format!("&[\n{}]", shard.calls))?;
    }
    let refused: String = shards.iter().map(|shard| shard.refused.as_str()).collect();
    let summary = format!("const TOTAL: usize = {};\nconst REFUSED: &[Refusal] = &[\n{refused}];", patterns.len());
    Ok(fs::write(out.join("refusals.rs"), summary)?)
}

fn read_patterns(folder: &Path) -> std::io::Result<Vec<String>> {
    let mut files = fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<std::io::Result<Vec<_>>>()?;
    files.retain(|file| file.extension().is_some_and(|extension| extension == "txt"));
    files.sort();
    let mut patterns = Vec::new();
    for file in files {
        patterns.extend(fs::read_to_string(file)?.lines().map(str::to_owned));
    }
    Ok(patterns)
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
