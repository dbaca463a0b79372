//! Compares what `regex!` gave with the regex crate, on matches and near misses set in other text.

use automata_dfa::Regex;
use fastrand::Rng;

use crate::common::samples::{Sampler, near_miss};

/// The last is long enough for a vector scan to take several steps.
const SURROUNDINGS: &[&str] = &[
    "",
    " ",
    "\n",
    "x",
    "7",
    "é, ",
    "\r\n中文 и текст.",
    " The 3 ships (two of them <new>) left at 9:15 on 1/2/2003; write to pilot@example.org, or ring 555-0100. ",
];

/// Panics unless `regex` answers as the regex crate does. Says whether a haystack matched, and whether one did not.
pub fn check(regex: &Regex) -> (bool, bool) {
    let pattern = regex.as_str();
    let oracle = regex::Regex::new(pattern).unwrap();
    assert!(regex.capture_names().eq(oracle.capture_names()), "names in {pattern:?}");
    assert_eq!(regex.captures_len(), oracle.captures_len(), "{pattern:?}");
    assert_eq!(regex.static_captures_len(), oracle.static_captures_len(), "{pattern:?}");
    let answers: Vec<bool> = haystacks(pattern).iter().map(|haystack| compare(regex, &oracle, haystack)).collect();
    (answers.contains(&true), answers.contains(&false))
}

/// Words stand alone too, since many patterns are anchored at both ends.
fn haystacks(pattern: &str) -> Vec<String> {
    let (sampler, rng) = (Sampler::new(pattern, true), &mut Rng::with_seed(1968));
    let mut haystacks = vec![String::new()];
    for extra in [0, 1, 1, 2, 2, 3, 8, 40] {
        let word = sampler.word(rng, extra);
        let words = [near_miss(rng, &word), near_miss(rng, &word), word];
        let [miss, other_miss, word] = words.map(|word| String::from_utf8_lossy(&word).into_owned());
        let mut text = || SURROUNDINGS[rng.usize(..SURROUNDINGS.len())];
        haystacks.extend([
            [text(), &word].concat(),
            [&word, text()].concat(),
            [text(), &other_miss, text()].concat(),
            [text(), &miss, text(), &word, text(), &word, text()].concat(),
        ]);
        haystacks.extend([word, miss, other_miss]);
    }
    haystacks
}

/// Says whether there was a match.
fn compare(regex: &Regex, oracle: &regex::Regex, haystack: &str) -> bool {
    // The two crates' types share only their method names.
    macro_rules! answers {
        ($regex:expr) => {{
            let spans: Vec<_> = $regex.find_iter(haystack).map(|found| found.range()).collect();
            let groups: Vec<Vec<_>> = $regex
                .captures_iter(haystack)
                .map(|groups| groups.iter().map(|group| Some(group?.range())).collect())
                .collect();
            let named: Option<Vec<_>> = $regex
                .captures(haystack)
                .map(|groups| oracle.capture_names().flatten().map(|name| Some(groups.name(name)?.range())).collect());
            ($regex.is_match(haystack), spans, groups, named)
        }};
    }
    let expected = answers!(oracle);
    assert_eq!(answers!(regex), expected, "{:?} on {haystack:?}", regex.as_str());
    expected.0
}
