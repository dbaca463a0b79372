//! A [`Pattern`] for each name in [`patterns!`](crate::patterns), with the code that logos and proc-macro-regex
//! generate for it.

use logos::Logos;

use crate::{LOGOS, PROC_MACRO_REGEX, Pattern};

include!(concat!(env!("OUT_DIR"), "/patterns.rs"));

/// Counts the inputs that are one token from first byte to last.
fn logos_matches<Token: for<'a> Logos<'a, Source = str, Extras = ()>>(inputs: &[&str]) -> usize {
    let matches = |input: &str| {
        let mut lexer = Token::lexer(input);
        matches!(lexer.next(), Some(Ok(_))) && lexer.span().end == input.len()
    };
    inputs.iter().filter(|input| matches(input)).count()
}

/// What [`crate::tokenise`] gives, with one lexer kept for the whole of an input.
fn logos_tokens<Token: for<'a> Logos<'a, Source = str, Extras = ()>>(inputs: &[&str]) -> usize {
    let ends = |input| Token::lexer(input).spanned().map_while(|(token, span)| token.ok().map(|_| span.end));
    inputs.iter().map(|input| ends(input).fold(0, usize::wrapping_add)).fold(0, usize::wrapping_add)
}
