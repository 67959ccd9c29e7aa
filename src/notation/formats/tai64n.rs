//! Bernstein's TAI64 labels: 64 bits of seconds, then 32 of nanoseconds, then 32 of attoseconds.

use super::{Format, Parsed, Style, Unit};
use crate::convert::{Day, Duration, Label, MAX_DECIMALS, Reading};
use crate::notation::digits::{BILLION, read_hex, write_hex};
use crate::notation::{Notation, Problem, ValueError};

/// The label of 1970-01-01T00:00:00. daemontools assumes that the system clock is TAI − 10 s.
fn label_of_1970(format: Format) -> i64 {
    (1 << 62) + if format == Format::Daemontools { 10 } else { 0 }
}

pub(super) fn read(text: &[u8], format: Format) -> Result<Parsed, ValueError> {
    let text = text.strip_prefix(b"@").unwrap_or(text);
    let billionths = |from: usize| text.get(from..from + 8).map_or(Some(0), read_hex).filter(|&part| part < BILLION);
    let parts =
        matches!(text.len(), 16 | 24 | 32).then(|| Some((read_hex(&text[..16])?, billionths(16)?, billionths(24)?)));
    let (label, nanos, attos) = parts
        .flatten()
        .ok_or(Problem::Malformed { expected: "a TAI64N label", example: "@40000000586846a400000000" })?;
    let seconds = i128::from(label) - i128::from(label_of_1970(format));
    if seconds.abs() > i128::from(Duration::HUGE.floor_seconds()) {
        return Err(Box::new(Problem::OutOfRange));
    }
    let count = Day::UNIX_EPOCH.start() + Duration::new(seconds as i64, nanos * BILLION + attos);
    Ok(Parsed { label: Label::Count(count), decimals: if text.len() == 32 { MAX_DECIMALS } else { 0 } })
}

pub(super) fn write(reading: Reading, notation: &Notation, style: Style, out: &mut Vec<u8>) {
    let rounded = notation.scale.scale.round(reading, Unit::NANOSECOND.decimals(), style.rounding);
    let since_1970 = rounded.count() - Day::UNIX_EPOCH.start();
    out.push(b'@');
    write_hex((label_of_1970(notation.format) + since_1970.floor_seconds()) as u64, 16, out);
    write_hex(since_1970.subsec_attos() / BILLION, 8, out);
}
