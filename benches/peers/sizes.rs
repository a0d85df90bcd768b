//! What sayhash adds to a stripped release binary.

use crate::consumer::Consumer;
use crate::row;

pub(crate) fn run() {
    let size = |expression: &str| Consumer::printing("sized", expression).release_binary().len();
    let literal = size("\"three-georgia-xray-jig\"");
    let report = |work: &str, expression: &str, goal: &str| {
        let ours = size(expression);
        let more = format!("{} bytes more", ours as i64 - literal as i64);
        row([
            work,
            &format!("{ours} bytes"),
            "a literal",
            &format!("{literal} bytes"),
            &more,
            goal,
        ]);
    };
    report("Only `human!`", "sayhash::human!(\"7528880a986c40e78c38115e640da2a1\")", "within 1%");
    for scheme in ["CLASSIC", "HUMANHASH3", "CLEAR", "REGIDI", "REGIDI_0_1", "TWOTEN"] {
        report(
            &format!("`{scheme}.humanize`"),
            &format!("sayhash::{scheme}.humanize(&input).ok()"),
            "",
        );
    }
    report("`twoten`", "sayhash::twoten(&input)", "");
}
