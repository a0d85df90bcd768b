//! From any id to a digest.

use core::borrow::Borrow;
use core::fmt::{self, Display, Write};

use sayhash_parse::plain_digest;

use super::sha256::Sha256;

/// The characters of a UUID with its dashes.
const UUID_LEN: usize = 36;

/// The digest of an id that is no hash, such as a UUIDv7, a serial number, a key or a MAC address.
///
/// Name, store and search it as any other digest. It is the SHA-256 of these bytes, in every language
/// and every release:
///
/// | The id | What is hashed |
/// |---|---|
/// | A UUID, or text that is just its 8-4-4-4-12 digits in either letter case | Its 16 bytes |
/// | An integer, a string, or another id that displays itself, such as a ULID | That text, in UTF-8 |
/// | A slice, an array or a `Vec` of bytes | Those bytes |
///
/// A float and a `bool` do not compile.
///
/// # Panics
///
/// If the id's `Display` fails, as `to_string` does.
pub fn digest_of<Via>(id: impl Identifier<Via>) -> [u8; 32] {
    id.sayhash_digest()
}

/// What [`digest_of`] takes. The compiler infers `Via`, which only keeps text and bytes apart.
pub trait Identifier<Via> {
    #[doc(hidden)]
    fn sayhash_digest(&self) -> [u8; 32];
}

/// Markers that keep the implementations below from overlapping.
mod via {
    #[derive(Debug)]
    pub enum Text {}
    #[derive(Debug)]
    pub enum Bytes {}
    #[derive(Debug)]
    pub enum BorrowedBytes {}
    #[derive(Debug)]
    pub enum FloatsAndBoolsAreNoIds {}
}

impl<T: Display> Identifier<via::Text> for T {
    fn sayhash_digest(&self) -> [u8; 32] {
        let mut text = Text { hash: Sha256::default(), start: [0; UUID_LEN], len: 0 };
        write!(text, "{self}").expect("an id displays itself");
        let uuid = plain_digest(&text.start).filter(|it| text.len == UUID_LEN && it.digits() == 32);
        uuid.and_then(|it| it.bytes().map(Sha256::of)).unwrap_or_else(|| text.hash.finish())
    }
}

impl<T: Borrow<[u8]>> Identifier<via::Bytes> for T {
    fn sayhash_digest(&self) -> [u8; 32] {
        Sha256::of(self.borrow())
    }
}

impl<T: Borrow<[u8]>> Identifier<via::BorrowedBytes> for &T {
    fn sayhash_digest(&self) -> [u8; 32] {
        Sha256::of(T::borrow(self))
    }
}

// These display themselves too. With a second implementation, the compiler cannot infer `Via`, and its
// error shows the marker's name.
macro_rules! no_ids {
    ($($type:ty),*) => {$(
        #[doc(hidden)]
        impl Identifier<via::FloatsAndBoolsAreNoIds> for $type {
            fn sayhash_digest(&self) -> [u8; 32] {
                unreachable!("no caller can name the marker")
            }
        }
    )*};
}

no_ids!(f32, f64, bool, &f32, &f64, &bool);

/// Hashes text as it is displayed, and holds as much of it as a UUID takes.
struct Text {
    hash: Sha256,
    start: [u8; UUID_LEN],
    len: usize,
}

impl Write for Text {
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        self.hash.update(piece.as_bytes());
        self.start.iter_mut().skip(self.len).zip(piece.bytes()).for_each(|(to, byte)| *to = byte);
        self.len = self.len.saturating_add(piece.len());
        Ok(())
    }
}
