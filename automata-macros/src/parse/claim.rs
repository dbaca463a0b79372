//! Claims: two language expressions with `==` or `<=` between them.

use proc_macro::Span;

use super::{Cursor, expression};
use crate::ast::{Claim, Relation};
use crate::error::Result;

pub(super) fn parse(input: &mut Cursor) -> Result<Claim> {
    // A whole claim may have been passed as `$claim:expr`.
    input.open_argument();
    let left = expression::after(input, Span::call_site())?;
    let (relation, span) = if let Some(span) = input.sign("==") {
        (Relation::Equal, span)
    } else if let Some(span) = input.sign("<=") {
        (Relation::Included, span)
    } else {
        let help = "write `A == B` for equal languages, or `A <= B` if every word of A is in B";
        return Err(input.error("expected `==` or `<=`").help(help));
    };
    Ok(Claim { left, relation, right: expression::after(input, span)? })
}
