//! Borrowing owned tables in the form that the kernels read.

use crate::kernels::cells::Cells;
use crate::kernels::program::{Kernel, Program};
use crate::kernels::table::{Input, Table};
use crate::kernels::template::Template;
use crate::kernels::utf8::Trie;

impl Cells<Vec<u8>> {
    #[inline]
    pub(crate) fn view(&self) -> Cells<&[u8]> {
        Cells { bytes: &self.bytes, width: self.width }
    }
}

impl Input<Vec<u8>> {
    #[inline]
    pub(crate) fn view(&self) -> Input<&[u8]> {
        match *self {
            Self::Bytes => Input::Bytes,
            Self::Ascii => Input::Ascii,
            Self::Unicode { ref trie, first_column } => {
                Input::Unicode { trie: Trie { nodes: &trie.nodes, leaves: trie.leaves.view() }, first_column }
            }
        }
    }
}

impl Table<Vec<u8>> {
    #[inline]
    pub(crate) fn view(&self) -> Table<&[u8]> {
        let Self { ref input, ref columns, ref transitions, states, start, first_accepting } = *self;
        Table { input: input.view(), columns, transitions: transitions.view(), states, start, first_accepting }
    }
}

impl Program<Vec<u8>> {
    #[inline]
    pub(crate) fn view(&self) -> Program<&[u8]> {
        Program {
            table: self.table.view(),
            shift_rows: &self.shift_rows,
            kernel: match &self.kernel {
                Kernel::Plain => Kernel::Plain,
                Kernel::Octets { classes, steps } => Kernel::Octets { classes, steps },
                Kernel::Shuffle { rows } => Kernel::Shuffle { rows },
                Kernel::Pairs { pairs, classes } => Kernel::Pairs { pairs, classes: *classes },
                Kernel::Lanes { homes } => Kernel::Lanes { homes },
            },
            self_loops: &self.self_loops,
            template: self.template.as_ref().map(|t| Template { len: t.len, depth: t.depth, ranges: &t.ranges[..] }),
        }
    }
}
