//! Text to a moment and back.
//!
//! A notation is a scale (`scales`) and a format (`formats`). [`Reader`] and [`Writer`] apply one,
//! and [`Converter`] joins the two.

mod bare_number;
mod calendar;
mod catalog;
mod caveat;
mod converter;
mod digits;
mod error;
mod formats;
mod interval;
mod names;
mod number;
mod reader;
mod scales;
mod shortcut;
mod trim;
mod writer;

pub use calendar::{DateOrder, is_zone_name};
pub use catalog::{Catalog, NamedScale};
pub use caveat::{CaveatKind, Caveats};
pub use converter::{Ambiguous, Converter, Time};
pub use digits::seconds_text;
pub use error::{NameError, Problem, ValueError};
pub use formats::{Format, MOST_DAY_DECIMALS, Shape, Unit};
pub use interval::Interval;
pub use names::{FORMATS, Notation, Target, common_names};
pub use number::is_number;
pub use reader::{MOST_VALUE_BYTES, Reader, Value};
pub use scales::{MEASURED_SCALES, SCALES, Tables};
pub use shortcut::Shortcut;
pub use trim::trim_space;
pub use writer::{Column, Precision, Writer};
