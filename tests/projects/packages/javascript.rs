//! Builds the JavaScript package, runs its tests, and holds it against the macro and the library.

use std::fs::{self, File};
use std::path::Path;
use std::process::Command;
use std::sync::LazyLock;

use crate::ROOT;
use crate::support::command::command;
use crate::support::consumer::succeed;
use crate::support::scratch::scratch;
use fastrand::Rng;
use sayhash::human;
use sayhash::input::Input;
use sayhash::lists::{Case, Lists, Source};
use sayhash::schemes::{Scheme, Short};
use serde_json::{Value, json};

/// Reads calls as `[scheme, method, input, options]`, and prints the result of each on a line.
const CALLER: &str = "
    import { json } from 'node:stream/consumers';
    import * as sayhash from 'sayhash';
    for (const [scheme, method, input, options] of await json(process.stdin)) {
        try {
            console.log(sayhash[scheme][method](input, options));
        } catch (error) {
            console.log(error instanceof sayhash.SayhashError ? '(refused)' : error);
        }
    }";
const REFUSED: &str = "(refused)";

/// A call in the form that `CALLER` reads, and the result that it must have.
type Call = (Value, String);

/// The first test that needs the package builds it.
static BUILD: LazyLock<()> = LazyLock::new(|| {
    let check = "process.exit(parseInt(process.versions.node) < 20 ? 1 : 0)";
    let is_recent = in_package("node").args(["-e", check]).status().is_ok_and(|it| it.success());
    assert!(is_recent, "these tests need Node 20 or later; install that, with npm");
    // This build also copies the writer of the tables anew on macOS, so it ends before npm runs that.
    command();
    let npm = if cfg!(windows) { "npm.cmd" } else { "npm" };
    pass(in_package(npm).args(["run", "build"]));
});

fn in_package(program: &str) -> Command {
    let mut command = Command::new(program);
    command.current_dir(Path::new(ROOT).join("js")).env("CARGO", env!("CARGO"));
    command
}

pub(super) fn node() -> Command {
    LazyLock::force(&BUILD);
    in_package("node")
}

/// Unlike `succeed`, this shows standard output too, where tsc and Node report their failures.
fn pass(command: &mut Command) {
    let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    let report = [output.stdout, output.stderr].concat();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&report));
}

/// What the package gives for each call.
fn results(calls: Vec<Value>) -> Vec<String> {
    let path = scratch().join("calls.json");
    fs::write(&path, json!(calls).to_string()).unwrap();
    let program = ["--input-type=module", "-e", CALLER];
    let results = succeed(node().args(program).stdin(File::open(path).unwrap()));
    assert_eq!(results.lines().count(), calls.len());
    results.lines().map(String::from).collect()
}

/// Asserts that each call gives the text beside it.
fn assert_results(cases: &[(Value, impl AsRef<str>)]) {
    let calls = cases.iter().map(|(call, _)| call.clone()).collect();
    for (result, (call, expected)) in results(calls).iter().zip(cases) {
        assert_eq!(result, expected.as_ref(), "{call}");
    }
}

#[test]
fn the_package_passes_its_tests() {
    // With no cargo to start, a test file fails if it builds the command while others run it.
    pass(node().arg("--test").env("SAYHASH_TEST_COMMAND", command()).env("CARGO", "no-cargo"));
}

#[test]
fn it_agrees_with_the_macro() {
    let call = |scheme, options| json!([scheme, "humanize", "7528880a986c40e7", options]);
    let cases = [
        (call("clear", json!({})), human!("7528880a986c40e7", scheme = "clear")),
        (call("pet", json!({})), human!("7528880a986c40e7", scheme = "pet")),
        (
            call("pet", json!({ "case": "title", "separator": " " })),
            human!("7528880a986c40e7", scheme = "pet", case = "title", separator = " "),
        ),
    ];
    assert_results(&cases);
}

/// A text of the table of spellings, with a character or two added, dropped or changed.
fn damaged_spelling(spellings: &[Value], random: &mut Rng) -> String {
    let marks: Vec<_> = "0ab-:  *\\{}xXgO_/+=.\t\n\0\u{85}\u{130}\u{ff11}😀".chars().collect();
    let row = random.choice(spellings).unwrap();
    let mut characters: Vec<_> = row["text"].as_str().unwrap().chars().collect();
    for _ in 0..random.usize(1..=2) {
        let at = random.usize(..characters.len());
        let mark = *random.choice(&marks).unwrap();
        match random.u8(..3) {
            0 => characters.insert(at + random.usize(..2), mark),
            1 => characters[at] = mark,
            _ => _ = characters.remove(at),
        }
    }
    characters.into_iter().collect()
}

#[test]
fn a_damaged_spelling_has_the_name_that_the_library_gives_or_none() {
    let table = include_str!("../../vectors/spellings.jsonl").lines();
    let spellings: Vec<Value> = table.map(|row| serde_json::from_str(row).unwrap()).collect();
    let mut random = Rng::with_seed(3);
    let texts: Vec<_> = (0..20_000).map(|_| damaged_spelling(&spellings, &mut random)).collect();
    // With these options, every digit counts.
    let namer = sayhash::CLEAR.words(30).short(Short::Pad);
    let call = |text| json!(["clear", "humanize", text, { "words": 30, "short": "pad" }]);
    let names = results(texts.iter().map(call).collect());
    for (name, text) in names.iter().zip(&texts) {
        let expected = namer.string(Input::hex(text)).unwrap_or(REFUSED.into());
        // The library reads more kinds of line, but none is of only digits, dashes and colons.
        let is_hex = text.chars().all(|it| it.is_ascii_hexdigit() || "-:".contains(it));
        assert!(*name == expected || name == REFUSED && !is_hex, "{text:?}: {name}");
    }
    let named = names.iter().filter(|name| *name != REFUSED).count();
    // Most damage changes the number of digits, or makes the groups uneven.
    assert!((1_000..16_000).contains(&named), "{named}");
}

/// `name` as it is, in one letter case, or with a letter dropped or a space added.
fn mistype(name: &str, random: &mut Rng) -> String {
    let mut letters: Vec<_> = name.chars().collect();
    match random.u8(..5) {
        0 => return name.to_lowercase(),
        1 => return name.to_uppercase(),
        2 => _ = letters.remove(random.usize(..letters.len())),
        3 => letters.insert(random.usize(..letters.len()), ' '),
        _ => {}
    }
    letters.into_iter().collect()
}

/// Calls that name random digests and read the mistyped names, each with the library's result.
fn random_calls(lists: Lists, scheme: Scheme, options: &Value, random: &mut Rng) -> Vec<Call> {
    let (loaded, mut calls) = (lists.scheme(scheme).load().unwrap(), Vec::new());
    let namer = loaded.namer();
    for _ in 0..50 {
        let digest = format!("{:032x}", random.u128(..));
        let name = namer.humanize(&digest).unwrap().to_string();
        let typed = mistype(&name, random);
        let prefix = namer.read(&typed).ok().and_then(|it| it.prefix());
        let digits = prefix.map_or(REFUSED.into(), |it| it.to_string());
        calls.push((json!([scheme.as_str(), "humanize", digest, options]), name));
        calls.push((json!([scheme.as_str(), "reverse", typed, options]), digits));
    }
    calls
}

#[test]
fn it_names_and_reads_in_each_letter_case_as_the_library_does() {
    let (mut random, mut calls) = (Rng::with_seed(1), Vec::new());
    for scheme in [Scheme::Classic, Scheme::Humanhash3, Scheme::Clear, Scheme::Pet] {
        for &case in Case::ALL {
            for separator in ["-", ""] {
                let options = json!({ "case": case.as_str(), "separator": separator });
                let lists = Lists::new().case(case).separator(separator);
                calls.extend(random_calls(lists, scheme, &options, &mut random));
            }
        }
    }
    assert!(calls.iter().any(|(_, result)| result == REFUSED));
    assert_results(&calls);
}

#[test]
fn it_splits_runs_of_compound_words_as_the_library_does() {
    let text = "sun flower sunflower pot flowerpot day sunday light daylight sunlight house \
                lighthouse über all überall ßeta";
    let lists = Lists::new().wordlist(Source::text("compounds", text.replace(' ', "\n")));
    let lists = lists.case(Case::Title).separator("");
    let wordlist: Vec<_> = text.split(' ').collect();
    let options = json!({ "wordlist": wordlist, "case": "title", "separator": "" });
    assert_results(&random_calls(lists, Scheme::Clear, &options, &mut Rng::with_seed(2)));
}

#[test]
fn it_changes_the_case_of_unusual_letters_as_the_library_does() {
    // Among these are digraphs, ligatures, Georgian, Greek with a written iota, and Deseret. All
    // have had their mappings since before Node 20.
    let ranges =
        ['À'..='ſ', 'Ǆ'..='ǵ', 'ΐ'..='ώ', 'ա'..='և', 'ა'..='ჿ', 'ᾀ'..='ῼ', 'ﬀ'..='ﬗ', '𐐀'..='𐑏'];
    let letters = ranges.into_iter().flatten().filter(|letter| letter.is_alphabetic());
    // The number keeps the words apart, and the sigma ends each word.
    let words: Vec<_> = letters.zip(0..).map(|(letter, at)| format!("{letter}Σ{at}")).collect();
    let mut cases = Vec::new();
    for list in words.chunks(16).map(|chunk| [chunk, &words[..16 - chunk.len()]].concat()) {
        for &case in Case::ALL {
            let source = Source::text("letters", list.join("\n"));
            let lists = Lists::new().scheme(Scheme::Clear).wordlist(source).case(case).words(16);
            // With 16 words in the list, this digest shows each of them once.
            let (lists, digest) = (lists.load().unwrap(), "0123456789abcdef");
            let name = lists.namer().name(Input::hex(digest)).unwrap().to_string();
            let options = json!({ "wordlist": list, "case": case.as_str(), "words": 16 });
            cases.push((json!(["clear", "humanize", digest, options]), name));
        }
    }
    assert_results(&cases);
}

/// Two marks are more than a typo, so the word is read only if they are taken for accents.
#[test]
fn it_forgives_each_accent_that_the_library_does() {
    let program = r"for (let at = 0; at < 0x20000; at++) if (/\p{M}/u.test(String.fromCodePoint(at))) console.log(String.fromCodePoint(at))";
    let marks = succeed(node().args(["-e", program]));
    let typed = Vec::from_iter(marks.lines().map(|mark| format!("zoo{mark}m{mark}ing")));
    let mut words = Vec::from_iter(typed.iter().map(String::as_str));
    words.retain(|word| sayhash::PET.words(1).read(word).is_ok());
    assert!(words.len() > 800 && words.contains(&"zoo\u{951}m\u{951}ing"), "{}", words.len());
    assert_results(&Vec::from_iter(
        words.iter().map(|it| (json!(["pet", "reverse", it, { "words": 1 }]), "ff")),
    ));
    let letters = ["zoo\u{93e}m\u{93e}ing", "zoo\u{711}m\u{711}ing"];
    assert_results(&letters.map(|it| (json!(["pet", "reverse", it, { "words": 1 }]), REFUSED)));
}
