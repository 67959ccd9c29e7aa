//! The steps that move a batch to one column's scale, round it and write it.

use super::memo::Memo;
use super::shift::{Shift, Side};
use super::{Slot, time_of};
use crate::convert::{Duration, Reading, Rounding, SECONDS_PER_DAY};
use crate::notation::write::{calendar, counts, days};
use crate::notation::{Caveats, Column, Converter, DayUnit, Format, Notation, Shape, Target};
use crate::text::append_short;

#[derive(Clone)]
pub(super) struct ColumnStep<'c> {
    converter: &'c Converter<'c>,
    column: &'c Column<'c>,
    shift: Shift<'c>,
    /// For a difference, the way to its second scale.
    subtrahend: Option<Shift<'c>>,
    zone_offsets: Memo,
    /// For each slot, the time since the format's epoch. `None` leaves it to the general writer.
    moved: Vec<Option<Duration>>,
    /// Every slot's text, and where each starts.
    text: Vec<u8>,
    bounds: Vec<u32>,
}

/// The count that a format's own writer counts from.
fn origin(notation: &Notation) -> Duration {
    match notation.format {
        Format::Iso | Format::Doy => Duration::ZERO,
        Format::Days(unit) => Duration::from_decimal(unit.zero, 9).times(SECONDS_PER_DAY),
        _ => notation.epoch,
    }
}

impl<'c> ColumnStep<'c> {
    pub fn new(converter: &'c Converter<'c>, column: &'c Column<'c>) -> Self {
        let added = converter.add.unwrap_or_default().duration;
        let shift = |to, epoch| Shift::new(converter.reader.usual(), to, added, epoch);
        let (shift, subtrahend) = match &column.target {
            Target::Time(notation) => (shift(Side::of(notation), origin(notation)), None),
            Target::Difference { minuend, subtrahend, .. } => (
                shift(Side::at(&minuend.scale), Duration::ZERO),
                Some(shift(Side::at(&subtrahend.scale), Duration::ZERO)),
            ),
        };
        let (moved, text, bounds) = Default::default();
        Self { converter, column, shift, subtrahend, zone_offsets: Memo::default(), moved, text, bounds }
    }

    pub fn run(&mut self, slots: &mut [Slot], to_tai: &mut Shift) {
        self.moved.clear();
        self.moved.extend(slots.iter().map(|slot| if slot.is_live { self.shift.apply(slot.count) } else { None }));
        if let Some(subtrahend) = &mut self.subtrahend {
            for (moved, slot) in self.moved.iter_mut().zip(&*slots) {
                *moved = moved.and_then(|own| Some(own - subtrahend.apply(slot.count)?));
            }
        }
        self.round(slots);
        self.write(slots, to_tai);
    }

    /// The decimals of a second that every value deserves.
    fn least_decimals(&self) -> u8 {
        self.converter.reader.usual().scale.decimals.max(self.converter.add.unwrap_or_default().decimals)
    }

    fn round(&mut self, slots: &[Slot]) {
        let Target::Time(notation) = &self.column.target else { return };
        let (least, constant) = (self.converter.writer.style(self.least_decimals()), self.shift.constant);
        // A sum of decimals has no more of them than its terms.
        let is_exact = least.exactly.is_none()
            && !matches!(self.converter.reader.usual().format, Format::Days(_) | Format::NtpHex)
            && !matches!(notation.format, Format::Timespec | Format::Tai64n)
            && [constant, self.converter.reader.usual().epoch]
                .iter()
                .all(|term| term.round(least.decimals, Rounding::Down) == *term);
        if is_exact || matches!(notation.format, Format::Days(_)) {
            return;
        }
        for (moved, slot) in self.moved.iter_mut().zip(slots) {
            let decimals = self.converter.writer.style(least.decimals.max(slot.decimals)).decimals_in(notation);
            *moved = moved.map(|moved| moved.round(decimals, least.rounding));
        }
    }

    fn write(&mut self, slots: &mut [Slot], to_tai: &mut Shift) {
        let (column, writer, least) = (self.column, &self.converter.writer, self.least_decimals());
        let style = writer.style(least);
        let exactly = style.exactly;
        let mut zone_offsets = std::mem::take(&mut self.zone_offsets);
        let mut batch = Writing { step: self, slots, to_tai };
        match (&column.target, &column.zone) {
            (Target::Difference { unit, .. }, _) => batch.each(|difference, decimals, out| {
                writer.precision().write_duration(difference, *unit, style.decimals.max(decimals), out);
                Some(())
            }),
            (Target::Time(notation), Some(zone)) => batch.each(|count, _, out| {
                let ahead = zone_offsets.get(count.floor_seconds(), |first, last| zone.steady_offset(first, last))?;
                column.write_calendar(notation, Reading::from_count(count), ahead, exactly, out)
            }),
            (Target::Time(notation), None) => match notation.format {
                Format::Iso if column.pattern.is_none() => {
                    let is_utc = notation.scale.is_utc;
                    batch.each(|count, _, out| {
                        calendar::write_iso(Reading::from_count(count), exactly, out)?;
                        if is_utc {
                            out.push(b'Z');
                        }
                        Some(())
                    });
                }
                format if format.shape() == Shape::Calendar => {
                    batch.each(|count, _, out| {
                        column.write_calendar(notation, Reading::from_count(count), 0, exactly, out)
                    });
                }
                Format::Days(DayUnit::MJD | DayUnit::JD) if style.decimals_of(DayUnit::MJD) <= 14 => {
                    batch.each(|elapsed, _, out| {
                        days::write_even_days(elapsed, style, out);
                        Some(())
                    })
                }
                Format::Days(_) | Format::Year | Format::NtpHex => batch.each(|_, _, _| None),
                format => batch.each(|elapsed, _, out| {
                    counts::write(elapsed, format, notation.unit, exactly, out);
                    Some(())
                }),
            },
        }
        self.zone_offsets = zone_offsets;
    }

    #[inline(always)]
    pub fn append(&self, slot: usize, out: &mut Vec<u8>) {
        append_short(&self.text, self.bounds[slot] as usize, self.bounds[slot + 1] as usize, out);
    }
}

struct Writing<'a, 'c, 't> {
    step: &'a mut ColumnStep<'c>,
    slots: &'a mut [Slot],
    to_tai: &'a mut Shift<'t>,
}

impl Writing<'_, '_, '_> {
    /// The loop, compiled once for each way of writing. `write` gets a moved time and the decimals that it was read
    /// with, and writes nothing if it declines.
    #[inline(never)]
    fn each(&mut self, mut write: impl FnMut(Duration, u8, &mut Vec<u8>) -> Option<()>) {
        let ColumnStep { converter, column, moved, text, bounds, .. } = self.step;
        // A local buffer keeps its length in a register.
        let mut out = std::mem::take(text);
        out.clear();
        bounds.resize(self.slots.len() + 1, 0);
        for ((slot, moved), end) in self.slots.iter_mut().zip(&*moved).zip(&mut bounds[1..]) {
            if moved.and_then(|moved| write(moved, slot.decimals, &mut out)).is_none() && slot.is_live {
                slot.is_live = write_generally(converter, column, slot, self.to_tai, &mut out);
            }
            *end = out.len() as u32;
        }
        // Room for a short copy of the last value.
        out.extend_from_slice(&[0; 32]);
        *text = out;
    }
}

/// For a scale that drifts, or a format with no loop of its own. Returns whether that gave no error and no caveat.
#[inline(never)]
fn write_generally(converter: &Converter, column: &Column, slot: &Slot, to_tai: &mut Shift, out: &mut Vec<u8>) -> bool {
    let mut caveats = Caveats::default();
    let written =
        time_of(slot, converter, to_tai).map(|time| converter.writer.write(column, &time, None, out, &mut caveats));
    matches!(written, Some(Ok(()))) && !caveats.has_fresh()
}
