//! To accept changed output, run these with `AUTOMATA_BLESS=1` and read the difference.

use std::path::Path;

use automata_runtime::Dfa;

use super::*;
use crate::document::Block;

const LAMBDA_NFA: &str = "δ λ a b\n-> p r q -\n* q - - -\nr q - r";
const NFA: &str = "δ a b\n-> A A {A,B}\nB - C\n* C C C";
const DFA: &str = "δ a b\n-> \"x<y\" 状態 trap\n* 状態 \"x<y\" -\ntrap trap trap\nlost trap trap";

fn textbook(pattern: &str) -> Language {
    Language::textbook(pattern, &Options::new()).unwrap()
}

fn examples() -> Vec<(&'static str, Language)> {
    let patterns = [
        ("ends_in_11", "(0+1)*11"),
        ("pairs", "(ab+ba)*+bb"),
        ("finite", "(aa+b)ab(a+bab)"),
        ("contains_bb", "(a+b)*bb(a+b)*"),
        ("alternating", "(01)*1∪ε"),
        ("zero_or_power", "0+10*"),
        ("threes", "(0+1(01*0)*1)*"),
        ("empty_word", "∅*"),
        ("empty_language", "∅"),
    ];
    let tables = [("lambda_nfa_table", LAMBDA_NFA), ("nfa_table", NFA), ("dfa_table", DFA)];
    let tables = tables.map(|(name, text)| (name, Language::table(text, &Options::new()).unwrap()));
    patterns.map(|(name, pattern)| (name, textbook(pattern))).into_iter().chain(tables).collect()
}

fn printed(document: &Document, colour: bool) -> String {
    let mut out = Vec::new();
    text::render(document, colour, &mut out).unwrap();
    String::from_utf8(out).unwrap()
}

/// The explanation on one line, so that wrapping does not split a phrase.
fn prose(language: &Language, options: &Options, all: bool) -> String {
    printed(&explain(language, options, all).unwrap(), false).replace('\n', " ")
}

#[test]
fn worked_examples_match_their_snapshots() {
    for (name, language) in examples() {
        let mut document = explain(&language, &Options::new(), false).unwrap();
        // Kernels and their tables change with tuning, so they are checked against the compiler instead.
        let Some(Block::Paragraph(emitted)) = document.sections[4].blocks.pop() else { panic!("{name}: no kernels") };
        let compiled = language.to_dfa(&Options::new()).unwrap().compile();
        assert!(emitted.contains(&format!(" {} bytes", compiled.table_bytes())), "{emitted}");
        assert!(emitted.contains(&compiled.kernels().join(", ")), "{emitted}");

        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("src/explain/snapshots/{name}.txt"));
        if std::env::var_os("AUTOMATA_BLESS").is_some() {
            std::fs::write(&path, printed(&document, false)).unwrap();
        }
        assert_eq!(printed(&document, false), std::fs::read_to_string(path).unwrap().replace("\r\n", "\n"), "{name}");
    }
}

#[test]
fn transition_tables_read_back_and_the_last_line_is_the_regex() {
    for (name, language) in examples() {
        let dfa = language.to_dfa(&Options::new()).unwrap();
        let text = printed(&explain(&language, &Options::new(), true).unwrap(), false);
        let tables: Vec<&str> = text.split("\n\n").filter(|block| block.trim_start().starts_with('δ')).collect();
        assert!(tables.len() >= 3, "{name}");
        for table in tables {
            assert_eq!(table.parse::<Dfa>().unwrap().distinguish(&dfa).unwrap(), None, "{table}");
        }
        assert_eq!(text.lines().last().unwrap().trim(), language.to_regex(&Options::new()).unwrap().to_string());
    }
}

#[test]
fn a_large_automaton_is_summarised_unless_all_is_asked_for() {
    let language = textbook("(0+1)*1(0+1)^5");
    let (short, full) = (prose(&language, &Options::new(), false), prose(&language, &Options::new(), true));
    assert!(short.contains("the first 8 of 65 rows") && short.contains("2080 pairs are left out"));
    assert!(!short.contains("D64") && full.contains("D64") && !full.contains("--all"));
}

#[test]
fn a_stage_past_the_limit_does_not_stop_the_rest() {
    let text = prose(&textbook("(0+1)*1(0+1)^{12}"), &Options::new().limit(100), false);
    assert!(text.contains("The DFA is left out: the subset construction needs more than 100 states."));
    assert!(text.contains("The minimal DFA is left out") && text.trim_end().ends_with("(0+1)*1(0+1)^{12}"), "{text}");

    let options = Options::new().alphabet("01").limit(200);
    let text = prose(&Language::textbook("Σ*0Σ^{12}+Σ*1Σ^{12}", &options).unwrap(), &options, false);
    assert!(text.contains("The DFA is left out") && text.contains("It has 14 states"), "{text}");
}

#[test]
fn big_classes_and_assertions_are_named() {
    let text = prose(&Language::regex(r"\w+\b", &Options::new()).unwrap(), &Options::new(), false);
    assert!(text.contains(r"q1 → q4  \b") && text.trim_end().ends_with(r"\w+") && !text.contains('…'), "{text}");
}

#[test]
fn colour_only_makes_headings_bold() {
    let document = explain(&textbook("a*"), &Options::new(), false).unwrap();
    let (plain, bold) = (printed(&document, false), printed(&document, true));
    assert!(bold.contains("\x1b[1m4. Minimisation\x1b[0m"));
    assert_eq!(bold.replace("\x1b[1m", "").replace("\x1b[0m", ""), plain);
}

#[test]
fn the_prose_covers_boolean_operators_and_names_the_syntax() {
    let says = |language: &Language, phrase| prose(language, &Options::new(), false).contains(phrase);
    assert!(says(&textbook("a*&(aa)*"), "product construction") && !says(&textbook("a*"), "product construction"));
    let with_assertion = Language::regex(r"[a-c]+\b", &Options::new()).unwrap();
    assert!(says(&with_assertion, "+ is one or more") && !says(&textbook("a+b"), "+ is one or more"));
}

#[test]
fn a_note_replaces_a_tangle_unless_all_is_asked_for() {
    let nfa_figure = |pattern, all| explain(&textbook(pattern), &Options::new(), all).unwrap().sections[1].blocks.pop();
    assert!(matches!(nfa_figure("(a*b*c*)*", false), Some(Block::NoDiagram(why)) if why.contains("121 arrows")));
    assert!(matches!(nfa_figure("a^{40}b*", false), Some(Block::NoDiagram(why)) if why.contains("--all")));
    assert!(matches!(nfa_figure("(a*b*c*)*", true), Some(Block::Diagram(_))));
    assert!(matches!(nfa_figure("(a+b)*bb(a+b)*", false), Some(Block::Diagram(_))));
}
