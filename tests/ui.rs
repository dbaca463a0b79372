//! Every compile error, as the user sees it. `TRYBUILD=overwrite cargo test --test ui` updates the expected text.

use std::fs;
use std::path::Path;

const GOOD: &str = include_str!("files/even_ones.jff");

/// A file's name, then the text of `GOOD` to replace, and what breaks it.
const EDITS: [(&str, &str, &str); 17] = [
    ("good", "", ""),
    ("crossed_tags", "</to>", "</from>"),
    ("cut_short", "</structure>", ""),
    ("dtd", "<structure>", "<!DOCTYPE structure [<!ENTITY a 'b'>]><structure>"),
    ("entity", "<read>0", "<read>&lambda;"),
    ("pda", ">fa<", ">pda<"),
    ("no_initial", "<initial/>", ""),
    ("two_initial", "</y></state>", "</y><initial/></state>"),
    ("no_id", "id=\"1\"", ""),
    ("repeated_id", "id=\"1\"", "id=\"0\""),
    ("unknown_id", "<to>1", "<to>9"),
    ("no_target", "<to>1</to>", ""),
    ("two_labels", "</read>", "</read><read>1</read>"),
    ("tag_in_label", "<read>0", "<read><b>0</b>"),
    ("backwards", "<read>0", "<read>9-0"),
    ("bad_label", "<read>0", "<read>(01)+"),
    ("encoding", "UTF-8\" standalone=\"no\"?>", "Shift_JIS\"?><!--あ-->"),
];

const WHOLE: [(&str, &[u8]); 8] = [
    ("version_8", b"<structure type=\"editor_panel\"><structure type=\"fsa\"/></structure>"),
    ("other_xml", b"<html></html>"),
    ("binary", b"PK\x03\x04\0\0\0\0"),
    ("utf32", b"\xFF\xFE\0\0a\0\0\0"),
    ("half_utf16", b"\xFF\xFEa\0b"),
    ("mixed", b"# \xCE\xBB\n# \xE9"),
    ("short_row", b"   0 1\n-> p p p\n   q p\n"),
    ("empty", b""),
];

#[test]
fn compile_errors() {
    // trybuild's manifest is in `target/tests/trybuild/automata-dfa`, from where this folder is `../../../tmp/ui`.
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("ui");
    write_broken_files(&folder);
    write_long_patterns(&folder);
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}

fn write_broken_files(folder: &Path) {
    fs::create_dir_all(folder).unwrap();
    let write = |name: &str, bytes: &[u8]| fs::write(folder.join(name), bytes).unwrap();
    EDITS.iter().for_each(|(name, old, new)| write(name, GOOD.replacen(old, new, 1).as_bytes()));
    WHOLE.iter().for_each(|(name, bytes)| write(name, bytes));
    let deep = "(".repeat(251);
    for (name, text) in [("plus", "a+"), ("star", "*a"), ("open", "(a"), ("close", "a)"), ("deep", &deep)] {
        write(name, format!("<structure><type>re</type><expression>{text}</expression></structure>").as_bytes());
    }
    write("attributes", format!("<structure{}/>", " a=''".repeat(33)).as_bytes());
    write("namespaces", format!("<structure>{}", "<a xmlns=''>".repeat(33)).as_bytes());
    fs::File::create(folder.join("huge")).unwrap().set_len((16 << 20) + 1).unwrap();
}

/// Calls whose pattern is one byte over 1 MiB. Their folder is named like a build script's, because trybuild prints the
/// path of such a one alike on every machine.
fn write_long_patterns(folder: &Path) {
    let folder = folder.join("generated-0000000000000000/out");
    fs::create_dir_all(&folder).unwrap();
    let pattern = format!("\"{}a\"", "aaaaaaaaaaaaaaa\n".repeat(1 << 16));
    let calls = ["dfa!(#)", "dfa!(regex(#))", "dfa!(regex(b#))", "regex!(#)"];
    let statements = calls.map(|call| format!("let _ = {};\n", call.replace('#', &pattern)));
    fs::write(folder.join("long.rs"), format!("fn main() {{\n{}}}\n", statements.concat())).unwrap();
}
