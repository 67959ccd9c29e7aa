//! The built-in tables, and a reader for each published file format.

pub mod built_in;
pub mod circular_t;
pub mod eop;
mod figures;
mod file;
mod foreign;
pub mod leap;

pub use file::{FileError, read_text};
pub use foreign::parse_or_identify;
