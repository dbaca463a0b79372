//! Turns a hand-written table into a regular expression, while building and at run time.
//!
//! ```text
//! cargo run --example table_to_regex
//! ```

use automata_dfa::{Dfa, Error, to_regex};

/// Binary multiples of three. Each state is the remainder so far.
const THREES: &str = to_regex!(table(
    "
            0   1
    -> * r0 r0  r1
         r1 r2  r0
         r2 r1  r2
    "
));

const EVEN_AS: &str = "
              a     b
    -> * even odd   even
         odd  even  odd
";

fn main() -> Result<(), Error> {
    println!("multiples of three: {THREES}");

    let even_as: Dfa = EVEN_AS.parse()?;
    let expr = even_as.to_regex()?;
    println!("an even number of a's: {}", expr.textbook());
    // The Rust form is unanchored, and the table is about whole words.
    println!("  for the regex crate: ^(?:{})$", expr.rust());
    println!("  its first words: {:?}", even_as.words().take(6).collect::<Vec<_>>());
    Ok(())
}
