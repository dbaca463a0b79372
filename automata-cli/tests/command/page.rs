//! Where `explain --html` writes.

use std::fs;
use std::path::Path;

use crate::automata;

#[test]
fn the_page_never_replaces_its_automaton() {
    let (folder, table) = (Path::new(env!("CARGO_TARGET_TMPDIR")), "δ a\n-> * p p\n");
    fs::write(folder.join("homework.txt"), table).unwrap();
    let explain =
        |page| automata(&["explain", "-f", "homework.txt", "--html", page]).current_dir(folder).output().unwrap();

    let refused = explain("./homework.txt");
    assert_eq!(refused.status.code(), Some(2));
    assert!(String::from_utf8(refused.stderr).unwrap().contains("would overwrite"));
    assert_eq!(fs::read_to_string(folder.join("homework.txt")).unwrap(), table);

    fs::write(folder.join("homework.html"), "an older page").unwrap();
    assert!(explain("homework.html").status.success());
    assert!(fs::read_to_string(folder.join("homework.html")).unwrap().starts_with("<!DOCTYPE html>"));
}
