//! One program that uses the whole public face, as a user would.

use automata_dfa::{Dfa, Error, Matcher, Regex, Status, assert_language, bytes, dfa, regex, to_regex};

static ENDS_IN_11: Matcher = dfa!("(0+1)*11");
const IDENT: Matcher = dfa!(regex(r"[a-z_]\w*") & !regex("if|else|fn"));
static EVEN: Matcher = dfa!(file("tests/machines/even.jff"));

#[test]
fn matchers() {
    assert!(ENDS_IN_11.matches("0011"));
    const _: () = assert!(ENDS_IN_11.const_matches(b"011"));
    assert_eq!(ENDS_IN_11.longest_prefix("01101"), Some(3));
    assert_eq!(ENDS_IN_11.live_states(), 3);
    assert!(IDENT.matches("iffy") && !IDENT.matches("if"));
    assert!(EVEN.matches("0101") && !EVEN.matches("011"));

    let mut stream = ENDS_IN_11.stream();
    stream.feed("01");
    assert_eq!(stream.status(), Status::Incomplete);
}

#[test]
fn searching() {
    static PAIR: &Regex = regex!(r"(?<key>[a-z]+)=([0-9]+)");

    assert_eq!(regex!(r"\b\w{12,}\b").find_iter("a deterministic automaton").count(), 1);
    assert_eq!(&PAIR.captures("x=1, y=22").unwrap()["key"], "x");
    assert_eq!(PAIR.replace_all("x=1, y=22", "$2:$key"), "1:x, 22:y");
    assert!(regex!(", *").split("x=1, y=22").eq(["x=1", "y=22"]));
    assert_eq!(bytes::regex!(r"(?-u)\xFF+").find(b"a\xFF\xFF").unwrap().range(), 1..3);
}

#[test]
fn the_way_back() -> Result<(), Error> {
    const THREES: &str = to_regex!(table(
        "
                0   1
        -> * r0 r0  r1
             r1 r2  r0
             r2 r1  r2
        "
    ));
    assert_language!("(0*1*)*" == "(0+1)*");

    let threes = Dfa::from_table("01", &[[0, 1], [2, 0], [1, 2]], 0, &[0])?;
    assert!((0..100).all(|number| threes.accepts(format!("{number:b}")) == (number % 3 == 0)));
    let table_text = "0 1\n-> * r0 r0 r1\nr1 r2 r0\nr2 r1 r2";
    let same: Dfa = table_text.parse()?;
    let expr = threes.to_regex()?;
    assert!(Dfa::from_textbook(&expr.textbook().to_string())?.accepts("110"));
    assert!(Dfa::from_regex("[01]+")?.accepts("110"));
    assert_eq!(threes.distinguish(&same)?, None);
    assert!(threes.is_isomorphic(&same)?);

    assert_eq!(threes.distinguish(&Dfa::from_textbook(THREES)?)?, None);
    assert_eq!(threes.distinguish(&Dfa::from_regex(&expr.rust().to_string())?)?, None);
    assert_eq!(threes.distinguish(&Dfa::from(&EVEN))?, Some("0".to_string()));
    assert_eq!(Dfa::from(&ENDS_IN_11).to_regex()?.textbook().to_string(), "(0+1)*11");
    Ok(())
}
