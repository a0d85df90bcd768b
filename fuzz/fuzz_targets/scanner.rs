//! Any bytes: the scanner finds digests in order, and a cut does not change what it finds.
#![no_main]

#[path = "../../cli/src/scan/mod.rs"]
#[allow(dead_code, unused_imports, reason = "some of it only serves the command's other modules")]
mod scan;

use std::convert::Infallible;

use scan::{Form, Found, Scanner, links, wrapped};

/// Where a digest ends, its digits and its form.
type Finding = (usize, String, Form);

/// Adds what `text` holds to `all`, as if it began at `offset`. Gives how much is done with.
fn scan_into(
    all: &mut Vec<Finding>,
    scanner: &mut Scanner,
    text: &[u8],
    offset: usize,
    is_whole: bool,
) -> usize {
    let Ok(done) = scanner.scan::<Infallible>(text, is_whole, |found| {
        let Found { digest, span, form, .. } = found;
        assert!(span.start < span.end && span.end <= text.len());
        assert!(all.last().is_none_or(|last| last.0 < offset + span.end));
        let link = links::rest(&text[..span.start], &text[span.end..]);
        assert!(link.len <= link.searched && span.end + link.searched <= text.len());
        all.push((offset + span.end, format!("{digest:?}"), form));
        Ok(())
    });
    done
}

/// What is found in all of `text` at once.
fn at_once(text: &[u8]) -> Vec<Finding> {
    let mut all = Vec::new();
    scan_into(&mut all, &mut Scanner::default(), text, 0, true);
    all
}

/// What is found if only the first `len` bytes are there at first.
fn in_two_reads(text: &[u8], len: usize, is_whole: bool) -> Vec<Finding> {
    let (mut all, mut scanner) = (Vec::new(), Scanner::default());
    let done = scan_into(&mut all, &mut scanner, &text[..len], 0, is_whole);
    scan_into(&mut all, &mut scanner, &text[done..], done, true);
    all
}

libfuzzer_sys::fuzz_target!(|text: &[u8]| {
    // A read ends after some line, and the lines that a wrapped digest may go on from have to wait.
    // Lines are told apart before their escapes are undone, so this only holds without any.
    if let Some(end) = text[..text.len() / 2].iter().rposition(|&byte| byte == b'\n')
        && !text.iter().any(|byte| b"\x1b%\\&".contains(byte))
    {
        let settled = wrapped::settled_len(&text[..=end]);
        assert_eq!(at_once(text), in_two_reads(text, settled, true));
    }
    // The scanner holds back the last 128 KiB of a line that goes on, so the cut falls in `line`.
    let line: Vec<_> = text.iter().copied().filter(|byte| !b"\r\n".contains(byte)).collect();
    let long = [b"and then ", &line[..], &[b' '; 128 << 10]].concat();
    assert_eq!(at_once(&long), in_two_reads(&long, long.len() - line.len() / 2, false));
});
