//! String literals.

use proc_macro2::Literal;
use syn::parse::ParseStream;
use syn::{Error, Lit, Result};

use crate::ast::Text;

/// Reads a `"…"` or `b"…"`, raw or not. `help` says what belongs here.
pub(super) fn text(input: ParseStream, help: &str) -> Result<(Text, Literal)> {
    let span = input.span();
    let is_name = input.peek(syn::Ident) && !input.peek2(syn::token::Paren);
    let help = if is_name { "a macro cannot see the value of a constant, or of another macro" } else { help };
    match input.parse() {
        Ok(Lit::Str(text)) if text.suffix().is_empty() => Ok((Text::Chars(text.value()), text.token())),
        Ok(Lit::ByteStr(text)) if text.suffix().is_empty() => Ok((Text::Bytes(text.value()), text.token())),
        _ => Err(Error::new(span, format!("expected a string literal\nhelp: {help}"))),
    }
}
