//! The suites: each a list of rows, and a way to measure one.

pub mod build_cost;
pub mod footprint;
pub mod search;
pub mod whole_input;
pub mod widths;

use crate::Result;
use crate::harness::Filter;

/// Prints the selected rows, and says how many there were.
pub type Suite = fn(&Filter) -> Result<usize>;
