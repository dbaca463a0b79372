//! Languages with known answers, and the kinds of input on which similar tools have gone wrong.

use automata_dfa::{Dfa, ErrorKind, Language, Matcher, Options, dfa};

/// Every word over `letters` of up to `longest` of them.
fn words(letters: &str, longest: usize) -> Vec<String> {
    let (mut words, mut stem) = (vec![String::new()], 0);
    while words[stem].chars().count() < longest {
        let longer: Vec<String> = letters.chars().map(|letter| format!("{}{letter}", words[stem])).collect();
        words.extend(longer);
        stem += 1;
    }
    words
}

#[track_caller]
fn assert_words(matcher: Matcher, accepted: &[&str], rejected: &[&str]) {
    for (words, expected) in [(accepted, true), (rejected, false)] {
        for word in words {
            assert_eq!(matcher.matches(word), expected, "matches on {word:?}");
            assert_eq!(matcher.const_matches(word.as_bytes()), expected, "const_matches on {word:?}");
        }
    }
}

#[test]
fn identities_hold() {
    for (left, right) in [("a+b*", "λ+a+b+bb*b"), ("(0*1*)*", "(0+1)*"), ("∅*", "λ"), ("a∅", "∅"), ("(ab)*a", "a(ba)*")]
    {
        let difference = Dfa::from_textbook(&format!("(({left})∖({right}))+(({right})∖({left}))")).unwrap();
        assert_eq!(difference.live_states(), 0, "{left} and {right}");
        let (left, right) = (Dfa::from_textbook(left).unwrap(), Dfa::from_textbook(right).unwrap());
        assert_eq!(left.live_states(), right.live_states());
        assert!(words("ab01", 4).iter().all(|word| left.accepts(word) == right.accepts(word)));
    }
}

#[test]
fn even_as_and_odd_bs() {
    let pattern = "E*O(E∪OE*O)*".replace('E', "(a(bb)*a)").replace('O', "(b∪ab(bb)*a)");
    let dfa = Dfa::from_textbook(&pattern).unwrap();
    assert_eq!(dfa.live_states(), 4);
    for word in words("ab", 9) {
        let parity = |letter| word.matches(letter).count() % 2;
        assert_eq!(dfa.accepts(&word), (parity('a'), parity('b')) == (0, 1), "{word}");
    }
}

#[test]
fn decimals_need_a_point_and_a_digit() {
    let decimal = dfa!(r"(λ ∪ \+ ∪ \-) ([0-9]* \. [0-9]⁺ ∪ [0-9]⁺ \. [0-9]*)");
    assert_words(decimal, &["+3.5", "-2.", ".40"], &[".", "3", "+"]);
}

#[test]
fn each_symbol_remembered_doubles_the_states() {
    for n in 0..=10 {
        assert_eq!(Dfa::from_textbook(&format!("(0+1)*1(0+1)^{{{n}}}")).unwrap().live_states(), 2 << n);
    }
    let matcher = dfa!("(0+1)*1(0+1)^7");
    assert_eq!(matcher.live_states(), 256);
    for word in words("01", 10) {
        assert_eq!(matcher.matches(&word), word.chars().rev().nth(7) == Some('1'), "{word}");
    }
}

/// The words over `a` to `last` in which some letter occurs an odd number of times.
fn some_letter_odd(last: char) -> String {
    let odd = |x| "O*X(O|XO*X)*".replace('O', &format!("[a-{last}--X]")).replace('X', &format!("{x}"));
    ('a'..=last).map(odd).collect::<Vec<_>>().join("|")
}

#[test]
fn explosions_are_refused() {
    assert_eq!(Dfa::from_regex(&some_letter_odd('f')).unwrap().live_states(), 1 << 6);
    for result in [Dfa::from_regex(&some_letter_odd('z')), Dfa::from_textbook("(0+1)*1(0+1)^{40}")] {
        let error = result.map(|dfa| dfa.live_states()).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Limit);
        assert!(error.to_string().contains("subset construction") && error.to_string().contains("`limit`"), "{error}");
    }
}

#[test]
fn errors_point_at_the_place() {
    // Each pattern, and what comes before the place.
    let cases = [
        ("(+)", "("),
        ("a**{", "a**"),
        ("[z-a]", "["),
        (r"(a)\1", "(a)"),
        ("(?=a)", ""),
        ("a(?<!b)", "a"),
        ("a{3,2}", "a"),
        ("ab)", "ab"),
        ("a(b", "a"),
        ("中文[", "中文"),
        (r"é\p{Klingon}", "é"),
        ("a\\", "a"),
    ];
    for (pattern, before) in cases {
        let error = Dfa::from_regex(pattern).map(|dfa| dfa.live_states()).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Syntax, "{error}");
        assert_eq!(error.span().map(|span| span.start), Some(before.len()), "{error}");
        assert!(error.to_string().contains(pattern) && error.to_string().contains('^'), "{error}");
    }
}

#[test]
fn any_jumble_of_operators_is_read_or_refused_with_a_place() {
    let signs: Vec<char> = r"ab01()[]{}*+?|^$\-,.&~:=<λ∅Σ∖⁺² 中".chars().collect();
    let mut rng = fastrand::Rng::with_seed(1956);
    for _ in 0..3000 {
        let pattern: String = (0..rng.usize(1..7)).map(|_| signs[rng.usize(..signs.len())]).collect();
        let as_regex = Dfa::from_regex(&pattern);
        assert_eq!(as_regex.is_ok(), regex::Regex::new(&pattern).is_ok(), "{pattern:?}");
        for error in [as_regex, Dfa::from_textbook(&pattern)].into_iter().filter_map(Result::err) {
            let placed = error.span().is_some_and(|span| pattern.get(span).is_some());
            assert!(placed || pattern.trim().is_empty() || error.kind() == ErrorKind::Limit, "{pattern:?}: {error}");
        }
    }
}

#[test]
fn stars_over_what_can_be_empty() {
    assert_words(dfa!(regex(r#"(?:[^"\\]*(?:\\.)?)*"#)), &["", "abc", r#"a\"b\\"#], &["\"", "a\\"]);
    for pattern in
        ["(a*)*", "(a?)+", "(|a)*", "((a*)*)*", "(a*a*){2,}", "(a|$)*", r"(\b|a)*", "(()*a?)*", "(a{0,3}){3,}"]
    {
        let dfa = Dfa::from_regex(pattern).unwrap();
        assert_eq!(dfa.live_states(), 1, "{pattern}");
        assert!(dfa.accepts("") && dfa.accepts("aaaaa") && !dfa.accepts("ab"), "{pattern}");
    }
    assert_eq!(Dfa::from_regex("(a?){1000}").unwrap().live_states(), 1001);
}

#[test]
fn long_input_takes_constant_stack() {
    static STRING: Matcher = dfa!(regex(r#""([^"\\]|\\.)*""#));
    let check = || {
        let string = |pieces| format!("\"{}\"", r#"forty bytes, with déjà \"vu\" in them."#.repeat(pieces));
        assert!(STRING.matches(string(250_000)));
        let text = string(10_000);
        assert!(STRING.const_matches(text.as_bytes()) && !STRING.matches(&text[..text.len() - 1]));
        assert_eq!(STRING.longest_prefix(format!("{text} and more")), Some(text.len()));
    };
    std::thread::Builder::new().stack_size(128 << 10).spawn(check).unwrap().join().unwrap();
}

#[test]
fn a_repeat_leaves_what_the_rest_needs() {
    assert_words(dfa!(regex("a(a*a)?")), &["a", "aa", "aaa"], &[""]);
    assert_words(dfa!(regex("[ab]*a")), &["a", "aba"], &["ab"]);
    assert_words(dfa!(regex("a|ab|abc")), &["a", "ab", "abc"], &["ac"]);
    assert_words(dfa!(regex("a+?b??")), &["aaa", "aab"], &["b"]);
}

#[test]
fn longest_prefix_falls_back_to_the_last_match() {
    let float = dfa!(regex(r"\d+\.\d+([eE][+-]?\d+)?"));
    for (input, length) in
        [("2.3e", Some(3)), ("2.3e+", Some(3)), ("2.3e+4x", Some(6)), ("٢.٣e", Some(5)), ("2.", None)]
    {
        assert_eq!(float.longest_prefix(input), length, "{input}");
    }
    assert_eq!(dfa!(regex("a|ab")).longest_prefix("abc"), Some(2));
    assert_eq!(dfa!(regex("(ab)*")).longest_prefix("ax"), Some(0));
    // An assertion sees the prefix as the whole input.
    assert_eq!(dfa!(regex(r"if\b$")).longest_prefix("iffy"), Some(2));
}

#[test]
fn minimisation_handles_missing_moves() {
    assert_words(dfa!(regex("z+.w?")), &["zz", "zzz", "zzzw", "zw", "zww"], &["z", "zwz", "zwww"]);
    for pattern in ["z+.w?", "z*w?.", "(zw?)+x", "z(w|x+)?z?", ".?z+w{1,2}"] {
        let (dfa, oracle) =
            (Dfa::from_regex(pattern).unwrap(), regex::Regex::new(&format!("^(?:{pattern})$")).unwrap());
        for word in words("zwx", 6) {
            assert_eq!(dfa.accepts(&word), oracle.is_match(&word), "{pattern} on {word}");
        }
    }
}

#[test]
fn unicode_classes_cost_no_states() {
    let identifier = dfa!(regex(r"\p{XID_Start}\p{XID_Continue}+"));
    assert_words(identifier, &["x1", "переменная", "变量_2"], &["x", "1x", "a-b"]);
    let fifty = dfa!(regex(r"\w{50}"));
    assert_words(fifty, &[&"a".repeat(50), &"я中".repeat(25)], &[&"я".repeat(25), &"a".repeat(51)]);
    let line = dfa!(regex(".{0,1000}"));
    assert_words(line, &["", &"😀".repeat(1000)], &["\n", &"a".repeat(1001)]);
    let name = dfa!(regex(r"[\w\-]{1,32}"));
    assert_eq!([identifier, fifty, line, name].map(|matcher| matcher.live_states()), [3, 51, 1001, 33]);
}

#[test]
fn a_small_dfa_is_reached_where_plain_subsets_explode() {
    let matcher = dfa!(regex("[ac]{0,14}a[ac]{0,14}"));
    assert!(matcher.live_states() < 200);
    let mut rng = fastrand::Rng::with_seed(14);
    for _ in 0..5000 {
        let word: String = (0..rng.usize(..32)).map(|_| if rng.u8(..8) == 0 { 'a' } else { 'c' }).collect();
        let expected = word.match_indices('a').any(|(at, _)| at <= 14 && word.len() - at <= 15);
        assert_eq!(matcher.matches(&word), expected, "{word}");
    }
    for pattern in [".{0,20}x.{0,20}", r"\w{1,16}a\w{1,16}", "[ab]{0,12}ab[ab]{0,12}"] {
        assert!(Dfa::from_regex(pattern).unwrap().live_states() < 1000, "{pattern}");
    }
}

#[test]
fn textbook_operators_are_ordinary_in_regex_syntax() {
    assert_words(dfa!(regex("a&b")), &["a&b"], &["", "a", "ab"]);
    assert_words(dfa!(regex("a~b")), &["a~b"], &["a", "aa", "ab"]);
    assert_words(dfa!(regex("λ∪∅ Σ¬·")), &["λ∪∅ Σ¬·"], &["", "λ"]);
}

#[test]
fn invalid_utf8_matches_no_character() {
    let options = Options::new();
    let any_bytes = Language::regex_bytes(b"(?s).*", &options).unwrap().to_dfa(&options).unwrap();
    for input in [&b"a\xFF"[..], b"a\x80", b"a\xC3", b"a\xC0\xAF", b"a\xED\xA0\x80", b"a\xF4\x90\x80\x80"] {
        for matcher in [dfa!(regex("(?s).*")), dfa!("Σ*"), dfa!("~b"), dfa!(!regex("b"))] {
            assert!(!matcher.matches(input) && !matcher.const_matches(input), "{}", input.escape_ascii());
            assert_eq!(matcher.longest_prefix(input), Some(1));
        }
        assert!(any_bytes.accepts(input) && dfa!(regex(b"(?s).*")).matches(input));
    }
}

#[test]
fn literals_pass_through_macro_rules() {
    macro_rules! as_expr {
        ($p:expr) => {
            [dfa!($p), dfa!(regex($p)), dfa!($p & regex($p))]
        };
    }
    macro_rules! as_literal {
        ($p:literal) => {
            [dfa!($p), dfa!(regex($p)), dfa!(!!$p)]
        };
    }
    macro_rules! twice {
        ($p:expr) => {
            as_expr!($p)
        };
    }
    let spellings = [
        as_expr!("é\"*"),
        as_literal!(r#"é"*"#),
        twice!("\u{e9}\x22*"),
        as_literal!(
            "é\
        \"*"
        ),
    ];
    for matcher in spellings.into_iter().flatten() {
        assert_words(matcher, &["é", "é\"\""], &["", "é\\"]);
    }
}

#[test]
fn input_is_read_at_any_alignment() {
    // 256 live states and a dead one need entries wider than a byte.
    let (small, wide) = (dfa!("(0+1)*1(0+1)"), dfa!("(0+1)*1(0+1)^7"));
    let mut rng = fastrand::Rng::with_seed(64);
    let bits: Vec<u8> = (0..5000).map(|_| rng.u8(b'0'..=b'1')).collect();
    for start in 0..64 {
        let input = &bits[start..bits.len() - rng.usize(..64)];
        assert_eq!(small.matches(input), input[input.len() - 2] == b'1');
        assert_eq!(wide.matches(input), input[input.len() - 8] == b'1');
    }
}

/// Compiles only if the generated code is silent under the strictest lints, and names nothing from the prelude.
#[no_implicit_prelude]
#[forbid(unsafe_code)]
#[deny(warnings, unused_qualifications, unused_results, clippy::pedantic, clippy::nursery)]
mod strict {
    static TEXTBOOK: ::automata_dfa::Matcher = ::automata_dfa::dfa!("(0+1)*1(0+1)^7");
    const UNICODE: ::automata_dfa::Matcher = ::automata_dfa::dfa!(regex(r"\w+") - regex("if"));
    const _: () = ::core::assert!(UNICODE.const_matches("été".as_bytes()) && !UNICODE.const_matches(b"if"));

    #[::core::prelude::v1::test]
    fn generated_code_is_silent() {
        ::core::assert!(TEXTBOOK.matches("10000000") && UNICODE.matches("iffy"));
        ::core::assert!(::automata_dfa::dfa!(regex(b"[0-9]{4}")).matches("1959"));
    }
}
