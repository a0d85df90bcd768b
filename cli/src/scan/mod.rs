//! Digests in running text: the whole of one, or nothing. docs/command.md has the forms.

mod chains;
mod terminal;
mod tokens;
mod units;
mod visible;
mod words;

use std::ops::Range;

use sayhash_parse::{Digest, MAX_DECODED_BYTES, base64_digest, decode_plain, plain_digest};

use self::terminal::MAX_ESCAPE;
use self::tokens::{Tokens, last_two};
use self::visible::Visible;
use self::words::Form;

/// So much of a run of digits or groups is still too long to be a digest.
const TOO_LONG: usize = 320;
/// The digits of MD5.
const SHORTEST_USUAL: usize = 32;

pub(crate) struct Found<'a> {
    pub(crate) digest: &'a Digest<'a>,
    /// Where it ends in the text.
    pub(crate) end: usize,
    /// Whether it is written as a UUID.
    pub(crate) is_uuid: bool,
    /// Whether it could as well be a number or a word.
    pub(crate) is_doubtful: bool,
}

/// Keeps its buffers from one text to the next.
#[derive(Default)]
pub(crate) struct Scanner {
    visible: Visible,
    /// What stood before the text, if that is the rest of a line.
    before: [u8; 2],
}

impl Scanner {
    /// Passes on each digest, and gives how much of `text` is done with.
    ///
    /// That is all of it if `is_whole`. Otherwise more of the line is to come, and the rest of
    /// `text` has to be scanned again with it.
    #[inline(always)]
    pub(crate) fn scan<E>(
        &mut self,
        text: &[u8],
        is_whole: bool,
        mut each: impl FnMut(Found<'_>) -> Result<(), E>,
    ) -> Result<usize, E> {
        let (visible, map) = self.visible.of(text);
        let before = std::mem::take(&mut self.before);
        let safe = text.len().saturating_sub(2 * MAX_ESCAPE);
        let limit = if is_whole { visible.len() } else { map.visible_before(safe) };
        let mut cut = limit;
        for (Range { start, end }, form) in Tokens::new(before, visible, is_whole) {
            let is_long = end - start > 2 * TOO_LONG;
            if end > limit {
                cut = limit.min(if is_long { end - TOO_LONG } else { start });
            }
            if form == Form::Nothing && end - start > SHORTEST_USUAL && (end <= limit || is_long) {
                for piece in words::set_apart(visible, map.seams(start..end)) {
                    if end > limit && piece.end > cut {
                        cut = cut.min(piece.start);
                    } else if let Some(digest) = &plain_digest(&visible[piece.clone()]) {
                        each(Found {
                            digest,
                            end: map.source_after(piece.end),
                            is_uuid: false,
                            is_doubtful: false,
                        })?;
                    }
                }
            }
            if end > limit {
                break;
            }
            let (is_uuid, is_doubtful) = (form == Form::Uuid, form == Form::Doubtful);
            let mut bytes = [0; MAX_DECODED_BYTES];
            if let Some(digits) = decode(&visible[start..end], form, &mut bytes) {
                let digest = &Digest::borrowed(&bytes, digits);
                each(Found { digest, end: map.source_after(end), is_uuid, is_doubtful })?;
            }
        }
        if is_whole {
            return Ok(text.len());
        }
        self.before = last_two(before, &visible[..cut]);
        let cut = Some(map.source_after(cut)).filter(|&cut| cut > 0).unwrap_or(safe);
        let is_boundary = |&at: &usize| !matches!(text.get(at), Some(0x80..=0xbf));
        Ok((cut..cut + 4).find(is_boundary).unwrap_or(cut))
    }
}

/// Fills the start of `bytes`, and gives the number of digits.
#[inline(always)]
fn decode(token: &[u8], form: Form, bytes: &mut [u8; MAX_DECODED_BYTES]) -> Option<usize> {
    match form {
        Form::Nothing => None,
        Form::Hex { prefix } => decode_plain(&token[prefix.into()..], bytes),
        Form::Doubtful => decode_plain(token, bytes),
        Form::Uuid => {
            let uuid = token.last_chunk::<36>()?;
            decode_plain(uuid, bytes).or_else(|| decode_groups(uuid, bytes))
        }
        Form::Groups => decode_groups(token, bytes),
        Form::Base64 { label, bytes: len } => {
            let value = str::from_utf8(&token[label.into()..]).ok()?;
            let digest = base64_digest(value, value, len.into()).ok()?;
            bytes[..len.into()].copy_from_slice(digest.bytes()?);
            Some(digest.digits())
        }
    }
}

fn decode_groups(token: &[u8], bytes: &mut [u8; MAX_DECODED_BYTES]) -> Option<usize> {
    decode_plain(&token.iter().copied().filter(u8::is_ascii_hexdigit).collect::<Vec<_>>(), bytes)
}
