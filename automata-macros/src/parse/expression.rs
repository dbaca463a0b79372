//! Language expressions: sources joined by `|`, `&`, `-` and `!`, with Rust's precedence.

use proc_macro::{Delimiter, Group, Span};

use super::{Cursor, mistakes, source};
use crate::ast::{Expression, Operator, Step};
use crate::error::{Error, Result};

const OPERATORS: [(&str, Operator); 3] =
    [("|", Operator::Union), ("&", Operator::Intersection), ("-", Operator::Difference)];

/// The expression that follows the token at `before`.
pub(super) fn after(input: &mut Cursor, before: Span) -> Result<Expression> {
    let mut steps = Vec::new();
    expression(input, before, &mut steps)?;
    Ok(Expression(steps))
}

/// The shunting-yard algorithm. A missing operand is reported at the token before it, at first `before`.
fn expression(input: &mut Cursor, before: Span, steps: &mut Vec<Step>) -> Result<()> {
    let mut waiting: Vec<Operator> = Vec::new();
    operand(input, before, steps)?;
    while let Some((next, span)) = operator(input)? {
        while let Some(earlier) = waiting.pop_if(|earlier| *earlier >= next) {
            steps.push(Step::Binary(earlier));
        }
        waiting.push(next);
        operand(input, span, steps)?;
    }
    while let Some(operator) = waiting.pop() {
        steps.push(Step::Binary(operator));
    }
    Ok(())
}

/// Reads a binary operator, if one is next.
fn operator(input: &mut Cursor) -> Result<Option<(Operator, Span)>> {
    mistakes::check_operator(input)?;
    Ok(OPERATORS.iter().find_map(|&(sign, operator)| Some((operator, input.sign(sign)?))))
}

fn operand(input: &mut Cursor, mut before: Span, steps: &mut Vec<Step>) -> Result<()> {
    let mut complements = 0;
    // A `$e:expr` binds as parentheses do, so it must be found before a `!` inside it is.
    let inner = loop {
        if let Some(fragment) = input.fragment() {
            break Some(fragment);
        }
        let Some(span) = input.sign("!") else { break input.group(Delimiter::Parenthesis) };
        before = span;
        complements += 1;
    };
    match inner {
        Some(inner) => group(input, &inner, steps)?,
        None if input.is_empty() => return Err(Error::new(before, "a source is missing here").help(source::KINDS)),
        None => steps.push(Step::Source(source::parse(input)?)),
    }
    for _ in 0..complements {
        steps.push(Step::Complement);
    }
    Ok(())
}

fn group(outside: &Cursor, group: &Group, steps: &mut Vec<Step>) -> Result<()> {
    let mut inside = outside.enter(group)?;
    expression(&mut inside, group.span(), steps)?;
    if inside.is_empty() { Ok(()) } else { Err(inside.error("expected `|`, `&`, `-` or `)`")) }
}
