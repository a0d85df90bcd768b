//! From what people have to the bytes of a digest.

mod algorithm;
mod base64;
mod bytes;
mod digest;
mod groups;
mod hex;
mod integer;
mod kinds;
mod labelled;
mod line;
mod plain;
mod sha256;
mod source;
mod text;

pub use algorithm::{digest_len, is_usual_digest_len};
pub use base64::{base64_digest, base64_len, is_base64};
pub use bytes::AsBytes;
pub(crate) use bytes::Held;
pub use digest::Digest;
pub use groups::LONG_ENOUGH_TO_END;
pub use integer::{Integer, Key};
pub use kinds::Input;
pub(crate) use kinds::Kind;
pub use line::{Line, decode_usual_line, read_line};
pub use plain::{decode_plain, plain_digest};
pub(crate) use sha256::{Sha256, mixed};
pub use source::DECODED;
pub(crate) use source::{Cursor, Source};
pub use text::trim;
