//! Broken JFLAP files. `tests/ui.rs` writes them.

use automata_dfa::dfa;

fn main() {
    let _ = dfa!(file("../../../tmp/ui/crossed_tags"));
    let _ = dfa!(file("../../../tmp/ui/cut_short"));
    let _ = dfa!(file("../../../tmp/ui/dtd"));
    let _ = dfa!(file("../../../tmp/ui/entity"));
    let _ = dfa!(file("../../../tmp/ui/attributes"));
    let _ = dfa!(file("../../../tmp/ui/namespaces"));
    let _ = dfa!(file("../../../tmp/ui/other_xml"));
    let _ = dfa!(file("../../../tmp/ui/version_8"));
    let _ = dfa!(file("../../../tmp/ui/pda"));
    let _ = dfa!(file("../../../tmp/ui/no_initial"));
    let _ = dfa!(file("../../../tmp/ui/two_initial"));
    let _ = dfa!(file("../../../tmp/ui/no_id"));
    let _ = dfa!(file("../../../tmp/ui/repeated_id"));
    let _ = dfa!(file("../../../tmp/ui/unknown_id"));
    let _ = dfa!(file("../../../tmp/ui/no_target"));
    let _ = dfa!(file("../../../tmp/ui/two_labels"));
    let _ = dfa!(file("../../../tmp/ui/tag_in_label"));
    let _ = dfa!(file("../../../tmp/ui/backwards"));
    let _ = dfa!(file("../../../tmp/ui/bad_label"));
    let _ = dfa!(file("../../../tmp/ui/plus"));
    let _ = dfa!(file("../../../tmp/ui/star"));
    let _ = dfa!(file("../../../tmp/ui/open"));
    let _ = dfa!(file("../../../tmp/ui/close"));
    let _ = dfa!(file("../../../tmp/ui/deep"));
    let _ = dfa!(file("../../../tmp/ui/good"), alphabet = "0");
    let _ = dfa!(file("../../../tmp/ui/good"), limit = 1);
}
