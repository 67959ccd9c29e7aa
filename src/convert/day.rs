//! Days of the proleptic Gregorian calendar.

use time::{Date, Month};

use super::Duration;

pub const SECONDS_PER_DAY: i64 = 86_400;

/// The Julian day number of 1858-11-17, which is MJD 0.
const JULIAN_DAY_OF_MJD_ZERO: i32 = 2_400_001;

/// A day, as its Modified Julian Date.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Day(i32);

impl Day {
    pub const FIRST: Self = Self::of(1, 1, 1);
    pub const LAST: Self = Self::of(9999, 12, 31);
    pub const NTP_EPOCH: Self = Self::of(1900, 1, 1);
    pub const UNIX_EPOCH: Self = Self::of(1970, 1, 1);
    /// From this day TAI−UTC is a whole number of seconds.
    pub const WHOLE_SECOND_UTC: Self = Self::of(1972, 1, 1);
    pub const GPS_EPOCH: Self = Self::of(1980, 1, 6);

    /// A date written in the source code, which must exist.
    pub const fn of(year: i32, month: u8, day: u8) -> Self {
        Self::from_ymd(year, month, day).expect("a date that exists")
    }

    #[inline]
    pub const fn from_ymd(year: i32, month: u8, day: u8) -> Option<Self> {
        if month < 1 || month > 12 {
            return None;
        }
        match Date::from_calendar_date(year, Month::January.nth_next(month - 1), day) {
            Ok(date) => Some(Self::from_date(date)),
            Err(_) => None,
        }
    }

    #[inline]
    pub const fn from_date(date: Date) -> Self {
        Self(date.to_julian_day() - JULIAN_DAY_OF_MJD_ZERO)
    }

    /// Saturates far outside the years 0001 to 9999.
    #[inline]
    pub const fn from_mjd(mjd: i64) -> Self {
        const BOUND: i64 = 1 << 30;
        Self(if mjd > BOUND {
            BOUND
        } else if mjd < -BOUND {
            -BOUND
        } else {
            mjd
        } as i32)
    }

    #[inline]
    pub const fn containing(count: Duration) -> Self {
        Self::from_mjd(count.floor_seconds().div_euclid(SECONDS_PER_DAY))
    }

    #[inline]
    pub const fn mjd(self) -> i64 {
        self.0 as i64
    }

    /// The count at 00:00:00.
    #[inline]
    pub const fn start(self) -> Duration {
        Duration::from_seconds(self.mjd() * SECONDS_PER_DAY)
    }

    #[inline]
    pub const fn plus(self, days: i64) -> Self {
        Self::from_mjd(self.mjd() + days)
    }

    #[inline]
    pub const fn is_in_range(self) -> bool {
        Self::FIRST.0 <= self.0 && self.0 <= Self::LAST.0
    }

    /// `None` outside the years 0001 to 9999.
    #[inline]
    pub fn date(self) -> Option<Date> {
        if self.is_in_range() { Date::from_julian_day(self.0 + JULIAN_DAY_OF_MJD_ZERO).ok() } else { None }
    }
}

impl std::fmt::Display for Day {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self.date() {
            Some(date) => date.fmt(formatter),
            None => write!(formatter, "MJD {}", self.0),
        }
    }
}
