//! The few ways in which the macros make tokens.

use proc_macro::{Delimiter, Group, Literal, TokenStream, TokenTree};

/// The tokens of `code`, in which the user's text may stand only as a printed [`Literal`].
pub(crate) fn rust(code: &str) -> TokenStream {
    code.parse().expect("generated code is made of Rust tokens")
}

/// A string literal whose value is `text`.
pub(crate) fn string(text: &str) -> TokenStream {
    TokenTree::Literal(Literal::string(text)).into()
}

/// `parts`, one after another.
pub(crate) fn join(parts: &[TokenStream]) -> TokenStream {
    parts.iter().cloned().collect()
}

/// `parts`, between braces.
pub(crate) fn block(parts: &[TokenStream]) -> TokenStream {
    TokenTree::Group(Group::new(Delimiter::Brace, join(parts))).into()
}
