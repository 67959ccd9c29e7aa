//! Numbers as machines write them, in each format.

use crate::convert::{Duration, MAX_DECIMALS, SECONDS_PER_DAY, power_of_ten};
use crate::notation::read::counts::{Counted, place_seconds, place_week, takes_near};
use crate::notation::read::digits::{BILLION, read_point_and_decimals, read_run};
use crate::notation::read::{hexadecimal, trim_space_and_quotes};
use crate::notation::{DayUnit, Format, Notation, Reader, Shape, Unit};
use crate::pipeline::values::{Span, Values};
use crate::text::vectorised;

/// More than the calendar holds of any unit from the second up, and too little to overflow.
const TOO_MANY: u64 = 1 << 40;

#[derive(Clone, Copy)]
pub(crate) struct PlainNumbers<'c> {
    reader: &'c Reader<'c>,
    notation: Notation<'c>,
}

impl<'c> PlainNumbers<'c> {
    /// `None` for what has no loop here.
    pub fn new(reader: &'c Reader<'c>, notation: Notation<'c>) -> Option<Self> {
        let has_loop = match notation.format {
            Format::Days(unit) => unit.length == DayUnit::DAY,
            format => format != Format::Year && format.shape() != Shape::Calendar,
        };
        (has_loop && reader.options.rollover.is_none()).then_some(Self { reader, notation })
    }

    /// Asking for `--near` counts as using it, which a format that is only tried has not yet done.
    pub fn near(&self) -> Option<Duration> {
        self.reader.near_on(self.notation.scale, takes_near(&self.notation))
    }

    pub(super) fn read_all(&self, text: &[u8], values: &mut Values) {
        let is_tried = self.notation.is_scale_alone && self.notation.format == Format::Week;
        if is_tried && self.reader.options.near.as_ref().is_some_and(|near| !near.was_used()) {
            return;
        }
        let (notation, near) = (&self.notation, self.near());
        match notation.format {
            Format::Count(_) | Format::SecondOfWeek => each_trimmed(
                text,
                values,
                #[inline(always)]
                |text, length| count(text, length, notation, near),
            ),
            Format::Days(unit) => each_trimmed(
                text,
                values,
                #[inline(always)]
                |text, length| days(text, length, unit),
            ),
            Format::Tai64n => each_trimmed(
                text,
                values,
                #[inline(always)]
                |text, length| hexadecimal::read_tai64(&text[..length], notation).ok(),
            ),
            Format::NtpHex => each_trimmed(
                text,
                values,
                #[inline(always)]
                |text, length| hexadecimal::read_ntp(&text[..length], near).ok(),
            ),
            _ => each_trimmed(
                text,
                values,
                #[inline(always)]
                |text, length| joined(text, length, notation, near),
            ),
        }
    }

    /// One value of `length` bytes at the start of `text`, in a format whose shape is a number or several.
    #[inline(always)]
    pub fn read(&self, text: &[u8], length: usize, near: Option<Duration>) -> Option<Counted> {
        match self.notation.format {
            Format::Count(_) | Format::SecondOfWeek => count(text, length, &self.notation, near),
            Format::Days(unit) => days(text, length, unit),
            _ => joined(text, length, &self.notation, near),
        }
    }
}

/// `read` gets the text from a value's start onward, and its length.
#[inline(never)]
fn each_trimmed(text: &[u8], values: &mut Values, mut read: impl Fn(&[u8], usize) -> Option<Counted> + Copy) {
    values.read_rest(
        &mut read,
        |&mut read, values, first| vectorised!(_ => read_as_they_stand(text, values, first, read)),
        |read, span| {
            let inside = Some(trim_space_and_quotes(&text[span.range()]))
                .filter(|inside| inside.len() < span.length() && span.length() <= 64)?;
            read(inside, inside.len())
        },
    );
}

#[inline(always)]
fn read_as_they_stand(
    text: &[u8],
    values: &mut Values,
    first: usize,
    read: impl Fn(&[u8], usize) -> Option<Counted>,
) -> usize {
    values.read_run(
        first,
        #[inline(always)]
        |span: Span| read(&text[span.range().start..], span.length()),
    )
}

/// Digits and perhaps decimals, of `unit`: the seconds and their decimals, and the length.
#[inline(always)]
fn seconds(text: &[u8], unit: Unit) -> Option<(Duration, u8, usize)> {
    let (value, digits) = read_run(text)?;
    let (attos, decimals) = read_point_and_decimals(&text[digits..])?;
    let length = digits + usize::from(decimals) + usize::from(decimals > 0);
    // Each arm divides by a constant.
    let split = |decimals: u8| {
        let per_second = power_of_ten(decimals);
        (value / per_second, value % per_second * power_of_ten(MAX_DECIMALS - decimals) + attos / per_second)
    };
    let (whole, attos) = match unit.decimals() {
        0 => (value, attos),
        3 => split(3),
        6 => split(6),
        _ => split(9),
    };
    let decimals = decimals + unit.decimals();
    (whole < TOO_MANY && decimals <= MAX_DECIMALS).then(|| (Duration::new(whole as i64, attos), decimals, length))
}

#[inline(always)]
fn count(text: &[u8], length: usize, notation: &Notation, near: Option<Duration>) -> Option<Counted> {
    let is_negative = text.first() == Some(&b'-');
    let (size, decimals, digits) = seconds(&text[usize::from(is_negative)..], notation.unit)?;
    let end = digits + usize::from(is_negative);
    if end != length && text.get(end..length) != Some(notation.unit.symbol().as_bytes()) {
        return with_decimal_comma(text.get(..length)?, notation, near);
    }
    Some(Counted { count: place_seconds(if is_negative { -size } else { size }, notation, near)?, decimals })
}

/// After four digits or more, a lone comma can't be one that groups them.
#[inline(never)]
fn with_decimal_comma(text: &[u8], notation: &Notation, near: Option<Duration>) -> Option<Counted> {
    let (_, digits) = read_run(text).filter(|&(_, digits)| digits > 3 && text.get(digits) == Some(&b','))?;
    let mut spelled = [0; 48];
    spelled.get_mut(..text.len())?.copy_from_slice(text);
    spelled[digits] = b'.';
    let (size, decimals, _) = seconds(&spelled, notation.unit).filter(|&(.., length)| length == text.len())?;
    Some(Counted { count: place_seconds(size, notation, near)?, decimals })
}

/// A Julian date, as if its day had no step.
#[inline(always)]
fn days(text: &[u8], length: usize, unit: DayUnit) -> Option<Counted> {
    let (value, decimals, _) = seconds(text, Unit::SECOND).filter(|&(.., read)| read == length)?;
    let (high, low) = (
        value.subsec_attos() / BILLION * SECONDS_PER_DAY as u64,
        value.subsec_attos() % BILLION * SECONDS_PER_DAY as u64,
    );
    let nanoseconds = high + low / BILLION;
    let whole = value.floor_seconds() * SECONDS_PER_DAY + unit.zero / (DayUnit::DAY / 2) * (SECONDS_PER_DAY / 2);
    let count = Duration::new(whole + (nanoseconds / BILLION) as i64, nanoseconds % BILLION * BILLION + low % BILLION);
    Some(Counted { count, decimals: decimals.saturating_sub(5) })
}

#[inline(always)]
fn joined(text: &[u8], length: usize, notation: &Notation, near: Option<Duration>) -> Option<Counted> {
    let integer = |at: usize| {
        let (value, digits) = read_run(text.get(at..)?).filter(|&(value, _)| value < TOO_MANY)?;
        let mark = *text.get(at + digits)?;
        // With only the scale named, `1930 170` is one number.
        let is_mark = mark == b':'
            || matches!(mark, b' ' | b'\t' | b',') && !notation.is_scale_alone && notation.format != Format::WeekDay;
        is_mark.then_some((value as i64, at + digits + 1))
    };
    let (first, at) = integer(0)?;
    let (day, at) = if notation.format == Format::WeekDay { integer(at)? } else { (0, at) };
    let (last, decimals, _) = seconds(&text[at..], notation.unit).filter(|&(.., read)| at + read == length)?;
    let is_in_a_day = last.floor_seconds() < SECONDS_PER_DAY;
    let count = match notation.format {
        Format::Week => place_week(first, last, notation, near)?,
        Format::WeekDay if is_in_a_day => {
            place_week(first, Duration::from_seconds(day * SECONDS_PER_DAY) + last, notation, near)?
        }
        Format::MjdSec if is_in_a_day => Duration::from_seconds(first * SECONDS_PER_DAY) + last,
        Format::Timespec if decimals == 0 && last.floor_seconds() < BILLION as i64 => {
            return Some(Counted {
                count: notation.epoch + Duration::new(first, last.floor_seconds() as u64 * BILLION),
                decimals: 9,
            });
        }
        _ => return None,
    };
    Some(Counted { count, decimals })
}
