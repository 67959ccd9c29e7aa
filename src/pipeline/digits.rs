//! The date and the time of day of a calendar time, from digits at known places, all at once.

use std::ops::Range;

use wide::bytemuck::cast;
use wide::{i16x8, u16x8, u32x4, u64x2};

use super::layout::{WINDOW, Window};
use crate::convert::{Day, SECONDS_PER_DAY};
use crate::notation::Field;
use crate::notation::read::calendar::Parts;
use crate::text::{Lane, month_number};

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

/// A number of four digits as two pairs, then five numbers of up to two digits each.
#[derive(Clone, Copy)]
struct Pairs {
    places: [u8; 6],
    /// Multiplying a number's two bytes by this leaves its value in the high one.
    weights: i16x8,
}

impl Pairs {
    fn at(spans: [Range<usize>; 6]) -> Self {
        let [first, b, c, d, e, f] = spans.clone().map(|span| [0, 0x0100, 0x0a01][span.len().min(2)]);
        Self { places: spans.map(|span| span.start as u8), weights: [first, first, b, c, d, e, f, 0].into() }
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

/// Where the digits are, in a time that has a whole date and needs no check of one field against another.
#[derive(Clone)]
pub(super) struct Digits {
    /// Century, year, month, day, hour, minute and second.
    pairs: Pairs,
    /// The least of each, and how much more it may be. With the top bits flipped, one comparison tests both ends.
    least: i16x8,
    slack: i16x8,
    month_name: Option<Range<usize>>,
    /// Its hours and minutes, and its sign.
    offset: Option<(Pairs, i64)>,
}

impl Digits {
    /// The spans of `parts` count from `base`.
    pub fn of(parts: &Parts, text: &[u8], base: usize) -> Option<Self> {
        use Field::{Day, Hour, Minute, Month, OffsetHour, OffsetMinute, Second, Year};
        let span = |field| base + parts.span(field).range().start..base + parts.span(field).range().end;
        let is_known =
            |field: &Field| matches!(field, Year | Month | Day | Hour | Minute | Second | OffsetHour | OffsetMinute);
        if span(Year).len() != 4
            || !parts.has(Day)
            || !Field::ALL.iter().filter(|field| parts.has(**field)).all(is_known)
        {
            return None;
        }
        let is_named = text[span(Month)].iter().any(u8::is_ascii_alphabetic);
        let month = if is_named { 0..0 } else { span(Month) };
        let offset = Pairs::at([0..0, span(OffsetHour), span(OffsetMinute), 0..0, 0..0, 0..0]);
        let least = i16x8::from([0, 0, i16::from(!is_named), if parts.is_order_by_size { 13 } else { 1 }, 0, 0, 0, 0]);
        Some(Self {
            pairs: Pairs::at([span(Year), month, span(Day), span(Hour), span(Minute), span(Second)]),
            least: least ^ i16x8::splat(i16::MIN),
            slack: (i16x8::from([99, 99, 12, 31, 23, 59, 59, 0]) - least) ^ i16x8::splat(i16::MIN),
            month_name: is_named.then(|| span(Month)),
            offset: parts.has(OffsetHour).then_some((offset, if parts.is_behind { -1 } else { 1 })),
        })
    }

    /// Whether it has only digits, and no offset.
    pub fn is_bare(&self) -> bool {
        self.month_name.is_none() && self.offset.is_none()
    }

    /// The whole seconds of the count as written, and of the offset. `IS_BARE` spares a loop two branches.
    #[inline(always)]
    pub fn read<const IS_BARE: bool>(&self, window: &Window) -> Option<(i64, i64)> {
        let values = self.pairs.values(window);
        if cast::<_, Lane>((values - self.least).simd_gt(self.slack)).to_bitmask() != 0 {
            return None;
        }
        let [years, month_and_day, minutes, second] = values.dot([1200, 12, 1, 256, 3600, 60, 1, 0].into()).to_array();
        let month = match &self.month_name {
            Some(name) if !IS_BARE => month_number(window.get(name.clone())?)?.into(),
            _ => month_and_day & 255,
        };
        let index = (years + month - 1 - 12 * FIRST_YEAR as i32) as usize;
        let &[eve, next_eve] = MONTH_EVES.get(index..)?.first_chunk()?;
        let mjd = Some(eve + (month_and_day >> 8)).filter(|&mjd| mjd <= next_eve)?;
        let offset = match &self.offset {
            Some((pairs, sign)) if !IS_BARE => {
                let [_, _, hours, minutes, ..] = pairs.values(window).to_array().map(i64::from);
                Some(sign * (hours * 3600 + minutes * 60)).filter(|_| minutes < 60)?
            }
            _ => 0,
        };
        Some((i64::from(mjd) * SECONDS_PER_DAY + i64::from(minutes + second), offset))
    }
}
