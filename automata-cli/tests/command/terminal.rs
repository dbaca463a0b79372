//! What differs on a terminal, which util-linux's `script` provides. Without it, these tests pass unchecked.

use std::process::Command;

use crate::AUTOMATA;

fn check(line: &str, holds: impl Fn(&str) -> bool) {
    let mut script = Command::new("script");
    script.args(["-qc", line, "/dev/null"]).env("AUTOMATA", AUTOMATA).env("SHELL", "/bin/sh");
    let Ok(output) = script.env("TERM", "xterm").env_remove("NO_COLOR").output() else {
        return eprintln!("skipped: `script` is not installed");
    };
    let screen = String::from_utf8(output.stdout).unwrap().replace("\r\n", "\n");
    assert!(holds(&screen), "{line}: {screen:?}");
}

#[test]
fn colour_unless_it_is_declined() {
    check(r#""$AUTOMATA" match a a"#, |screen| screen == "\x1b[1;32maccept\x1b[0m\ta\n");
    check(r#"NO_COLOR=1 "$AUTOMATA" match a a"#, |screen| screen == "accept\ta\n");
    check(r#"NO_COLOR=1 "$AUTOMATA" show '('"#, |screen| screen.starts_with("error: "));
}

#[test]
fn words_are_made_visible() {
    check(r#"printf 'a\033[2J\377\n' | NO_COLOR=1 "$AUTOMATA" match a"#, |screen| {
        screen == "reject\ta\\u{1b}[2J\\xff\n"
    });
    check(r#""$AUTOMATA" words -r '|\x07|a'"#, |screen| screen == "\"\"\n\"\\u{7}\"\na\n");
}

#[test]
fn the_progress_line_is_wiped_before_the_answer() {
    check(r#"(sleep 3; echo a) | NO_COLOR=1 "$AUTOMATA" match a"#, |screen| {
        screen.starts_with("\rmatching… 1 s") && screen.ends_with("\r\x1b[Kaccept\ta\n")
    });
}
