//! Short inputs, where a mispredicted end of loop costs more than all the steps.

const STEPS: usize = 16;

/// Folds `step` over `input` sixteen steps at a time, whatever its length. Steps past the end read the last byte again,
/// and the state from before them is picked out afterwards.
#[inline(always)]
pub(crate) fn fold<T: Copy>(mut state: T, input: &[u8], step: impl Fn(T, u8) -> T) -> T {
    for block in input.chunks(STEPS) {
        let Some(last) = block.len().checked_sub(1) else { break };
        let mut trace = [state; STEPS];
        for (at, slot) in trace.iter_mut().enumerate() {
            state = step(state, block[at.min(last)]);
            *slot = state;
        }
        state = trace[last % STEPS];
    }
    state
}

/// Folds `step` over the ASCII that starts `input`, and returns the rest.
#[inline(always)]
pub(crate) fn fold_ascii<T>(mut state: T, mut input: &[u8], step: impl Fn(T, u8) -> T) -> (T, &[u8]) {
    while let [byte @ ..0x80, rest @ ..] = input {
        (state, input) = (step(state, *byte), rest);
    }
    (state, input)
}
