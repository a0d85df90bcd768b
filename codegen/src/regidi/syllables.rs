//! Finding the triples of syllables that contain a word, without trying every triple.

use std::ops::Range;

/// Three syllables of one table, each from its own range of it.
#[derive(Debug)]
pub(crate) struct Triples {
    pub(crate) table: Vec<String>,
    pub(crate) ranges: [Range<usize>; 3],
}

impl Triples {
    /// The number of a triple: its indices as digits, in the base of the table's size.
    fn number(&self, [a, b, c]: [usize; 3]) -> usize {
        (a * self.table.len() + b) * self.table.len() + c
    }

    /// The letters of the triple that has this number.
    pub(crate) fn text(&self, number: usize) -> String {
        let base = self.table.len();
        [number / base / base, number / base % base, number % base]
            .map(|at| &*self.table[at])
            .concat()
    }

    fn each_in(&self, [first, second, third]: &[Range<usize>; 3], each: &mut dyn FnMut(usize)) {
        for a in first.clone() {
            for b in second.clone() {
                let base = self.number([a, b, 0]);
                third.clone().for_each(|c| each(base + c));
            }
        }
    }

    /// The numbers of all triples, in ascending order.
    pub(crate) fn all(&self) -> Vec<usize> {
        let mut numbers = Vec::new();
        self.each_in(&self.ranges, &mut |number| numbers.push(number));
        numbers
    }

    /// The numbers of the triples whose text contains `word`, in ascending order.
    pub(crate) fn containing(&self, word: &str) -> Vec<usize> {
        let mut numbers = Vec::new();
        if (1..=9).contains(&word.len()) && word.bytes().all(|b| b.is_ascii_lowercase()) {
            for position in 0..3 {
                self.walk(word.as_bytes(), position, true, self.ranges.clone(), &mut numbers);
            }
        }
        numbers.sort_unstable();
        numbers.dedup();
        numbers
    }

    /// Matches `rest` of a word against each syllable at `position`, and goes on to the next.
    /// Only the start of a word can lie in the middle of a syllable.
    fn walk(
        &self,
        rest: &[u8],
        position: usize,
        is_start: bool,
        mut fixed: [Range<usize>; 3],
        numbers: &mut Vec<usize>,
    ) {
        for index in self.ranges[position].clone() {
            let syllable = self.table[index].as_bytes();
            for offset in 0..if is_start { syllable.len() } else { 1 } {
                if syllable[offset] != rest[0] {
                    continue;
                }
                fixed[position] = index..index + 1;
                if syllable[offset..].starts_with(rest) {
                    self.each_in(&fixed, &mut |number| numbers.push(number));
                } else if let (Some(rest), 0..2) =
                    (rest.strip_prefix(&syllable[offset..]), position)
                {
                    self.walk(rest, position + 1, false, fixed.clone(), numbers);
                }
            }
        }
    }
}
