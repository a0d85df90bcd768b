//! The Python package and the Python peers. `PYTHON` picks the interpreter.

use std::path::Path;
use std::process::Command;

use crate::ROOT;
use crate::report;
use crate::support::consumer::succeed;
use crate::support::environment::Environment;

/// Runs `peer.py` with `task`, after installing the peers if need be.
pub(crate) fn peer(task: &str) -> Command {
    let (root, mut command) = (Path::new(ROOT), Environment::new("python-peers").python());
    command.arg(root.join("benches/peers/peer.py")).arg(task);
    command.env("PYTHONPATH", root.join("python/tests"));
    command
}

pub(crate) fn run() {
    Environment::new("python-peers").install_package("wheel");
    for line in ["calls", "find", "lookup"].map(|task| succeed(&mut peer(task))).concat().lines() {
        let cells: Vec<_> = line.split('\t').collect();
        report(cells[0], cells[1], (cells[2].parse().unwrap(), cells[3].parse().unwrap()));
    }
}
