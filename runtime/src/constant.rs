//! Naming in a `const fn`, which `human!` does for the path of a constant.

use sayhash_parse::{Clue, Digest, read_plain};

use crate::error::{Error, or_return};
use crate::name::{Name, Text};
use crate::namer::{Namer, check_id};
use crate::naming::{Form, Naming};

impl<'a> Namer<'a> {
    /// [`humanize`](Self::humanize) as a `const fn`. It takes only bare hex digits or a UUID, with
    /// any white space around them, and cannot `mix`.
    ///
    /// # Errors
    ///
    /// As [`humanize`](Self::humanize), and for other spellings than bare hex and a UUID, or with
    /// `mix`.
    pub const fn humanize_const(&self, hex: &str) -> Result<Name, Error> {
        or_return!(self.name_const(plain(hex))).to_name()
    }

    /// [`humanize_bytes`](Self::humanize_bytes) as a `const fn`. It cannot `mix`.
    ///
    /// # Errors
    ///
    /// As [`humanize_bytes`](Self::humanize_bytes), and with `mix`.
    pub const fn humanize_bytes_const(&self, digest: &[u8]) -> Result<Name, Error> {
        or_return!(self.name_const(Ok((Digest::new(digest), Clue::None)))).to_name()
    }

    /// The start of [`name`](Self::name), without SHA-256 and phf, which are not `const`.
    const fn name_const(
        &self,
        digest: Result<(Digest<'a>, Clue), Error>,
    ) -> Result<Naming<'a>, Error> {
        or_return!(self.check());
        let (digest, clue) = or_return!(digest);
        or_return!(check_id(self, &digest, clue));
        match self.syllables() {
            _ if self.mix => Err(Error::MixInConst),
            Some(regidi) => self.apply_scheme(&digest, regidi.search_substitute(digest.low_bits())),
            None => self.apply_scheme(&digest, None),
        }
    }
}

const fn plain(hex: &str) -> Result<(Digest<'_>, Clue), Error> {
    match read_plain(hex) {
        Ok(digest) if digest.digits() == 0 => Err(Error::NoDigits),
        Ok(digest) => Ok((digest, Clue::of_plain(hex.trim_ascii().as_bytes()))),
        Err(position) => Err(Error::NotPlainHex { position }),
    }
}

/// A constant that was given to `human!`. A `const fn` cannot call a trait's method, so each type
/// has a `name` of its own.
#[derive(Debug)]
pub struct Constant<T: ConstantDigest>(pub T);

/// The types that `human!` takes as a constant.
#[diagnostic::on_unimplemented(
    message = "`human!` cannot name a constant of type `{Self}`",
    label = "give a `&str` of hex, a byte array or a byte slice"
)]
pub trait ConstantDigest {}

macro_rules! constant_digests {
    ($(impl[$($generics:tt)*] $type:ty => |$value:ident| $digest:expr;)*) => {$(
        impl<$($generics)*> ConstantDigest for $type {}

        impl<$($generics)*> Constant<$type> {
            /// The name, in text of a `SIZE` that holds the longest one.
            pub const fn name<const SIZE: usize>(&self, namer: &Namer<'_>) -> Text<SIZE> {
                let Self($value) = self;
                text_or_stop(namer.name_const($digest))
            }
        }
    )*};
}

constant_digests! {
    impl[] &str => |hex| plain(hex);
    impl[] &[u8] => |bytes| Ok((Digest::new(bytes), Clue::None));
    impl[const LEN: usize] [u8; LEN] => |bytes| Ok((Digest::new(bytes), Clue::None));
    impl[const LEN: usize] &[u8; LEN] => |bytes| Ok((Digest::new(*bytes), Clue::None));
}

/// The text of a name. For an error, this stops the build, where `Display` cannot run.
const fn text_or_stop<const SIZE: usize>(naming: Result<Naming<'_>, Error>) -> Text<SIZE> {
    let mut text = Text::EMPTY;
    match &naming {
        Ok(Naming(Form::Long(name, digest))) => text = name.join(digest),
        Ok(Naming(Form::Short(name))) => text.push_str(name.as_str()),
        Err(Error::NoDigits) => {
            panic!("the constant has no digits; give a digest, such as 7528880a")
        }
        Err(Error::OddDigits { .. }) => panic!(
            "whole bytes are needed, but the constant ends in half of one; add the missing digit"
        ),
        Err(Error::TooFewBytes { .. } | Error::TooFewDigits { .. }) => panic!(
            "the constant is too short for so many words; give a longer digest, lower `words`, or set `short` to keep or pad"
        ),
        Err(Error::TooManyDigits { .. }) => panic!(
            "the constant is too long for a list whose size is not a power of two; shorten it"
        ),
        Err(Error::NotPlainHex { position }) => {
            let mut message = Text::<160>::EMPTY;
            message.push_str("at position ");
            push_number(&mut message, *position);
            message
                .push_str(", the constant is neither bare hex nor a UUID; write only 0-9 and a-f");
            panic!("{}", message.as_str())
        }
        Err(Error::NotAHash(id)) => {
            let mut message = Text::<200>::EMPTY;
            message.push_str(id.cause());
            message.push_str("; give it as a literal, with `mix = true`");
            panic!("{}", message.as_str())
        }
        Err(_) => panic!("`human!` has checked the options"),
    }
    text
}

const fn push_number<const SIZE: usize>(text: &mut Text<SIZE>, number: usize) {
    if number >= 10 {
        push_number(text, number / 10);
    }
    text.push_ascii([b'0' + (number % 10) as u8, 0, 0, 0], 1);
}
