//! Every language gives the same verdict on a change of lists, and finds the same records.

use std::fs::{self, File};
use std::process::{Command, Output};

use fastrand::Rng;
use sayhash::Namer;
use sayhash::find::{self, Search, ranges};
use sayhash::input::Input;
use sayhash::lists::{Lists, Source};
use sayhash::schemes::Scheme;
use serde_json::{Value, json};

use super::javascript::node;
use super::python::WITH_PACKAGE;
use crate::support::command::command;
use crate::support::consumer::{Consumer, SAYHASH, messages, succeed};
use crate::support::scratch::scratch;

/// Each of these reads a JSON array of cases, and prints an array of answers. A case with `texts` is a
/// search, and any other gives the error of its options. A search gives the result of each call for each
/// text, or `"refused"`.
const PYTHON: &str = r#"
import json, sys, sayhash
def attempt(call, refusal):
    try:
        return call()
    except ValueError as error:
        return refusal(error)
def answer(case):
    namer = lambda: sayhash.Namer(**case["options"], **({"substitutions": dict(case["pairs"])} if case["pairs"] else {}))
    if "texts" not in case:
        return attempt(lambda: namer() and "", str)
    it, digests = namer(), case["digests"]
    hits = lambda text, guess: [[hit.record, hit.name, hit.how] for hit in it.search(text, iter(digests), guess=guess)]
    calls = {
        "search": lambda text: hits(text, False),
        "guess": lambda text: hits(text, True),
        "ranges": lambda text: it.ranges(text, digits=32),
        "text": lambda text: it.humanize(sayhash.text(text)),
    }
    return [{name: attempt(lambda: call(text), lambda _: "refused") for name, call in calls.items()} for text in case["texts"]]
print(json.dumps([answer(case) for case in json.load(sys.stdin)]))"#;

const JAVASCRIPT: &str = r#"
import { json } from "node:stream/consumers";
import * as sayhash from "sayhash";
function attempt(call, refusal) {
  try {
    return call();
  } catch (error) {
    if (error instanceof sayhash.SayhashError) return refusal(error);
    throw error;
  }
}
function answer({ options: { scheme, mix, ...options }, pairs, texts, digests }) {
  if (mix) options.mix = sayhash.mix;
  if (pairs.length > 0) options.substitutions = Object.fromEntries(pairs);
  const namer = () => sayhash[scheme.replace("-0.1", "01")].with(options);
  if (!texts) return attempt(() => namer() && "", (error) => error.message);
  const it = namer();
  const calls = Object.entries({
    search: (text) => it.search(text, digests.values()).map((hit) => [hit.record, hit.name, hit.how]),
    ranges: (text) => it.ranges(text, 32),
    text: (text) => it.humanize(sayhash.text(text)),
  });
  return texts.map((text) => Object.fromEntries(calls.map(([name, call]) => [name, attempt(() => call(text), () => "refused")])));
}
console.log(JSON.stringify((await json(process.stdin)).map(answer)));"#;

type Pairs = Vec<[String; 2]>;

/// The answers of Python and of JavaScript.
fn answers(cases: &[Value]) -> [Vec<Value>; 2] {
    let path = scratch().join("cases.json");
    fs::write(&path, json!(cases).to_string()).unwrap();
    let run = |mut program: Command, arguments: &[&str]| {
        let input = File::open(&path).unwrap();
        serde_json::from_str(&succeed(program.args(arguments).stdin(input))).unwrap()
    };
    [
        run(WITH_PACKAGE.python(), &["-X", "utf8", "-c", PYTHON]),
        run(node(), &["--input-type=module", "-e", JAVASCRIPT]),
    ]
}

fn lines(pairs: &Pairs) -> String {
    pairs.iter().map(|pair| pair.join(",") + "\n").collect()
}

fn lists(options: &Value, pairs: &Pairs) -> Lists {
    let mut lists = Lists::new().scheme(options["scheme"].as_str().unwrap().parse().unwrap());
    if let Some(separator) = options["separator"].as_str() {
        lists = lists.separator(separator);
    }
    if !pairs.is_empty() {
        lists = lists.substitutions(Source::text("swap.txt", lines(pairs)));
    }
    lists.mix(options["mix"] == true)
}

/// Runs the command with `arguments` and then the flags for these options.
fn run_command(arguments: &[&str], options: &Value, pairs: &Pairs) -> Output {
    let mut program = Command::new(command());
    program.args(arguments).current_dir(scratch());
    for (option, value) in options.as_object().unwrap() {
        program.arg(value.as_str().map_or(format!("--{option}"), |it| format!("--{option}={it}")));
    }
    if !pairs.is_empty() {
        fs::write(scratch().join("swap.txt"), lines(pairs)).unwrap();
        program.arg("--substitutions=swap.txt");
    }
    program.output().unwrap()
}

/// The part of an error that is the same in every language.
fn verdict(error: &str) -> &str {
    let verdict = error.split_once("; ").map_or("", |(_, verdict)| verdict);
    verdict.split([';', '\n']).next().unwrap().split(", since without").next().unwrap()
}

#[test]
fn the_verdict_on_a_pin() {
    const UNPROVEN: &str =
        "the change could not be shown safe, and stored names may lead to other digests";
    let (mut random, mut changes) = (Rng::with_seed(38), Vec::new());
    let mut words = Vec::from_iter("otter lion brave 236 101 able wombat 355".split(' '));
    for round in 0..60 {
        random.shuffle(&mut words);
        let old = Pairs::from_iter((0..3).map(|at| [words[at].into(), format!("q{at}x")]));
        let fresh =
            [[words[3], "q3x"], ["q1x", "q4x"], [words[4], "q5x"]].map(|it| it.map(String::from));
        let (mut new, mut options) = (old.clone(), json!({ "scheme": "pet" }));
        let safe = |added: &[[String; 2]]| {
            let named = Vec::from_iter(added.iter().map(|pair| format!("\"{}\"", pair.join(","))));
            let count = format!("{} pair{}", added.len(), if added.len() > 1 { "s" } else { "" });
            format!("the change is safe, since it only adds {count} ({})", named.join(", "))
        };
        let expected = match round % 10 {
            count @ 1..=3 => {
                new.extend_from_slice(&fresh[..count]);
                safe(&fresh[..count])
            }
            4 if round % 20 == 4 => {
                new.splice(0..0, [fresh[0].clone(), fresh[2].clone()]);
                safe(&[fresh[0].clone(), fresh[2].clone()])
            }
            4 => {
                new.insert(random.usize(..3), fresh[0].clone());
                safe(&fresh[..1])
            }
            5 => {
                new[random.usize(..3)][1] = "other".into();
                UNPROVEN.into()
            }
            6 => {
                new.remove(random.usize(..3));
                UNPROVEN.into()
            }
            7 => {
                options["mix"] = true.into();
                "`mix` is on, which gives other names".into()
            }
            8 => {
                new.reverse();
                String::new()
            }
            9 => {
                // The new word ends in half of the separator.
                options["separator"] = "++".into();
                new.push([words[3].into(), "c+".into()]);
                format!("{UNPROVEN}, since \"c+\" runs into the separator \"++\"")
            }
            _ => {
                // The retired `zz` and `qww` spell the same as `zzq` and `ww`.
                options["separator"] = "".into();
                let pairs = [
                    ["agile", "zz"],
                    ["zz", "zy"],
                    ["witty", "zzq"],
                    ["yak", "qww"],
                    ["emu", "ww"],
                ];
                new.extend(pairs.map(|pair| pair.map(String::from)));
                UNPROVEN.into()
            }
        };
        let old = lists(&json!({ "scheme": "pet" }), &old).load().unwrap();
        options["pin"] = old.pin().unwrap().into();
        changes.push((options, new, expected));
    }

    let project =
        Consumer::new("verdicts", &SAYHASH.replace(" }", ", features = ['sha256'] }"), "");
    let calls = changes.iter().enumerate().map(|(at, (options, pairs, _))| {
        project.write(&format!("{at}.txt"), lines(pairs));
        let options =
            options.as_object().unwrap().iter().map(|(key, it)| format!("{key} = {it}, "));
        format!(
            "const _: sayhash::Namer = sayhash::namer!({}substitutions = \"{at}.txt\");\n",
            String::from_iter(options)
        )
    });
    project.write("src/main.rs", String::from_iter(calls) + "fn main() {}");
    let errors = messages(&mut project.cargo("check -q --message-format=short"), false);
    let cases =
        changes.iter().map(|(options, pairs, _)| json!({ "options": options, "pairs": pairs }));
    let [python, javascript] = answers(&Vec::from_iter(cases));

    for (at, (options, pairs, expected)) in changes.iter().enumerate() {
        let of_macro = errors.lines().find(|line| line.contains(&format!("main.rs:{}:", at + 1)));
        let of_command = String::from_utf8(run_command(&["check"], options, pairs).stderr).unwrap();
        for error in [of_macro.unwrap_or(""), &of_command, python[at].as_str().unwrap()] {
            assert_eq!(verdict(error), expected, "{options} {pairs:?}");
        }
        // JavaScript only compares the pin.
        assert_eq!(javascript[at] == "", expected.is_empty(), "{pairs:?}");
    }
}

/// `name` as someone might type it or hear it.
fn garbled(name: &str, random: &mut Rng) -> String {
    let mut letters = Vec::from_iter(name.trim().chars());
    match random.u8(..8) {
        0 => return name.to_uppercase().replace('-', " "),
        1 => return name.split('-').map(|it| it[..1].to_uppercase() + &it[1..]).collect(),
        2 => return name.split_once('-').map_or(name, |(_, rest)| rest).into(),
        3 => return name.rsplit_once('-').map_or(name, |(start, _)| start).into(),
        slips => {
            for _ in 4..slips {
                let at = random.usize(..letters.len());
                letters[at] = random.lowercase();
            }
        }
    }
    letters.into_iter().collect()
}

/// Some of `names` among other words, as in a message.
fn message(names: &[String], random: &mut Rng) -> String {
    let prose = Vec::from_iter(include_str!("../../../docs/labels.md").split(' '));
    let mut piece = |_| {
        let (at, name) = (random.usize(..prose.len() - 9), &names[random.usize(..names.len())]);
        let (open, close) = [(" ", " "), (" (", "), "), ("\n", ". ")][random.usize(..3)];
        format!("{}{open}{name}{close}", prose[at..at + random.usize(1..9)].join(" "))
    };
    String::from_iter((0..3).map(&mut piece))
}

/// What the library gives, in the form of the other languages' answers.
fn library_answer(namer: &Namer<'_>, text: &str, digests: &[String]) -> Value {
    let hits = |search: Result<Search<'_, _>, find::Error>| {
        let hits = search?.among(digests, |digest| Input::hex(digest))?;
        Ok(hits.iter().map(|it| json!([it.record, it.name, it.how.as_str()])).collect())
    };
    let or_refused = |result: Result<Value, find::Error>| result.unwrap_or("refused".into());
    let ends = ranges(namer, text, 32)
        .map(|all| all.iter().map(|it| json!([it.0.to_string(), it.1.to_string()])).collect());
    json!({
        "search": or_refused(hits(Search::new(namer, text))),
        "guess": or_refused(hits(Search::guessing(namer, text))),
        "ranges": or_refused(ends),
        "text": namer.string(Input::text(text)).unwrap(),
    })
}

#[test]
fn the_records_that_are_found() {
    let (mut random, mut searches) = (Rng::with_seed(39), Vec::new());
    let animals = include_str!("../../../data/pet-animals.txt").lines().step_by(2);
    let retired = Pairs::from_iter(animals.map(|old| [old.into(), format!("{old}ling")]));
    let each_scheme = Scheme::ALL.iter().map(|it| (json!({ "scheme": it.as_str() }), Pairs::new()));
    let others = [
        (json!({ "scheme": "pet" }), retired),
        (json!({ "scheme": "pet", "mix": true }), Pairs::new()),
        (json!({ "scheme": "clear", "separator": " " }), Pairs::new()),
    ];
    for (options, pairs) in each_scheme.chain(others) {
        let before = lists(&options, &Pairs::new()).load().unwrap();
        let mut digests = Vec::from_iter((0..340).map(|_| format!("{:032x}", random.u128(..))));
        // The first 40 are sought. A fourth of those are absent, and in `clear` a fourth are short ids.
        let name = |digest: &String| before.namer().humanize(digest).unwrap().to_string();
        let mut texts =
            Vec::from_iter(digests[..40].iter().map(|it| garbled(&name(it), &mut random)));
        let messages = Vec::from_iter((0..6).map(|_| message(&texts, &mut random)));
        texts.extend(messages.into_iter().chain(["".into(), "no name".into(), "x ".repeat(5001)]));
        digests.drain(..10);
        if options["scheme"] == "clear" {
            digests[..10]
                .iter_mut()
                .filter(|it| {
                    it[..7].contains(char::is_alphabetic) && it[..7].contains(char::is_numeric)
                })
                .for_each(|it| it.truncate(7));
        }
        searches.push((options, pairs, texts, digests));
    }
    let case = |(options, pairs, texts, digests): &(Value, Pairs, Vec<String>, Vec<String>)| json!({ "options": options, "pairs": pairs, "texts": texts, "digests": digests });
    let [python, javascript] = answers(&Vec::from_iter(searches.iter().map(case)));

    let (mut seen, mut outcomes) = (String::new(), [0; 3]);
    for (at, (options, pairs, texts, digests)) in searches.iter().enumerate() {
        let loaded = lists(options, pairs).load().unwrap();
        fs::write(scratch().join("digests.txt"), digests.join("\n")).unwrap();
        // Without this flag, the command also looks for names of other lengths.
        let own_length = match loaded.namer().scheme() {
            Scheme::Pet => Some("--words=3"),
            Scheme::Regidi | Scheme::Regidi01 => Some("--length=18"),
            Scheme::Twoten => None,
            _ => Some("--words=4"),
        };
        for (number, text) in texts.iter().enumerate() {
            let expected = library_answer(&loaded.namer(), text, digests);
            assert_eq!(python[at][number], expected, "{text:?} with {options}");
            for call in ["search", "ranges", "text"] {
                let found = &javascript[at][number][call];
                assert_eq!(*found, expected[call], "{call} of {text:?} with {options}");
            }
            // The command exits with 1 both when it refuses a name and when nothing matches.
            for (call, flags) in [("search", &["find"][..]), ("guess", &["find", "--nearest"])] {
                let mut arguments = Vec::from_iter(flags.iter().copied().chain(own_length));
                // A space keeps a message that begins with a dash from being a flag.
                let text = if text.starts_with('-') { &format!(" {text}") } else { text };
                arguments.extend([text, "digests.txt"]);
                let output = run_command(&arguments, options, pairs);
                let printed = String::from_utf8(output.stdout).unwrap();
                let hits = expected[call].as_array().unwrap();
                let records = Vec::from_iter(hits.iter().map(|hit| hit[0].clone()));
                assert_eq!(Vec::from_iter(printed.lines()), records, "{text:?} with {options}");
                assert_eq!(output.status.success(), !records.is_empty());
            }
            seen += &json!([expected["ranges"], expected["guess"]]).to_string();
            let finds = |call: &str| expected[call].as_array().is_some_and(|it| !it.is_empty());
            outcomes[usize::from(finds("search")) + usize::from(finds("guess"))] += 1;
        }
    }
    assert!(outcomes.iter().all(|&count| count > 30), "{outcomes:?}");
    for outcome in ["[]", "\"refused\"", "\"exact\"", "\"corrected\"", "\"guess\""] {
        assert!(seen.matches(outcome).count() > 30, "{outcome}");
    }
}
