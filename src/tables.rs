//! The built-in tables, which `build.rs` compiles from the lists in `data/`.

use sayhash_runtime::internal;

include!(concat!(env!("OUT_DIR"), "/tables.rs"));
