//! Every compile error, as the user sees it. `TRYBUILD=overwrite cargo test --test ui` updates the expected text.

#[test]
fn compile_errors() {
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}
