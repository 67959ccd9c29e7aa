//! Running whole processes in turn, so that a busy spell on the machine falls on all of them alike.

use std::fs::File;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

pub const TSCONV: &str = env!("CARGO_BIN_EXE_tsconv");

#[derive(Clone)]
pub struct Runner {
    program: &'static str,
    arguments: Vec<String>,
    name: Option<&'static str>,
    input: Option<PathBuf>,
    /// The input comes from `cat` through a pipe.
    is_piped: bool,
}

pub struct Outcome {
    pub label: String,
    pub median: Duration,
    pub bytes_written: u64,
}

impl Outcome {
    pub fn milliseconds(&self) -> String {
        ratio(self.median.as_nanos(), 1_000_000)
    }
}

/// To three digits, or to the unit if that is more.
pub fn ratio(numerator: u128, denominator: u128) -> String {
    match numerator * 100 / denominator {
        hundredths @ ..1000 => format!("{}.{:02}", hundredths / 100, hundredths % 100),
        hundredths @ ..10_000 => format!("{}.{}", hundredths / 100, hundredths % 100 / 10),
        hundredths => (hundredths / 100).to_string(),
    }
}

impl Runner {
    pub fn new(program: &'static str, arguments: &[&str]) -> Self {
        let arguments = arguments.iter().map(ToString::to_string).collect();
        Self { program, arguments, name: None, input: None, is_piped: false }
    }

    pub fn named(self, name: &'static str) -> Self {
        Self { name: Some(name), ..self }
    }

    pub fn reading(self, input: &Path) -> Self {
        Self { input: Some(input.to_owned()), ..self }
    }

    pub fn piped(self) -> Self {
        Self { is_piped: true, ..self }
    }

    pub fn label(&self) -> String {
        let program = if self.program == TSCONV { "tsconv" } else { self.program };
        let command = format!("{program} {}", self.arguments.join(" "));
        let label = format!("`{}`{}", command.trim_end(), if self.is_piped { ", from a pipe" } else { "" });
        self.name.map_or(label, str::to_owned)
    }

    fn stdin(&self) -> io::Result<Stdio> {
        self.input.as_ref().map_or(Ok(Stdio::null()), |input| File::open(input).map(Stdio::from))
    }

    /// The wall-clock time of one run, and the size of its output, which goes to a new file.
    fn run(&self, folder: &Path) -> io::Result<(Duration, u64)> {
        let output = tempfile::tempfile_in(folder)?;
        let mut command = Command::new(self.program);
        // The C locale spares the peers the loading of one, and Cargo's library path would slow every start.
        command.args(&self.arguments).current_dir(folder).env("LC_ALL", "C").env_remove("LD_LIBRARY_PATH");
        command.stdout(output.try_clone()?).stdin(self.stdin()?);

        let start = Instant::now();
        let mut feeder = None;
        if self.is_piped {
            let cat = feeder.insert(Command::new("cat").stdin(self.stdin()?).stdout(Stdio::piped()).spawn()?);
            command.stdin(cat.stdout.take().expect("a pipe"));
        }
        let status = command.status()?;
        let elapsed = start.elapsed();

        drop(command);
        feeder.map(|mut cat| cat.wait()).transpose()?;
        let written = output.metadata()?.len();
        assert!(status.success() && written > 0, "{} failed", self.label());
        Ok((elapsed, written))
    }

    /// The peak resident set, as GNU time reports it.
    pub fn peak_kib(&self) -> Option<u128> {
        let mut command = Command::new("time");
        command.args(["-f", "%M", self.program]).args(&self.arguments).stdin(self.stdin().ok()?).stdout(Stdio::null());
        let run = command.output().ok().filter(|run| run.status.success())?;
        String::from_utf8_lossy(&run.stderr).trim().parse().ok()
    }
}

/// The median of `rounds` runs of each, after one that warms the caches.
pub fn race(runners: &[Runner], folder: &Path, rounds: usize) -> Vec<Outcome> {
    let mut entrants = Vec::new();
    for runner in runners {
        match runner.run(folder) {
            Err(error) if error.kind() == ErrorKind::NotFound => {
                println!("{} is not installed, and is left out.\n", runner.program);
            }
            first => entrants.push((runner, first.expect("a first run").1, Vec::new())),
        }
    }
    for _ in 0..rounds {
        for (runner, _, times) in &mut entrants {
            times.push(runner.run(folder).expect("a timed run").0);
        }
    }
    let outcome = |(runner, bytes_written, mut times): (&Runner, u64, Vec<Duration>)| {
        times.sort();
        Outcome { label: runner.label(), median: times[rounds / 2], bytes_written }
    };
    entrants.into_iter().map(outcome).collect()
}
