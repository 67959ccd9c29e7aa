//! From a value's text to the moments that it may name: quotes, labels, then the format.

use std::time::{SystemTime, UNIX_EPOCH};

use super::calendar::{self, Zone};
use super::formats::{Counted, Parsed};
use super::number::{is_number, split_pair};
use super::trim::{trim_space, trim_space_and_quotes};
use super::{
    Catalog, CaveatKind, Caveats, DateOrder, Format, NamedScale, Notation, Problem, Shape, Target, ValueError,
};
use crate::convert::{Candidates, Day, Duration, Instant, Label};

pub const MOST_VALUE_BYTES: usize = 256;

/// What a text turned out to be.
#[derive(Clone, Copy, Debug)]
pub struct Value<'c> {
    pub candidates: Candidates<'c>,
    /// Decimals of a second that the text and its scale deserve.
    pub decimals: u8,
}

#[derive(Clone, Copy)]
pub struct Reader<'c> {
    pub catalog: &'c Catalog,
    pub from: Option<Notation<'c>>,
    pub date_order: Option<DateOrder>,
    /// The position that chooses the era of a wrapped counter.
    pub near: Option<Duration>,
    /// `from`, or else UTC.
    usual: Notation<'c>,
}

impl<'c> Reader<'c> {
    pub fn new(catalog: &'c Catalog, from: Option<Notation<'c>>) -> Self {
        Self {
            catalog,
            from,
            date_order: None,
            near: None,
            usual: from.unwrap_or_else(|| Notation::usual(catalog.utc())),
        }
    }

    /// The same options, for another notation.
    pub fn reading(&self, from: Option<Notation<'c>>) -> Self {
        Self { date_order: self.date_order, near: self.near, ..Self::new(self.catalog, from) }
    }

    /// The notation of a value that has no label.
    pub fn usual(&self) -> Notation<'c> {
        self.usual
    }

    /// A plain spelling, far from any step. When this answers, [`Reader::read`] gives the same instant and
    /// decimals, and no caveat, but more slowly.
    pub fn read_calm(&self, text: &[u8]) -> Option<(Instant, u8)> {
        let Counted { count, decimals } = self.usual.read_plain(text, self.near)?;
        let offset = self.usual.scale.scale.calm_offset(count.floor_seconds(), count.floor_seconds())?;
        Some((Instant::from_tai_count(count + offset), decimals.max(self.usual.scale.decimals)))
    }

    /// The count that a number stands for, before its scale is asked whether that time ever was.
    pub fn nominal_count(&self, text: &[u8]) -> Option<Duration> {
        let general = || Some(self.usual.read_number(text, self.near, &mut Caveats::muted()).ok()?.label.count());
        self.usual.read_plain(text, self.near).map(|plain| plain.count).or_else(general)
    }

    pub fn read(&self, text: &[u8], caveats: &mut Caveats) -> Result<Value<'c>, ValueError> {
        let text = trim_space(text);
        if text.len() > MOST_VALUE_BYTES {
            return Err(Box::new(Problem::TooLong));
        }
        let (scale, parsed) = self.parse(trim_space_and_quotes(text), caveats)?;
        let candidates = scale.scale.moments(parsed.label).map_err(|error| scale.refusal(error))?;
        if !candidates.latest().is_in_range(&self.catalog.utc().scale) {
            return Err(Box::new(Problem::OutOfRange));
        }
        Ok(Value { candidates, decimals: parsed.decimals.max(scale.decimals) })
    }

    fn parse(&self, text: &[u8], caveats: &mut Caveats) -> Result<(&'c NamedScale, Parsed), ValueError> {
        let (in_front, text) = self.split_front_label(text)?;
        let (text, behind) = self.split_back_label(text)?;
        if text.is_empty() {
            return Err(Box::new(Problem::Empty));
        } else if text.eq_ignore_ascii_case(b"now") {
            return Ok((self.catalog.utc(), now()));
        }
        let notation = match (in_front, behind) {
            (Some(front), Some(scale)) if !std::ptr::eq(front.scale, scale) => {
                return Err(two_scales(front.scale, scale));
            }
            (Some(front), _) => front,
            // `--from mjd` with `57754 TAI`: the label gives the scale, and leaves the format open.
            (None, Some(scale)) if self.leaves_format_open(scale, text) => Notation { scale, ..self.usual },
            (None, Some(scale)) => Notation::usual(scale),
            (None, None) if self.from.is_none() && is_numeric(text) => return Err(self.needs_notation(text)),
            (None, None) => self.usual,
        };
        let is_labelled = in_front.is_some() || behind.is_some();
        let notation =
            if notation.is_scale_alone { notation.in_format(evident_format(notation, text)) } else { notation };
        if notation.format.shape() == Shape::Calendar {
            return self.parse_calendar(text, notation.scale, is_labelled, caveats);
        }
        match notation.read_number(text, self.near, caveats) {
            Ok(parsed) => Ok((notation.scale, parsed)),
            Err(error) if is_numeric(text) => Err(error),
            Err(error) => match calendar::read(text, Some(DateOrder::DayFirst)) {
                Ok((_, Zone::Utc { .. })) if !is_labelled => {
                    self.parse_calendar(text, self.catalog.utc(), true, caveats)
                }
                Ok(_) => Err(Box::new(Problem::UnexpectedCalendar)),
                Err(_) => Err(error),
            },
        }
    }

    fn leaves_format_open(&self, scale: &NamedScale, text: &[u8]) -> bool {
        let Some(from) = self.from.filter(|from| !from.is_scale_alone && is_numeric(text)) else { return false };
        std::ptr::eq(from.scale, scale) || !scale.counts_seconds && from.scale.is_utc
    }

    fn parse_calendar(
        &self,
        text: &[u8],
        scale: &'c NamedScale,
        is_labelled: bool,
        caveats: &mut Caveats,
    ) -> Result<(&'c NamedScale, Parsed), ValueError> {
        let (parsed, zone) = calendar::read(text, self.date_order).map_err(|error| match *error {
            Problem::Malformed { .. } if is_number(text) => Box::new(Problem::NeedsFormat {
                scale: scale.name.clone(),
                suggestion: format!("{0}-unix or {0}-mjd", scale.name),
            }),
            _ => error,
        })?;
        match zone {
            _ if scale.is_utc => {}
            Zone::Unstated => {}
            Zone::Utc { .. } if is_labelled => return Err(two_scales(scale, self.catalog.utc())),
            Zone::Utc { .. } => return Ok((self.catalog.utc(), parsed)),
            Zone::Offset { minutes_ahead: 0 } => caveats.raise(CaveatKind::ZoneOffUtc, || {
                format!("Z and +00:00 mean UTC, and are ignored on {}; if the time is UTC, use --from utc", scale.name)
            }),
            Zone::Offset { .. } if scale.scale.is_zoned() => return Err(Box::new(Problem::OffsetOnZonedScale)),
            Zone::Offset { .. } => caveats.raise(CaveatKind::ZoneOffUtc, || {
                format!(
                    "the offset was taken off and the rest read as {}; if the time is UTC, use --from utc",
                    scale.name
                )
            }),
        }
        Ok((scale, parsed))
    }

    /// `gps-week:1930:17`.
    fn split_front_label<'t>(&self, text: &'t [u8]) -> Result<(Option<Notation<'c>>, &'t [u8]), ValueError> {
        let length = text.iter().take_while(|byte| byte.is_ascii_alphanumeric() || b"-.()".contains(byte)).count();
        let (name, rest) = text.split_at(length);
        match (str::from_utf8(name), rest) {
            (Ok(name), [b':', value @ ..]) if name.starts_with(|first: char| first.is_ascii_alphabetic()) => {
                Ok((Some(self.catalog.notation(name)?), trim_space_and_quotes(value)))
            }
            _ => Ok((None, text)),
        }
    }

    /// `2017-01-01 00:00:36 TAI`.
    fn split_back_label<'t>(&self, text: &'t [u8]) -> Result<(&'t [u8], Option<&'c NamedScale>), ValueError> {
        let Some(space) = text.iter().rposition(u8::is_ascii_whitespace) else { return Ok((text, None)) };
        Ok(match self.scale_named(&text[space + 1..])? {
            Some(scale) => (trim_space(&text[..space]), Some(scale)),
            None => (text, None),
        })
    }

    /// The scale that `word` names, if it is a scale's name and nothing more.
    pub fn scale_named(&self, word: &[u8]) -> Result<Option<&'c NamedScale>, ValueError> {
        if !word.first().is_some_and(u8::is_ascii_alphabetic) {
            return Ok(None);
        }
        Ok(match self.catalog.find_target(word)? {
            Some(Target::Time(notation)) if notation.is_scale_alone => Some(notation.scale),
            _ => None,
        })
    }
}

/// Whether `text` has the look of some format other than a calendar's.
fn is_numeric(text: &[u8]) -> bool {
    let is_ntp_hex =
        text.len() == 17 && text[8] == b'.' && text.iter().filter(|byte| byte.is_ascii_hexdigit()).count() == 16;
    is_number(text) || is_pair(text) || is_ntp_hex || text.starts_with(b"@")
}

fn is_pair(text: &[u8]) -> bool {
    text.contains(&b':')
        && split_pair(text).is_some_and(|(first, second)| {
            first.iter().all(|byte| byte.is_ascii_digit() || *byte == b'-') && is_number(first) && is_number(second)
        })
}

/// The format of `text` when only its scale was named.
fn evident_format(notation: Notation, text: &[u8]) -> Format {
    if notation.scale.gnss.is_some() && is_pair(text) {
        Format::Week
    } else if notation.scale.name == "tai" && text.starts_with(b"@") {
        Format::Tai64n
    } else if notation.format == Format::Iso
        || is_number(text)
        || matches!(calendar::read(text, None).map_err(|error| *error), Err(Problem::Malformed { .. }))
    {
        notation.format
    } else {
        Format::Iso
    }
}

fn two_scales(first: &NamedScale, second: &NamedScale) -> ValueError {
    Box::new(Problem::TwoScales(first.name.clone(), second.name.clone()))
}

fn now() -> Parsed {
    let signed = |span: std::time::Duration| Duration::from_attos(span.as_nanos() as i128 * 1_000_000_000);
    let since_1970 =
        SystemTime::now().duration_since(UNIX_EPOCH).map_or_else(|early| -signed(early.duration()), signed);
    Parsed { label: Label::Count(Day::UNIX_EPOCH.start() + since_1970), decimals: 0 }
}
