//! Proves that a rewritten pattern matches the same words as the old one, or finds the shortest word where it does not.
//!
//! ```text
//! cargo run --example prove_rewrite
//! ```

use automata_dfa::{Dfa, Error, assert_language};

// A number from 0 to 255, before and after tidying. If an edit changes the language, this file stops building.
assert_language!(
    regex("[0-9]|[1-9][0-9]|1[0-9][0-9]|2[0-4][0-9]|25[0-5]") == regex("25[0-5]|(2[0-4]|1[0-9]|[1-9])?[0-9]")
);

// Every such number has one to three digits.
assert_language!(regex("25[0-5]|(2[0-4]|1[0-9]|[1-9])?[0-9]") <= regex("[0-9]{1,3}"));

fn main() -> Result<(), Error> {
    // Patterns that arrive at run time get the same check.
    let old = Dfa::from_regex("25[0-5]|(2[0-4]|1[0-9]|[1-9])?[0-9]")?;
    for rewrite in ["[1-9]?[0-9]|1[0-9]{2}|2([0-4][0-9]|5[0-5])", "25[0-5]|(2[0-4]|1?[0-9])?[0-9]"] {
        match old.distinguish(&Dfa::from_regex(rewrite)?)? {
            None => println!("{rewrite} is the same language"),
            Some(word) if old.accepts(&word) => println!("{rewrite} no longer matches {word:?}"),
            Some(word) => println!("{rewrite} also matches {word:?}"),
        }
    }
    Ok(())
}
