//! The options after a language expression.

use syn::parse::{Parse, ParseStream};
use syn::{Error, Ident, LitInt, Result, Token};

use super::literal;
use crate::ast::Settings;

const OPTIONS: &str = "the options are `alphabet = \"…\"` and `limit = N`";

/// Reads all that is left of the arguments.
impl Parse for Settings {
    fn parse(input: ParseStream) -> Result<Self> {
        let mut settings = Self::default();
        let mut expected = "expected `|`, `&`, `-` or `,`";
        while !input.is_empty() {
            input.parse::<Token![,]>().map_err(|error| Error::new(error.span(), expected))?;
            if !input.is_empty() {
                option(input, &mut settings)?;
            }
            expected = "expected `,`";
        }
        Ok(settings)
    }
}

fn option(input: ParseStream, settings: &mut Settings) -> Result<()> {
    let name: Ident =
        input.parse().map_err(|error| Error::new(error.span(), format!("expected an option\nhelp: {OPTIONS}")))?;
    let value = || match input.parse::<Token![=]>() {
        Ok(_) if !input.is_empty() => Ok(input),
        _ => Err(Error::new(name.span(), format!("`{name}` needs `=` and a value\nhelp: {OPTIONS}"))),
    };
    let repeated = match name.to_string().as_str() {
        "alphabet" => {
            settings.alphabet.replace(literal::text(value()?, "list the symbols, as in `alphabet = \"01\"`")?).is_some()
        }
        "limit" => settings.limit.replace(states(value()?)?).is_some(),
        _ => return Err(Error::new(name.span(), format!("unknown option `{name}`\nhelp: {OPTIONS}"))),
    };
    if repeated { Err(Error::new(name.span(), format!("`{name}` is given twice"))) } else { Ok(()) }
}

fn states(input: ParseStream) -> Result<usize> {
    let span = input.span();
    let states = input.parse::<LitInt>().and_then(|literal| literal.base10_parse());
    states.map_err(|_| Error::new(span, "expected a number of states\nhelp: write a literal, as in `limit = 100_000`"))
}
