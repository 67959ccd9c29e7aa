//! The formats that are numbers, one file each, and the choice among all formats.

pub(super) mod count;
mod day_number;
mod ntp_hex;
mod tai64n;
pub(super) mod week;

pub use count::Epoch;
pub use day_number::MOST_DAY_DECIMALS;

use super::number::Number;
use super::{CaveatKind, Caveats, Notation, Problem, ValueError, calendar};
use crate::convert::{Duration, Label, MAX_DECIMALS, Reading, Rounding};

/// Decimals of a second that are printed unless the input or the scale calls for more.
pub(super) const USUAL_DECIMALS: u8 = 9;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Iso,
    Doy,
    Mjd,
    Jd,
    MjdSec,
    Count(Epoch),
    NtpHex,
    Week,
    WeekNumber,
    SecondOfWeek,
    Tai64n,
    Daemontools,
}

/// What a format looks like in running text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Calendar,
    Number,
    /// Two numbers with a colon between.
    Pair,
    NtpHex,
    Tai64,
}

impl Format {
    pub fn shape(self) -> Shape {
        match self {
            Self::Iso | Self::Doy => Shape::Calendar,
            Self::Mjd | Self::Jd | Self::Count(_) | Self::WeekNumber | Self::SecondOfWeek => Shape::Number,
            Self::MjdSec | Self::Week => Shape::Pair,
            Self::NtpHex => Shape::NtpHex,
            Self::Tai64n | Self::Daemontools => Shape::Tai64,
        }
    }

    pub(super) fn takes_unit(self) -> bool {
        matches!(self, Self::Count(_) | Self::Week | Self::SecondOfWeek)
    }

    pub(super) fn is_readable(self) -> bool {
        !matches!(self, Self::WeekNumber | Self::SecondOfWeek)
    }
}

/// The second, or a decimal fraction of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Unit(u8);

impl Unit {
    pub const SECOND: Self = Self(0);
    pub const NANOSECOND: Self = Self(9);
    pub const SUFFIXES: [(&str, Self); 3] = [("-ms", Self(3)), ("-us", Self(6)), ("-ns", Self::NANOSECOND)];

    /// The decimals of a second that one unit is.
    #[inline]
    pub fn decimals(self) -> u8 {
        self.0
    }

    pub(super) fn split_from(name: &str) -> Option<(&str, Self)> {
        Self::SUFFIXES.iter().find_map(|&(suffix, unit)| Some((name.strip_suffix(suffix)?, unit)))
    }
}

/// What a format read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Parsed {
    pub label: Label,
    /// Decimals of a second in the text.
    pub decimals: u8,
}

/// What a format read that has no second 60.
#[derive(Clone, Copy, Debug)]
pub(super) struct Counted {
    pub count: Duration,
    pub decimals: u8,
}

impl From<Counted> for Parsed {
    fn from(Counted { count, decimals }: Counted) -> Self {
        Self { label: Label::Count(count), decimals }
    }
}

/// How to round and print one value.
#[derive(Clone, Copy, Debug)]
pub(super) struct Style {
    /// The most decimals of a second, and of a day, unless `exactly` is set.
    pub decimals: u8,
    pub day_decimals: u8,
    /// Decimals of the notation's own unit.
    pub exactly: Option<u8>,
    pub rounding: Rounding,
}

impl Style {
    #[inline]
    pub fn decimals_of_second(self, unit: Unit) -> u8 {
        self.exactly.map_or(self.decimals, |decimals| (decimals + unit.decimals()).min(MAX_DECIMALS))
    }
}

pub(super) fn clamp_decimals(decimals: i64) -> u8 {
    decimals.clamp(0, MAX_DECIMALS.into()) as u8
}

/// A number of `unit`, as seconds and their written decimals.
fn read_seconds(text: &[u8], unit: Unit, caveats: &mut Caveats) -> Result<(Duration, u8), ValueError> {
    let number = Number::parse(text)?;
    let seconds = number.scaled(-i64::from(unit.decimals()))?;
    let decimals = number.decimals() + i64::from(unit.decimals());
    doubt_if_digits_lost(decimals, caveats);
    Ok((seconds, clamp_decimals(decimals)))
}

fn doubt_if_digits_lost(decimals: i64, caveats: &mut Caveats) {
    if decimals < 0 {
        caveats.raise(CaveatKind::LostSeconds, || {
            "the exponent has lost the whole seconds, as when a spreadsheet shortens a number; \
             save the column with all its digits"
                .to_owned()
        });
    }
}

/// Of `count` and its repeats every `era_seconds`, the one closest to `near`.
fn in_nearest_era(count: Duration, era_seconds: i64, near: Duration) -> Duration {
    let eras = ((near - count).floor_seconds() + era_seconds / 2).div_euclid(era_seconds);
    count + Duration::from_seconds(eras * era_seconds)
}

impl Notation<'_> {
    /// Reads the one spelling that machines write. It equals the general reader, and is quicker.
    pub(super) fn read_plain(&self, text: &[u8], near: Option<Duration>) -> Option<Counted> {
        let (counted, length) = match self.format {
            Format::Iso => calendar::read_plain(text, self.scale.is_utc).map(|(_, read)| read),
            Format::Count(_) => count::read_plain(text, self, near),
            Format::Week => week::read_plain(text, self, near),
            _ => None,
        }?;
        (length == text.len()).then_some(counted)
    }

    /// Reads any format but a calendar's, which may name a scale and so is the reader's own business.
    /// `near` is the count that chooses the era of a wrapped counter.
    pub(super) fn read_number(
        &self,
        text: &[u8],
        near: Option<Duration>,
        caveats: &mut Caveats,
    ) -> Result<Parsed, ValueError> {
        match self.format {
            Format::Mjd | Format::Jd => day_number::read(text, self, caveats),
            Format::MjdSec => day_number::read_day_and_second(text, self, caveats),
            Format::Count(_) => count::read(text, self, near, caveats),
            Format::NtpHex => ntp_hex::read(text, near),
            Format::Week => week::read(text, self, near, caveats),
            Format::Tai64n | Format::Daemontools => tai64n::read(text, self.format),
            Format::Iso | Format::Doy | Format::WeekNumber | Format::SecondOfWeek => {
                Err(Box::new(calendar::NOT_A_CALENDAR_TIME))
            }
        }
    }

    pub(super) fn write(
        &self,
        reading: Reading,
        style: Style,
        out: &mut Vec<u8>,
        caveats: &mut Caveats,
    ) -> Result<(), ValueError> {
        let rounded = || self.scale.scale.round(reading, style.decimals_of_second(self.unit), style.rounding);
        match self.format {
            Format::Iso => {
                calendar::write_iso(rounded(), style.exactly, self.scale.is_utc, out).ok_or(Problem::OutOfRange)?
            }
            Format::Doy => {
                calendar::write_ordinal(rounded(), style.exactly, self.scale.is_utc, out).ok_or(Problem::OutOfRange)?
            }
            Format::Mjd | Format::Jd => day_number::write(reading, self, style, out),
            Format::MjdSec => day_number::write_day_and_second(rounded(), self, style, out),
            Format::Count(_) => count::write(rounded().count(), self, style.exactly, out),
            Format::NtpHex => ntp_hex::write(reading, self, style, out, caveats)?,
            Format::Week | Format::WeekNumber | Format::SecondOfWeek => {
                week::write(rounded().count(), self, style.exactly, out)
            }
            Format::Tai64n | Format::Daemontools => tai64n::write(reading, self, style, out),
        }
        Ok(())
    }
}
