//! Helpers for text that know nothing of time scales, shared by the layers above `convert`.

mod decode;
mod names;
mod search;
mod show;

pub use decode::{DecodeError, Decoded, UTF8_BOM, decode, decode_lossy};
pub use names::{MONTHS, WEEKDAYS, month_number, nearest, weekday_from_monday};
pub use search::{Lane, Positions, append_short, find_any, find_where, is_any_of, is_digit, lane_at};
pub use show::{escape, json, json_contents, list, plural, quote, shell_word};
