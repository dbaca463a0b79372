//! The few vector operations that the kernels are written over, and all of the crate's `unsafe` code.
//!
//! A value of a [`Simd`] type is proof that the CPU has that instruction set, and only such a value can make vectors.
//! Loads take arrays. So the kernels themselves are safe code, whatever their tables hold.

#![allow(unsafe_code)]

use core::ops::{BitAnd, BitOr, BitXor};

#[cfg_attr(all(target_arch = "x86_64", target_feature = "sse2"), path = "x86.rs")]
#[cfg_attr(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"), path = "neon.rs")]
mod arch;

pub(crate) use arch::{Baseline, Shuffler};

/// An instruction set with vectors of `N` bytes.
pub(crate) trait Simd<const N: usize>: Copy {
    type Vector: Vector;

    fn load(self, bytes: &[u8; N]) -> Self::Vector;

    fn store(self, vector: Self::Vector) -> [u8; N];

    #[inline(always)]
    fn splat(self, byte: u8) -> Self::Vector {
        self.load(&[byte; N])
    }
}

/// An instruction set that can look up a vector of indices in a 16-byte table.
pub(crate) trait Lookup<const N: usize>: Simd<N> {
    /// Proof that this CPU has it.
    fn detect() -> Option<Self>;

    /// Runs `work`, compiled for this instruction set if it is inlined.
    fn enter<T>(self, work: impl FnOnce() -> T) -> T;

    /// `table[index]` for indices below 16, and 0 for those from 128 up. Others give anything.
    fn lookup(self, table: &[u8; 16], indices: Self::Vector) -> Self::Vector;
}

/// Bytes side by side. A comparison gives 0xFF in the lanes where it holds, and 0 in the others.
pub(crate) trait Vector: Copy + BitAnd<Output = Self> + BitOr<Output = Self> + BitXor<Output = Self> {
    fn wrapping_add(self, other: Self) -> Self;

    fn equals(self, other: Self) -> Self;

    /// Compares as `i8`s.
    fn greater(self, other: Self) -> Self;

    /// The top bit of each lane, with the first lane's lowest.
    fn top_bits(self) -> u32;
}

/// The 16-byte vector that every CPU of the target has.
pub(crate) type V16 = <Baseline as Simd<16>>::Vector;

/// Implements `&`, `|` and `^` for a vector's wrapper from three intrinsics.
#[allow(unused_macros)]
macro_rules! bit_operators {
    ($vector:ident: $and:ident, $or:ident, $xor:ident) => {
        bit_operators!($vector, BitAnd, bitand, $and);
        bit_operators!($vector, BitOr, bitor, $or);
        bit_operators!($vector, BitXor, bitxor, $xor);
    };
    ($vector:ident, $operator:ident, $method:ident, $intrinsic:ident) => {
        impl core::ops::$operator for $vector {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                // SAFETY: a vector exists only on a CPU that has its instructions.
                Self(unsafe { $intrinsic(self.0, other.0) })
            }
        }
    };
}
#[allow(unused_imports)]
use bit_operators;
