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
fn an_endless_line_is_refused() {
    for command in ["", "annotate", "collisions", &format!("find {NAME}")] {
        let script = format!("(echo {HEX}; yes | tr -d '\\n') | '{SAYHASH}' {command}");
        let run = feed(Command::new("sh").args(["-c", &script]), b"");
        assert_eq!(run.fails(1, "line 2: the line is over 64 MiB").out.lines().count(), 1);
    }
}

#[test]
fn the_line_limit_is_exact() {
    let line = " ".repeat((64 << 20) - HEX.len()) + HEX;
    assert_eq!(sayhash("", format!("{line}\r\n")).ok(), format!("{NAME}\n"));
    assert_eq!(sayhash("", format!(" {line}")).fails(1, "over 64 MiB").err.lines().count(), 1);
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
