use sayhash::*;

const _: &str = human!("hello world");
const _: &str = human!("room 12", scheme = "pet");
const _: &str = human!("git");
const _: &str = human!("It is a long way from the first word to the last");
// This is a digest with a typo, and naming it as text would hide that.
const _: &str = human!("752888Oa986c40e7");

fn main() {}
