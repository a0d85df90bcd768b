//! The command's line reader: no bytes panic, and a title never changes the name of a commit.
#![no_main]
#![allow(dead_code, unused_imports, reason = "some of it only serves the command's other modules")]

#[path = "../../cli/src/line/mod.rs"]
mod line;
#[path = "../../cli/src/scan/mod.rs"]
mod scan;
#[path = "../../cli/src/streams/mod.rs"]
mod streams;

use scan::Scanner;
use streams::lines::Line;

/// The bytes of the digest of `text`, or the message that refuses it.
fn read(scanner: &mut Scanner, text: &[u8]) -> Result<Vec<u8>, String> {
    let room = &mut [0; _];
    let reading = line::read(&Line::argument(text), scanner, room)?;
    assert!(reading.digest.digits() > 0 && reading.kept.len() <= text.len());
    Ok(reading.digest.bytes().unwrap_or_default().to_vec())
}

libfuzzer_sys::fuzz_target!(|text: &[u8]| {
    let mut scanner = Scanner::default();
    for line in [text].into_iter().chain(text.split(|&byte| byte == b'\n')) {
        let _ = read(&mut scanner, line);
    }
    if text.iter().any(|byte| b"\r\n".contains(byte)) {
        return;
    }
    for lead in ["fd46b6b Fix ", "| * fd46b6b Fix ", "- fd46b6b Fix ", "\x1b[33mfd46b6b\x1b[m Fix "]
    {
        let line = [lead.as_bytes(), text].concat();
        assert_eq!(
            read(&mut scanner, &line),
            Ok(vec![0xfd, 0x46, 0xb6, 0xb0]),
            "{}",
            line.escape_ascii()
        );
    }
});
