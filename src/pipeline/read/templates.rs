//! Calendar times in any spelling or pattern. The general reader reads one, and those that look the same are then
//! picked apart by position.

use std::ops::Range;

use fearless_simd::Simd;

use super::Layout;
use super::digits::{Digits, meridiem_hours};
use super::layout::{WINDOW, Window, window_at};
use super::months::{Numbers, count_all};
use crate::convert::{Candidates, Day, Duration, MAX_DECIMALS, Reading, SECONDS_PER_DAY, power_of_ten};
use crate::notation::read::calendar::{MOST_OFFSET, Marker, Parts, repaired_day};
use crate::notation::read::counts::Counted;
use crate::notation::read::digits::read_digits;
use crate::notation::{Caveats, Field, Reader, Zone};
use crate::pipeline::memo::Memo;
use crate::pipeline::values::Values;
use crate::text::{month_number, vectorised, weekday_from_monday, with_window};

/// Enough for each length of a month's name, a weekday's and a day.
const MOST_TEMPLATES: usize = 64;
/// Learning costs three general readings, so a batch that teaches nothing soon stops trying.
const LESSONS_PER_BATCH: usize = 8;

/// Where the decimals of a second are.
#[derive(Clone, Copy)]
struct Decimals {
    start: usize,
    length: u8,
}

impl Decimals {
    #[inline(always)]
    fn attos(self, window: &Window) -> u64 {
        match (self.length, window[self.start % WINDOW..].first_chunk()) {
            (length @ 1..=MAX_DECIMALS, Some(digits)) => {
                read_digits(digits, length.into()) * power_of_ten(MAX_DECIMALS - length)
            }
            _ => 0,
        }
    }
}

/// What all templates share.
#[derive(Clone, Default)]
struct Work {
    /// From a zone's clock to UTC.
    zone_shifts: Memo,
    numbers: Vec<Numbers>,
}

/// What takes a zone's clock to UTC, if that is the same from one of its seconds to another.
fn to_utc(zone: &Zone) -> impl Fn(i64, i64) -> Option<i64> {
    |first, last| zone.only_offset(first, last).filter(|offset| offset.abs() <= MOST_OFFSET).map(|offset| -offset)
}

#[derive(Clone)]
struct Template {
    layout: Layout,
    parts: Parts,
    /// Where the text that `parts` refers to starts.
    base: usize,
    fields: Vec<Field>,
    decimals: Decimals,
    digits: Option<Digits>,
    is_in_zone: bool,
    /// `--near` as this clock would show it, a written offset aside.
    near: Option<Duration>,
}

impl Template {
    fn new(reader: &Reader, text: &[u8]) -> Option<Self> {
        let (parts, body, is_labelled) = reader.calendar_parts(text)?;
        let base = body.as_ptr().addr() - text.as_ptr().addr();
        let span =
            |field| Range { start: base + parts.span(field).range().start, end: base + parts.span(field).range().end };
        let fields: Vec<Field> = Field::ALL.into_iter().filter(|&field| parts.has(field)).collect();
        let is_name = |field| text.get(span(field).start).is_some_and(u8::is_ascii_alphabetic);
        // Letters of a pattern that follow a name could be taken for more of it.
        let runs_on =
            |field: &Field| is_name(*field) && text.get(span(*field).end).is_some_and(u8::is_ascii_alphabetic);
        let has_offset = parts.offset().is_some() || parts.marker != Marker::None;
        let needs_own_zone = !parts.zone_name.is_empty() && (!has_offset || parts.is_zone_critical);
        // After a date alone, only an offset of zero is read.
        let is_irregular = parts.repeat.is_some() || parts.has(Field::OffsetHour) && !parts.has(Field::Minute);
        if is_irregular || needs_own_zone || parts.decimals.len() > MAX_DECIMALS.into() || fields.iter().any(runs_on) {
            return None;
        }

        let zone =
            reader.options.zone.as_ref().filter(|_| !has_offset && (!is_labelled || !parts.abbreviation.is_empty()));
        let near = reader.near_on(reader.usual().scale, parts.is_partial());
        let near =
            near.map(|near| near + Duration::from_seconds(zone.map_or(0, |zone| zone.offset_at(near.floor_seconds()))));
        let decimals = Decimals { start: base + parts.decimals.range().start, length: parts.decimals.len() as u8 };
        Some(Self {
            layout: Layout::learn(text, &parts, base)?,
            parts,
            base,
            fields,
            decimals,
            digits: Digits::of(&parts, text, base, near),
            is_in_zone: zone.is_some(),
            near,
        })
    }

    /// As [`Digits::read`], for any time, by filling its parts.
    #[inline(never)]
    fn fill(&self, reader: &Reader, window: &Window) -> Option<(i64, i64)> {
        let (mut parts, body) = (self.parts, &window[self.base..]);
        for &field in &self.fields {
            let (span, word) = (parts.span(field), parts.span(field).of(body));
            let value = match (field, word[0].is_ascii_digit()) {
                (_, true) => word.iter().fold(0, |value, digit| value * 10 + u32::from(digit - b'0')),
                (Field::Month, _) => month_number(word)?.into(),
                (Field::Weekday, _) => u32::from(weekday_from_monday(word)?) + 1,
                _ => meridiem_hours(word)?,
            };
            parts.set(field, value, span);
        }
        let offset = parts.offset().unwrap_or(0);
        let near = self.near.map(|near| near + Duration::from_seconds(offset));
        let shown: Reading = parts.reading(body, near, reader.options.rounding).ok()?;
        let is_sure = !shown.is_inserted() && (!parts.is_order_by_size || parts.get(Field::Day) > Some(12));
        is_sure.then(|| (shown.count().floor_seconds(), offset))
    }

    /// Reads values from a slot for as long as they fit, and returns the first that does not.
    fn read_run(&self, reader: &Reader, text: &[u8], from: (&mut Values, usize), work: &mut Work) -> usize {
        let (values, first) = from;
        let is_bare = self.parts.abbreviation.is_empty() && reader.options.rollover.is_none();
        let mut start = first;
        if let Some(digits) = self.digits.as_ref().filter(|digits| is_bare && digits.is_bare()) {
            let run = first..first + self.read_bare(digits, text, (values, first), &mut work.numbers);
            self.add_details(digits, text, values, run.clone());
            if let Some(zone) = reader.options.zone.as_ref().filter(|_| self.is_in_zone) {
                let (seconds, is_live) = (&mut values.counts.seconds[run.clone()], &mut values.is_live[run.clone()]);
                work.zone_shifts.add_offsets(seconds, 0, &to_utc(zone), |index| is_live[index] = false);
            }
            start = values.next_declined(first).min(run.end);
            if start == run.end {
                return start;
            }
        }
        let layout = self.layout;
        vectorised!(simd => values.read_run(
            start,
            #[inline(always)]
            |span| self.read(simd, reader, layout.fitting(simd, text, span)?, &mut work.zone_shifts),
        ))
    }

    /// Reads the whole seconds of a run, as they are written, and returns its length.
    fn read_bare(&self, digits: &Digits, text: &[u8], from: (&mut Values, usize), all: &mut Vec<Numbers>) -> usize {
        let (values, first) = from;
        let spans = &values.spans[first..];
        all.resize(all.len().max(spans.len()), Numbers::default());
        let length = vectorised!(simd => {
            // Own copies can stay in registers.
            let (layout, digits, mut length) = (self.layout, digits.clone(), 0);
            for (&span, numbers) in spans.iter().zip(all.iter_mut()) {
                let Some(window) = layout.fitting(simd, text, span) else { break };
                let Some(own) = digits.numbers(simd, window) else { break };
                (*numbers, length) = (own, length + 1);
            }
            length
        });
        vectorised!(_ => count_all(&all[..length], &mut values.counts.seconds[first..], &mut values.is_live[first..]));
        length
    }

    /// Gives a run its decimals, and takes off its offsets.
    fn add_details(&self, digits: &Digits, text: &[u8], values: &mut Values, run: Range<usize>) {
        let (decimals, spans) = (self.decimals, &values.spans[run.clone()]);
        values.decimals[run.clone()].fill(decimals.length);
        match &mut values.counts.attos[run.clone()] {
            all if decimals.length == 0 => all.fill(0),
            all => vectorised!(_ => for (attos, &span) in all.iter_mut().zip(spans) {
                *attos = if let Some(window) = window_at(text, span) { decimals.attos(window) } else { 0 };
            }),
        }
        if digits.has_offset() {
            let times = values.counts.seconds[run.clone()].iter_mut().zip(&mut values.is_live[run]);
            vectorised!(simd => for ((second, is_live), &span) in times.zip(spans) {
                let Some(window) = window_at(text, span) else { break };
                match digits.offset(simd, window) {
                    Some(offset) if offset.abs() <= MOST_OFFSET => *second -= offset,
                    _ => *is_live = false,
                }
            });
        }
    }

    /// `None` unless the value fits.
    #[inline(always)]
    fn try_one(
        &self,
        simd: impl Simd,
        reader: &Reader,
        value: (&Window, usize),
        zone_shifts: &mut Memo,
    ) -> Option<Counted> {
        let (window, length) = value;
        let fits = length == self.layout.length && self.layout.fits_window(simd, window);
        if fits { self.read(simd, reader, window, zone_shifts) } else { None }
    }

    #[inline(always)]
    fn read(&self, simd: impl Simd, reader: &Reader, window: &Window, zone_shifts: &mut Memo) -> Option<Counted> {
        let picked = if let Some(digits) = &self.digits { digits.read(simd, window) } else { None };
        let (mut local, mut offset) = picked.or_else(|| self.fill(reader, window))?;
        if let Some(wanted) = reader.options.rollover {
            let day = Day::containing(Duration::from_seconds(local));
            local += (repaired_day(day, wanted).mjd() - day.mjd()) * SECONDS_PER_DAY;
        }
        if self.is_in_zone {
            offset = self.offset_in(reader.options.zone.as_ref()?, local, window, zone_shifts)?;
        }
        let count = Duration::new(local - offset, self.decimals.attos(window));
        Some(Counted { count, decimals: self.decimals.length }).filter(|_| offset.abs() <= MOST_OFFSET)
    }

    #[inline(always)]
    fn offset_in(&self, zone: &Zone, local: i64, window: &Window, memo: &mut Memo) -> Option<i64> {
        let offset = -memo.get(local, &to_utc(zone))?;
        let abbreviation = self.parts.abbreviation;
        (abbreviation.is_empty() || zone.is_called(abbreviation.of(&window[self.base..]), local - offset))
            .then_some(offset)
    }
}

#[derive(Clone)]
pub(super) struct Templates<'c> {
    reader: &'c Reader<'c>,
    known: Vec<Template>,
    /// The one that last fitted, which is tried first.
    current: usize,
    work: Work,
}

impl<'c> Templates<'c> {
    pub fn new(reader: &'c Reader<'c>) -> Self {
        Self { reader, known: Vec::new(), current: 0, work: Work::default() }
    }

    pub fn read_all(&mut self, text: &[u8], values: &mut Values) {
        let mut lessons = LESSONS_PER_BATCH;
        values.read_rest(
            self,
            |Self { reader, known, current, work }, values, first| match known.get(*current) {
                Some(template) => template.read_run(reader, text, (values, first), work),
                None => first,
            },
            |templates, span| {
                with_window(&text[span.range().start..], |window| {
                    templates.try_others(window, span.length(), &mut lessons)
                })
            },
        );
    }

    #[inline(always)]
    fn try_each(&mut self, simd: impl Simd, value: (&Window, usize)) -> Option<Counted> {
        for (index, template) in self.known.iter().enumerate() {
            if let Some(counted) = template.try_one(simd, self.reader, value, &mut self.work.zone_shifts) {
                self.current = index;
                return Some(counted);
            }
        }
        None
    }

    #[inline(never)]
    fn try_others(&mut self, window: &Window, length: usize, lessons: &mut usize) -> Option<Counted> {
        if let Some(counted) = vectorised!(simd => self.try_each(simd, (window, length))) {
            return Some(counted);
        }
        let text = window.get(..length).filter(|text| !text.is_empty())?;
        *lessons = lessons.checked_sub(1)?;
        let template = Template::new(self.reader, text)?;
        let counted = vectorised!(simd => template.read(simd, self.reader, window, &mut self.work.zone_shifts))?;
        // A spelling that earns a caveat, or names another scale, is not to be learned.
        let mut caveats = Caveats::default();
        let Candidates::One(moment) = self.reader.read(text, &mut caveats).ok()?.candidates else { return None };
        let is_same =
            std::ptr::eq(moment.scale(), &self.reader.usual().scale.scale) && moment.reading().count() == counted.count;
        if caveats.has_fresh() || !is_same {
            return None;
        } else if self.known.len() == MOST_TEMPLATES {
            self.known.clear();
        }
        self.current = self.known.len();
        self.known.push(template);
        Some(counted)
    }
}
