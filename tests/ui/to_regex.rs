use automata_dfa::{Matcher, dfa, to_regex};

const UNKNOWN: &str = to_regex!("a", syntax = perl);
const QUOTED: &str = to_regex!("a", syntax = "rust");
const NO_VALUE: &str = to_regex!("a", syntax);
const TWICE: &str = to_regex!("a", syntax = rust, syntax = rust);
const MISSPELT: &str = to_regex!("a", sintax = rust);
const MALFORMED: &str = to_regex!("(a");
const PAST_THE_LIMIT: &str = to_regex!(!"(0+1)*1(0+1)^6", limit = 50);
const NOT_PRINTED: Matcher = dfa!("a", syntax = rust);

fn main() {}
