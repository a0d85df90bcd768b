use sayhash::*;

const _: &str = human!("7528g80a");
const _: &str = human!("");
const _: &str = human!("010203");
const _: &str = human!("7528880a", scheme = "clear");
const _: &str = human!("abc", scheme = "twoten");
const _: &str = human!(187065);
const _: &str = human!(7528a);
const _: &str = human!(1.5);

fn main() {}
