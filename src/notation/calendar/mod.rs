//! Calendar times, read and written here because the `time` crate cannot hold second 60.

mod clock;
mod cursor;
mod date;
mod plain;
mod write;
mod zone;

pub use date::DateOrder;
pub(super) use plain::read_plain;
pub(super) use write::{describe, write_iso, write_iso_on, write_ordinal};
pub(super) use zone::Zone;
pub use zone::is_zone_name;

use self::clock::Clock;
use self::cursor::Cursor;
use super::formats::Parsed;
use super::{Problem, ValueError};
use crate::convert::{Label, Reading};

pub(super) const NOT_A_CALENDAR_TIME: Problem =
    Problem::Malformed { expected: "a calendar time", example: "2016-12-31T23:59:60Z" };

fn malformed() -> ValueError {
    Box::new(NOT_A_CALENDAR_TIME)
}

/// Reads any spelling. The reading has its zone's offset taken off.
pub(super) fn read(text: &[u8], order: Option<DateOrder>) -> Result<(Parsed, Zone), ValueError> {
    let mut cursor = Cursor::new(text);
    let mut date = date::read(&mut cursor, order)?;
    let clock = clock::read(&mut cursor)?;
    let mut zone = zone::read(&mut cursor)?;
    if date.lacks_year() {
        date.read_trailing_year(&mut cursor)?;
        if zone == Zone::Unstated {
            zone = zone::read(&mut cursor)?;
        }
    }
    // After a date alone, `-05` is more likely a stray part than an offset.
    if !cursor.is_done() || clock.is_none() && zone.minutes_ahead() != 0 {
        return Err(malformed());
    }
    let Clock { minutes, second, decimals } = clock.unwrap_or_default();
    let reading = Reading::new(date.resolve()?, minutes - zone.minutes_ahead(), second);
    Ok((Parsed { label: Label::Reading(reading), decimals }, zone))
}
