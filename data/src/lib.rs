//! The built-in lists of `sayhash`, as the content of their files.
//!
//! This crate is a part of `sayhash` and promises no stable interface of its own. The lists are
//! frozen: changing a line changes names that people have stored. `CREDITS.md` gives their origin.
#![no_std]

/// One list file.
#[derive(Clone, Copy, Debug)]
pub struct File {
    /// Where the file is in the repository, for messages.
    pub path: &'static str,
    /// Its content, left undecoded so that a damaged file is reported like any user's list.
    pub bytes: &'static [u8],
}

macro_rules! file {
    ($name:literal) => {
        File { path: concat!("data/", $name), bytes: include_bytes!(concat!("../", $name)) }
    };
}

/// The lists of the word schemes. A scheme's row names one by its file's stem.
pub const WORDLISTS: &[File] = &[
    file!("classic.txt"),
    file!("clear.txt"),
    file!("pet-adjectives.txt"),
    file!("pet-animals.txt"),
    file!("pet-numbers.txt"),
];
/// The 64 syllables that spell a regidi key.
pub const REGIDI_PRIMARY: File = file!("regidi-primary.txt");
/// The 32 syllables that spell a regidi substitute.
pub const REGIDI_SPARE: File = file!("regidi-spare.txt");
/// The stems that no regidi name contains.
pub const REGIDI_BLOCKLIST: File = file!("regidi-blocklist.txt");
/// The 256 words of `twoten`.
pub const TWOTEN: File = file!("twoten.txt");
