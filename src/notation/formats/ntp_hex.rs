//! NTP's timestamp as on the wire and in ntpq: 32 bits of seconds, 32 of fraction.

use super::count::NTP_ERA_SECONDS;
use super::{Parsed, Style, in_nearest_era};
use crate::convert::{ATTOS_PER_SECOND, Day, Duration, Label, Reading, Rounding, mul_div};
use crate::notation::digits::{read_hex, write_hex};
use crate::notation::{CaveatKind, Caveats, Notation, Problem, ValueError};

const TICKS_PER_SECOND: u64 = 1 << 32;

/// RFC 4330: with the top bit set a time is in 1968 to 2036, and without it in 2036 to 2104.
const USUAL_SECONDS: std::ops::Range<i64> = NTP_ERA_SECONDS / 2..NTP_ERA_SECONDS * 3 / 2;

pub(super) fn read(text: &[u8], near: Option<Duration>) -> Result<Parsed, ValueError> {
    let text = text.strip_prefix(b"0x").or_else(|| text.strip_prefix(b"0X")).unwrap_or(text);
    let halves = match text.split_at_checked(8) {
        Some((seconds, [b'.', ticks @ ..] | ticks)) if ticks.len() == 8 => read_hex(seconds).zip(read_hex(ticks)),
        _ => None,
    };
    let (seconds, ticks) =
        halves.ok_or(Problem::Malformed { expected: "an NTP timestamp", example: "dc12c500.80000000" })?;
    if (seconds, ticks) == (0, 0) {
        return Err(Box::new(Problem::Unset));
    }
    // Rounded up, so that `--round down` gives the same bits back.
    let attos = (u128::from(ticks) * u128::from(ATTOS_PER_SECOND)).div_ceil(TICKS_PER_SECOND.into());
    let seconds = seconds as i64 + if USUAL_SECONDS.contains(&(seconds as i64)) { 0 } else { NTP_ERA_SECONDS };
    let count = Day::NTP_EPOCH.start() + Duration::new(seconds, attos as u64);
    let count = near.map_or(count, |near| in_nearest_era(count, NTP_ERA_SECONDS, near));
    Ok(Parsed { label: Label::Count(count), decimals: 0 })
}

pub(super) fn write(
    reading: Reading,
    notation: &Notation,
    style: Style,
    out: &mut Vec<u8>,
    caveats: &mut Caveats,
) -> Result<(), ValueError> {
    let attos = reading.second().subsec_attos();
    let ticks = mul_div(attos.into(), TICKS_PER_SECOND.into(), ATTOS_PER_SECOND.into(), style.rounding) as u64;
    let (reading, ticks) = match ticks {
        TICKS_PER_SECOND => (notation.scale.scale.round(reading, 0, Rounding::Nearest), 0),
        _ => (reading, ticks),
    };
    let seconds = (reading.count() - Day::NTP_EPOCH.start()).floor_seconds();
    if !USUAL_SECONDS.contains(&seconds) {
        return Err(Box::new(Problem::OutsideNtpEras));
    }
    if (seconds, ticks) == (NTP_ERA_SECONDS, 0) {
        caveats.raise(CaveatKind::LooksUnset, || {
            "this is the start of NTP era 1, whose timestamp of all zeros is taken to mean unset; \
             use ntp to keep it readable"
                .to_owned()
        });
    }
    write_hex(seconds as u64, 8, out);
    out.push(b'.');
    write_hex(ticks, 8, out);
    Ok(())
}
