//! Which words of a list the words of a text may be slips for, in one pass over each.
//! js/src/find/slips.ts has the same rules.
//!
//! A typed word and a listed one share a *key* if the first is the second, its start or a typo of it.
//! `otter` has the keys `otter`, `otte…`, and `?tter`, `o?ter` and so on. The typed `oter` asks for `o?ter`
//! among others, since it may lack a letter there, and `otetr` asks for `otter`, since two may be swapped.
//! The keys only pick candidates, and `Namer::read`'s own ranking then judges those.

use alloc::collections::BTreeMap;
use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;
use core::cell::OnceCell;
use core::ops::Range;

use sayhash_parse::words::{MAX_WORD_BYTES, MIN_PREFIX, Vocabulary, bare_letters, fold_case};
use unicode_normalization::UnicodeNormalization;

use crate::lists::Wordlist;

/// The `?` and the `…` of a key. No character has these numbers.
const ANY: u32 = 0x11_0000;
const MORE: u32 = 0x11_0001;
/// So many words that fit in one way are enough to see that a typed word is in doubt.
const MAX_CANDIDATES: usize = 4;
/// With this many bits for each character of a text, about 1 in 50 other keys passes for one of its own.
const BITS_FOR_A_CHARACTER: usize = 256;

/// The words of a text that a list lacks.
pub(super) struct Typed<'t> {
    words: Vec<&'t str>,
    asked: OnceCell<Asked>,
}

/// Bits that rule out most words of a list.
struct Asked {
    /// One for each key.
    keys: Vec<u64>,
    /// One for each first letter, and for each last. A slip leaves one of the two as it was.
    ends: [u32; 2],
}

impl<'t> Typed<'t> {
    pub(super) fn new(mut words: Vec<&'t str>, lists: &[Wordlist<'_>]) -> Self {
        words.sort_unstable();
        words.dedup();
        words.retain(|word| lists.iter().any(|list| list.number_of(word).is_none()));
        Self { words, asked: OnceCell::new() }
    }

    fn asked(&self) -> Asked {
        let characters: usize = self.words.iter().map(|word| word.chars().count()).sum();
        let keys = vec![0; (characters * BITS_FOR_A_CHARACTER / 64).next_power_of_two()];
        let mut asked = Asked { keys, ends: [0; 2] };
        for word in &self.words {
            each_typed_form(word, |letters, _| {
                let [first, last] = ends_of(letters);
                asked.ends = [asked.ends[0] | first, asked.ends[1] | last];
                each_asked_for(letters, |_, key| {
                    let (at, bit) = place_of(key, &asked.keys);
                    asked.keys[at] |= bit;
                });
            });
        }
        asked
    }
}

/// The bits of the first letter and of the last, which are the same for a capital of ASCII. A typo in a
/// shorter word can change both.
#[inline(always)]
fn ends_of(letters: &[impl Into<u32> + Copy]) -> [u32; 2] {
    match *letters {
        [first, _, .., last] => [first, last].map(|letter| 1 << (letter.into() % 32)),
        _ => [u32::MAX; 2],
    }
}

#[inline(always)]
fn place_of(key: u64, bits: &[u64]) -> (usize, u64) {
    let spread = (key.wrapping_mul(FACTOR) >> 32) as usize;
    (spread >> 6 & (bits.len() - 1), 1 << (spread & 63))
}

/// A list, with its words that the `typed` ones may be slips for. It finds those when it is first asked.
pub(super) struct Narrowed<'a> {
    list: Wordlist<'a>,
    typed: &'a Typed<'a>,
    /// In order, the keys that were asked for, whether a spelling has each only under its accents, and the
    /// number of that spelling.
    keys: OnceCell<Vec<(u64, bool, usize)>>,
}

impl<'a> Narrowed<'a> {
    pub(super) fn new(list: Wordlist<'a>, typed: &'a Typed<'a>) -> Self {
        Self { list, typed, keys: OnceCell::new() }
    }

    fn find_keys(&self) -> Vec<(u64, bool, usize)> {
        let Asked { keys: bits, ends } = self.typed.asked.get_or_init(|| self.typed.asked());
        let (mut keys, mut speller) = (Vec::new(), Speller::default());
        for number in 0..self.list.retired().end {
            let word = self.list.spelling(number);
            let [first, last] = ends_of(word.as_bytes());
            if first & ends[0] | last & ends[1] == 0 && word.is_ascii() {
                continue;
            }
            speller.each_form(word, |letters, is_bare| {
                each_key_of(letters, |key| {
                    let (at, bit) = place_of(key, bits);
                    if bits[at] & bit != 0 {
                        keys.push((key, is_bare, number));
                    }
                });
            });
        }
        keys.sort_unstable();
        keys
    }
}

impl Vocabulary for &Narrowed<'_> {
    fn each_candidate(&self, typed: &str, each: impl FnMut(usize)) {
        let keys = self.keys.get_or_init(|| self.find_keys());
        // For each fit, the words that have it as they are, and those that have it but for accents.
        let mut by_fit: [Vec<usize>; 6] = Default::default();
        each_typed_form(typed, |letters, is_typed_bare| {
            each_asked_for(letters, |fit, key| {
                for is_bare in [false, true] {
                    let numbers =
                        &mut by_fit[2 * fit as usize + usize::from(is_typed_bare || is_bare)];
                    let first = keys.partition_point(|it| (it.0, it.1) < (key, is_bare));
                    for &(found, _, number) in keys[first..].iter().take(MAX_CANDIDATES) {
                        if found == key
                            && numbers.len() < MAX_CANDIDATES
                            && !numbers.contains(&number)
                        {
                            numbers.push(number);
                        }
                    }
                }
            });
        });
        let mut numbers = by_fit.concat();
        numbers.sort_unstable();
        numbers.dedup();
        numbers.into_iter().for_each(each);
    }

    fn retired(&self) -> Range<usize> {
        self.list.retired()
    }

    fn longest_spelling(&self) -> usize {
        self.list.longest_spelling()
    }

    fn spelling(&self, number: usize) -> &str {
        self.list.spelling(number)
    }

    fn number_of(&self, word: &str) -> Option<usize> {
        self.list.number_of(word)
    }

    fn index_for(&self, number: usize) -> usize {
        self.list.index_for(number)
    }

    /// A retired word's signs count as any word's do, which spares a search for it.
    fn punctuation(&self) -> [u32; 2] {
        let [shown, retired] = self.list.punctuation();
        [shown | retired, 0]
    }
}

/// Turns words into the letters that keys are made of.
#[derive(Default)]
struct Speller {
    letters: Vec<u32>,
    /// The letters under each character that was met. Working them out takes long.
    bare: BTreeMap<char, Vec<u32>>,
}

impl Speller {
    /// Passes on the letters of `word`, and then with `true` those under its accents, if they are others.
    #[inline(always)]
    fn each_form(&mut self, word: &str, mut each: impl FnMut(&[u32], bool)) {
        self.letters.clear();
        if word.is_ascii() {
            self.letters.extend(word.bytes().map(|byte| u32::from(byte.to_ascii_lowercase())));
            return each(&self.letters, false);
        }
        self.letters.extend(fold_case(word).map(u32::from));
        let len = self.letters.len();
        for c in word.chars() {
            let work_out = || bare_letters(c.encode_utf8(&mut [0; 4])).map(u32::from).collect();
            self.letters.extend(&*self.bare.entry(c).or_insert_with(work_out));
        }
        let (plain, bare) = self.letters.split_at(len);
        each(plain, false);
        if bare != plain {
            each(bare, true);
        }
    }
}

/// A key is the sum of its letters, each times a higher power of this.
const FACTOR: u64 = 0x9e37_79b9_7f4a_7c15;

fn key_of(parts: [&[u32]; 3]) -> u64 {
    let add = |sum: u64, &letter| sum.wrapping_add(u64::from(letter)).wrapping_mul(FACTOR);
    parts.iter().rev().fold(0, |sum, part| part.iter().rev().fold(sum, add))
}

/// Passes on the keys of a listed word, with one step for each.
#[inline(always)]
fn each_key_of(letters: &[u32], mut each: impl FnMut(u64)) {
    let (whole, mut start, mut power) = (key_of([letters, &[], &[]]), 0u64, FACTOR);
    each(whole);
    for (at, &letter) in letters.iter().enumerate() {
        let times_power = |letter: u32| power.wrapping_mul(letter.into());
        each(whole.wrapping_add(times_power(ANY - letter)));
        if at >= MIN_PREFIX {
            each(start.wrapping_add(times_power(MORE)));
        }
        (start, power) = (start.wrapping_add(times_power(letter)), power.wrapping_mul(FACTOR));
    }
}

/// How a listed word fits a typed one.
#[derive(Clone, Copy)]
enum Fit {
    Same,
    Start,
    Typo,
}

fn each_typed_form(word: &str, each: impl FnMut(&[u32], bool)) {
    Speller::default().each_form(&String::from_iter(word.nfc().take(MAX_WORD_BYTES + 2)), each);
}

/// Passes on the keys of the listed words that these `letters` may be a slip for.
fn each_asked_for(letters: &[u32], mut each: impl FnMut(Fit, u64)) {
    each(Fit::Same, key_of([letters, &[], &[]]));
    each(Fit::Start, key_of([letters, &[MORE], &[]]));
    for at in 0..=letters.len() {
        let (start, rest) = letters.split_at(at);
        let mut typo = |middle: &[u32], end: &[u32]| each(Fit::Typo, key_of([start, middle, end]));
        typo(&[ANY], rest);
        if let [_, end @ ..] = rest {
            typo(&[ANY], end);
            typo(&[], end);
        }
        if let [first, second, end @ ..] = rest {
            typo(&[*second, *first], end);
        }
    }
}
