//! Writing tables out as Rust code.
//!
//! The code is written as text, and parsed once. It leans on no name of the user's: it reaches `core` by absolute
//! paths, and the runtime through one `use`.

mod tables;
mod value;

use automata_runtime::__private::{SearchTables, program};
use automata_runtime::Dfa;
use proc_macro::TokenStream;

use crate::error::Error;
use crate::tokens::{block, join, rust};
use value::{Emit, Statics};

const BOOL: &str = "::core::primitive::bool";
const BYTES: &str = "&[::core::primitive::u8]";
const OPTION: &str = "::core::option::Option";
const USIZE: &str = "::core::primitive::usize";

/// The crate that has the types which generated code names.
pub(crate) struct Runtime(pub(crate) TokenStream);

impl Runtime {
    /// An expression for the `Matcher` of `dfa`.
    pub(crate) fn matcher(&self, dfa: &Dfa) -> TokenStream {
        let mut statics = Statics::default();
        let program = program(&dfa.compile()).emit(&mut statics);
        let code = format!(
            "static PROGRAM: __private::Program<{BYTES}> = {program};
            fn matches(__input: {BYTES}) -> {BOOL} {{
                PROGRAM.matches(__input, &run)
            }}
            #[inline(never)]
            fn run(__state: {USIZE}, __input: {BYTES}) -> {USIZE} {{
                PROGRAM.run(__state, __input)
            }}
            __private::new_matcher(&PROGRAM, matches, run)"
        );
        block(&[self.import("__private"), statics.items(), rust(&code)])
    }

    /// A `Matcher` to stand beside an error.
    pub(crate) fn no_matcher(&self) -> TokenStream {
        self.path("__private::NOTHING")
    }

    /// An expression for the `&'static Regex` of `tables`, over text or else over bytes.
    pub(crate) fn regex(&self, source: &str, tables: &SearchTables, is_text: bool) -> TokenStream {
        let mut statics = Statics::default();
        let search = tables.search().emit(&mut statics);
        let functions = format!(
            "static SEARCH: __private::Search<{BYTES}> = {search};
            #[inline(never)]
            fn find(__haystack: {BYTES}, __from: {USIZE}, __is_exact: {BOOL}) -> {OPTION}<({USIZE}, {USIZE})> {{
                SEARCH.find(__haystack, __from, __is_exact)
            }}
            fn earliest(__haystack: {BYTES}, __from: {USIZE}, __is_exact: {BOOL}) -> {OPTION}<{USIZE}> {{
                SEARCH.earliest(__haystack, __from, __is_exact)
            }}
            fn captures(__haystack: {BYTES}, __from: {USIZE}, __slots: &mut [{USIZE}]) -> {BOOL} {{
                SEARCH.captures(__haystack, __from, __slots, &find)
            }}"
        );
        let regex = self.static_regex(&pattern(source, tables, &mut statics), is_text);
        block(&[self.import("{__private, Engine}"), statics.items(), rust(&functions), regex])
    }

    /// A `&'static Regex` to stand beside an error.
    pub(crate) fn no_regex(&self, is_text: bool) -> TokenStream {
        block(&[self.import("__private"), self.static_regex("__private::Pattern::NOTHING", is_text)])
    }

    /// An item that fails the build with `error` if the runtime has no heap.
    pub(crate) fn require_alloc(&self, error: &Error) -> TokenStream {
        join(&[self.path("__private::require_alloc!"), block(&[error.to_compile_error()])])
    }

    /// The `static` lets the compiler see which functions a call goes to.
    fn static_regex(&self, pattern: &str, is_text: bool) -> TokenStream {
        let regex = self.path(if is_text { "Regex" } else { "bytes::Regex" });
        join(&[rust("static REGEX:"), regex, rust(&format!("= {pattern}.regex(); &REGEX"))])
    }

    fn import(&self, names: &str) -> TokenStream {
        join(&[rust("use"), self.path(names), rust(";")])
    }

    fn path(&self, name: &str) -> TokenStream {
        join(&[self.0.clone(), rust(&format!("::{name}"))])
    }
}

/// The `Pattern` that ties the three functions of a search to what is known about its groups.
fn pattern(source: &str, tables: &SearchTables, statics: &mut Statics) -> String {
    let source = source.emit(statics);
    let names = tables.names.iter().fold(String::new(), |list, name| list + &name.emit(statics) + ",");
    let static_groups = tables.static_groups.emit(statics);
    let engine = if tables.has_whole_dfa { "Dfa" } else { "Nfa" };
    let scratch_bytes = tables.scratch_bytes();
    format!(
        "__private::Pattern {{
            source: {source},
            names: &[{names}],
            static_groups: {static_groups},
            engine: Engine::{engine},
            scratch_bytes: {scratch_bytes},
            find,
            earliest,
            captures,
        }}"
    )
}
