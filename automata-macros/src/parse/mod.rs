//! Tokens → arguments.

mod claim;
mod expression;
mod literal;
mod mistakes;
mod settings;

use proc_macro2::{Delimiter, Literal, TokenStream, TokenTree};
use quote::quote;
use syn::parse::{Parse, ParseStream, Parser};
use syn::{Error, Result};

use crate::ast::{Claim, Expression, Settings};

/// How deep parentheses may nest.
const NESTING: usize = 250;

/// Splits off the `@[$crate]` that the wrappers in `automata-dfa` put first: the path that generated code goes through.
pub(crate) fn runtime_path(input: TokenStream) -> (TokenStream, TokenStream) {
    let mut tokens = input.clone().into_iter();
    match (tokens.next(), tokens.next()) {
        (Some(TokenTree::Punct(at)), Some(TokenTree::Group(path)))
            if at.as_char() == '@' && path.delimiter() == Delimiter::Bracket =>
        {
            (path.stream(), tokens.collect())
        }
        _ => (quote!(::automata_runtime), input),
    }
}

/// A language expression, then options.
pub(crate) fn language(input: TokenStream) -> Result<(Expression, Settings)> {
    arguments(input, settings::COMMON)
}

/// A language expression, then options, of which `syntax` is one.
pub(crate) fn language_to_print(input: TokenStream) -> Result<(Expression, Settings)> {
    arguments(input, settings::WITH_SYNTAX)
}

/// A comparison of two language expressions, then options.
pub(crate) fn claim(input: TokenStream) -> Result<(Claim, Settings)> {
    check_nesting(input.clone())?;
    arguments(claim::ungrouped(input), settings::COMMON)
}

/// The one string literal that `regex!` takes.
pub(crate) fn pattern(input: TokenStream) -> Result<(String, Literal)> {
    check_nesting(input.clone())?;
    let parser = |input: ParseStream| {
        let (text, literal) = literal::text(input, r#"write the pattern itself, as in `regex!(r"\d+")`"#)?;
        input.parse::<Option<syn::Token![,]>>()?;
        if !input.is_empty() {
            return Err(
                input.error("`regex!` takes one pattern and nothing more\nhelp: flags go inside it, as in `(?i)`")
            );
        }
        let help = r"write a string; `bytes::regex!` takes one too, with `(?-u:\xFF)` for a byte";
        let source = text
            .into_chars()
            .ok_or_else(|| Error::new(literal.span(), format!("the pattern is a byte string\nhelp: {help}")))?;
        Ok((source, literal))
    };
    parser.parse2(input)
}

fn arguments<T: Parse>(input: TokenStream, offered: settings::Offered) -> Result<(T, Settings)> {
    check_nesting(input.clone())?;
    (|input: ParseStream| Ok((input.parse()?, settings::parse(input, offered)?))).parse2(input)
}

/// Comes before syn sees the tokens, because syn recurses into every group.
fn check_nesting(input: TokenStream) -> Result<()> {
    let mut open = vec![input.into_iter()];
    while let Some(tokens) = open.last_mut() {
        match tokens.next() {
            Some(TokenTree::Group(group)) if open.len() > NESTING => {
                let help = "leave out parentheses that change nothing: a chain such as `a | b | c` needs none";
                return Err(Error::new(
                    group.span_open(),
                    format!("the expression nests more than {NESTING} deep\nhelp: {help}"),
                ));
            }
            Some(TokenTree::Group(group)) => open.push(group.stream().into_iter()),
            Some(_) => {}
            None => drop(open.pop()),
        }
    }
    Ok(())
}
