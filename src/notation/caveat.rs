//! Doubts about an answer, collected so that each is told once.

use crate::convert::Trust;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CaveatKind {
    Ambiguous,
    ZoneOffUtc,
    LostSeconds,
    Predicted,
    PossibleStep,
    Jump,
    LooksUnset,
    DateWithoutItsTime,
    ExtraCells,
}

/// Remembers which kinds were raised, and holds the words of those not yet taken.
#[derive(Clone, Debug, Default)]
pub struct Caveats {
    raised: u16,
    fresh: Vec<(CaveatKind, String)>,
}

impl Caveats {
    /// `message` runs only the first time, so a caveat on every line allocates nothing.
    #[inline]
    pub fn raise(&mut self, kind: CaveatKind, message: impl FnOnce() -> String) {
        if !self.has(kind) {
            self.raised |= 1 << kind as u8;
            self.fresh.push((kind, message()));
        }
    }

    /// One that ignores everything, for a conversion that is only a trial.
    pub fn muted() -> Self {
        Self { raised: u16::MAX, fresh: Vec::new() }
    }

    #[inline]
    pub fn has(&self, kind: CaveatKind) -> bool {
        self.raised & (1 << kind as u8) != 0
    }

    #[inline]
    pub fn has_fresh(&self) -> bool {
        !self.fresh.is_empty()
    }

    pub fn take_fresh(&mut self) -> Vec<(CaveatKind, String)> {
        std::mem::take(&mut self.fresh)
    }

    #[inline]
    pub fn weigh(&mut self, trust: Trust) {
        match trust {
            Trust::Firm => {}
            Trust::Predicted => self.raise(CaveatKind::Predicted, || {
                "UT1 is predicted here, not measured; a newer --eop file may hold the measured value".to_owned()
            }),
            Trust::Jump => self.raise(CaveatKind::Jump, || {
                "interpolated across a jump that is out of all proportion to this clock's other changes, and may be an \
                 unannounced time step; only the tabulated dates on each side are sure"
                    .to_owned()
            }),
            Trust::PossibleStep => self.raise(CaveatKind::PossibleStep, || {
                "interpolated in a row of Circular T whose note is missing or can't be read, and may announce a \
                 time step; check that note in the whole issue"
                    .to_owned()
            }),
        }
    }
}
