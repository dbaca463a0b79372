//! Regular expressions compiled to minimal DFAs while your crate builds: no start-up, no heap, no run-time failure.
//!
//! ```
//! use automata_dfa::{Matcher, Status, dfa};
//!
//! static ENDS_IN_11: Matcher = dfa!("(0+1)*11");
//! const IDENT: Matcher = dfa!(regex(r"[a-z_]\w*") & !regex("if|else|fn"));
//!
//! assert!(ENDS_IN_11.matches("0011"));
//! assert!(!IDENT.matches("else"));
//! assert_eq!(ENDS_IN_11.longest_prefix("01101"), Some(3));
//! const _: () = assert!(IDENT.const_matches(b"elsewhere"));
//!
//! let mut stream = ENDS_IN_11.stream();
//! stream.feed("01");
//! assert_eq!(stream.status(), Status::Incomplete);
//! ```
//!
//! A bare string is in the textbook syntax, where **`a+b` is a union**. For the regex crate's syntax, where `a+` is one
//! or more, write `regex("…")`. [`dfa!`] describes both.
//!
//! # Features
//!
//! | Feature | Adds |
//! | --- | --- |
//! | none | the macros and matchers, in `no_std` with no heap |
//! | `alloc` | what returns a `String` |
//! | `std` | CPU detection at run time |
//! | `build` (default) | parsing patterns and building automata at run time |

#![no_std]

#[doc(hidden)]
pub use automata_macros as __macros;
#[doc(hidden)]
pub use automata_runtime::__private;
#[doc(inline)]
pub use automata_runtime::*;

/// Compiles a language expression to a minimal DFA, and expands to its [`Matcher`].
///
/// The value is a constant, so it can go in a `static`, in a `const` or inline. A mistake in a pattern is a compile
/// error.
///
#[doc = include_str!("../docs/syntax.md")]
#[macro_export]
macro_rules! dfa {
    ($($arguments:tt)*) => {
        $crate::__macros::dfa!(@[$crate] $($arguments)*)
    };
}
