use sayhash::{lists::Blocklist, *};

#[deny(deprecated)]
static A: Blocklist = blocklist!([]);

fn main() {}
