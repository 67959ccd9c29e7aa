//! Seconds since an epoch, at 86,400 a day: Unix, PTP, NTP and the satellite systems.

use super::{Counted, Parsed, in_nearest_era, read_seconds};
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

impl Epoch {
    #[inline(always)]
    pub(super) fn count(self, notation: &Notation) -> Duration {
        match self {
            Self::Unix => Day::UNIX_EPOCH,
            Self::Ntp => Day::NTP_EPOCH,
            Self::Gnss => notation.scale.gnss.map_or(Day::GPS_EPOCH, |gnss| gnss.epoch),
        }
        .start()
    }
}

#[inline(always)]
fn place((seconds, decimals): (Duration, u8), notation: &Notation, epoch: Epoch, near: Option<Duration>) -> Counted {
    let count = epoch.count(notation) + seconds;
    let may_have_wrapped = epoch == Epoch::Ntp && (0..NTP_ERA_SECONDS).contains(&seconds.floor_seconds());
    let count = near.filter(|_| may_have_wrapped).map_or(count, |near| in_nearest_era(count, NTP_ERA_SECONDS, near));
    Counted { count, decimals }
}

#[inline(always)]
pub(super) fn read_plain(text: &[u8], notation: &Notation, epoch: Epoch, near: Option<Duration>) -> Option<Counted> {
    Some(place(number::read_plain(text, notation.unit)?, notation, epoch, near))
}

pub(super) fn read(
    text: &[u8],
    notation: &Notation,
    epoch: Epoch,
    near: Option<Duration>,
    caveats: &mut Caveats,
) -> Result<Parsed, ValueError> {
    Ok(place(read_seconds(text, notation.unit, caveats)?, notation, epoch, near).into())
}

#[inline(always)]
pub(super) fn write(count: Duration, notation: &Notation, epoch: Epoch, exactly: Option<u8>, out: &mut Vec<u8>) {
    digits::write_number(count - epoch.count(notation), notation.unit, exactly, out);
}
