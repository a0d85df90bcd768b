//! List files: messages are safe to show, and names from an accepted list read back.
#![no_main]

use sayhash::input::Input;
use sayhash::lists::{Case, Lists, Source};
use sayhash::schemes::Scheme;

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some((&choice, text)) = data.split_first() else { return };
    let separator = ["-", "", " ", "aa"][usize::from(choice >> 2 & 3)];
    let (words, source) = (Lists::new().separator(separator), Source::text("list", text));
    let words = match Case::ALL.get(usize::from(choice >> 4 & 3)) {
        Some(&case) => words.case(case),
        None => words,
    };
    let lists = match choice & 3 {
        0 => {
            words.scheme(Scheme::Clear).wordlist(source).min_distance(1 + usize::from(choice >> 6))
        }
        1 => words.substitutions(source),
        2 => words.blocklist(source),
        _ => Lists::new().scheme(Scheme::Regidi).blocklist(source),
    };
    match lists.load() {
        Err(error) => assert!(!error.to_string().contains(|c: char| c.is_control() && c != '\n')),
        Ok(loaded) => {
            let namer = loaded.namer();
            let name = namer.name(Input::bytes(&[choice, 0, 0x80, 0xff])).unwrap().to_string();
            match choice & 3 {
                3 => assert_eq!(namer.key(&name), Ok(0x80ff)),
                _ => assert_eq!(namer.read(&name).unwrap().to_string(), name),
            }
        }
    }
});
