//! Decimal and hexadecimal digits, read and written without `fmt`.

use super::Unit;
use crate::convert::{Duration, MAX_DECIMALS, power_of_ten};

const ZEROS: u64 = u64::from_le_bytes(*b"00000000");
const EIGHT_DIGITS: u64 = 100_000_000;
pub(super) const BILLION: u64 = 1_000_000_000;

/// Of eight bytes less `'0'`, sets the top bit of the first that is no digit's value, and perhaps of later ones.
#[inline(always)]
pub(super) fn non_digits(values: u64) -> u64 {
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
pub(super) fn read_run(text: &[u8]) -> Option<(u64, usize)> {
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
pub(super) fn read_point_and_decimals(text: &[u8]) -> Option<(u64, u8)> {
    let [b'.', decimals @ ..] = text else { return Some((0, 0)) };
    let (value, length) = read_run(decimals)?;
    Some((value * power_of_ten(MAX_DECIMALS.checked_sub(length as u8)?), length as u8))
}

/// Up to 16 hexadecimal digits, in either case.
pub(super) fn read_hex(text: &[u8]) -> Option<u64> {
    text.iter().try_fold(0, |value: u64, &byte| Some(value << 4 | u64::from(char::from(byte).to_digit(16)?)))
}

pub(super) fn write_hex(value: u64, digits: u32, out: &mut Vec<u8>) {
    out.extend((0..digits).rev().map(|place| b"0123456789abcdef"[(value >> (4 * place)) as usize & 15]));
}

/// The two digits of a value below 100, the first in the low byte.
#[inline]
pub(super) fn pair(value: u32) -> u64 {
    const PAIRS: [u16; 128] = {
        let mut pairs = [0; 128];
        let mut value = 0;
        while value < 100 {
            pairs[value as usize] = u16::from_le_bytes([b'0' + value / 10, b'0' + value % 10]);
            value += 1;
        }
        pairs
    };
    PAIRS[value as usize % PAIRS.len()].into()
}

#[inline]
fn eight_digits(value: u32) -> [u8; 8] {
    let (high, low) = (value / 10_000, value % 10_000);
    (pair(high / 100) | pair(high % 100) << 16 | pair(low / 100) << 32 | pair(low % 100) << 48).to_le_bytes()
}

/// Nine digits, from a value below a billion.
#[inline(always)]
fn write_nine(value: u32, out: &mut Vec<u8>) {
    out.push(b'0' + (value / EIGHT_DIGITS as u32) as u8);
    out.extend_from_slice(&eight_digits(value % EIGHT_DIGITS as u32));
}

/// The point and the decimals of a value already rounded: `exactly` so many, or else without trailing zeros.
#[inline(always)]
pub(super) fn write_fraction(attos: u64, exactly: Option<u8>, out: &mut Vec<u8>) {
    if exactly.map_or(attos != 0, |decimals| decimals != 0) {
        write_decimals(attos, exactly, out);
    }
}

fn write_decimals(attos: u64, exactly: Option<u8>, out: &mut Vec<u8>) {
    out.push(b'.');
    let start = out.len();
    write_nine((attos / BILLION) as u32, out);
    if !attos.is_multiple_of(BILLION) || exactly > Some(9) {
        write_nine((attos % BILLION) as u32, out);
    }
    let significant = || out[start..].iter().rposition(|&digit| digit != b'0').map_or(0, |last| last + 1);
    out.truncate(start + exactly.map_or_else(significant, usize::from));
}

#[inline]
pub(super) fn write_integer(value: i64, out: &mut Vec<u8>) {
    out.extend_from_slice(itoa::Buffer::new().format(value).as_bytes());
}

/// A value already rounded, in `unit`.
#[inline]
pub(super) fn write_number(value: Duration, unit: Unit, exactly: Option<u8>, out: &mut Vec<u8>) {
    if value.is_negative() {
        out.push(b'-');
    }
    let (seconds, attos) = (value.abs().floor_seconds(), value.abs().subsec_attos());
    if unit == Unit::SECOND {
        write_integer(seconds, out);
        return write_fraction(attos, exactly, out);
    }
    let attos_per_unit = power_of_ten(MAX_DECIMALS - unit.decimals());
    if seconds == 0 {
        write_integer((attos / attos_per_unit) as i64, out);
    } else {
        write_integer(seconds, out);
        let end = out.len() + usize::from(unit.decimals());
        write_nine((attos / BILLION) as u32, out);
        out.truncate(end);
    }
    write_fraction(attos % attos_per_unit * power_of_ten(unit.decimals()), exactly, out);
}

/// A duration as a number of `unit`, with `exactly` so many decimals or else all that it has.
pub fn seconds_text(value: Duration, unit: Unit, exactly: Option<u8>) -> String {
    let mut out = Vec::new();
    write_number(value, unit, exactly, &mut out);
    String::from_utf8_lossy(&out).into_owned()
}
