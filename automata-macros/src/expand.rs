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

pub(crate) fn to_regex(input: TokenStream) -> TokenStream {
    let (_, input) = parse::runtime_path(input);
    let stand_in = quote!("");
    let (expression, settings) = match parse::language_to_print(input) {
        Ok(arguments) => arguments,
        Err(error) => return failure(&error, &stand_in),
    };
    let value = match validate::to_regex(&expression, &settings) {
        Ok(regex) => quote!(#regex),
        Err(error) => failure(&error, &stand_in),
    };
    file::tracked(&expression, value)
}

/// Expands to items only, which can stand in a module and in a block.
pub(crate) fn assert_language(input: TokenStream) -> TokenStream {
    let (_, input) = parse::runtime_path(input);
    let (claim, settings) = match parse::claim(input) {
        Ok(arguments) => arguments,
        Err(error) => return error.to_compile_error(),
    };
    let error = validate::claim(&claim, &settings).err().map(|error| error.to_compile_error());
    let (left, right) = (file::tracking(&claim.left), file::tracking(&claim.right));
    quote!(#left #right #error)
}

/// The `static` lets the compiler see which functions a call goes to.
pub(crate) fn regex(input: TokenStream, is_text: bool) -> TokenStream {
    let (runtime, input) = parse::runtime_path(input);
    let compiled = parse::pattern(input).and_then(|(source, literal)| {
        let tables = validate::search(&source, &literal, is_text)?;
        Ok(emit::pattern(&source, &tables, literal.span(), &runtime))
    });
    let (items, pattern) =
        compiled.unwrap_or_else(|error| (error.to_compile_error(), quote!(#runtime::__private::Pattern::NOTHING)));
    let regex = if is_text { quote!(#runtime::Regex) } else { quote!(#runtime::bytes::Regex) };
    quote!({
        #items
        static REGEX: #regex = #pattern.regex();
        &REGEX
    })
}

/// The error, beside a value of the right type, so that one mistake gives one message.
fn failure(error: &syn::Error, stand_in: &TokenStream) -> TokenStream {
    let error = error.to_compile_error();
    quote!({ #error #stand_in })
}
