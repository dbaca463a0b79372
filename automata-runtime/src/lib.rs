//! The algorithms and matchers behind `automata-dfa`. Most programs should depend on that crate instead.
//!
//! Data flows one way, and each stage is a type:
//! text → [`Expr`] → [`LambdaNfa`] → [`Nfa`] → [`Dfa`] → minimal [`Dfa`] → [`Compiled`] tables → [`Matcher`].

#![cfg_attr(not(feature = "std"), no_std)]

#[cfg(feature = "alloc")]
extern crate alloc;

// What runs automata, in `no_std`. It imports nothing from the other side.
mod kernels;
mod matcher;
mod regex;
mod search;
mod vector;

pub use matcher::{Matcher, Status, Stream};
pub use regex::{
    CaptureLocations, CaptureMatches, CaptureNames, Captures, Engine, Haystack, Match, Matches, Regex, Split, SplitN,
    SubCaptureMatches, bytes,
};
#[cfg(feature = "alloc")]
pub use regex::{NoExpand, Replacer, ReplacerRef};

/// Puts one `cfg` on many items. It has the `cfg-if` crate's name and form, because rustfmt follows modules into that
/// macro and no other.
macro_rules! cfg_if {
    (if #[$cfg:meta] { $($item:item)* }) => { $(#[$cfg] $item)* };
}

// What builds them.
cfg_if! {
    if #[cfg(feature = "build")] {
        mod automata;
        mod error;
        mod formats;
        mod help;
        mod interner;
        mod language;
        mod limits;
        mod options;
        mod questions;
        mod random;
        mod search_tables;
        mod sorting;
        pub mod steps;
        mod symbols;
        mod syntax;
        mod tables;
        mod to_regex;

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
    }
}

/// What generated code, the macros and the command name. It may change in any release.
#[doc(hidden)]
pub mod __private {
    pub use crate::__require_alloc as require_alloc;
    pub use crate::kernels::cells::{Aligned, Cells};
    pub use crate::kernels::classifier::{Classifier, Input};
    pub use crate::kernels::program::{Kernel, Program};
    pub use crate::kernels::table::Table;
    pub use crate::kernels::template::Template;
    pub use crate::kernels::utf8::Trie;
    pub use crate::matcher::{NOTHING, new_matcher};
    pub use crate::regex::{INLINE_GROUPS, Pattern};
    pub use crate::search::UNSET;
    pub use crate::search::backtrack::Paths;
    pub use crate::search::dfa::SearchDfa;
    pub use crate::search::pike_vm::NfaTable;
    pub use crate::search::program::{Groups, Search, Start};
    pub use crate::search::scan::{Scan, Scanner};
    #[cfg(feature = "build")]
    pub use crate::search_tables::{SearchTables, Tuning};
    #[cfg(feature = "build")]
    pub fn program(compiled: &crate::Compiled) -> Program<&[u8]> {
        compiled.program()
    }
    #[cfg(feature = "build")]
    pub mod display {
        pub use crate::steps::display::*;
    }
    #[cfg(feature = "build")]
    pub mod help {
        pub use crate::help::*;
    }
}
