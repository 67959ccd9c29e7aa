//! Helpers for text that know nothing of time scales, shared by the layers above `convert`.

mod decode;
mod names;
mod show;

pub use decode::{DecodeError, Decoded, UTF8_BOM, decode, decode_lossy};
pub use names::{month_number, nearest, weekday_from_monday};
pub use show::{escape, list, plural, quote};
