//! `Hir` → expression.

use regex_syntax::hir::{Class, Hir, HirKind};

use crate::Expr;
use crate::symbols::{SymbolSet, Unit};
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
    let mut symbols: Vec<SymbolSet> = match unit {
        Unit::Char => String::from_utf8_lossy(bytes).chars().map(SymbolSet::single).collect(),
        Unit::Byte => bytes.iter().copied().map(SymbolSet::single).collect(),
    };
    if symbols.len() == 1 {
        return Node::Set(symbols.remove(0));
    }
    let first = nodes.len();
    nodes.extend(symbols.into_iter().map(Node::Set));
    Node::Concat((first..nodes.len()).collect())
}

fn set(class: &Class, unit: Unit) -> Node {
    match class {
        _ if class.is_empty() => Node::Empty,
        Class::Bytes(class) => {
            Node::Set(SymbolSet::from_ranges(class.iter().map(|r| (r.start().into(), r.end().into()))))
        }
        Class::Unicode(class) => {
            let set = SymbolSet::from_ranges(class.iter().map(|r| (r.start().into(), r.end().into())));
            if unit == Unit::Byte && !class.is_ascii() { Node::Utf8(set) } else { Node::Set(set) }
        }
    }
}

/// The characters of a class that regex-syntax knows by name, such as `\w`.
pub(crate) fn class_symbols(name: &str) -> SymbolSet {
    match regex_syntax::parse(name).map(|hir| lower(&hir, Unit::Char)).as_ref().map(Expr::nodes) {
        Ok([Node::Set(set)]) => set.clone(),
        _ => unreachable!("regex-syntax is built with its Unicode tables"),
    }
}
