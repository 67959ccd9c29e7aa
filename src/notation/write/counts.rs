//! Counts of seconds since an epoch, in each of their layouts.

use super::Style;
use super::digits::{hex_digits, write_integer, write_number};
use crate::convert::{ATTOS_PER_SECOND, Duration, Reading, Rounding, SECONDS_PER_DAY, SECONDS_PER_WEEK, mul_div};
use crate::notation::read::counts::NTP_ERA_SECONDS;
use crate::notation::read::digits::BILLION;
use crate::notation::read::hexadecimal::{NTP_TICKS_PER_SECOND, TAI64_ZERO, USUAL_NTP_SECONDS};
use crate::notation::{CaveatKind, Caveats, Format, Notation, Problem, Unit, ValueError};

/// Writes the whole `period`s in `elapsed` and a colon, and returns the rest.
#[inline(always)]
fn write_periods(elapsed: Duration, period: i64, out: &mut Vec<u8>) -> Duration {
    write_integer(elapsed.floor_seconds().div_euclid(period), out);
    out.push(b':');
    within(elapsed, period)
}

#[inline(always)]
fn within(elapsed: Duration, period: i64) -> Duration {
    Duration::new(elapsed.floor_seconds().rem_euclid(period), elapsed.subsec_attos())
}

/// The time since the epoch, already rounded. A day's second is written so only on a day with no step.
#[inline(always)]
pub(crate) fn write(elapsed: Duration, format: Format, unit: Unit, exactly: Option<u8>, out: &mut Vec<u8>) {
    let nanoseconds = || elapsed.subsec_attos() / BILLION;
    let rest = match format {
        Format::Week => write_periods(elapsed, SECONDS_PER_WEEK, out),
        Format::WeekDay => write_periods(write_periods(elapsed, SECONDS_PER_WEEK, out), SECONDS_PER_DAY, out),
        Format::MjdSec => write_periods(elapsed, SECONDS_PER_DAY, out),
        Format::SecondOfWeek => within(elapsed, SECONDS_PER_WEEK),
        Format::WeekNumber => return write_integer(elapsed.floor_seconds().div_euclid(SECONDS_PER_WEEK), out),
        Format::Timespec => {
            write_periods(elapsed, 1, out);
            return write_integer(nanoseconds() as i64, out);
        }
        Format::Tai64n => {
            let label = (TAI64_ZERO + elapsed.floor_seconds()) as u64;
            out.push(b'@');
            return out.extend_from_slice(
                [label >> 32, label, nanoseconds()].map(|part| hex_digits(part as u32)).as_flattened(),
            );
        }
        _ => elapsed,
    };
    write_number(rest, unit, exactly, out);
}

/// The time since the epoch, rounded so that a carry respects the real length of the minute.
pub(super) fn rounded_elapsed(reading: Reading, notation: &Notation, style: Style) -> Duration {
    let decimals = style.decimals_in(notation);
    let is_on_the_minute = notation.epoch.subsec_attos() == 0 && notation.epoch.floor_seconds() % 60 == 0;
    let reading = if is_on_the_minute || reading.is_inserted() {
        notation.scale.scale.round(reading, decimals, style.rounding)
    } else {
        reading
    };
    (reading.count() - notation.epoch).round(decimals, style.rounding)
}

pub(super) fn write_ntp_hex(
    reading: Reading,
    notation: &Notation,
    style: Style,
    out: &mut Vec<u8>,
    caveats: &mut Caveats,
) -> Result<(), ValueError> {
    let attos = reading.second().subsec_attos();
    let ticks = mul_div(attos.into(), NTP_TICKS_PER_SECOND.into(), ATTOS_PER_SECOND.into(), style.rounding) as u64;
    let (reading, ticks) = match ticks {
        NTP_TICKS_PER_SECOND => (notation.scale.scale.round(reading, 0, Rounding::Nearest), 0),
        _ => (reading, ticks),
    };
    let seconds = (reading.count() - notation.epoch).floor_seconds();
    if !USUAL_NTP_SECONDS.contains(&seconds) {
        return Err(Box::new(Problem::OutsideNtpEras));
    }
    if (seconds, ticks) == (NTP_ERA_SECONDS, 0) {
        caveats.raise(CaveatKind::LooksUnset, || {
            "this is the start of NTP era 1, whose timestamp of all zeros is taken to mean unset; \
             use ntp to keep it readable"
                .to_owned()
        });
    }
    out.extend_from_slice(&hex_digits(seconds as u32));
    out.push(b'.');
    out.extend_from_slice(&hex_digits(ticks as u32));
    Ok(())
}
