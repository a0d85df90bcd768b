use sayhash::{lists::*, *};

const _: &str = human!("7528880a", length = 24);
const _: &str = human!("7528880a", scheme = "regidi", words = 3);
const _: &str = human!("7528880a", scheme = "twoten", blocklist = "never.txt");
static A: Wordlist = wordlist!(scheme = "twoten");
static B: Blocklist = blocklist!(["potato"], scheme = "classic");
static C: Blocklist = blocklist!();

fn main() {}
