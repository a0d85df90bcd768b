//! Four `classic` words of 16 bytes in safe code, to show what the runtime's `unsafe` gains.

/// Each `classic` word in 16 bytes, and its length.
pub(crate) struct Slots([([u8; 16], u8); 256]);

impl Slots {
    pub(crate) fn new() -> Self {
        let mut slots = [([0; 16], 0); 256];
        for (slot, word) in slots.iter_mut().zip(include_str!("../../data/classic.txt").lines()) {
            slot.0[..word.len()].copy_from_slice(word.as_bytes());
            slot.1 = word.len() as u8;
        }
        Self(slots)
    }

    /// Lends the name, which even spares it the move that a `Name` makes.
    #[inline(always)]
    pub(crate) fn with_name<T>(&self, digest: &[u8], take: impl FnOnce(&str) -> T) -> Option<T> {
        let (mut room, mut len) = ([0; 80], 0);
        for quarter in <&[u8; 16]>::try_from(digest).ok()?.as_chunks::<4>().0 {
            let (word, size) = &self.0[usize::from(quarter.iter().fold(0, |a, b| a ^ b))];
            room[len..len + 16].copy_from_slice(word);
            len += usize::from(size & 15) + 1;
            room[len - 1] = b'-';
        }
        str::from_utf8(&room[..len - 1]).ok().map(take)
    }
}
