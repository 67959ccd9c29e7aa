//! Julian and Modified Julian Dates. As in ERFA, the fraction is of that day's real length.

use super::{Format, Parsed, Style, Unit, clamp_decimals, doubt_if_digits_lost, read_seconds};
use crate::convert::{Day, Duration, Label, MAX_DECIMALS, Reading, Rounding, mul_div, power_of_ten};
use crate::notation::number::{self, Number};
use crate::notation::{Caveats, Notation, Problem, ValueError, digits};

/// The last of these is 0.864 ns.
pub const MOST_DAY_DECIMALS: u8 = 14;

/// A day needs this many more decimals than a second for the same resolution.
const EXTRA_DECIMALS: u8 = 5;

/// The value at MJD 0, in half days.
fn origin_half_days(format: Format) -> i128 {
    if format == Format::Jd { 4_800_001 } else { 0 }
}

pub(super) fn read(text: &[u8], notation: &Notation, caveats: &mut Caveats) -> Result<Parsed, ValueError> {
    let number = Number::parse(text)?;
    let ticks_per_day = i128::from(power_of_ten(MAX_DECIMALS)) * i128::from(power_of_ten(EXTRA_DECIMALS));
    let ticks =
        number.scaled(EXTRA_DECIMALS.into())?.as_attos() - origin_half_days(notation.format) * ticks_per_day / 2;
    doubt_if_digits_lost(number.decimals(), caveats);

    let scale = &notation.scale.scale;
    let shape = scale.day_shape(Day::from_mjd(ticks.div_euclid(ticks_per_day) as i64));
    // Rounded up, so that `--round down` gives the same digits back.
    let elapsed = -mul_div(-ticks.rem_euclid(ticks_per_day), shape.length().as_attos(), ticks_per_day, Rounding::Down);
    // While UTC drifted, a step lasted up to 3.3 ns less than its size; the carry gives those to the next day.
    let reading = scale.round(shape.reading_after(Duration::from_attos(elapsed)), MAX_DECIMALS, Rounding::Down);
    Ok(Parsed {
        label: Label::Reading(reading),
        decimals: clamp_decimals(number.decimals() - i64::from(EXTRA_DECIMALS)),
    })
}

pub(super) fn write(reading: Reading, notation: &Notation, style: Style, out: &mut Vec<u8>) {
    let shape = notation.scale.scale.day_shape(reading.day());
    let (length, elapsed) = (shape.length().as_attos(), shape.elapsed_at(reading).min(shape.length()).as_attos());
    let half_days = 2 * i128::from(reading.day().mjd()) + origin_half_days(notation.format);
    let decimals = style.exactly.unwrap_or(style.day_decimals);
    let ticks = mul_div(half_days * length + 2 * elapsed, power_of_ten(decimals).into(), 2 * length, style.rounding);
    let days = Duration::from_attos(ticks * i128::from(power_of_ten(MAX_DECIMALS - decimals)));
    digits::write_number(days, Unit::SECOND, style.exactly, out);
}

pub(super) fn read_day_and_second(
    text: &[u8],
    notation: &Notation,
    caveats: &mut Caveats,
) -> Result<Parsed, ValueError> {
    let (day, second) = number::split_pair(text)
        .ok_or(Problem::Malformed { expected: "an MJD and a second of day", example: "57753:86400.5" })?;
    let day = Day::from_mjd(Number::parse(day)?.integer()?);
    let (elapsed, decimals) = read_seconds(second, Unit::SECOND, caveats)?;
    let shape = notation.scale.scale.day_shape(day);
    if elapsed.is_negative() || elapsed >= shape.length() {
        return Err(Box::new(Problem::SecondOfDay { day, length: shape.length() }));
    }
    Ok(Parsed { label: Label::Reading(shape.reading_after(elapsed)), decimals })
}

pub(super) fn write_day_and_second(rounded: Reading, notation: &Notation, style: Style, out: &mut Vec<u8>) {
    let shape = notation.scale.scale.day_shape(rounded.day());
    let elapsed = shape.elapsed_at(rounded).round(style.decimals_of_second(Unit::SECOND), style.rounding);
    let (day, elapsed) =
        if elapsed < shape.length() { (rounded.day(), elapsed) } else { (rounded.day().plus(1), Duration::ZERO) };
    digits::write_integer(day.mjd(), out);
    out.push(b':');
    digits::write_number(elapsed, Unit::SECOND, style.exactly, out);
}
