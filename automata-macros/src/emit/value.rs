//! The Rust expression for a value that is no record, and the ways to store a table.

use automata_runtime::__private::Cells;
use proc_macro::{Literal, TokenStream, TokenTree};

use super::{BYTES, OPTION};
use crate::tokens::{join, rust};

/// A longer table gets a `static`, which spares printing it and parsing it again.
const LONGEST_IN_TEXT: usize = 16 << 10;

pub(super) trait Emit {
    /// A constant expression equal to `self`, which may refer to what it adds to `statics`.
    fn emit(&self, statics: &mut Statics) -> String;
}

/// The tables that have a `static` of their own: `TABLE_0`, `TABLE_1` and so on.
#[derive(Default)]
pub(super) struct Statics(Vec<Vec<u8>>);

impl Statics {
    /// These are the large tables, so each goes to rustc as a token, which it need not find in a text.
    pub(super) fn items(&self) -> TokenStream {
        let mut parts = Vec::new();
        for (number, table) in self.0.iter().enumerate() {
            let value = TokenTree::Literal(Literal::byte_string(table)).into();
            parts.push(join(&[rust(&format!("static TABLE_{number}: {BYTES} =")), value, rust(";")]));
        }
        join(&parts)
    }
}

/// A table in a `static`, which its equals share.
pub(super) fn shared(table: &[u8], Statics(tables): &mut Statics) -> String {
    let number = tables.iter().position(|known| known == table).unwrap_or(tables.len());
    if number == tables.len() {
        tables.push(table.to_vec());
    }
    format!("TABLE_{number}")
}

/// Cells whose bytes are [`shared`].
pub(super) fn shared_cells(Cells { bytes, width }: &Cells<&[u8]>, statics: &mut Statics) -> String {
    format!("__private::Cells {{ bytes: {}, width: {width} }}", shared(bytes, statics))
}

/// A table whose rows are read eight or sixteen bytes at a time.
pub(super) fn aligned(table: &[u8], _: &mut Statics) -> String {
    format!("&__private::Aligned(*{}).0", Literal::byte_string(table))
}

/// A byte string: rustc is slow on long array literals, and it stores equal strings once.
impl Emit for &[u8] {
    fn emit(&self, statics: &mut Statics) -> String {
        if self.len() > LONGEST_IN_TEXT {
            return shared(self, statics);
        }
        format!("{}.as_slice()", Literal::byte_string(self))
    }
}

impl Emit for &str {
    fn emit(&self, _: &mut Statics) -> String {
        Literal::string(self).to_string()
    }
}

impl Emit for String {
    fn emit(&self, statics: &mut Statics) -> String {
        self.as_str().emit(statics)
    }
}

impl<T: Emit> Emit for Option<T> {
    fn emit(&self, statics: &mut Statics) -> String {
        match self {
            Some(value) => format!("{OPTION}::Some({})", value.emit(statics)),
            None => format!("{OPTION}::None"),
        }
    }
}

macro_rules! emit_as_displayed {
    ($($type:ty),*) => {$(
        impl Emit for $type {
            fn emit(&self, _: &mut Statics) -> String {
                self.to_string()
            }
        }
    )*};
}

emit_as_displayed!(bool, u8, u16, u32, u64, usize);
