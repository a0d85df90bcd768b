//! The command's line reader: no bytes panic, and a title never changes the name of a commit.
#![no_main]
#![allow(dead_code, unused_imports, reason = "some of it only serves the command's other modules")]

#[path = "../../cli/src/line/mod.rs"]
mod line;
#[path = "../../cli/src/scan/mod.rs"]
mod scan;
#[path = "../../cli/src/streams/mod.rs"]
mod streams;

use std::io;

use line::LineReader;
use streams::console::Console;
use streams::lines::Line;

/// The bytes of the digest of `text`, or the message that refuses it.
fn read(reader: &mut LineReader, text: &[u8]) -> Result<Vec<u8>, String> {
    let (mut results, mut messages, mut digest) = (io::sink(), io::sink(), Vec::new());
    let mut console = Console::new(&mut results, &mut messages, false);
    let outcome = reader.read(&Line::argument(text), &mut console, |reading, _| {
        assert!(reading.digest.digits() > 0 && reading.kept.len() <= text.len());
        digest.extend(reading.digest.bytes().unwrap_or_default());
        Ok(())
    });
    outcome.map(|_| digest).map_err(|refusal| refusal.to_string())
}

libfuzzer_sys::fuzz_target!(|text: &[u8]| {
    let mut reader = LineReader::default();
    for line in [text].into_iter().chain(text.split(|&byte| byte == b'\n')) {
        let _ = read(&mut reader, line);
    }
    if text.iter().any(|byte| b"\r\n".contains(byte)) {
        return;
    }
    for lead in ["fd46b6b Fix ", "| * fd46b6b Fix ", "- fd46b6b Fix ", "\x1b[33mfd46b6b\x1b[m Fix "]
    {
        let line = [lead.as_bytes(), text].concat();
        assert_eq!(
            read(&mut reader, &line),
            Ok(vec![0xfd, 0x46, 0xb6, 0xb0]),
            "{}",
            line.escape_ascii()
        );
    }
});
