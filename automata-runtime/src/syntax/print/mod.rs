//! Expression → text, in either syntax, with the fewest parentheses.

mod rust;
mod symbols;
mod textbook;

use std::collections::BTreeMap;
use std::fmt::{self, Display};

pub(crate) use rust::class;
pub(crate) use symbols::{bracketed, is_invisible, items, push_item, push_visible};

use super::{Expr, Node, NodeId};
use crate::symbols::Unit;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Syntax {
    Textbook,
    Rust,
}

/// How tightly a form holds together, loosest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Binding {
    Union,
    Intersection,
    Concat,
    Complement,
    Postfix,
    Atom,
}

/// Part of a node's text.
#[derive(Clone, Debug)]
enum Piece {
    Text(String),
    /// A symbol of the textbook syntax, whose spelling depends on what comes before it.
    Symbol(char),
    /// Another node, in parentheses if it holds together less tightly than this.
    Child(NodeId, Binding),
}

fn text(text: impl Into<String>) -> Piece {
    Piece::Text(text.into())
}

/// A node's text, and how tightly it holds together.
type Form = (Binding, Vec<Piece>);

/// `parts` with `sign` between them.
fn joined(parts: impl IntoIterator<Item = Piece>, sign: &str) -> Vec<Piece> {
    parts.into_iter().flat_map(|part| [text(sign), part]).skip(1).collect()
}

/// An expression that the syntax can write.
pub(crate) struct Printed<'a>(pub(crate) &'a Expr, pub(crate) Syntax);

impl Display for Printed<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(expr, syntax) = *self;
        let notation = textbook::Notation::new(expr);
        let mut out = String::from(if syntax == Syntax::Rust && expr.unit() == Unit::Byte { "(?-u)" } else { "" });
        let mut forms: BTreeMap<NodeId, Form> = BTreeMap::new();
        // A stack, where recursion would overflow on a deep expression.
        let mut pending = vec![Piece::Child(expr.root(), Binding::Union)];
        while let Some(piece) = pending.pop() {
            match piece {
                Piece::Text(text) => out.push_str(&text),
                Piece::Symbol(symbol) => textbook::push_bare_symbol(&mut out, symbol),
                Piece::Child(node, needed) => {
                    let (binding, pieces) = forms.entry(node).or_insert_with(|| match syntax {
                        Syntax::Textbook => notation.form(&expr.nodes()[node]),
                        Syntax::Rust => rust::form(&expr.nodes()[node], expr.unit()),
                    });
                    if *binding < needed {
                        out.push_str(if syntax == Syntax::Rust { "(?:" } else { "(" });
                        pending.push(text(")"));
                    }
                    pending.extend(pieces.iter().rev().cloned());
                }
            }
        }
        f.pad(&out)
    }
}

/// The expression as it was understood: in the textbook syntax, unless it has something that only the regex crate's
/// can write, such as an anchor.
impl Display for Expr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let needs_rust = self.unit() == Unit::Byte || self.nodes().iter().any(|node| matches!(node, Node::Look(_)));
        Printed(self, if needs_rust { Syntax::Rust } else { Syntax::Textbook }).fmt(f)
    }
}
