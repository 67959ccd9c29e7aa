//! Decimal and hexadecimal digits, read eight at a time.

use crate::convert::{MAX_DECIMALS, power_of_ten};

const ZEROS: u64 = u64::from_le_bytes(*b"00000000");
const EIGHT_DIGITS: u64 = 100_000_000;
pub(crate) const BILLION: u64 = 1_000_000_000;

/// Of eight bytes less `'0'`, sets the top bit of the first that is no digit's value, and perhaps of later ones.
#[inline(always)]
fn non_digits(values: u64) -> u64 {
    (values | values.wrapping_add(0x7676_7676_7676_7676)) & 0x8080_8080_8080_8080
}

/// The number that eight digits' values spell, the first in the low byte.
#[inline(always)]
fn eight_values(values: u64) -> u64 {
    let pairs = (values * 10 + (values >> 8)) & 0x00ff_00ff_00ff_00ff;
    let fours = (pairs * 100 + (pairs >> 16)) & 0x0000_ffff_0000_ffff;
    (fours & 0xffff) * 10_000 + (fours >> 32)
}

/// The value and the length of the 1 to 19 digits that `text` starts with.
#[inline(always)]
pub(crate) fn read_run(text: &[u8]) -> Option<(u64, usize)> {
    let (mut value, mut length) = (0_u64, 0);
    loop {
        let word = match text[length..].first_chunk() {
            Some(bytes) => u64::from_le_bytes(*bytes),
            None => text[length..].iter().rev().fold(0, |word, &byte| word << 8 | u64::from(byte)),
        };
        let values = word ^ ZEROS;
        let count = non_digits(values).trailing_zeros() / 8;
        if count < 8 {
            // Shifting the other bytes out leaves leading zeros.
            let last = eight_values(values << (56 - 8 * count) << 8);
            length += count as usize;
            return (1..=19).contains(&length).then(|| (value * power_of_ten(count as u8) + last, length));
        } else if length == 16 {
            return None;
        }
        (value, length) = (value * EIGHT_DIGITS + eight_values(values), length + 8);
    }
}

/// The attoseconds and the number of the decimals that `text` starts with after a point, if it has a point.
#[inline(always)]
pub(crate) fn read_point_and_decimals(text: &[u8]) -> Option<(u64, u8)> {
    let [b'.', decimals @ ..] = text else { return Some((0, 0)) };
    let (value, length) = read_run(decimals)?;
    Some((value * power_of_ten(MAX_DECIMALS.checked_sub(length as u8)?), length as u8))
}

/// Up to 16 hexadecimal digits, in either case.
#[inline(always)]
pub(super) fn read_hex(text: &[u8]) -> Option<u64> {
    const NO_DIGIT: u8 = 0x10;
    const VALUES: [u8; 256] = {
        let (mut values, mut byte) = ([NO_DIGIT; 256], 0);
        while byte < 128 {
            if let Some(value) = (byte as u8 as char).to_digit(16) {
                values[byte] = value as u8;
            }
            byte += 1;
        }
        values
    };
    // Digits and letters come in no order, so a branch on each would be mispredicted.
    let digits = text.iter().map(|&byte| VALUES[usize::from(byte)]);
    let (value, seen) = digits.fold((0_u64, 0), |(value, seen), digit| (value << 4 | u64::from(digit), seen | digit));
    (seen & NO_DIGIT == 0).then_some(value)
}
