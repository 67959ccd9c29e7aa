//! Durations on the command line: `2`, `-1.5s`, `250ms`, `3h`, `1d`.

use std::str::FromStr;

use super::number::{Number, NumberError};
use super::{Problem, ValueError, formats};
use crate::convert::{Day, Duration, SECONDS_PER_DAY};

/// Suffix, power of ten and factor. A longer suffix comes before one that it ends in.
const UNITS: [(&str, i64, i64); 12] = [
    ("ps", -12, 1),
    ("ns", -9, 1),
    ("us", -6, 1),
    ("µs", -6, 1),
    ("ms", -3, 1),
    ("s", 0, 1),
    ("min", 0, 60),
    ("m", 0, 60),
    ("h", 0, 3600),
    ("d", 0, SECONDS_PER_DAY),
    ("w", 0, 7 * SECONDS_PER_DAY),
    ("", 0, 1),
];

/// SI seconds, with the decimals that were written.
#[derive(Clone, Copy, Debug)]
pub struct Interval {
    pub duration: Duration,
    pub decimals: u8,
}

impl FromStr for Interval {
    type Err = ValueError;

    fn from_str(text: &str) -> Result<Self, ValueError> {
        let with_unit = |&(suffix, power, factor): &(&str, i64, i64)| {
            Some((text.trim().strip_suffix(suffix)?.trim_end(), power, factor))
        };
        let (digits, power, factor) = UNITS.iter().find_map(with_unit).unwrap_or((text, 0, 1));
        let number = Number::parse(digits.as_bytes()).map_err(|error| match error {
            NumberError::AmbiguousComma => Problem::AmbiguousComma,
            NumberError::Malformed => {
                Problem::Malformed { expected: "a duration", example: "2, -1.5s, 250ms, 3h or 1d" }
            }
        })?;
        let duration = number.scaled(power)?.times(factor);
        if duration.abs() > Day::LAST.plus(1).start() - Day::FIRST.start() {
            return Err(Box::new(Problem::OutOfRange));
        }
        Ok(Self { duration, decimals: formats::clamp_decimals(number.decimals() - power) })
    }
}
