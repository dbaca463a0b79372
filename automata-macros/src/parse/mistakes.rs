//! What people write between and before sources by habit, and what is written here.

use syn::parse::ParseStream;
use syn::{Error, Ident, Lit, Result, Token, token};

const CONCATENATION: &str = "for concatenation, write both parts in one pattern";

/// Checks the tokens after an operand.
pub(super) fn check_operator(input: ParseStream) -> Result<()> {
    let message = if input.peek(Token![&&]) {
        "`&&` does not join sources\nhelp: for intersection, write `&`".into()
    } else if input.peek(Token![||]) {
        "`||` does not join sources\nhelp: for union, write `|`".into()
    } else if input.peek(Token![+]) {
        format!("`+` does not join sources\nhelp: for union, write `|`\nhelp: {CONCATENATION}")
    } else if input.peek(Lit) || input.peek(token::Paren) || (input.peek(Ident) && input.peek2(token::Paren)) {
        let operators = "write `|` for union, `&` for intersection or `-` for difference";
        format!("an operator is missing before this\nhelp: {operators}\nhelp: {CONCATENATION}")
    } else {
        return Ok(());
    };
    Err(input.error(message))
}

/// Checks the tokens where a source belongs.
pub(super) fn check_source(input: ParseStream) -> Result<()> {
    if input.peek(Token![~]) {
        return Err(input.error("`~` is complement only inside a pattern\nhelp: before a source, write `!`"));
    }
    let ahead = input.fork();
    match (ahead.parse::<Ident>(), ahead.parse::<Token![!]>()) {
        (Ok(name), Ok(bang)) if name == "regex" || name == "table" || name == "file" => Err(Error::new(
            bang.span,
            format!("`{name}` is a source here, not a macro\nhelp: drop the `!`: `{name}(\"…\")`"),
        )),
        _ => Ok(()),
    }
}
