//! From a DFA to the minimal DFA, and what the macro makes of it.

use automata_runtime::__private::display;
use automata_runtime::steps::{Minimisation, Subsets};
use automata_runtime::{Dfa, Error, LambdaNfa};

use super::writer::{Writer, count, set};

/// The table of pairs grows with the square of the states, and its words with the states again.
const MOST_PAIRED: usize = 16;
const MOST_PAIRED_WITH_ALL: usize = 500;
/// With more states than this, a round shows only how many blocks it leaves.
const MOST_PARTITIONED: usize = 26;

pub(super) fn rounds(writer: &mut Writer, subsets: Option<&Subsets>) -> Option<Minimisation> {
    writer.section("Minimisation");
    let Some(subsets) = subsets else {
        writer
            .say("Without that DFA there are no rounds to show. The next step looks for the minimal DFA another way.");
        return None;
    };
    let minimisation = Minimisation::new(subsets).inspect_err(|error| writer.past_limit("The working", error)).ok()?;
    let names = display::state_names(subsets.dfa());
    if names.len() == 1 {
        writer.say("A DFA with one state is minimal already.");
    } else {
        partitions(writer, &minimisation, &names);
        pairs(writer, &minimisation, &names);
        merged(writer, &minimisation, &names);
    }
    Some(minimisation)
}

fn partitions(writer: &mut Writer, minimisation: &Minimisation, names: &[String]) {
    writer.subheading("Partitions");
    writer.say(format!(
        "Round 0 separates the final states from the others. Each later round splits a block whose states go, on some \
         symbol, to different blocks of the round before. Round {} splits nothing, so we stop.",
        minimisation.partitions().len()
    ));
    let is_listed = writer.shows(names.len(), MOST_PARTITIONED);
    let rows = minimisation.partitions().enumerate().map(|(round, blocks)| {
        let listed = || blocks.iter().map(|block| set(block, names)).collect::<Vec<_>>().join(" ");
        vec![round.to_string(), if is_listed { listed() } else { blocks.len().to_string() }]
    });
    writer.table(&["round", "blocks"], rows);
}

fn pairs(writer: &mut Writer, minimisation: &Minimisation, names: &[String]) {
    writer.subheading("The table of pairs");
    let states = names.len();
    let pairs = states as u64 * (states as u64 - 1) / 2;
    if states > MOST_PAIRED_WITH_ALL {
        return writer.say(format!("Its {pairs} pairs are too many to list."));
    }
    if !writer.shows(states, MOST_PAIRED) {
        return writer.say(format!("Its {pairs} pairs are left out; --all shows them, and the states in each block."));
    }
    writer.say(
        "Each entry gives the round that separates two states, and a shortest word that is accepted from one but not \
         from the other. ≡ marks a pair that no word separates.",
    );
    let entry = |p: usize, q: usize| match (q < p).then(|| minimisation.separate(p, q)) {
        Some(Some((round, word))) => format!("{round}: {word}"),
        Some(None) => "≡".to_string(),
        None => String::new(),
    };
    let header: Vec<&str> = [""].into_iter().chain(names[..states - 1].iter().map(String::as_str)).collect();
    let row = |p: usize| [names[p].clone()].into_iter().chain((0..states - 1).map(|q| entry(p, q))).collect();
    writer.table(&header, (1..states).map(row));
}

fn merged(writer: &mut Writer, minimisation: &Minimisation, names: &[String]) {
    writer.subheading("Merged states");
    let blocks: Vec<&Vec<usize>> = minimisation.merged().iter().filter(|block| block.len() > 1).collect();
    if blocks.is_empty() {
        return writer.say("Every pair is separated, so nothing merges: the DFA was minimal already.");
    }
    writer.say(format!(
        "Each block becomes one state, named after its first member. That leaves {} of the {}.",
        minimisation.merged().len(),
        count(names.len(), "state")
    ));
    writer.table(&["block", "becomes"], blocks.iter().map(|block| vec![set(block, names), names[block[0]].clone()]));
}

/// `named` is `minimal` with the names that the rounds gave its states.
pub(super) fn result(writer: &mut Writer, minimal: Result<Dfa, Error>, named: Option<&LambdaNfa>) {
    writer.section("The minimal DFA");
    let minimal = match minimal {
        Ok(minimal) => minimal,
        Err(error) => {
            writer.past_limit("The minimal DFA", &error);
            return writer.say("dfa! would refuse this language too. To allow more states, raise --limit.");
        }
    };
    let (states, live) = (minimal.state_count(), minimal.live_states());
    let dead = match (live, states - live) {
        (0, _) => ", which is dead: the language is empty".to_string(),
        (_, 0) => ", and no dead state".to_string(),
        _ => format!(": {live} live, and a dead state from which no word is accepted"),
    };
    let numbering = if named.is_some() { "" } else { " The states are numbered afresh." };
    writer.say(format!(
        "It has {}{dead}. A symbol without a column rejects the word.{numbering}",
        count(states, "state")
    ));
    writer.automaton(named.unwrap_or(&minimal.with_dead_state()));

    let compiled = minimal.compile();
    let kernels = compiled.kernels();
    writer.subheading("What dfa! emits");
    writer.say(format!(
        "The matcher has {} of tables, and runs them with {}: {}.",
        count(compiled.table_bytes(), "byte"),
        count(kernels.len(), "kernel"),
        kernels.join(", ")
    ));
}
