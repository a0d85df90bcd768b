//! The macros, the library and the command give the same names.

use std::fs;
use std::process::Command;

use sayhash::input::Input;
use sayhash::schemes::{Scheme, Short};

use super::run;
use crate::ROOT;
use crate::support::command::command;
use crate::support::consumer::{Consumer, SAYHASH, messages, succeed};

const ANIMALS: &str = include_str!("../../../examples/words/animals.txt");

#[test]
fn macro_runtime_and_command_agree() {
    let mut random = fastrand::Rng::with_seed(1);
    let (mut calls, mut expected, mut commands) = (String::new(), Vec::new(), Vec::new());
    for &scheme in Scheme::ALL.iter().cycle().take(300) {
        let hex = const_hex::encode(
            (0..random.choice([5, 8, 16, 20, 28, 32]).unwrap())
                .map(|_| random.u8(..))
                .collect::<Vec<_>>(),
        );
        let (mut namer, mut options) =
            (sayhash::schemes::namer(scheme), vec![("scheme", format!("{:?}", scheme.as_str()))]);
        if namer.length(24).check().is_ok() {
            let length = random.choice([18, 24]).unwrap();
            namer = namer.length(length);
            options.push(("length", length.to_string()));
        } else if scheme != Scheme::Twoten {
            let (words, separator) =
                (random.usize(1..20), random.choice(["-", " ", "", "→"]).unwrap());
            let (short, mix) = (random.choice([Short::Keep, Short::Pad]).unwrap(), random.bool());
            namer = namer.words(words).separator(separator).short(short).mix(mix);
            options.extend([
                ("words", words.to_string()),
                ("separator", format!("{separator:?}")),
                ("short", format!("{:?}", short.as_str())),
            ]);
            options.extend(mix.then(|| ("mix", "true".into())));
        }
        let is_text = random.bool();
        expected.push(
            namer
                .name(if is_text { Input::text(&hex) } else { Input::hex(&hex) })
                .unwrap()
                .to_string(),
        );
        let written: String =
            options.iter().map(|(option, value)| format!(", {option} = {value}")).collect();
        calls += &format!(
            "println!(\"{{}}\", sayhash::human!({}{hex:?}{written}));\n",
            if is_text { "text = " } else { "" }
        );
        let flags = options.iter().map(|(option, value)| {
            format!("--{option}={}", value.trim_matches('"')).replace("=true", "")
        });
        commands.push(
            flags.chain([if is_text { "-ftext" } else { "-fhex" }.into(), hex]).collect::<Vec<_>>(),
        );
    }
    let consumer = Consumer::new(
        "agreeing",
        "sayhash = { path = '$ROOT', features = ['sha256'] }",
        &format!("fn main() {{ {calls} }}"),
    );
    assert_eq!(run(&consumer).lines().collect::<Vec<_>>(), expected);
    let sayhash = command();
    for (arguments, expected) in commands.iter().zip(expected) {
        assert_eq!(succeed(Command::new(sayhash).args(arguments)), expected + "\n");
    }
}

#[test]
fn the_macros_and_the_command_agree_and_a_duplicate_stops_the_build() {
    let main = r#"
        use sayhash::{Namer, human, namer};
        const PETS: Namer = namer!(scheme = "clear", wordlist = "adjectives.txt", wordlist = "animals.txt");
        fn main() {
            println!("{}", human!("15af880a986c40e78c38115e640da2a1", scheme = "clear", wordlist = "adjectives.txt", wordlist = "animals.txt"));
            println!("{}", PETS.humanize("15af880a986c40e78c38115e640da2a1").unwrap());
            println!("{}", PETS.read("Brave Otter").unwrap().hex());
        }"#;
    let consumer = Consumer::new("pets", SAYHASH, main);
    consumer.write(
        "adjectives.txt",
        fs::read(format!("{ROOT}/examples/words/adjectives.txt")).unwrap(),
    );
    consumer.write("animals.txt", ANIMALS);
    consumer
        .write("log", "up 7528880a986c40e78c38115e640da2a1\nup 15af880a986c40e78c38115e640da2a1\n");
    assert_eq!(succeed(&mut consumer.cargo("run -q")), "brave-otter\nbrave-otter\n15af\n");
    let sayhash = |arguments: &str| {
        let arguments =
            format!("{arguments} -s clear --wordlist adjectives.txt --wordlist animals.txt");
        succeed(Command::new(command()).args(arguments.split(' ')).current_dir(&consumer.folder))
    };
    assert_eq!(sayhash("15af880a986c40e78c38115e640da2a1"), "brave-otter\n");
    assert_eq!(sayhash("find brave-otter log"), "up 15af880a986c40e78c38115e640da2a1\n");

    consumer.write("animals.txt", ANIMALS.replace("zebra", "otter"));
    let line = |word| ANIMALS.lines().position(|line| line == word).unwrap() + 1;
    let expected =
        format!("animals.txt:{}: \"otter\" is already on line {}", line("zebra"), line("otter"));
    assert!(messages(&mut consumer.cargo("build"), false).contains(&expected));
}
