//! A namer that passed a check keeps to it, or fails.

use fastrand::Rng;
use sayhash::input::Input;
use sayhash::lists::{Blocklist, Lists, Source, Wordlist, blocklist};
use sayhash::schemes::{REGIDI, Scheme};
use sayhash::{CLASSIC, CLEAR, Error, Namer, namer, wordlist};

const DIGEST: &str = "15af880a986c40e78c38115e640da2a1";

/// The message that each call of `namer` fails with.
#[track_caller]
fn refusal(namer: Namer<'_>) -> String {
    let error = namer.check().unwrap_err();
    assert_eq!(namer.humanize(DIGEST), Err(error));
    error.to_string()
}

#[test]
fn a_pin_holds_a_namer_in_place() {
    const PINNED: Namer = namer!(scheme = "pet", pin = "pet:7d769307");
    const KEYS: Namer = namer!(scheme = "regidi", pin = "regidi:63e9dc83");
    static WORDS: Wordlist = wordlist!(words = 3, mix = true, pin = "classic+mix/3:91f3cd23");
    static NEVER: Blocklist = blocklist!(["potato"]);
    for (namer, option) in [
        (PINNED.mix(true), "mix"),
        (PINNED.words(2), "words"),
        (PINNED.wordlist(&WORDS), "wordlist"),
        (KEYS.length(24), "length"),
        (KEYS.blocklist(&NEVER), "blocklist"),
        (CLASSIC.wordlist(&WORDS).mix(true), "words"),
        (CLEAR.wordlist(&WORDS).mix(true).words(3), "scheme"),
    ] {
        assert!(refusal(namer).starts_with(&format!("`pin` does not hold for this `{option}`")));
    }
    assert_eq!(PINNED.separator(" ").words(3).humanize(DIGEST).unwrap(), "brave otter 236");
    let expected = CLASSIC.words(3).mix(true).humanize(DIGEST);
    assert_eq!(CLASSIC.wordlist(&WORDS).words(3).mix(true).humanize(DIGEST), expected);
    assert_eq!(CLASSIC.mix(true).words(3).wordlist(&WORDS).humanize(DIGEST), expected);
    // Without a check, nothing holds a namer.
    assert_eq!(
        namer!(scheme = "pet", case = "upper").mix(true).words(9).separator("").check(),
        Ok(())
    );
}

#[test]
fn a_blocklist_holds_for_as_many_words_as_show_none_of_it() {
    const TWO: Namer = namer!(scheme = "pet", words = 2, blocklist = ["236 brave"]);
    assert_eq!(TWO.words(3).separator("_").humanize(DIGEST).unwrap(), "brave_otter_236");
    assert!(refusal(TWO.words(4)).starts_with("`blocklist` does not hold for this `words`"));
    for separator in ["", "x"] {
        assert!(refusal(TWO.separator(separator)).contains("for this `separator`"));
    }
}

#[test]
fn a_list_that_was_checked_alone_takes_no_other_beside_it() {
    static ANIMALS: Wordlist = wordlist!("examples/words/animals.txt", blocklist = ["brave otter"]);
    static ADJECTIVES: Wordlist = wordlist!("examples/words/adjectives.txt");
    for lists in [[ADJECTIVES, ANIMALS], [ANIMALS, ADJECTIVES]] {
        let refusal = refusal(CLEAR.wordlists(&lists));
        assert!(refusal.starts_with("`blocklist` does not hold for this `wordlist`"));
    }
}

#[test]
fn max_length_holds_for_any_options_that_fit() {
    // The longest word of `classic` has 13 letters.
    static SHORT: Wordlist = wordlist!(words = 2, max_length = 27);
    let namer = CLASSIC.wordlist(&SHORT);
    for longer in [namer, namer.words(3), namer.words(2).separator("--")] {
        assert!(refusal(longer).contains("`max_length`"));
    }
    assert_eq!(namer.words(2).separator("").check(), Ok(()));
}

#[test]
fn a_second_list_is_an_error_and_drops_no_first() {
    static FIRST: Blocklist = blocklist!(["potato"]);
    static SECOND: Blocklist = blocklist!(["tomato"]);
    assert_eq!(REGIDI.blocklist(&FIRST).blocklist(&SECOND).check(), Err(Error::SecondBlocklist));
    let (pet, list) = (Lists::new().scheme(Scheme::Pet), |text| Source::text("list", text));
    let animals = "examples/words/animals.txt";
    for lists in [
        pet.clone().blocklist(list("otter")).blocklist(list("potato")),
        pet.clone().blocklists([list("otter")]).blocklist(list("potato")),
        pet.clone().substitutions(list("otter,kelpie")).substitutions(list("lion,quoll")),
        pet.wordlist(animals).wordlists([animals]),
    ] {
        assert!(lists.load().unwrap_err().to_string().contains("would drop the first"));
    }
}

#[test]
fn an_entry_with_digits_keeps_regidi_at_length_18() {
    static NEVER: Blocklist = blocklist!(["tato01"]);
    assert_eq!(REGIDI.blocklist(&NEVER).humanize("1df97").unwrap(), "potato");
    assert!(refusal(REGIDI.blocklist(&NEVER).length(24)).contains("for this `length`"));
    let lists = |entries| {
        Lists::new().scheme(Scheme::Regidi).length(24).blocklist(Source::text("never", entries))
    };
    let error = lists("tato01").load().unwrap_err().to_string();
    assert!(error.starts_with("never:1: ") && error.contains("tato01\" at length 24"), "{error}");
    for harmless in ["tato01\ntato", "tato65", "69", "2g1c"] {
        assert!(lists(harmless).load().is_ok(), "{harmless}");
    }
}

/// Small lists, a random check, and then random changes to the namer.
#[test]
fn whatever_namer_passed_shows_no_blocked_entry_and_keeps_the_words_of_its_pin() {
    const SEPARATORS: [&str; 6] = ["-", "", " ", "_", "+", "x"];
    let mut random = Rng::with_seed(49);
    let mut counts = [0; 2];
    for _ in 0..400 {
        let word = |random: &mut Rng| String::from_iter((0..3).map(|_| random.char('a'..='f')));
        let mut words = Vec::from_iter((0..30).map(|_| word(&mut random)));
        words.sort();
        words.dedup();
        let halves = [&words[..16], &words[words.len() - 16..]];
        let sources = halves.map(|list| Source::text("list", list.join("\n")));
        let run =
            Vec::from_iter((0..random.usize(2..4)).map(|_| &*words[random.usize(..words.len())]));
        let whole = run.join(random.choice(SEPARATORS).unwrap());
        // What is left of it without its ends can only be read across a join.
        let entry = if random.bool() { &whole } else { &whole[1..whole.len() - 1] };
        let count = random.usize(1..4);
        let lists = Lists::new().scheme(Scheme::Clear).wordlists(sources).words(count);
        let pin = lists.load().unwrap().pin().unwrap().to_owned();
        let mut lists = lists.separator(random.choice(SEPARATORS).unwrap());
        let is_pinned = random.bool();
        lists = match is_pinned {
            true => lists.pin(pin),
            false => lists.blocklist(Source::text("never", entry)),
        };
        let Ok(loaded) = lists.load() else { continue };
        let (separator, count) = (random.choice(SEPARATORS).unwrap(), random.usize(1..4));
        let namer = loaded.namer().separator(separator).words(count).mix(random.u8(..8) == 0);
        counts[usize::from(namer.check().is_ok())] += 1;
        for number in (0..4096_u16).filter(|_| namer.check().is_ok()) {
            let digest = (number << 4).to_be_bytes();
            let each = |namer: Namer<'_>| {
                Vec::from_iter(namer.each_word(Input::bytes(&digest)).unwrap().map(String::from))
            };
            let name = each(namer);
            let mut runs = (1..=count).flat_map(|len| name.windows(len));
            assert!(
                match (is_pinned, separator) {
                    (true, _) => name == each(loaded.namer()),
                    (false, "") => !name.concat().contains(entry),
                    (false, _) => runs.all(|run| run.join(separator) != entry),
                },
                "{name:?} with {separator:?} and {entry:?}"
            );
        }
    }
    assert!(counts.iter().all(|&count| count > 50), "{counts:?}");
}
