//! Which word of a list a typed one is. The best rank that has a match decides.

use super::letters::{Form, Letters};
use super::{MAX_WORD_BYTES, Vocabulary, fold_case};

/// The fewest letters that are read as the start of a word.
pub const MIN_PREFIX: usize = 4;

/// How closely a typed word fits, from best to worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Rank {
    /// The same but for letter case, or how accents are encoded: `CAFÉ` for `café`.
    Same,
    /// The same but for accents: `cafe` for `café`. `KIR` has this rank too if a list has both `kır`
    /// and `kir`, since it is the first only in Turkish.
    Unaccented,
    /// The first four letters of the word, or more: `acti` for `action`.
    Prefix,
    /// The same, but for accents.
    UnaccentedPrefix,
    /// One letter is wrong, missing or extra, or two are swapped: `otetr` for `otter`.
    Typo,
    /// The same, but for accents.
    UnaccentedTypo,
}

/// The word that fits best.
#[derive(Clone, Copy, Debug)]
pub(super) struct Fit {
    /// How well it fits.
    pub(super) rank: Rank,
    /// Which spelling of the list it is.
    pub(super) number: usize,
    /// A spelling of another word, with the same rank.
    pub(super) rival: Option<usize>,
    /// Whether a third word has that rank too.
    pub(super) has_more: bool,
}

/// The word that `token` is but for letter case, at the cost of one lookup.
#[inline(always)]
pub(super) fn look_up(token: &str, list: impl Vocabulary) -> Option<Fit> {
    let number = list.number_of(token);
    let fit = |rank, number| Fit { rank, number, rival: None, has_more: false };
    if number.is_none_or(|number| list.spelling(number) != token)
        && token.bytes().any(|b| b == b'I' || !b.is_ascii())
        && let Some(turkish) = in_turkish(token, list).filter(|&turkish| Some(turkish) != number)
    {
        return Some(fit(if number.is_some() { Rank::Unaccented } else { Rank::Same }, turkish));
    }
    number.map(|number| fit(Rank::Same, number))
}

/// In Turkish, `I` is the capital of `ı`, and `İ` that of `i`.
#[cold]
fn in_turkish(token: &str, list: impl Vocabulary) -> Option<usize> {
    let mut letters = token.chars().map(|c| match c {
        'I' => 'ı',
        'İ' => 'i',
        c => c,
    });
    list.number_of(collect(&mut letters, &mut [0; 2 * MAX_WORD_BYTES])?)
}

/// The same as [`look_up`] for a token whose accents or syllables are decomposed, as BIP-39's Korean
/// words are. Lists are composed, and [`search`] would find it only by comparing every word.
#[cfg(feature = "unicode")]
pub(super) fn look_up_composed(token: &str, list: impl Vocabulary) -> Option<Fit> {
    use unicode_normalization::UnicodeNormalization;
    // Decomposing at most triples a word's bytes, and normalising a longer token could take memory.
    let mut letters = Some(token).filter(|it| it.len() <= 3 * MAX_WORD_BYTES)?.nfc();
    look_up(collect(&mut letters, &mut [0; 2 * MAX_WORD_BYTES])?, list)
}

/// `letters` as text, if they fit the `buffer`.
fn collect<'b>(letters: &mut dyn Iterator<Item = char>, buffer: &'b mut [u8]) -> Option<&'b str> {
    let mut len = 0;
    for c in letters {
        len += c.encode_utf8(buffer.get_mut(len..len + c.len_utf8())?).len();
    }
    str::from_utf8(&buffer[..len]).ok()
}

/// The word that fits `token` best, at the cost of comparing it with every candidate.
pub(super) fn search(token: &str, list: impl Vocabulary) -> Option<Fit> {
    let (mut accented, mut bare, mut letters) = (Letters::new(), Letters::new(), Letters::new());
    let (accented, bare) = (accented.of(token, Form::Accented)?, bare.of(token, Form::Bare)?);
    let is_same_word = |one, other| list.index_for(one) == list.index_for(other);
    let mut best = None::<Fit>;
    list.each_candidate(token, |number| {
        let word = list.spelling(number);
        let mut rank =
            |typed, form, ranks: [Rank; 3]| Some(ranks[closeness(typed, letters.of(word, form)?)?]);
        let mut found = rank(accented, Form::Accented, [Rank::Same, Rank::Prefix, Rank::Typo]);
        if !(word.is_ascii() && token.is_ascii()) {
            let ranks = [Rank::Unaccented, Rank::UnaccentedPrefix, Rank::UnaccentedTypo];
            found = [found, rank(bare, Form::Bare, ranks)].into_iter().flatten().min();
            // Full folding makes ß two letters, and a typo in it is still one typo.
            found = found.or_else(|| is_simple_typo(token, word).then_some(Rank::Typo));
        }
        match (found, &mut best) {
            // After the substitution `colour,color`, the typo `colur` is near both, and no tie.
            (_, Some(best)) if found == Some(best.rank) && is_same_word(number, best.number) => {}
            (Some(rank), Some(best)) if rank == best.rank => {
                best.has_more |= !is_same_word(number, *best.rival.get_or_insert(number));
            }
            (Some(rank), best) if best.is_none_or(|best| rank < best.rank) => {
                *best = Some(Fit { rank, number, rival: None, has_more: false });
            }
            _ => {}
        }
    });
    best
}

/// 0 if `typed` is `word`, 1 if it is the start of it, and 2 if it is one typo away.
fn closeness(typed: &[char], word: &[char]) -> Option<usize> {
    let same = typed.iter().zip(word).take_while(|(a, b)| a == b).count();
    let (typed, word) = (&typed[same..], &word[same..]);
    let rest_agrees =
        |t: usize, w: usize| typed.get(t..).is_some_and(|rest| Some(rest) == word.get(w..));
    let is_swap = matches!((typed, word), ([a, b, ..], [c, d, ..]) if a == d && b == c);
    match typed {
        [] if word.is_empty() => Some(0),
        [] if same >= MIN_PREFIX => Some(1),
        _ if rest_agrees(1, 1) || rest_agrees(1, 0) || rest_agrees(0, 1) => Some(2),
        _ => (is_swap && rest_agrees(2, 2)).then_some(2),
    }
}

/// Whether one character is wrong, missing or extra, when each counts as one.
fn is_simple_typo(token: &str, word: &str) -> bool {
    let (mut token, mut word) = (fold_case(token), fold_case(word));
    loop {
        let (with_typed, with_letter) = (token.clone(), word.clone());
        match (token.next(), word.next()) {
            (Some(typed), Some(letter)) if typed == letter => {}
            _ => {
                return token.clone().eq(word.clone())
                    || token.eq(with_letter)
                    || word.eq(with_typed);
            }
        }
    }
}
