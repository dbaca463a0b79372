//! The compile errors that only a build with no heap has: `cargo test --no-default-features --test ui_no_alloc`.

#![cfg(not(feature = "alloc"))]

#[test]
fn compile_errors() {
    trybuild::TestCases::new().compile_fail("tests/ui/no_alloc/*.rs");
}
