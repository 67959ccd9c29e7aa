//! Finding and copying a few bytes, sixteen at a time. On text as short as a time, calling `memchr` or `memcpy` costs
//! more than the work.

use wide::u8x16;

/// Sixteen bytes; or as the outcome of a test, all ones in each byte that passed.
pub type Lane = u8x16;

/// The bytes from `at`, with zeros beyond the end of the text.
#[inline(always)]
pub fn lane_at(text: &[u8], at: usize) -> Lane {
    #[cold]
    fn padded(rest: &[u8]) -> Lane {
        let mut bytes = [0; 16];
        bytes[..rest.len()].copy_from_slice(rest);
        Lane::from(bytes)
    }
    let rest = text.get(at..).unwrap_or_default();
    rest.first_chunk::<16>().map_or_else(|| padded(rest), |bytes| Lane::from(*bytes))
}

#[inline(always)]
pub fn is_any_of<const N: usize>(lane: Lane, needles: [u8; N]) -> Lane {
    needles.into_iter().fold(Lane::splat(0), |found, needle| found | lane.simd_eq(Lane::splat(needle)))
}

#[inline(always)]
pub fn is_digit(lane: Lane) -> Lane {
    (lane - Lane::splat(b'0')).simd_le(Lane::splat(9))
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
            Some(bytes) => (bytes.as_chunks::<16>().0.iter().rev()).fold(0, |later, &lane| {
                later << 16 | u64::from(is_any_of(Lane::from(lane), self.needles).to_bitmask())
            }),
            None => rest.iter().rev().fold(0, |later, byte| later << 1 | u64::from(self.needles.contains(byte))),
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

/// Appends `text[start..end]`. A short piece is copied as 32 bytes, and the excess taken back.
#[inline(always)]
pub fn append_short(text: &[u8], start: usize, end: usize, out: &mut Vec<u8>) {
    match text[start..].first_chunk::<32>() {
        Some(bytes) if end - start <= 32 => {
            let length = out.len() + (end - start);
            out.extend_from_slice(bytes);
            out.truncate(length);
        }
        _ => out.extend_from_slice(&text[start..end]),
    }
}
