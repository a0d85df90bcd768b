//! Any bytes: the scanner gives its tokens in order, and each lies within the line.
#![no_main]

#[path = "../../cli/src/scan/mod.rs"]
#[allow(dead_code, unused_imports, reason = "some of it only serves the command's other modules")]
mod scan;

use scan::{Scanner, links};

libfuzzer_sys::fuzz_target!(|line: &[u8]| {
    let mut last_end = 0;
    for token in Scanner::default().tokens(line) {
        let span = token.span.clone();
        assert!(span.start < span.end && last_end < span.end && span.end <= line.len());
        let link = links::rest(&line[..span.start], &line[span.end..]);
        assert!(link.len <= link.searched && span.end + link.searched <= line.len());
        match token.damage {
            Some(damage) => assert!(!token.explain(damage).is_empty()),
            None => assert!(token.digest(&mut [0; _]).digits() > 0),
        }
        last_end = span.end;
    }
});
