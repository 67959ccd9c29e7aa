//! The steps that move a batch to one column's scale, round it and write it.

use super::cell::{Cells, Filling, MOST_BYTES};
use super::memo::Memo;
use super::shift::{Moved, Shift, Side};
use super::{Slot, time_of};
use crate::convert::{Day, Duration, Reading, Rounding, SECONDS_PER_DAY};
use crate::notation::write::calendar::write_iso_count;
use crate::notation::write::{counts, days, write_number};
use crate::notation::{Caveats, Column, Converter, DayUnit, Format, Notation, Style, Target, Unit};
use crate::text::Out;

#[derive(Clone)]
pub(super) struct ColumnStep<'c> {
    converter: &'c Converter<'c>,
    column: &'c Column<'c>,
    shift: Shift<'c>,
    /// For a difference, the way to its second scale.
    subtrahend: Option<Shift<'c>>,
    zone_offsets: Memo,
    moved: Vec<Moved>,
    /// Each slot's text.
    pub cells: Cells,
    /// No slot before this one is declined.
    pub first_declined: usize,
}

fn zero_of(unit: DayUnit) -> Duration {
    Duration::from_decimal(unit.zero, 9).times(SECONDS_PER_DAY)
}

/// The count that a format's own writer counts from.
fn origin(notation: &Notation) -> Duration {
    match notation.format {
        Format::Iso | Format::Doy | Format::Year => Duration::ZERO,
        Format::Days(unit) => zero_of(unit),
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
        Self {
            converter,
            column,
            shift,
            subtrahend,
            zone_offsets: Memo::default(),
            moved: Vec::new(),
            cells: Cells::default(),
            first_declined: 0,
        }
    }

    /// The decimals of a second that every value deserves.
    fn least_decimals(&self) -> u8 {
        self.converter.reader.usual().scale.decimals.max(self.converter.add.unwrap_or_default().decimals)
    }

    /// Whether a moved time may have more decimals than are printed. A Julian date is rounded as it is written.
    fn needs_rounding(&self, notation: &Notation) -> bool {
        let (least, from) = (self.converter.writer.style(self.least_decimals()), self.converter.reader.usual());
        // A sum of decimals has no more of them than its terms.
        let is_exact = least.exactly.is_none()
            && !matches!(from.format, Format::Days(_) | Format::NtpHex)
            && !matches!(notation.format, Format::Timespec | Format::Tai64n)
            && [self.shift.constant, from.epoch].iter().all(|term| term.round(least.decimals, Rounding::Down) == *term);
        !is_exact && !matches!(notation.format, Format::Days(_) | Format::Year | Format::NtpHex)
    }

    pub fn run(&mut self, slots: &mut [Slot], to_tai: &mut Shift) {
        self.shift.apply_all(slots, &mut self.moved);
        let style = self.converter.writer.style(self.least_decimals());
        let own_style = |moved: &Moved| Style { decimals: style.decimals.max(moved.decimals), ..style };
        let needs_rounding = matches!(&self.column.target, Target::Time(notation) if self.needs_rounding(notation));
        match (self.column.target, &mut self.subtrahend) {
            (Target::Difference { unit, .. }, Some(subtrahend)) => {
                for (moved, slot) in self.moved.iter_mut().zip(&*slots).filter(|(moved, _)| moved.is_known) {
                    let other = subtrahend.apply(slot.count);
                    let difference = (moved.time - other.unwrap_or_default())
                        .round(own_style(moved).decimals_of_second(unit), style.rounding);
                    (moved.time, moved.is_known) = (difference, other.is_some());
                }
            }
            (Target::Time(notation), _) if needs_rounding => {
                for moved in &mut self.moved {
                    moved.time = moved.time.round(own_style(moved).decimals_in(&notation), style.rounding);
                }
            }
            _ => {}
        }
        self.write(style, slots, to_tai);
    }

    fn write(&mut self, style: Style, slots: &mut [Slot], to_tai: &mut Shift) {
        let (column, exactly, mut zone_offsets) = (self.column, style.exactly, std::mem::take(&mut self.zone_offsets));
        let mut batch = Writing { step: self, slots, to_tai };
        /// Each way of writing gets a loop of its own, with the writer inside it.
        macro_rules! each {
            (always, |$time:ident, $out:ident| $write:expr) => {
                each!(|$time, $out| {
                    $write;
                    Some(())
                })
            };
            (|$time:ident, $out:ident| $write:expr) => {
                batch.each(
                    #[inline(always)]
                    |Moved { time: $time, .. }, $out| $write,
                )
            };
        }
        match (column.target, &column.zone) {
            (Target::Difference { unit, .. }, _) => each!(always, |time, out| write_number(time, unit, exactly, out)),
            (Target::Time(notation), Some(zone)) => each!(|count, out| {
                let ahead = zone_offsets.get(count.floor_seconds(), |first, last| zone.steady_offset(first, last))?;
                column.write_calendar(&notation, Reading::from_count(count), ahead, exactly, out)
            }),
            (Target::Time(notation @ Notation { format, unit, scale, .. }), None) => match format {
                Format::Iso if column.pattern.is_none() => match (scale.is_utc, exactly) {
                    (true, None) => each!(|count, out| write_iso_count(count, None, out).map(|()| out.put_all(*b"Z"))),
                    (true, Some(_)) => {
                        each!(|count, out| write_iso_count(count, exactly, out).map(|()| out.put_all(*b"Z")))
                    }
                    (false, None) => each!(|count, out| write_iso_count(count, None, out)),
                    (false, Some(_)) => each!(|count, out| write_iso_count(count, exactly, out)),
                },
                Format::Iso | Format::Doy => {
                    each!(|count, out| column.write_calendar(&notation, Reading::from_count(count), 0, exactly, out))
                }
                Format::Days(DayUnit::MJD | DayUnit::JD) if style.decimals_of(DayUnit::MJD) <= 14 => {
                    each!(always, |time, out| days::write_even_days(time, style, out));
                }
                Format::Days(unit) => each!(always, |time, out| days::write_even(time, unit, style, out)),
                Format::Year => each!(|count, out| {
                    let unit = DayUnit::of_year(Day::containing(count).ymd()?.0)?;
                    days::write_even(count - zero_of(unit), unit, style, out);
                    Some(())
                }),
                Format::NtpHex => each!(|time, out| counts::write_calm_ntp_hex(time, style.rounding, out)),
                Format::Count(_) if unit == Unit::SECOND => {
                    each!(always, |time, out| write_number(time, Unit::SECOND, exactly, out))
                }
                _ => each!(always, |time, out| counts::write(time, format, unit, exactly, out)),
            },
        }
        self.zone_offsets = zone_offsets;
    }
}

struct Writing<'a, 'c, 't> {
    step: &'a mut ColumnStep<'c>,
    slots: &'a mut [Slot],
    to_tai: &'a mut Shift<'t>,
}

impl Writing<'_, '_, '_> {
    /// `write` gets the time since the format's epoch, rounded, and may decline.
    #[inline(always)]
    fn each(&mut self, mut write: impl FnMut(Moved, &mut Filling) -> Option<()>) {
        let ColumnStep { converter, column, moved, cells, first_declined, .. } = self.step;
        *first_declined = moved.len();
        cells.make_room(moved.len());
        let (mut index, mut spare) = (0, Vec::new());
        loop {
            index += write_run(moved, index, cells, &mut write);
            let Some(slot) = self.slots.get_mut(index) else { return };
            let generally = |slot: &Slot, out: &mut Filling| {
                write_generally(converter, column, slot, self.to_tai, &mut spare).map(|()| out.put_slice(&spare))
            };
            slot.is_live = slot.is_live && cells.fill(index, &[*slot], generally) == 1;
            if !slot.is_live {
                *first_declined = index.min(*first_declined);
            }
            index += 1;
        }
    }
}

/// Writes for as long as it can, and returns how many that was. With no call in it, the loop stays in registers.
#[inline(never)]
fn write_run(
    moved: &[Moved],
    first: usize,
    cells: &mut Cells,
    write: &mut impl FnMut(Moved, &mut Filling) -> Option<()>,
) -> usize {
    cells.fill(
        first,
        &moved[first..],
        #[inline(always)]
        |&moved, out| if moved.is_known { write(moved, out) } else { None },
    )
}

/// For a scale that drifts, or a time near a step. `None` after an error or a caveat.
#[inline(never)]
fn write_generally(
    converter: &Converter,
    column: &Column,
    slot: &Slot,
    to_tai: &mut Shift,
    out: &mut Vec<u8>,
) -> Option<()> {
    let mut caveats = Caveats::default();
    out.clear();
    converter.writer.write(column, &time_of(slot, converter, to_tai)?, None, out, &mut caveats).ok()?;
    (!caveats.has_fresh() && out.len() <= MOST_BYTES).then_some(())
}
