//! An offset that changes seldom, remembered for each six days so that it costs one look-up.

use crate::convert::Day;

/// The table spans 2³² seconds from here, to early 2100. Times outside it are only slower.
const FIRST_ENTRY: i64 = Day::of(1964, 1, 1).start().floor_seconds() >> ENTRY_BITS;
const ENTRY_BITS: u32 = 19;
const ENTRIES: usize = 1 << (u32::BITS - ENTRY_BITS);

/// A positive entry is the offset plus this. Zero is not yet known, so that untouched pages cost nothing.
const BIAS: i64 = 1 << 30;
const UNKNOWN: i32 = 0;
const CHANGES: i32 = -1;

/// The offset, if it holds from one second to another. It is less than 2³⁰.
type Steady<'a> = &'a dyn Fn(i64, i64) -> Option<i64>;

#[inline(always)]
fn index_of(second: i64) -> usize {
    ((second >> ENTRY_BITS) - FIRST_ENTRY) as usize
}

#[inline(always)]
fn look_up(entries: &[i32], second: i64) -> Option<i64> {
    entries.get(index_of(second)).filter(|&&entry| entry > 0).map(|&entry| i64::from(entry) - BIAS)
}

#[derive(Clone, Default)]
pub(super) struct Memo {
    entries: Vec<i32>,
}

impl Memo {
    #[inline(always)]
    pub fn get(&mut self, second: i64, steady: Steady) -> Option<i64> {
        look_up(&self.entries, second).or_else(|| self.work_out(second, steady))
    }

    /// Adds to each second its offset and `constant`. One that has no offset becomes zero, and `decline` gets its index.
    pub fn add_offsets(&mut self, seconds: &mut [i64], constant: i64, steady: Steady, mut decline: impl FnMut(usize)) {
        let mut index = 0;
        loop {
            index += add_known(&self.entries, &mut seconds[index..], constant);
            let Some(second) = seconds.get_mut(index) else { return };
            *second = self.work_out(*second, steady).map_or_else(
                || {
                    decline(index);
                    0
                },
                |offset| *second + offset + constant,
            );
            index += 1;
        }
    }

    #[inline(never)]
    fn work_out(&mut self, second: i64, steady: Steady) -> Option<i64> {
        if self.entries.is_empty() {
            self.entries = vec![UNKNOWN; ENTRIES];
        }
        if let Some(entry) = self.entries.get_mut(index_of(second)).filter(|entry| **entry == UNKNOWN) {
            let first = second >> ENTRY_BITS << ENTRY_BITS;
            *entry = steady(first, first + (1 << ENTRY_BITS)).map_or(CHANGES, |offset| (offset + BIAS) as i32);
        }
        look_up(&self.entries, second).or_else(|| steady(second, second))
    }
}

/// Goes on for as long as the offsets are known, and returns how many that was.
#[inline(never)]
fn add_known(entries: &[i32], seconds: &mut [i64], constant: i64) -> usize {
    for (index, second) in seconds.iter_mut().enumerate() {
        let Some(offset) = look_up(entries, *second) else { return index };
        *second += offset + constant;
    }
    seconds.len()
}
