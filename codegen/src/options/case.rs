//! Letter case, which is given to a list before it is validated.

use std::str::FromStr;

use crate::problem::Error;

/// The letter case that names are shown in.
///
/// The mappings are Unicode's, and not those of one language: `i` becomes `I` in a Turkish list too.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Case {
    /// `brave-otter-236`.
    Lower,
    /// `BRAVE-OTTER-236`.
    Upper,
    /// `Brave-Otter-236`.
    Title,
}

impl Case {
    /// Every case.
    pub const ALL: &[Self] = &[Self::Lower, Self::Upper, Self::Title];

    /// The case's name in the macros and the command, such as `title`.
    pub const fn as_str(self) -> &'static str {
        match self {
            Self::Lower => "lower",
            Self::Upper => "upper",
            Self::Title => "title",
        }
    }

    /// `word` in this case. The result may not be in NFC.
    pub(crate) fn apply(self, word: &str) -> String {
        match (self, word.chars().next()) {
            (Self::Upper, _) => word.to_uppercase(),
            // The whole word is lowered, since a Greek sigma depends on its place in the word.
            (Self::Title, Some(first)) => {
                let lower = word.to_lowercase();
                title(first).chars().chain(lower.chars().skip(first.to_lowercase().len())).collect()
            }
            (Self::Lower, _) | (Self::Title, None) => word.to_lowercase(),
        }
    }
}

impl FromStr for Case {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        Self::ALL.iter().copied().find(|case| case.as_str() == name).ok_or_else(|| {
            let names: Vec<_> =
                Self::ALL.iter().map(|case| format!("{:?}", case.as_str())).collect();
            Error::of_option("case", format!("`case` must be one of {}", names.join(", ")))
        })
    }
}

/// Unicode's titlecase mapping, which std lacks. It is the capital, but for a few letters.
fn title(letter: char) -> String {
    match letter {
        // Georgian has capitals only for whole words.
        '\u{10d0}'..='\u{10ff}' => letter.into(),
        'Ǆ'..='ǆ' => "ǅ".into(),
        'Ǉ'..='ǉ' => "ǈ".into(),
        'Ǌ'..='ǌ' => "ǋ".into(),
        'Ǳ'..='ǳ' => "ǲ".into(),
        'ŉ' => "ʼN".into(),
        // Of a capital that is several letters, such as the SS of ß, only the first stays one. A
        // Greek iota among the others goes back under its vowel.
        _ => {
            let mut capitals = letter.to_uppercase();
            let first = capitals.next();
            let rest =
                capitals.flat_map(char::to_lowercase).map(|c| if c == 'ι' { '\u{345}' } else { c });
            first.into_iter().chain(rest).collect()
        }
    }
}
