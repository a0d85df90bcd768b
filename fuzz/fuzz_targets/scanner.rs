//! Any bytes: the scanner finds digests in order, and a cut does not change what it finds.
#![no_main]

#[path = "../../cli/src/scan/mod.rs"]
mod scan;

libfuzzer_sys::fuzz_target!(|text: &[u8]| {
    let mut scanner = scan::Scanner::default();
    // Adds what `text` holds to `all`, as if it began at `offset`. Gives how much is done with.
    let mut scan = |all: &mut Vec<(usize, String)>, text: &[u8], offset: usize, is_whole: bool| {
        let Ok(done) = scanner.scan(text, is_whole, |found| {
            let scan::Found { digest, end, is_uuid, is_doubtful } = found;
            assert!(end <= text.len() && all.last().is_none_or(|last| last.0 < offset + end));
            all.push((offset + end, format!("{digest:?} {is_uuid} {is_doubtful}")));
            Ok::<(), std::convert::Infallible>(())
        });
        done
    };
    scan(&mut Vec::new(), text, 0, true);
    // The scanner holds back the last 128 KiB of a line that goes on, so the cut falls in `text`.
    let long = [b"and then ", text, &[b' '; 128 << 10]].concat();
    let (mut whole, mut apart) = (Vec::new(), Vec::new());
    scan(&mut whole, &long, 0, true);
    let done = scan(&mut apart, &long[..long.len() - text.len() / 2], 0, false);
    scan(&mut apart, &long[done..], done, true);
    assert_eq!(whole, apart);
});
