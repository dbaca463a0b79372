//! The algorithms and matchers behind `automata-dfa`.

mod error;
mod limits;
mod options;
mod symbols;
mod syntax;

pub use error::{Error, ErrorKind};
pub use options::Options;
pub use syntax::Expr;
