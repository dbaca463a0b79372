//! `match` on standard input, and every command on a closed pipe.

use std::io::{BufRead, BufReader, Seek, Write};
use std::process::Stdio;

use crate::{automata, piped};

/// The size of the command's buffer, where pieces of a line meet.
const BUFFER: usize = 256 << 10;

/// The verdicts for `[aé]*b`, with the whole input in memory.
fn expected(input: &[u8]) -> Vec<u8> {
    let verdicts = input.split_inclusive(|&byte| byte == b'\n').map(|line| {
        let word = line.strip_suffix(b"\r\n").or(line.strip_suffix(b"\n")).unwrap_or(line);
        let stem = str::from_utf8(word).ok().and_then(|word| word.strip_suffix('b'));
        let accepted = stem.is_some_and(|stem| stem.chars().all(|c| c == 'a' || c == 'é'));
        [if accepted { b"accept\t" } else { b"reject\t" }, word, b"\n"].concat()
    });
    verdicts.collect::<Vec<_>>().concat()
}

fn check(input: &[u8]) {
    let mut file = tempfile::tempfile().unwrap();
    file.write_all(input).unwrap();
    file.rewind().unwrap();
    let command = || automata(&["match", "(a+é)*b"]);
    let expected = expected(input);
    let code = i32::from(expected.windows(7).any(|it| it == b"reject\t"));
    for output in [piped(&mut command(), input), command().stdin(file).output().unwrap()] {
        let end = input[input.len().saturating_sub(12)..].escape_ascii();
        assert!(output.stdout == expected, "{} bytes that end in {end}", input.len());
        assert_eq!(output.status.code(), Some(code));
    }
}

#[test]
fn lines_end_anywhere_around_the_buffer() {
    let endings: [&[u8]; 6] = [b"b", b"b\r", b"b\r\nab\r\n", b"b\r\r\n\n", "éb\nb".as_bytes(), b"\xFFb\nb\n"];
    for length in [0, BUFFER - 3, BUFFER - 2, BUFFER - 1, BUFFER, 2 * BUFFER - 2] {
        for ending in endings {
            check(&[&vec![b'a'; length], ending].concat());
        }
    }
}

#[test]
fn long_lines_among_short_ones() {
    let long = "aé".repeat(BUFFER);
    check(format!("b\n{long}b\r\nx{long}\r\n{}{long}x{long}\n{long}b", "ab\r\n\n".repeat(BUFFER / 4)).as_bytes());
}

#[test]
fn a_verdict_comes_before_the_next_line() {
    let mut child = automata(&["match", "a"]).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let mut verdicts = BufReader::new(child.stdout.take().unwrap()).lines();
    for (word, verdict) in [("a", "accept\ta"), ("b", "reject\tb")] {
        writeln!(child.stdin.as_ref().unwrap(), "{word}").unwrap();
        assert_eq!(verdicts.next().unwrap().unwrap(), verdict);
    }
    assert_eq!(child.wait().unwrap().code(), Some(1));
}

#[cfg(target_os = "linux")]
#[test]
fn a_line_may_be_larger_than_memory() {
    let script = r#"head -c 48000000 /dev/zero | (ulimit -v 32000; "$0" match -r '\x00*') | wc -c"#;
    let output = std::process::Command::new("sh").args(["-c", script, crate::AUTOMATA]).output().unwrap();
    assert_eq!(output.stdout, b"48000008\n", "{output:?}");
}

#[test]
fn a_closed_pipe_is_silent_and_keeps_the_answer() {
    let cases: [(&[&str], i32); 8] = [
        (&["explain", "a*"], 0),
        (&["show", "a*"], 0),
        (&["match", "a", "b"], 1),
        (&["to-regex", "a"], 0),
        (&["equiv", "a", "b"], 1),
        (&["words", "a*", "-n", "1000000000"], 0),
        (&["completions", "bash"], 0),
        (&["--help"], 0),
    ];
    for (args, code) in cases {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let output = automata(args).stdout(writer).output().unwrap();
        assert_eq!((output.status.code(), &*output.stderr), (Some(code), &b""[..]), "{args:?}");
    }
}
