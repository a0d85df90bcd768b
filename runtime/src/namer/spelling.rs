//! The one path from an input to the text of its name.
//!
//! All that can fail comes first, in line at the call, where it folds away for a constant `Namer`.
//! It leaves a [`Job`], which one call writes out. Since nothing branches after that call, the
//! compiler lets it write straight into the caller's `Name`, past the `Result` around it.

use super::options::{Namer, Tables};
use super::writers::{Job, Style};
use crate::catalog::Setting;
use crate::error::{Error, unsupported};
use crate::input::{Cursor, DECODED, Digest, Held, Input, Kind, decode_plain, mixed};
use crate::schemes::regidi::Speller;
use crate::schemes::twoten::{self, Fnv};
use crate::schemes::{Letters, Request};
use crate::tables::Places;

/// What is to be named.
#[derive(Clone, Copy)]
pub(super) enum Subject<'i> {
    Input(Input<'i>),
    /// A digest that was parsed, but not mixed.
    Digest(&'i Digest<'i>),
}

impl<'a> Namer<'a> {
    /// Lends the job for `subject` to `finish`.
    #[inline(always)]
    pub(super) fn with_job<T>(
        &self,
        subject: Subject<'_>,
        finish: impl FnOnce(&Job<'_>) -> Result<T, Error>,
    ) -> Result<T, Error> {
        self.check()?;
        let (mut decoded, mut parsed);
        let (style, source, digits) = match self.tables {
            Tables::Words(_) => {
                let (source, digits) = 'source: {
                    let is_plain = !self.is_mixing();
                    parsed = match subject {
                        Subject::Digest(digest) if is_plain => {
                            break 'source (digest.cursor(), digest.digits());
                        }
                        Subject::Digest(digest) => *digest,
                        Subject::Input(Input(Kind::Bytes(Held::Borrowed(bytes)))) if is_plain => {
                            break 'source (Cursor::of(bytes), 2 * bytes.len());
                        }
                        Subject::Input(input) => {
                            decoded = [0; DECODED];
                            if let (Kind::Hex(text) | Kind::Line(text), true) = (input.0, is_plain)
                                && let Some(digits) = decode_plain(text.as_bytes(), &mut decoded)
                            {
                                break 'source (Cursor::of(&decoded[..digits.div_ceil(2)]), digits);
                            }
                            input.digest(self.scheme)?
                        }
                    };
                    if !is_plain {
                        parsed = mixed(&parsed)?;
                    }
                    (parsed.cursor(), parsed.digits())
                };
                (self.style(digits)?, source, digits)
            }
            Tables::Regidi(..) | Tables::Twoten(_) => {
                let (letters, len) = self.letters(subject)?;
                decoded = [0; DECODED];
                decoded[..16].copy_from_slice(&letters.to_le_bytes());
                (Style::OF_LETTERS, Cursor::of(&decoded), len)
            }
        };
        finish(&Job { style, source, digits })
    }

    /// The name in a scheme without words.
    #[inline(always)]
    pub(super) fn letters(&self, subject: Subject<'_>) -> Result<Letters, Error> {
        match self.tables {
            Tables::Regidi(tables, added) => {
                let value = match subject {
                    Subject::Input(input) => input.low_bits(self.scheme)?,
                    Subject::Digest(digest) => digest.low_bits(),
                };
                Ok(Speller { tables, added }.name(value, self.is_long))
            }
            Tables::Twoten(table) => {
                let hash = match subject {
                    Subject::Input(Input(Kind::Text(data))) => Fnv::NEW.extend(data),
                    Subject::Input(input) => Fnv::of(&input.digest(self.scheme)?)?,
                    Subject::Digest(digest) => Fnv::of(digest)?,
                };
                Ok(twoten::name(table, hash))
            }
            Tables::Words(_) => Err(unsupported(self.scheme, Setting::Key)),
        }
    }

    /// How a word scheme writes the name of a digest of so many digits.
    #[inline(always)]
    pub(super) fn style(&self, digits: usize) -> Result<Style<'a>, Error> {
        match &self.tables {
            Tables::Words(places) => {
                self.plan.style(self.scheme, places, self.separator, self.request(places, digits))
            }
            Tables::Regidi(..) | Tables::Twoten(_) => {
                Err(unsupported(self.scheme, Setting::EachWord))
            }
        }
    }

    /// The digest that a word scheme's rule gets.
    #[inline(always)]
    pub(super) fn mixed<'d>(&self, digest: Digest<'d>) -> Result<Digest<'d>, Error> {
        if self.is_mixing() { mixed(&digest) } else { Ok(digest) }
    }

    #[inline(always)]
    pub(super) fn is_mixing(&self) -> bool {
        cfg!(feature = "sha256") && self.mix
    }

    #[inline(always)]
    pub(super) fn request<'p>(&self, places: &Places<'p>, digits: usize) -> Request<'p> {
        Request {
            digits,
            words: self.words,
            short: self.short,
            sizes: places.sizes(),
            is_unrolled: false,
        }
    }
}
