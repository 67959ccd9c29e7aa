//! ISO 8601 output, in calendar and in ordinal form.

use crate::convert::{Reading, Rounding};
use crate::notation::digits::{pair, write_fraction};
use crate::notation::formats::USUAL_DECIMALS;
use crate::notation::{Problem, ValueError};

/// An ASCII mark, placed in a word that is written with its low byte first.
const fn mark(byte: u8, place: u32) -> u64 {
    (byte as u64) << (8 * place)
}

#[inline]
fn year_digits(date: time::Date) -> u64 {
    let year = date.year() as u32;
    pair(year / 100) | pair(year % 100) << 16 | mark(b'-', 4)
}

#[inline]
pub(in crate::notation) fn write_iso(
    rounded: Reading,
    exactly: Option<u8>,
    with_z: bool,
    out: &mut Vec<u8>,
) -> Result<(), ValueError> {
    let date = rounded.day().date().ok_or_else(|| Box::new(Problem::OutOfRange))?;
    let (_, month, day) = date.to_calendar_date();
    let year_and_month = year_digits(date) | pair(u8::from(month).into()) << 40 | mark(b'-', 7);
    out.extend_from_slice(&year_and_month.to_le_bytes());
    out.extend_from_slice(&(pair(day.into()) | mark(b'T', 2)).to_le_bytes()[..3]);
    write_time_of_day(rounded, exactly, with_z, out);
    Ok(())
}

pub(in crate::notation) fn write_ordinal(
    rounded: Reading,
    exactly: Option<u8>,
    with_z: bool,
    out: &mut Vec<u8>,
) -> Result<(), ValueError> {
    let date = rounded.day().date().ok_or(Problem::OutOfRange)?;
    let ordinal = u32::from(date.ordinal());
    let word = year_digits(date) | mark(b'0' + (ordinal / 100) as u8, 5) | pair(ordinal % 100) << 48;
    out.extend_from_slice(&word.to_le_bytes());
    out.push(b'T');
    write_time_of_day(rounded, exactly, with_z, out);
    Ok(())
}

#[inline]
fn write_time_of_day(rounded: Reading, exactly: Option<u8>, with_z: bool, out: &mut Vec<u8>) {
    let (minutes, second) = (u32::from(rounded.minute_of_day()), rounded.second());
    let digits = pair(minutes / 60) | pair(minutes % 60) << 24 | pair(second.floor_seconds() as u32) << 48;
    out.extend_from_slice(&(digits | mark(b':', 2) | mark(b':', 5)).to_le_bytes());
    write_fraction(second.subsec_attos(), exactly, out);
    if with_z {
        out.push(b'Z');
    }
}

/// A reading for a message, cut to the nanosecond.
pub(in crate::notation) fn describe(reading: Reading) -> String {
    let second = reading.second().round(USUAL_DECIMALS, Rounding::Down);
    let mut out = format!("{}T", reading.day()).into_bytes();
    write_time_of_day(Reading::new(reading.day(), reading.minute_of_day().into(), second), None, false, &mut out);
    String::from_utf8_lossy(&out).into_owned()
}
