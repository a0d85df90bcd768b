//! Several blocklists.

use std::collections::{HashMap, HashSet};

use sayhash::input::Input;
use sayhash::lists::{Blocklist, Lists, Loaded, Source, blocklist};
use sayhash::schemes::{REGIDI, Scheme};
use sayhash::{Namer, namer};

fn layered(scheme: Scheme, lists: &[impl AsRef<str>]) -> Lists {
    let source = |(at, text): (usize, &str)| Source::text(format!("list{at}.txt"), text);
    Lists::new().scheme(scheme).blocklists(lists.iter().map(AsRef::as_ref).enumerate().map(source))
}

fn names(namer: Namer<'_>) -> Vec<String> {
    (0..1 << 18).map(|key| namer.name(Input::int(key)).unwrap().to_string()).collect()
}

#[test]
fn a_later_list_leaves_the_names_of_the_first() {
    const FIRST: Namer = namer!(scheme = "regidi", blocklist = ["potato"]);
    const BOTH: Namer = namer!(scheme = "regidi", blocklist = ["potato"], blocklist = ["bite"]);
    // The third list hits the substitute that the first gave.
    static THREE: Blocklist =
        blocklist!(["potato"], blocklist = ["bite"], blocklist = ["spegruspe"]);
    let three = REGIDI.blocklist(&THREE);
    assert_eq!(FIRST.humanize("1df97").unwrap(), "spegruspe");
    assert_eq!(BOTH.humanize("1df97").unwrap(), "spegruspe");
    assert_ne!(three.humanize("1df97").unwrap(), "spegruspe");
    for namer in [FIRST, BOTH, three] {
        assert_eq!([namer.key("potato"), namer.key("Spegruspe")], [Ok(0x1df97); 2]);
        assert_eq!(namer.key("spegruspe03"), Ok(2 << 18 | 0x1df97));
    }
}

#[test]
fn every_name_that_a_key_has_had_leads_to_it() {
    let mut random = fastrand::Rng::with_seed(32);
    for scheme in [Scheme::Regidi, Scheme::Regidi01] {
        let mut lists = vec![];
        let mut now = names(sayhash::schemes::namer(scheme));
        // regidi-0.1 gives a few names to two keys, and such a name leads to the lower.
        let mut keys = HashMap::new();
        now.iter().zip(0..).for_each(|(name, key)| _ = keys.entry(name.clone()).or_insert(key));
        let (mut moved, mut blocked) = (Vec::<usize>::new(), Vec::<String>::new());
        let mut last: Option<Loaded> = None;
        for _ in 0..4 {
            // Pieces of any names, and of names that an earlier list gave.
            let any = [random.usize(..1 << 18), random.usize(..1 << 18), random.usize(..1 << 18)];
            let hit = any.into_iter().chain(random.choose_multiple(moved.iter().copied(), 3));
            let entries =
                Vec::from_iter(hit.map(|key| now[key][..now[key].len().min(6)].to_owned()));
            lists.push(entries.join("\n"));
            blocked.extend(entries.clone());
            let next = names(last.insert(layered(scheme, &lists).load().unwrap()).namer());
            for (key, (old, new)) in now.iter().zip(&next).enumerate() {
                assert_eq!(old != new, entries.iter().any(|it| old.contains(it)), "{old}, {new}");
                if old != new {
                    assert!(blocked.iter().all(|it| !new.contains(it)), "{new}");
                    assert_eq!(*keys.entry(new.clone()).or_insert(key as u32), key as u32, "{new}");
                    moved.push(key);
                }
            }
            now = next;
        }
        assert!(HashSet::<_>::from_iter(&moved).len() < moved.len(), "no key was moved twice");
        let namer = last.as_ref().unwrap().namer();
        keys.iter().for_each(|(name, &key)| assert_eq!(namer.key(name), Ok(key), "{name}"));
    }
}

#[test]
fn lists_add_up_in_a_word_scheme() {
    let error = layered(Scheme::Pet, &["otter", "nothing\nbrave\notter"]).load().unwrap_err();
    let places = error.problems().iter().map(|it| (it.file().unwrap(), it.line().unwrap()));
    assert_eq!(Vec::from_iter(places), [("list0.txt", 1), ("list1.txt", 2)]);
}

#[test]
fn the_number_of_lists_has_a_limit() {
    let error = layered(Scheme::Regidi, &["potato"; 257]).load().unwrap_err();
    assert_eq!(error.to_string(), "this gives 257 blocklists; give at most 256");
}
