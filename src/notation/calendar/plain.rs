//! The fast path: `YYYY-MM-DDTHH:MM:SS`, with perhaps decimals and a `Z` or an offset, eight bytes at a time.

use crate::convert::{Day, Duration};
use crate::notation::digits::{non_digits, read_point_and_decimals};
use crate::notation::formats::Counted;

const LENGTH: usize = "2016-12-31T23:59:59".len();

/// Compares eight bytes with a layout in which `0` is any digit. Returns zero if they fit, and bytes in which
/// each digit's place holds the value of that digit and the next as a pair.
#[inline(always)]
fn pairs(text: &[u8; LENGTH], at: usize, layout: &[u8; 8]) -> (u64, [u8; 8]) {
    let marks = layout.iter().rev().fold(0, |marks, &byte| marks << 8 | if byte == b'0' { 0 } else { 0xff });
    let values =
        text[at..].first_chunk().map_or(u64::MAX, |bytes| u64::from_le_bytes(*bytes)) ^ u64::from_le_bytes(*layout);
    (non_digits(values) | values & marks, values.wrapping_mul(10).wrapping_add(values >> 8).to_le_bytes())
}

/// The date as written, then the time that `text` starts with and its length. Second 60 is left to the general reader.
#[inline(always)]
pub(in crate::notation) fn read_plain(text: &[u8], is_utc: bool) -> Option<(Day, (Counted, usize))> {
    let (head, tail) = text.split_first_chunk::<LENGTH>()?;
    let (date_misfit, [century, _, year, _, _, month, ..]) = pairs(head, 0, b"0000-00-");
    let (clock_misfit, [hour, _, _, minute, _, _, second, _]) = pairs(head, 11, b"00:00:00");
    let (day_tens, day_units) = (head[8].wrapping_sub(b'0'), head[9].wrapping_sub(b'0'));
    if date_misfit | clock_misfit != 0 || day_tens > 3 || day_units > 9 || !matches!(head[10], b'T' | b' ') {
        return None;
    }
    let day = Day::from_ymd(u32::from(century) * 100 + u32::from(year), month, day_tens * 10 + day_units);
    let day = day.filter(|_| hour < 24 && minute < 60 && second < 60)?;
    let seconds = day.start().floor_seconds() + i64::from(hour) * 3600 + i64::from(minute) * 60 + i64::from(second);
    let (attos, decimals) = read_point_and_decimals(tail)?;
    let length = LENGTH + usize::from(decimals) + usize::from(decimals > 0);
    let (seconds, length) = match text[length..] {
        [b'Z', ..] if is_utc => (seconds, length + 1),
        [b'+' | b'-', ..] if is_utc => (seconds - read_offset(text[length..].first_chunk()?)?, length + "+01:00".len()),
        _ => (seconds, length),
    };
    Some((day, (Counted { count: Duration::new(seconds, attos), decimals }, length)))
}

/// The seconds by which `+01:00` is ahead.
fn read_offset(text: &[u8; 6]) -> Option<i64> {
    let [sign, b'0'..=b'1', b'0'..=b'9', b':', b'0'..=b'5', b'0'..=b'9'] = *text else { return None };
    let digit = |at: usize| i64::from(text[at] - b'0');
    let seconds = digit(1) * 36_000 + digit(2) * 3600 + digit(4) * 600 + digit(5) * 60;
    Some(if sign == b'-' { -seconds } else { seconds })
}
