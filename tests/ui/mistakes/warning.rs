use sayhash::*;

#[deny(deprecated)]
static A: Blocklist = blocklist!(["potato", "69"]);

fn main() {}
