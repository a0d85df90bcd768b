//! Programs for a target with no operating system and no allocator. `.ci/platforms` links them,
//! each with one feature that picks its calls.
#![no_std]
#![no_main]

use core::hint::black_box;

#[cfg(feature = "humanize_bytes")]
fn calls() {
    let digest: &[u8] = black_box(&[0; 16]);
    black_box(sayhash::humanize_bytes(digest).as_deref().ok());
}

#[cfg(feature = "digest_of")]
fn calls() {
    let id: &[u8] = black_box(&[0; 12]);
    black_box(sayhash::humanize_bytes(sayhash::digest_of(id)).as_deref().ok());
}

#[cfg(feature = "humanize")]
fn calls() {
    let digest: &str = black_box("7528880a");
    black_box(sayhash::humanize(digest).as_deref().ok());
}

#[cfg(feature = "everything")]
fn calls() {
    use sayhash::input::Input;
    use sayhash::schemes::{REGIDI, TWOTEN};
    use sayhash::{CLASSIC, CLEAR, Namer, human, namer};

    const LABEL: &str = human!("7528880a986c40e78c38115e640da2a1");
    const OWN_LIST: Namer = namer!(substitutions = "swap.txt");

    for namer in [CLASSIC, CLEAR, REGIDI, TWOTEN, OWN_LIST] {
        black_box(namer.humanize_bytes(black_box(&[0; 16])).is_ok());
        black_box(namer.humanize(black_box("7528880a")).is_ok());
        black_box(namer.name(Input::int(black_box(122775))).is_ok());
        black_box(namer.read(black_box(LABEL)).is_ok());
    }
}

/// The linker starts from this symbol, and drops whatever it does not reach.
#[unsafe(no_mangle)]
extern "C" fn _start() -> ! {
    loop {
        calls();
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {}
}
