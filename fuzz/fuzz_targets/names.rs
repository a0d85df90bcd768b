//! Typed names and phrases: whatever is accepted leads to a digest that has that name.
#![no_main]

use sayhash::CLASSIC;
use sayhash::input::Input;
use sayhash::schemes::{REGIDI, REGIDI_0_1};

libfuzzer_sys::fuzz_target!(|text: &str| {
    for namer in [CLASSIC, CLASSIC.separator("")] {
        if let Ok(phrase) = namer.read(text) {
            let hex = phrase.hex();
            let name = namer.words(phrase.words().len()).name(Input::bytes(hex.as_bytes()));
            assert_eq!(name.unwrap().to_string(), phrase.to_string());
        }
    }
    if let Ok(phrase) = sayhash::reading::decode(text) {
        let again = sayhash::reading::encode_bytes(phrase.hex().as_bytes()).unwrap();
        assert_eq!(again.to_string(), phrase.to_string());
    }
    for namer in [REGIDI, REGIDI_0_1] {
        if let Ok(key) = namer.key(text) {
            let name = namer.name(Input::int(key)).unwrap().to_string();
            assert!(text.to_ascii_lowercase().contains(&name));
        }
    }
});
