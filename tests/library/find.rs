//! From a typed name to its records.

use std::rc::Rc;

use fastrand::Rng;
use sayhash::find::{self, Search};
use sayhash::input::Input;
use sayhash::lists::{Lists, Source};
use sayhash::schemes::{REGIDI, Scheme, Short, TWOTEN, namer};
use sayhash::{CLASSIC, CLEAR, Error, Namer, PET};

const OTTER: &str = "15af880a986c40e7";

fn digests(count: usize) -> Vec<String> {
    let mut random = Rng::with_seed(39);
    (0..count).map(|_| format!("{:032x}", random.u128(..))).collect()
}

fn found<'d>(
    namer: &Namer<'_>,
    text: &str,
    digests: &[&'d str],
) -> Result<Vec<&'d str>, find::Error> {
    let hits = Search::new(namer, text)?.among(digests.iter().copied(), |it| Input::hex(it))?;
    Ok(hits.into_iter().map(|hit| hit.record).collect())
}

#[test]
fn it_gives_the_digests_that_had_the_name_whatever_has_changed_since() {
    let digests = digests(2000);
    let digests = Vec::from_iter(digests.iter().map(String::as_str));
    let check = |then: Namer<'_>, now: Namer<'_>| {
        let names = Vec::from_iter(digests.iter().map(|it| then.string(Input::hex(it)).unwrap()));
        for name in &names[..20] {
            let having = digests.iter().zip(&names).filter(|(_, it)| *it == name).map(|it| *it.0);
            assert_eq!(found(&now, &name.to_uppercase(), &digests), Ok(having.collect()), "{name}");
        }
    };
    let odd = Source::text("odd", String::from_iter((0..250).map(|n| format!("w{n}x\n"))));
    let pairs = Source::text("swap", String::from_iter((0..200).map(|n| format!("w{n}x,n{n}y\n"))));
    let lists = Lists::new().scheme(Scheme::Clear).wordlist(odd);
    let (before, after) = (lists.load().unwrap(), lists.substitutions(pairs).load().unwrap());
    let built_in = [Scheme::Classic, Scheme::Humanhash3, Scheme::Clear, Scheme::Pet].map(namer);
    for (then, now) in
        built_in.map(|it| (it, it)).into_iter().chain([(before.namer(), after.namer())])
    {
        for (words, mix) in [(1, false), (3, true), (5, false), (12, true)] {
            check(then.words(words).mix(mix), now.words(words).short(Short::Keep).mix(mix));
        }
    }
    for scheme in [Scheme::Regidi, Scheme::Regidi01] {
        let lists =
            Lists::new().scheme(scheme).blocklist(Source::text("never", "potato")).load().unwrap();
        assert_eq!(found(&lists.namer(), "potato", &["1df96", "1df97"]), Ok(vec!["1df97"]));
        check(namer(scheme).length(24), namer(scheme).length(24));
        check(namer(scheme), namer(scheme));
    }
    check(TWOTEN, TWOTEN);
    let search = Search::new(&REGIDI, "potato").unwrap();
    let hits = search.among(122_770..122_780, |&key| Input::int(key)).unwrap();
    assert_eq!(Vec::from_iter(hits.iter().map(|hit| hit.record)), [122_775]);
}

#[test]
fn typed_text_is_forgiven_and_a_short_id_matches() {
    for text in ["Brave Otetr 236", "BraveOtter236"] {
        assert_eq!(found(&PET, text, &["7528880a", OTTER]), Ok(vec![OTTER]), "{text}");
    }
    let name = "landmark-pinnacle-majestic-portion";
    assert_eq!(found(&CLEAR, name, &["7528880", "7528881"]), Ok(vec!["7528880"]));
    assert_eq!(found(&CLEAR.short(Short::Pad), name, &["7528880"]), Ok(vec![]));
}

#[test]
fn an_error_says_which_digest_or_which_option() {
    for (namer, bad) in [(PET, "15ag88"), (PET, "15"), (CLASSIC, "00")] {
        let error = found(&namer, "?!", &[OTTER, bad]).unwrap_err();
        assert!(matches!(error, find::Error::Digest { position: 2, .. }), "{error}");
        assert!(error.to_string().starts_with("record 2: "));
    }
    let wrong = found(&PET.words(0), "brave", &[OTTER]);
    assert_eq!(wrong, Err(find::Error::Options(Error::WordCount { words: 0 })));
}

#[test]
fn the_nearest_name_is_given_only_if_it_is_trusted() {
    assert_eq!(guessed(&PET, "brave tigger 236", &[OTTER; 1000]).len(), 1000);
    assert_eq!(guessed(&PET, "brave tiger 236", &[OTTER]), [""; 0]);
    assert_eq!(guessed(&PET, "brave otter 23", &[OTTER]), [OTTER]);
    // The second is `brave-otter-237`, which is as near.
    assert_eq!(guessed(&PET, "brave otter 23", &[OTTER, "15af89"]), [""; 0]);
    assert_eq!(guessed(&PET, "brave otter 236", &[]), [""; 0]);
}

#[test]
fn it_keeps_no_record_that_it_cannot_return() {
    let (held, digests) = (Rc::new(()), digests(5000));
    let records = digests.iter().map(|digest| {
        assert!(Rc::strong_count(&held) <= 2);
        (digest, Rc::clone(&held))
    });
    let name = CLEAR.humanize(&digests[4000]).unwrap().replace('e', "a");
    let search = Search::guessing(&CLEAR, &name).unwrap();
    let hits = search.among(records, |record| Input::hex(record.0)).unwrap();
    assert_eq!(hits[0].record.0, &digests[4000]);
}

const LANDMARK: &str = "7528880a986c40e78c38115e640da2a1";

fn guessed<'d>(namer: &Namer<'_>, text: &str, digests: &[&'d str]) -> Vec<&'d str> {
    let search = Search::guessing(namer, text).unwrap();
    let hits = search.among(digests.iter().copied(), |it| Input::hex(it)).unwrap();
    hits.into_iter().map(|hit| hit.record).collect()
}

#[test]
fn a_misheard_name_finds_a_digest_and_its_short_ids_as_the_right_spelling_does() {
    // The last two begin with the same three words as the first, and cannot have its fourth.
    let mut ids =
        [LANDMARK, "7528880", "7528880a", "7528880a986c", "7528880b", "7528880bff6c40e7aaaa"];
    let (others, mut random) = (digests(300), Rng::with_seed(43));
    for text in [
        "land mark pinnacle majestic porshun",
        "land marc pinnacle nojestic portion",
        "landmark pinnacle majestic portion",
    ] {
        for _ in 0..40 {
            random.shuffle(&mut ids);
            let mut all =
                Vec::from_iter(others.iter().map(|it| &it[..[7, 12, 32][random.usize(..3)]]));
            all.splice(150..150, ids);
            let expected = Vec::from_iter(ids.into_iter().filter(|it| LANDMARK.starts_with(it)));
            assert_eq!(guessed(&CLEAR, text, &all), expected, "{text}");
        }
    }
}

#[test]
fn a_short_id_has_seven_digits_for_a_guess_too() {
    let namer = CLEAR.short(Short::Keep);
    assert_eq!(guessed(&namer, "land mark pinnacle majestic porshun", &["752"]), [""; 0]);
    assert_eq!(guessed(&namer, "land mark pinnacle majestic porshun", &["7528880"]), ["7528880"]);
}

#[test]
fn a_pasted_uuid_or_paragraph_has_no_nearest_name() {
    let paragraph =
        "Hello, I uploaded a file on Tuesday and it has still not shown up in my account.";
    let digests = Vec::from_iter(digests(100).iter().map(|it| it.repeat(2)));
    let digests = Vec::from_iter(digests.iter().map(String::as_str));
    for namer in [CLASSIC, CLEAR, PET] {
        assert_eq!(guessed(&namer, paragraph, &digests), [""; 0]);
        assert_eq!(guessed(&namer, "7528880a-986c-40e7-8c38-115e640da2a1", &digests), [""; 0]);
        // A long name is no paragraph.
        let long = namer.words(12).string(Input::hex(digests[7])).unwrap();
        let heard = long.replace('e', "a").replace('-', " ");
        assert_eq!(guessed(&namer.words(12), &heard, &digests), [digests[7]]);
    }
}
