//! The round trip through `to_regex`. The input is read in every way that it can be: as a pattern in either syntax, as
//! a table, and as the cells of a small DFA.

use automata_runtime::{Dfa, LambdaNfa, Language, Options, PlainExpr};
use regex_automata::MatchKind;

use crate::automaton::{assert_same_language, within_limits};
use crate::oracle;

/// Elimination searches for a good order, which is slow on more states than this.
const LIMIT: usize = 24;
/// Symbols that need care in one syntax or the other.
const ALPHABETS: [&str; 8] = ["01", "ab", "U0", "+*(", "λ \\", "-]^", "{2,", "L=\n"];

/// The expression must read back as the same language in both syntaxes, and mean the same to the regex crate.
pub fn check(data: &[u8]) {
    let (text, options) = (String::from_utf8_lossy(data), Options::new().limit(LIMIT));
    let languages = [Language::textbook, Language::regex, Language::table].map(|read| read(&text, &options));
    let mut automata: Vec<_> =
        languages.iter().flatten().filter_map(|language| language.to_lambda_nfa(&options).ok()).collect();
    if automata.is_empty() {
        automata.extend(from_cells(data).as_ref().map(LambdaNfa::from));
    }
    for nfa in automata {
        let Ok(dfa) = nfa.to_dfa() else { continue };
        for expr in [nfa.to_regex(), dfa.to_regex()].into_iter().filter_map(|expr| within_limits(expr, &text)) {
            check_expression(&dfa, &expr);
        }
    }
}

/// A byte for the alphabet, a byte with a bit for each accepting state, then a byte for each cell.
fn from_cells(data: &[u8]) -> Option<Dfa> {
    let [alphabet, accepting, cells @ ..] = data else { return None };
    let symbols = ALPHABETS[usize::from(*alphabet) % ALPHABETS.len()];
    let rows: Vec<&[u8]> = cells.chunks_exact(symbols.chars().count()).take(6).collect();
    if rows.is_empty() {
        return None;
    }
    let step = |&state: &usize, symbol| {
        let column = symbols.chars().position(|other| other == symbol).unwrap();
        usize::from(rows[state][column]) % rows.len()
    };
    Some(Dfa::from_fn(symbols, 0, step, |&state| accepting >> state & 1 == 1).unwrap())
}

fn check_expression(dfa: &Dfa, expr: &PlainExpr) {
    let (textbook, rust) = (expr.textbook().to_string(), expr.rust().to_string());
    let options = Options::new().limit(2_000);
    for (text, language) in
        [(&textbook, Language::textbook(&textbook, &options)), (&rust, Language::regex(&rust, &options))]
    {
        assert_same_language(dfa, language.and_then(|language| language.to_dfa(&options)), text);
    }
    let hir = oracle::parse(&format!("^(?:{rust})$"), true, true).expect("the regex crate reads the expression");
    let Some(regex) = oracle::pike_vm(&hir, true, MatchKind::LeftmostFirst) else { return };
    let cache = &mut regex.create_cache();
    for word in dfa.words().take(6) {
        for word in [word.repeat(2), word.chars().rev().collect(), word] {
            assert_eq!(regex.is_match(cache, &word), dfa.accepts(&word), "{rust:?} on {word:?}");
        }
    }
}
