//! Run-time names from a list that `build.rs` compiled, with no macro and no syn.

use sayhash::lists::Wordlist;
use sayhash::{CLASSIC, Namer};

static ANIMALS: Wordlist = include!(concat!(env!("OUT_DIR"), "/animals.rs"));
const NAMER: Namer = CLASSIC.wordlist(&ANIMALS);

fn main() -> Result<(), sayhash::Error> {
    println!("{}", NAMER.humanize(std::env::args().nth(1).as_deref().unwrap_or("000102ff"))?);
    Ok(())
}
