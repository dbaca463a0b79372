//! The options after a language expression.

use proc_macro::Span;

use super::{Cursor, literal};
use crate::ast::{Settings, Syntax, Text};
use crate::error::{Error, Result};

/// The options that a macro takes.
#[derive(Clone, Copy)]
pub(super) struct Offered {
    names: &'static [&'static str],
    help: &'static str,
}

pub(super) const COMMON: Offered =
    Offered { names: &["alphabet", "limit"], help: "the options are `alphabet = \"…\"` and `limit = N`" };
pub(super) const WITH_SYNTAX: Offered = Offered {
    names: &["alphabet", "limit", "syntax"],
    help: "the options are `syntax = textbook`, `syntax = rust`, `alphabet = \"…\"` and `limit = N`",
};

/// Reads all that is left of the arguments.
pub(super) fn parse(input: &mut Cursor, offered: Offered) -> Result<Settings> {
    let mut settings = Settings::default();
    let mut expected = "expected `|`, `&`, `-` or `,`";
    while !input.is_empty() {
        if input.sign(",").is_none() {
            return Err(input.error(expected));
        }
        if !input.is_empty() {
            option(input, offered, &mut settings)?;
        }
        expected = "expected `,`";
    }
    Ok(settings)
}

fn option(input: &mut Cursor, offered: Offered, settings: &mut Settings) -> Result<()> {
    let span = input.span();
    let refuse = |message: &str| Err(Error::new(span, message).help(offered.help));
    let Some(name) = input.name() else { return refuse("expected an option") };
    if !offered.names.contains(&name.as_str()) {
        return refuse(&format!("unknown option `{name}`"));
    }
    if input.sign("=").is_none() || input.is_empty() {
        return refuse(&format!("`{name}` needs `=` and a value"));
    }
    let is_repeated = match name.as_str() {
        "alphabet" => settings.alphabet.replace(alphabet(input)?).is_some(),
        "limit" => settings.limit.replace(states(input)?).is_some(),
        _ => settings.syntax.replace(syntax(input)?).is_some(),
    };
    if is_repeated { Err(Error::new(span, &format!("`{name}` is given twice"))) } else { Ok(()) }
}

fn alphabet(input: &mut Cursor) -> Result<(Text, Span)> {
    literal::text(input, r#"list the symbols, as in `alphabet = "01"`"#)
}

fn states(input: &mut Cursor) -> Result<usize> {
    let span = input.span();
    literal::number(input)
        .ok_or_else(|| Error::new(span, "expected a number of states").help("write a literal, as in `limit = 100_000`"))
}

fn syntax(input: &mut Cursor) -> Result<Syntax> {
    let span = input.span();
    match input.name().as_deref() {
        Some("textbook") => Ok(Syntax::Textbook),
        Some("rust") => Ok(Syntax::Rust),
        _ => Err(Error::new(span, "expected `textbook` or `rust`")
            .help("for the regex crate's syntax, write `syntax = rust`")),
    }
}
