//! Where the states go on JFLAP's canvas, which draws each as a circle 40 pixels across.

use std::f64::consts::TAU;

use crate::LambdaNfa;

/// The least distance between two states, in pixels.
const SPACING: f64 = 140.0;
/// Room for the start arrow, and for the labels of loops.
const MARGIN: f64 = 100.0;
/// The most states that go on a ring.
const RING: usize = 10;

/// The centre of each state.
pub(super) fn positions(automaton: &LambdaNfa) -> Vec<(f64, f64)> {
    let layers = layers(automaton);
    let count = automaton.state_count();
    let mut positions = vec![(MARGIN, MARGIN); count];
    let cells = layers.iter().enumerate().flat_map(|(column, layer)| (0..layer.len()).map(move |row| (column, row)));
    for (index, (column, row)) in cells.enumerate() {
        let (x, y) = if (3..=RING).contains(&count) { on_ring(index, count) } else { on_grid(column, row) };
        positions[layers[column][row]] = (MARGIN + x, MARGIN + y);
    }
    positions
}

/// Clockwise from the left. No three states of a ring are in line, so no arrow runs through a state's centre.
fn on_ring(index: usize, count: usize) -> (f64, f64) {
    let step = TAU / count as f64;
    let radius = SPACING / 2.0 / (step / 2.0).sin();
    let (sin, cos) = (step * index as f64).sin_cos();
    (radius * (1.0 - cos), radius * (1.0 - sin))
}

/// Every other column is set lower, so that an arrow that skips one passes between its states.
fn on_grid(column: usize, row: usize) -> (f64, f64) {
    (column as f64 * SPACING, (row as f64 + (column % 2) as f64 / 2.0) * SPACING)
}

/// The states by their distance from the start, then those that it does not reach.
fn layers(automaton: &LambdaNfa) -> Vec<Vec<usize>> {
    let mut seen = vec![false; automaton.state_count()];
    let mut is_new = |&state: &usize| !std::mem::replace(&mut seen[state], true);
    let mut layers = Vec::new();
    let mut layer: Vec<usize> = automaton.starts.iter().map(|&state| state as usize).filter(&mut is_new).collect();
    while !layer.is_empty() {
        let moves = layer.iter().flat_map(|&state| automaton.moves_from(state as _));
        let next = moves.map(|step| step.to as usize).filter(&mut is_new).collect();
        layers.push(std::mem::replace(&mut layer, next));
    }
    layers.push((0..automaton.state_count()).filter(is_new).collect());
    layers
}
