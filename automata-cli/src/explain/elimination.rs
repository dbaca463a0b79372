//! The way back: state elimination, down to the regular expression.

use automata_runtime::__private::display;
use automata_runtime::steps::{Elimination, Origin, Place, Removal};
use automata_runtime::{Error, LambdaNfa, PlainExpr};

use super::writer::{Writer, count, prefers_rust};

/// With more states than this, only the result is shown.
const MOST_REMOVALS: usize = 20;

/// How states and labels are written. `start` and `end` are not among the automaton's own names.
struct Names {
    states: Vec<String>,
    start: String,
    end: String,
    in_rust: bool,
}

impl Names {
    fn new(automaton: &LambdaNfa, in_rust: bool) -> Self {
        let states = display::state_names(automaton);
        let unused = |name: &str| {
            let mut name = name.to_string();
            while states.contains(&name) {
                name.push('\'');
            }
            name
        };
        Self { start: unused("start"), end: unused("end"), states, in_rust }
    }

    fn label(&self, label: &PlainExpr) -> String {
        // The regex crate has no readable way to write λ or ∅.
        if self.in_rust && label.width() > 0 { label.rust().to_string() } else { label.to_string() }
    }

    fn edge(&self, from: Place, to: Place) -> String {
        let name = |place| match place {
            Place::Start => &self.start,
            Place::State(state) => &self.states[state],
            Place::Final => &self.end,
        };
        format!("{} → {}", name(from), name(to))
    }
}

pub(super) fn section(writer: &mut Writer, given: &LambdaNfa, minimal: Option<&LambdaNfa>) {
    writer.section("Back to an expression, by state elimination");
    if let Err(error) = eliminate(writer, given, minimal) {
        writer.past_limit("The expression", &error);
    }
}

fn eliminate(writer: &mut Writer, given: &LambdaNfa, minimal: Option<&LambdaNfa>) -> Result<(), Error> {
    let mut elimination = Elimination::new(given, minimal)?;
    let regex = elimination.regex()?;
    let states = elimination.automaton().state_count();
    writer.say(origin(elimination.origin()));
    let names = Names::new(elimination.automaton(), prefers_rust(&regex.to_string(), &regex.rust().to_string()));
    if names.in_rust {
        writer.say("The labels are in the regex crate's syntax, which has names for big classes: | is union.");
    }
    if !writer.shows(states, MOST_REMOVALS) {
        writer.say(format!("The removal of its {} is left out; --all shows each one.", count(states, "state")));
    } else if let Err(error) = removals(writer, &mut elimination, &names) {
        writer.past_limit("The rest of the working", &error);
    }
    writer.subheading("The result");
    writer.say("Only the two new states are left. The label from one to the other, ∅ if there is none, is the answer:");
    writer.formula(names.label(&regex));
    Ok(())
}

fn origin(origin: Origin) -> String {
    let automaton = match origin {
        Origin::Minimal => return "Begin with the live states of the minimal DFA.".to_string(),
        Origin::Given => "the automaton of step 1",
        Origin::Pruned => {
            "an NFA on the minimal DFA's live states and a start state of its own, with moves redirected or dropped \
             wherever the language stays the same"
        }
        Origin::Reversed => "the minimal DFA of the reversed language, with every move turned round",
        Origin::ReversedPruned => "an NFA with few moves for the reversed language, with every move turned round",
        _ => "another automaton for the language",
    };
    format!(
        "Any automaton for the language will do, and several were tried. The shortest expression found comes not from \
         the minimal DFA of step 5 but from {automaton}."
    )
}

fn removals(writer: &mut Writer, elimination: &mut Elimination, names: &Names) -> Result<(), Error> {
    let Names { start, end, .. } = names;
    let edges = elimination.edges()?;
    if elimination.automaton().state_count() == 0 {
        writer.say(format!("There are none, so nothing joins the new states {start} and {end}."));
        return Ok(());
    }
    writer.diagram(elimination.automaton());
    writer.say(format!(
        "Add two states: {start}, with a λ-edge to each start state, and {end}, with a λ-edge from each final state. \
         Join parallel edges by union."
    ));
    let rows = edges.iter().map(|(from, label, to)| vec![names.edge(*from, *to), names.label(label)]);
    writer.table(&["edge", "label"], rows);
    writer.say(
        "Now remove the other states, in an order chosen to keep the labels short. Each path p → removed state → q, \
         with the labels in and out, gives the edge p → q this label, which is then simplified:",
    );
    writer.formula("new = old + in · loop* · out".to_string());
    writer.say(if names.in_rust {
        "∅ stands for no edge, and ∅* = λ."
    } else {
        "∅ stands for no edge, and ∅* = λ. As shorthand, r? is λ+r, r⁺ is rr*, and r^3 is rrr."
    });
    for step in elimination {
        removal(writer, &step?, names);
    }
    Ok(())
}

fn removal(writer: &mut Writer, removal: &Removal, names: &Names) {
    writer.subheading(format!("Remove {}", names.states[removal.state]));
    if removal.bypasses.is_empty() {
        return writer.say("No path passes through it, so no label changes.");
    }
    let rows = removal.bypasses.iter().map(|bypass| {
        let labels = [&bypass.old, &bypass.into, &removal.self_loop, &bypass.out, &bypass.new];
        [names.edge(bypass.from, bypass.to)].into_iter().chain(labels.map(|label| names.label(label))).collect()
    });
    writer.table(&["edge", "old", "in", "loop", "out", "new"], rows);
}
