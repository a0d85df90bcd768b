//! Builds the Python package, and runs its tests.

use std::sync::LazyLock;

use crate::support::consumer::succeed;
use crate::support::environment::Environment;
use sayhash::human;

/// The first test that needs the package builds it.
pub(super) static WITH_PACKAGE: LazyLock<Environment> = LazyLock::new(|| {
    let environment = Environment::new("python");
    environment.install_package("dev");
    environment
});

#[test]
fn the_package_passes_its_tests_and_agrees_with_the_macro() {
    let environment = &*WITH_PACKAGE;
    succeed(environment.install().args(["-r", "python/tests/requirements.txt"]));
    let pytest = ["-m", "pytest", "-q", "-p", "no:cacheprovider", "python/tests"];
    let output = environment.python().args(pytest).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stdout));

    let program = "import sayhash; lists = ['examples/words/adjectives.txt', 'examples/words/animals.txt']\n\
        print(sayhash.humanize('7528880a986c40e7', scheme='clear', wordlist=lists, words=5))";
    let expected = human!(
        "7528880a986c40e7",
        scheme = "clear",
        wordlist = "../../examples/words/adjectives.txt",
        wordlist = "../../examples/words/animals.txt",
        words = 5
    );
    assert_eq!(succeed(environment.python().args(["-c", program])).trim(), expected);
}
