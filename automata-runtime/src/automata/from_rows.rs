//! DFAs that are given state by state: as rows of numbers, as a step function, or as a λ-NFA that has no choices.

use std::collections::HashMap;
use std::hash::Hash;

use super::lambda_nfa::{Builder, Label};
use super::{DEAD, Dfa, LambdaNfa, Nfa, StateId};
use crate::limits::{Budget, Stage};
use crate::symbols::{Alphabet, Classes, SymbolSet, Unit};
use crate::{Error, ErrorKind, Options};

impl Dfa {
    /// The DFA in which state q goes to `rows[q][i]` on the i-th character of `symbols`. Its states are kept as given.
    ///
    /// ```
    /// use automata_runtime::Dfa;
    ///
    /// let threes = Dfa::from_table("01", &[[0, 1], [2, 0], [1, 2]], 0, &[0])?;
    /// assert!(threes.accepts("110") && !threes.accepts("111"));
    /// # Ok::<(), automata_runtime::Error>(())
    /// ```
    ///
    /// # Errors
    /// If a symbol is repeated, a row has the wrong length, a state has no row, or there are more than 50,000 rows.
    pub fn from_table(
        symbols: &str,
        rows: &[impl AsRef<[usize]>],
        start: usize,
        accepting: &[usize],
    ) -> Result<Self, Error> {
        let options = Options::new();
        let symbols = distinct(symbols)?;
        options.budget().check_states(rows.len(), Stage::Table)?;
        let out_of_range = |what: String| {
            let help = rows.len().checked_sub(1).map(|last| format!("the states are numbered from 0 to {last}"));
            Error::syntax(format!("{what}, which has no row")).help(help.unwrap_or("there are no rows".into()))
        };
        if start >= rows.len() {
            return Err(out_of_range(format!("the start is state {start}")));
        }
        let mut accepts = vec![false; rows.len()];
        for &state in accepting {
            *accepts.get_mut(state).ok_or_else(|| out_of_range(format!("`accepting` lists state {state}")))? = true;
        }
        let mut targets = Vec::new();
        for (from, row) in rows.iter().map(AsRef::as_ref).enumerate() {
            if row.len() != symbols.len() {
                let message = format!("row {from} has length {}, and should have {}", row.len(), symbols.len());
                return Err(Error::syntax(message).help("a row has one state for each symbol"));
            }
            if let Some((to, symbol)) = row.iter().zip(&symbols).find(|(to, _)| **to >= rows.len()) {
                return Err(out_of_range(format!("on `{}`, row {from} goes to state {to}", symbol.escape_debug())));
            }
            targets.extend_from_slice(row);
        }
        Ok(Self::from_targets(&symbols, &targets, start, &accepts, &options))
    }

    /// The DFA of the values that `step` reaches from `start` on the characters of `symbols`, numbered as they are found.
    ///
    /// ```
    /// use automata_runtime::Dfa;
    ///
    /// let sevens = Dfa::from_fn("0123456789", 0, |rest, c| (rest * 10 + c as u32 - '0' as u32) % 7, |&rest| rest == 0)?;
    /// assert!(sevens.accepts("343") && !sevens.accepts("100"));
    /// # Ok::<(), automata_runtime::Error>(())
    /// ```
    ///
    /// # Errors
    /// If a symbol is repeated, or more than 50,000 values are reached.
    pub fn from_fn<S: Clone + Eq + Hash>(
        symbols: &str,
        start: S,
        step: impl FnMut(&S, char) -> S,
        accepting: impl FnMut(&S) -> bool,
    ) -> Result<Self, Error> {
        Self::from_fn_with(symbols, start, step, accepting, &Options::new())
    }

    /// [`from_fn`](Self::from_fn) with another limit, or with an alphabet that is larger than `symbols`.
    ///
    /// # Errors
    /// If a symbol is repeated or outside the alphabet, or the values reached are past the limit.
    pub fn from_fn_with<S: Clone + Eq + Hash>(
        symbols: &str,
        start: S,
        mut step: impl FnMut(&S, char) -> S,
        mut accepting: impl FnMut(&S) -> bool,
        options: &Options,
    ) -> Result<Self, Error> {
        let (symbols, mut budget) = (distinct(symbols)?, options.budget());
        let outside = |&&c: &&char| options.alphabet.as_ref().is_some_and(|sigma| !sigma.contains(c.into()));
        if let Some(stray) = symbols.iter().find(outside) {
            return Err(Error::new(ErrorKind::Alphabet, format!("`{}` is not in the alphabet", stray.escape_debug())));
        }
        let mut numbers = HashMap::from([(start.clone(), 0)]);
        let (mut states, mut targets, mut accepts) = (vec![start], Vec::new(), Vec::new());
        while accepts.len() < states.len() {
            budget.check_states(states.len(), Stage::StepFunction)?;
            budget.spend(symbols.len() * 8, Stage::StepFunction)?;
            let from = accepts.len();
            accepts.push(accepting(&states[from]));
            for &symbol in &symbols {
                targets.push(*numbers.entry(step(&states[from], symbol)).or_insert_with_key(|state| {
                    states.push(state.clone());
                    states.len() - 1
                }));
            }
        }
        Ok(Self::from_targets(&symbols, &targets, 0, &accepts, options))
    }

    /// `targets` holds the rows one after another, each in the order of `symbols`.
    fn from_targets(symbols: &[char], targets: &[usize], start: usize, accepting: &[bool], options: &Options) -> Self {
        let given: SymbolSet = symbols.iter().copied().collect();
        let alphabet = Alphabet::new(Unit::Char, Some(options.alphabet.as_ref().unwrap_or(&given)));
        let singles = symbols.iter().map(|&symbol| SymbolSet::single(symbol));
        let classes = Classes::new(singles.chain([alphabet.sigma.difference(&given)]).collect());
        let columns: Vec<_> = symbols.iter().filter_map(|&symbol| classes.class_of(symbol.into())).collect();
        let mut table: Box<[StateId]> = vec![DEAD; (accepting.len() + 1) * classes.len()].into();
        for (at, &to) in targets.iter().enumerate() {
            table[(at / symbols.len() + 1) * classes.len() + columns[at % symbols.len()] as usize] = to as StateId + 1;
        }
        let accepting = [&[false], accepting].concat().into();
        Self { alphabet, classes, table, accepting, start: start as StateId + 1, names: None, limit: options.limit }
    }

    /// As `LambdaNfa::from(&dfa)`, but with one more state, named `dead`, if a symbol that occurs leads to the dead state.
    pub fn with_dead_state(&self) -> LambdaNfa {
        let live = self.to_lambda_nfa();
        if !self.reaches_dead() {
            return live;
        }
        let rows = self.rows() as StateId;
        let number = |state: StateId| if state == DEAD { rows - 1 } else { state - 1 };
        let mut builder = Builder::new(self.rows());
        let labels: Vec<Label> = self.classes.sets().iter().map(|set| builder.letter(set)).collect();
        for from in 0..rows {
            let moves = labels.iter().zip(self.row(from));
            moves.for_each(|(&label, &to)| builder.add_move(number(from), label, number(to)));
        }
        let finals: Vec<StateId> = self.finals().map(number).collect();
        let names = (0..live.state_count()).map(|state| live.state_name(state)).chain([live.unused_name("dead")]);
        let nfa = builder.finish(vec![number(self.start)], &finals, self.alphabet.clone(), self.limit);
        LambdaNfa { names: Some(names.collect()), ..nfa }
    }
}

fn distinct(symbols: &str) -> Result<Vec<char>, Error> {
    let mut seen = std::collections::HashSet::new();
    let Some((at, repeated)) = symbols.char_indices().find(|&(_, c)| !seen.insert(c)) else {
        return Ok(symbols.chars().collect());
    };
    Err(Error::syntax(format!("the symbol `{}` is listed twice", repeated.escape_debug()))
        .at(symbols, at..at + repeated.len_utf8())
        .help("list each symbol once, with nothing between them, as in `\"abc\"`"))
}

/// The same states and moves, without the dead state.
impl From<&Dfa> for LambdaNfa {
    fn from(dfa: &Dfa) -> Self {
        dfa.to_lambda_nfa()
    }
}

/// A deterministic automaton keeps its states and their names. Any other goes through the subset construction, which
/// fails if it is past the limit.
impl TryFrom<&LambdaNfa> for Dfa {
    type Error = Error;

    fn try_from(source: &LambdaNfa) -> Result<Self, Error> {
        let nfa = source.remove_lambda()?;
        Budget::new(source.limit).spend(source.state_count().saturating_mul(nfa.classes.len()), Stage::Table)?;
        nfa.as_dfa().map_or_else(|| nfa.subset_construction(), Ok)
    }
}

impl Nfa<'_> {
    /// The source state for state, if it has one start, no λ-move and no choice.
    fn as_dfa(&self) -> Option<Dfa> {
        let (source, width) = (self.source, self.classes.len());
        let [start] = source.starts[..] else { return None };
        let mut table: Box<[StateId]> = vec![DEAD; (source.state_count() + 1) * width].into();
        for (from, step) in source.all_moves() {
            let Label::Letter(set) = step.label else { return None };
            for &class in &self.classes_in[set as usize] {
                let cell = &mut table[(from as usize + 1) * width + class as usize];
                if *cell != DEAD && *cell != step.to + 1 {
                    return None;
                }
                *cell = step.to + 1;
            }
        }
        Some(Dfa {
            alphabet: source.alphabet.clone(),
            classes: self.classes.clone(),
            table,
            accepting: [&[false], &*source.accepting].concat().into(),
            start: start + 1,
            names: source.names.clone(),
            limit: source.limit,
        })
    }
}

impl LambdaNfa {
    /// `wanted`, with as many primes after it as set it apart from every state's name.
    pub(crate) fn unused_name(&self, wanted: &str) -> String {
        let primes = self.names.iter().flatten().filter_map(|name| name.strip_prefix(wanted));
        let most = primes.filter(|rest| rest.bytes().all(|byte| byte == b'\'')).map(str::len).max();
        wanted.to_string() + &"'".repeat(most.map_or(0, |most| most + 1))
    }
}
