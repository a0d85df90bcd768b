use sayhash::*;

const _: &str = human!(file = "firmware.bin");
const _: &str = human!(file = ".");
const _: &str = human!(include_str!("sum.txt"));
const _: &str = human!(env!("SAYHASH_UNSET_VARIABLE"));
const _: &str = human!("7528880a", wordlist = "words/none.txt");

fn main() {}
