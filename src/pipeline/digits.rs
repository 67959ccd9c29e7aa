//! The date and the time of day of a calendar time, from digits at known places, all at once.

use std::ops::Range;

use wide::bytemuck::cast;
use wide::{i16x8, u16x8, u32x4, u64x2};

use super::layout::{WINDOW, Window};
use crate::convert::{Day, Duration, SECONDS_PER_DAY};
use crate::notation::Field;
use crate::notation::read::calendar::{FIRST_SHORT_YEAR, Parts};
use crate::text::{Lane, month_number, weekday_from_monday};

/// Times in other years are left to a slower way.
const FIRST_YEAR: u32 = 1900;
const MONTHS: usize = 12 * 256;

/// The MJD of the day before each month, and before the one after the last.
static MONTH_EVES: [i32; MONTHS + 1] = {
    let (mut eves, mut index) = ([0; MONTHS + 1], 0);
    while index <= MONTHS {
        eves[index] = Day::of(FIRST_YEAR + index as u32 / 12, (index % 12) as u8 + 1, 1).mjd() as i32 - 1;
        index += 1;
    }
    eves
};

/// A number of two or four digits as pairs, then five numbers of up to two digits each.
#[derive(Clone, Copy)]
struct Pairs {
    places: [u8; 6],
    /// Multiplying a number's two bytes by this leaves its value in the high one.
    weights: i16x8,
}

impl Pairs {
    fn at(spans: [Range<usize>; 6]) -> Self {
        let first_length = spans[0].len();
        let [first, b, c, d, e, f] = spans.clone().map(|span| [0, 0x0100, 0x0a01][span.len().min(2)]);
        Self {
            places: spans.map(|span| span.start as u8),
            weights: [first, if first_length > 2 { first } else { 0 }, b, c, d, e, f, 0].into(),
        }
    }

    #[inline(always)]
    fn values(&self, window: &Window) -> i16x8 {
        // Whole lanes are loaded and their starts merged, which is quicker than to load and place each pair.
        let lane = |place: u8| Lane::from(*window[usize::from(place) % WINDOW..].first_chunk().unwrap_or(&[0; 16]));
        let [first, b, c, d, e, f] = self.places.map(lane);
        let merged = |one: Lane, other: Lane| cast::<_, u32x4>(cast::<_, u16x8>(one).interleave_low(cast(other)));
        let (date, time) = (cast::<_, u32x4>(first).interleave_low(merged(b, c)), merged(d, e).interleave_low(cast(f)));
        let bytes: i16x8 = cast(cast::<_, u64x2>(date).interleave_low(cast(time)));
        ((bytes & i16x8::splat(0x0f0f)) * self.weights) >> 8
    }
}

/// Where a year that is short or absent lies: among the `months` from `first`, counted from the year 0.
#[derive(Clone)]
struct Era {
    first: i32,
    months: i32,
    /// The days that are surely the nearest of their kind.
    sure: Range<i32>,
}

impl Era {
    fn around(near: Duration, years: i32) -> Option<Self> {
        let day = Day::containing(near);
        let ((year, month, _), mjd, reach) = (day.ymd()?, day.mjd() as i32, 178 * years);
        Some(Self { first: (12 * year + month) as i32 - 6 * years, months: 12 * years, sure: mjd - reach..mjd + reach })
    }
}

/// The hours that a word adds, if it is AM or PM.
pub(super) fn meridiem_hours(word: &[u8]) -> Option<u32> {
    let is_m = word[word.len() / 2].eq_ignore_ascii_case(&b'm');
    Some(b"ap".iter().position(|letter| is_m && word[0].eq_ignore_ascii_case(letter))? as u32 * 12)
}

/// Where the digits and names are, in a time that has a month and a day, or a day of the year.
#[derive(Clone)]
pub(super) struct Digits {
    /// Century, year, month, day, hour, minute and second. A day of the year has its hundreds in the month's place.
    pairs: Pairs,
    /// The least of each, and how much more it may be. With the top bits flipped, one comparison tests both ends.
    least: i16x8,
    slack: i16x8,
    is_ordinal: bool,
    era: Option<Era>,
    /// Those of the month, the weekday, and AM or PM.
    names: [Option<Range<usize>>; 3],
    /// Its hours and minutes, and its sign.
    offset: Option<(Pairs, i64)>,
}

impl Digits {
    /// The spans of `parts` count from `base`.
    pub fn of(parts: &Parts, text: &[u8], base: usize, near: Option<Duration>) -> Option<Self> {
        use Field::*;
        let span = |field| base + parts.span(field).range().start..base + parts.span(field).range().end;
        let either = |one, other| span(if parts.has(one) { one } else { other });
        let names = [Month, Weekday, Meridiem]
            .map(|field| Some(span(field)).filter(|span| text[span.clone()].iter().any(u8::is_ascii_alphabetic)));
        let is_ordinal = parts.has(DayOfYear);
        let says_twice = [(Year, YearOfCentury), (Hour, ClockHour), (DayOfYear, Month), (DayOfYear, Day)]
            .into_iter()
            .any(|(one, other)| parts.has(one) && parts.has(other));
        let has_date = if is_ordinal { span(DayOfYear).len() == 3 } else { parts.has(Month) && parts.has(Day) };
        let has_others = [WeekYear, Week, OffsetSecond].into_iter().any(|field| parts.has(field));
        if says_twice || !has_date || has_others || parts.has(Weekday) != names[1].is_some() {
            return None;
        }
        let era = match (span(Year).len(), span(YearOfCentury).len(), near) {
            (4, ..) => None,
            (0, 2, None) => Some(Era { first: 12 * FIRST_SHORT_YEAR as i32, months: 1200, sure: 0..i32::MAX }),
            (0, 2, Some(near)) => Some(Era::around(near, 100)?),
            (0, 0, Some(near)) => Some(Era::around(near, 1)?),
            _ => return None,
        };
        let ordinal = span(DayOfYear).start;
        let (month, day, [least_month, most_month, least_day, most_day]) = match names[0] {
            _ if is_ordinal => (ordinal..ordinal + 1, ordinal + 1..ordinal + 3, [0, 3, 0, 99]),
            Some(_) => (0..0, span(Day), [0, 0, 1, 31]),
            None => (span(Month), span(Day), [1, 12, if parts.is_order_by_size { 13 } else { 1 }, 31]),
        };
        let (least_hour, most_hour) = if parts.has(Meridiem) { (1, 12) } else { (0, 23) };
        let least = i16x8::from([0, 0, least_month, least_day, least_hour, 0, 0, 0]);
        let most = i16x8::from([99, 99, most_month, most_day, most_hour, 59, 59, 0]);
        let offset = Pairs::at([0..0, span(OffsetHour), span(OffsetMinute), 0..0, 0..0, 0..0]);
        Some(Self {
            pairs: Pairs::at([
                either(Year, YearOfCentury),
                month,
                day,
                either(Hour, ClockHour),
                span(Minute),
                span(Second),
            ]),
            least: least ^ i16x8::splat(i16::MIN),
            slack: (most - least) ^ i16x8::splat(i16::MIN),
            is_ordinal,
            era,
            names,
            offset: parts.has(OffsetHour).then_some((offset, if parts.is_behind { -1 } else { 1 })),
        })
    }

    /// Whether it has a whole year, month and day in digits, and no offset.
    pub fn is_bare(&self) -> bool {
        self.names.iter().all(Option::is_none) && self.offset.is_none() && self.era.is_none() && !self.is_ordinal
    }

    /// The year times 12, the month, the day, and the second of the day, if each is in its range.
    #[inline(always)]
    fn numbers(&self, window: &Window) -> Option<[i32; 4]> {
        let values = self.pairs.values(window);
        let [years, month_and_day, minutes, second] = values.dot([1200, 12, 1, 256, 3600, 60, 1, 0].into()).to_array();
        (cast::<_, Lane>((values - self.least).simd_gt(self.slack)).to_bitmask() == 0).then_some([
            years,
            month_and_day & 255,
            month_and_day >> 8,
            minutes + second,
        ])
    }

    /// The whole seconds of the count, for digits that are bare.
    #[inline(always)]
    pub fn read_bare(&self, window: &Window) -> Option<i64> {
        let [years, month, day, second] = self.numbers(window)?;
        Some(i64::from(mjd_of(years + month - 1, 1, day)?) * SECONDS_PER_DAY + i64::from(second))
    }

    /// The whole seconds of the count as written, and of the offset.
    #[inline(always)]
    pub fn read(&self, window: &Window) -> Option<(i64, i64)> {
        let [years, month, day, mut second] = self.numbers(window)?;
        let [month_name, weekday, meridiem] = self.names.clone().map(|span| window.get(span?));
        let (month, months, day) = match month_name {
            Some(name) => (month_number(name)?.into(), 1, day),
            None if self.is_ordinal => (1, 12, Some(100 * month + day).filter(|&day| day > 0)?),
            None => (month, 1, day),
        };
        let mjd = match &self.era {
            None => mjd_of(years + month - 1, months, day)?,
            // A short year stands in the century's place.
            Some(era) => mjd_of(era.first + (years / 100 + month - 1 - era.first).rem_euclid(era.months), months, day)
                .filter(|mjd| era.sure.contains(mjd))?,
        };
        if let Some(name) = weekday
            && u32::from(weekday_from_monday(name)?) + 1 != Day::from_mjd(mjd.into()).weekday()
        {
            return None;
        } else if let Some(word) = meridiem {
            second = second % (12 * 3600) + meridiem_hours(word)? as i32 * 3600;
        }
        let offset = match &self.offset {
            Some((pairs, sign)) => {
                let [_, _, hours, minutes, ..] = pairs.values(window).to_array().map(i64::from);
                Some(sign * (hours * 3600 + minutes * 60)).filter(|_| minutes < 60)?
            }
            None => 0,
        };
        Some((i64::from(mjd) * SECONDS_PER_DAY + i64::from(second), offset))
    }
}

/// The MJD of a day, counted from 1, among the `months` that start with `first`, counted from the year 0.
#[inline(always)]
fn mjd_of(first: i32, months: usize, day: i32) -> Option<i32> {
    let eves = MONTH_EVES.get((first - 12 * FIRST_YEAR as i32) as usize..)?.get(..=months)?;
    Some(eves[0] + day).filter(|&mjd| mjd <= eves[months])
}
