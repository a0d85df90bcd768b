//! Comparing words without their letter case.

use core::char::ToLowercase;
use core::iter;

/// Whether `c` only chooses a shape for its neighbours: a joiner or a variation selector.
fn is_joiner(c: char) -> bool {
    matches!(
        u32::from(c),
        0x180b..=0x180f | 0x200c | 0x200d | 0xfe00..=0xfe0f | 0xe0100..=0xe01ef
    )
}

/// The characters by which words are compared, so that letter case and joiners are ignored.
pub fn fold_case(word: &str) -> impl Iterator<Item = char> + Clone {
    // `flat_map` would do, but it is slow to compile, and slow to run in a macro.
    let (mut chars, mut lower) = (word.chars(), None::<ToLowercase>);
    iter::from_fn(move || {
        if let Some(more) = lower.as_mut().and_then(Iterator::next) {
            return Some(more);
        }
        loop {
            return match chars.next()? {
                c if c.is_ascii() => Some(c.to_ascii_lowercase()),
                c if is_joiner(c) => continue,
                // Greek has two small sigmas for one capital.
                'ς' => Some('σ'),
                c => lower.insert(c.to_lowercase()).next(),
            };
        }
    })
}
