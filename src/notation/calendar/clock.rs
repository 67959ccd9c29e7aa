//! The time of day of a calendar time, in every spelling.

use super::cursor::{Cursor, value};
use super::malformed;
use crate::convert::{ATTOS_PER_SECOND, Duration, MAX_DECIMALS, power_of_ten};
use crate::notation::digits::read_run;
use crate::notation::{Problem, ValueError};

#[derive(Clone, Copy, Default)]
pub(super) struct Clock {
    /// Since midnight; 1440 for `24:00`.
    pub minutes: i64,
    pub second: Duration,
    pub decimals: u8,
}

/// `None` after a date alone.
pub(super) fn read(cursor: &mut Cursor) -> Result<Option<Clock>, ValueError> {
    let mut ahead = *cursor;
    let is_after_t = ahead.eat(b"Tt_:, ").is_some_and(|mark| mark.eq_ignore_ascii_case(&b't'));
    ahead.skip_space();
    if ahead.eat_word("at") {
        ahead.skip_space();
    }
    if !ahead.is_at_digit() {
        return Ok(None);
    }
    *cursor = ahead;

    let (hour, minute, second) = read_parts(cursor, is_after_t).ok_or_else(malformed)?;
    let has_fraction = second.is_some() && matches!(cursor.rest, [b'.' | b',', b'0'..=b'9', ..]);
    let fraction = if has_fraction && cursor.eat(b".,").is_some() { cursor.digits() } else { &[] };
    let hour = match (read_meridiem(cursor), hour) {
        (Some(added), 1..=12) => hour % 12 + added,
        (Some(_), _) => return Err(no_such("hour", hour, "with AM or PM, hours run from 1 to 12")),
        (None, _) if minute.is_none() && !is_after_t => return Err(malformed()),
        (None, _) => hour,
    };
    let (minute, whole_second) = (minute.unwrap_or(0), second.unwrap_or(0));
    let second = Duration::new(whole_second.into(), attos(fraction));
    if hour > 24 || hour == 24 && (minute > 0 || second > Duration::ZERO) {
        return Err(no_such("hour", hour, "hours run from 00 to 23, and 24:00:00 is the end of the day"));
    } else if minute > 59 {
        return Err(no_such("minute", minute, "minutes run from 00 to 59"));
    } else if whole_second > 60 {
        return Err(no_such("second", whole_second, "seconds run from 00 to 59, or to 60 in a leap second"));
    }
    let decimals = fraction.len().min(MAX_DECIMALS.into()) as u8;
    Ok(Some(Clock { minutes: (hour * 60 + minute).into(), second, decimals }))
}

fn read_parts(cursor: &mut Cursor, is_after_t: bool) -> Option<(u32, Option<u32>, Option<u32>)> {
    let digits = cursor.digits();
    let mut next_part = || match cursor.eat(b":") {
        Some(_) => cursor.number(2..=2).map(Some),
        None => Some(None),
    };
    match digits.len() {
        1 | 2 => Some((value(digits), next_part()?, next_part()?)),
        4 if is_after_t => Some((value(&digits[..2]), Some(value(&digits[2..])), None)),
        6 => Some((value(&digits[..2]), Some(value(&digits[2..4])), Some(value(&digits[4..])))),
        _ => None,
    }
}

/// The hours that AM or PM adds.
fn read_meridiem(cursor: &mut Cursor) -> Option<u32> {
    let mut ahead = *cursor;
    ahead.skip_space();
    let (_, hours) =
        [("am", 0), ("a.m.", 0), ("pm", 12), ("p.m.", 12)].into_iter().find(|(word, _)| ahead.eat_word(word))?;
    *cursor = ahead;
    Some(hours)
}

/// To the nearest attosecond, but never carried into the next second, which might not exist.
fn attos(fraction: &[u8]) -> u64 {
    let (kept, dropped) = fraction.split_at(fraction.len().min(MAX_DECIMALS.into()));
    let round_up = dropped.first().is_some_and(|&digit| digit >= b'5');
    let attos = read_run(kept).map_or(0, |(value, length)| value * power_of_ten(MAX_DECIMALS - length as u8));
    (attos + u64::from(round_up)).min(ATTOS_PER_SECOND - 1)
}

fn no_such(part: &'static str, value: u32, rule: &'static str) -> ValueError {
    Box::new(Problem::NoSuchClockPart { part, value, rule })
}
