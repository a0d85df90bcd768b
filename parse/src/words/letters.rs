//! The forms in which a typed word is compared with a list's.

use super::{MAX_WORD_BYTES, fold_case};

/// Folding gives at most three characters for two bytes.
const CAPACITY: usize = MAX_WORD_BYTES * 3 / 2 + 2;

/// How much of a word's spelling counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Form {
    /// All but letter case, by full case folding, and how accents are encoded.
    Accented,
    /// Only the letters under the accents.
    Bare,
}

/// Room for one word in one form.
pub(super) struct Letters([char; CAPACITY]);

impl Letters {
    pub(super) fn new() -> Self {
        Self(['\0'; CAPACITY])
    }

    /// `word` in `form`, unless it is longer than any list's word.
    pub(super) fn of(&mut self, word: &str, form: Form) -> Option<&[char]> {
        #[cfg(feature = "unicode")]
        if !word.is_ascii() {
            return self.fill(&mut unicode::letters(word, form));
        }
        let _ = form;
        self.fill(&mut fold_case(word))
    }

    fn fill(&mut self, chars: &mut dyn Iterator<Item = char>) -> Option<&[char]> {
        let mut len = 0;
        for c in chars {
            *self.0.get_mut(len)? = c;
            len += 1;
        }
        Some(&self.0[..len])
    }
}

#[cfg(feature = "unicode")]
pub(super) mod unicode {
    use unicode_normalization::UnicodeNormalization;
    use unicode_normalization::char::canonical_combining_class;

    use super::{CAPACITY, Form, fold_case};

    pub(super) fn letters(word: &str, form: Form) -> impl Iterator<Item = char> {
        // By way of its capitals, ß becomes ss and a dotless ı becomes i. The last is for the bare
        // form only, since Turkish has words that differ in nothing else.
        let fold = move |c: char| {
            let is_kept = c == 'ı' && form == Form::Accented;
            let others = c.to_uppercase().flat_map(char::to_lowercase).filter(move |_| !is_kept);
            others.chain(is_kept.then_some(c))
        };
        // A longer word is refused anyway, and normalising it could take memory.
        let folded = fold_case(word).take(4 * CAPACITY).nfd().flat_map(fold);
        folded.filter(move |&c| form == Form::Accented || !is_accent(c)).nfc()
    }

    /// The letters of `word` under its accents, without their case.
    pub fn bare_letters(word: &str) -> impl Iterator<Item = char> {
        letters(word, Form::Bare)
    }

    /// Diacritics, and the optional points of Hebrew and Arabic. The vowel signs of Indic scripts
    /// and the voicing marks of kana are letters in all but name.
    pub fn is_accent(c: char) -> bool {
        matches!(canonical_combining_class(c), 1 | 10..=35 | 200..)
    }
}
