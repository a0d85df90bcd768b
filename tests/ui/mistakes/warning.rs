use sayhash::{lists::Blocklist, *};

#[deny(deprecated)]
static A: Blocklist = blocklist!(["potato", "69"]);

fn main() {}
