//! What a wrong pin's error says about the change: that it is safe, or that it may not be.

use std::collections::HashSet;

use fastrand::Rng;
use sayhash::input::Input;
use sayhash::lists::{Case, Lists, Loaded, Source};
use sayhash::schemes::Scheme;

use super::{clear, filler};

/// Whether `lists` have the pin of `old` or are said to follow safely from it, and the error.
fn verdict(lists: &Lists, old: &Loaded) -> (bool, String) {
    let Err(error) = lists.clone().pin(old.pin().unwrap()).load() else {
        return (true, String::new());
    };
    let error = error.to_string();
    assert_ne!(
        error.contains("the change is safe"),
        error.contains("not be shown safe"),
        "{error}"
    );
    (error.contains("the change is safe"), error)
}

fn swapped(lists: &Lists, pairs: &str) -> Lists {
    lists.clone().substitutions(Source::text("swap.txt", pairs.replace(' ', "\n")))
}

#[test]
fn an_addition_is_named_and_any_other_change_is_in_doubt() {
    let pet = Lists::new().scheme(Scheme::Pet);
    let old = swapped(&pet, "otter,kelpie lion,quoll").load().unwrap();
    for (pairs, added) in [
        ("otter,kelpie lion,quoll brave,gutsy", "1 pair (\"brave,gutsy\")"),
        ("otter,kelpie brave,gutsy lion,quoll", "1 pair (\"brave,gutsy\")"),
        ("otter,kelpie lion,quoll kelpie,ox 236,x", "2 pairs (\"kelpie,ox\", \"236,x\")"),
        ("ox,zebu2 otter,kelpie lion,quoll kelpie,ox", "2 pairs (\"ox,zebu2\", \"kelpie,ox\")"),
    ] {
        let (is_safe, error) = verdict(&swapped(&pet, pairs), &old);
        assert!(is_safe && error.contains(added) && error.contains("\"pet:"), "{error}");
    }
    for pairs in ["otter,ox lion,quoll", "otter,kelpie", "otter,ox ox,kelpie lion,quoll"] {
        let (is_safe, error) = verdict(&swapped(&pet, pairs), &old);
        assert!(!is_safe && error.contains("substitution") && !error.contains("regidi"), "{error}");
    }
}

#[test]
fn the_order_of_the_pairs_does_not_matter_until_the_search_runs_out() {
    let mut random = Rng::with_seed(45);
    let built_in = [
        (Scheme::Pet, include_str!("../../../data/pet-animals.txt")),
        (Scheme::Clear, include_str!("../../../data/clear.txt")),
    ];
    for (scheme, words) in built_in {
        let lists = Lists::new().scheme(scheme);
        let mut pairs = Vec::from_iter(words.lines().map(|word| format!("{word},{word}qq")));
        let mut judge = |count: usize, added: usize| {
            random.shuffle(&mut pairs);
            let old = swapped(&lists, &pairs[added..count].join(" ")).load().unwrap();
            pairs[..count].sort();
            verdict(&swapped(&lists, &pairs[..count].join(" ")), &old)
        };
        for (count, added) in (1..=12).map(|added| (12, added)).chain([(100, 2); 5]) {
            let (is_safe, error) = judge(count, added);
            assert!(is_safe && error.contains(&format!("adds {added} pair")), "{error}");
        }
        let (is_safe, error) = judge(100, 10);
        assert!(!is_safe && error.contains("move any new ones to the end"), "{error}");
    }
    let pet = Lists::new().scheme(Scheme::Pet);
    let error =
        verdict(&swapped(&pet, "otter,ox2 lion,x"), &swapped(&pet, "yak,z").load().unwrap()).1;
    assert!(error.contains("; undo it") && !error.contains("move"), "{error}");
}

#[test]
fn further_blocklists_are_safe_in_regidi_and_an_edited_one_is_not() {
    for scheme in [Scheme::Regidi, Scheme::Regidi01] {
        let lists = |lists: &[&str]| {
            let source = |text: &&str| Source::text(*text, text.replace(' ', "\n"));
            Lists::new().scheme(scheme).blocklists(lists.iter().map(source))
        };
        let all = ["potato", "bite", "spegruspe tomato", "xyzzy"];
        for count in 0..3 {
            let (is_safe, error) = verdict(&lists(&all), &lists(&all[..count]).load().unwrap());
            assert!(is_safe && error.contains(&format!("(\"{}\"", all[count])), "{error}");
        }
        let old = lists(&["potato"]).load().unwrap();
        for edited in [&["potato bite"][..], &["bite", "potato"], &[]] {
            let (is_safe, error) = verdict(&lists(edited), &old);
            assert!(!is_safe && error.contains("further blocklist"), "{error}");
        }
    }
}

#[test]
fn a_pair_that_spoils_a_stored_name_is_not_safe() {
    let words = "light saber lightsaber sun flower yak ant bee ".replace(' ', "\n");
    let base = clear(words + &filler(8)).separator("");
    let mended = swapped(&base, "lightsaber,laser").load().unwrap();
    let harmless = swapped(&base, "lightsaber,laser sun,moon");
    assert!(verdict(&harmless, &mended).0);
    let loaded = harmless.load().unwrap();
    assert_eq!(loaded.warnings(), []);
    assert_eq!(loaded.namer().read("lightsabersunant").unwrap().hex().to_string(), "0136");

    for pairs in ["lightsaber,laser sun,moon yak,sunflower", "lightsaber,laser light,lamp"] {
        let (is_safe, error) = verdict(&swapped(&base, pairs), &mended);
        assert!(!is_safe && error.contains("reads the same as"), "{error}");
        let loaded = swapped(&base, pairs).load().unwrap();
        assert!(loaded.warnings()[0].message().contains("may be read as another"));
    }
    // A built-in list is not checked, so `orange` and `sink` have been given as `oranges` and `ink`.
    let classic = Lists::new().separator("");
    let old = classic.load().unwrap();
    assert!(!verdict(&swapped(&classic, "oranges,qq1"), &old).0);
}

#[test]
fn the_longest_list_gets_its_verdict() {
    let pair = |at: usize| format!("w{at:05}x,n{at:05}y ");
    // This order spreads the last pairs over the list, which costs the search most.
    let pairs = Vec::from_iter((0..65_536).map(|at| pair(at * 40_503 % 65_536)));
    let base = clear(filler(65_536));
    let new = swapped(&base, &pairs.concat());
    let without_one = [&pairs[..30_000], &pairs[30_001..]].concat();
    for old in [&pairs[..65_436], &without_one, &[]] {
        assert!(verdict(&new, &swapped(&base, &old.concat()).load().unwrap()).0);
    }
    assert!(!verdict(&new, &clear(filler(16)).load().unwrap()).0);
}

/// Lists, and the pairs over them, as a team has them at one time.
#[derive(Clone, Debug)]
struct Files {
    lists: Vec<Vec<String>>,
    pairs: Vec<[String; 2]>,
}

impl Files {
    fn lists(&self, options: &Lists) -> Lists {
        let json = |list| Source::text("words", serde_json::to_string(list).unwrap());
        let pairs = Vec::from_iter(self.pairs.iter().map(|pair| pair.join(",")));
        swapped(&options.clone().wordlists(self.lists.iter().map(json)), &pairs.join(" "))
    }

    /// A random change, and whether it only adds pairs at the end.
    fn changed(&self, random: &mut Rng) -> (Self, bool) {
        let mut next = self.clone();
        let add = |next: &mut Self, at: usize, random: &mut Rng| {
            let newer = random.choice(&self.pairs).filter(|_| random.bool()).map(|it| &it[1]);
            let old = newer.cloned().or_else(|| random.choice(self.lists.concat())).unwrap();
            next.pairs.insert(at, [old, word(random)]);
        };
        let (kind, count) = (random.u8(..8), self.pairs.len());
        match kind {
            0..3 => (0..=usize::from(kind)).for_each(|more| add(&mut next, count + more, random)),
            3 => add(&mut next, random.usize(..=count), random),
            4 if count > 0 => next.pairs[random.usize(..count)][1] = word(random),
            5 if count > 0 => _ = next.pairs.remove(random.usize(..count)),
            6 => next.lists[0].swap(random.usize(..16), random.usize(..16)),
            _ => next.lists[0].push(word(random)),
        }
        (next, kind < 3)
    }
}

/// From so few letters that words often run into each other, or into the separator `--`.
fn word(random: &mut Rng) -> String {
    let letters = (0..random.usize(2..=5)).map(|_| random.choice(['a', 'b', 'c', 'é']).unwrap());
    String::from_iter(letters) + if random.u8(..60) == 0 { "-" } else { "" }
}

#[test]
fn after_safe_changes_every_name_that_was_ever_given_leads_to_its_digest() {
    let (mut random, mut seen) = (Rng::with_seed(38), [0; 3]);
    for round in 0..3000 {
        // Without a separator, most random lists are refused, so that case gets most of the rounds.
        let separator = ["_", "--"].get(round % 16).copied().unwrap_or("");
        let options = Lists::new().scheme(Scheme::Clear).separator(separator).words(3);
        let options = if round % 5 == 0 { options.case(Case::Title) } else { options };
        let lists = (0..=round % 3 / 2).map(|_| {
            let mut known = HashSet::new();
            let words = std::iter::repeat_with(|| word(&mut random));
            words.filter(|it| known.insert(it.clone())).take(16).collect()
        });
        let mut files = Files { lists: lists.collect(), pairs: Vec::new() };
        // Lists that cannot be split start with a pair that may mend them.
        if files.lists(&options).load().is_err() {
            files = files.changed(&mut random).0;
        }
        let Ok(mut old) = files.lists(&options).load() else { continue };
        if old.warnings().iter().any(|it| it.message().contains("may be read as another")) {
            continue;
        }
        // With 16 words in each list, the first three digits of a digest are its name.
        let names = |loaded: &Loaded, step| {
            let name = |n| loaded.namer().string(Input::hex(&format!("{n:03x}000"))).unwrap();
            Vec::from_iter((0..4096).step_by(step).map(|n| (name(n), n)))
        };
        let mut given = names(&old, 37);
        for _ in 0..6 {
            let (next, is_at_the_end) = files.changed(&mut random);
            let Ok(new) = next.lists(&options).load() else { continue };
            let (is_safe, error) = verdict(&next.lists(&options), &old);
            let is_spoiled = error.contains("separator");
            assert!(is_safe || !is_at_the_end || is_spoiled && separator != "_", "{error}");
            seen[usize::from(is_safe) + 2 * usize::from(is_spoiled)] += 1;
            if !is_safe {
                continue;
            }
            given.extend(names(&new, 211));
            for (name, number) in &given {
                let read = new.namer().read(name).map(|it| it.hex().to_string());
                assert_eq!(read, Ok(format!("{number:03x}")), "{name} in {next:?}");
            }
            (files, old) = (next, new);
        }
    }
    assert!(seen.iter().all(|&count| count > 50), "{seen:?}");
}
