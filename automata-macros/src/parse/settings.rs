//! The options after a language expression.

use syn::parse::ParseStream;
use syn::{Error, Ident, LitInt, Result, Token};

use super::literal;
use crate::ast::{Settings, Syntax};

/// The options that a macro takes.
#[derive(Clone, Copy)]
pub(super) struct Offered {
    syntax: bool,
    help: &'static str,
}

pub(super) const COMMON: Offered =
    Offered { syntax: false, help: "the options are `alphabet = \"…\"` and `limit = N`" };
pub(super) const WITH_SYNTAX: Offered = Offered {
    syntax: true,
    help: "the options are `syntax = textbook`, `syntax = rust`, `alphabet = \"…\"` and `limit = N`",
};

/// Reads all that is left of the arguments.
pub(super) fn parse(input: ParseStream, offered: Offered) -> Result<Settings> {
    let mut settings = Settings::default();
    let mut expected = "expected `|`, `&`, `-` or `,`";
    while !input.is_empty() {
        input.parse::<Token![,]>().map_err(|error| Error::new(error.span(), expected))?;
        if !input.is_empty() {
            option(input, offered, &mut settings)?;
        }
        expected = "expected `,`";
    }
    Ok(settings)
}

fn option(input: ParseStream, offered: Offered, settings: &mut Settings) -> Result<()> {
    let help = offered.help;
    let name: Ident =
        input.parse().map_err(|error| Error::new(error.span(), format!("expected an option\nhelp: {help}")))?;
    let value = || match input.parse::<Token![=]>() {
        Ok(_) if !input.is_empty() => Ok(input),
        _ => Err(Error::new(name.span(), format!("`{name}` needs `=` and a value\nhelp: {help}"))),
    };
    let repeated = match name.to_string().as_str() {
        "alphabet" => {
            settings.alphabet.replace(literal::text(value()?, "list the symbols, as in `alphabet = \"01\"`")?).is_some()
        }
        "limit" => settings.limit.replace(states(value()?)?).is_some(),
        "syntax" if offered.syntax => settings.syntax.replace(syntax(value()?)?).is_some(),
        _ => return Err(Error::new(name.span(), format!("unknown option `{name}`\nhelp: {help}"))),
    };
    if repeated { Err(Error::new(name.span(), format!("`{name}` is given twice"))) } else { Ok(()) }
}

fn states(input: ParseStream) -> Result<usize> {
    let span = input.span();
    let states = input.parse::<LitInt>().and_then(|literal| literal.base10_parse());
    states.map_err(|_| Error::new(span, "expected a number of states\nhelp: write a literal, as in `limit = 100_000`"))
}

fn syntax(input: ParseStream) -> Result<Syntax> {
    let span = input.span();
    match input.parse::<Ident>() {
        Ok(name) if name == "textbook" => Ok(Syntax::Textbook),
        Ok(name) if name == "rust" => Ok(Syntax::Rust),
        _ => Err(Error::new(
            span,
            "expected `textbook` or `rust`\nhelp: for the regex crate's syntax, write `syntax = rust`",
        )),
    }
}
