//! The table that a single thread follows to find groups: the λ-free moves, with the slots that each one sets.

use super::Context;
use crate::automata::{DEAD, EDGE, Interner, Label, Nfa, StateId, assertion};
use crate::search::backtrack::{LOOK_BEHIND, Paths};

/// The slots that a move sets are a `u64`.
const MOST_GROUPS: usize = 32;
const MOST_CELLS: usize = 16 * 1024;
const MOST_ACTIONS: usize = 4096;
const WORK: usize = 1_000_000;
const FIRST_ROW: u32 = LOOK_BEHIND as u32 + 1;

type Marks = u64;

/// The moves that can read one class in one state, the preferred one first.
type Choices = Vec<(Marks, u32)>;

/// A state's choices for each class; and for each class and then the edge, the marks on its way to the final state.
struct Row {
    moves: Vec<Choices>,
    endings: Vec<Option<Marks>>,
}

pub(super) fn build(nfa: &Nfa, groups: usize, context: &Context) -> Option<Paths<Vec<u8>>> {
    if !context.tuning.paths || groups > MOST_GROUPS || !context.undecidable.is_empty() {
        return None;
    }
    let width = nfa.classes.len();
    let mut states = Interner::new();
    let sides = (0..width).map(|class| nfa.side_behind(class)).chain([EDGE & nfa.seen_before]);
    let starts: Vec<u32> = sides.map(|side| FIRST_ROW + states.intern(&[nfa.source.starts[0], side])).collect();
    let (mut rows, mut work) = (Vec::new(), 0);
    while rows.len() < states.len() {
        rows.push(row(nfa, rows.len() as u32, &mut states, &mut work));
        if states.len() * width > MOST_CELLS || work > WORK {
            return None;
        }
    }

    let first_action = FIRST_ROW + rows.len() as u32;
    let mut actions = Interner::new();
    let mut action = |to: u32, other: u32, marks: Marks| {
        first_action + actions.intern(&[to | other << 16, marks as u32, (marks >> 32) as u32])
    };
    let mut columns = Vec::new();
    for (class, &start) in starts.iter().enumerate() {
        let mut column = vec![DEAD, start];
        column.extend(rows.iter().map(|row| match row.moves.get(class).map_or(&[][..], Vec::as_slice) {
            &[(0, to)] => to,
            choices => choices.iter().rfold(DEAD, |other, &(marks, to)| action(to, other, marks)),
        }));
        column.extend([DEAD; FIRST_ROW as usize]);
        column.extend(rows.iter().map(|row| row.endings[class].map_or(DEAD, |marks| action(DEAD, DEAD, marks))));
        columns.push(column);
    }
    if actions.len() > MOST_ACTIONS {
        return None;
    }

    let mut layout = context.layout(nfa, |class| columns[class].clone());
    let end_column = layout.columns.len();
    layout.columns.push(columns[width].clone().into());
    Some(Paths {
        table: layout.table(
            starts[width],
            first_action as usize,
            layout.states.max(first_action as usize + actions.len()),
        ),
        end_column,
        actions: actions.items().iter().flat_map(|word| word.to_le_bytes()).collect(),
        has_choices: rows.iter().flat_map(|row| &row.moves).any(|choices| choices.len() > 1),
    })
}

fn row(nfa: &Nfa, id: u32, states: &mut Interner, work: &mut usize) -> Row {
    let &[state, before] = states.get(id) else { unreachable!("every key is a pair") };
    let ahead: Vec<_> = nfa.sides.iter().chain(&[EDGE]).map(|side| side & nfa.seen_after).collect();
    let mut row = Row { moves: vec![Vec::new(); nfa.classes.len()], endings: vec![None; ahead.len()] };
    for after in ahead.iter().copied().collect::<std::collections::BTreeSet<_>>() {
        let mut visited = std::collections::BTreeSet::<StateId>::new();
        let mut pending = vec![(Label::Lambda, state, 0)];
        while let Some((label, to, marks)) = pending.pop() {
            *work += 8;
            let marks = match label {
                Label::Letter(set) => {
                    for class in
                        nfa.classes_in(set).iter().map(|&class| class as usize).filter(|&class| ahead[class] == after)
                    {
                        let target = FIRST_ROW + states.intern(&[to, nfa.side_behind(class)]);
                        let choices = &mut row.moves[class];
                        *work += 8 + choices.len();
                        choices.extend(choices.iter().all(|choice| choice.1 != target).then_some((marks, target)));
                    }
                    continue;
                }
                Label::Look(look) if !assertion::holds(look, before, after) => continue,
                Label::Mark(slot) => marks | 1 << (slot - 2),
                Label::Look(_) | Label::Lambda => marks,
            };
            if visited.insert(to) {
                if nfa.source.accepting[to as usize] {
                    row.endings
                        .iter_mut()
                        .zip(&ahead)
                        .filter(|(_, side)| **side == after)
                        .for_each(|(ending, _)| *ending = Some(marks));
                }
                pending.extend(nfa.source.moves_from(to).iter().rev().map(|step| (step.label, step.to, marks)));
            }
        }
    }
    row
}
