//! What it costs to read a text, against comparing records. js/bench/search.js does the same.

use std::hint::black_box;

use fastrand::Rng;
use sayhash::find::Search;
use sayhash::input::Input;
use sayhash::lists::{Lists, Source};
use sayhash::schemes::Scheme;

use crate::{best_in_turn, report, seconds};

const CHARACTERS: usize = 10_000;
const RECORDS: usize = 1_000_000;
const CLEAR: &str = include_str!("../../data/clear.txt");

pub(crate) fn run() {
    let random = &mut Rng::with_seed(1);
    let letters =
        |random: &mut Rng, count| String::from_iter((0..count).map(|_| random.lowercase()));
    let lists = [
        ("`clear`", CLEAR.to_owned()),
        ("65,536 words", String::from_iter((0..65_536).map(|_| letters(random, 9) + "\n"))),
        ("`clear` and a word of 255 letters", format!("{CLEAR}{}", letters(random, 255))),
    ];
    let records = Vec::from_iter((0..RECORDS).map(|_| [(); 32].map(|()| random.u8(..))));
    for (list, words) in lists {
        let source = Source::text("list", words.as_str());
        let loaded = Lists::new().scheme(Scheme::Clear).wordlist(source).load().unwrap();
        let (namer, words) = (loaded.namer(), Vec::from_iter(words.lines()));
        let name = namer.string(Input::bytes(&records[0])).unwrap();
        let look_up = |text: &str, records: &[[u8; 32]]| {
            let search =
                || Search::new(&namer, text).unwrap().among(records, |it| Input::bytes(it));
            seconds(|| drop(black_box(search().unwrap()))) * 1e9
        };
        let mut repeated = |piece: &dyn Fn(&mut Rng) -> String| {
            String::from_iter((0..CHARACTERS).map(|_| piece(random)))
        };
        let word = |random: &mut Rng| words[random.usize(..words.len())];
        let texts = [
            ("prose", include_str!("../../LICENSE-APACHE").to_owned()),
            ("Chinese characters", repeated(&|random| format!("{} ", random.char('一'..='龥')))),
            ("random words", repeated(&|random| letters(random, 5) + " ")),
            ("listed words with typos", repeated(&|random| format!("{}q ", word(random)))),
            ("letters between signs", repeated(&|random| letters(random, 1) + "'")),
        ];
        for (kind, text) in texts {
            let text = String::from_iter(text.chars().take(CHARACTERS));
            let times = best_in_turn(5, || look_up(&text, &[]), || look_up(&name, &records));
            report(&format!("10,000 characters of {kind}, in {list}"), "A million records", times);
        }
    }
}
