//! Output that waits to be written, with the messages that follow it.

use std::fmt::{self, Display};
use std::io;

use crate::notation::{CaveatKind, Caveats};
use crate::text::quote;

/// Bad values that are reported one by one. The rest are counted.
pub const MOST_REPORTS: usize = 20;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum OnError {
    #[default]
    Stop,
    Blank,
    Keep,
    Skip,
}

#[derive(Clone, Copy, Debug)]
pub enum Place {
    /// The value alone says which.
    SoleArgument,
    Argument(usize),
    Line(u64),
    Cell {
        line: u64,
        column: usize,
    },
}

impl Display for Place {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::SoleArgument => Ok(()),
            Self::Argument(number) => write!(formatter, "argument {number}: "),
            Self::Line(line) => write!(formatter, "line {line}: "),
            Self::Cell { line, column } => write!(formatter, "line {line}, column {column}: "),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Notice {
    /// Each thread raises a kind once, so the sink may still see it twice.
    Warning(CaveatKind, String),
    BadValue(String),
    /// The run ends here.
    Fatal(String),
}

/// Where batches go, in order.
pub trait Sink: Send {
    /// Writes and flushes `out`, then tells the notices. `unreported` more values were bad.
    fn deliver(&mut self, out: &[u8], notices: Vec<Notice>, unreported: usize) -> io::Result<()>;
}

#[derive(Default)]
pub struct Batch {
    pub out: Vec<u8>,
    pub caveats: Caveats,
    on_error: OnError,
    notices: Vec<Notice>,
    reported: usize,
    unreported: usize,
    is_halted: bool,
}

impl Batch {
    pub fn new(on_error: OnError) -> Self {
        Self { on_error, ..Self::default() }
    }

    #[inline]
    pub fn is_halted(&self) -> bool {
        self.is_halted
    }

    /// Gives a place to the caveats that `value` has just earned. Finding a place is slow, so it waits until needed.
    #[inline]
    pub fn place_caveats(&mut self, place: impl FnOnce() -> Place, value: &[u8]) {
        if self.caveats.has_fresh() {
            self.warn(place(), value);
        }
    }

    #[cold]
    fn warn(&mut self, place: Place, value: &[u8]) {
        for (kind, message) in self.caveats.take_fresh() {
            self.notices.push(Notice::Warning(kind, format!("{place}{}: {message}", quote(value))));
        }
    }

    /// Records a bad value, and says what to do about it.
    #[cold]
    pub fn fail(&mut self, place: impl FnOnce() -> Place, value: &[u8], problem: impl Display) -> OnError {
        if self.reported == MOST_REPORTS {
            self.unreported += 1;
            return self.on_error;
        }
        let place = place();
        self.warn(place, value);
        let message = format!("{place}{}: {problem}", quote(value));
        if self.on_error == OnError::Stop {
            self.halt(message);
        } else {
            self.reported += 1;
            self.notices.push(Notice::BadValue(message));
        }
        self.on_error
    }

    pub fn halt(&mut self, message: impl Display) {
        self.notices.push(Notice::Fatal(message.to_string()));
        self.is_halted = true;
    }

    pub fn deliver(&mut self, sink: &mut impl Sink) -> io::Result<()> {
        sink.deliver(&self.out, std::mem::take(&mut self.notices), std::mem::take(&mut self.unreported))?;
        self.out.clear();
        Ok(())
    }
}
