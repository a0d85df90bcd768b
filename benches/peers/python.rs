//! The Python peers, in a virtual environment of their own.

use std::path::Path;
use std::process::Command;

use crate::consumer::{ROOT, succeed};

/// Runs `peer.py` with `task`, after installing the peers if need be. `PYTHON` picks the interpreter.
pub(crate) fn peer(task: &str) -> Command {
    let environment = Path::new(env!("CARGO_TARGET_TMPDIR")).join("python-peers");
    let python = environment.join("bin/python");
    if !environment.join("bin/regidi").exists() {
        let system = std::env::var("PYTHON").unwrap_or_else(|_| "python3".into());
        succeed(Command::new(system).args(["-m", "venv", "--clear"]).arg(&environment));
        // regidi asks for Python 3.12, and runs on 3.11 too.
        let install = "-m pip install -q --ignore-requires-python humanhash3==0.0.6 regidi==0.1.0";
        succeed(Command::new(&python).args(install.split(' ')));
    }
    let mut command = Command::new(python);
    command.arg(Path::new(ROOT).join("benches/peers/peer.py")).arg(task);
    command
}

pub(crate) fn run() {}
