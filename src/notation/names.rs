//! The table of formats, and the grammar of notation names.

use super::catalog::MOST_NAME_BYTES;
use super::formats::{Epoch, Format, Unit};
use super::{Catalog, NameError, NamedScale, SCALES};
use crate::text;

pub struct FormatEntry {
    pub name: &'static str,
    pub summary: &'static str,
    pub format: Format,
    /// The scale that the name alone implies. Without one, the format needs a satellite system's scale.
    pub home: Option<&'static str>,
}

const fn entry(name: &'static str, format: Format, home: Option<&'static str>, summary: &'static str) -> FormatEntry {
    FormatEntry { name, summary, format, home }
}

const ON_UTC: Option<&str> = Some("utc");
const ON_TAI: Option<&str> = Some("tai");

pub static FORMATS: [FormatEntry; 15] = [
    entry("iso", Format::Iso, ON_UTC, "ISO 8601 calendar time"),
    entry("doy", Format::Doy, ON_UTC, "ISO 8601 ordinal date"),
    entry("mjd", Format::Mjd, ON_UTC, "Modified Julian Date"),
    entry("jd", Format::Jd, ON_UTC, "Julian Date"),
    entry("mjd-sec", Format::MjdSec, ON_UTC, "MJD and second of day"),
    entry("unix", Format::Count(Epoch::Unix), ON_UTC, "seconds since 1970, 86,400 a day"),
    entry("ptp", Format::Count(Epoch::Unix), ON_TAI, "IEEE 1588 seconds: tai-unix"),
    entry("ntp", Format::Count(Epoch::Ntp), ON_UTC, "seconds since 1900, 86,400 a day"),
    entry("ntp-hex", Format::NtpHex, ON_UTC, "NTP's 32.32 bits, 1968 to 2104"),
    entry("seconds", Format::Count(Epoch::Gnss), None, "seconds since a GNSS epoch"),
    entry("week", Format::Week, None, "full week and second of week"),
    entry("wn", Format::WeekNumber, None, "the week alone; output only"),
    entry("sow", Format::SecondOfWeek, None, "the second of week; output only"),
    entry("tai64n", Format::Tai64n, ON_TAI, "2^62 + PTP seconds, as s6 writes"),
    entry("tai64n-daemontools", Format::Daemontools, ON_UTC, "2^62 + 10 + Unix, as multilog"),
];

/// A scale and a format.
#[derive(Clone, Copy, Debug)]
pub struct Notation<'c> {
    pub scale: &'c NamedScale,
    pub format: Format,
    pub unit: Unit,
    /// Only the scale was named, so any of its unmistakable formats is read.
    pub is_scale_alone: bool,
}

impl<'c> Notation<'c> {
    pub fn usual(scale: &'c NamedScale) -> Self {
        let format = if scale.counts_seconds { Format::Count(Epoch::Gnss) } else { Format::Iso };
        Self { scale, format, unit: Unit::SECOND, is_scale_alone: true }
    }

    pub(super) fn in_format(self, format: Format) -> Self {
        Self { format, ..self }
    }
}

/// What a column of output holds.
#[derive(Clone, Copy, Debug)]
pub enum Target<'c> {
    Time(Notation<'c>),
    Difference { minuend: &'c NamedScale, subtrahend: &'c NamedScale, unit: Unit },
}

impl<'c> Target<'c> {
    pub fn scales(&self) -> [&'c NamedScale; 2] {
        match *self {
            Self::Time(notation) => [notation.scale; 2],
            Self::Difference { minuend, subtrahend, .. } => [minuend, subtrahend],
        }
    }
}

impl Catalog {
    /// A notation to write. Letter case does not matter.
    pub fn target(&self, name: &str) -> Result<Target<'_>, NameError> {
        self.find_target(name.as_bytes())?.ok_or_else(|| unknown(name))
    }

    /// A notation to read.
    pub fn notation(&self, name: &str) -> Result<Notation<'_>, NameError> {
        match self.target(name)? {
            Target::Time(notation) if notation.format.is_readable() => Ok(notation),
            _ => Err(NameError::OutputOnly { name: text::escape(name) }),
        }
    }

    /// Allocates nothing unless it fails, since a stream may name a notation on every line.
    pub(super) fn find_target(&self, name: &[u8]) -> Result<Option<Target<'_>>, NameError> {
        let mut buffer = [0; MOST_NAME_BYTES];
        let Some(lower) = buffer.get_mut(..name.len()) else { return Ok(None) };
        lower.copy_from_slice(name);
        lower.make_ascii_lowercase();
        let Ok(name) = str::from_utf8(lower) else { return Ok(None) };

        let Some((stem, unit)) = Unit::split_from(name) else { return self.target_in_seconds(name) };
        Ok(match self.target_in_seconds(stem)? {
            Some(Target::Time(notation)) if notation.format.takes_unit() => {
                Some(Target::Time(Notation { unit, is_scale_alone: false, ..notation }))
            }
            Some(Target::Time(_)) => return Err(NameError::NotACount { name: text::escape(stem) }),
            Some(Target::Difference { minuend, subtrahend, .. }) => {
                Some(Target::Difference { minuend, subtrahend, unit })
            }
            None => None,
        })
    }

    fn target_in_seconds(&self, name: &str) -> Result<Option<Target<'_>>, NameError> {
        let format_named = |name: &str| FORMATS.iter().find(|entry| entry.name == name);
        let (scale_name, rest) = match (format_named(name), name.split_once('-')) {
            (Some(FormatEntry { home: Some(home), .. }), _) => (*home, Some(name)),
            (Some(entry), _) => return Err(NameError::NeedsGnss { format: entry.name }),
            (None, Some((scale_name, rest))) => (scale_name, Some(rest)),
            (None, None) => (name, None),
        };
        let Some(scale) = self.scale(scale_name)? else { return Ok(None) };
        let Some(rest) = rest else { return Ok(Some(Target::Time(Notation::usual(scale)))) };
        match format_named(rest) {
            Some(entry) if entry.home.is_none() && scale.gnss.is_none() => {
                Err(NameError::NeedsGnss { format: entry.name })
            }
            // PTP names a scale as well as a format, so `utc-ptp` could only mislead.
            Some(entry) if entry.name == "ptp" && rest != name => Ok(None),
            Some(&FormatEntry { format, .. }) => {
                Ok(Some(Target::Time(Notation { scale, format, unit: Unit::SECOND, is_scale_alone: false })))
            }
            None => Ok(self.scale(rest)?.map(|subtrahend| Target::Difference {
                minuend: scale,
                subtrahend,
                unit: Unit::SECOND,
            })),
        }
    }
}

/// The names that completions offer.
pub fn common_names() -> Vec<String> {
    let mut names: Vec<String> = SCALES.iter().map(|scale| scale.name.to_owned()).collect();
    names.push("ut1".to_owned());
    let units = |stem: &str| Unit::SUFFIXES.map(|(suffix, _)| format!("{stem}{suffix}"));
    for entry in FORMATS.iter().filter(|entry| entry.home.is_some()) {
        names.push(entry.name.to_owned());
        names.extend(units(entry.name).into_iter().filter(|_| entry.format.takes_unit()));
    }
    for scale in SCALES.iter().filter(|scale| scale.gnss.is_some()) {
        names.extend(["iso", "week", "wn", "sow", "utc"].map(|rest| format!("{}-{rest}", scale.name)));
        names.extend(units(scale.name));
    }
    names.extend(["tai-utc", "tai-mjd", "tt-mjd", "tt-jd", "smear-unix", "smear-utc", "ut1-utc"].map(String::from));
    names
}

pub(super) fn unknown(name: &str) -> NameError {
    let scale_names = || SCALES.iter().map(|scale| scale.name);
    let endings = || FORMATS.iter().map(|entry| entry.name).filter(|&name| name != "ptp").chain(scale_names());
    let pairs = scale_names().flat_map(|scale| endings().map(move |ending| format!("{scale}-{ending}")));
    let closest = text::nearest(&name.to_lowercase(), common_names().into_iter().chain(pairs), 1).pop();
    let suggestion = closest.filter(|(edits, _)| *edits <= 1 + name.len() / 3).map(|(_, name)| name);
    NameError::Unknown { name: text::quote(name), suggestion }
}
