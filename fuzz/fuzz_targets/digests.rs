//! Hex and decimal text: the calls agree with each other, and none panics.
#![no_main]

use sayhash::input::Input;
use sayhash::schemes::{Scheme, Short};

libfuzzer_sys::fuzz_target!(|case: (u8, u8, &str)| {
    let (words, flags, text) = case;
    for &scheme in Scheme::ALL {
        let plain = sayhash::schemes::namer(scheme);
        let short = Short::ALL[usize::from(flags) % Short::ALL.len()];
        for namer in [plain, plain.words(words.into()).short(short).mix(flags > 200)] {
            let general = namer.name(Input::hex(text)).and_then(|name| name.to_name());
            assert_eq!(namer.humanize(text), general);
            let _ = namer.name(Input::decimal(text)).map(|name| name.to_string());
        }
    }
    if let Ok(phrase) = sayhash::reading::encode(text) {
        let hex = sayhash::reading::decode(&phrase.to_string()).unwrap().hex();
        assert_eq!(
            sayhash::schemes::HUMANHASH3.humanize_bytes(hex.as_bytes()),
            sayhash::schemes::HUMANHASH3.humanize(text)
        );
    }
});
