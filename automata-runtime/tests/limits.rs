//! Input that is within the limit on its size, and would still take gigabytes.

use automata_runtime::LambdaNfa;

#[test]
fn a_header_with_more_columns_than_characters_is_refused() {
    let table = "a ".repeat(1_200_000) + "\n-> q q";
    let error = table.parse::<LambdaNfa>().unwrap_err();
    assert!(error.to_string().contains("more columns than there are characters"), "{error}");
}
