//! The pin of some lists, and what it stops.

use sayhash::lists::{Blocklist, Case, Lists, Source, Wordlist, blocklist};
use sayhash::schemes::{CLASSIC, REGIDI, Scheme};
use sayhash::{Namer, human, namer, wordlist};
use serde_json::Value;

use super::{clear, saved_forms};

fn pin(lists: &Lists) -> String {
    lists.load().unwrap().pin().unwrap().to_owned()
}

/// A separate program worked these out from docs/list-reference.md. Never make them with sayhash.
const VECTORS: &str = include_str!("../../vectors/pins.jsonl");

#[test]
fn pins_follow_their_written_rule_and_digits_alone_get_the_pin_to_paste() {
    assert_eq!(VECTORS.lines().count(), 18);
    for row in VECTORS.lines() {
        let row: Value = serde_json::from_str(row).unwrap();
        let each = |key: &str| {
            let lists = row[key].as_array().into_iter().flatten();
            lists.map(|list| Source::text("list", list.to_string())).collect::<Vec<_>>()
        };
        let scheme: Scheme = row["scheme"].as_str().unwrap().parse().unwrap();
        let mut lists = Lists::new().scheme(scheme).blocklists(each("blocklist"));
        if row["wordlist"].is_array() {
            lists = lists.wordlists(each("wordlist"));
        }
        if let Some(pairs) = row["substitutions"].as_object() {
            let line = |(old, new): (&String, &Value)| format!("{old},{new}\n");
            lists = lists
                .substitutions(Source::text("swap", String::from_iter(pairs.iter().map(line))));
        }
        let digits = row["pin"].as_str().unwrap();
        let expected = format!("{scheme}:{digits}");
        assert_eq!(pin(&lists), expected);
        let error = lists.clone().pin(digits).load().unwrap_err().to_string();
        assert!(error.contains(&format!("the pin \"{expected}\"; its digits fit")), "{error}");
        assert!(lists.clone().pin(&expected).load().is_ok());
        if !scheme.as_str().starts_with("regidi") {
            let other = lists.words(7).separator("+").blocklist(Source::text("never", "nothing"));
            let expected = format!("{scheme}/7:{digits}");
            let error = other.clone().pin(format!("{scheme}:{digits}")).load().unwrap_err();
            assert!(
                error.to_string().contains(&format!("\"{expected}\"; `words` is 7")),
                "{error}"
            );
            for &case in Case::ALL {
                assert_eq!(pin(&other.clone().case(case)), expected, "{row} in {case:?}");
            }
        }
    }
}

#[test]
fn how_a_file_is_saved_leaves_its_pin() {
    let words = Vec::from_iter("Otter café 7up 猫 e f g h i j k l m n o p".split(' '));
    let expected = pin(&clear(serde_json::to_string(&words).unwrap()));
    for form in saved_forms(&words) {
        assert_eq!(pin(&clear(form)), expected);
    }
}

#[test]
fn another_pin_is_refused_with_the_new_one_and_the_safe_ways() {
    let swapped = clear("b a c d e f g h i j k l m n o p".replace(' ', "\n"));
    let error = swapped.clone().pin("clear:0ab3d98d").load().unwrap_err().to_string();
    for part in ["0ab3d98d", "\"clear:41fb3f61\"", "other digests", "a substitution"] {
        assert!(error.contains(part), "{error}");
    }
    for not_a_pin in ["", "…", "41fb3f610"] {
        let error = swapped.clone().pin(not_a_pin).load().unwrap_err().to_string();
        assert!(
            error.contains("and 8 hex digits") && error.contains("\"clear:41fb3f61\""),
            "{error}"
        );
    }
    assert!(swapped.pin(" Clear:41FB3F61\n").load().is_ok());
    let twoten = Lists::new().scheme(Scheme::Twoten);
    assert_eq!(twoten.load().unwrap().pin(), None);
    assert!(twoten.pin("0ab3d98d").load().unwrap_err().to_string().contains("does not take `pin`"));
}

#[test]
fn every_macro_takes_a_pin() {
    const PETS: Namer = namer!(
        scheme = "pet",
        substitutions = "tests/library/samples/otter.txt",
        pin = "pet:4c2ffe45"
    );
    static WORDS: Wordlist = wordlist!(case = "upper", words = 1, pin = "classic/1:91f3cd23");
    static NEVER: Blocklist = blocklist!(["potato"], length = 24, pin = "regidi/24:1ee82b63");
    assert_eq!(PETS.humanize("15af88").unwrap(), "brave-kelpie-236");
    assert_eq!(CLASSIC.wordlist(&WORDS).words(1).humanize("00").unwrap(), "ACK");
    assert_eq!(REGIDI.blocklist(&NEVER).length(24).humanize("1df97").unwrap(), "spegruspe01");
    assert_eq!(human!("15af88", scheme = "pet", pin = "pet:7d769307"), "brave-otter-236");
}

#[test]
fn a_pin_holds_the_scheme_and_mix_in_place() {
    let pet = || Lists::new().scheme(Scheme::Pet);
    let refusal = |lists: Lists, pin| lists.pin(pin).load().unwrap_err().to_string();
    for (mix, pin) in [(false, " Pet:7D769307\n"), (true, "pet+mix:7d769307")] {
        let loaded = pet().mix(mix).pin(pin).load().unwrap();
        assert_eq!((loaded.pin(), loaded.warnings()), (Some(&*pin.trim().to_lowercase()), &[][..]));
        assert_eq!(loaded.namer().humanize("15af88"), sayhash::PET.mix(mix).humanize("15af88"));
    }
    let mixed = refusal(pet().mix(true), "pet:7d769307");
    assert!(mixed.contains("\"pet+mix:7d769307\"; `mix` is on"), "{mixed}");
    assert!(refusal(pet(), "pet+mix:7d769307").contains("`mix` is off"));
    // These two schemes have one list, and so the same digits.
    let other = refusal(Lists::new().scheme(Scheme::Humanhash3), "classic:91f3cd23");
    assert!(other.contains("the scheme is humanhash3") && other.contains("`scheme` to classic"));
    for not_a_pin in
        ["pet:", "pet/:7d769307", "pets:7d769307", "pet+:7d769307", ":7d769307", "+d769307"]
    {
        assert!(refusal(pet(), not_a_pin).contains("and 8 hex digits"), "{not_a_pin}");
    }
    let regidi = Lists::new().scheme(Scheme::Regidi);
    assert!(regidi.clone().pin("regidi:63e9dc83").load().is_ok());
    assert!(refusal(regidi.mix(true), "63e9dc83").contains("does not take `mix`"));

    const MIXED: Namer = namer!(scheme = "pet", mix = true, pin = "pet+mix:7d769307");
    static WORDS: Wordlist = wordlist!(mix = true, pin = "classic+mix:91f3cd23");
    assert_eq!(MIXED.humanize("15af88"), sayhash::PET.mix(true).humanize("15af88"));
    assert_eq!(WORDS.size(), 256);
}

#[test]
fn past_16_mib_the_pin_keeps_its_rule_and_a_stored_one_still_passes() {
    let fnv = |text: String| {
        let step = |hash: u32, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
        format!("clear:{:08x}", text.bytes().fold(0x811c_9dc5, step))
    };
    let word = |letter: &str, at| format!("{}{at:05}", letter.repeat(250));
    let each = |line: &dyn Fn(usize) -> String| String::from_iter((0..45_000).map(line));
    let is_replaced = |at| at < 21_000;
    let pairs = each(&|at| match is_replaced(at) {
        true => format!("{},{}\n", word("a", at), word("b", at)),
        false => String::new(),
    });
    let lists = clear(each(&|at| word("a", at) + "\n")).substitutions(Source::text("swap", pairs));
    let shown = |at| word(if is_replaced(at) { "b" } else { "a" }, at) + "\n";
    let retired = |at| if is_replaced(at) { word("a", at) + " " } else { String::new() };

    let loaded = lists.clone().pin(fnv(each(&shown) + "\n")).load().unwrap();
    assert_eq!(loaded.pin().unwrap(), fnv(each(&|at| retired(at) + &shown(at)) + "\n"));
    let error = lists.pin(fnv(each(&|at| word("a", at) + "\n") + "\n")).load().unwrap_err();
    assert!(error.to_string().contains("old words past 16 MiB cannot be read"), "{error}");
}
