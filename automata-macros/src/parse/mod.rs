//! Tokens → arguments.

mod claim;
mod cursor;
mod expression;
mod literal;
mod mistakes;
mod settings;
mod source;

use proc_macro::{Delimiter, Span, TokenStream};

use crate::ast::{Claim, Expression, Pattern, Settings};
use crate::error::{Error, Result};
use crate::tokens::rust;
use cursor::Cursor;

/// Splits off the `@[$crate]` that the wrappers in `automata-dfa` put first: the path that generated code goes through.
pub(crate) fn runtime_path(input: TokenStream) -> (TokenStream, Cursor) {
    let mut wrapped = Cursor::new(input.clone());
    if wrapped.sign("@").is_some()
        && let Some(path) = wrapped.group(Delimiter::Bracket)
    {
        return (path.stream(), wrapped);
    }
    (rust("::automata_runtime"), Cursor::new(input))
}

/// A language expression, then options.
pub(crate) fn language(mut input: Cursor) -> Result<(Expression, Settings)> {
    Ok((expression::after(&mut input, Span::call_site())?, settings::parse(&mut input, settings::COMMON)?))
}

/// A language expression, then options, of which `syntax` is one.
pub(crate) fn language_to_print(mut input: Cursor) -> Result<(Expression, Settings)> {
    Ok((expression::after(&mut input, Span::call_site())?, settings::parse(&mut input, settings::WITH_SYNTAX)?))
}

/// A comparison of two language expressions, then options.
pub(crate) fn claim(mut input: Cursor) -> Result<(Claim, Settings)> {
    Ok((claim::parse(&mut input)?, settings::parse(&mut input, settings::COMMON)?))
}

/// The one string literal that `regex!` takes.
pub(crate) fn pattern(mut input: Cursor) -> Result<Pattern> {
    let (text, span) = literal::text(&mut input, r#"write the pattern itself, as in `regex!(r"\d+")`"#)?;
    input.sign(",");
    if !input.is_empty() {
        return Err(input
            .error("`regex!` takes one pattern and nothing more")
            .help("flags go inside it, as in `(?i)`"));
    }
    match text.into_chars() {
        Some(source) => Ok(Pattern { source, span }),
        None => Err(Error::new(span, "the pattern is a byte string")
            .help(r"write a string; `bytes::regex!` takes one too, with `(?-u:\xFF)` for a byte")),
    }
}
