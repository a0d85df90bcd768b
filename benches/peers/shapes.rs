//! Every usual shape of call against human-hash: each word scheme, word count and size of digest,
//! with options set in each way. `SHAPES=all` prints them all, and not only the extremes.

use std::hint::black_box;

use sayhash::{CLASSIC, CLEAR, HUMANHASH3, Namer};
use uuid::Uuid;

use crate::calls::{INPUTS, time};
use crate::{Best, report, row};

const PASSES: usize = 31;
const SIZES: [usize; 5] = [6, 8, 11, 15, 16];
const LARGE: [usize; 3] = [20, 32, 64];

struct Inputs<'a> {
    bytes: Vec<&'a [u8]>,
    hex: Vec<&'a str>,
}

/// Times naming the inputs from their bytes, or from their hex.
type Timer = Box<dyn Fn(&Inputs<'_>, bool) -> f64>;

struct Shape {
    namer: Namer<'static>,
    words: usize,
    way: &'static str,
    timer: Timer,
}

macro_rules! timer {
    ($namer:expr) => {
        Box::new(move |inputs: &Inputs<'_>, is_hex| match is_hex {
            true => time(&inputs.hex, |hex| $namer.humanize(hex).unwrap()),
            false => time(&inputs.bytes, |bytes| $namer.humanize_bytes(bytes).unwrap()),
        })
    };
}

macro_rules! shapes {
    ($($scheme:ident)*) => { [$(shapes!($scheme: 2 3 4 5 6 7 8)),*].into_iter().flatten().flatten() };
    ($scheme:ident: $($words:literal)*) => {
        [$({
            let (words, chosen) = (black_box($words), black_box($scheme.words($words)));
            let shape = |way, timer: Timer| Shape { namer: chosen, words, way, timer };
            [
                shape("inline", timer!($scheme.words($words))),
                shape("a variable at the call", timer!($scheme.words(words))),
                shape("a run-time `Namer`", timer!(chosen)),
            ]
        }),*]
    };
}

pub(crate) fn run() {
    let mut random = fastrand::Rng::with_seed(1);
    let ids: Vec<Uuid> = (0..INPUTS).map(|_| Uuid::from_u128(random.u128(..))).collect();
    let texts: Vec<String> = ids.iter().map(|id| id.simple().to_string()).collect();
    let pool: Vec<u8> = (0..64 * INPUTS).map(|_| random.u8(..)).collect();
    let hex = const_hex::encode(&pool);
    let inputs = |size: usize| Inputs {
        bytes: pool.chunks(size).take(INPUTS).collect(),
        hex: (0..INPUTS).map(|at| &hex[2 * size * at..][..2 * size]).collect(),
    };
    let shapes: Vec<Shape> = shapes!(CLASSIC HUMANHASH3 CLEAR).collect();
    for (is_hex, from, peer) in
        [(false, "Bytes", "human-hash"), (true, "Hex", "human-hash, `Uuid::parse_str`")]
    {
        let (mut against_peer, mut against_usual) = (Best::default(), Best::default());
        for shape in (0..PASSES).flat_map(|_| &shapes) {
            let Shape { namer, words, way, timer } = shape;
            let theirs = match is_hex {
                true => time(&texts, |text| {
                    human_hash::humanize(&Uuid::parse_str(text).unwrap(), *words)
                }),
                false => time(&ids, |id| human_hash::humanize(id, *words)),
            };
            let label = |size| format!("{}, {words} words of {size} bytes, {way}", namer.scheme());
            for size in
                SIZES.into_iter().filter(|&size| namer.humanize_bytes(&pool[..size]).is_ok())
            {
                let is_usual = (*words, size) == (4, 16);
                against_peer.add((label(size), is_usual), (timer(&inputs(size), is_hex), theirs));
            }
            let usual = timer(&inputs(16), is_hex);
            for size in LARGE {
                against_usual.add((label(size), size), (timer(&inputs(size), is_hex), usual));
            }
        }
        let (mut results, growth) = (against_peer.0, against_usual.0);
        results.sort_by(|a, b| (a.1.1 / a.1.0).total_cmp(&(b.1.1 / b.1.0)));
        let usual = || results.iter().filter(|result| result.0.1);
        let shown = [
            ("slowest", results.first()),
            ("median", results.get(results.len() / 2)),
            ("fastest", results.last()),
            ("slowest usual", usual().next()),
            ("fastest usual", usual().next_back()),
        ];
        let all = results
            .iter()
            .map(|it| ("one", Some(it)))
            .filter(|_| std::env::var_os("SHAPES").is_some());
        for (rank, result) in all.chain(shown) {
            let ((label, _), times) = result.unwrap();
            report(&format!("{from} → name, {rank}: {label}"), peer, *times);
        }
        for size in LARGE {
            let slowest = growth
                .iter()
                .filter(|it| it.0.1 == size)
                .max_by(|a, b| (a.1.0 / a.1.1).total_cmp(&(b.1.0 / b.1.1)));
            let ((label, _), (large, usual)) = slowest.unwrap();
            let result =
                format!("{:.1}× the time for {:.2}× the input", large / usual, size as f64 / 16.0);
            row([
                &format!("{from} → name, most growth: {label}"),
                &format!("{large:.1} ns"),
                "itself, 16 bytes",
                &format!("{usual:.1} ns"),
                &result,
            ]);
        }
    }
}
