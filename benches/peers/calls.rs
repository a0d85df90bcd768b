//! One call at a time, over random inputs that the optimiser cannot see.

use std::hint::black_box;

use sayhash::lists::{Lists, Source};
use uuid::Uuid;

use crate::consumer::succeed;
use crate::{in_turn, python, row, safe, seconds};

/// Too many for the branch predictor to learn, and few enough for the cache.
const INPUTS: usize = 1 << 14;
const ROUNDS: usize = 101;

/// Nanoseconds a call. Each result has to be complete in memory, and is then dropped.
#[inline(never)]
fn time<I, O>(inputs: &[I], call: impl Fn(&I) -> O) -> f64 {
    let work = || {
        for input in black_box(inputs) {
            black_box(&call(input));
        }
    };
    work();
    seconds(work) * 1e9 / inputs.len() as f64
}

fn report(work: &str, peer: &str, goal: &str, (ours, theirs): (f64, f64)) {
    let ratio = format!("{:.1}× as fast", theirs / ours);
    row([work, &format!("{ours:.1} ns"), peer, &format!("{theirs:.1} ns"), &ratio, goal]);
}

pub(crate) fn run() {
    let mut random = fastrand::Rng::with_seed(1);
    let ids: Vec<Uuid> = (0..INPUTS).map(|_| Uuid::from_u128(random.u128(..))).collect();
    // Slices, so that no call is compiled for one length.
    let bytes: Vec<&[u8]> = ids.iter().map(|id| &id.as_bytes()[..]).collect();
    let hex: Vec<String> = ids.iter().map(|id| id.simple().to_string()).collect();
    let dashed: Vec<String> = ids.iter().map(Uuid::to_string).collect();
    let keys: Vec<u32> = (0..16 * INPUTS).map(|_| random.u32(..)).collect();

    let classic = || time(&bytes, |b| sayhash::humanize_bytes(b));
    let human_hash = || time(&ids, |id| human_hash::humanize(id, 4));
    report("16 bytes → name", "human-hash", "12×", in_turn(ROUNDS, classic, human_hash));

    for (work, texts, goal) in
        [("32 hex digits → name", &hex, "10×"), ("UUID with dashes → name", &dashed, "")]
    {
        let ours = || time(texts, |text| sayhash::humanize(text));
        let theirs =
            || time(texts, |text| Uuid::parse_str(text).map(|id| human_hash::humanize(&id, 4)));
        report(work, "human-hash, `Uuid::parse_str`", goal, in_turn(ROUNDS, ours, theirs));
    }

    let slots = safe::Slots::new();
    assert_eq!(slots.with_name(bytes[0], str::to_owned).unwrap(), human_hash::humanize(&ids[0], 4));
    let checked = || time(&bytes, |b| slots.with_name(b, |name| _ = black_box(name)));
    report("16 bytes → name", "the same without `unsafe`", "", in_turn(ROUNDS, classic, checked));

    let owned = || time(&bytes, |b| sayhash::CLASSIC.string(sayhash::Input::bytes(b)));
    let converted = || time(&bytes, |b| sayhash::humanize_bytes(b).map(String::from));
    let humanhash = || time(&bytes, |b| humanhash::humanize_bytes(b));
    report("16 bytes → `String`", "human-hash", "4×", in_turn(ROUNDS, owned, human_hash));
    report("16 bytes → `String`", "humanhash", "4×", in_turn(ROUNDS, owned, humanhash));
    let copied = || time(&dashed, |text| text[..26].to_owned());
    report(
        "Only copying 26 bytes to a `String`",
        "humanhash",
        "",
        in_turn(ROUNDS, copied, humanhash),
    );
    report("16 bytes → `Name` → `String`", "humanhash", "", in_turn(ROUNDS, converted, humanhash));

    let (ours, theirs) =
        (|| time(&bytes, |b| sayhash::twoten(b)), || time(&bytes, |b| twoten::twoten_buf(b)));
    report("twoten, 16 bytes", "twoten", "1.5×", in_turn(ROUNDS, ours, theirs));

    let ours = || time(&keys, |&key| sayhash::regidi::digest18(key));
    let theirs = || succeed(&mut python::peer("regidi")).trim().parse().unwrap();
    report("regidi, one key", "regidi (Python)", "40×", in_turn(11, ours, theirs));

    let clear = || time(&bytes, |b| sayhash::CLEAR.humanize_bytes(b));
    report("`clear`, 16 bytes", "our `classic`", "1×", in_turn(ROUNDS, clear, classic));

    let long_words: String =
        (0..256).map(|n| format!("{n}{}\n", "x".repeat(10 + n % 15))).collect();
    let lists = Lists::new().wordlist(Source::text("long", long_words)).load().unwrap();
    let namer = lists.namer();
    let long = || time(&bytes, |b| namer.humanize_bytes(b));
    report(
        "A run-time list of 11 to 27 letters",
        "human-hash",
        "",
        in_turn(ROUNDS, long, human_hash),
    );

    let eight = || time(&bytes, |b| sayhash::CLASSIC.words(8).humanize_bytes(b));
    let theirs = || time(&ids, |id| human_hash::humanize(id, 8));
    report("16 bytes → 8 words", "human-hash", "", in_turn(ROUNDS, eight, theirs));
}
