use sayhash::*;

const _: &str = human!("7528880a", scheme = "regid");
const _: &str = human!("7528880a", short = keep);
const _: &str = human!("7528880a", words = 0);
const _: &str = human!("7528880a", words = -1);
const _: &str = human!("7528880a", words = "4");
const _: &str = human!("7528880a", separator = '-');
const _: &str = human!("7528880a", mix = 1);
const _: &str = human!("7528880a", scheme = "regidi", length = 20);
const _: &str = human!("7528880a", min_distance = 9);
const _: &str = human!("7528880a", wordlist = ANIMALS);

fn main() {}
