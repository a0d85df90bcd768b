//! One sort for all types.
//!
//! rustc compiles the standard sort again for each type and closure, and every user of the macros
//! waits for this crate. Sorting positions through a `dyn Fn` needs only one copy.

use std::cmp::Ordering;

/// Sorts `items` by `key`, and keeps equal ones in their order.
pub(crate) fn sort_by_key<T: Clone, K: Ord>(items: &mut Vec<T>, key: impl Fn(&T) -> K) {
    let mut sorted = Vec::with_capacity(items.len());
    for at in positions_in_order(items.len(), &|a, b| key(&items[a]).cmp(&key(&items[b]))) {
        sorted.push(items[at].clone());
    }
    *items = sorted;
}

fn positions_in_order(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut positions = Vec::from_iter(0..count);
    positions.sort_by(|&a, &b| compare(a, b));
    positions
}
