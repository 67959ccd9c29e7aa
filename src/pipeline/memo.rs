//! An offset that changes seldom, remembered for each day and a half so that it costs one look-up.

use crate::convert::Day;

/// The table spans 2³² seconds from here, to early 2100. Times outside it are only slower.
const FIRST_SECOND: i64 = Day::of(1964, 1, 1).start().floor_seconds();
const ENTRY_BITS: u32 = 17;
const ENTRIES: usize = 1 << (u32::BITS - ENTRY_BITS);

/// A positive entry is the offset plus this. Zero is not yet known, so that untouched pages cost nothing.
const BIAS: i64 = 1 << 30;
const UNKNOWN: i32 = 0;
const CHANGES: i32 = -1;

#[inline(always)]
fn index_of(second: i64) -> usize {
    ((second - FIRST_SECOND) as u64 >> ENTRY_BITS) as usize
}

#[derive(Clone, Default)]
pub(super) struct Memo {
    entries: Vec<i32>,
}

impl Memo {
    /// The offset at `second`. `steady` gives it, if it holds from one second to another; it is less than 2³⁰.
    #[inline(always)]
    pub fn get(&mut self, second: i64, steady: impl Fn(i64, i64) -> Option<i64>) -> Option<i64> {
        let known = self.known()(second);
        known.or_else(|| self.work_out(second, &steady))
    }

    /// The look-up alone.
    #[inline(always)]
    pub fn known(&self) -> impl Fn(i64) -> Option<i64> {
        let entries = &self.entries[..];
        move |second| entries.get(index_of(second)).filter(|&&entry| entry > 0).map(|&entry| i64::from(entry) - BIAS)
    }

    #[inline(never)]
    fn work_out(&mut self, second: i64, steady: &dyn Fn(i64, i64) -> Option<i64>) -> Option<i64> {
        let index = index_of(second);
        if self.entries.is_empty() {
            self.entries = vec![UNKNOWN; ENTRIES];
        }
        if let Some(entry) = self.entries.get_mut(index).filter(|entry| **entry == UNKNOWN) {
            let first = FIRST_SECOND + ((index as i64) << ENTRY_BITS);
            *entry = steady(first, first + (1 << ENTRY_BITS)).map_or(CHANGES, |offset| (offset + BIAS) as i32);
        }
        let known = self.known()(second);
        known.or_else(|| steady(second, second))
    }
}
