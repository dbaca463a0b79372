//! Writing tables out as Rust code.

mod search;
mod value;

use automata_runtime::__private::{INLINE_GROUPS, SearchTables};
use automata_runtime::Dfa;
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

use value::{Emit, Emitter};

/// An expression for the `Matcher` of `dfa`. `runtime` is the path of the crate that has the type.
pub(crate) fn matcher(dfa: &Dfa, runtime: &TokenStream) -> TokenStream {
    let compiled = dfa.compile();
    let mut emitter = Emitter::new(runtime);
    let program = compiled.program().emit(&mut emitter);
    let Emitter { private, statics, .. } = emitter;
    quote! {{
        #statics
        static PROGRAM: #private::Program<&[::core::primitive::u8]> = #program;
        fn matches(__input: &[::core::primitive::u8]) -> ::core::primitive::bool {
            PROGRAM.matches(__input, &run)
        }
        #[inline(never)]
        fn run(__state: ::core::primitive::usize, __input: &[::core::primitive::u8]) -> ::core::primitive::usize {
            PROGRAM.run(__state, __input)
        }
        #private::new_matcher(&PROGRAM, matches, run)
    }}
}

/// Items, then an expression for the `Pattern` of `tables`. Errors are shown at `span`.
pub(crate) fn pattern(
    source: &str,
    tables: &SearchTables,
    span: Span,
    runtime: &TokenStream,
) -> (TokenStream, TokenStream) {
    let mut emitter = Emitter::new(runtime);
    let search = tables.search().emit(&mut emitter);
    let names: Vec<TokenStream> = tables.names.iter().map(|name| name.emit(&mut emitter)).collect();
    let (static_groups, scratch_bytes) =
        (tables.static_groups.emit(&mut emitter), tables.scratch_bytes().emit(&mut emitter));
    let engine = if tables.has_whole_dfa { quote!(Dfa) } else { quote!(Nfa) };
    let Emitter { private, statics, .. } = emitter;

    let need = if names.len() > INLINE_GROUPS + 1 {
        Some(format!(
            "the pattern has more than {INLINE_GROUPS} groups, which needs a heap\nhelp: write `(?:…)` for those that are not read"
        ))
    } else {
        let kib = tables.scratch_bytes().div_ceil(1024);
        tables.needs_heap().then(|| {
            format!("the pattern's NFA needs {kib} KiB, too much for the stack\nhelp: use smaller counted repeats")
        })
    };
    let check = need.map(|need| {
        let message = format!("{need}, or turn on the `alloc` feature");
        quote_spanned!(span=> #private::require_alloc!(::core::compile_error!(#message););)
    });

    let (byte, usize) = (quote!(::core::primitive::u8), quote!(::core::primitive::usize));
    let items = quote! {
        #check
        #statics
        static SEARCH: #private::Search<&[#byte]> = #search;
        #[inline(never)]
        fn find(__haystack: &[#byte], __from: #usize, __is_exact: ::core::primitive::bool) -> ::core::option::Option<(#usize, #usize)> {
            SEARCH.find(__haystack, __from, __is_exact)
        }
        fn earliest(__haystack: &[#byte], __from: #usize) -> ::core::option::Option<#usize> {
            SEARCH.earliest(__haystack, __from)
        }
        fn captures(__haystack: &[#byte], __from: #usize, __slots: &mut [#usize]) -> ::core::primitive::bool {
            SEARCH.captures(__haystack, __from, __slots, &find)
        }
    };
    let pattern = quote! {
        #private::Pattern {
            source: #source,
            names: &[#(#names),*],
            static_groups: #static_groups,
            engine: #runtime::Engine::#engine,
            scratch_bytes: #scratch_bytes,
            find,
            earliest,
            captures,
        }
    };
    (items, pattern)
}
