//! Julian dates, years, and a day with its second. As in ERFA, a fraction is of that day's real length.

use super::Style;
use super::digits::{write_integer, write_number};
use crate::convert::{Duration, MAX_DECIMALS, Reading, Rounding, SECONDS_PER_DAY, mul_div, power_of_ten};
use crate::notation::read::days::{TICKS_PER_DAY, TICKS_PER_NANODAY};
use crate::notation::{DayUnit, Format, Notation, Unit};
use crate::text::Out;

/// `None` for a year outside 0001 to 9999.
pub(super) fn write(reading: Reading, notation: &Notation, style: Style, out: &mut impl Out) -> Option<()> {
    let unit = if let Format::Days(unit) = notation.format { unit } else { DayUnit::of_year(reading.day().ymd()?.0)? };
    let shape = notation.scale.scale.day_shape(reading.day());
    let (length, elapsed) = (shape.length().as_attos(), shape.elapsed_at(reading).min(shape.length()).as_attos());
    // The floor and the ceiling together keep what a later rounding needs to know of the rest.
    let half_ticks = mul_div(elapsed, TICKS_PER_DAY, length, Rounding::Down)
        - mul_div(-elapsed, TICKS_PER_DAY, length, Rounding::Down);
    let day_start = i128::from(reading.day().mjd() * DayUnit::DAY - unit.zero) * TICKS_PER_NANODAY;
    let decimals = style.decimals_of(unit);
    let unit_ticks = i128::from(unit.length) * TICKS_PER_NANODAY;
    let digits = mul_div(2 * day_start + half_ticks, power_of_ten(decimals).into(), 2 * unit_ticks, style.rounding);
    write_digits(digits, decimals, style, out);
    Some(())
}

/// `digits` counts units of the last of `decimals`.
#[inline]
fn write_digits(digits: i128, decimals: u8, style: Style, out: &mut impl Out) {
    let value = Duration::from_attos(digits * i128::from(power_of_ten(MAX_DECIMALS - decimals)));
    write_number(value, Unit::SECOND, style.exactly, out);
}

/// The same as [`write`] in a day with no step. `elapsed` is since the unit's zero.
pub(crate) fn write_even(elapsed: Duration, unit: DayUnit, style: Style, out: &mut impl Out) {
    // A nanoday is 864 × 10¹¹ attoseconds. With the tens cancelled, the product fits 128 bits.
    let decimals = style.decimals_of(unit);
    let divisor = i128::from(unit.length) * 864 * i128::from(power_of_ten(11_u8.saturating_sub(decimals)));
    let digits = mul_div(elapsed.as_attos(), power_of_ten(decimals.saturating_sub(11)).into(), divisor, style.rounding);
    write_digits(digits, decimals, style, out);
}

/// The same again, in 64 bits, for a Julian date with at most 14 decimals.
#[inline(always)]
pub(crate) fn write_even_days(elapsed: Duration, style: Style, out: &mut impl Out) {
    const ATTOS_PER_PICOSECOND: u64 = 1_000_000;
    let decimals = style.decimals_of(DayUnit::MJD);
    let (days, second) =
        (elapsed.floor_seconds().div_euclid(SECONDS_PER_DAY), elapsed.floor_seconds().rem_euclid(SECONDS_PER_DAY));
    let picoseconds = second as u64 * power_of_ten(12) + elapsed.subsec_attos() / ATTOS_PER_PICOSECOND;
    let last_place = 864 * power_of_ten(14 - decimals);
    let (digits, excess) = (picoseconds / last_place, picoseconds % last_place);
    let is_odd = if decimals == 0 { days & 1 == 1 } else { digits & 1 == 1 };
    let breaks_tie = is_odd || !elapsed.subsec_attos().is_multiple_of(ATTOS_PER_PICOSECOND);
    let rounds_up = (style.rounding == Rounding::Nearest) & (2 * excess + u64::from(breaks_tie) > last_place);
    let digit = power_of_ten(MAX_DECIMALS - decimals);
    let (digits, carry) = (digits + u64::from(rounds_up), digits + u64::from(rounds_up) == power_of_ten(decimals));
    let value = if carry { Duration::from_seconds(days + 1) } else { Duration::new(days, digits * digit) };
    write_number(value, Unit::SECOND, style.exactly, out);
}

pub(super) fn write_day_and_second(reading: Reading, notation: &Notation, style: Style, out: &mut impl Out) {
    let (scale, decimals) = (&notation.scale.scale, style.decimals_in(notation));
    let rounded = scale.round(reading, decimals, style.rounding);
    let shape = scale.day_shape(rounded.day());
    let elapsed = shape.elapsed_at(rounded).round(decimals, style.rounding);
    let (day, elapsed) =
        if elapsed < shape.length() { (rounded.day(), elapsed) } else { (rounded.day().plus(1), Duration::ZERO) };
    write_integer(day.mjd(), out);
    out.put_all([b':']);
    write_number(elapsed, Unit::SECOND, style.exactly, out);
}
