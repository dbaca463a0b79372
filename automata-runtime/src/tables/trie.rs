//! Building the trie that classifies the characters beyond ASCII, and reading it back.

use crate::automata::Interner;
use crate::kernels::cells::Cells;
use crate::kernels::utf8::{INVALID, Trie};
use crate::symbols::Symbol;

/// A partition of the characters from U+0080 up: each run's first character and its class, in order.
pub(crate) type Runs = Vec<(Symbol, u32)>;

/// For a lead byte: how many bytes follow it, the first number that it can start, and the characters of its length.
fn lead(byte: u8) -> (u32, Symbol, std::ops::Range<Symbol>) {
    let (tail, valid) = match byte {
        ..0xE0 => (1, 0x80..0x800),
        0xE0..0xF0 => (2, 0x800..0x1_0000),
        0xF0.. => (3, 0x1_0000..0x11_0000),
    };
    // Leads from F8 keep a bit that puts them past the last character.
    let payload = if tail == 1 { byte & 0x1F } else { byte & 0x0F };
    (tail, Symbol::from(payload) << (6 * tail), valid)
}

pub(crate) fn build(runs: &Runs, classes: usize) -> Trie<Vec<u8>> {
    let mut builder = Builder { runs, nodes: Interner::new(), leaves: Interner::new() };
    let root: Vec<u32> =
        (0xC0..=0xFF).map(lead).map(|(tail, base, valid)| builder.subtree(tail, base, &valid)).collect();
    let nodes = [&root, builder.nodes.items()].concat();
    Trie { nodes: Cells::with_width(&nodes, 2).bytes, leaves: Cells::new(builder.leaves.items(), classes) }
}

struct Builder<'a> {
    runs: &'a [(Symbol, u32)],
    nodes: Interner,
    leaves: Interner,
}

impl Builder<'_> {
    /// The node, or leaf, for the numbers from `base` that have `tail` more bytes to come.
    fn subtree(&mut self, tail: u32, base: Symbol, valid: &std::ops::Range<Symbol>) -> u32 {
        let span = 1 << (6 * (tail - 1));
        let mut entries = [0; 64];
        let mut done = 0;
        while done < 64 {
            let first = base + done as Symbol * span;
            let (class, end) = self.run_at(first, valid);
            // Entries that lie wholly in one run are all the same.
            let alike = (((end - first) / span) as usize).clamp(1, 64 - done);
            let entry = if tail == 1 { class } else { self.subtree(tail - 1, first, valid) };
            entries[done..done + alike].fill(entry);
            done += alike;
        }
        // The root is node 0.
        if tail == 1 { self.leaves.intern(&entries) } else { self.nodes.intern(&entries) + 1 }
    }

    /// The class of `number`, and where its run ends.
    fn run_at(&self, number: Symbol, valid: &std::ops::Range<Symbol>) -> (u32, Symbol) {
        if !valid.contains(&number) {
            return (INVALID as u32, if number < valid.start { valid.start } else { Symbol::MAX });
        }
        let next = self.runs.partition_point(|run| run.0 <= number);
        (self.runs[next - 1].1, self.runs.get(next).map_or(valid.end, |run| run.0.min(valid.end)))
    }
}

/// The runs that `trie` was built from, with the surrogates as a run of `INVALID`.
pub(super) fn runs(trie: &Trie<&[u8]>) -> Runs {
    fn visit(
        trie: &Trie<&[u8]>,
        node: usize,
        tail: u32,
        base: Symbol,
        valid: &std::ops::Range<Symbol>,
        runs: &mut Runs,
    ) {
        for byte in 0..64 {
            let first = base + (Symbol::from(byte) << (6 * (tail - 1)));
            if !valid.contains(&first) {
                continue;
            }
            if tail > 1 {
                visit(trie, trie.child(node, byte), tail - 1, first, valid, runs);
            } else if runs.last().is_none_or(|run| run.1 as usize != trie.class(node, byte)) {
                runs.push((first, trie.class(node, byte) as u32));
            }
        }
    }
    let mut runs = Runs::new();
    for byte in 0xC0..=0xFF {
        let (tail, base, valid) = lead(byte);
        visit(trie, trie.child(0, byte), tail, base, &valid, &mut runs);
    }
    runs
}
