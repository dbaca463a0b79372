//! Regular expressions compiled to minimal DFAs while your crate builds.
