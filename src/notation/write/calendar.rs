//! Calendar times: ISO 8601 in calendar and in ordinal form, or as a pattern says.

use super::digits::{pair, write_decimals, write_fraction, write_integer};
use crate::convert::{Day, Duration, Reading, SECONDS_PER_DAY};
use crate::notation::{Field, Item, Pattern};
use crate::text::{MONTHS, Out, WEEKDAYS};

/// A constant array with this value at each index. `array::from_fn` can't run at compile time.
macro_rules! table {
    ($length:expr, |$index:ident| $value:expr) => {{
        let (mut table, mut $index) = ([0; $length], 0_u32);
        while ($index as usize) < $length {
            table[$index as usize] = $value;
            $index += 1;
        }
        table
    }};
}

/// An ASCII mark, placed in a word that is written with its low byte first.
const fn mark(byte: u8, place: u32) -> u64 {
    (byte as u64) << (8 * place)
}

#[inline(always)]
const fn year_digits(year: u32) -> u64 {
    pair(year / 100) | pair(year % 100) << 16 | mark(b'-', 4)
}

#[inline(always)]
fn time_of_day(reading: Reading) -> [u8; 8] {
    let (minutes, second) = (u32::from(reading.minute_of_day()), reading.second().floor_seconds() as u32);
    (pair(minutes / 60) | mark(b':', 2) | pair(minutes % 60) << 24 | mark(b':', 5) | pair(second) << 48).to_le_bytes()
}

/// `YYYY-MM-DDTHH:MM:SS`, and filler up to `N` bytes.
#[inline(always)]
fn iso_text<const N: usize>(reading: Reading, (year, month, day): (u32, u32, u32)) -> [u8; N] {
    let mut text = [b'T'; N];
    text[..8].copy_from_slice(&(year_digits(year) | pair(month) << 40 | mark(b'-', 7)).to_le_bytes());
    text[8..10].copy_from_slice(&pair(day).to_le_bytes()[..2]);
    text[11..19].copy_from_slice(&time_of_day(reading));
    text
}

/// Where that text has a field.
#[inline(always)]
fn place_in_iso(field: Field) -> Option<usize> {
    match field {
        Field::Year => Some(0),
        Field::YearOfCentury => Some(2),
        Field::Month => Some(5),
        Field::Day => Some(8),
        Field::Hour => Some(11),
        Field::Minute => Some(14),
        Field::Second => Some(17),
        _ => None,
    }
}

/// `None` outside the years 0001 to 9999, as with the others.
#[inline(always)]
pub(crate) fn write_iso(rounded: Reading, exactly: Option<u8>, out: &mut impl Out) -> Option<()> {
    out.put_all(iso_text::<19>(rounded, rounded.day().ymd()?));
    write_fraction(rounded.second().subsec_attos(), exactly, out);
    Some(())
}

/// The same for a count of 1964 to 2099, when every fourth year is a leap year, so that the text comes from tables.
#[inline(always)]
pub(crate) fn write_iso_count(rounded: Duration, exactly: Option<u8>, out: &mut impl Out) -> Option<()> {
    const FIRST: Day = Day::of(1964, 1, 1);
    const SECONDS: u64 = (Day::of(2100, 1, 1).mjd() - FIRST.mjd()) as u64 * SECONDS_PER_DAY as u64;
    const DAYS_IN_FOUR_YEARS: usize = 1461;
    /// `-MM-DDT`, and in the last byte the year among the four.
    static DAYS: [u64; DAYS_IN_FOUR_YEARS] = table!(DAYS_IN_FOUR_YEARS, |index| {
        let (year, month, day) = FIRST.plus(index as i64).ymd().unwrap();
        mark(b'-', 0) | pair(month) << 8 | mark(b'-', 3) | pair(day) << 32 | mark(b'T', 6) | mark((year % 4) as u8, 7)
    });
    static YEARS: [u32; 256] = table!(256, |index| year_digits(1964 + index) as u32);
    /// `HH:MM:`.
    static MINUTES: [u64; 1440] =
        table!(1440, |index| pair(index / 60) | mark(b':', 2) | pair(index % 60) << 24 | mark(b':', 5));

    let second = (rounded.floor_seconds() - FIRST.start().floor_seconds()) as u64;
    if second >= SECONDS {
        return None;
    }
    let (minute, second) = (second as u32 / 60, second as u32 % 60);
    let (day, minute) = ((minute / 1440) as usize, (minute % 1440) as usize);
    let date = DAYS[day % DAYS_IN_FOUR_YEARS];
    out.put_all(YEARS[(day / DAYS_IN_FOUR_YEARS * 4 + (date >> 56) as usize) % YEARS.len()].to_le_bytes());
    out.put(date.to_le_bytes(), 7);
    out.put_all((MINUTES[minute] | pair(second) << 48).to_le_bytes());
    write_fraction(rounded.subsec_attos(), exactly, out);
    Some(())
}

#[inline(always)]
pub(crate) fn write_ordinal(rounded: Reading, exactly: Option<u8>, out: &mut impl Out) -> Option<()> {
    let date = rounded.day().ymd()?;
    let ordinal = Field::DayOfYear.of(rounded, date)?;
    let mut text = [b'T'; 17];
    text[..8].copy_from_slice(
        &(year_digits(date.0) | mark(b'0' + (ordinal / 100) as u8, 5) | pair(ordinal % 100) << 48).to_le_bytes(),
    );
    text[9..].copy_from_slice(&time_of_day(rounded));
    out.put_all(text);
    write_fraction(rounded.second().subsec_attos(), exactly, out);
    Some(())
}

/// `+0100` or `+01:00`, and with `has_seconds` the seconds that local mean times have.
#[inline(always)]
pub(crate) fn write_offset(ahead: i64, has_colon: bool, has_seconds: bool, out: &mut impl Out) {
    let size = ahead.unsigned_abs() as u32;
    let minutes = if has_colon { mark(b':', 0) | pair(size / 60 % 60) << 8 } else { pair(size / 60 % 60) };
    let word = mark(if ahead < 0 { b'-' } else { b'+' }, 0) | pair(size / 3600) << 8 | minutes << 24;
    out.put(word.to_le_bytes(), 5 + usize::from(has_colon));
    if has_seconds && !size.is_multiple_of(60) {
        out.put((mark(b':', 0) | pair(size % 60) << 8).to_le_bytes(), 3);
    }
}

/// `ahead` is the reading's offset in seconds, and `write_zone` appends the name of its zone or scale.
#[inline]
pub(crate) fn write_pattern<O: Out>(
    pattern: &Pattern,
    (reading, ahead): (Reading, i64),
    exactly: Option<u8>,
    write_zone: impl Fn(&mut O),
    out: &mut O,
) -> Option<()> {
    let date = reading.day().ymd()?;
    let digits = iso_text::<24>(reading, date);
    for &item in &pattern.items {
        match item {
            Item::Literal(byte) => out.put_all([byte]),
            Item::Number { field, width, padding: Some(b'0') } if place_in_iso(field).is_some() => {
                out.put(*digits[place_in_iso(field)?..].first_chunk::<4>()?, width.into());
            }
            _ => write_item(item, (reading, ahead), date, exactly, &write_zone, out)?,
        }
    }
    Some(())
}

/// Out of line, lest every field be worked out for a pattern that has few.
#[inline(never)]
fn write_item<O: Out>(
    item: Item,
    (reading, ahead): (Reading, i64),
    date: (u32, u32, u32),
    exactly: Option<u8>,
    write_zone: &impl Fn(&mut O),
    out: &mut O,
) -> Option<()> {
    let attos = reading.second().subsec_attos();
    match item {
        Item::Literal(byte) => out.put_all([byte]),
        Item::Number { field, padding: None, .. } => write_integer(field.of(reading, date)?.into(), out),
        Item::Number { field, width, padding: Some(padding) } => {
            let value = field.of(reading, date)?;
            let digits = (pair(value / 100) | pair(value % 100) << 16) >> (8 * (4 - width));
            let blanked = if padding == b' ' && value < 10 { u64::from(b'0' - b' ') } else { 0 };
            out.put((digits - blanked).to_le_bytes(), width.into());
        }
        Item::Name { field, is_whole } => {
            let name = match (field, field.of(reading, date)? as usize) {
                (Field::Month, month) => MONTHS[month - 1],
                (Field::Weekday, weekday) => WEEKDAYS[weekday - 1],
                (_, hours) => ["AM", "PM"][hours / 12],
            };
            match name.as_bytes().first_chunk::<3>() {
                Some(start) if !is_whole => out.put_all(*start),
                _ => out.put_slice(name.as_bytes()),
            }
        }
        Item::Decimals(length) => write_decimals(attos, length, out),
        Item::UsualDecimals => write_fraction(attos, exactly, out),
        Item::Offset { has_colon } => write_offset(ahead, has_colon, false, out),
        Item::ZoneName => write_zone(out),
    }
    Some(())
}
