//! Numbers and dates as publishers print them. Stricter than what users may type, so that damage shows.

use crate::convert::{Day, Duration, MAX_DECIMALS, power_of_ten};
use crate::text::month_number;

/// Enough for any figure in these files, and too few to overflow.
const MOST_WHOLE_DIGITS: usize = 12;

pub(super) fn integer(text: &str) -> Option<i64> {
    let is_plain = (1..=MOST_WHOLE_DIGITS).contains(&text.len()) && text.bytes().all(|byte| byte.is_ascii_digit());
    is_plain.then(|| text.parse().ok())?
}

/// `-0.6`, `+5` or `.8075`, in seconds.
pub(super) fn decimal(text: &str) -> Option<Duration> {
    let (is_negative, digits) = match text.strip_prefix(['-', '\u{2212}']) {
        Some(digits) => (true, digits),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    };
    let size = match digits.split_once('.') {
        None => Duration::from_seconds(integer(digits)?),
        Some((whole, fraction)) => {
            let padding = usize::from(MAX_DECIMALS).checked_sub(fraction.len())?;
            let attos: u64 = fraction.parse().ok().filter(|_| !fraction.starts_with('+'))?;
            Duration::new(if whole.is_empty() { 0 } else { integer(whole)? }, attos * power_of_ten(padding as u8))
        }
    };
    Some(if is_negative { -size } else { size })
}

pub(super) fn written_decimals(text: &str) -> u8 {
    text.split_once('.').map_or(0, |(_, fraction)| fraction.len().min(MAX_DECIMALS.into()) as u8)
}

/// The month is a name, perhaps with a full stop, or a number.
pub(super) fn date(year: &str, month: &str, day: &str) -> Option<Day> {
    let month = month_number(month.trim_end_matches('.')).or_else(|| integer(month)?.try_into().ok())?;
    let day = integer(day.trim_end_matches(['.', ',']))?.try_into().ok()?;
    Day::from_ymd(integer(year).filter(|_| year.len() == 4)? as u32, month, day)
}

/// An MJD at 0h: `41317`, `41317.` or `41317.00`.
pub(super) fn mjd(text: &str) -> Option<Day> {
    let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
    let is_midnight = fraction.bytes().all(|digit| digit == b'0');
    Some(Day::from_mjd(integer(whole)?)).filter(|day| is_midnight && day.is_in_range())
}
