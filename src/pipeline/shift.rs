//! From one scale's count to another's, wherever that is a plain addition.

use super::Slot;
use super::memo::Memo;
use crate::convert::{Day, Duration, SECONDS_PER_DAY, Scale};
use crate::notation::{Format, Notation};

static TAI: Scale = Scale::fixed(Duration::ZERO);

/// A scale, and the seconds on each side of a time in which it must have no step.
#[derive(Clone, Copy)]
pub(super) struct Side<'c> {
    scale: &'c Scale,
    margin: i64,
}

impl<'c> Side<'c> {
    pub fn at(scale: &'c Scale) -> Self {
        Self { scale, margin: 0 }
    }

    /// A step changes the length of its whole day.
    pub fn of(notation: &Notation<'c>) -> Self {
        let is_by_days = matches!(notation.format, Format::Days(_) | Format::Year | Format::MjdSec);
        Self { scale: &notation.scale.scale, margin: if is_by_days { 2 * SECONDS_PER_DAY } else { 0 } }
    }

    fn calm_offset(self, first: i64, last: i64) -> Option<Duration> {
        self.scale.calm_offset(first - self.margin, last + self.margin)
    }
}

#[derive(Clone, Copy)]
struct Route<'c> {
    from: Side<'c>,
    to: Side<'c>,
    added_seconds: i64,
}

impl Route<'_> {
    /// What to add to every count from `first` to `last`, `--add` aside.
    fn steady(&self, first: i64, last: i64) -> Option<Duration> {
        let tai_minus_from = self.from.calm_offset(first, last)?;
        let to_tai = tai_minus_from.floor_seconds() + self.added_seconds;
        // Each of three fractions may carry a second.
        Some(tai_minus_from - self.to.calm_offset(first + to_tai, last + to_tai + 3)?)
    }
}

/// A value on a column's scale.
#[derive(Clone, Copy, Default)]
pub(super) struct Moved {
    /// Since the format's epoch.
    pub time: Duration,
    /// As it was read.
    pub decimals: u8,
    /// If not, it is declined, or left to the general writer.
    pub is_known: bool,
}

#[derive(Clone)]
pub(super) struct Shift<'c> {
    route: Route<'c>,
    /// The memo holds whole seconds. The fraction is that of recent years, and a time with another is declined.
    attos: u64,
    /// That fraction, `--add`, and the epoch taken off.
    pub constant: Duration,
    memo: Memo,
}

impl<'c> Shift<'c> {
    pub fn new(from: &Notation<'c>, to: Side<'c>, added: Duration, epoch: Duration) -> Self {
        const RECENT: i64 = Day::of(2020, 3, 1).start().floor_seconds();
        let route = Route { from: Side::of(from), to, added_seconds: added.floor_seconds() };
        let attos = Route { added_seconds: 0, ..route }.steady(RECENT, RECENT).unwrap_or_default().subsec_attos();
        Self { route, attos, constant: Duration::new(0, attos) + added - epoch, memo: Memo::default() }
    }

    pub fn to_tai(from: &Notation<'c>) -> Self {
        Self::new(from, Side::at(&TAI), Duration::ZERO, Duration::ZERO)
    }

    pub fn apply_all(&mut self, slots: &[Slot], moved: &mut Vec<Moved>) {
        moved.resize(slots.len(), Moved::default());
        let mut index = 0;
        loop {
            index += self.apply_known(&slots[index..], &mut moved[index..]);
            let Some(slot) = slots.get(index) else { return };
            let time = slot.is_live.then(|| self.apply(slot.count)).flatten();
            moved[index] = Moved { time: time.unwrap_or_default(), decimals: slot.decimals, is_known: time.is_some() };
            index += 1;
        }
    }

    /// Moves values for as long as the memo knows their days, and returns how many that was.
    #[inline(never)]
    fn apply_known(&self, slots: &[Slot], moved: &mut [Moved]) -> usize {
        let (constant, known) = (self.constant, self.memo.known());
        for (index, (slot, moved)) in slots.iter().zip(moved).enumerate() {
            let Some(seconds) = slot.is_live.then(|| known(slot.count.floor_seconds())).flatten() else { return index };
            // Without a fraction to add, the compiler makes a loop that has no carry.
            let (whole, attos) = match constant.subsec_attos() {
                0 => (slot.count.floor_seconds() + constant.floor_seconds(), slot.count.subsec_attos()),
                _ => ((slot.count + constant).floor_seconds(), (slot.count + constant).subsec_attos()),
            };
            *moved = Moved { time: Duration::new(whole + seconds, attos), decimals: slot.decimals, is_known: true };
        }
        slots.len()
    }

    /// The result is far from any step, so it needs no second 60.
    #[inline(always)]
    pub fn apply(&mut self, count: Duration) -> Option<Duration> {
        let (route, attos) = (&self.route, self.attos);
        let steady = |first, last| {
            Some(route.steady(first, last).filter(|shift| shift.subsec_attos() == attos)?.floor_seconds())
        };
        let moved = count + self.constant;
        Some(Duration::new(moved.floor_seconds() + self.memo.get(count.floor_seconds(), steady)?, moved.subsec_attos()))
    }
}
