//! The λ-NFA as bytes, for the simulation.

use regex_syntax::hir::{Look, LookSet};

use super::Context;
use crate::Error;
use crate::automata::{Label, Nfa, assertion};
use crate::kernels::cells::Cells;
use crate::kernels::utf8::{INVALID, Trie};
use crate::limits;
use crate::search::neighbours::{Neighbour, WORD_CLASS};
use crate::search::simulation::{LETTER, LOOK, MARK, NfaTable};
use crate::tables::build_trie;

/// So many sets get a bit whatever they hold, so that an everyday pattern tests all its sets in one way.
const FIRST_SETS: usize = 256;

pub(super) fn build(nfa: &Nfa, context: &Context) -> Result<NfaTable<Vec<u8>>, Error> {
    let source = nfa.source;
    let mut holders = vec![Vec::new(); nfa.classes.len()];
    for set in 0..source.sets.len() as u32 {
        nfa.classes_in(set).iter().for_each(|&class| holders[class as usize].push(set));
    }
    let layout = context.layout(nfa, |class| holders[class].clone());
    let (numbers, set_bytes) = number_sets(source.sets.len(), &layout.columns);
    limits::check_class_table(set_bytes.saturating_mul(layout.columns.len()))?;
    let mut members = vec![0; set_bytes * layout.columns.len()];
    for (bits, sets) in members.chunks_mut(set_bytes).zip(&layout.columns) {
        let with_bits = sets.iter().map(|&set| numbers[set as usize]).filter(|number| number / 8 < set_bytes);
        with_bits.for_each(|number| bits[number / 8] |= 1 << (number % 8));
    }

    let mut looks: Vec<Look> = Vec::new();
    let (mut spans, mut moves) = (Vec::new(), Vec::new());
    for state in source.states() {
        spans.push(moves.len() as u32 / 2);
        for step in source.moves_from(state) {
            let (kind, number) = match step.label {
                Label::Letter(set) => (LETTER, numbers[set as usize]),
                Label::Look(look) => {
                    looks.extend((!looks.contains(&look)).then_some(look));
                    (LOOK, looks.iter().take_while(|&&other| other != look).count())
                }
                Label::Mark(slot) => (MARK, slot as usize),
                Label::Lambda => (MARK + 1, 0),
            };
            moves.extend([(number * 4 + kind) as u32, step.to]);
        }
        spans.push(moves.len() as u32 / 2);
    }
    let needs_words = looks.iter().any(|&look| LookSet::singleton(look).contains_word_unicode());
    Ok(NfaTable {
        classifier: layout.classifier(),
        states: source.state_count(),
        spans: Cells::with_width(&spans, 4).bytes,
        moves: Cells::with_width(&moves, 4).bytes,
        members,
        set_bytes,
        looks: looks.iter().flat_map(|&look| truth_table(look).to_le_bytes()).collect(),
        words: needs_words.then(word_trie),
    })
}

/// Each set's number in a move, and the bytes that a column's bits take. A set of one column is named by that column
/// instead of a bit, or a list of words in a large script would need a table of the square of its characters.
fn number_sets(sets: usize, columns: &[Box<[u32]>]) -> (Vec<usize>, usize) {
    let (mut counts, mut last_column) = (vec![0; sets], vec![0; sets]);
    for (column, holders) in columns.iter().enumerate() {
        for &set in holders {
            counts[set as usize] += 1;
            last_column[set as usize] = column;
        }
    }
    let with_bits: Vec<usize> = (0..sets).filter(|&set| set < FIRST_SETS || counts[set] != 1).collect();
    let set_bytes = with_bits.len().div_ceil(8);
    let mut numbers: Vec<usize> = last_column.iter().map(|column| 8 * set_bytes + column).collect();
    with_bits.iter().enumerate().for_each(|(bit, &set)| numbers[set] = bit);
    (numbers, set_bytes)
}

fn truth_table(look: Look) -> u64 {
    use assertion::{ASCII_WORD, CR, EDGE, LF, WORD};
    let sides = [
        (Neighbour::Edge, EDGE),
        (Neighbour::LineFeed, LF),
        (Neighbour::CarriageReturn, CR),
        (Neighbour::AsciiWord, ASCII_WORD | WORD),
        (Neighbour::OtherWord, WORD),
        (Neighbour::Other, 0),
        (Neighbour::Invalid, 0),
    ];
    let mut table = 0;
    for (left, before) in sides {
        for (right, after) in sides {
            // These could otherwise hold inside a character, so the regex crate has them fail beside invalid bytes.
            let is_refused = match look {
                Look::WordUnicodeNegate => [left, right].contains(&Neighbour::Invalid),
                Look::WordStartHalfUnicode => left == Neighbour::Invalid,
                Look::WordEndHalfUnicode => right == Neighbour::Invalid,
                _ => false,
            };
            table |= if !is_refused && assertion::holds(look, before, after) { Neighbour::bit(left, right) } else { 0 };
        }
    }
    table
}

fn word_trie() -> Trie<Vec<u8>> {
    const OTHER: u32 = WORD_CLASS as u32 + 1;
    let words = assertion::WORD_CHARACTERS.ranges().iter().filter(|range| range.0 >= 0x80);
    let mut runs: Vec<_> = words.flat_map(|&(low, high)| [(low, WORD_CLASS as u32), (high + 1, OTHER)]).collect();
    runs.extend([(0x80, OTHER), (0xD800, INVALID as u32), (0xE000, OTHER)]);
    runs.sort_unstable();
    build_trie(&runs, OTHER as usize + 1)
}
