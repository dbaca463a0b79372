//! Writing tables out as Rust code.

mod value;

use automata_runtime::Dfa;
use proc_macro2::TokenStream;
use quote::quote;

use value::{Emit, Emitter};

/// An expression for the `Matcher` of `dfa`. `runtime` is the path of the crate that has the type.
pub(crate) fn matcher(dfa: &Dfa, runtime: &TokenStream) -> TokenStream {
    let compiled = dfa.compile();
    let mut emitter = Emitter::new(runtime);
    let program = compiled.program().emit(&mut emitter);
    let Emitter { private, statics } = emitter;
    quote! {{
        #statics
        static PROGRAM: #private::Program<&[::core::primitive::u8]> = #program;
        fn matches(__input: &[::core::primitive::u8]) -> ::core::primitive::bool {
            PROGRAM.matches(__input, run)
        }
        #[inline(never)]
        fn run(__state: ::core::primitive::usize, __input: &[::core::primitive::u8]) -> ::core::primitive::usize {
            PROGRAM.run(__state, __input)
        }
        #private::new_matcher(&PROGRAM, matches, run)
    }}
}
