//! Language expressions: sources joined by `|`, `&`, `-` and `!`, with Rust's precedence.

use proc_macro2::{Group, Ident, Span, TokenTree};
use syn::parse::{Parse, ParseStream, Parser};
use syn::{Error, Result, Token, token};

use super::{literal, mistakes};
use crate::ast::{Expression, Operator, Source, SourceKind, Step, Text};

/// The binary operators, loosest first.
const OPERATORS: [(char, Operator); 3] =
    [('|', Operator::Union), ('&', Operator::Intersection), ('-', Operator::Difference)];

const SOURCES: &str =
    "a source is `\"…\"` in the textbook syntax, `regex(\"…\")`, `regex(b\"…\")`, `table(\"…\")` or `file(\"…\")`";

impl Parse for Expression {
    fn parse(input: ParseStream) -> Result<Self> {
        after(input, Span::call_site())
    }
}

/// The expression that follows the token at `before`.
pub(super) fn after(input: ParseStream, before: Span) -> Result<Expression> {
    let mut steps = Vec::new();
    expression(input, before, &mut steps)?;
    Ok(Expression(steps))
}

/// The shunting-yard algorithm. A missing operand is reported at the token before it, at first `before`.
fn expression(input: ParseStream, mut before: Span, steps: &mut Vec<Step>) -> Result<()> {
    let mut waiting: Vec<usize> = Vec::new();
    loop {
        operand(input, before, steps)?;
        let next = operator(input)?;
        while let Some(level) = waiting.pop_if(|level| next.is_none_or(|(next, _)| next <= *level)) {
            steps.push(Step::Binary(OPERATORS[level].1));
        }
        let Some((level, span)) = next else { return Ok(()) };
        waiting.push(level);
        before = span;
    }
}

/// Reads a binary operator, if one is next: its place in `OPERATORS`, and its span.
fn operator(input: ParseStream) -> Result<Option<(usize, Span)>> {
    mistakes::check_operator(input)?;
    input.step(|cursor| {
        let found = cursor.punct().and_then(|(punct, rest)| {
            let level = OPERATORS.iter().position(|&(sign, _)| sign == punct.as_char())?;
            Some((Some((level, punct.span())), rest))
        });
        Ok(found.unwrap_or((None, *cursor)))
    })
}

fn operand(input: ParseStream, mut before: Span, steps: &mut Vec<Step>) -> Result<()> {
    let mut complements = 0;
    // A `$e:expr` arrives in a group without delimiters. It binds as parentheses do, but `peek` looks through it.
    while !input.peek(token::Group) && input.peek(Token![!]) {
        before = input.parse::<Token![!]>()?.span;
        complements += 1;
    }
    if (input.peek(token::Group) || input.peek(token::Paren))
        && let TokenTree::Group(inner) = input.parse()?
    {
        group(&inner, steps)?;
    } else if input.is_empty() {
        return Err(Error::new(before, format!("a source is missing here\nhelp: {SOURCES}")));
    } else {
        steps.push(Step::Source(source(input)?));
    }
    steps.extend((0..complements).map(|_| Step::Complement));
    Ok(())
}

fn group(group: &Group, steps: &mut Vec<Step>) -> Result<()> {
    let inside = |input: ParseStream| {
        expression(input, group.span(), steps)?;
        if input.is_empty() { Ok(()) } else { Err(input.error("expected `|`, `&`, `-` or `)`")) }
    };
    inside.parse2(group.stream())
}

fn source(input: ParseStream) -> Result<Source> {
    mistakes::check_source(input)?;
    if input.peek(syn::Ident) && input.peek2(token::Paren) {
        return call(&input.parse()?, &input.parse()?);
    }
    match literal::text(input, SOURCES)? {
        (Text::Chars(pattern), literal) => Ok(Source { kind: SourceKind::Textbook(pattern), literal }),
        (Text::Bytes(_), literal) => Err(Error::new(
            literal.span(),
            "the textbook syntax is over characters\nhelp: for a language over bytes, write `regex(b\"…\")`",
        )),
    }
}

/// `name("…")`
fn call(name: &Ident, arguments: &Group) -> Result<Source> {
    let kind: fn(Text) -> Option<SourceKind> = match name.to_string().as_str() {
        "regex" => |text| Some(SourceKind::Regex(text)),
        "table" => |text| text.into_chars().map(SourceKind::Table),
        "file" => |text| text.into_chars().map(SourceKind::File),
        _ => return Err(Error::new(name.span(), format!("unknown source `{name}`\nhelp: {SOURCES}"))),
    };
    let one_literal = || format!("`{name}` takes one string literal");
    let argument = |input: ParseStream| {
        if input.is_empty() {
            return Err(Error::new(arguments.span(), one_literal()));
        }
        let (text, literal) = literal::text(input, SOURCES)?;
        input.parse::<Option<Token![,]>>()?;
        if !input.is_empty() {
            return Err(input.error(format!("{}\nhelp: operators and options go after its `)`", one_literal())));
        }
        let over_bytes = || Error::new(literal.span(), format!("`{name}` takes `\"…\"`, not `b\"…\"`"));
        Ok(Source { kind: kind(text).ok_or_else(over_bytes)?, literal })
    };
    argument.parse2(arguments.stream())
}
