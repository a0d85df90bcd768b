use sayhash::*;

const HEX: &str = "7528880a";
const _: &str = human!(HEX);
const _: &str = human!(format!("{HEX}"));
fn label(digest: String) -> &'static str { human!(digest.as_str()) }

fn main() {}
