//! A satellite system's week and second of week.

use super::count::epoch;
use super::{Counted, Format, Parsed, in_nearest_era, read_seconds};
use crate::convert::{Day, Duration, SECONDS_PER_DAY};
use crate::notation::number::{self, Number};
use crate::notation::{Caveats, Notation, Problem, ValueError, digits};

const SECONDS_PER_WEEK: i64 = 7 * SECONDS_PER_DAY;
/// More weeks than the years 0001 to 9999 hold.
const MOST_WEEKS: i64 = Day::LAST.mjd() - Day::FIRST.mjd();

#[inline(always)]
fn place(
    week: i64,
    (second, decimals): (Duration, u8),
    notation: &Notation,
    near: Option<Duration>,
) -> Option<Counted> {
    if !(0..SECONDS_PER_WEEK).contains(&second.floor_seconds()) {
        return None;
    }
    let weeks = Duration::from_seconds(week.clamp(-MOST_WEEKS, MOST_WEEKS) * SECONDS_PER_WEEK);
    let mut count = epoch(notation) + weeks + second;
    if let (Some(near), Some(gnss)) = (near, notation.scale.gnss)
        && (0..gnss.weeks_per_era).contains(&week)
    {
        // There was no era before the first.
        count = in_nearest_era(count, gnss.weeks_per_era * SECONDS_PER_WEEK, near).max(count);
    }
    Some(Counted { count, decimals })
}

/// The plain `WEEK:SECOND` that `text` starts with, and its length.
#[inline(always)]
pub(in crate::notation) fn read_plain(
    text: &[u8],
    notation: &Notation,
    near: Option<Duration>,
) -> Option<(Counted, usize)> {
    let (week, digits) =
        digits::read_run(text).filter(|&(week, digits)| week < MOST_WEEKS as u64 && text.get(digits) == Some(&b':'))?;
    let (second, length) = number::read_plain(&text[digits + 1..], notation.unit)?;
    Some((place(week as i64, second, notation, near)?, digits + 1 + length))
}

pub(super) fn read(
    text: &[u8],
    notation: &Notation,
    near: Option<Duration>,
    caveats: &mut Caveats,
) -> Result<Parsed, ValueError> {
    let (week, second) =
        number::split_pair(text).ok_or(Problem::Malformed { expected: "a week and a second", example: "1930:17" })?;
    let (week, second) = (Number::parse(week)?.integer()?, read_seconds(second, notation.unit, caveats)?);
    place(week, second, notation, near).map(Parsed::from).ok_or_else(|| Box::new(Problem::SecondOfWeek))
}

#[inline(always)]
pub(in crate::notation) fn write(count: Duration, notation: &Notation, exactly: Option<u8>, out: &mut Vec<u8>) {
    let since_epoch = count - epoch(notation);
    let week = since_epoch.floor_seconds().div_euclid(SECONDS_PER_WEEK);
    if notation.format != Format::SecondOfWeek {
        digits::write_integer(week, out);
    }
    if notation.format == Format::Week {
        out.push(b':');
    }
    if notation.format != Format::WeekNumber {
        let second = since_epoch - Duration::from_seconds(week * SECONDS_PER_WEEK);
        digits::write_number(second, notation.unit, exactly, out);
    }
}
