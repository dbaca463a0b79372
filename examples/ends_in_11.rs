//! Says of each argument whether it is a binary word that ends in `11`.
//!
//! ```text
//! cargo run --example ends_in_11 -- 0011 0110
//! ```

use automata_dfa::{Matcher, dfa};

static ENDS_IN_11: Matcher = dfa!("(0+1)*11");

fn main() {
    let words: Vec<_> = std::env::args_os().skip(1).collect();
    if words.is_empty() {
        eprintln!("usage: ends_in_11 WORD...");
        std::process::exit(2);
    }
    for word in words {
        let verdict = if ENDS_IN_11.matches(word.as_encoded_bytes()) { "accept" } else { "reject" };
        println!("{verdict}\t{}", word.display());
    }
}
