//! Decimal and hexadecimal digits, read and written without `fmt`.

use super::Unit;
use crate::convert::{Duration, MAX_DECIMALS, power_of_ten};

const ZEROS: u64 = u64::from_le_bytes(*b"00000000");
const EIGHT_DIGITS: u64 = 100_000_000;
pub(super) const BILLION: u64 = 1_000_000_000;

/// Whether each of eight bytes, less `'0'`, is a digit's value.
#[inline]
pub(super) fn are_digit_values(values: u64) -> bool {
    (values | values.wrapping_add(0x7676_7676_7676_7676)) & 0x8080_8080_8080_8080 == 0
}

#[inline]
fn read_eight(text: [u8; 8]) -> Option<u64> {
    let values = u64::from_le_bytes(text) ^ ZEROS;
    if !are_digit_values(values) {
        return None;
    }
    let pairs = (values * 10 + (values >> 8)) & 0x00ff_00ff_00ff_00ff;
    let fours = (pairs * 100 + (pairs >> 16)) & 0x0000_ffff_0000_ffff;
    Some((fours & 0xffff) * 10_000 + (fours >> 32))
}

/// Up to 18 digits and nothing else. None at all is zero.
#[inline(always)]
pub(super) fn read_digits(mut text: &[u8]) -> Option<u64> {
    if text.len() > usize::from(MAX_DECIMALS) {
        return None;
    }
    let mut value = 0;
    while let Some((eight, rest)) = text.split_first_chunk() {
        value = value * EIGHT_DIGITS + read_eight(*eight)?;
        text = rest;
    }
    text.iter().try_fold(value, |value, byte| byte.is_ascii_digit().then(|| value * 10 + u64::from(byte - b'0')))
}

/// Up to 18 decimals, as attoseconds.
#[inline(always)]
pub(super) fn read_fraction(text: &[u8]) -> Option<u64> {
    Some(read_digits(text)? * power_of_ten(MAX_DECIMALS - text.len() as u8))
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
