//! `Search`: the records whose names are in a text, and how sure each is.

use std::pin::pin;
use std::task::{Context, Poll, Waker};
use std::{future, thread};

use fastrand::Rng;
use sayhash::find::{self, Hit, How, Search};
use sayhash::input::Input;
use sayhash::lists::{Case, Lists, Source};
use sayhash::schemes::{REGIDI, Scheme, Short, TWOTEN, namer};
use sayhash::{CLEAR, Namer, PET};
use uuid::Uuid;

const OTTER: &str = "15af880a986c40e7";
const LANDMARK: &str = "7528880a986c40e78c38115e640da2a1";
const PROSE: &str = include_str!("../../LICENSE-APACHE");

fn run<'d>(search: Search<'_, &'d str>, digests: &[&'d str]) -> Vec<Hit<&'d str>> {
    search.among(digests.iter().copied(), |digest| Input::hex(digest)).unwrap()
}

fn hits<'d>(namer: &Namer<'_>, text: &str, digests: &[&'d str]) -> Vec<(&'d str, How)> {
    let hits = run(Search::new(namer, text).unwrap(), digests);
    hits.into_iter().map(|hit| (hit.record, hit.how)).collect()
}

fn guesses<'d>(namer: &Namer<'_>, text: &str, digests: &[&'d str]) -> Vec<(&'d str, How)> {
    let hits = run(Search::guessing(namer, text).unwrap(), digests);
    hits.into_iter().map(|hit| (hit.record, hit.how)).collect()
}

fn random_digests(count: usize, random: &mut Rng) -> Vec<String> {
    (0..count).map(|_| format!("{:032x}", random.u128(..))).collect()
}

#[test]
fn a_hit_says_how_it_matched() {
    for (text, how) in [
        ("BRAVE_OTTER/236", How::Exact),
        ("shipit 0.3.0 (brave-otter-236)", How::Exact),
        ("Is “BraveOtter236”'s upload late?", How::Exact),
        ("订单brave-otter-236没到", How::Exact),
        ("brave-otter-236(edited)", How::Exact),
        ("Is Brave Otetr 236 late?", How::Corrected),
        ("brave otetr 236, I mean brave otter 236", How::Exact),
    ] {
        assert_eq!(guesses(&PET, text, &[LANDMARK, OTTER]), [(OTTER, how)], "{text}");
    }
    assert_eq!(hits(&PET, "brave-otter-238", &[OTTER]), []);
    let guess = &run(Search::guessing(&PET, "brave-otter-238").unwrap(), &[OTTER])[0];
    assert_eq!((&*guess.name, guess.how), ("brave-otter-236", How::Guess));

    let swap = Source::text("swap", "otter,kelpie");
    let lists = Lists::new().scheme(Scheme::Pet).substitutions(swap).load().unwrap();
    let hit = &run(Search::new(&lists.namer(), "see brave otter 236").unwrap(), &[OTTER])[0];
    assert_eq!((&*hit.name, hit.how), ("brave-kelpie-236", How::Exact));
}

#[test]
fn a_lost_word_or_a_word_too_many_makes_no_other_name() {
    let both = ["4876db6b", "4876f942"];
    assert_eq!(guesses(&PET, "epic-kingfisher-319 is late", &both), [(both[0], How::Exact)]);
    let digests = random_digests(5000, &mut Rng::with_seed(1));
    let digests = Vec::from_iter(digests.iter().map(String::as_str).chain([OTTER]));
    for text in ["brave", "brave otter", "", "?!"] {
        assert_eq!(guesses(&PET, text, &digests), [], "{text}");
    }
    assert_eq!(guesses(&CLEAR.words(3), "landmark", &digests), []);
    assert_eq!(hits(&CLEAR.short(Short::Keep), "landmark", &["752"]), []);
}

#[test]
fn among_other_words_a_name_of_under_24_bits_needs_its_spelling_and_its_separator() {
    for namer in [CLEAR.words(2), PET.words(2), REGIDI, TWOTEN] {
        let name = namer.humanize(LANDMARK).unwrap();
        assert_eq!(hits(&namer, &format!(" ({name})? "), &[LANDMARK]), [(LANDMARK, How::Exact)]);
        let spaced = name.replace('-', " ");
        assert_eq!(hits(&namer, &format!("it is {spaced} now"), &[LANDMARK]), [], "{name}");
    }
    let two = PET.words(2);
    assert_eq!(hits(&two, "Is brave-otter late?", &[OTTER]), [(OTTER, How::Exact)]);
    for text in ["Is brave-otetr late?", "Is brave_otter late?", "Is brave-otter-236 late?"] {
        assert_eq!(hits(&two, text, &[OTTER]), [], "{text}");
    }
    assert_eq!(hits(&two.separator(" "), "Is brave otter late?", &[OTTER]), []);
    let (short, long) = (REGIDI, REGIDI.length(24));
    for (named, sought) in [(short, long), (long, short)] {
        assert_eq!(hits(&sought, &named.humanize(LANDMARK).unwrap(), &[LANDMARK]), []);
    }
}

#[test]
fn a_part_of_a_longer_name_is_no_hit_or_is_not_exact() {
    // The first is `landmark-pinnacle-majestic-portion-ability`, and the second goes on otherwise.
    let rows = ["7528880a98006c40", "7528880a98ff6c40"];
    let longer = CLEAR.words(5).humanize(rows[0]).unwrap();
    assert_eq!(hits(&CLEAR.words(5), &longer, &rows), [(rows[0], How::Exact)]);
    let name = "landmark-pinnacle-majestic-portion";
    for text in [longer.to_string(), format!("ability-{name}"), format!("Is {longer} late?")] {
        assert_eq!(guesses(&CLEAR, &text, &rows), [], "{text}");
    }
    for (text, how) in [
        (longer.replace('-', " "), How::Corrected),
        (format!("{name} ability"), How::Corrected),
        (format!("ability {name}"), How::Corrected),
        (format!("{name}-abilty"), How::Corrected),
        (format!("{name}-dirty"), How::Exact),
        (format!("{name}, ability"), How::Exact),
        (format!("{name}\n{name}"), How::Exact),
    ] {
        assert_eq!(hits(&CLEAR, &text, &rows), rows.map(|row| (row, how)), "{text}");
    }
}

#[test]
fn a_short_id_matches_among_many_names() {
    let digests = random_digests(200, &mut Rng::with_seed(2));
    let names =
        Vec::from_iter(digests[..100].iter().map(|it| CLEAR.string(Input::hex(it)).unwrap()));
    let ids = Vec::from_iter(digests.iter().enumerate().map(|(at, it)| &it[..7 + at % 4]));
    let found = run(Search::new(&CLEAR, &names.join(" and then ")).unwrap(), &ids);
    assert!(found.iter().map(|hit| (hit.record, &hit.name)).eq(ids.iter().copied().zip(&names)));
}

/// Some words of a licence, with a sign at either end.
fn prose(random: &mut Rng) -> String {
    let words = PROSE.split_whitespace().skip(random.usize(..1500)).take(random.usize(..25));
    let signs = [" ", "\n", ". ", ": ", "(", ")", "\"", "'", "--", "…", "?", "<", "没", " 👍"];
    let mut sign = || signs[random.usize(..signs.len())];
    format!("{}{}{}", sign(), Vec::from_iter(words).join(" "), sign())
}

#[test]
fn a_name_is_found_in_any_prose_and_no_other_is() {
    let signed = String::from_iter((0..300).map(|n| format!("w{n}{}x\n", ["-", "'", ""][n % 3])));
    let signed = Lists::new().scheme(Scheme::Clear).wordlist(Source::text("signed", signed));
    let signed = signed.separator(" ").load().unwrap();
    let joined = Lists::new().scheme(Scheme::Clear).case(Case::Title).separator("").load().unwrap();
    let with_words = [Scheme::Classic, Scheme::Humanhash3, Scheme::Clear, Scheme::Pet].map(namer);
    let without = [Scheme::Regidi, Scheme::Regidi01].map(|it| namer(it).length(24));
    let others = [signed.namer(), joined.namer(), PET.mix(true).words(5), CLEAR.separator("0")];

    let mut random = Rng::with_seed(43);
    for namer in with_words.into_iter().chain(without).chain(others) {
        let digests = random_digests(500, &mut random);
        let digests = Vec::from_iter(digests.iter().map(String::as_str));
        let name = |digest: &str| namer.string(Input::hex(digest)).unwrap();
        for _ in 0..30 {
            let start = random.usize(..495);
            let named = &digests[start..][..random.usize(..5)];
            let mut text = prose(&mut random);
            for digest in named {
                text += &(name(digest) + &prose(&mut random));
            }
            let found = run(Search::new(&namer, &text).unwrap(), &digests);
            let found = found.into_iter().map(|hit| (hit.record, hit.name, hit.how));
            let expected = named.iter().map(|&digest| (digest, name(digest), How::Exact));
            assert_eq!(Vec::from_iter(found), Vec::from_iter(expected), "{text}");
        }
    }
}

/// Every digest is a record here, so any name that the search saw gives a hit.
#[test]
fn each_word_of_a_hit_is_in_the_text_or_near_one_that_is() {
    let mut random = Rng::with_seed(44);
    let all = Vec::from_iter((0..=0xffff).map(|n| format!("{n:04x}")));
    let all = Vec::from_iter(all.iter().map(String::as_str));
    let with_words =
        [Scheme::Classic, Scheme::Humanhash3, Scheme::Pet].map(|it| namer(it).words(2));
    let mut counts = [0; 2];
    for namer in
        with_words.into_iter().chain([CLEAR.words(1), REGIDI, namer(Scheme::Regidi01), TWOTEN])
    {
        for _ in 0..12 {
            let mut text = namer.humanize(all[random.usize(..all.len())]).unwrap().to_lowercase();
            for _ in 0..random.usize(..3) {
                let at = random.usize(..text.len());
                text.replace_range(at..=at, &random.lowercase().to_string());
            }
            for hit in run(Search::new(&namer, &text).unwrap(), &all) {
                assert_eq!(hit.name, namer.string(Input::hex(hit.record)).unwrap());
                let name = hit.name.to_lowercase();
                let letters = |text: &str| text.replace(['-', ' '], "");
                let is_near = |(typed, word): (&str, &str)| strsim::osa_distance(typed, word) <= 1;
                match hit.how {
                    How::Exact => assert_eq!(letters(&name), letters(&text)),
                    _ => assert!(name != text && text.split('-').zip(name.split('-')).all(is_near)),
                }
                counts[usize::from(hit.how == How::Exact)] += 1;
            }
        }
    }
    assert!(counts.iter().all(|&count| count > 20), "{counts:?}");
}

/// `read` compares a word with every word of the list, and a search only with some.
#[test]
fn a_search_corrects_what_read_corrects() {
    let mut random = Rng::with_seed(50);
    for alphabet in ["abcdefgh", "aäbsßİıK", "가각나낙ab"] {
        let letters = Vec::from_iter(alphabet.chars());
        let word = |random: &mut Rng| {
            String::from_iter((0..random.usize(1..7)).map(|_| random.choice(&letters).unwrap()))
        };
        let mut words = Vec::from_iter((0..400).map(|_| word(&mut random).to_lowercase()));
        words.sort();
        words.dedup();
        let source = Source::text("list", words.join("\n"));
        let lists = Lists::new().scheme(Scheme::Clear).wordlist(source).words(1).load().unwrap();
        let (namer, mut corrected, mut differing) = (lists.namer(), 0, 0);
        for typed in (0..1500).map(|_| word(&mut random)) {
            let read = namer.read(&typed).ok().map(|phrase| phrase.to_string());
            let found = Search::<()>::new(&namer, &typed).unwrap().names().pop();
            differing += usize::from(found != read);
            corrected += usize::from(found.is_some_and(|word| word != typed));
        }
        // A search takes only the first few words that fit in each way, and `ß` blurs those ways.
        let most = if alphabet.is_ascii() { 0 } else { corrected / 50 };
        assert!(corrected > 100 && differing <= most, "{alphabet}: {differing} of {corrected}");
    }
}

#[test]
fn text_past_the_limit_is_refused() {
    let longest = format!("brave-otter-236 {}", "é".repeat(100_000 - 16));
    assert_eq!(hits(&PET, &longest, &[OTTER]), [(OTTER, How::Exact)]);
    let error = Search::<()>::new(&PET, &(longest + "é")).unwrap_err();
    assert_eq!(error, find::Error::TooLong);
    assert!(error.to_string().contains("limit of 100000 characters"));
}

/// It cannot be cloned, and makes its id anew each time.
#[derive(Debug, PartialEq)]
struct Row(u128);

impl Row {
    fn uuid(&self) -> Uuid {
        Uuid::from_u128(self.0 << 104)
    }
}

#[test]
fn a_digest_may_be_a_temporary_or_lie_elsewhere_or_be_missing_or_bad() {
    let mut search = Search::new(&PET, "brave otter 236").unwrap();
    for id in [0x15af88_u64 << 40, 7] {
        if let Some(slot) = search.compare(Input::bytes(&id.to_be_bytes())).unwrap() {
            slot.keep(100);
        }
    }
    let (ids, mut errors) = ([None, Some("15ag88"), Some("15"), Some(OTTER)], Vec::new());
    for (at, id) in ids.iter().enumerate() {
        match search.compare(id.map(Input::hex)) {
            Ok(Some(slot)) => slot.keep(at),
            Ok(None) => {}
            Err(error) => errors.push(error.to_string()[..8].to_owned()),
        }
    }
    assert_eq!(errors, ["record 4", "record 5"]);
    let records = Vec::from_iter(search.finish().into_iter().map(|hit| hit.record));
    assert_eq!(records, [100, 3]);
}

#[test]
fn it_is_held_across_an_await_in_a_task_on_another_thread() {
    async fn look_up(
        text: String,
    ) -> Result<Vec<Hit<Row>>, Box<dyn std::error::Error + Send + Sync>> {
        let mut search = Search::guessing(&PET, &text)?;
        drop(text);
        let mut rows = [0x752888, 0x15af88].into_iter().map(|id| Ok::<_, std::io::Error>(Row(id)));
        while let Some(row) = future::ready(rows.next()).await {
            let row = row?;
            if let Some(slot) = search.compare(Input::bytes(&row.uuid()))? {
                slot.keep(row);
            }
        }
        Ok(search.finish())
    }
    // `spawn` asks of the task what an async runtime would: that it is `Send` and `'static`.
    let task = look_up("bray votter 236".into());
    let thread = thread::spawn(|| pin!(task).poll(&mut Context::from_waker(Waker::noop())));
    let Poll::Ready(Ok(hits)) = thread.join().unwrap() else { panic!("the task did not end well") };
    assert_eq!((&hits[0].record, hits[0].how), (&Row(0x15af88), How::Guess));
}

/// The transcripts and the rates are those of docs/clear.md.
#[test]
fn spoken_names_are_guessed_and_absent_ones_seldom() {
    let others = random_digests(9_999, &mut Rng::with_seed(1));
    let clear = include_str!("../../cli/tests/cases/heard.tsv");
    let pet = include_str!("../../cli/tests/cases/heard-pet.tsv");
    for (namer, table, least_found, most_wrong) in [(CLEAR, clear, 196, 0), (PET, pet, 144, 10)] {
        let (mut found, mut wrong) = (0, 0);
        for row in table.lines().skip(1) {
            let [.., said, _, heard] = row.split('\t').collect::<Vec<_>>()[..] else { panic!() };
            let digest = format!("{:0<32}", namer.read(said).unwrap().prefix().unwrap());
            let mut digests = Vec::from_iter(others.iter().map(String::as_str));
            wrong += usize::from(!guesses(&namer, heard, &digests).is_empty());
            digests.push(&digest);
            found += usize::from(guesses(&namer, heard, &digests).iter().any(|it| it.0 == digest));
        }
        assert!(found >= least_found && wrong <= most_wrong, "{found} and {wrong}");
    }
}
