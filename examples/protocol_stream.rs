//! Checks a small protocol as its bytes arrive, in constant memory, and stops at the first chunk that breaks it.
//!
//! ```text
//! printf 'HELLO ann\nBEGIN\nPUT x 1\nCOMMIT\nBYE\n' | cargo run --example protocol_stream
//! ```

use std::io::{self, BufRead};
use std::process::ExitCode;

use automata_dfa::{Matcher, Status, dfa};

/// A greeting, then reads and transactions, then a farewell. Writing is allowed only inside a transaction.
static SESSION: Matcher = dfa!(regex(
    r"(?x)
    HELLO \x20 [a-z]+ \n
    (   GET \x20 [a-z]+ \n
    |   BEGIN \n (PUT \x20 [a-z]+ \x20 [0-9]+ \n)* (COMMIT | ABORT) \n
    )*
    BYE \n"
));

fn main() -> io::Result<ExitCode> {
    let (mut input, mut session) = (io::stdin().lock(), SESSION.stream());
    while session.status() != Status::Dead {
        let chunk = input.fill_buf()?;
        let length = chunk.len();
        if length == 0 {
            break;
        }
        session.feed(chunk);
        input.consume(length);
    }
    let (verdict, code) = match session.status() {
        Status::Accepting => ("a complete session", ExitCode::SUCCESS),
        Status::Incomplete => ("the input ended in the middle of a session", ExitCode::FAILURE),
        Status::Dead => ("the protocol was broken", ExitCode::FAILURE),
    };
    println!("{verdict}");
    Ok(code)
}
