//! Refusing a number that has no notation, with what it would mean in each.

use super::number::{Number, NumberError};
use super::{Caveats, Problem, Reader, ValueError, calendar};
use crate::convert::Day;

/// The notations that a bare number is tried in, to show what it would mean.
const USUAL_NUMBERS: [&str; 15] = [
    "gps",
    "unix",
    "ptp",
    "ntp",
    "gal",
    "bds",
    "mjd",
    "jd",
    "gps-week",
    "gal-week",
    "bds-week",
    "mjd-sec",
    "ntp-hex",
    "tai64n",
    "tai64n-daemontools",
];
/// These fit almost any number, so they are shown only if they give a time in [`LIKELY_DAYS`].
const RARER_NUMBERS: [&str; 10] =
    ["iso", "unix-ms", "unix-us", "unix-ns", "ptp-ms", "ptp-us", "ptp-ns", "gps-ms", "gps-us", "gps-ns"];
const LIKELY_DAYS: std::ops::Range<Day> = Day::of(1985, 1, 1)..Day::of(2100, 1, 1);

impl Reader<'_> {
    #[cold]
    pub(super) fn needs_notation(&self, text: &[u8]) -> ValueError {
        if matches!(Number::parse(text), Err(NumberError::AmbiguousComma)) {
            return Box::new(Problem::AmbiguousComma);
        }
        let meaning = |name: &'static str| {
            let value = self.reading(Some(self.catalog.notation(name).ok()?)).read(text, &mut Caveats::muted()).ok()?;
            let (utc, _) = value.candidates.latest().on(&self.catalog.utc().scale).ok()?;
            let fits =
                if USUAL_NUMBERS.contains(&name) { utc.day().is_in_range() } else { LIKELY_DAYS.contains(&utc.day()) };
            fits.then(|| (name, calendar::describe(utc) + "Z"))
        };
        let meanings = USUAL_NUMBERS.into_iter().chain(RARER_NUMBERS).filter_map(meaning).collect();
        Box::new(Problem::NeedsNotation { meanings })
    }
}
