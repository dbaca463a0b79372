//! An array of numbers, each in as few bytes as the largest needs.

/// Numbers of `width` bytes each: 1, 2 or 4.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cells<B> {
    pub bytes: B,
    pub width: usize,
}

impl Cells<&[u8]> {
    /// The number at `index`, or 0 past the end.
    #[inline(always)]
    pub(crate) const fn get(&self, index: usize) -> usize {
        self.get_in(0, index)
    }

    /// The number at `start + index`, or 0 past the end.
    #[inline(always)]
    pub(crate) const fn get_in(&self, start: usize, index: usize) -> usize {
        match self.width {
            1 => read::<1>(self.bytes, start, index),
            2 => read::<2>(self.bytes, start, index),
            _ => read::<4>(self.bytes, start, index),
        }
    }
}

/// The `W`-byte number at `start + index`, or 0 past the end.
///
/// In a table walk `start` comes from the input and `index` from the last look-up. Slicing first leaves the addition
/// to the load instruction, so that a step waits for one load and nothing else.
#[inline(always)]
pub(crate) const fn read<const W: usize>(bytes: &[u8], start: usize, index: usize) -> usize {
    match bytes.as_chunks::<W>().0.split_at_checked(start) {
        Some((_, cells)) if index < cells.len() => match *cells[index].as_slice() {
            [a] => a as usize,
            [a, b] => u16::from_le_bytes([a, b]) as usize,
            [a, b, c, d] => u32::from_le_bytes([a, b, c, d]) as usize,
            _ => 0,
        },
        _ => past_the_end(),
    }
}

/// Cold, so that the bounds check is a predicted branch, not a conditional move that the next step would wait for.
#[cold]
#[inline]
const fn past_the_end() -> usize {
    0
}

/// Evaluates `$body` with the constant `$W` set to a width of cells, so that a loop tests the width only once.
macro_rules! with_width {
    ($width:expr, $W:ident => $body:expr) => {
        match $width {
            1 => {
                const $W: usize = 1;
                $body
            }
            2 => {
                const $W: usize = 2;
                $body
            }
            _ => {
                const $W: usize = 4;
                $body
            }
        }
    };
}
pub(crate) use with_width;
