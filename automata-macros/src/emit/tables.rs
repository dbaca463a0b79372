//! The fields of each of the runtime's table types, from which its Rust expression follows.
//!
//! `field: way` stores a table in one of the ways of [`super::value`]. A field that is left out does not compile.

use automata_runtime::__private::*;

use super::value::{Emit, Statics, aligned, shared, shared_cells};

macro_rules! structs {
    ($($name:ident { $($field:ident $(: $way:ident)?),* })*) => {$(
        impl Emit for $name<&[u8]> {
            fn emit(&self, statics: &mut Statics) -> String {
                let Self { $($field),* } = self;
                record(stringify!($name), &[$(field!(statics, $field $(, $way)?)),*])
            }
        }
    )*};
}

macro_rules! enums {
    ($($name:ident { $($variant:ident $({ $($field:ident $(: $way:ident)?),* })?,)* })*) => {$(
        impl Emit for $name<&[u8]> {
            fn emit(&self, statics: &mut Statics) -> String {
                match self {$(
                    Self::$variant $({ $($field),* })? => record(
                        concat!(stringify!($name), "::", stringify!($variant)),
                        &[$($(field!(statics, $field $(, $way)?)),*)?],
                    ),
                )*}
            }
        }
    )*};
}

/// The name of a field, and the expression for its value.
macro_rules! field {
    ($statics:ident, $field:ident) => {
        (stringify!($field), $field.emit($statics))
    };
    ($statics:ident, $field:ident, $way:ident) => {
        (stringify!($field), $way($field, $statics))
    };
}

/// `Type { field: value, … }`, where `path` may name a variant.
fn record(path: &str, fields: &[(&str, String)]) -> String {
    let mut code = format!("__private::{path} {{");
    for (name, value) in fields {
        code += &format!("{name}: {value},");
    }
    code + "}"
}

// What `dfa!` needs.

structs! {
    Program { table, shift_rows: aligned, kernel, self_loops, first_loops, template }
    Table { classifier, transitions: shared_cells, states, start, first_accepting }
    Classifier { input, columns: shared }
    Trie { nodes: shared, leaves: shared_cells }
    Template { len, depth, ranges }
    Cells { bytes, width }
}

enums! {
    Input {
        Bytes,
        Ascii,
        Unicode { trie, first_column },
    }
    Kernel {
        Plain,
        Octets { classes, steps: aligned },
        Shuffle { rows: aligned },
        Pairs { pairs, classes },
        Lanes { homes },
    }
}

// What `regex!` needs besides.

structs! {
    Search { is_text, min_len, literals, scan, forward, start, groups, attempts, nfa }
    Scan { scanner, lead_bytes, lead_len }
    SearchDfa { table, end_column, looks_behind, first_busy, self_loops }
    Paths { table, end_column, actions, has_choices }
    NfaTable { classifier, states, spans, moves, members, set_bytes, looks, words }
}

enums! {
    Scanner {
        Bytes { probes },
        Nibbles { low, high, is_ascii },
        Run { set, len },
    }
    Start {
        Before { len },
        Idle,
        Backwards { dfa },
        FromTheEnd { dfa },
    }
    Groups {
        Fixed { offsets },
        Followed { paths, is_whole },
        Simulated,
    }
}
