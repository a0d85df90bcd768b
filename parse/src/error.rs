//! Why some text is no digest.

/// What is wrong with some text. It converts into `sayhash::Error`, which has the messages.
///
/// A position counts characters from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "each variant explains its fields")]
pub enum Error {
    /// Hex text holds a character that does not belong there.
    BadDigit { position: usize, found: char },
    /// Decimal text holds a character that does not belong there.
    BadDecimal { position: usize, found: char },
    /// Base64 holds a character that does not belong there.
    BadBase64 { position: usize, found: char },
    /// The text holds no digits.
    NoDigits,
    /// The digest at `position` has `found` characters, and its label calls for `expected`.
    DigestLength { position: usize, found: usize, expected: usize },
    /// A digest is cut off here, or its groups of digits do not belong together.
    CutOff { position: usize },
    /// The groups of digits that begin here are not such as tools print for one digest.
    UnevenGroups { position: usize },
    /// The first line ends here, and another follows.
    SecondLine { position: usize },
}
