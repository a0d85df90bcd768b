//! Standard output, whose pipe grows when results come in bulk.

use std::io::{self, IsTerminal, StdoutLock, Write};

/// What a pipe holds on Linux unless asked for more.
const DEFAULT_PIPE: usize = 64 << 10;

pub(crate) struct Output {
    stdout: StdoutLock<'static>,
    is_widened: bool,
}

impl Output {
    pub(crate) fn new() -> Self {
        Self { stdout: io::stdout().lock(), is_widened: false }
    }
}

/// Whether `error` says that nobody reads the results any more.
pub(super) fn is_closed(error: &io::Error) -> bool {
    /// Wine gives this, where Windows gives an error that std knows as a broken pipe.
    const ERROR_PIPE_NOT_CONNECTED: i32 = 233;
    error.kind() == io::ErrorKind::BrokenPipe
        || cfg!(windows) && error.raw_os_error() == Some(ERROR_PIPE_NOT_CONNECTED)
}

/// Whether messages go to the same pipe or file as results do, as they do after `2>&1`.
#[cfg(unix)]
pub(super) fn is_shared() -> bool {
    use std::fs::File;
    use std::os::fd::{AsFd, BorrowedFd};
    use std::os::unix::fs::MetadataExt;

    let identity = |stream: BorrowedFd<'_>| {
        let file = File::from(stream.try_clone_to_owned().ok()?).metadata().ok()?;
        Some((file.dev(), file.ino()))
    };
    identity(io::stdout().as_fd()).is_some_and(|it| Some(it) == identity(io::stderr().as_fd()))
}

/// Elsewhere, std cannot tell.
#[cfg(not(unix))]
pub(super) fn is_shared() -> bool {
    false
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        // Waking the reader for each 64 KiB can take longer than naming them. Large pipes count
        // against a quota, though, so a short run does not ask for one.
        if bytes.len() > DEFAULT_PIPE && !std::mem::replace(&mut self.is_widened, true) {
            // It fails, and does no harm, if this is not a pipe or the quota is spent.
            #[cfg(target_os = "linux")]
            let _ = rustix::pipe::fcntl_setpipe_size(&self.stdout, 1 << 20);
        }
        // A Windows console refuses what is not UTF-8.
        if cfg!(windows) && self.stdout.is_terminal() {
            return self
                .stdout
                .write_all(String::from_utf8_lossy(bytes).as_bytes())
                .map(|()| bytes.len());
        }
        self.stdout.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.stdout.flush()
    }
}
