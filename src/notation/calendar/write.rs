//! ISO 8601 output, in calendar and in ordinal form.

use crate::convert::{Reading, Rounding};
use crate::notation::digits::{pair, write_fraction};
use crate::notation::formats::USUAL_DECIMALS;

/// An ASCII mark, placed in a word that is written with its low byte first.
const fn mark(byte: u8, place: u32) -> u64 {
    (byte as u64) << (8 * place)
}

#[inline(always)]
fn year_digits(year: u32) -> u64 {
    pair(year / 100) | pair(year % 100) << 16 | mark(b'-', 4)
}

/// `None` outside the years 0001 to 9999.
#[inline(always)]
pub(in crate::notation) fn write_iso(
    rounded: Reading,
    exactly: Option<u8>,
    with_z: bool,
    out: &mut Vec<u8>,
) -> Option<()> {
    let (year, month, day) = rounded.day().ymd()?;
    let mut date = [0; 10];
    date[..8].copy_from_slice(&(year_digits(year) | pair(month) << 40 | mark(b'-', 7)).to_le_bytes());
    date[8..].copy_from_slice(&pair(day).to_le_bytes()[..2]);
    write_iso_on(&date, rounded, exactly, with_z, out);
    Some(())
}

/// For a reading whose date is already at hand as text.
#[inline(always)]
pub(in crate::notation) fn write_iso_on(
    date: &[u8; 10],
    rounded: Reading,
    exactly: Option<u8>,
    with_z: bool,
    out: &mut Vec<u8>,
) {
    let mut text = [b'T'; 19];
    text[..10].copy_from_slice(date);
    text[11..].copy_from_slice(&time_of_day(rounded));
    out.extend_from_slice(&text);
    write_ending(rounded, exactly, with_z, out);
}

pub(in crate::notation) fn write_ordinal(
    rounded: Reading,
    exactly: Option<u8>,
    with_z: bool,
    out: &mut Vec<u8>,
) -> Option<()> {
    let date = rounded.day().date()?;
    let ordinal = u32::from(date.ordinal());
    let word = year_digits(date.year() as u32) | mark(b'0' + (ordinal / 100) as u8, 5) | pair(ordinal % 100) << 48;
    out.extend(word.to_le_bytes().into_iter().chain(*b"T").chain(time_of_day(rounded)));
    write_ending(rounded, exactly, with_z, out);
    Some(())
}

#[inline(always)]
fn time_of_day(reading: Reading) -> [u8; 8] {
    let (minutes, second) = (u32::from(reading.minute_of_day()), reading.second().floor_seconds() as u32);
    (pair(minutes / 60) | mark(b':', 2) | pair(minutes % 60) << 24 | mark(b':', 5) | pair(second) << 48).to_le_bytes()
}

#[inline(always)]
fn write_ending(rounded: Reading, exactly: Option<u8>, with_z: bool, out: &mut Vec<u8>) {
    write_fraction(rounded.second().subsec_attos(), exactly, out);
    if with_z {
        out.push(b'Z');
    }
}

/// A reading for a message, cut to the nanosecond.
pub(in crate::notation) fn describe(reading: Reading) -> String {
    let mut out = format!("{}T", reading.day()).into_bytes();
    out.extend(time_of_day(reading));
    write_fraction(reading.second().round(USUAL_DECIMALS, Rounding::Down).subsec_attos(), None, &mut out);
    String::from_utf8_lossy(&out).into_owned()
}
