//! Every outside pattern through `regex!`, in one crate as a user would have them. `--nocapture` shows the counts.

use std::panic::catch_unwind;

use automata_conformance::searches::check;
use automata_dfa::{Engine, Regex};

static REGEXES: &[&Regex] = include!(concat!(env!("OUT_DIR"), "/searches.rs"));

#[test]
#[cfg_attr(not(has_data), ignore = "AUTOMATA_DATA is not set")]
fn every_pattern_agrees_with_regex() {
    let total = REGEXES.len();
    let on_dfa = REGEXES.iter().filter(|regex| regex.engine() == Engine::Dfa).count();
    println!("{total} patterns compile; {on_dfa} ({:.1}%) get Engine::Dfa", 100.0 * on_dfa as f64 / total as f64);

    // Going on after a failure shows them all, for one long build.
    let agreed: Vec<_> = REGEXES.iter().filter_map(|regex| catch_unwind(|| check(regex)).ok()).collect();
    let matched = agreed.iter().filter(|(matched, _)| *matched).count();
    let missed = agreed.iter().filter(|(_, missed)| *missed).count();
    println!("{} agree; {matched} met a match, and {missed} a haystack with none", agreed.len());
    assert_eq!(agreed.len(), total, "some patterns disagree");
    // The generator ignores assertions, and some patterns match in every haystack.
    assert!(matched * 100 > total * 95 && missed * 100 > total * 90, "the generated haystacks test too little");
}
