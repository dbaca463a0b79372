//! Checks our answers against the regex crate's, span by span and group by group.

use std::fmt::Debug;

use automata_dfa::Regex;

use crate::Result;

/// Fails on the first difference. Otherwise gives the number of matches in all the inputs.
pub fn check_matches(row: &str, ours: &Regex, theirs: &regex::Regex, inputs: &[&str]) -> Result<usize> {
    let check = |input: &&str| {
        compare(ours, theirs, input).map_err(|difference| {
            let start: String = input.chars().take(80).collect();
            format!("{row}: on the {} bytes that start {start:?}, {difference}", input.len()).into()
        })
    };
    inputs.iter().map(check).sum()
}

fn compare(ours: &Regex, theirs: &regex::Regex, input: &str) -> Result<usize> {
    macro_rules! same {
        ($what:literal, |$regex:ident| $answers:expr) => {
            same_items(
                $what,
                {
                    let $regex = ours;
                    $answers
                },
                {
                    let $regex = theirs;
                    $answers
                },
            )
        };
    }
    same!("is_match", |regex| [regex.is_match(input)].into_iter())?;
    if theirs.captures_len() > 1 {
        same!("captures_iter", |regex| regex
            .captures_iter(input)
            .map(|groups| groups.iter().map(|group| Some(group?.range())).collect::<Vec<_>>()))?;
    }
    same!("find_iter", |regex| regex.find_iter(input).map(|found| found.range()))
}

/// The number of items, if both sides give the same ones.
fn same_items<T: PartialEq + Debug>(
    what: &str,
    mut ours: impl Iterator<Item = T>,
    mut theirs: impl Iterator<Item = T>,
) -> Result<usize> {
    let mut count = 0;
    loop {
        match (ours.next(), theirs.next()) {
            (None, None) => return Ok(count),
            (ours, theirs) if ours == theirs => count += 1,
            (ours, theirs) => {
                return Err(format!("answer {count} of {what} is {ours:?}; regex gives {theirs:?}").into());
            }
        }
    }
}
