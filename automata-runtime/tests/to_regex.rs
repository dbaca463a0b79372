//! Automaton → expression → automaton, in both syntaxes.

use automata_runtime::{Dfa, ErrorKind, Expr, LambdaNfa, Language, Options, PlainExpr};
use fastrand::Rng;

const AWKWARD: &str = "*(\\λ ,-^][+|.0129Un\n\tegxt&~é∅{}?$#\u{200B}😀";

fn assert_same_language(expr: &PlainExpr, dfa: &Dfa) {
    let (textbook, rust) = (expr.textbook().to_string(), expr.rust().to_string());
    assert_eq!(Dfa::from_textbook(&textbook).unwrap().distinguish(dfa).unwrap(), None, "{textbook}");
    assert_eq!(Dfa::from_regex(&rust).unwrap().distinguish(dfa).unwrap(), None, "{rust}");
}

fn random_dfa(rng: &mut Rng, symbols: &[char], states: usize) -> Dfa {
    // The last row is a trap.
    let row = |state| symbols.iter().map(|_| if state == states { states } else { rng.usize(..=states) }).collect();
    let rows: Vec<Vec<usize>> = (0..=states).map(row).collect();
    let accepting: Vec<usize> = (0..states).filter(|_| rng.bool()).collect();
    Dfa::from_table(&String::from_iter(symbols), &rows, 0, &accepting).unwrap()
}

#[test]
fn random_dfas_come_back_over_awkward_symbols() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..250 {
        let (count, states) = ([1, 2, 3, 12][rng.usize(..4)], rng.usize(1..5));
        let symbols = rng.choose_multiple(AWKWARD.chars(), count);
        let dfa = random_dfa(&mut rng, &symbols, states);
        let expr = dfa.to_regex().unwrap();
        assert_same_language(&expr, &dfa);
        let oracle = regex::Regex::new(&format!("^(?:{})$", expr.rust())).unwrap();
        for _ in 0..30 {
            let word: String = (0..rng.usize(..7)).map(|_| symbols[rng.usize(..count)]).collect();
            assert_eq!(oracle.is_match(&word), dfa.accepts(&word), "{} on {word:?}", expr.rust());
        }
    }
}

#[test]
fn words_of_awkward_symbols_come_back() {
    let mut rng = Rng::with_seed(2);
    let symbols: Vec<char> = AWKWARD.chars().collect();
    for _ in 0..120 {
        let piece = |_| {
            let symbol = regex::escape(&symbols[rng.usize(..symbols.len())].to_string());
            symbol + ["", "", "", "*", "{6}", "{12}", "{0,7}", "{6,}"][rng.usize(..8)]
        };
        let dfa = Dfa::from_regex(&(0..4).map(piece).collect::<String>()).unwrap();
        assert_same_language(&dfa.to_regex().unwrap(), &dfa);
    }
}

#[test]
fn familiar_languages_come_back_as_people_write_them() {
    let examples = [
        ("[01]*11", "(0+1)*11", "[01]*11"),
        ("[01]*1[01]{3}", "(0+1)*1(0+1)^3", "[01]*1[01]{3}"),
        ("(0|1(01*0)*1)*", "(0+1(01*0)*1)*", "(?:0|1(?:01*0)*1)*"),
        ("[abns]*ananas[abns]*", "(a+b+n+s)*ananas(a+b+n+s)*", "[abns]*ananas[abns]*"),
        ("a(aa)*", "(aa)*a", "(?:aa)*a"),
        ("a*", "a*", "a*"),
        ("", "λ", "(?:)"),
        ("[a&&b]", "∅", r"[^\s\S]"),
        ("[^a]+", "[^a]⁺", "[^a]+"),
        ("(?s).*", "Σ*", "(?s:.)*"),
        ("[a-z]|00", "00∪[a-z]", "00|[a-z]"),
        ("0{5}1", "0^5 1", "0{5}1"),
        ("a{0,12}", "a?^{12}", "a{0,12}"),
    ];
    for (pattern, textbook, rust) in examples {
        let expr = Dfa::from_regex(pattern).unwrap().to_regex().unwrap();
        assert_eq!((expr.textbook().to_string().as_str(), expr.rust().to_string().as_str()), (textbook, rust));
    }
}

#[test]
fn large_classes_print_by_name() {
    for pattern in [r"\w+", r"\W", r"[\w\-.]+@\d", r"[\w--_]", r"[^\s<>]", r"\p{Greek}*\PL", r"[\pL\pN]", "."] {
        let dfa = Dfa::from_regex(pattern).unwrap();
        assert_eq!(dfa.to_regex().unwrap().rust().to_string(), pattern);
        assert_same_language(&dfa.to_regex().unwrap(), &dfa);
    }
    for pattern in ["(..+)?", r"\b\w+\b \B", r"(?i)k\d{2,4}"] {
        let dfa = Dfa::from_regex(pattern).unwrap();
        assert_same_language(&dfa.to_regex().unwrap(), &dfa);
    }
}

#[test]
fn byte_languages_print_with_unicode_off() {
    let options = Options::new();
    let dfa = Language::regex_bytes(br"\xFF[^a]*", &options).unwrap().to_dfa(&options).unwrap();
    assert_eq!(dfa.to_regex().unwrap().rust().to_string(), r"(?-u)\xFF[^a]*");
}

#[test]
fn an_nfa_needs_no_dfa() {
    let options = Options::new();
    let expr = Expr::from_textbook("(0+1)*1(0+1)^{40}", &options).unwrap();
    assert_eq!(LambdaNfa::from_expr(&expr, &options).unwrap().to_regex().unwrap().to_string(), "(0+1)*1(0+1)^{40}");
}

#[test]
fn parsed_expressions_print_as_they_were_read() {
    for pattern in ["(ab+ba)*+bb", "~(ab)∩a*∖(b∖λ)", "(~a)*Σ^2 1", "[a-z]⁺∪[^a]?∅"] {
        assert_eq!(Expr::from_textbook(pattern, &Options::new()).unwrap().to_string(), pattern);
    }
    assert_eq!(Expr::from_regex(r"^(a|bc)+?\b", &Options::new()).unwrap().to_string(), r"\A(a|bc)+?\b");
}

/// The DFA of one long word, accepting where `accepts` says.
fn chain(len: usize, accepts: impl Fn(usize) -> bool) -> Dfa {
    let mut rng = Rng::with_seed(3);
    let row = |state: usize| {
        if state < len && rng.bool() { [state + 1, len + 1] } else { [len + 1, (state + 1).min(len + 1)] }
    };
    let rows: Vec<[usize; 2]> = (0..len + 2).map(row).collect();
    Dfa::from_table("ab", &rows, 0, &(0..=len).filter(|&state| accepts(state)).collect::<Vec<_>>()).unwrap()
}

#[test]
fn long_chains_and_word_lists_need_little_stack() {
    let work = || {
        assert_eq!(chain(10_000, |state| state == 10_000).to_regex().unwrap().width(), 10_000);
        assert_eq!(Dfa::from_regex("a{0,10000}").unwrap().to_regex().unwrap().rust().to_string(), "a{0,10000}");
        let mut rng = Rng::with_seed(4);
        let words: Vec<String> = (0..1000).map(|_| (0..rng.usize(3..10)).map(|_| rng.lowercase()).collect()).collect();
        let dfa = Dfa::from_regex(&words.join("|")).unwrap();
        let expr = dfa.to_regex().unwrap();
        assert!(expr.width() < words.concat().len() as u64);
        assert_same_language(&expr, &dfa);
    };
    std::thread::Builder::new().stack_size(256 * 1024).spawn(work).unwrap().join().unwrap();
}

#[test]
fn prefixes_of_a_long_word_stay_within_the_nesting_limit() {
    let dfa = chain(600, |_| true);
    assert_same_language(&dfa.to_regex().unwrap(), &dfa);
    regex_syntax::ast::parse::Parser::new()
        .parse(&format!("^(?:{})$", chain(10_000, |_| true).to_regex().unwrap().rust()))
        .unwrap();
}

#[test]
fn an_answer_past_the_size_limit_is_an_error() {
    for states in [300, 5_000] {
        let error = random_dfa(&mut Rng::with_seed(5), &['a', 'b', 'c'], states).to_regex().unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Limit);
    }
}
