//! Any bytes: the scanner finds only digests, in order, and a cut does not change what it finds.
#![no_main]

#[path = "../../cli/src/digests.rs"]
mod digests;

libfuzzer_sys::fuzz_target!(|text: &[u8]| {
    let found: Vec<_> = digests::scan(text).collect();
    let mut copied = 0;
    for &(end, hex) in &found {
        assert!(text[copied..end].ends_with(hex.as_bytes()));
        assert!(sayhash::REGIDI.humanize(hex).is_ok());
        digests::is_time_ordered(hex);
        copied = end;
    }
    // Repeated, the input is long enough to be cut, and the cut falls anywhere in it.
    let long: Vec<u8> = text.iter().copied().cycle().take(5000).collect();
    let (head, tail) = long.split_at(digests::safe_cut(&long));
    let apart = digests::scan(head).chain(digests::scan(tail)).map(|(_, hex)| hex);
    assert!(apart.eq(digests::scan(&long).map(|(_, hex)| hex)));
    assert!(long.is_empty() || !head.is_empty());
});
