//! Opening files and standard input, and reading a stream at the pace that its kind allows.

use std::cell::LazyCell;
use std::fs::{File, Metadata};
use std::io::{self, IsTerminal, Read};
use std::num::NonZero;
use std::path::Path;

use anyhow::{Context, anyhow};

use crate::cli::console::progress::Progress;
use crate::cli::console::{Console, WriteError};
use crate::stream::{OnError, Rewrite, Threads, pump};
use crate::text;

/// Below this, starting threads costs more than it saves.
const LEAST_PARALLEL_BYTES: usize = 256 << 10;
/// Beyond this, reading and writing set the pace.
const MOST_THREADS: usize = 4;
/// Two blocks, so that the writer can stay ahead. The usual 64 KiB costs a tenth of the speed.
#[cfg(target_os = "linux")]
const PIPE_BYTES: usize = 256 << 10;
const LEAST_PROGRESS_BYTES: u64 = 8 << 20;

pub fn is_stdin(path: &Path) -> bool {
    path == "-"
}

/// A path as messages show it.
pub fn name(path: &Path) -> String {
    if is_stdin(path) { "standard input".to_owned() } else { text::escape(path.as_os_str().as_encoded_bytes()) }
}

pub struct Input {
    pub bytes: Box<dyn Read + Send>,
    /// A second handle, for asking about the input while it is being read.
    handle: Option<File>,
    /// Known for an ordinary file, which never makes a reader wait.
    length: Option<u64>,
}

pub fn open(path: &Path) -> anyhow::Result<Input> {
    let (bytes, handle): (Box<dyn Read + Send>, _) = if is_stdin(path) {
        (Box::new(io::stdin()), os::stdin_handle())
    } else {
        let file = File::open(path).map_err(|error| anyhow!("can't open {}: {error}; check the path", name(path)))?;
        let handle = file.try_clone().ok();
        (Box::new(file), handle)
    };
    let metadata = handle.as_ref().and_then(|handle| handle.metadata().ok());
    if metadata.as_ref().is_some_and(Metadata::is_dir) {
        return Err(anyhow!("{} is a folder; name a file in it", name(path)));
    }
    Ok(Input { bytes, handle, length: metadata.filter(Metadata::is_file).map(|metadata| metadata.len()) })
}

/// Runs a stream of times through `rewriter`, to standard output.
pub fn pump_from(path: &Path, rewriter: impl Rewrite, on_error: OnError, console: &mut Console) -> anyhow::Result<()> {
    let Input { mut bytes, handle, length } = open(path)?;
    let is_watched = || !console.is_quiet() && io::stderr().is_terminal() && !io::stdout().is_terminal();
    if let Some(length) = length.filter(|&length| length >= LEAST_PROGRESS_BYTES && !is_stdin(path) && is_watched()) {
        bytes = Box::new(Progress::new(bytes, length));
        console.has_progress_bar = true;
    }
    #[cfg(target_os = "linux")]
    if let Some(pipe) = &handle
        && rustix::pipe::fcntl_getpipe_size(pipe).is_ok_and(|bytes| bytes < PIPE_BYTES)
    {
        // If the system refuses, the run is only slower.
        let _ = rustix::pipe::fcntl_setpipe_size(pipe, PIPE_BYTES);
    }
    // Counting the cores reads several files, which a short stream is spared.
    let most = LazyCell::new(|| std::thread::available_parallelism().map_or(1, NonZero::get).min(MOST_THREADS));
    let threads = Threads {
        count_after: &|bytes| if bytes < LEAST_PARALLEL_BYTES { 1 } else { *most },
        is_input_ready: &|| length.is_some() || handle.as_ref().is_some_and(os::has_a_character_waiting),
    };
    let input = text::decode(bytes).with_context(|| name(path))?;
    Ok(pump(input, rewriter, on_error, threads, console).map_err(WriteError)?)
}

#[cfg(unix)]
mod os {
    use std::fs::File;
    use std::os::fd::AsFd;

    pub fn stdin_handle() -> Option<File> {
        std::io::stdin().as_fd().try_clone_to_owned().ok().map(File::from)
    }

    /// A character of UTF-16 may take four bytes, and its decoder waits for them all.
    pub fn has_a_character_waiting(pipe: &File) -> bool {
        rustix::io::ioctl_fionread(pipe).is_ok_and(|bytes| bytes >= 4)
    }
}

#[cfg(not(unix))]
mod os {
    use std::fs::File;

    pub fn stdin_handle() -> Option<File> {
        None
    }

    pub fn has_a_character_waiting(_pipe: &File) -> bool {
        false
    }
}
