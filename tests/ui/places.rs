//! One mistake gives one error, on its literal, wherever the macro stands.

use automata_dfa::{Matcher, dfa};

static IN_STATIC: Matcher = dfa!("a+");
const IN_CONST: Matcher = dfa!("a" | regex("(") | "b");
const _: () = assert!(IN_CONST.const_matches(b"a"));

macro_rules! wrapped {
    ($pattern:expr) => {
        dfa!(regex($pattern))
    };
}

fn main() {
    assert!(IN_STATIC.matches("a"));
    assert!(dfa!("日本語+").matches("日本語"));
    assert!(wrapped!("\u{3bb}\t\\d\x29").matches("a"));
    let _ = dfa!(r#""a"."#);
    let _ = dfa!(
        "(0+1)*
         1 (0+1)^12"
    );
    let _ = dfa!("abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyz.abcdefghijklmnopqrstuvwxyzabcdefghijklmnopqrstuvwxyz");
}
