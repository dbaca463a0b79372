//! `Hir` → expression.

use regex_syntax::hir::{Class, Hir, HirKind};

use crate::Expr;
use crate::symbols::{Symbol, SymbolSet, Unit};
use crate::syntax::{Node, NodeId, Repeat};

/// Keeps groups, the order of alternatives and laziness. Over characters, `hir` must match only valid UTF-8.
pub(crate) fn lower(hir: &Hir, unit: Unit) -> Expr {
    let mut nodes = Vec::new();
    add(hir, unit, &mut nodes);
    Expr::new(nodes, unit)
}

/// The parser's nesting limit bounds this recursion.
fn add(hir: &Hir, unit: Unit, nodes: &mut Vec<Node>) -> NodeId {
    let mut children = Vec::new();
    for sub in hir.kind().subs() {
        children.push(add(sub, unit, nodes));
    }
    let node = match hir.kind() {
        HirKind::Empty => Node::Lambda,
        HirKind::Literal(literal) => word(&literal.0, unit, nodes),
        HirKind::Class(class) => set(class, unit),
        HirKind::Look(look) => Node::Look(*look),
        HirKind::Repetition(r) => Node::Repeat(Repeat { min: r.min, max: r.max, greedy: r.greedy }, children[0]),
        HirKind::Capture(capture) => Node::Group(capture.index, children[0]),
        HirKind::Concat(_) => Node::Concat(children),
        HirKind::Alternation(_) => Node::Union(children),
    };
    nodes.push(node);
    nodes.len() - 1
}

fn word(bytes: &[u8], unit: Unit, nodes: &mut Vec<Node>) -> Node {
    let mut letters = Vec::new();
    let mut add = |symbol: Symbol| {
        letters.push(nodes.len());
        nodes.push(Node::Set(SymbolSet::single(symbol)));
    };
    match unit {
        Unit::Char => {
            for c in String::from_utf8_lossy(bytes).chars() {
                add(c.into());
            }
        }
        Unit::Byte => {
            for &byte in bytes {
                add(byte.into());
            }
        }
    }
    if let [only] = letters[..] { nodes.swap_remove(only) } else { Node::Concat(letters) }
}

fn set(class: &Class, unit: Unit) -> Node {
    let mut ranges: Vec<(Symbol, Symbol)> = Vec::new();
    match class {
        _ if class.is_empty() => return Node::Empty,
        Class::Bytes(class) => {
            for range in class.ranges() {
                ranges.push((range.start().into(), range.end().into()));
            }
        }
        Class::Unicode(class) => {
            for range in class.ranges() {
                ranges.push((range.start().into(), range.end().into()));
            }
        }
    }
    let is_encoded = unit == Unit::Byte && matches!(class, Class::Unicode(class) if !class.is_ascii());
    let set = SymbolSet::from_ranges(ranges);
    if is_encoded { Node::Utf8(set) } else { Node::Set(set) }
}

/// The characters of a class that regex-syntax knows by name, such as `\w`.
pub(crate) fn class_symbols(name: &str) -> SymbolSet {
    match regex_syntax::parse(name).map(|hir| lower(&hir, Unit::Char)).as_ref().map(Expr::nodes) {
        Ok([Node::Set(set)]) => set.clone(),
        _ => unreachable!("regex-syntax is built with its Unicode tables"),
    }
}
