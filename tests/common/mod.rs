//! The oracle and the input generator, which the conformance package shares.

pub(crate) mod oracle;
pub(crate) mod samples;
