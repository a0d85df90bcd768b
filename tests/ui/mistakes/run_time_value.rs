use sayhash::*;

const HEX: &str = "7528880a";
const _: &str = human!(HEX, mix = true);
const _: &str = human!(format!("{HEX}"));
fn label(digest: String) -> &'static str { human!(digest.as_str()) }
fn plain(digest: &str) -> &'static str { human!(digest) }
const _: &str = human!(text = HEX);

fn main() {}
