use sayhash::*;

const _: &str = human!();
const _: &str = human!("7528880a", 6);
const _: &str = human!("7528880a",, words = 2);
const _: &str = human!("7528880a", mix);
const _: &str = human!("7528880a", words =);
const _: &str = human!("7528880a", text = "hello");
const _: &str = human!("7528880a", word = 2);
const _: &str = human!("7528880a", words = 2, words = 3);

fn main() {}
