//! What each macro expands to.

use proc_macro::TokenStream;

use crate::emit::Runtime;
use crate::error::Error;
use crate::tokens::{block, join, string};
use crate::{file, parse, validate};

pub(crate) fn dfa(input: TokenStream) -> TokenStream {
    let (runtime, arguments) = parse::runtime_path(input);
    let runtime = Runtime(runtime);
    let (expression, settings) = match parse::language(arguments) {
        Ok(arguments) => arguments,
        Err(error) => return failure(&error, runtime.no_matcher()),
    };
    let matcher = match validate::dfa(&expression, &settings) {
        Ok(dfa) => runtime.matcher(&dfa),
        Err(error) => failure(&error, runtime.no_matcher()),
    };
    file::tracked(&expression, matcher)
}

pub(crate) fn to_regex(input: TokenStream) -> TokenStream {
    let (_, arguments) = parse::runtime_path(input);
    let (expression, settings) = match parse::language_to_print(arguments) {
        Ok(arguments) => arguments,
        Err(error) => return failure(&error, string("")),
    };
    let regex = match validate::to_regex(&expression, &settings) {
        Ok(regex) => string(&regex),
        Err(error) => failure(&error, string("")),
    };
    file::tracked(&expression, regex)
}

/// Expands to items only, which can stand in a module and in a block.
pub(crate) fn assert_language(input: TokenStream) -> TokenStream {
    let (_, arguments) = parse::runtime_path(input);
    let (claim, settings) = match parse::claim(arguments) {
        Ok(arguments) => arguments,
        Err(error) => return error.to_compile_error(),
    };
    let verdict = match validate::claim(&claim, &settings) {
        Ok(()) => TokenStream::new(),
        Err(error) => error.to_compile_error(),
    };
    join(&[file::tracking(&claim.left), file::tracking(&claim.right), verdict])
}

/// For searching text, or else bytes.
pub(crate) fn regex(input: TokenStream, is_text: bool) -> TokenStream {
    let (runtime, arguments) = parse::runtime_path(input);
    let runtime = Runtime(runtime);
    let pattern = match parse::pattern(arguments) {
        Ok(pattern) => pattern,
        Err(error) => return failure(&error, runtime.no_regex(is_text)),
    };
    let tables = match validate::search(&pattern, is_text) {
        Ok(tables) => tables,
        Err(error) => return failure(&error, runtime.no_regex(is_text)),
    };
    let regex = runtime.regex(&pattern.source, &tables, is_text);
    match validate::without_heap(&pattern, &tables) {
        Ok(()) => regex,
        Err(error) => block(&[runtime.require_alloc(&error), regex]),
    }
}

/// The error, beside a value of the right type, so that one mistake gives one message.
fn failure(error: &Error, stand_in: TokenStream) -> TokenStream {
    block(&[error.to_compile_error(), stand_in])
}
