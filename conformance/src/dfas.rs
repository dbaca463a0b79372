//! The DFAs of `$AUTOMATA_DATA/dfas`, each with the narrowest regex that a peer made from it. The benchmarks share this.

use std::collections::HashMap;
use std::error::Error;
use std::fs;
use std::path::Path;

use automata_dfa::Dfa;
use serde_json::Value;

/// A DFA to turn into a regex.
pub struct Case {
    /// What its language is.
    pub name: String,
    /// The automaton, with a dead state for the moves that the file leaves out.
    pub dfa: Dfa,
    /// The least width among the peers.
    pub best_peer: u64,
}

/// Reads every case under the data folder.
///
/// # Errors
/// If a file is missing or malformed, or a DFA has no width beside it.
pub fn read(data: &Path) -> Result<Vec<Case>, Box<dyn Error>> {
    let text = |name| {
        let path = data.join("dfas").join(name);
        fs::read_to_string(&path).map_err(|error| format!("cannot read {}: {error}", path.display()))
    };
    let (dfas, widths) = (text("dfas.jsonl")?, text("peer-widths.tsv")?);
    let mut cases = Vec::new();
    for (number, line) in (1..).zip(dfas.lines()) {
        let malformed = || format!("line {number} of dfas.jsonl is not a named DFA");
        let json: Value = serde_json::from_str(line).map_err(|error| format!("{}: {error}", malformed()))?;
        let (name, dfa) = json["name"].as_str().zip(dfa(&json)).ok_or_else(malformed)?;
        let best_peer = best_width(&widths, name).ok_or_else(|| format!("peer-widths.tsv has no width for {name}"))?;
        cases.push(Case { name: name.to_owned(), dfa, best_peer });
    }
    Ok(cases)
}

fn dfa(json: &Value) -> Option<Dfa> {
    let symbol = |value: &Value| value.as_str()?.parse::<char>().ok();
    let step = |step: &Value| Some(((step[0].as_u64()?, symbol(&step[1])?), step[2].as_u64()?));
    let symbols: String = json["alphabet"].as_array()?.iter().map(symbol).collect::<Option<_>>()?;
    let accepting: Vec<u64> = json["accept"].as_array()?.iter().map(Value::as_u64).collect::<Option<_>>()?;
    let moves: HashMap<_, _> = json["moves"].as_array()?.iter().map(step).collect::<Option<_>>()?;
    Dfa::from_fn(
        &symbols,
        Some(json["start"].as_u64()?),
        |&state, symbol| moves.get(&(state?, symbol)).copied(),
        |state| state.is_some_and(|state| accepting.contains(&state)),
    )
    .ok()
}

/// A row has the name first and the best width last.
fn best_width(widths: &str, name: &str) -> Option<u64> {
    let row = widths.lines().find(|row| row.split('\t').next() == Some(name))?;
    row.rsplit('\t').next()?.parse().ok()
}
