//! One call at a time, over random inputs that the optimiser cannot see.

use std::fmt::Write;
use std::hint::black_box;

use sayhash::input::Input;
use sayhash::lists::{Lists, Source};
use sayhash::schemes::{HUMANHASH3, Scheme};
use sayhash::{CLASSIC, CLEAR, PET};
use unicode_normalization::UnicodeNormalization;
use ur::bytewords::{self, Style};
use uuid::Uuid;

use crate::support::consumer::succeed;
use crate::{best_in_turn, python, report, safe, seconds};

/// Too many for the branch predictor to learn, and few enough for the cache.
const INPUTS: usize = 1 << 14;
/// A shared host is slow for seconds at a time, so the rounds of a row are spread over passes.
const PASSES: usize = 9;
const ROUNDS: usize = 5;

/// The work and the peer of each row, and the best time of each side so far.
#[derive(Default)]
struct Rows(Vec<(String, &'static str, (f64, f64))>);

impl Rows {
    fn compare(
        &mut self,
        work: &str,
        peer: &'static str,
        ours: &dyn Fn() -> f64,
        theirs: &dyn Fn() -> f64,
    ) {
        let times = best_in_turn(ROUNDS, ours, theirs);
        match self.0.iter_mut().find(|row| row.0 == work && row.1 == peer) {
            Some((.., best)) => *best = (best.0.min(times.0), best.1.min(times.1)),
            None => self.0.push((work.to_owned(), peer, times)),
        }
    }
}

/// The same random UUIDs in each form.
struct Inputs<'a> {
    ids: &'a [Uuid],
    /// Slices, so that no call is compiled for one length.
    bytes: Vec<&'a [u8]>,
    hex: Vec<String>,
}

/// Nanoseconds a call. Each result has to be complete in memory, and is then dropped.
#[inline(never)]
fn time<I, O>(inputs: &[I], mut call: impl FnMut(&I) -> O) -> f64 {
    let mut work = || {
        for input in black_box(inputs) {
            black_box(&call(input));
        }
    };
    work();
    seconds(work) * 1e9 / inputs.len() as f64
}

pub(crate) fn run() {
    let mut random = fastrand::Rng::with_seed(1);
    let ids: Vec<Uuid> = (0..INPUTS).map(|_| Uuid::from_u128(random.u128(..))).collect();
    let inputs = Inputs {
        ids: &ids,
        bytes: ids.iter().map(|id| &id.as_bytes()[..]).collect(),
        hex: ids.iter().map(|id| id.simple().to_string()).collect(),
    };
    let mut rows = Rows::default();
    for _ in 0..PASSES {
        usual_names(&inputs, &mut rows);
        word_schemes(&inputs, &mut rows);
        other_calls(&inputs, &mut rows);
    }
    rows.0.into_iter().for_each(|(work, peer, times)| report(&work, peer, times));

    let keys: Vec<u32> = (0..16 * INPUTS).map(|_| random.u32(..)).collect();
    let ours = || time(&keys, |&key| sayhash::regidi::digest18(key));
    let theirs = || succeed(&mut python::peer("regidi")).trim().parse().unwrap();
    report("regidi, one key", "regidi (Python)", best_in_turn(ROUNDS, ours, theirs));
}

fn human_hash_of_hex(hex: &[String], words: usize) -> f64 {
    time(hex, |text| human_hash::humanize(&Uuid::parse_str(text).unwrap(), words))
}

fn usual_names(Inputs { ids, bytes, hex }: &Inputs<'_>, rows: &mut Rows) {
    let ours = || time(bytes, |b| sayhash::humanize_bytes(b).unwrap());
    let human_hash = || time(ids, |id| human_hash::humanize(id, 4));
    let humanhash = || time(bytes, |b| humanhash::humanize_bytes(b));
    rows.compare("Four words of 16 bytes", "human-hash", &ours, &human_hash);
    rows.compare("Four words of 16 bytes", "humanhash", &ours, &humanhash);

    let slots = safe::Slots::new();
    assert_eq!(slots.with_name(bytes[0], str::to_owned).unwrap(), human_hash::humanize(&ids[0], 4));
    let checked = || time(bytes, |b| slots.with_name(b, |name| _ = black_box(name)));
    rows.compare(
        "Four words of 16 bytes",
        "code for just this call, without `unsafe`",
        &ours,
        &checked,
    );

    let ours = || time(hex, |text| sayhash::humanize(text).unwrap());
    rows.compare("Four words of 32 digits", "human-hash", &ours, &|| human_hash_of_hex(hex, 4));

    let ours = || time(bytes, |b| CLASSIC.string(Input::bytes(b)).unwrap());
    rows.compare("`Namer::string`", "humanhash", &ours, &humanhash);
    let ours = || {
        let mut out = String::new();
        time(bytes, |b| {
            out.clear();
            write!(out, "{}", CLASSIC.name(Input::bytes(b)).unwrap()).unwrap();
            black_box(&out).len()
        })
    };
    rows.compare("`write!` of four words", "human-hash", &ours, &human_hash);
}

/// Each word scheme at 2, 4 and 8 words, with a constant `Namer` and with one made at run time.
fn word_schemes(Inputs { ids, bytes, hex }: &Inputs<'_>, rows: &mut Rows) {
    macro_rules! compare {
        ($($scheme:ident)*) => { $(compare!($scheme: 2 4 8);)* };
        ($scheme:ident: $($words:literal)*) => {$(
            let chosen = black_box($scheme.words($words));
            compare!(const { $scheme.words($words) }, $words, "constant");
            compare!(chosen, $words, "run-time");
        )*};
        ($namer:expr, $words:literal, $how:literal) => {
            let work = |from| format!("{}, {} words of {from}, {}", $namer.scheme(), $words, $how);
            let ours = || time(bytes, |b| $namer.humanize_bytes(b).unwrap());
            let theirs = || time(ids, |id| human_hash::humanize(id, $words));
            rows.compare(&work("bytes"), "human-hash", &ours, &theirs);
            let ours = || time(hex, |text| $namer.humanize(text).unwrap());
            rows.compare(&work("hex"), "human-hash", &ours, &|| human_hash_of_hex(hex, $words));
        };
    }
    compare!(CLASSIC HUMANHASH3 CLEAR PET);
}

fn other_calls(Inputs { ids, bytes, .. }: &Inputs<'_>, rows: &mut Rows) {
    let encode = |b: &&[u8]| sayhash::reading::encode_bytes(b).unwrap().to_string();
    let in_bytewords = |b: &&[u8]| bytewords::encode(b, Style::Uri);
    let (work, ours) = ("UUID → phrase as a `String`", || time(bytes, encode));
    rows.compare(work, "`ur::bytewords`", &ours, &|| time(bytes, in_bytewords));
    rows.compare(work, "readable-uuid", &ours, &|| time(ids, readable_uuid::encode));

    let phrases: Vec<_> = bytes.iter().map(encode).collect();
    let (work, ours) = ("Phrase → UUID", || {
        time(&phrases, |text| sayhash::reading::decode(text).unwrap().hex())
    });
    let words: Vec<_> = bytes.iter().map(in_bytewords).collect();
    rows.compare(work, "`ur::bytewords`", &ours, &|| {
        time(&words, |text| bytewords::decode(text, Style::Uri).unwrap())
    });
    let words: Vec<_> = ids.iter().map(readable_uuid::encode).collect();
    rows.compare(work, "readable-uuid", &ours, &|| {
        time(&words, |text| readable_uuid::decode(text).unwrap())
    });

    decomposed_names(rows);

    let theirs = || time(bytes, |b| twoten::twoten_buf(b));
    rows.compare(
        "twoten, 16 bytes",
        "twoten",
        &|| time(bytes, |b| sayhash::schemes::twoten(b)),
        &theirs,
    );
}

/// Korean names as BIP-39's lists spell them, against the same names composed.
fn decomposed_names(rows: &mut Rows) {
    for (size, words) in [(2048, 4), (65_536, 32)] {
        let syllable = |at: u32| char::from_u32(0xac00 + at * 41).unwrap();
        let word = |at: u32| format!("{}{}\n", syllable(at / 256), syllable(at % 256));
        let list = Source::text("korean", String::from_iter((0..size).map(word)));
        let loaded = Lists::new().scheme(Scheme::Clear).wordlist(list).words(words).load().unwrap();
        let namer = loaded.namer();
        let name = |_| namer.string(Input::bytes(&[(); 64].map(|()| fastrand::u8(..)))).unwrap();
        let composed = Vec::from_iter((0..256).map(name));
        let decomposed = Vec::from_iter(composed.iter().map(|it| String::from_iter(it.nfd())));
        let read = |names: &[String]| time(names, |it| namer.read(it).unwrap().words().len());
        let work = format!("Reading {words} decomposed Korean words of {size}");
        rows.compare(&work, "The same, composed", &|| read(&decomposed), &|| read(&composed));
    }
}
