//! The grammar of lines: no text panics, and what follows a digest never changes its name.
#![no_main]

use sayhash::CLASSIC;
use sayhash::input::Input;
use sayhash::schemes::REGIDI;

libfuzzer_sys::fuzz_target!(|case: ([u8; 32], &str)| {
    let (digest, text) = case;
    for namer in [CLASSIC, REGIDI] {
        let _ = namer.string(Input::line(text)).map_err(|error| error.to_string());
    }
    if text.trim().is_empty() || text.contains(['\n', '\r', '\0']) {
        return;
    }
    let (hex, expected) = (const_hex::encode(digest), CLASSIC.string(Input::bytes(&digest)));
    for line in
        [format!("{hex}  {text}"), format!("{hex} *{text}"), format!("SHA256 ({text}) = {hex}")]
    {
        assert_eq!(CLASSIC.string(Input::line(&line)), expected, "{line:?}");
    }
});
