//! The values of literals.

use litrs::{ByteStringLit, IntegerLit, IntegerType, StringLit};
use proc_macro::{Span, TokenTree};

use super::Cursor;
use crate::ast::Text;
use crate::error::{Error, Result};

/// Reads a `"…"` or `b"…"`, raw or not. `help` says what belongs here.
pub(super) fn text(input: &mut Cursor, help: &str) -> Result<(Text, Span)> {
    let span = input.span();
    let is_name = matches!(input.peek(), Some(TokenTree::Ident(_))) && !input.is_call();
    if let Some(text) = input.literal().as_deref().and_then(text_value) {
        return Ok((text, span));
    }
    let help = if is_name { "a macro cannot see the value of a constant, or of another macro" } else { help };
    Err(Error::new(span, "expected a string literal").help(help))
}

/// Reads an integer that fits in a `usize`, if one is next.
pub(super) fn number(input: &mut Cursor) -> Option<usize> {
    let written = input.literal()?;
    let integer = IntegerLit::parse(written.as_str()).ok()?;
    // A macro may be given any suffix, and `50k` must not be read as 50.
    let is_plain = integer.suffix().is_empty() || IntegerType::from_suffix(integer.suffix()).is_some();
    if is_plain { integer.value() } else { None }
}

fn text_value(written: &str) -> Option<Text> {
    if let Ok(string) = StringLit::parse(written) {
        return string.suffix().is_empty().then(|| Text::Chars(string.value().to_owned()));
    }
    let bytes = ByteStringLit::parse(written).ok()?;
    bytes.suffix().is_empty().then(|| Text::Bytes(bytes.value().to_owned()))
}
