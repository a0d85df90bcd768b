//! Measures sayhash and its peers in the same run, and prints the ratios as a Markdown table.
//!
//! `cargo bench` runs all of it, and `cargo bench --bench peers -- calls` one part.
//! docs/performance.md says what the parts need.

mod builds;
mod calls;
mod command;
mod python;
mod safe;
mod search;
mod sizes;
#[path = "../../tests/projects/support/mod.rs"]
mod support;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

fn main() {
    let wanted: Vec<String> = std::env::args().skip(1).filter(|a| !a.starts_with('-')).collect();
    let parts: [(&str, fn()); 6] = [
        ("calls", calls::run),
        ("search", search::run),
        ("command", command::run),
        ("python", python::run),
        ("builds", builds::run),
        ("sizes", sizes::run),
    ];
    for (name, run) in parts {
        if wanted.is_empty() || wanted.iter().any(|part| part == name) {
            println!(
                "\n## {name}\n\n| Work | sayhash | Peer | Its figure | Result |\n|---|---|---|---|---|"
            );
            run();
        }
    }
}

fn row(cells: [&str; 5]) {
    println!("| {} |", cells.join(" | "));
}

/// A row for two times in nanoseconds.
fn report(work: &str, peer: &str, (ours, theirs): (f64, f64)) {
    let ratio = format!("{:.1}× as fast", theirs / ours);
    row([work, &format!("{ours:.1} ns"), peer, &format!("{theirs:.1} ns"), &ratio]);
}

/// Takes the two measurements in turn, so that a drift in the machine's speed meets both alike.
/// Returns the median of each.
fn in_turn(
    rounds: usize,
    mut ours: impl FnMut() -> f64,
    mut theirs: impl FnMut() -> f64,
) -> (f64, f64) {
    let (ours, theirs) = (0..rounds).map(|_| (ours(), theirs())).unzip();
    (median(ours), median(theirs))
}

/// The same, with each side's best round.
fn best_in_turn(
    rounds: usize,
    mut ours: impl FnMut() -> f64,
    mut theirs: impl FnMut() -> f64,
) -> (f64, f64) {
    (0..rounds).fold((f64::MAX, f64::MAX), |best, _| (best.0.min(ours()), best.1.min(theirs())))
}

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

fn seconds(work: impl FnOnce()) -> f64 {
    let start = std::time::Instant::now();
    work();
    start.elapsed().as_secs_f64()
}
