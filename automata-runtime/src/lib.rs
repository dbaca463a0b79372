//! The algorithms and matchers behind `automata-dfa`. Most programs should depend on that crate instead.
//!
//! Data flows one way, and each stage is a type:
//! text → [`Expr`] → [`LambdaNfa`] → [`Nfa`] → [`Dfa`] → minimal [`Dfa`] → [`Compiled`] tables → [`Matcher`].

#![cfg_attr(not(feature = "std"), no_std)]

// What runs automata: no heap and no panic. It imports nothing from the other side.
mod kernels;
mod matcher;
mod vector;

pub use matcher::{Matcher, Status, Stream};

// What builds them.
#[cfg(feature = "build")]
mod automata;
#[cfg(feature = "build")]
mod error;
#[cfg(feature = "build")]
mod formats;
#[cfg(feature = "build")]
mod language;
#[cfg(feature = "build")]
mod limits;
#[cfg(feature = "build")]
mod options;
#[cfg(feature = "build")]
mod questions;
#[cfg(feature = "build")]
pub mod steps;
#[cfg(feature = "build")]
mod symbols;
#[cfg(feature = "build")]
mod syntax;
#[cfg(feature = "build")]
mod tables;
#[cfg(feature = "build")]
mod to_regex;

#[cfg(feature = "build")]
pub use {
    automata::{Dfa, LambdaNfa, Nfa},
    error::{Error, ErrorKind},
    formats::{Diagram, DiagramEdge, DiagramState},
    language::Language,
    options::Options,
    questions::{Outcome, Run, Runs, Side, Witness, Words},
    syntax::Expr,
    tables::{Compiled, CompiledStream},
    to_regex::PlainExpr,
};

/// What generated code names. It may change in any release.
#[doc(hidden)]
pub mod __private {
    pub use crate::kernels::cells::{Aligned, Cells};
    pub use crate::kernels::program::{Kernel, Program};
    pub use crate::kernels::table::{Input, Table};
    pub use crate::kernels::template::Template;
    pub use crate::kernels::utf8::Trie;
    pub use crate::matcher::{NOTHING, new_matcher};
}
