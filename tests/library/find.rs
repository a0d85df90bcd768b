//! From a typed name to its records.

use std::rc::Rc;

use fastrand::Rng;
use sayhash::error::ReadError;
use sayhash::find::{self, How, find, nearest};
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
    find(namer, text, digests.iter().copied(), |digest| Input::hex(digest))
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
            // With 20 words, `humanize` would fail for want of room.
            check(then.words(words).mix(mix), now.words(20).short(Short::Keep).mix(mix));
        }
    }
    for scheme in [Scheme::Regidi, Scheme::Regidi01] {
        let lists =
            Lists::new().scheme(scheme).blocklist(Source::text("never", "potato")).load().unwrap();
        assert_eq!(found(&lists.namer(), "potato", &["1df96", "1df97"]), Ok(vec!["1df97"]));
        check(namer(scheme).length(24), namer(scheme));
        check(namer(scheme), namer(scheme).length(24));
    }
    check(TWOTEN, TWOTEN);
    assert_eq!(
        find(&REGIDI, "potato", 122_770..122_780, |&key| Input::int(key)),
        Ok(vec![122_775])
    );
}

#[test]
fn typed_text_is_forgiven_and_a_short_id_matches() {
    for text in ["Brave Otetr 236", "BraveOtter236", "brave otter"] {
        assert_eq!(found(&PET, text, &["7528880a", OTTER]), Ok(vec![OTTER]), "{text}");
    }
    let name = "landmark-pinnacle-majestic-portion";
    assert_eq!(found(&CLEAR, name, &["7528880", "7528881"]), Ok(vec!["7528880"]));
    assert_eq!(found(&CLEAR.short(Short::Pad), name, &["7528880"]), Ok(vec![]));
    // The text is too long for these digests, and they are not to blame.
    assert_eq!(found(&CLASSIC, "ack ack ack ack ack", &["00000000"]), Ok(vec![]));
    assert_eq!(found(&PET.words(4), "brave otter 236", &["15af88"]), Ok(vec!["15af88"]));
}

#[test]
fn an_error_says_which_digest_or_which_word() {
    for (namer, name, bad) in
        [(PET, "brave otter", "15ag88"), (PET, "brave otter", "15"), (CLASSIC, "ack ack", "00")]
    {
        let error = found(&namer, name, &[OTTER, bad]).unwrap_err();
        assert!(matches!(error, find::Error::Digest { position: 2, .. }), "{error}");
        assert!(error.to_string().starts_with("record 2: "));
        assert!(nearest(&namer, "?!", [OTTER, bad], |it| Input::hex(it)).is_err());
    }
    let unknown = found(&PET, "brave qqqqq", &[OTTER]);
    assert!(matches!(unknown, Err(find::Error::Name(ReadError::Unknown { position: 2, .. }))));
    let wrong = nearest(&PET.words(0), "brave", [OTTER], |it| Input::hex(it));
    assert_eq!(wrong, Err(find::Error::Name(Error::WordCount { words: 0 }.into())));
}

#[test]
fn the_nearest_name_is_told_and_its_records_are_given_only_if_it_is_trusted() {
    let search = |text, digests: &[&str]| {
        let found = nearest(&PET.separator(" "), text, digests, |it| Input::hex(it)).unwrap();
        (found.name, found.records.len())
    };
    let otter = Some("brave otter 236".to_owned());
    assert_eq!(search("brave tigger 236", &[OTTER; 1000]), (otter.clone(), 1000));
    assert_eq!(search("brave tiger 236", &[OTTER]), (otter.clone(), 0));
    assert_eq!(search("BRAVE OTETR 236", &["15af89", OTTER]), (otter, 1));
    assert_eq!(search("brave otter 23", &[OTTER, "15af89"]).1, 0);
    assert_eq!(search("brave otter 236", &[]), (None, 0));
    assert_eq!(search(&"word ".repeat(100_000), &[OTTER]), (None, 0));
}

#[test]
fn it_keeps_no_record_that_it_cannot_return() {
    let (held, digests) = (Rc::new(()), digests(5000));
    let records = digests.iter().map(|digest| {
        assert!(Rc::strong_count(&held) <= 2);
        (digest, Rc::clone(&held))
    });
    let name = CLEAR.humanize(&digests[4000]).unwrap().replace('e', "a");
    let found = nearest(&CLEAR, &name, records, |record| Input::hex(record.0)).unwrap();
    assert_eq!(found.records[0].0, &digests[4000]);
}

const LANDMARK: &str = "7528880a986c40e78c38115e640da2a1";

fn guessed<'d>(namer: &Namer<'_>, text: &str, digests: &[&'d str]) -> Vec<&'d str> {
    nearest(namer, text, digests.iter().copied(), |it| Input::hex(it)).unwrap().records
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
    let name = |namer, text| nearest(&namer, text, &digests, |it| Input::hex(it)).unwrap().name;
    for namer in [CLASSIC, CLEAR, PET] {
        assert_eq!(name(namer, paragraph), None);
        assert_eq!(name(namer, "7528880a-986c-40e7-8c38-115e640da2a1"), None);
        // A long name is no paragraph.
        let long = namer.words(12).string(Input::hex(&digests[7])).unwrap();
        let heard = long.replace('e', "a").replace('-', " ");
        let found = nearest(&namer, &heard, &digests, |it| Input::hex(it)).unwrap();
        assert_eq!(found.records, [&digests[7]]);
    }
}

#[test]
fn a_name_inside_the_text_comes_after_the_whole_text_and_before_a_guess() {
    let how = |text, digests: &[&'static str]| {
        let found = nearest(&PET, text, digests.iter().copied(), |it| Input::hex(it)).unwrap();
        (found.records, found.how)
    };
    assert_eq!(found(&PET, "shipit 0.3.0 (brave-otter-236)", &[OTTER]), Ok(vec![OTTER]));
    let both = ["4876f942", "4876db6b"];
    assert_eq!(how("epic-kingfisher-319 order", &both), (vec![both[1]], How::Exact));
    assert_eq!(how("brave-otter-238", &[OTTER]), (vec![OTTER], How::Guess));
    assert_eq!(how("brave-otetr-236", &[OTTER]), (vec![OTTER], How::Corrected));

    let (longer, zooming) = ("brave-otter-236-zooming", "15af88ff986c40e7");
    for digests in [[OTTER, zooming], [zooming, OTTER]] {
        assert_eq!(how(longer, &digests), (vec![zooming], How::Exact));
    }
    assert_eq!(how(longer, &[OTTER]), (vec![OTTER], How::Exact));
    assert_eq!(found(&PET, longer, &[OTTER]), Ok(vec![]));
    assert!(found(&PET, "no name is in this text", &[OTTER]).is_err());
}
