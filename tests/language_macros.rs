//! The forms that `assert_language!` and `to_regex!` take, and the places where they can stand.

#![forbid(unsafe_code)]
#![deny(warnings, clippy::pedantic, clippy::nursery)]

use automata_dfa::{Dfa, assert_language, to_regex};

assert_language!("∅*" == "λ");
assert_language! { "a" | "b" <= "[abc]" - "c" }
automata_macros::assert_language!(regex(b"\xFF+") <= !regex(b""), limit = 100,);

// The table's symbols are Σ on the other side too.
assert_language!(table("0 1\n-> * q q q") == "Σ*");
assert_language!(!"0*" == table("0 1\n-> p p q\n* q q q"));
// So are the other side's in the table's complement.
assert_language!(!table("a\n-> * q q") == "a*b(a+b)*");
assert_language!(file("tests/machines/even.jff") == "(1+01*0)*");

macro_rules! prove {
    ($left:expr, $right:expr) => {
        assert_language!($left == $right);
    };
    ($claim:expr) => {
        assert_language!($claim, alphabet = "ab");
    };
}
prove!("a" | "b", "[ab]");
prove!(!"a*" == "Σ*bΣ*");

#[allow(dead_code, reason = "Rust 1.88 does not count a use in `const _`")]
const fn proves_as_statements() {
    assert_language!("a(ba)*" == "(ab)*a");
    assert_language!("aa" <= "a*")
}
const _: () = proves_as_statements();

#[no_implicit_prelude]
#[allow(dead_code, non_camel_case_types, clippy::redundant_pub_crate)]
mod bare {
    struct str;
    struct u8;
    mod core {}

    ::automata_dfa::assert_language!(file("tests/machines/even.jff") <= "Σ*");
    pub(super) const EVEN: &::core::primitive::str = ::automata_dfa::to_regex!(file("tests/machines/even.jff"));
}

#[test]
fn both_syntaxes_read_back() {
    const TEXTBOOK: &str = to_regex!(regex(r#"[*"\\λ ]+"#) - r"\*");
    static RUST: &str = to_regex!(regex(r#"[*"\\λ ]+"#) - r"\*", limit = 100, syntax = rust,);
    let meant = Dfa::from_regex(r#"["\\λ ]|[*"\\λ ]{2,}"#).unwrap();
    assert_eq!(Dfa::from_textbook(TEXTBOOK).unwrap().distinguish(&meant), Ok(None));
    assert_eq!(Dfa::from_regex(RUST).unwrap().distinguish(&meant), Ok(None));
}

#[test]
fn to_regex_takes_files_and_options() {
    let same = |a, b| Dfa::from_textbook(a).unwrap().distinguish(&Dfa::from_textbook(b).unwrap()) == Ok(None);
    assert!(same(bare::EVEN, "(1+01*0)*"));
    assert!(same(to_regex!(!"0*", syntax = textbook, alphabet = "01"), "0*1(0+1)*"));
}
