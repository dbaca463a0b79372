use automata_dfa::assert_language;

assert_language!("a*b*" == "(a+b)*");
assert_language!("a*" == "aa*");
assert_language!(regex("[a-z]+") - "if" <= regex("[a-y]+"));
assert_language!("λ" <= "a");
assert_language!(regex("\"\n\u{202E}") == "∅");
assert_language!(regex(b"\xFF") <= regex(b"a"));
assert_language!(!"0*" == "Σ*1Σ*");

fn main() {
    assert_language!("a");
    assert_language!("a" != "b");
    assert_language!("a" >= "b");
    assert_language!("a" = "a");
    assert_language!("a" ==);
    assert_language!("a" == "a" == "a");
    assert_language!("a" == "(a");
    assert_language!("a" == regex(b"a"));
    assert_language!("a" == "b", alphabet = "a");
    assert_language!("a" == "a", syntax = rust);
    assert_language!("(a^7)*" <= "a*+(a^8)*b", limit = 40);
}
