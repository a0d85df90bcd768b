//! Stated limits, under a cap on memory that holding the input would break.
//!
//! Only Linux enforces `ulimit -v`, and has `/dev/full`.
#![cfg(target_os = "linux")]

use super::*;

/// Runs a shell pipeline, in which `sayhash` has 48 MiB of address space.
fn capped(pipeline: &str) -> Run {
    let script = format!("sayhash() {{ (ulimit -v 49152; exec '{SAYHASH}' \"$@\"); }}; {pipeline}");
    feed(Command::new("sh").args(["-c", &script]), b"")
}

#[test]
fn a_long_line_is_refused_and_not_held() {
    let line = format!("(head -c 100000000 /dev/zero | tr '\\0' a; echo; echo {HEX}; echo z)");
    let run = capped(&format!("{line} | sayhash"))
        .fails(1, "line 1: the line is over 1 MiB")
        .fails(1, "line 3: 'z'");
    assert_eq!((run.out, run.err.lines().count()), (format!("{NAME}\n"), 2));
    assert_eq!(
        capped(&format!("{line} | sayhash find {NAME}")).fails(1, "line 1: the line is over").out,
        format!("{HEX}\n")
    );
    assert_eq!(
        capped(&format!("{line} | sayhash annotate | tail -n 2")).ok(),
        format!("{HEX} ({NAME})\nz\n")
    );
}

#[test]
fn the_line_limit_is_exact() {
    for ending in ["", "\n", "\r\n"] {
        assert_eq!(sayhash("", "0".repeat(1 << 20) + ending).ok(), "ack-ack-ack-ack\n");
        assert_eq!(
            sayhash("", "0".repeat((1 << 20) + 1) + ending)
                .fails(1, "over 1 MiB")
                .err
                .lines()
                .count(),
            1
        );
    }
}

#[test]
fn streams_take_constant_memory() {
    let many = format!("yes {HEX} | head -n 2000000");
    assert_eq!(
        capped(&format!("{many} | sayhash | uniq -c")).ok().trim(),
        format!("2000000 {NAME}")
    );
    assert!(
        capped(&format!("{many} | sayhash collisions")).ok().starts_with("1 different digest,")
    );
    let zeros = "head -c 100000000 /dev/zero";
    assert_eq!(
        capped(&format!("{zeros} | sayhash --file -")).ok(),
        capped(&format!("{zeros} | sha256sum | sayhash")).ok()
    );
}

#[test]
fn an_endless_list_is_refused() {
    capped("sayhash check /dev/zero").fails(1, "over the limit of 16 MiB");
    capped("yes | head -n 4000000 | sayhash check /dev/stdin")
        .fails(1, "over the limit of 65536 entries");
}

#[test]
fn a_full_disk_is_reported() {
    for arguments in [HEX, "-s regidi -a", "check", "man", "--help"] {
        capped(&format!("sayhash {arguments} > /dev/full"))
            .fails(1, "cannot write the results: No space left");
    }
}

#[test]
fn a_long_name_is_not_held() {
    let options = "-w 1000 --short pad --separator $(head -c 100000 /dev/zero | tr '\\0' _)";
    for command in ["", "annotate"] {
        let run = capped(&format!("echo {HEX} | sayhash {command} {options} | tr -cd _ | wc -c"));
        assert_eq!(run.ok().trim(), (999 * 100_000).to_string());
    }
}
