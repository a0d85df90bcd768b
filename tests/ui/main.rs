//! Compile errors. Each file in `mistakes/` fails with just the messages in its `.stderr` file.
//!
//! A test of a macro's error or warning goes here, unless it needs a crate of its own.

#[test]
fn each_mistake_is_one_error_on_its_token() {
    trybuild::TestCases::new().compile_fail("tests/ui/mistakes/*.rs");
}
