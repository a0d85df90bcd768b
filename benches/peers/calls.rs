//! One call at a time, over random inputs that the optimiser cannot see.

use std::fmt::Write;
use std::hint::black_box;

use sayhash::lists::{Lists, Source};
use sayhash::{CLASSIC, CLEAR, Input};
use ur::bytewords::{self, Style};
use uuid::Uuid;

use crate::consumer::succeed;
use crate::{Best, best_in_turn, python, report, safe, seconds};

/// Too many for the branch predictor to learn, and few enough for the cache.
pub(crate) const INPUTS: usize = 1 << 14;
const PASSES: usize = 9;
const ROUNDS: usize = 9;

/// Nanoseconds a call. Each result has to be complete in memory, and is then dropped.
#[inline(never)]
pub(crate) fn time<I, O>(inputs: &[I], mut call: impl FnMut(&I) -> O) -> f64 {
    let mut work = || {
        for input in black_box(inputs) {
            black_box(&call(input));
        }
    };
    work();
    seconds(work) * 1e9 / inputs.len() as f64
}

pub(crate) fn run() {
    let mut best = Best::default();
    for _ in 0..PASSES {
        pass(&mut best);
    }
    for ((work, peer), times) in best.0 {
        report(&work, &peer, times);
    }
}

fn pass(best: &mut Best<(String, String)>) {
    let mut random = fastrand::Rng::with_seed(1);
    let ids: Vec<Uuid> = (0..INPUTS).map(|_| Uuid::from_u128(random.u128(..))).collect();
    // Slices, so that no call is compiled for one length.
    let bytes: Vec<&[u8]> = ids.iter().map(|id| &id.as_bytes()[..]).collect();
    let dashed: Vec<String> = ids.iter().map(Uuid::to_string).collect();
    let keys: Vec<u32> = (0..16 * INPUTS).map(|_| random.u32(..)).collect();
    let mut compare = |work: &str, peer: &str, ours: &dyn Fn() -> f64, theirs: &dyn Fn() -> f64| {
        best.add((work.to_owned(), peer.to_owned()), best_in_turn(ROUNDS, ours, theirs));
    };

    let classic = || time(&bytes, |b| sayhash::humanize_bytes(b).unwrap());
    let human_hash = || time(&ids, |id| human_hash::humanize(id, 4));
    compare("16 bytes → name", "human-hash", &classic, &human_hash);
    let ours = || time(&dashed, |text| sayhash::humanize(text).unwrap());
    let theirs = || time(&dashed, |text| human_hash::humanize(&Uuid::parse_str(text).unwrap(), 4));
    compare("UUID with dashes → name", "human-hash, `Uuid::parse_str`", &ours, &theirs);

    let slots = safe::Slots::new();
    assert_eq!(slots.with_name(bytes[0], str::to_owned).unwrap(), human_hash::humanize(&ids[0], 4));
    let checked = || time(&bytes, |b| slots.with_name(b, |name| _ = black_box(name)));
    compare("16 bytes → name", "the same without `unsafe`", &classic, &checked);

    let owned = || time(&bytes, |b| CLASSIC.string(Input::bytes(b)).unwrap());
    let converted = || time(&bytes, |b| String::from(sayhash::humanize_bytes(b).unwrap()));
    let humanhash = || time(&bytes, |b| humanhash::humanize_bytes(b));
    compare("16 bytes → `String`", "humanhash", &owned, &humanhash);
    compare("16 bytes → `Name` → `String`", "humanhash", &converted, &humanhash);
    compare(
        "Only copying 26 bytes to a `String`",
        "humanhash",
        &|| time(&dashed, |it| it[..26].to_owned()),
        &humanhash,
    );

    for words in [2, 4, 8] {
        let (namer, theirs) =
            (CLASSIC.words(words), || time(&ids, |id| human_hash::humanize(id, words)));
        let written = || {
            let mut out = String::new();
            time(&bytes, |b| {
                out.clear();
                write!(out, "{}", namer.name(Input::bytes(b)).unwrap()).unwrap();
                black_box(&out).len()
            })
        };
        compare(&format!("`write!` of a naming, {words} words"), "human-hash", &written, &theirs);
    }

    let ours = || time(&bytes, |b| sayhash::encode_bytes(b).unwrap().to_string());
    let theirs = || time(&bytes, |b| bytewords::encode(b, Style::Uri));
    compare("UUID → phrase as a `String`", "`ur::bytewords`", &ours, &theirs);
    let phrases: Vec<_> =
        bytes.iter().map(|b| sayhash::encode_bytes(b).unwrap().to_string()).collect();
    let words: Vec<_> = bytes.iter().map(|b| bytewords::encode(b, Style::Uri)).collect();
    let ours = || time(&phrases, |text| sayhash::decode(text).unwrap().hex());
    let theirs = || time(&words, |text| bytewords::decode(text, Style::Uri).unwrap());
    compare("Phrase → UUID", "`ur::bytewords`", &ours, &theirs);

    let theirs = || time(&bytes, |b| twoten::twoten_buf(b));
    compare("twoten, 16 bytes", "twoten", &|| time(&bytes, |b| sayhash::twoten(b)), &theirs);

    let long_words: String =
        (0..256).map(|n| format!("{n}{}\n", "x".repeat(10 + n % 15))).collect();
    let lists = Lists::new().wordlist(Source::text("long", long_words)).load().unwrap();
    let namer = lists.namer();
    let long = || time(&bytes, |b| namer.humanize_bytes(b).unwrap());
    compare("A run-time list of 11 to 27 letters", "human-hash", &long, &human_hash);

    let numbered = |size: usize| {
        Source::text("numbered", (0..size).map(|n| format!("w{n:05}\n")).collect::<String>())
    };
    for (scheme, sizes) in [(CLASSIC, [256, 256]), (CLEAR, [256, 1024]), (CLEAR, [300, 1000])] {
        let lists = Lists::new().scheme(scheme.scheme()).words(4);
        let loaded =
            [lists.clone().wordlists(sizes.map(numbered)), lists.wordlist(numbered(sizes[1]))];
        let loaded = loaded.map(|lists| lists.load().unwrap());
        let timed = |namer: sayhash::Namer<'_>| time(&bytes, |b| namer.humanize_bytes(b).unwrap());
        let work = format!("{}, lists of {} and {}", scheme.scheme(), sizes[0], sizes[1]);
        compare(&work, "the second list alone", &|| timed(loaded[0].namer()), &|| {
            timed(loaded[1].namer())
        });
    }

    let ours = || time(&keys, |&key| sayhash::regidi::digest18(key));
    let theirs = || succeed(&mut python::peer("regidi")).trim().parse().unwrap();
    best.add(("regidi, one key".into(), "regidi (Python)".into()), best_in_turn(1, ours, theirs));
}
