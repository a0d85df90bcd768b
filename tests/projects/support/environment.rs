//! A Python virtual environment with the tools that build and test the package, and its originals.

use std::env::consts::EXE_SUFFIX;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use super::consumer::succeed;
use super::target::leased_target;
use crate::ROOT;

const TOOLS: &str = "maturin>=1.14.1,<2 pytest>=8";
const ORIGINALS: &str = include_str!("../../../python/tests/originals.txt");

pub(crate) struct Environment(PathBuf);

impl Environment {
    /// Makes it unless it is there, with the interpreter in `PYTHON` or else the default one.
    pub(crate) fn new(name: &str) -> Self {
        let environment = Self(Path::new(env!("CARGO_TARGET_TMPDIR")).join(name));
        let default = if cfg!(windows) { "python" } else { "python3" };
        let system = std::env::var("PYTHON").unwrap_or_else(|_| default.into());
        let (stamp, content) =
            (environment.0.join("made-from"), [&system, TOOLS, ORIGINALS].join("\n"));
        if fs::read_to_string(&stamp).is_ok_and(|made_from| made_from == content) {
            return environment;
        }
        let check = "import sys; sys.exit(sys.version_info < (3, 11))";
        let is_recent =
            Command::new(&system).args(["-c", check]).status().is_ok_and(|it| it.success());
        assert!(
            is_recent,
            "{system} is not Python 3.11 or later; install that, and name it in PYTHON"
        );
        succeed(Command::new(&system).args(["-m", "venv", "--clear"]).arg(&environment.0));
        succeed(environment.install().args(TOOLS.split(' ')));
        let originals = "--no-deps --ignore-requires-python -r python/tests/originals.txt";
        succeed(environment.install().args(originals.split(' ')));
        fs::write(stamp, content).unwrap();
        environment
    }

    pub(crate) fn python(&self) -> Command {
        let mut command = Command::new(self.program("python"));
        command.current_dir(ROOT).env("PYTHONDONTWRITEBYTECODE", "1");
        // Windows would write to a pipe in its legacy code page.
        command.env("PYTHONIOENCODING", "utf-8");
        command
    }

    /// Builds the wheel in this cargo profile, and installs it.
    pub(crate) fn install_package(&self, profile: &str) {
        let wheels = self.0.join("wheels");
        let _ = fs::remove_dir_all(&wheels);
        let mut build = Command::new(self.program("maturin"));
        build.args(["build", "--locked", "--profile", profile]);
        if cfg!(target_os = "linux") {
            build.args(["--compatibility", "linux"]);
        }
        build.arg("-i").arg(self.program("python")).arg("-o").arg(&wheels);
        build.env("CARGO_TARGET_DIR", leased_target()).env("CARGO_PROFILE_DEV_DEBUG", "false");
        build.env("CARGO_INCREMENTAL", "0");
        succeed(build.current_dir(Path::new(ROOT).join("python")));
        let wheel = fs::read_dir(wheels).unwrap().next().unwrap().unwrap().path();
        succeed(self.install().arg("--force-reinstall").arg(wheel));
    }

    /// `pip install`. Compiling all of a package's modules would take longer than the tests do.
    pub(crate) fn install(&self) -> Command {
        let mut command = self.python();
        command.args([
            "-m",
            "pip",
            "install",
            "--quiet",
            "--no-compile",
            "--disable-pip-version-check",
        ]);
        command
    }

    fn program(&self, name: &str) -> PathBuf {
        let folder = if cfg!(windows) { "Scripts" } else { "bin" };
        self.0.join(folder).join(format!("{name}{EXE_SUFFIX}"))
    }
}
