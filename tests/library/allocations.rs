//! Naming never allocates.
#![expect(unsafe_code, reason = "an allocator cannot be written without it")]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::hint::black_box;
use std::io::Write;

use sayhash::CLEAR;
use sayhash::input::Input;
use sayhash::schemes::Scheme;

thread_local!(static ALLOCATIONS: Cell<usize> = const { Cell::new(0) });

struct Counting;

// SAFETY: every call goes on to the system's allocator.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        // SAFETY: the caller's promises are passed on.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        // SAFETY: the caller's promises are passed on.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

#[test]
fn only_an_owned_string_allocates() {
    let hex = black_box("7528880a986c40e78c38115e640da2a1");
    let mut buffer = [0; 2000];
    let mut out = &mut buffer[..];
    let before = ALLOCATIONS.get();
    for namer in Scheme::ALL.iter().map(|&scheme| sayhash::schemes::namer(scheme)) {
        let (name, bytes) = (namer.humanize(hex).unwrap(), namer.humanize_bytes([7; 16]).unwrap());
        let (text, error) =
            (namer.name(Input::text(hex)).unwrap(), namer.humanize("z").unwrap_err());
        write!(out, "{name:>40}{bytes}{text:^50}{error}").unwrap();
    }
    let name = CLEAR.mix(true).humanize(hex).unwrap();
    write!(out, "{}{}", CLEAR.read(&name).unwrap().hex(), sayhash::reading::encode(hex).unwrap())
        .unwrap();
    const PETS: sayhash::Namer = sayhash::namer!(
        wordlist = "examples/words/adjectives.txt",
        wordlist = "examples/words/animals.txt"
    );
    write!(out, "{}", PETS.read(&PETS.humanize(hex).unwrap()).unwrap()).unwrap();
    black_box(sayhash::regidi::reverse("potato").unwrap());
    assert_eq!(ALLOCATIONS.get(), before);
    black_box(String::from(name));
    assert_eq!(ALLOCATIONS.get(), before + 1);
}
