//! Text to expression: the textbook syntax and the regex crate's.

mod expr;

pub use expr::Expr;
pub(crate) use expr::{Node, NodeId, Repeat};
