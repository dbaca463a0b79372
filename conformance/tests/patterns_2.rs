//! A quarter of the outside patterns, through `dfa!`.

automata_conformance::test_patterns!();
