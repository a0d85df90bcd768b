//! Run-time names from a `wordlist!`, in a program with neither std nor an allocator.
//!
//! The C library starts it and writes its output, so it needs a Unix.
#![no_std]
#![no_main]

use core::ffi::{CStr, c_char, c_int};

use sayhash::lists::Wordlist;
use sayhash::{CLASSIC, Namer, wordlist};

static ANIMALS: Wordlist = wordlist!("../words/animals.txt");
const NAMER: Namer = CLASSIC.wordlist(&ANIMALS);

#[link(name = "c")]
unsafe extern "C" {
    fn printf(format: *const c_char, ...) -> c_int;
    safe fn abort() -> !;
}

#[unsafe(no_mangle)]
extern "C" fn main(count: c_int, arguments: *const *const c_char) -> c_int {
    // SAFETY: the C library passes `count` strings that end in a zero byte.
    let hex = if count > 1 { unsafe { CStr::from_ptr(*arguments.add(1)) } } else { c"000102ff" };
    let Ok(Ok(name)) = hex.to_str().map(|hex| NAMER.humanize(hex)) else { return 1 };
    // SAFETY: the format takes a length, and a pointer to that many bytes.
    unsafe { printf(c"%.*s\n".as_ptr(), name.len() as c_int, name.as_ptr()) };
    0
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    abort()
}

/// The prebuilt `core` refers to this, though nothing unwinds.
#[unsafe(no_mangle)]
extern "C" fn rust_eh_personality() {}
