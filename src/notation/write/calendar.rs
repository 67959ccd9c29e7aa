//! Calendar times: ISO 8601 in calendar and in ordinal form, or as a pattern says.

use super::digits::{pair, put, write_decimals, write_fraction, write_integer};
use crate::convert::Reading;
use crate::notation::{Field, Item, Pattern};
use crate::text::{MONTHS, WEEKDAYS};

/// An ASCII mark, placed in a word that is written with its low byte first.
const fn mark(byte: u8, place: u32) -> u64 {
    (byte as u64) << (8 * place)
}

#[inline(always)]
fn year_digits(year: u32) -> u64 {
    pair(year / 100) | pair(year % 100) << 16 | mark(b'-', 4)
}

#[inline(always)]
fn time_of_day(reading: Reading) -> [u8; 8] {
    let (minutes, second) = (u32::from(reading.minute_of_day()), reading.second().floor_seconds() as u32);
    (pair(minutes / 60) | mark(b':', 2) | pair(minutes % 60) << 24 | mark(b':', 5) | pair(second) << 48).to_le_bytes()
}

/// `None` outside the years 0001 to 9999, as with the others.
#[inline(always)]
pub(crate) fn write_iso(rounded: Reading, exactly: Option<u8>, out: &mut Vec<u8>) -> Option<()> {
    let (year, month, day) = rounded.day().ymd()?;
    let mut text = [b'T'; 19];
    text[..8].copy_from_slice(&(year_digits(year) | pair(month) << 40 | mark(b'-', 7)).to_le_bytes());
    text[8..10].copy_from_slice(&pair(day).to_le_bytes()[..2]);
    text[11..].copy_from_slice(&time_of_day(rounded));
    out.extend_from_slice(&text);
    write_fraction(rounded.second().subsec_attos(), exactly, out);
    Some(())
}

#[inline(always)]
pub(crate) fn write_ordinal(rounded: Reading, exactly: Option<u8>, out: &mut Vec<u8>) -> Option<()> {
    let date = rounded.day().ymd()?;
    let ordinal = Field::DayOfYear.of(rounded, date)?;
    let mut text = [b'T'; 17];
    text[..8].copy_from_slice(
        &(year_digits(date.0) | mark(b'0' + (ordinal / 100) as u8, 5) | pair(ordinal % 100) << 48).to_le_bytes(),
    );
    text[9..].copy_from_slice(&time_of_day(rounded));
    out.extend_from_slice(&text);
    write_fraction(rounded.second().subsec_attos(), exactly, out);
    Some(())
}

/// `+0100` or `+01:00`, and with `has_seconds` the seconds that local mean times have.
#[inline(always)]
pub(crate) fn write_offset(ahead: i64, has_colon: bool, has_seconds: bool, out: &mut Vec<u8>) {
    let size = ahead.unsigned_abs() as u32;
    let minutes = if has_colon { mark(b':', 0) | pair(size / 60 % 60) << 8 } else { pair(size / 60 % 60) };
    let word = mark(if ahead < 0 { b'-' } else { b'+' }, 0) | pair(size / 3600) << 8 | minutes << 24;
    put(word.to_le_bytes(), 5 + usize::from(has_colon), out);
    if has_seconds && !size.is_multiple_of(60) {
        put((mark(b':', 0) | pair(size % 60) << 8).to_le_bytes(), 3, out);
    }
}

/// `ahead` is the reading's offset in seconds, and `write_zone` appends the name of its zone or scale.
#[inline]
pub(crate) fn write_pattern(
    pattern: &Pattern,
    (reading, ahead): (Reading, i64),
    exactly: Option<u8>,
    write_zone: impl Fn(&mut Vec<u8>),
    out: &mut Vec<u8>,
) -> Option<()> {
    let (date, attos) = (reading.day().ymd()?, reading.second().subsec_attos());
    for &item in &pattern.items {
        match item {
            Item::Literal(byte) => out.push(byte),
            Item::Number { field, padding: None, .. } => write_integer(field.of(reading, date)?.into(), out),
            Item::Number { field, width, padding: Some(padding) } => {
                let value = field.of(reading, date)?;
                let digits = (pair(value / 100) | pair(value % 100) << 16) >> (8 * (4 - width));
                let blanked = if padding == b' ' && value < 10 { u64::from(b'0' - b' ') } else { 0 };
                put((digits - blanked).to_le_bytes(), width.into(), out);
            }
            Item::Name { field, is_whole } => {
                let name = match (field, field.of(reading, date)? as usize) {
                    (Field::Month, month) => MONTHS[month - 1],
                    (Field::Weekday, weekday) => WEEKDAYS[weekday - 1],
                    (_, hours) => ["AM", "PM"][hours / 12],
                };
                match name.as_bytes().first_chunk::<3>() {
                    Some(start) if !is_whole => out.extend_from_slice(start),
                    _ => out.extend_from_slice(name.as_bytes()),
                }
            }
            Item::Decimals(length) => write_decimals(attos, length, out),
            Item::UsualDecimals => write_fraction(attos, exactly, out),
            Item::Offset { has_colon } => write_offset(ahead, has_colon, false, out),
            Item::ZoneName => write_zone(out),
        }
    }
    Some(())
}
