use sayhash::{lists::*, *};

static A: Wordlist = wordlist!(["otter", "drop-down", "Otter", "sea lion", ""], scheme = "clear");
static B: Wordlist = wordlist!(["otter", 7]);
const _: &str = human!("7528880a", blocklist = ["grape", "double undress"]);
const _: &str = human!("7528880a", max_length = 54);
static C: Blocklist = blocklist!(["a"]);

fn main() {}
