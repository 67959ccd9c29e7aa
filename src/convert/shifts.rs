//! From one scale's count to another's by a single look-up, wherever that is a plain addition.

use super::{Day, Duration, Rounding, Scale};

/// The table spans 2^32 seconds from here, to early 2100.
const FIRST_SECOND: i64 = Day::of(1964, 1, 1).start().floor_seconds();
/// An entry stands for 2^19 s, about six days, which keeps the table in the level 1 cache.
const ENTRY_BITS: u32 = 19;
const ENTRIES: usize = 1 << (u32::BITS - ENTRY_BITS);
const NOT_CALM: i16 = i16::MIN;

#[derive(Clone, Debug)]
pub struct Shifts {
    /// The whole seconds to add in each span.
    seconds: Box<[i16; ENTRIES]>,
    /// The fraction to add, which is the same in all.
    fraction: Duration,
}

impl Shifts {
    /// `None` if the two scales are never calm together.
    pub fn between(from: &Scale, to: &Scale) -> Option<Self> {
        let shift_in = |entry: usize| {
            let start = FIRST_SECOND + ((entry as i64) << ENTRY_BITS);
            let last = start + (1 << ENTRY_BITS);
            let tai_minus_from = from.calm_offset(start, last)?;
            let to_tai = tai_minus_from.floor_seconds();
            Some(tai_minus_from - to.calm_offset(start + to_tai, last + to_tai + 1)?)
        };
        let fraction = Duration::new(0, (0..ENTRIES).rev().find_map(shift_in)?.subsec_attos());
        let mut seconds = Box::new([NOT_CALM; ENTRIES]);
        // The ends stay out, so that a shifted count is still within the table's span.
        for entry in 1..ENTRIES - 1 {
            let shift = shift_in(entry).filter(|shift| shift.subsec_attos() == fraction.subsec_attos());
            seconds[entry] = shift.and_then(|shift| shift.floor_seconds().try_into().ok()).unwrap_or(NOT_CALM);
        }
        Some(Self { seconds, fraction })
    }

    /// Whether a shift adds no digit beyond this many decimals of a second.
    pub fn keeps_to_decimals(&self, decimals: u8) -> bool {
        self.fraction.round(decimals, Rounding::Down) == self.fraction
    }

    /// The other scale's count. Far from any step, so it needs no second 60.
    #[inline(always)]
    pub fn apply(&self, count: Duration) -> Option<Duration> {
        let count_and_fraction = count + self.fraction;
        let second = u32::try_from(count.floor_seconds() - FIRST_SECOND).ok()?;
        let shift = Some(self.seconds[(second >> ENTRY_BITS) as usize]).filter(|&shift| shift != NOT_CALM)?;
        // Staying in 32 bits spares the caller its signed and 64-bit divisions.
        let shifted = ((count_and_fraction.floor_seconds() - FIRST_SECOND) as u32).wrapping_add_signed(shift.into());
        Some(Duration::new(FIRST_SECOND + i64::from(shifted), count_and_fraction.subsec_attos()))
    }
}
