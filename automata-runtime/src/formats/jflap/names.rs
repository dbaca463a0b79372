//! Names for states. JFLAP tells states apart by id and lets names repeat, but a table cannot.

use std::collections::{HashMap, HashSet};

/// The first state with a name keeps it, and the next are `name_2`, `name_3` and so on, if no state has those.
pub(super) fn distinct(wanted: &[&str]) -> Box<[String]> {
    let written: HashSet<&str> = wanted.iter().copied().collect();
    let mut copies: HashMap<&str, usize> = HashMap::new();
    let mut names = Vec::with_capacity(wanted.len());
    for &name in wanted {
        let copy = copies.entry(name).or_default();
        names.push(loop {
            *copy += 1;
            let candidate = if *copy == 1 { name.to_owned() } else { format!("{name}_{copy}") };
            if *copy == 1 || !written.contains(candidate.as_str()) {
                break candidate;
            }
        });
    }
    names.into()
}
