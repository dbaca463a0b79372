//! Claims: two language expressions with `==` or `<=` between them.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use syn::parse::{Parse, ParseStream};
use syn::{Error, Result, Token};

use super::expression;
use crate::ast::{Claim, Relation};

impl Parse for Claim {
    fn parse(input: ParseStream) -> Result<Self> {
        let left = input.parse()?;
        let span = input.span();
        let relation = if input.parse::<Option<Token![==]>>()?.is_some() {
            Relation::Equal
        } else if input.parse::<Option<Token![<=]>>()?.is_some() {
            Relation::Included
        } else {
            let help = "write `A == B` for equal languages, or `A <= B` if every word of A is in B";
            return Err(Error::new(span, format!("expected `==` or `<=`\nhelp: {help}")));
        };
        Ok(Self { left, relation, right: expression::after(input, span)? })
    }
}

/// A whole claim that was passed as `$claim:expr` arrives in a group without delimiters. This takes it out.
pub(super) fn ungrouped(input: TokenStream) -> TokenStream {
    let mut tokens = input.clone().into_iter().peekable();
    match (tokens.next(), tokens.peek()) {
        (Some(TokenTree::Group(group)), next) if group.delimiter() == Delimiter::None && next.is_none_or(is_comma) => {
            ungrouped(group.stream()).into_iter().chain(tokens).collect()
        }
        _ => input,
    }
}

fn is_comma(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == ',')
}
