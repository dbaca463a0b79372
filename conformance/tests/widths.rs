//! `to_regex` on the DFAs of `$AUTOMATA_DATA/dfas`.

use std::env;
use std::path::Path;

use automata_conformance::dfas::{self, Case};
use automata_dfa::Dfa;

#[test]
#[cfg_attr(not(has_data), ignore = "AUTOMATA_DATA is not set")]
fn each_dfa_comes_back_no_wider_than_from_any_peer() {
    let cases = dfas::read(Path::new(&env::var_os("AUTOMATA_DATA").unwrap())).unwrap();
    assert!(!cases.is_empty());
    let mut logarithms = 0.0;
    for Case { name, dfa, best_peer } in &cases {
        let expr = dfa.to_regex().unwrap_or_else(|error| panic!("{name}: {error}"));
        for back in [Dfa::from_textbook(&expr.textbook().to_string()), Dfa::from_regex(&expr.rust().to_string())] {
            let back = back.unwrap_or_else(|error| panic!("{name}: {error}"));
            assert_eq!(dfa.distinguish(&back).unwrap(), None, "{name}");
        }
        assert!(expr.width() <= *best_peer, "{name}: {} symbols, and a peer needs {best_peer}", expr.width());
        logarithms += (expr.width() as f64 / *best_peer as f64).ln();
    }
    let mean = (logarithms / cases.len() as f64).exp();
    println!("{} DFAs; the geometric mean of the ratios is {mean:.3}", cases.len());
    assert!(mean <= 0.65, "the geometric mean of the ratios is {mean:.3}");
}
