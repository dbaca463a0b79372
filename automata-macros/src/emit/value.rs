//! The Rust expression for each of the runtime's table types.

use automata_runtime::__private::{Cells, Classifier, Input, Kernel, Program, Table, Template, Trie};
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, quote};

pub(super) struct Emitter {
    /// The path of the runtime's `__private` module.
    pub(super) private: TokenStream,
    /// The items that the expressions so far refer to.
    pub(super) statics: TokenStream,
    /// The tables that have a `static`, and its name.
    tables: Vec<(Vec<u8>, Ident)>,
}

impl Emitter {
    pub(super) fn new(runtime: &TokenStream) -> Self {
        Self { private: quote!(#runtime::__private), statics: TokenStream::new(), tables: Vec::new() }
    }

    /// Gives a table a `static`, which its equals share.
    fn named(&mut self, name: &str, bytes: &[u8]) -> TokenStream {
        if let Some((_, name)) = self.tables.iter().find(|table| table.0 == bytes) {
            return name.to_token_stream();
        }
        let (name, literal) =
            (Ident::new(&format!("{name}_{}", self.tables.len()), Span::call_site()), bytes.emit(self));
        self.statics.extend(quote!(static #name: &[::core::primitive::u8] = #literal;));
        self.tables.push((bytes.to_vec(), name.clone()));
        name.into_token_stream()
    }

    /// A table whose rows are read eight or sixteen bytes at a time.
    fn aligned(&self, bytes: &[u8]) -> TokenStream {
        let (private, bytes) = (&self.private, Literal::byte_string(bytes));
        quote!(&#private::Aligned(*#bytes).0)
    }

    /// `Type { field: value, … }`, where `path` may name a variant.
    pub(super) fn record(&self, path: &str, fields: &[(&str, TokenStream)]) -> TokenStream {
        let ident = |name: &str| Ident::new(name, Span::call_site());
        let (private, path) = (&self.private, path.split("::").map(ident));
        let (names, values) = (fields.iter().map(|field| ident(field.0)), fields.iter().map(|field| &field.1));
        quote!(#private #(::#path)* { #(#names: #values),* })
    }
}

pub(super) trait Emit {
    fn emit(&self, out: &mut Emitter) -> TokenStream;
}

/// `record!(out, "Type", a, b)` writes `Type { a: …, b: … }` from the variables of those names.
macro_rules! record {
    ($out:ident, $path:literal $(, $field:ident)*) => {{
        let fields = [$((stringify!($field), $field.emit($out))),*];
        $out.record($path, &fields)
    }};
}

pub(super) use record;

impl Emit for bool {
    fn emit(&self, _: &mut Emitter) -> TokenStream {
        self.to_token_stream()
    }
}

impl Emit for String {
    fn emit(&self, _: &mut Emitter) -> TokenStream {
        self.to_token_stream()
    }
}

impl Emit for TokenStream {
    fn emit(&self, _: &mut Emitter) -> TokenStream {
        self.clone()
    }
}

impl Emit for usize {
    fn emit(&self, _: &mut Emitter) -> TokenStream {
        Literal::usize_unsuffixed(*self).into_token_stream()
    }
}

/// A byte string: rustc is slow on long array literals, and it stores equal strings once.
impl Emit for [u8] {
    fn emit(&self, _: &mut Emitter) -> TokenStream {
        let bytes = Literal::byte_string(self);
        quote!(#bytes.as_slice())
    }
}

impl<T: Emit> Emit for Option<T> {
    fn emit(&self, out: &mut Emitter) -> TokenStream {
        match self.as_ref().map(|value| value.emit(out)) {
            Some(value) => quote!(::core::option::Option::Some(#value)),
            None => quote!(::core::option::Option::None),
        }
    }
}

impl Emit for Cells<&[u8]> {
    fn emit(&self, out: &mut Emitter) -> TokenStream {
        let Self { bytes, width } = self;
        record!(out, "Cells", bytes, width)
    }
}

impl Emit for Trie<&[u8]> {
    fn emit(&self, out: &mut Emitter) -> TokenStream {
        let Self { nodes, leaves: Cells { bytes, width } } = self;
        let (nodes, bytes) = (out.named("TRIE_NODES", nodes), out.named("TRIE_LEAVES", bytes));
        let leaves = record!(out, "Cells", bytes, width);
        record!(out, "Trie", nodes, leaves)
    }
}

impl Emit for Classifier<&[u8]> {
    fn emit(&self, out: &mut Emitter) -> TokenStream {
        let Self { input, columns } = self;
        let columns = out.named("COLUMNS", columns);
        record!(out, "Classifier", input, columns)
    }
}

impl Emit for Input<&[u8]> {
    fn emit(&self, out: &mut Emitter) -> TokenStream {
        match self {
            Self::Bytes => record!(out, "Input::Bytes"),
            Self::Ascii => record!(out, "Input::Ascii"),
            Self::Unicode { trie, first_column } => {
                record!(out, "Input::Unicode", trie, first_column)
            }
        }
    }
}

impl Emit for Table<&[u8]> {
    fn emit(&self, out: &mut Emitter) -> TokenStream {
        let Self { classifier, transitions: Cells { bytes, width }, states, start, first_accepting } = self;
        let bytes = out.named("TRANSITIONS", bytes);
        let transitions = record!(out, "Cells", bytes, width);
        record!(out, "Table", classifier, transitions, states, start, first_accepting)
    }
}

impl Emit for Kernel<&[u8]> {
    fn emit(&self, out: &mut Emitter) -> TokenStream {
        match self {
            Self::Plain => record!(out, "Kernel::Plain"),
            Self::Octets { classes, steps } => {
                let steps = out.aligned(steps);
                record!(out, "Kernel::Octets", classes, steps)
            }
            Self::Shuffle { rows } => {
                let rows = out.aligned(rows);
                record!(out, "Kernel::Shuffle", rows)
            }
            Self::Pairs { pairs, classes } => record!(out, "Kernel::Pairs", pairs, classes),
            Self::Lanes { homes } => record!(out, "Kernel::Lanes", homes),
        }
    }
}

impl Emit for Template<&[u8]> {
    fn emit(&self, out: &mut Emitter) -> TokenStream {
        let Self { len, depth, ranges } = self;
        record!(out, "Template", len, depth, ranges)
    }
}

impl Emit for Program<&[u8]> {
    fn emit(&self, out: &mut Emitter) -> TokenStream {
        let Self { table, shift_rows, kernel, self_loops, template } = self;
        let shift_rows = out.aligned(shift_rows);
        record!(out, "Program", table, shift_rows, kernel, self_loops, template)
    }
}
