//! Calendar times in any spelling or pattern. The general reader reads one, and those that look the same are then
//! picked apart by position.

use std::ops::Range;

use super::layout::{WINDOW, Window, with_window};
use super::memo::Memo;
use super::read::each;
use super::{Layout, Slot};
use crate::convert::{Candidates, Day, Duration, MAX_DECIMALS, Reading, SECONDS_PER_DAY, power_of_ten};
use crate::notation::read::calendar::{MOST_OFFSET, Marker, Parts, repaired_day};
use crate::notation::read::counts::Counted;
use crate::notation::read::digits::read_run;
use crate::notation::{Caveats, Field, Reader, Zone};
use crate::text::{month_number, weekday_from_monday};

/// Enough for each length of a month's name, a weekday's and a day.
const MOST_TEMPLATES: usize = 64;
/// Learning costs three general readings, so a batch that teaches nothing soon stops trying.
const LESSONS_PER_BATCH: usize = 8;

/// One or two digits, or none.
#[derive(Clone, Copy, Default)]
struct Pair {
    at: u8,
    /// Multiplying the two bytes by this leaves their value in the high one.
    weights: u16,
}

impl Pair {
    fn at(span: Range<usize>) -> Self {
        Self { at: span.start as u8, weights: [0, 0x0100, 0x0a01][span.len().min(2)] }
    }

    #[inline(always)]
    fn value(self, window: &Window) -> u32 {
        let at = usize::from(self.at) % WINDOW;
        ((u16::from_le_bytes([window[at], window[at + 1]]) & 0x0f0f).wrapping_mul(self.weights) >> 8).into()
    }
}

/// Where the fields are, in a time that has a whole date and needs no check of one field against another.
#[derive(Clone)]
struct Plain {
    /// Century, year, month, day, hour, minute and second.
    pairs: [Pair; 7],
    month_name: Option<Range<usize>>,
    /// Hours and minutes, and the sign.
    offset: Option<([Pair; 2], i64)>,
    least_day: u32,
}

#[derive(Clone)]
struct Template {
    layout: Layout,
    parts: Parts,
    /// Where the text that `parts` refers to starts.
    base: usize,
    fields: Vec<Field>,
    decimals: Range<usize>,
    plain: Option<Plain>,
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

        use Field::{Day, Hour, Minute, Month, OffsetHour, OffsetMinute, Second, Year};
        let is_plain = span(Year).len() == 4
            && parts.has(Day)
            && fields
                .iter()
                .all(|field| matches!(field, Year | Month | Day | Hour | Minute | Second | OffsetHour | OffsetMinute));
        let year = span(Year).start;
        let plain = is_plain.then(|| Plain {
            pairs: [year..year + 2, year + 2..year + 4, span(Month), span(Day), span(Hour), span(Minute), span(Second)]
                .map(Pair::at),
            month_name: is_name(Month).then(|| span(Month)),
            offset: parts.has(OffsetHour).then(|| {
                ([OffsetHour, OffsetMinute].map(|field| Pair::at(span(field))), if parts.is_behind { -1 } else { 1 })
            }),
            least_day: if parts.is_order_by_size { 13 } else { 1 },
        });
        let zone =
            reader.options.zone.as_ref().filter(|_| !has_offset && (!is_labelled || !parts.abbreviation.is_empty()));
        let near = reader.near_on(reader.usual().scale, parts.is_partial());
        let near =
            near.map(|near| near + Duration::from_seconds(zone.map_or(0, |zone| zone.offset_at(near.floor_seconds()))));
        let decimals = base + parts.decimals.range().start..base + parts.decimals.range().end;
        Some(Self {
            layout: Layout::learn(text, &parts, base)?,
            parts,
            base,
            fields,
            decimals,
            plain,
            is_in_zone: zone.is_some(),
            near,
        })
    }

    /// The day and the second of that day as written, and the offset.
    #[inline(always)]
    fn pick(plain: &Plain, window: &Window) -> Option<(Day, u32, i64)> {
        let [century, year, mut month, day, hour, minute, second] = plain.pairs.map(|pair| pair.value(window));
        if let Some(name) = &plain.month_name {
            month = month_number(&window[name.clone()])?.into();
        }
        let offset = match plain.offset {
            Some(([hours, minutes], sign)) => {
                let minutes = Some(minutes.value(window)).filter(|&minutes| minutes < 60)?;
                sign * i64::from(hours.value(window) * 3600 + minutes * 60)
            }
            None => 0,
        };
        let is_sound = (hour < 24) & (minute < 60) & (second < 60) & (day >= plain.least_day);
        let day = Day::from_ymd(century * 100 + year, month as u8, day as u8).filter(|_| is_sound)?;
        Some((day, hour * 3600 + minute * 60 + second, offset))
    }

    /// The same for any other time, by filling its parts.
    #[inline(never)]
    fn fill(&self, reader: &Reader, window: &Window) -> Option<(Day, u32, i64)> {
        let (mut parts, body) = (self.parts, &window[self.base..]);
        for &field in &self.fields {
            let (span, word) = (parts.span(field), parts.span(field).of(body));
            let value = match (field, word[0].is_ascii_digit()) {
                (_, true) => word.iter().fold(0, |value, digit| value * 10 + u32::from(digit - b'0')),
                (Field::Month, _) => month_number(word)?.into(),
                (Field::Weekday, _) => u32::from(weekday_from_monday(word)?) + 1,
                _ => {
                    let is_m = word[word.len() / 2].eq_ignore_ascii_case(&b'm');
                    b"ap".iter().position(|letter| is_m && word[0].eq_ignore_ascii_case(letter))? as u32 * 12
                }
            };
            parts.set(field, value, span);
        }
        let offset = parts.offset().unwrap_or(0);
        let near = self.near.map(|near| near + Duration::from_seconds(offset));
        let shown: Reading = parts.reading(body, near, reader.options.rounding).ok()?;
        let is_sure = !shown.is_inserted() && (!parts.is_order_by_size || parts.get(Field::Day) > Some(12));
        is_sure.then(|| {
            (shown.day(), u32::from(shown.minute_of_day()) * 60 + shown.second().floor_seconds() as u32, offset)
        })
    }

    #[inline(always)]
    fn read(&self, reader: &Reader, window: &Window, zone_offsets: &mut Memo) -> Option<Counted> {
        let (mut day, second, mut offset) = match &self.plain {
            Some(plain) => Self::pick(plain, window),
            None => self.fill(reader, window),
        }?;
        if let Some(wanted) = reader.options.rollover {
            day = repaired_day(day, wanted);
        }
        let local = day.mjd() * SECONDS_PER_DAY + i64::from(second);
        if self.is_in_zone {
            offset = self.offset_in(reader.options.zone.as_ref()?, local, window, zone_offsets)?;
        }
        let decimals = self.decimals.len() as u8;
        let attos = if decimals == 0 {
            0
        } else {
            read_run(&window[self.decimals.start..]).filter(|&(_, length)| length == self.decimals.len())?.0
                * power_of_ten(MAX_DECIMALS - decimals)
        };
        (offset.abs() <= MOST_OFFSET).then(|| Counted { count: Duration::new(local - offset, attos), decimals })
    }

    #[inline(always)]
    fn offset_in(&self, zone: &Zone, local: i64, window: &Window, memo: &mut Memo) -> Option<i64> {
        let offset = memo.get(local, |first, last| zone.only_offset(first, last))?;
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
    zone_offsets: Memo,
}

impl<'c> Templates<'c> {
    pub fn new(reader: &'c Reader<'c>) -> Self {
        Self { reader, known: Vec::new(), current: 0, zone_offsets: Memo::default() }
    }

    #[inline(never)]
    pub fn read_all(&mut self, text: &[u8], slots: &mut [Slot]) {
        let mut lessons = LESSONS_PER_BATCH;
        each(text, slots, |text, length| {
            with_window(text, |window| {
                let fits =
                    |template: &Template| template.layout.length == length && template.layout.fits_window(window);
                if self.known.get(self.current).is_some_and(fits)
                    && let Some(counted) = self.known[self.current].read(self.reader, window, &mut self.zone_offsets)
                {
                    return Some(counted);
                }
                self.try_others(window, length, &mut lessons)
            })
        });
    }

    #[inline(never)]
    fn try_others(&mut self, window: &Window, length: usize, lessons: &mut usize) -> Option<Counted> {
        for (index, template) in self.known.iter().enumerate() {
            if template.layout.length == length
                && template.layout.fits_window(window)
                && let Some(counted) = template.read(self.reader, window, &mut self.zone_offsets)
            {
                self.current = index;
                return Some(counted);
            }
        }
        let text = window.get(..length).filter(|text| !text.is_empty())?;
        *lessons = lessons.checked_sub(1)?;
        let template = Template::new(self.reader, text)?;
        let counted = template.read(self.reader, window, &mut self.zone_offsets)?;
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
