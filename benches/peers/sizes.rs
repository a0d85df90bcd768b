//! What sayhash adds to a stripped release binary.

use crate::row;
use crate::support::consumer::{Consumer, SAYHASH};

const SMALL: &str = "[profile.release]\nlto = true\nopt-level = 's'";

pub(crate) fn run() {
    let size = |manifest: &str, expression: &str| {
        let consumer = Consumer::printing("sized", expression);
        consumer.write_manifest(manifest);
        consumer.release_binary().len() as i64
    };
    let literal = size(SAYHASH, "\"three-georgia-xray-jig\"");
    let report = |work: &str, expression: &str| {
        let ours = size(SAYHASH, expression);
        row([
            work,
            &format!("{ours} bytes"),
            "a literal",
            &format!("{literal} bytes"),
            &format!("{} bytes more", ours - literal),
        ]);
    };
    report("Only `human!`", "sayhash::human!(\"7528880a986c40e78c38115e640da2a1\")");
    for scheme in ["CLASSIC", "HUMANHASH3", "CLEAR", "PET", "REGIDI", "REGIDI_0_1", "TWOTEN"] {
        report(
            &format!("`{scheme}.humanize`"),
            &format!("sayhash::schemes::{scheme}.humanize(&input).ok()"),
        );
    }
    report("`CLASSIC.humanize_bytes`", "sayhash::CLASSIC.humanize_bytes(input.as_bytes()).ok()");
    report("`twoten`", "sayhash::schemes::twoten(&input)");

    let [one, two, nine, ten] = [1, 2, 9, 10].map(|calls| size(SAYHASH, &run_time_calls(calls)));
    row([
        "A second and a tenth `humanize` with a run-time `Namer`",
        &format!("{two} and {ten} bytes"),
        "one call less",
        &format!("{one} and {nine} bytes"),
        &format!("{} and {} bytes more", two - one, ten - nine),
    ]);

    let manifest = format!("{SAYHASH}\nhuman-hash = '0.4'\nuuid = '1'\n{SMALL}");
    let [literal, ours, theirs] = [
        "\"three-georgia-xray-jig\"",
        "sayhash::CLASSIC.humanize_bytes(input.as_bytes()).ok()",
        "uuid::Uuid::from_slice(input.as_bytes()).ok().map(|id| human_hash::humanize(&id, 4))",
    ]
    .map(|expression| size(&manifest, expression));
    let (ours, theirs) = (ours - literal, theirs - literal);
    row([
        "`CLASSIC.humanize_bytes`, with LTO and `opt-level = \"s\"`",
        &format!("{ours} bytes more"),
        "human-hash",
        &format!("{theirs} bytes more"),
        &format!("{:.2}× the size", ours as f64 / theirs as f64),
    ]);
}

/// Calls whose `Namer` the compiler cannot see.
fn run_time_calls(count: usize) -> String {
    let call = "std::hint::black_box(sayhash::CLASSIC).humanize(&input).ok(),";
    format!("[{}]", call.repeat(count))
}
