//! Choosing kernels from the shape of the minimal DFA, and filling in their tables.

use super::layout::{self, Layout};
use super::{byte_ranges, lane_ranges, self_loops, template};
use crate::Dfa;
use crate::automata::{DEAD, StateId};
use crate::kernels::cells::{Cells, with_width};
use crate::kernels::program::{Kernel, Program};
use crate::kernels::table::Table;
use crate::kernels::{lanes, shift, shuffle};

/// A kernel's table should fit in the first-level cache.
const MOST_TABLE_BYTES: usize = 32 * 1024;

pub(super) fn program(minimal: &Dfa) -> Program<Vec<u8>> {
    let (layout, table) = layout::lay_out(minimal);
    let template = template::build(&layout, &table);
    let fits_shifts = layout.states <= shift::STATES;
    let shift_rows = if fits_shifts && template.is_none() {
        shift_rows((0..=u8::MAX).map(|byte| layout.column(byte)))
    } else {
        Vec::new()
    };

    let endless = endless_states(&layout);
    let kernel = if !endless.contains(&true) {
        Kernel::Plain
    } else if let Some(kernel) = octets(&layout) {
        kernel
    } else if fits_shifts {
        Kernel::Plain
    } else if layout.states <= shuffle::LIVE_STATES + 1 {
        shuffle(&layout)
    } else {
        let homes = Cells::with_width(&homes(&layout), table.transitions.width).bytes;
        let pairs = if forgets(&layout, &table.view(), &homes, &endless) {
            None
        } else {
            pairs(&layout, table.transitions.width)
        };
        pairs.unwrap_or(Kernel::Lanes { homes })
    };
    let skips_pay = !matches!(kernel, Kernel::Octets { .. }) || layout.covers_unicode;
    let self_loops = if skips_pay { self_loops::entries(&layout, 1, true) } else { Vec::new() };
    Program { table, shift_rows, kernel, self_loops, template }
}

/// For each state, whether single bytes can go on from it for ever without dying.
fn endless_states(layout: &Layout) -> Vec<bool> {
    let mut exits = vec![0; layout.states];
    let mut sources = vec![Vec::new(); layout.states];
    for column in layout.narrow_columns() {
        for (from, &to) in column.iter().enumerate().filter(|&(_, &to)| to != DEAD) {
            exits[from] += 1;
            sources[to as usize].push(from);
        }
    }
    let mut ends: Vec<usize> = (0..layout.states).filter(|&state| exits[state] == 0).collect();
    while let Some(state) = ends.pop() {
        for &from in &sources[state] {
            exits[from] -= 1;
            ends.extend((exits[from] == 0).then_some(from));
        }
    }
    exits.iter().map(|&exits| exits > 0).collect()
}

fn shift_rows<'a>(columns: impl Iterator<Item = &'a [StateId]>) -> Vec<u8> {
    let field = |row: u64, &to: &StateId| row << shift::FIELD_BITS | (u64::from(to) * shift::FIELD_BITS as u64);
    columns.flat_map(|column| column.iter().rfold(0, field).to_le_bytes()).collect()
}

/// The column that does `first`, then `second`.
fn compose(first: &[StateId], second: &[StateId]) -> Box<[StateId]> {
    first.iter().map(|&state| second[state as usize]).collect()
}

fn octets(layout: &Layout) -> Option<Kernel<Vec<u8>>> {
    let columns = layout.narrow_columns();
    let live: Vec<usize> = (0..columns.len()).filter(|&column| columns[column].iter().any(|&to| to != DEAD)).collect();
    let (&zero, &one) = (live.first()?, live.last()?);
    let ranges =
        [one, zero].map(|column| byte_ranges(|byte| usize::from(layout.byte_columns[usize::from(byte)]) == column));
    let depth = ranges[0].len().max(ranges[1].len());
    if live.len() > 2 || depth > 2 || layout.states * 256 > MOST_TABLE_BYTES {
        return None;
    }
    // Doubling three times: the columns for one symbol, then two, four and eight, with the first symbol lowest.
    let mut steps = vec![columns[zero].clone(), columns[one].clone()];
    for _ in 0..3 {
        steps = steps.iter().flat_map(|second| steps.iter().map(|first| compose(first, second))).collect();
    }
    let steps = if layout.states <= shift::STATES {
        shift_rows(steps.iter().map(|column| &**column))
    } else {
        Cells::of_columns(&steps.concat(), layout.states).bytes
    };
    Some(Kernel::Octets { classes: ranges.iter().flat_map(|set| lane_ranges([set; 16], depth)).collect(), steps })
}

fn shuffle(layout: &Layout) -> Kernel<Vec<u8>> {
    let row = |byte| -> [u8; 16] {
        std::array::from_fn(|lane| match layout.column(byte).get(lane + 1) {
            None | Some(&DEAD) => shuffle::DEAD_LANE,
            Some(&to) => to as u8 - 1,
        })
    };
    Kernel::Shuffle { rows: (0..=u8::MAX).flat_map(row).collect() }
}

fn pairs(layout: &Layout, width: usize) -> Option<Kernel<Vec<u8>>> {
    let columns = layout.narrow_columns();
    (columns.len().pow(2).saturating_mul(layout.states * width) <= MOST_TABLE_BYTES).then(|| {
        let pairs: Vec<_> =
            columns.iter().flat_map(|first| columns.iter().map(|second| compose(first, second))).collect();
        Kernel::Pairs { pairs: Cells::of_columns(&pairs.concat(), layout.states).bytes, classes: columns.len() }
    })
}

/// For each column, the live state to which it leads most often.
fn homes(layout: &Layout) -> Vec<StateId> {
    let home = |column: &[StateId]| {
        let mut counts = vec![0; layout.states];
        column.iter().filter(|&&to| to != DEAD).for_each(|&to| counts[to as usize] += 1);
        (0..layout.states).rev().max_by_key(|&state| counts[state]).map_or(DEAD, |state| state as StateId)
    };
    layout.narrow_columns().iter().map(|column| home(column)).collect()
}

/// Whether the last few bytes usually tell the state, as tried on one long word that keeps the DFA alive.
fn forgets(layout: &Layout, table: &Table<&[u8]>, homes: &[u8], endless: &[bool]) -> bool {
    const TRIALS: usize = 8;
    let mut bytes: Vec<u8> = (0..=u8::MAX).collect();
    bytes.sort_by_key(|&byte| table.column(byte));
    bytes.dedup_by_key(|byte| table.column(*byte));

    // A fixed generator, so that equal languages get equal kernels.
    let mut seed: u32 = 1;
    let mut state = table.start;
    let mut right = 0;
    for _ in 0..TRIALS {
        let mut recent = [0; 96];
        for byte in &mut recent {
            let choices: Vec<u8> =
                bytes.iter().copied().filter(|&byte| endless[layout.column(byte)[state] as usize]).collect();
            seed = seed.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
            let Some(&choice) = choices.get(((seed >> 16) as usize * choices.len()) >> 16) else { return true };
            (*byte, state) = (choice, layout.column(choice)[state] as usize);
        }
        right +=
            usize::from(with_width!(table.transitions.width, W => lanes::guess::<W>(table, homes, &recent)) == state);
    }
    right >= TRIALS - 1
}
