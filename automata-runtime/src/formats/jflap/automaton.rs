//! JFLAP's `<state>` and `<transition>` elements → λ-NFA.

use std::collections::HashMap;

use super::label::Reading;
use super::xml::{self, Element, quoted};
use super::{alphabet, check_symbols, names};
use crate::automata::{Builder, Groups, Label, StateId};
use crate::limits::{Budget, Stage};
use crate::symbols::{Alphabet, SymbolSet};
use crate::{Error, LambdaNfa, Options};

/// The name of the states inside a label of several symbols.
const INNER: &str = "via";

#[derive(Default)]
struct States<'a> {
    by_id: HashMap<&'a str, StateId>,
    names: Vec<String>,
    start: Option<StateId>,
    finals: Vec<StateId>,
}

struct Transition {
    from: StateId,
    reading: Reading,
    to: StateId,
}

/// `parent` is `<automaton>`, or in version 4 `<structure>` itself.
pub(super) fn read(parent: Element, options: &Options) -> Result<LambdaNfa, Error> {
    let budget = &mut options.budget();
    let mut states = States::default();
    parent.children("state").try_for_each(|element| states.add(element))?;
    budget.check_states(states.names.len(), Stage::LambdaNfa)?;
    let start = states.start.ok_or_else(|| {
        parent.error("the automaton has no initial state").help("in JFLAP, right-click a state and choose Initial")
    })?;
    let transitions = parent.children("transition").map(|element| states.transition(element, options, budget));
    let transitions: Vec<Transition> = transitions.collect::<Result<_, _>>()?;

    // An expression in a label can use Σ, so that has to be known first.
    let symbols: Vec<SymbolSet> = transitions.iter().map(|transition| transition.reading.symbols()).collect();
    let alphabet = alphabet(&SymbolSet::union_of(&symbols), options);
    let mut builder = Builder::new(states.names.len());
    for transition in &transitions {
        transition.add_to(&mut builder, &alphabet, budget)?;
        budget.check_states(builder.states, Stage::LambdaNfa)?;
    }
    let mut wanted: Vec<&str> = states.names.iter().map(String::as_str).collect();
    wanted.resize(builder.states, INNER);
    let mut automaton = builder.finish(vec![start], &states.finals, alphabet, budget.states());
    automaton.names = Some(names::distinct(&wanted));
    Ok(automaton)
}

impl<'a> States<'a> {
    fn add(&mut self, element: Element<'a>) -> Result<(), Error> {
        let id = element.attribute("id").ok_or_else(|| element.error("this `<state>` has no `id`"))?.trim();
        let state = self.names.len() as StateId;
        if self.by_id.insert(id, state).is_some() {
            return Err(element.error(format!("two states have the id {}", quoted(id))));
        }
        let name = element.attribute("name").filter(|name| !name.trim().is_empty());
        self.names.push(name.map_or_else(|| format!("q{id}"), str::to_owned));
        self.finals.extend(element.child("final")?.map(|_| state));
        if let Some(mark) = element.child("initial")?
            && let Some(first) = self.start.replace(state)
        {
            let [first, second] = [first, state].map(|state| quoted(&self.names[state as usize]));
            return Err(mark
                .error(format!("both {first} and {second} are initial, and a JFLAP automaton has one initial state"))
                .help("to start in either, add an initial state with a λ-move to each"));
        }
        Ok(())
    }

    fn find(&self, element: Element) -> Result<StateId, Error> {
        let text = element.text()?;
        let id = text.trim();
        self.by_id.get(id).copied().ok_or_else(|| element.error(format!("no state has the id {}", quoted(id))))
    }

    fn transition(&self, element: Element, options: &Options, budget: &mut Budget) -> Result<Transition, Error> {
        let (from, to) = (self.find(element.required("from")?)?, self.find(element.required("to")?)?);
        let read = element.required("read")?;
        let text = read.text()?;
        budget.spend(text.len() * 20, Stage::LambdaNfa)?;
        let reading = Reading::of(xml::without_layout(&text), options).map_err(|cause| read.around(cause))?;
        // An expression has been checked as it was parsed, where `[^x]` may leave out what Σ lacks.
        if !matches!(reading, Reading::Expression(_)) {
            check_symbols(&reading.symbols(), options).map_err(|cause| read.around(cause))?;
        }
        Ok(Transition { from, reading, to })
    }
}

impl Transition {
    fn add_to(&self, builder: &mut Builder, alphabet: &Alphabet, budget: &mut Budget) -> Result<(), Error> {
        match &self.reading {
            Reading::Choice { symbols, lambda } => {
                let letter = (!symbols.is_empty()).then(|| builder.letter(symbols));
                for label in lambda.then_some(Label::Lambda).into_iter().chain(letter) {
                    builder.add_move(self.from, label, self.to);
                }
            }
            Reading::Sequence(symbols) => {
                budget.check_states(builder.states + symbols.len() - 1, Stage::LambdaNfa)?;
                let mut from = self.from;
                for (index, &symbol) in symbols.iter().enumerate() {
                    let to = if index + 1 == symbols.len() { self.to } else { builder.add_state() };
                    let label = builder.letter(&SymbolSet::single(symbol));
                    builder.add_move(from, label, to);
                    from = to;
                }
            }
            Reading::Expression(expr) => {
                self.paste(&LambdaNfa::construct(expr, alphabet, Groups::Ignore, budget)?, builder);
            }
        }
        Ok(())
    }

    /// `part` is in normal form, with no move into its first state or out of its last, so those can be our two ends.
    fn paste(&self, part: &LambdaNfa, builder: &mut Builder) {
        let mut places = vec![self.from];
        places.extend((2..part.state_count()).map(|_| builder.add_state()));
        places.push(self.to);
        let letters: Vec<Label> = part.sets.iter().map(|set| builder.letter(set)).collect();
        for (from, step) in part.all_moves() {
            let label = if let Label::Letter(set) = step.label { letters[set as usize] } else { step.label };
            builder.add_move(places[from as usize], label, places[step.to as usize]);
        }
    }
}
