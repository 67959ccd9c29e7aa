//! Opening files and standard input.

use std::fs::{File, Metadata};
use std::io::{self, IsTerminal, Read};
use std::num::NonZero;
use std::path::Path;

use anyhow::{Context, anyhow};

use super::console::Console;
use super::progress::Progress;
use crate::text::{self, Decoded};

/// Below this, starting threads costs more than it saves.
const LEAST_PARALLEL_BYTES: u64 = 1 << 20;
/// Beyond this, reading and writing set the pace.
const MOST_THREADS: usize = 4;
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
    /// Known for an ordinary file, which never makes a reader wait.
    length: Option<u64>,
}

pub fn open(path: &Path) -> anyhow::Result<Input> {
    let (bytes, metadata): (Box<dyn Read + Send>, _) = if is_stdin(path) {
        (Box::new(io::stdin()), stdin_metadata())
    } else {
        let file = File::open(path).map_err(|error| anyhow!("can't open {}: {error}; check the path", name(path)))?;
        let metadata = file.metadata().ok();
        (Box::new(file), metadata)
    };
    if metadata.as_ref().is_some_and(Metadata::is_dir) {
        return Err(anyhow!("{} is a folder; name a file in it", name(path)));
    }
    Ok(Input { bytes, length: metadata.filter(Metadata::is_file).map(|metadata| metadata.len()) })
}

#[cfg(unix)]
fn stdin_metadata() -> Option<Metadata> {
    use std::os::fd::AsFd;
    File::from(io::stdin().as_fd().try_clone_to_owned().ok()?).metadata().ok()
}

#[cfg(not(unix))]
fn stdin_metadata() -> Option<Metadata> {
    None
}

/// A stream of times, and the number of threads worth giving it.
pub fn open_stream(path: &Path, console: &mut Console) -> anyhow::Result<(Decoded<'static>, usize)> {
    let Input { mut bytes, length } = open(path)?;
    let length = length.unwrap_or(0);
    let is_watched = || io::stderr().is_terminal() && !io::stdout().is_terminal();
    if length >= LEAST_PROGRESS_BYTES && !is_stdin(path) && !console.is_quiet() && is_watched() {
        bytes = Box::new(Progress::new(bytes, length));
        console.has_progress_bar = true;
    }
    let cores = || std::thread::available_parallelism().map_or(1, NonZero::get);
    let threads = if length >= LEAST_PARALLEL_BYTES { cores().min(MOST_THREADS) } else { 1 };
    Ok((text::decode(bytes).with_context(|| name(path))?, threads))
}
