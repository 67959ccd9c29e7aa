//! Seconds since an epoch, at 86,400 a day: Unix, PTP, NTP and the satellite systems.

use super::{Counted, Format, Parsed, in_nearest_era, read_seconds};
use crate::convert::{Day, Duration};
use crate::notation::{Caveats, Notation, ValueError, digits, number};

/// NTP's seconds are 32 bits on the wire.
pub(super) const NTP_ERA_SECONDS: i64 = 1 << 32;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Epoch {
    Unix,
    Ntp,
    /// That of the notation's scale.
    Gnss,
}

/// The count from which a notation's seconds or weeks run.
#[inline(always)]
pub(super) fn epoch(notation: &Notation) -> Duration {
    match notation.format {
        Format::Count(Epoch::Unix) => Day::UNIX_EPOCH,
        Format::Count(Epoch::Ntp) => Day::NTP_EPOCH,
        _ => notation.scale.gnss.map_or(Day::GPS_EPOCH, |gnss| gnss.epoch),
    }
    .start()
}

#[inline(always)]
fn place((seconds, decimals): (Duration, u8), notation: &Notation, near: Option<Duration>) -> Counted {
    let count = epoch(notation) + seconds;
    let may_have_wrapped = |_: &Duration| {
        notation.format == Format::Count(Epoch::Ntp) && (0..NTP_ERA_SECONDS).contains(&seconds.floor_seconds())
    };
    let count = near.filter(may_have_wrapped).map_or(count, |near| in_nearest_era(count, NTP_ERA_SECONDS, near));
    Counted { count, decimals }
}

/// The plain count that `text` starts with, and its length.
#[inline(always)]
pub(in crate::notation) fn read_plain(
    text: &[u8],
    notation: &Notation,
    near: Option<Duration>,
) -> Option<(Counted, usize)> {
    let (seconds, length) = number::read_plain(text, notation.unit)?;
    Some((place(seconds, notation, near), length))
}

pub(super) fn read(
    text: &[u8],
    notation: &Notation,
    near: Option<Duration>,
    caveats: &mut Caveats,
) -> Result<Parsed, ValueError> {
    Ok(place(read_seconds(text, notation.unit, caveats)?, notation, near).into())
}

#[inline(always)]
pub(in crate::notation) fn write(count: Duration, notation: &Notation, exactly: Option<u8>, out: &mut Vec<u8>) {
    digits::write_number(count - epoch(notation), notation.unit, exactly, out);
}
