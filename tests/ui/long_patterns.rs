//! Patterns over 1 MiB. `tests/ui.rs` writes them.

use automata_dfa::{dfa, regex};

include!(concat!(env!("CARGO_MANIFEST_DIR"), "/../../../tmp/ui/generated-0000000000000000/out/long.rs"));
