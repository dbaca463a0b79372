//! What stands in for the binding when Hyperscan is not installed.

use crate::{Purpose, Symbols};

/// There is no such value.
pub enum Scanner {}

impl Scanner {
    pub fn new(_pattern: &str, _symbols: Symbols, _purpose: Purpose) -> Option<Self> {
        None
    }

    pub fn is_match(&self, _input: &str) -> bool {
        match *self {}
    }

    pub fn is_match_with_nul(&self, _input: &str) -> bool {
        match *self {}
    }

    pub fn match_ends(&self, _input: &str) -> usize {
        match *self {}
    }
}
