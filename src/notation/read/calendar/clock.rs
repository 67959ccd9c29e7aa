//! The time of day of a calendar time, in every spelling.

use super::Parts;
use super::cursor::Cursor;
use crate::notation::Field;

const FIELDS: [Field; 3] = [Field::Hour, Field::Minute, Field::Second];

/// Reads one if it is there, and returns whether it follows a `T`.
pub(super) fn read(cursor: &mut Cursor, parts: &mut Parts) -> bool {
    let mut ahead = *cursor;
    let is_after_t = ahead.eat(b"Tt_:, ").is_some_and(|mark| mark.eq_ignore_ascii_case(&b't'));
    ahead.skip_space();
    if ahead.eat_word("at") {
        ahead.skip_space();
    }
    let mut digits = ahead.digits();
    match digits.len() {
        1 | 2 => {
            parts.take(Field::Hour, digits, ahead.text);
            for field in [Field::Minute, Field::Second] {
                let mut next = ahead;
                let Some(digits) = next.eat(b":").and_then(|_| next.number(2..=2)) else { break };
                parts.take(field, digits, ahead.text);
                ahead = next;
            }
        }
        length @ (4 | 6) if length == 6 || is_after_t => {
            for &field in &FIELDS[..length / 2] {
                let own;
                (own, digits) = digits.split(2);
                parts.take(field, own, ahead.text);
            }
        }
        _ => return false,
    }
    if parts.has(Field::Second) && ahead.eat_before_digit(b'.') {
        parts.decimals = ahead.digits();
    }
    *cursor = ahead;
    is_after_t
}
