//! What each macro expands to.

use proc_macro2::TokenStream;
use quote::quote;

use crate::{emit, parse, validate};

pub(crate) fn dfa(input: TokenStream) -> TokenStream {
    let (runtime, input) = parse::runtime_path(input);
    match parse::language(input).and_then(|(expression, settings)| validate::dfa(&expression, &settings)) {
        Ok(dfa) => emit::matcher(&dfa, &runtime),
        Err(error) => failure(&error, &quote!(#runtime::__private::NOTHING)),
    }
}

/// The error, beside a value of the right type, so that one mistake gives one message.
fn failure(error: &syn::Error, stand_in: &TokenStream) -> TokenStream {
    let error = error.to_compile_error();
    quote!({ #error #stand_in })
}
