//! Lines, fields and scanning, on bytes, with no allocation per line.
//!
//! [`pump`] cuts the input into blocks of whole records and hands each to a [`Rewrite`], which
//! fills a [`Batch`] for the [`Sink`].

mod batch;
mod blocks;
mod fields;
mod lines;
mod pump;
mod records;
mod relay;
mod scan;
mod search;

pub use batch::{Batch, MOST_REPORTS, Notice, OnError, Place, Sink};
pub use fields::{FieldOptions, Fields, Selector};
pub use lines::{Lines, Rows};
pub use pump::{Rewrite, Threads, pump};
pub use records::Delimiter;
pub use scan::Scan;
