//! Finding the next of a few bytes, when it is most likely near.

use memchr::{memchr, memchr2, memchr3};

/// Beyond this, `memchr`'s vectors repay the cost of calling it.
const NEAR_WORDS: usize = 8;
const LOW_BITS: u64 = u64::from_le_bytes([0x01; 8]);
const HIGH_BITS: u64 = u64::from_le_bytes([0x80; 8]);

/// The first of one to three `needles`. On cells as short as a time, calling `memchr` costs more than the search.
#[inline(always)]
pub(super) fn find_any<const N: usize>(needles: [u8; N], bytes: &[u8]) -> Option<usize> {
    let (words, _) = bytes[..bytes.len().min(8 * NEAR_WORDS)].as_chunks::<8>();
    for (index, word) in words.iter().enumerate() {
        // A match becomes a zero byte. Subtracting marks the first such byte, and none before it.
        let marks = needles.iter().fold(0, |marks, &needle| {
            let differences = u64::from_le_bytes(*word) ^ (LOW_BITS * u64::from(needle));
            marks | differences.wrapping_sub(LOW_BITS) & !differences & HIGH_BITS
        });
        if marks != 0 {
            return Some(8 * index + marks.trailing_zeros() as usize / 8);
        }
    }
    let searched = 8 * words.len();
    let rest = &bytes[searched..];
    let found = match needles[..] {
        [only] if rest.len() >= 8 => memchr(only, rest),
        [first, second] if rest.len() >= 8 => memchr2(first, second, rest),
        [first, second, third] if rest.len() >= 8 => memchr3(first, second, third, rest),
        _ => rest.iter().position(|byte| needles.iter().any(|needle| needle == byte)),
    };
    found.map(|at| searched + at)
}
