//! `--scan`: times inside free text, rewritten where they stand.

mod calendar;
mod token;

use std::ops::{Range, RangeInclusive};

use memchr::memrchr2;

use super::blocks::Block;
use super::records::{Quoting, Record};
use super::{Batch, OnError, Place, Rewrite};
use crate::convert::{Day, Duration};
use crate::notation::{Caveats, Converter, Shape, Shortcut};

/// Years in which a number is taken for a time, unless the user says otherwise.
const USUAL_DAYS: Range<Day> = Day::of(2000, 1, 1)..Day::of(2100, 1, 1);

#[derive(Clone)]
pub struct Scan<'a> {
    converter: &'a Converter<'a>,
    shortcut: Option<&'a Shortcut<'a>>,
    shape: Shape,
    /// The positions between which a number is a time.
    window: RangeInclusive<Duration>,
}

impl<'a> Scan<'a> {
    /// `since` and `until` are positions of moments. One that is left out is 2000 or 2099, if that leaves a window.
    pub fn new(
        converter: &'a Converter<'a>,
        shortcut: Option<&'a Shortcut<'a>>,
        since: Option<Duration>,
        until: Option<Duration>,
    ) -> Self {
        let utc = &converter.reader.catalog.tables().utc;
        let position = |day: Day| day.start() + utc.tai_minus_scale_on(day).unwrap_or_default();
        let (usual_since, usual_until) = (position(USUAL_DAYS.start), position(USUAL_DAYS.end) - Duration::ATTOSECOND);
        let window = match (since, until) {
            (Some(since), None) if since > usual_until => since..=Day::LAST.plus(1).start(),
            (None, Some(until)) if until < usual_since => Day::FIRST.start()..=until,
            _ => since.unwrap_or(usual_since)..=until.unwrap_or(usual_until),
        };
        Self { converter, shortcut, shape: converter.reader.usual().format.shape(), window }
    }

    #[inline]
    fn find(&self, text: &[u8], mut from: usize) -> Option<Range<usize>> {
        let reader = &self.converter.reader;
        match self.shape {
            Shape::Calendar => calendar::find(text, from, reader),
            Shape::Tai64 => token::find_tai64(text, from),
            Shape::NtpHex => token::find_ntp_hex(text, from),
            Shape::Number | Shape::Pair => loop {
                let span = token::find_number(text, from, self.shape == Shape::Pair)?;
                if self.is_in_window(&text[span.clone()]) && !token::is_a_measurement(text, &span, reader.usual().unit)
                {
                    return Some(span);
                }
                from = span.end;
            },
        }
    }

    #[inline]
    fn convert_by_shortcut(&self, text: &[u8], length: usize, out: &mut Vec<u8>) -> bool {
        let start = out.len();
        let is_converted = self.shortcut.and_then(|shortcut| shortcut.convert_start(text, out)) == Some(length);
        if !is_converted {
            out.truncate(start);
        }
        is_converted
    }

    /// Only at the window's edges does it matter which scale the number is on.
    fn is_in_window(&self, number: &[u8]) -> bool {
        let reader = &self.converter.reader;
        let Some(count) = reader.nominal_count(number) else { return false };
        let (since, until) = (*self.window.start(), *self.window.end());
        let is_within = |margin: Duration| since - margin <= count && count <= until + margin;
        if !is_within(Duration::DAY) || is_within(-Duration::DAY) {
            return is_within(Duration::ZERO);
        }
        match reader.read(number, &mut Caveats::muted()) {
            Ok(value) => [value.candidates.earliest(), value.candidates.latest()]
                .iter()
                .any(|moment| self.window.contains(&moment.position())),
            Err(_) => is_within(Duration::ZERO),
        }
    }
}

impl Rewrite for Scan<'_> {
    fn rewrite(&mut self, block: Block, batch: &mut Batch) {
        let (text, block_start) = (block.bytes, batch.out.len());
        let mut copied = 0;
        while let Some(span) = self.find(text, copied) {
            batch.out.extend_from_slice(&text[copied..span.start]);
            copied = span.end;
            if self.convert_by_shortcut(&text[span.start..], span.len(), &mut batch.out) {
                continue;
            }
            let (value, place) = (&text[span.clone()], || Place::Line(block.line_at(span.start)));
            let Err(problem) = self.converter.convert(value, b"\t", &mut batch.out, &mut batch.caveats) else {
                batch.place_caveats(place, value);
                continue;
            };
            match batch.fail(place, value, problem) {
                OnError::Blank => {}
                OnError::Keep => batch.out.extend_from_slice(value),
                OnError::Stop | OnError::Skip => {
                    let whole_lines = memrchr2(b'\n', b'\r', &batch.out[block_start..]).map_or(0, |at| at + 1);
                    batch.out.truncate(block_start + whole_lines);
                    if batch.is_halted() {
                        return;
                    }
                    copied += Record::at(text, copied, Quoting::Never).map_or(0, |rest| rest.length());
                }
            }
        }
        batch.out.extend_from_slice(&text[copied..]);
    }

    fn fork(&self) -> Option<Self> {
        Some(self.clone())
    }
}
