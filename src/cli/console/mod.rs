//! Standard output and standard error: results, messages and colour.

pub mod input;
mod progress;

use std::fmt::Display;
use std::io::{self, IsTerminal, Write};

use anstyle::{AnsiColor, Style};
use clap::ColorChoice;

use crate::notation::{CaveatKind, Caveats};
use crate::report::{Look, OutputFormat};
use crate::stream::{MOST_REPORTS, Notice, Sink};
use crate::text::plural;

#[derive(Debug, thiserror::Error)]
#[error("can't write the output: {0}")]
pub struct WriteError(pub io::Error);

#[derive(Default)]
pub struct Console {
    is_quiet: bool,
    colour: ColorChoice,
    told: Vec<CaveatKind>,
    bad_values: usize,
    has_failed: bool,
    pub has_progress_bar: bool,
}

impl Console {
    pub fn new(is_quiet: bool, colour: ColorChoice) -> Self {
        Self { is_quiet, colour, ..Self::default() }
    }

    pub fn is_quiet(&self) -> bool {
        self.is_quiet
    }

    fn has_colour(&self, stream: &impl IsTerminal) -> bool {
        let is_declined = || {
            std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty())
                || std::env::var_os("TERM").is_some_and(|terminal| terminal == "dumb")
        };
        self.colour == ColorChoice::Always || self.colour == ColorChoice::Auto && stream.is_terminal() && !is_declined()
    }

    pub fn look(&self, format: OutputFormat) -> Look {
        let is_drawn = format == OutputFormat::Table;
        let size = is_drawn.then(|| terminal_size::terminal_size_of(io::stdout())).flatten();
        Look {
            format,
            width: size.map(|(width, _)| width.0.into()),
            has_colour: is_drawn && self.has_colour(&io::stdout()),
        }
    }

    pub fn print(&self, bytes: impl AsRef<[u8]>) -> Result<(), WriteError> {
        let mut stdout = io::stdout().lock();
        stdout.write_all(bytes.as_ref()).and_then(|()| stdout.flush()).map_err(WriteError)
    }

    fn tell(&self, label: &str, colour: AnsiColor, message: impl Display) {
        let style = if self.has_colour(&io::stderr()) { colour.on_default().bold() } else { Style::new() };
        self.write_over_bar(&format!("tsconv: {style}{label}:{style:#} {message}\n"));
    }

    fn write_over_bar(&self, text: &str) {
        let erase = if self.has_progress_bar { progress::ERASE } else { "" };
        // With standard error gone there is nobody left to tell.
        let _ = io::stderr().write_all([erase, text].concat().as_bytes());
    }

    pub fn warn(&self, message: impl Display) {
        if !self.is_quiet {
            self.tell("warning", AnsiColor::Yellow, message);
        }
    }

    fn warn_once(&mut self, kind: CaveatKind, message: impl Display) {
        if !self.told.contains(&kind) {
            self.told.push(kind);
            self.warn(message);
        }
    }

    /// `place` goes in front of each.
    pub fn warn_of(&mut self, caveats: &mut Caveats, place: &str) {
        for (kind, message) in caveats.take_fresh() {
            self.warn_once(kind, format_args!("{place}{message}"));
        }
    }

    pub fn error(&mut self, message: impl Display) {
        self.tell("error", AnsiColor::Red, message);
        self.fail();
    }

    /// Makes the run fail, for a reason that the output gives.
    pub fn fail(&mut self) {
        self.has_failed = true;
    }

    /// Returns whether the run has succeeded.
    pub fn finish(&mut self) -> bool {
        self.write_over_bar("");
        if self.bad_values > MOST_REPORTS {
            let more = plural(self.bad_values - MOST_REPORTS, "more bad value");
            self.error(format!("{more} not shown, {} in all", self.bad_values));
        }
        !self.has_failed
    }
}

impl Sink for Console {
    fn deliver(&mut self, out: &[u8], notices: Vec<Notice>, unreported: usize) -> io::Result<()> {
        self.print(out).map_err(|error| error.0)?;
        for notice in notices {
            match notice {
                Notice::Warning(kind, message) => self.warn_once(kind, message),
                Notice::Fatal(message) => self.error(message),
                Notice::BadValue(message) => {
                    self.bad_values += 1;
                    if self.bad_values <= MOST_REPORTS {
                        self.error(message);
                    }
                }
            }
        }
        self.bad_values += unreported;
        Ok(())
    }
}
