//! A satellite system's week and second of week.

use super::{Counted, Epoch, Format, Parsed, in_nearest_era, read_seconds};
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
    let mut count = Epoch::Gnss.count(notation) + weeks + second;
    if let (Some(near), Some(gnss)) = (near, notation.scale.gnss)
        && (0..gnss.weeks_per_era).contains(&week)
    {
        // There was no era before the first.
        count = in_nearest_era(count, gnss.weeks_per_era * SECONDS_PER_WEEK, near).max(count);
    }
    Some(Counted { count, decimals })
}

#[inline(always)]
pub(super) fn read_plain(text: &[u8], notation: &Notation, near: Option<Duration>) -> Option<Counted> {
    let split = text.iter().position(|byte| matches!(byte, b':' | b' ')).filter(|&at| at > 0)?;
    let week = digits::read_digits(&text[..split])? as i64;
    place(week, number::read_plain(&text[split + 1..], notation.unit)?, notation, near)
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

pub(super) fn write(count: Duration, notation: &Notation, exactly: Option<u8>, out: &mut Vec<u8>) {
    let since_epoch = count - Epoch::Gnss.count(notation);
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
