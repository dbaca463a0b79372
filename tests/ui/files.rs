//! Files that cannot be read. `tests/ui.rs` writes them.

use automata_dfa::{assert_language, dfa, to_regex};

fn main() {
    let _ = dfa!(file("missing.jff"));
    let _ = dfa!(file("."));
    let _ = dfa!(file(b"a.jff"));
    let _ = dfa!(file("../../../tmp/ui/huge"));
    let _ = dfa!(file("../../../tmp/ui/binary"));
    let _ = dfa!(file("../../../tmp/ui/utf32"));
    let _ = dfa!(file("../../../tmp/ui/half_utf16"));
    let _ = dfa!(file("../../../tmp/ui/mixed"));
    let _ = dfa!(file("../../../tmp/ui/encoding"));
    let _ = dfa!(file("../../../tmp/ui/empty"));
    let _ = dfa!(file("../../../tmp/ui/short_row"));
    let _ = to_regex!(file("../../../tmp/ui/huge"));
    assert_language!("a" == file("../../../tmp/ui/huge"));
}
