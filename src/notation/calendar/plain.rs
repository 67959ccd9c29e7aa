//! The fast path: `YYYY-MM-DDTHH:MM:SS`, with perhaps decimals and a `Z`, eight bytes at a time.

use crate::convert::{Day, Duration};
use crate::notation::digits::{are_digit_values, read_fraction};
use crate::notation::formats::Counted;

/// Checks eight bytes against a layout in which `0` is any digit. In the result, the byte at a digit's
/// place holds the value of that digit and the next as a pair.
#[inline(always)]
fn pairs(text: &[u8; 19], at: usize, layout: &[u8; 8]) -> Option<[u8; 8]> {
    let marks = layout.iter().rev().fold(0, |marks, &byte| marks << 8 | if byte == b'0' { 0 } else { 0xff });
    let values = u64::from_le_bytes(*text[at..].first_chunk()?) ^ u64::from_le_bytes(*layout);
    (are_digit_values(values) && values & marks == 0).then(|| (values * 10 + (values >> 8)).to_le_bytes())
}

#[inline(always)]
pub(in crate::notation) fn read_plain(text: &[u8], takes_z: bool) -> Option<Counted> {
    let (head, tail) = text.split_first_chunk::<19>()?;
    let [century, _, year, ..] = pairs(head, 0, b"0000-00-")?;
    let [.., month, _, _, day, _] = pairs(head, 2, b"00-00-00")?;
    let [hour, _, _, minute, _, _, second, _] = pairs(head, 11, b"00:00:00")?;
    if !matches!(head[10], b'T' | b' ') || hour > 23 || minute > 59 || second > 59 {
        return None;
    }
    let (attos, decimals) = match if takes_z { tail.strip_suffix(b"Z").unwrap_or(tail) } else { tail } {
        [] => (0, 0),
        [b'.', fraction @ ..] if !fraction.is_empty() => (read_fraction(fraction)?, fraction.len() as u8),
        _ => return None,
    };
    let day = Day::from_ymd(u32::from(century) * 100 + u32::from(year), month, day)?;
    let second_of_day = u32::from(hour) * 3600 + u32::from(minute) * 60 + u32::from(second);
    Some(Counted { count: Duration::new(day.start().floor_seconds() + i64::from(second_of_day), attos), decimals })
}
