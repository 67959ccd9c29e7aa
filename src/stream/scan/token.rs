//! Finding numbers and hexadecimal stamps that stand alone in text.

use std::ops::Range;

use memchr::memchr_iter;

use crate::notation::{MOST_VALUE_BYTES, Unit};

/// A letter, a digit or `_`, counting the two-byte letters of UTF-8 such as `é`.
#[inline(always)]
fn is_word_part(character: &[u8]) -> bool {
    match *character {
        [byte] => byte.is_ascii_alphanumeric() || byte == b'_',
        [0xc3..=0xdf, 0x80..=0xbf] => is_letter(character),
        _ => false,
    }
}

#[cold]
fn is_letter(character: &[u8]) -> bool {
    str::from_utf8(character).is_ok_and(|text| text.chars().all(char::is_alphabetic))
}

#[inline]
pub(super) fn starts_with_word(text: &[u8]) -> bool {
    let length = if text.first().is_some_and(u8::is_ascii) { 1 } else { 2 };
    text.get(..length).is_some_and(is_word_part)
}

/// The `m` that ends a terminal's colour code is no part of a word.
#[inline]
pub(super) fn ends_with_word(text: &[u8]) -> bool {
    let length = if text.last().is_some_and(u8::is_ascii) { 1 } else { 2 };
    text.len().checked_sub(length).is_some_and(|at| is_word_part(&text[at..])) && !ends_with_colour_code(text)
}

fn ends_with_colour_code(text: &[u8]) -> bool {
    let Some(code) = text.strip_suffix(b"m") else { return false };
    let parameters = code.iter().rev().take_while(|byte| byte.is_ascii_digit() || **byte == b';').count();
    code[..code.len() - parameters].ends_with(b"\x1b[")
}

#[inline]
pub(super) fn digits_end(text: &[u8], from: usize) -> usize {
    from + text[from..].iter().take_while(|byte| byte.is_ascii_digit()).count()
}

/// Past `mark` and the digits after it, if they are there.
#[inline]
pub(super) fn past_marked_digits(text: &[u8], at: usize, mark: u8) -> usize {
    match text[at..] {
        [first, b'0'..=b'9', ..] if first == mark => digits_end(text, at + 1),
        _ => at,
    }
}

/// Not signed, and no part of a word, a version, a path or a hyphenated name.
fn stands_alone(text: &[u8], span: &Range<usize>) -> bool {
    let (before, after) = (&text[..span.start], &text[span.end..]);
    let is_joined_before = match before {
        [.., b'-' | b'+' | b'/'] => true,
        [.., b'.', b'.'] => false,
        [.., b'.'] => true,
        _ => ends_with_word(before),
    };
    let is_joined_after = match after {
        [b'/' | b'%', ..] => true,
        [b'.' | b'-', rest @ ..] => starts_with_word(rest),
        _ => starts_with_word(after),
    };
    !is_joined_before && !is_joined_after
}

/// Digits with perhaps a decimal point; or for a pair, digits, a colon and such a number.
pub(super) fn find_number(text: &[u8], mut from: usize, is_pair: bool) -> Option<Range<usize>> {
    loop {
        let start = from + text[from..].iter().position(u8::is_ascii_digit)?;
        let first_end = digits_end(text, start);
        let whole_end = if is_pair { past_marked_digits(text, first_end, b':') } else { first_end };
        let span = start..past_marked_digits(text, whole_end, b'.');
        let is_zero_padded = !is_pair && text[start] == b'0' && first_end > start + 1;
        // A third part on either side makes a pair a time of day or an address.
        let is_lone_pair = || {
            whole_end > first_end
                && past_marked_digits(text, span.end, b':') == span.end
                && !matches!(text[..start], [.., b'0'..=b'9', b':'])
        };
        if (!is_pair || is_lone_pair())
            && !is_zero_padded
            && span.len() <= MOST_VALUE_BYTES
            && stands_alone(text, &span)
        {
            return Some(span);
        }
        from = span.end;
    }
}

/// Whether the words around a number call it an offset, or give it a unit other than `unit`.
pub(super) fn is_a_measurement(text: &[u8], span: &Range<usize>, unit: Unit) -> bool {
    let gap = text[..span.start].iter().rev().take_while(|byte| b" \t=:\"".contains(byte)).count();
    let before = &text[..span.start - gap];
    let is_named =
        |name: &[u8]| before.len().checked_sub(name.len()).is_some_and(|at| before[at..].eq_ignore_ascii_case(name));
    let has_other_unit = Unit::SUFFIXES.iter().any(|&(suffix, other)| {
        let rest = text[span.end..].strip_prefix(b" ").and_then(|after| after.strip_prefix(&suffix.as_bytes()[1..]));
        other != unit && rest.is_some_and(|rest| !starts_with_word(rest))
    });
    is_named(b"offset") || is_named(b"delay") || has_other_unit
}

fn hex_digits<'a>(bytes: impl Iterator<Item = &'a u8>) -> usize {
    bytes.take_while(|byte| byte.is_ascii_hexdigit()).count()
}

/// `@4000…`, with 16, 24 or 32 digits. multilog names its files so too, and they are times.
pub(super) fn find_tai64(text: &[u8], from: usize) -> Option<Range<usize>> {
    let spans =
        memchr_iter(b'@', &text[from..]).map(|at| from + at..from + at + 1 + hex_digits(text[from + at + 1..].iter()));
    spans.filter(|span| matches!(span.len() - 1, 16 | 24 | 32)).find(|span| {
        let is_in_range =
            [b"@400000", b"@3fffff"].iter().any(|start| text[span.start..][..7].eq_ignore_ascii_case(*start));
        is_in_range && !ends_with_word(&text[..span.start]) && !starts_with_word(&text[span.end..])
    })
}

/// Eight digits, a point and eight more. All zeros is ntpq's "unset", which is no time and stays.
pub(super) fn find_ntp_hex(text: &[u8], from: usize) -> Option<Range<usize>> {
    memchr_iter(b'.', &text[from..]).map(|at| from + at).find_map(|point| {
        if hex_digits(text[from..point].iter().rev()) != 8 || hex_digits(text[point + 1..].iter()) != 8 {
            return None;
        }
        let span = point - if text[from..point - 8].ends_with(b"0x") { 10 } else { 8 }..point + 9;
        (stands_alone(text, &span) && &text[point - 8..span.end] != b"00000000.00000000").then_some(span)
    })
}
