//! Decimal and hexadecimal digits, written without `fmt`.

use crate::convert::{Duration, MAX_DECIMALS, power_of_ten};
use crate::notation::Unit;
use crate::notation::read::digits::{BILLION, EIGHT_DIGITS, ZEROS};
use crate::text::Out;

/// The two digits of a value below 100, the first in the low byte.
#[inline]
pub(super) const fn pair(value: u32) -> u64 {
    const PAIRS: [u16; 128] = {
        let mut pairs = [0; 128];
        let mut value = 0;
        while value < 100 {
            pairs[value as usize] = u16::from_le_bytes([b'0' + value / 10, b'0' + value % 10]);
            value += 1;
        }
        pairs
    };
    PAIRS[value as usize % PAIRS.len()] as u64
}

/// The values of the eight digits of a number below 10⁸, the first in the low byte. Each division by a constant is a
/// multiplication, done on every group at once.
#[inline(always)]
fn eight_values(value: u64) -> u64 {
    let fours = (value / 10_000) | (value % 10_000) << 32;
    let high_pairs = (fours * 10_486) >> 20 & 0x0000_007f_0000_007f;
    let pairs = (fours - high_pairs * 100) << 16 | high_pairs;
    let tens = (pairs * 103) >> 10 & 0x000f_000f_000f_000f;
    (pairs - tens * 10) << 8 | tens
}

/// The first `length` of nine digits, from a value below a billion; or if that is `None`, all but trailing zeros.
#[inline(always)]
fn write_nine(mark: Option<u8>, value: u64, length: Option<u8>, out: &mut impl Out) {
    let rest = eight_values(value % EIGHT_DIGITS);
    let digits = u128::from(rest + ZEROS) << 8 | u128::from(b'0' + (value / EIGHT_DIGITS) as u8);
    let length = length.map_or(9 - rest.leading_zeros() as usize / 8, usize::from);
    match mark {
        Some(mark) => out.put((digits << 8 | u128::from(mark)).to_le_bytes(), length + 1),
        None => out.put(digits.to_le_bytes(), length),
    }
}

/// The first `length` decimals of a second, without a point.
#[inline]
pub(super) fn write_decimals(attos: u64, length: u8, out: &mut impl Out) {
    write_nine(None, attos / BILLION, Some(length), out);
}

/// The point and the decimals of a value already rounded: `exactly` so many, or else without trailing zeros.
#[inline(always)]
pub(super) fn write_fraction(attos: u64, exactly: Option<u8>, out: &mut impl Out) {
    if exactly.map_or(attos == 0, |decimals| decimals == 0) {
        return;
    }
    let (high, low) = (attos / BILLION, attos % BILLION);
    if exactly.map_or(low == 0, |decimals| decimals <= 9) {
        write_nine(Some(b'.'), high, exactly, out);
    } else {
        write_nine(Some(b'.'), high, Some(9), out);
        write_nine(None, low, exactly.map(|decimals| decimals - 9), out);
    }
}

/// A number below 10⁸, with no branch on its length.
#[inline(always)]
fn write_short(value: u64, out: &mut impl Out) {
    let values = eight_values(value);
    let zeros = (values | 1 << 56).trailing_zeros() / 8;
    out.put(((values + ZEROS) >> (8 * zeros)).to_le_bytes(), 8 - zeros as usize);
}

/// The value is less than 10¹⁶ in size, as any count of seconds is.
#[inline(always)]
pub(super) fn write_integer(value: i64, out: &mut impl Out) {
    if value < 0 {
        out.put_all([b'-']);
    }
    let (high, low) = (value.unsigned_abs() / EIGHT_DIGITS, value.unsigned_abs() % EIGHT_DIGITS);
    if high == 0 {
        write_short(low, out);
    } else {
        write_short(high, out);
        out.put_all((eight_values(low) + ZEROS).to_le_bytes());
    }
}

/// A value already rounded, in `unit`.
#[inline(always)]
pub(crate) fn write_number(value: Duration, unit: Unit, exactly: Option<u8>, out: &mut impl Out) {
    if value.is_negative() {
        out.put_all([b'-']);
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
        write_decimals(attos, unit.decimals(), out);
    }
    write_fraction(attos % attos_per_unit * power_of_ten(unit.decimals()), exactly, out);
}

/// A duration as a number of `unit`, with `exactly` so many decimals or else all that it has.
pub fn seconds_text(value: Duration, unit: Unit, exactly: Option<u8>) -> String {
    let mut out = Vec::new();
    write_number(value, unit, exactly, &mut out);
    String::from_utf8_lossy(&out).into_owned()
}
