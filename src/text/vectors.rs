//! Loops that use the widest vector instructions that the processor has.

use fearless_simd::prelude::*;
use fearless_simd::u8x64;

use super::search::padded;

/// Evaluates a call in code compiled for this processor. Only what is inlined into it gains, so the functions and
/// closures in such a loop are all `#[inline(always)]`. The choice costs some twenty instructions.
macro_rules! vectorised {
    ($simd:pat => $call:expr) => {
        fearless_simd::dispatch!(fearless_simd::Level::new(), $simd => $call)
    };
}

pub(crate) use vectorised;

/// The 64 bytes from `at`, with zeros beyond the end of the text.
#[inline(always)]
pub fn chunk_at<S: Simd>(simd: S, text: &[u8], at: usize) -> u8x64<S> {
    // No text is so long that the sum could wrap, and saying so spares a check.
    let at = at & (usize::MAX >> 1);
    match text.get(at..at + 64) {
        Some(bytes) => u8x64::from_slice(simd, bytes),
        None => u8x64::load_array(simd, padded(text.get(at..).unwrap_or_default())),
    }
}

/// A bit for each byte that is one of `needles`, the first lowest.
#[inline(always)]
pub fn bits_of<S: Simd, const N: usize>(chunk: u8x64<S>, needles: [u8; N]) -> u64 {
    let mut found = chunk.simd_eq(needles[0]);
    for &needle in &needles[1..] {
        found |= chunk.simd_eq(needle);
    }
    found.to_bitmask()
}

#[inline(always)]
pub fn digit_bits<S: Simd>(chunk: u8x64<S>) -> u64 {
    (chunk - b'0').simd_le(9).to_bitmask()
}

/// The first position from `from` that passes. `test` gives a bit for each of the 64 from the one that it is given,
/// but for the last `unsure`, which it leaves clear. No position beyond the text passes.
#[inline(always)]
pub fn find_bit(text: &[u8], from: usize, unsure: usize, test: impl Fn(usize) -> u64) -> Option<usize> {
    let mut at = from;
    while at < text.len() {
        let passed = test(at);
        if passed != 0 {
            return Some(at + passed.trailing_zeros() as usize);
        }
        at += 64 - unsure;
    }
    None
}

/// The first of a few `needles`, none of them zero.
#[inline(always)]
pub fn find_far<const N: usize>(simd: impl Simd, text: &[u8], from: usize, needles: [u8; N]) -> Option<usize> {
    find_bit(
        text,
        from,
        0,
        #[inline(always)]
        |at| bits_of(chunk_at(simd, text, at), needles),
    )
}

/// Every position of a few needles, none of them zero, in order.
pub struct Positions<'t, S, const N: usize> {
    simd: S,
    text: &'t [u8],
    needles: [u8; N],
    /// A bit for each of the 64 bytes from `base` that is a needle, and has not been passed.
    found: u64,
    base: usize,
}

impl<'t, S: Simd, const N: usize> Positions<'t, S, N> {
    #[inline(always)]
    pub fn new(simd: S, text: &'t [u8], from: usize, needles: [u8; N]) -> Self {
        Self { simd, text, needles, found: bits_of(chunk_at(simd, text, from), needles), base: from }
    }
}

impl<S: Simd, const N: usize> Iterator for Positions<'_, S, N> {
    type Item = usize;

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        while self.found == 0 {
            self.base += 64;
            if self.base >= self.text.len() {
                return None;
            }
            self.found = bits_of(chunk_at(self.simd, self.text, self.base), self.needles);
        }
        let position = self.base + self.found.trailing_zeros() as usize;
        self.found &= self.found - 1;
        Some(position)
    }
}
