//! A short copy of some text, so that an error can quote it and still be small and `'static`.

use core::fmt;
use core::ops::Deref;

const CAPACITY: usize = 35;

/// The first 35 bytes or so of a word, quoted in a [`ReadError`](crate::ReadError).
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Excerpt {
    bytes: [u8; CAPACITY],
    len: u8,
}

impl Excerpt {
    pub(crate) fn new(text: &str) -> Self {
        let fitting = (0..=CAPACITY).rev().find_map(|len| text.get(..len)).unwrap_or_default();
        let mut bytes = [0; CAPACITY];
        bytes[..fitting.len()].copy_from_slice(fitting.as_bytes());
        Self { bytes, len: fitting.len() as u8 }
    }
}

impl Deref for Excerpt {
    type Target = str;

    fn deref(&self) -> &str {
        str::from_utf8(&self.bytes[..self.len.into()]).unwrap_or_default()
    }
}

impl fmt::Display for Excerpt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self)
    }
}

impl fmt::Debug for Excerpt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&**self, f)
    }
}
