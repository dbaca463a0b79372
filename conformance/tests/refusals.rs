//! The outside patterns that do not compile. `--nocapture` lists them.

struct Refusal {
    pattern: &'static str,
    message: &'static str,
    past_limit: bool,
}

include!(concat!(env!("OUT_DIR"), "/refusals.rs"));

#[test]
#[cfg_attr(not(has_data), ignore = "AUTOMATA_DATA is not set")]
fn at_least_99_percent_compile() {
    let compiled = TOTAL - REFUSED.len();
    println!("{compiled} of {TOTAL} patterns compile");
    for Refusal { pattern, message, .. } in REFUSED {
        println!("{message}: {pattern}");
    }
    assert!(REFUSED.iter().all(|refusal| refusal.past_limit), "a valid pattern was taken for a malformed one");
    let share = compiled as f64 / TOTAL as f64;
    assert!(share >= 0.99, "too few compile");
}
