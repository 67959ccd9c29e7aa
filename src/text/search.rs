//! Finding a few bytes, sixteen at a time. On text as short as a time, calling `memchr` costs more than the search.

use wide::u8x16;

/// Sixteen bytes; or as the outcome of a test, all ones in each byte that passed.
pub type Lane = u8x16;

/// Calls `look` on the start of `text`, with zeros after a short one.
#[inline(always)]
pub fn with_window<const N: usize, T>(text: &[u8], look: impl FnOnce(&[u8; N]) -> T) -> T {
    #[cold]
    fn padded<const N: usize>(text: &[u8]) -> [u8; N] {
        let mut bytes = [0; N];
        bytes[..text.len()].copy_from_slice(text);
        bytes
    }
    let spare;
    look(match text.first_chunk() {
        Some(window) => window,
        None => {
            spare = padded(text);
            &spare
        }
    })
}

/// The bytes from `at`, with zeros beyond the end of the text.
#[inline(always)]
pub fn lane_at(text: &[u8], at: usize) -> Lane {
    #[cold]
    fn near_the_end(text: &[u8], at: usize) -> Lane {
        with_window(text.get(at..).unwrap_or_default(), |bytes| Lane::from(*bytes))
    }
    // No text is so long that the sum could wrap, and saying so spares a check.
    let at = at & (usize::MAX >> 1);
    text.get(at..at + 16)
        .and_then(<[u8]>::first_chunk::<16>)
        .map_or_else(|| near_the_end(text, at), |bytes| Lane::from(*bytes))
}

#[inline(always)]
pub fn is_any_of<const N: usize>(lane: Lane, needles: [u8; N]) -> Lane {
    needles.into_iter().fold(Lane::splat(0), |found, needle| found | lane.simd_eq(Lane::splat(needle)))
}

#[inline(always)]
pub fn is_digit(lane: Lane) -> Lane {
    (lane - Lane::splat(b'0')).simd_le(Lane::splat(9))
}

#[inline(always)]
pub fn is_letter(lane: Lane) -> Lane {
    ((lane | Lane::splat(0x20)) - Lane::splat(b'a')).simd_le(Lane::splat(25))
}

/// The first position from `from` that passes. `test` judges the sixteen positions from the one that it is given.
#[inline(always)]
pub fn find_where(text: &[u8], from: usize, test: impl Fn(usize) -> Lane) -> Option<usize> {
    let mut at = from;
    while at < text.len() {
        let passed = test(at).to_bitmask();
        if passed != 0 {
            return Some(at + passed.trailing_zeros() as usize).filter(|&found| found < text.len());
        }
        at += 16;
    }
    None
}

/// The first of a few `needles`.
#[inline(always)]
pub fn find_any<const N: usize>(needles: [u8; N], text: &[u8]) -> Option<usize> {
    find_where(text, 0, |at| is_any_of(lane_at(text, at), needles))
}

/// A bit for each byte that is one of `needles`, the first lowest.
#[inline(always)]
pub fn bits_of<const N: usize>(bytes: &[u8; 64], needles: [u8; N]) -> u64 {
    let lanes = bytes.as_chunks::<16>().0.iter().rev();
    lanes.fold(0, |later, &lane| later << 16 | u64::from(is_any_of(Lane::from(lane), needles).to_bitmask()))
}

#[cold]
fn last_bits_of(bytes: &[u8], needles: &[u8]) -> u64 {
    bytes.iter().rev().fold(0, |later, byte| later << 1 | u64::from(needles.contains(byte)))
}

/// Every position of a few needles, in order.
pub struct Positions<'t, const N: usize> {
    text: &'t [u8],
    needles: [u8; N],
    /// A bit for each of the 64 bytes from `base` that is a needle, and has not been passed.
    found: u64,
    base: usize,
}

impl<'t, const N: usize> Positions<'t, N> {
    #[inline(always)]
    pub fn new(text: &'t [u8], from: usize, needles: [u8; N]) -> Self {
        let mut positions = Self { text, needles, found: 0, base: from };
        positions.search();
        positions
    }

    #[inline(always)]
    fn search(&mut self) {
        let rest = self.text.get(self.base..).unwrap_or_default();
        self.found = match rest.first_chunk::<64>() {
            Some(bytes) => bits_of(bytes, self.needles),
            None => last_bits_of(rest, &{ self.needles }),
        };
    }
}

impl<const N: usize> Iterator for Positions<'_, N> {
    type Item = usize;

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        while self.found == 0 {
            self.base += 64;
            if self.base >= self.text.len() {
                return None;
            }
            self.search();
        }
        let position = self.base + self.found.trailing_zeros() as usize;
        self.found &= self.found - 1;
        Some(position)
    }
}
