//! How the textbook syntax writes each kind of node, without tripping any of its rules against ambiguity.

use super::{Binding, Form, Piece, bracketed, joined, text};
use crate::Expr;
use crate::symbols::{Symbol, SymbolSet, Unit};
use crate::syntax::textbook::push_symbol;
use crate::syntax::{Node, NodeId, Repeat};

/// A set this small is written as a union, the way a lecture writes `(0+1)`.
const LONGEST_UNION: usize = 4;

pub(super) struct Notation {
    /// `+` may not be union in a pattern that has `[…]`.
    union: &'static str,
}

impl Notation {
    pub(super) fn new(expr: &Expr) -> Self {
        let has_brackets = expr.nodes().iter().any(|node| match node {
            Node::Set(set) => set.len() > LONGEST_UNION && *set != Unit::Char.all(),
            Node::Except(set) => !set.is_empty(),
            _ => false,
        });
        Self { union: if has_brackets { "∪" } else { "+" } }
    }

    pub(super) fn form(&self, node: &Node) -> Form {
        let children =
            |parts: &[NodeId], binding| parts.iter().map(|&part| Piece::Child(part, binding)).collect::<Vec<_>>();
        let infix = |left, sign, right| {
            (
                Binding::Intersection,
                vec![Piece::Child(left, Binding::Intersection), text(sign), Piece::Child(right, Binding::Concat)],
            )
        };
        match *node {
            Node::Empty => (Binding::Atom, vec![text("∅")]),
            Node::Lambda | Node::Look(_) => (Binding::Atom, vec![text("λ")]),
            Node::Set(ref set) | Node::Utf8(ref set) => self.set(set),
            Node::Except(ref set) => {
                (Binding::Atom, vec![text(if set.is_empty() { "Σ".into() } else { bracketed("[^", set, push_member) })])
            }
            Node::Group(_, body) => (Binding::Atom, vec![text("("), Piece::Child(body, Binding::Union), text(")")]),
            Node::Concat(ref parts) => (Binding::Concat, children(parts, Binding::Concat)),
            Node::Union(ref parts) => (Binding::Union, joined(children(parts, Binding::Union), self.union)),
            Node::Repeat(repeat, body) => repetition(repeat, body),
            Node::Complement(body) => (Binding::Complement, vec![text("~"), Piece::Child(body, Binding::Complement)]),
            Node::Intersection(left, right) => infix(left, "∩", right),
            Node::Difference(left, right) => infix(left, "∖", right),
        }
    }

    fn set(&self, set: &SymbolSet) -> Form {
        let symbols = || set.symbols().filter_map(char::from_u32).map(Piece::Symbol);
        match set.len() {
            0 => self.form(&Node::Empty),
            1 => (Binding::Atom, symbols().collect()),
            2..=LONGEST_UNION => (Binding::Union, joined(symbols(), self.union)),
            _ => {
                let rest = Unit::Char.all().difference(set);
                if rest.ranges().len() < set.ranges().len() && rest.len() < set.len() {
                    return self.form(&Node::Except(rest));
                }
                (Binding::Atom, vec![text(bracketed("[", set, push_member))])
            }
        }
    }
}

fn repetition(Repeat { min, max, .. }: Repeat, body: NodeId) -> Form {
    let power = |copies: u32| match copies {
        1 => String::new(),
        0..10 => format!("^{copies}"),
        _ => format!("^{{{copies}}}"),
    };
    let suffixes = match (min, max) {
        (0, None) => vec!["*".into()],
        (1, None) => vec!["⁺".into()],
        (_, None) => vec![power(min), "*".into()],
        (_, Some(max)) if min == max => vec![power(min)],
        (0, Some(max)) => vec![format!("?{}", power(max))],
        (_, Some(max)) => vec![power(min), format!("?{}", power(max - min))],
    };
    let binding = if suffixes.len() == 1 { Binding::Postfix } else { Binding::Concat };
    (binding, suffixes.into_iter().flat_map(|suffix| [Piece::Child(body, Binding::Postfix), text(suffix)]).collect())
}

/// Appends a symbol outside brackets, with a space if it would otherwise lengthen an exponent.
pub(super) fn push_bare_symbol(out: &mut String, symbol: char) {
    if symbol.is_ascii_digit()
        && matches!(out.as_bytes(), [.., b'^', b'0'..=b'9'])
        && !out[..out.len() - 2].ends_with('\\')
    {
        out.push(' ');
    }
    push_symbol(out, symbol);
}

fn push_member(out: &mut String, symbol: Symbol) {
    match char::from_u32(symbol) {
        Some(',') => out.push_str(r"\,"),
        other => other.into_iter().for_each(|symbol| push_symbol(out, symbol)),
    }
}
