//! What `show` and `to-regex` print means the language that they were given.

use std::process::Command;

use crate::{automata, piped};

const STAGES: [&str; 4] = ["lambda-nfa", "nfa", "dfa", "minimal"];

/// Expressions, with the states of the λ-NFA, the DFA and the minimal DFA, and the live ones among the last.
const WORKED: [(&str, [usize; 4]); 9] = [
    ("(0+1)*11", [6, 4, 3, 3]),
    ("(ab+ba)*+bb", [7, 7, 7, 6]),
    ("(aa+b)ab(a+bab)", [8, 9, 9, 8]),
    ("(a+b)*bb(a+b)*", [9, 6, 3, 3]),
    ("(01)*1∪ε", [6, 5, 5, 4]),
    ("0+10*", [5, 5, 4, 3]),
    ("(0+1(01*0)*1)*", [12, 6, 3, 3]),
    ("∅*", [4, 1, 1, 1]),
    // With no live state, the start is still shown.
    ("∅", [2, 1, 1, 1]),
];
const AWKWARD: [&str; 2] = [r#"("<+\\\&)*\]"#, r"\ ,#*日\|"];

fn printed(args: &[&str]) -> Vec<u8> {
    let output = automata(args).output().unwrap();
    assert!(output.status.success(), "{args:?}: {}", String::from_utf8_lossy(&output.stderr));
    output.stdout
}

fn expressions() -> impl Iterator<Item = &'static str> {
    WORKED.iter().map(|&(expr, _)| expr).chain(AWKWARD)
}

#[test]
fn tables_have_the_known_numbers_of_states() {
    for (expr, expected) in WORKED {
        let rows = |flag| printed(&["show", expr, flag]).iter().filter(|&&byte| byte == b'\n').count() - 1;
        assert_eq!(
            ["--stage=lambda-nfa", "--stage=dfa", "--stage=minimal", "--hide-dead"].map(rows),
            expected,
            "{expr}"
        );
    }
}

#[test]
fn tables_and_jflap_files_read_back() {
    for expr in expressions() {
        for stage in STAGES {
            for format in ["table", "jff"] {
                for dead in ["--show-dead", "--hide-dead"] {
                    let text = printed(&["show", expr, "--stage", stage, "--format", format, dead]);
                    let output = piped(&mut automata(&["equiv", expr, "-f", "-"]), &text);
                    assert_eq!(output.stdout, b"equivalent\n", "{expr} {stage} {format} {dead}: {output:?}");
                }
            }
        }
    }
}

#[test]
fn expressions_read_back() {
    for expr in expressions() {
        let answer = |syntax| String::from_utf8(printed(&["to-regex", expr, "--syntax", syntax])).unwrap();
        assert_eq!(printed(&["equiv", expr, &answer("textbook")]), b"equivalent\n");
        assert_eq!(printed(&["equiv", expr, "-r", answer("rust").trim_end_matches('\n')]), b"equivalent\n");
    }
}

#[test]
fn graphviz_accepts_the_dot() {
    if Command::new("dot").arg("-V").output().is_err() {
        return eprintln!("skipped: Graphviz is not installed");
    }
    for expr in expressions() {
        let graphs = STAGES.map(|stage| printed(&["show", expr, "--stage", stage, "--format", "dot", "--show-dead"]));
        let output = piped(Command::new("dot").arg("-Tcanon"), &graphs.concat());
        assert!(output.status.success() && output.stderr.is_empty(), "{expr}: {output:?}");
    }
}

#[test]
fn svg_without_graphviz_says_what_to_install() {
    let output = automata(&["show", "a", "--format", "svg"]).env("PATH", "").output().unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&output.stderr).contains("Graphviz"));
}
