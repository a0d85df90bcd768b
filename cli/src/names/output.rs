//! Writing names into a buffer of output.

use sayhash::{CLASSIC, Error, Namer, Naming, Scheme};
use sayhash_parse::Digest;
use sayhash_runtime::inspect::{each_index, separator, word_count, wordlists};

use crate::options::Options;

/// Adds the name of `digest` to `out`, or returns it if it may be so long that it should stream.
pub(crate) fn append<'a>(
    namer: &Namer<'a>,
    digest: &Digest<'a>,
    out: &mut Vec<u8>,
) -> Result<Option<Box<Naming<'a>>>, Error> {
    let naming = namer.name((*digest).into())?;
    Ok(match &naming.to_name() {
        Ok(name) => {
            out.extend_from_slice(name.as_bytes());
            None
        }
        Err(_) => Some(Box::new(naming)),
    })
}

/// The bytes that are copied for each word, however short it is.
const BLOCK: usize = 24;
/// A name with more words may be so long that it should stream.
const MAX_WORDS: usize = 64;

/// A word and the separator after it, padded with zeros.
struct Block {
    bytes: [u8; BLOCK],
    len: usize,
}

/// Does what [`append`] does, for a command that names a stream of digests with one namer.
///
/// It copies each word with its separator straight into the output, which takes a third less time
/// than making a `Name` and copying that.
pub(crate) struct NameWriter<'a> {
    namer: Namer<'a>,
    /// The blocks of each list. There are none if the scheme has no words, or one does not fit.
    lists: Vec<Vec<Block>>,
    /// Whether the scheme is `classic`, without `mix`.
    is_plain_classic: bool,
}

impl<'a> NameWriter<'a> {
    pub(crate) fn new(namer: Namer<'a>, options: &Options) -> Self {
        let block = |word: &str| {
            let (mut bytes, separator) = ([0; BLOCK], separator(&namer));
            let len = word.len() + separator.len();
            let (start, end) = bytes.get_mut(..len)?.split_at_mut(word.len());
            start.copy_from_slice(word.as_bytes());
            end.copy_from_slice(separator.as_bytes());
            Some(Block { bytes, len })
        };
        let places = wordlists(&namer).filter(|_| word_count(&namer) <= MAX_WORDS);
        let lists = places.and_then(|places| {
            places.as_slice().iter().map(|list| list.words().map(block).collect()).collect()
        });
        let is_plain_classic = namer.scheme() == Scheme::Classic && !options.mix;
        Self { namer, lists: lists.unwrap_or_default(), is_plain_classic }
    }

    #[inline(always)]
    pub(crate) fn append<'d>(
        &'d self,
        digest: &Digest<'d>,
        out: &mut Vec<u8>,
    ) -> Result<Option<Box<Naming<'d>>>, Error> {
        match digest.bytes() {
            Some(bytes) if !self.lists.is_empty() => {
                self.append_blocks(bytes, digest.digits(), out).map(|()| None)
            }
            _ => append(&self.namer, digest, out),
        }
    }

    #[inline(never)]
    fn append_blocks(&self, bytes: &[u8], digits: usize, out: &mut Vec<u8>) -> Result<(), Error> {
        let (digest, mut end) = (Digest::borrowed(bytes, digits), out.len());
        let mut push = |block: &Block| {
            out.truncate(end);
            out.extend_from_slice(&block.bytes);
            end += block.len;
        };
        let words = word_count(&self.namer);
        if let [list] = &self.lists[..]
            && self.is_plain_classic
            && digits / 2 >= words
        {
            // These indices depend on nothing else. With a constant namer, the compiler leaves out
            // the rules of the other schemes.
            each_index(&CLASSIC.words(words), digest.into(), |index| push(&list[index]))?;
        } else {
            let mut lists = self.lists.iter().cycle();
            each_index(&self.namer, digest.into(), |index| {
                push(&lists.next().expect("there are lists")[index])
            })?;
        }
        out.truncate(end - separator(&self.namer).len());
        Ok(())
    }
}
