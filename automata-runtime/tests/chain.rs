//! Each stage of the chain against worked examples, and minimality against the table-filling method.

use automata_runtime::{Dfa, ErrorKind, Expr, LambdaNfa, Language, Options};

fn lambda_nfa(pattern: &str) -> LambdaNfa {
    LambdaNfa::from_expr(&Expr::from_textbook(pattern, &Options::new()).unwrap(), &Options::new()).unwrap()
}

#[test]
fn stages_have_the_textbook_sizes() {
    // λ-NFA states, letter moves, λ-moves; NFA moves; DFA, minimal and live states.
    let examples = [
        ("(0+1)*11", [6, 4, 4, 23, 4, 3, 3]),
        ("(ab+ba)*+bb", [7, 6, 4, 14, 7, 7, 6]),
        ("(aa+b)ab(a+bab)", [8, 9, 0, 9, 9, 9, 8]),
        ("(a+b)*bb(a+b)*", [9, 6, 8, 44, 6, 3, 3]),
        ("(01)*1∪ε", [6, 3, 5, 10, 5, 5, 4]),
        ("0+10*", [5, 3, 4, 14, 5, 4, 3]),
        ("(0+1(01*0)*1)*", [12, 6, 12, 66, 6, 3, 3]),
        ("∅*", [4, 0, 4, 0, 1, 1, 1]),
        ("∅", [2, 0, 0, 0, 1, 1, 0]),
    ];
    for (pattern, expected) in examples {
        let source = lambda_nfa(pattern);
        let nfa = source.remove_lambda().unwrap();
        let (listed, dfa) = (nfa.list_moves().unwrap(), nfa.subset_construction().unwrap());
        let minimal = dfa.minimise();
        let sizes = [
            source.state_count(),
            source.letter_move_count(),
            source.lambda_move_count(),
            listed.letter_move_count(),
            dfa.state_count(),
            minimal.state_count(),
            minimal.live_states(),
        ];
        assert_eq!(sizes, expected, "{pattern}");
        assert_eq!(listed.lambda_move_count(), 0);
        assert_eq!(Dfa::from_textbook(pattern).unwrap().compile(), minimal.compile(), "{pattern}");
    }
}

#[test]
fn listed_moves_keep_the_meaning_of_assertions() {
    for pattern in [r"^a*$", r"a?\b ?\B.?", r"(?m)(a$\n^b)*", r"(?Rm)\r?$\n?^a", r"(\b[a ])*\b", r"(a|\b)*^b"] {
        let source =
            LambdaNfa::from_expr(&Expr::from_regex(pattern, &Options::new()).unwrap(), &Options::new()).unwrap();
        let nfa = source.remove_lambda().unwrap();
        let expected = Dfa::from_regex(pattern).unwrap().compile();
        assert_eq!(nfa.list_moves().unwrap().to_dfa().unwrap().compile(), expected, "{pattern}");
        assert_eq!(nfa.subset_construction().unwrap().compile(), expected, "{pattern}");
    }
}

#[test]
fn equal_languages_get_equal_tables() {
    let compiled = |pattern| Dfa::from_textbook(pattern).unwrap().compile();
    assert_eq!(compiled("(0*1*)*"), compiled("(0+1)*"));
    assert_eq!(compiled("∅*"), compiled("λ"));
    assert_eq!(compiled("a+b*"), compiled("λ+a+b+bb*b+é∅"));
    assert_eq!(compiled("(я+ю)*ю"), Dfa::from_regex("(?:я*ю)+").unwrap().compile());
}

#[test]
fn small_minimal_dfas_are_reached_where_subsets_explode() {
    let live = |pattern| Dfa::from_regex(pattern).unwrap().live_states();
    assert_eq!(live("[ac]{0,14}a[ac]{0,14}"), 135);
    assert_eq!(live("[ab]*a[ab]{0,300}"), 302);
    assert_eq!(live("[ab]*a[ab]{40}[ab]*"), 42);
    assert_eq!(live("[ab]*a[ab]{30}|[ab]*b[ab]{30}"), 32);
    assert_eq!(live(r"(?s).*\bx.{0,40}"), 83);
}

#[test]
fn the_limit_is_exact() {
    let build = |limit| {
        let options = Options::new().limit(limit);
        Language::textbook("(0+1)*1(0+1)^7", &options).unwrap().to_dfa(&options)
    };
    assert_eq!(build(256).unwrap().live_states(), 256);
    assert_eq!(build(255).unwrap_err().kind(), ErrorKind::Limit);
}
