//! A password rule as one automaton: each requirement is a pattern, and `&` and `!` join them.
//!
//! ```text
//! cargo run --example password_rule -- Tr0ub4dor-3 MyPassword123 short
//! ```

use automata_dfa::{Matcher, dfa};

static ACCEPTABLE: Matcher = dfa!(
    regex("[ -~]{10,64}") // printable ASCII
        & regex(".*[a-z].*")
        & regex(".*[A-Z].*")
        & regex(".*[0-9].*")
        & !regex("(?i).*(password|qwerty|1234).*")
);

fn main() {
    let candidates: Vec<_> = std::env::args_os().skip(1).collect();
    if candidates.is_empty() {
        eprintln!("usage: password_rule CANDIDATE...");
        std::process::exit(2);
    }
    for candidate in candidates {
        let verdict = if ACCEPTABLE.matches(candidate.as_encoded_bytes()) { "accept" } else { "reject" };
        println!("{verdict}\t{}", candidate.display());
    }
}
