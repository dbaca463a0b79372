//! What people write between and before sources by habit, and what is written here.

use proc_macro::{Delimiter, TokenTree};

use super::Cursor;
use crate::error::{Error, Result};

const CONCATENATION: &str = "for concatenation, write both parts in one pattern";

/// Checks the tokens after an operand.
pub(super) fn check_operator(input: &mut Cursor) -> Result<()> {
    if input.is_sign("&&") {
        Err(input.error("`&&` does not join sources").help("for intersection, write `&`"))
    } else if input.is_sign("||") {
        Err(input.error("`||` does not join sources").help("for union, write `|`"))
    } else if input.is_sign("+") {
        Err(input.error("`+` does not join sources").help("for union, write `|`").help(CONCATENATION))
    } else if starts_operand(input) {
        let operators = "write `|` for union, `&` for intersection or `-` for difference";
        Err(input.error("an operator is missing before this").help(operators).help(CONCATENATION))
    } else {
        Ok(())
    }
}

fn starts_operand(input: &mut Cursor) -> bool {
    match input.peek() {
        Some(TokenTree::Literal(_)) => true,
        Some(TokenTree::Group(group)) => group.delimiter() == Delimiter::Parenthesis,
        _ => input.is_call(),
    }
}

/// Checks the tokens where a source belongs.
pub(super) fn check_source(input: &mut Cursor) -> Result<()> {
    if input.is_sign("~") {
        return Err(input.error("`~` is complement only inside a pattern").help("before a source, write `!`"));
    }
    let Some(TokenTree::Ident(name)) = input.peek() else { return Ok(()) };
    let name = name.to_string();
    match (name.as_str(), input.second()) {
        ("regex" | "table" | "file", Some(TokenTree::Punct(bang))) if *bang == '!' => {
            Err(Error::new(bang.span(), &format!("`{name}` is a source here, not a macro"))
                .help(&format!(r#"drop the `!`: `{name}("…")`"#)))
        }
        _ => Ok(()),
    }
}
