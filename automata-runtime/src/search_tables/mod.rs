//! Pattern → the tables of `regex!`. It is the chain of `dfa!`, with the order of the λ-NFA's moves kept.

mod dfa_table;
mod frequency;
mod group_offsets;
mod nfa_table;
mod ordered_subsets;
mod paths;
mod scan;
mod storage;

use regex_syntax::hir::{Hir, HirKind, Look};

use crate::automata::{Groups as Marks, Nfa};
use crate::limits::Budget;
use crate::search::program::{Groups, Search, Start};
use crate::search::simulation::{STACK_SIZES, Scratch};
use crate::symbols::{Alphabet, ClassId, SymbolSet, Unit};
use crate::syntax::regex::{self, Mode};
use crate::tables::Layout;
use crate::{Error, LambdaNfa};
use ordered_subsets::{Direction, Subsets};

/// Stands for the bytes that are not UTF-8, in a search over characters.
const INVALID_SYMBOL: u32 = 0x11_0000;
/// More or longer literals are left to the DFA, so that comparing them stays a small, constant cost.
const MOST_LITERALS: usize = 16;
const LONGEST_LITERAL: usize = 64;

/// Which shortcuts may be taken. Tests turn them off one by one.
#[derive(Clone, Copy, Debug)]
pub struct Tuning {
    /// Scan for candidates, and skip through loops.
    pub scans: bool,
    /// Do without the backward DFA, or without the forward one, where the pattern allows.
    pub start_shortcuts: bool,
    /// Use fixed offsets for groups, where the pattern allows.
    pub fixed_groups: bool,
    /// Follow a table of paths for groups, where it is small.
    pub paths: bool,
    /// The most states that a DFA may have. With 0, the NFA does all the work.
    pub dfa_states: usize,
}

impl Default for Tuning {
    fn default() -> Self {
        Self { scans: true, start_shortcuts: true, fixed_groups: true, paths: true, dfa_states: 10_000 }
    }
}

/// A pattern's tables, and what else `regex!` writes out.
#[derive(Clone, Debug)]
pub struct SearchTables {
    search: Search<Vec<u8>>,
    /// The name of each group, from group 0.
    pub names: Vec<Option<String>>,
    /// The number of groups in every match, group 0 included, if that is one number.
    pub static_groups: Option<usize>,
    /// Whether the forward DFA has all its states.
    pub has_whole_dfa: bool,
}

/// What all the automata of a pattern have in common.
struct Context {
    /// Characters must be read whole, since the empty word could match inside one.
    must_decode: bool,
    /// What a Unicode word boundary cannot be decided next to, in a DFA.
    undecidable: SymbolSet,
    tuning: Tuning,
}

impl SearchTables {
    /// Compiles a pattern for haystacks that are text, or else any bytes.
    ///
    /// # Errors
    /// If the pattern is malformed, or far larger than the regex crate allows.
    pub fn new(pattern: &str, is_text: bool, tuning: Tuning) -> Result<Self, Error> {
        let budget = &mut Budget::for_search();
        let hir = regex::parse(pattern, Mode { unicode: true, utf8: is_text }, budget, |_, _| Ok(()))?;
        let properties = hir.properties();
        let is_nullable = properties.minimum_len().is_none_or(|len| len == 0);
        // In bytes too, characters make far smaller automata, if every match is made of them.
        let unit = if is_text || properties.is_utf8() && !is_nullable { Unit::Char } else { Unit::Byte };
        let expr = regex::lower(&hir, unit);

        let alien =
            if unit == Unit::Char { SymbolSet::single(INVALID_SYMBOL) } else { SymbolSet::from_ranges([(0x80, 0xFF)]) };
        let is_undecidable = !is_text && properties.look_set().contains_word_unicode();
        let undecidable = if is_undecidable { alien.clone() } else { SymbolSet::default() };
        let context = Context { must_decode: is_text && is_nullable, undecidable, tuning };

        let mut source = LambdaNfa::construct(&expr, &Alphabet::new(unit, None), Marks::Mark, budget)?;
        source.sets.push(alien);
        let nfa = Nfa::new(&source, &unit.all(), budget)?;
        let subsets = Subsets::new(&nfa, Direction::Forwards, &context);
        let (start, starts_are_sure) = choose_start(&hir, &nfa, &subsets, &context, budget)?;
        let groups = choose_groups(&hir, &nfa, &context);
        let groups_are_sure = match &groups {
            Groups::Fixed { .. } => true,
            Groups::Followed { paths, .. } => !paths.has_choices,
            Groups::Simulated => false,
        };

        let is_anchored =
            properties.look_set_prefix().contains(Look::Start) || matches!(start, Start::FromTheEnd { .. });
        let needs_forward = !matches!(start, Start::FromTheEnd { .. });
        let search = Search {
            is_text,
            min_len: properties.minimum_len().unwrap_or(0),
            literals: literals(&hir).unwrap_or_default(),
            scan: if tuning.scans && !is_anchored { scan::choose(&expr) } else { None },
            forward: dfa_table::build(&subsets, &nfa, &context),
            start,
            groups,
            nfa: (needs_forward && subsets.can_give_up || !starts_are_sure || !groups_are_sure)
                .then(|| nfa_table::build(&nfa, &context))
                .transpose()?,
        };
        let static_groups = properties.static_explicit_captures_len().map(|groups| groups + 1);
        Ok(Self { search, names: group_names(&hir), static_groups, has_whole_dfa: !needs_forward || subsets.is_whole })
    }

    /// The tables, to run or to write out.
    pub fn search(&self) -> Search<&[u8]> {
        self.search.view()
    }

    /// The memory that simulating the NFA takes, if it is ever needed.
    pub fn scratch_bytes(&self) -> usize {
        let room = |states| STACK_SIZES.into_iter().find(|&size| states <= size).unwrap_or(states);
        self.search.nfa.as_ref().map_or(0, |nfa| room(nfa.states) * size_of::<Scratch>())
    }

    /// Whether that is too much for the stack.
    pub fn needs_heap(&self) -> bool {
        self.search.nfa.as_ref().is_some_and(|nfa| STACK_SIZES.iter().all(|&size| nfa.states > size))
    }
}

impl Context {
    /// Lays out `column`s over the classes of `nfa`, of which one stands for invalid UTF-8.
    fn layout(&self, nfa: &Nfa, column: impl Fn(usize) -> Vec<u32>) -> Layout {
        let invalid: ClassId = nfa.classes.class_of(INVALID_SYMBOL).unwrap_or(0);
        Layout::new(nfa.source.alphabet.unit, &nfa.classes, self.must_decode, |class| {
            column(class.unwrap_or(invalid) as usize)
        })
    }
}

/// The words of a pattern that is only a choice of them, each after its length. If one were part of another, the
/// leftmost match might not be the first to end.
fn literals(hir: &Hir) -> Option<Vec<u8>> {
    let words = match hir.kind() {
        HirKind::Capture(group) => return literals(&group.sub),
        HirKind::Alternation(words) => &words[..],
        _ => std::slice::from_ref(hir),
    };
    let short_word = |word: &Hir| match word.kind() {
        HirKind::Literal(word) if word.0.len() <= LONGEST_LITERAL => Some(word.0.to_vec()),
        _ => None,
    };
    let words: Vec<Vec<u8>> = words.iter().map(short_word).collect::<Option<_>>()?;
    let is_within =
        |part: &[u8], word: &[u8]| part.len() < word.len() && word.windows(part.len()).any(|window| window == part);
    let are_apart =
        words.len() <= MOST_LITERALS && words.iter().all(|word| words.iter().all(|part| !is_within(part, word)));
    are_apart.then(|| words.iter().flat_map(|word| [&[word.len() as u8], &word[..]].concat()).collect())
}

/// How to find starts, and whether that never needs the NFA.
fn choose_start(
    hir: &Hir,
    nfa: &Nfa,
    forward: &Subsets,
    context: &Context,
    budget: &mut Budget,
) -> Result<(Start<Vec<u8>>, bool), Error> {
    let properties = hir.properties();
    let may_cut = context.tuning.start_shortcuts;
    let starts_at_edge = properties.look_set_prefix().contains(Look::Start);
    let ends_at_edge = may_cut && !starts_at_edge && properties.look_set_suffix().contains(Look::End);
    if may_cut && !ends_at_edge {
        if let Some(len) = properties.minimum_len().filter(|&len| Some(len) == properties.maximum_len()) {
            return Ok((Start::Before { len }, true));
        }
        if starts_at_edge || forward.matches_start_when_idle(&Subsets::new(nfa, Direction::Anchored, context)) {
            return Ok((Start::Idle, true));
        }
    }
    let reversed = nfa.source.reversed();
    let nfa = Nfa::new(&reversed, &reversed.alphabet.sigma, budget)?;
    let subsets = Subsets::new(&nfa, Direction::Backwards, context);
    let dfa = dfa_table::build(&subsets, &nfa, context);
    let is_sure = !subsets.can_give_up;
    Ok((if ends_at_edge && is_sure { Start::FromTheEnd { dfa } } else { Start::Backwards { dfa } }, is_sure))
}

fn choose_groups(hir: &Hir, nfa: &Nfa, context: &Context) -> Groups<Vec<u8>> {
    let properties = hir.properties();
    let groups = group_names(hir).len() - 1;
    if let Some(offsets) = group_offsets::find(hir, groups).filter(|_| context.tuning.fixed_groups || groups == 0) {
        return Groups::Fixed { offsets };
    }
    let is_whole =
        properties.look_set_prefix().contains(Look::Start) && properties.look_set_suffix().contains(Look::End);
    paths::build(nfa, groups, context).map_or(Groups::Simulated, |paths| Groups::Followed { paths, is_whole })
}

/// A group that can never match, as in `(a){0}`, is gone from the `Hir`. Like the regex crate, this leaves a nameless
/// gap for it, unless it comes last.
fn group_names(hir: &Hir) -> Vec<Option<String>> {
    let (mut names, mut pending) = (vec![None], vec![hir]);
    while let Some(hir) = pending.pop() {
        if let HirKind::Capture(group) = hir.kind() {
            names.resize(names.len().max(group.index as usize + 1), None);
            names[group.index as usize] = group.name.as_deref().map(String::from);
        }
        pending.extend(hir.kind().subs());
    }
    names
}
