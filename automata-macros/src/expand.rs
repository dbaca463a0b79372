//! What each macro expands to.

use proc_macro2::TokenStream;
use quote::quote;

use crate::{emit, file, parse, validate};

pub(crate) fn dfa(input: TokenStream) -> TokenStream {
    let (runtime, input) = parse::runtime_path(input);
    let fail = |error| failure(&error, &quote!(#runtime::__private::NOTHING));
    parse::language(input).map_or_else(fail, |(expression, settings)| {
        let matcher = validate::dfa(&expression, &settings).map_or_else(fail, |dfa| emit::matcher(&dfa, &runtime));
        file::tracked(&expression, matcher)
    })
}

/// The error, beside a value of the right type, so that one mistake gives one message.
fn failure(error: &syn::Error, stand_in: &TokenStream) -> TokenStream {
    let error = error.to_compile_error();
    quote!({ #error #stand_in })
}
