//! Finding calendar times by shape: the year first, then a time of day, then whatever changes their meaning.

use std::ops::Range;

use super::token::{digits_end, ends_with_word, past_marked_digits, starts_with_word};
use crate::notation::{Reader, is_zone_name};
use crate::stream::search::find_any;

/// Whether `text` starts with `pattern`, in which `0` is any digit.
#[inline(always)]
fn fits<const N: usize>(text: &[u8], pattern: &[u8; N]) -> bool {
    let is_alike = |(byte, wanted): (&u8, &u8)| if *wanted == b'0' { byte.is_ascii_digit() } else { byte == wanted };
    text.first_chunk::<N>().is_some_and(|start| start.iter().zip(pattern).fold(true, |all, pair| all & is_alike(pair)))
}

#[inline]
pub(super) fn find(text: &[u8], from: usize, reader: &Reader) -> Option<Range<usize>> {
    let mut searched = from;
    loop {
        // Every such time has a `T` before its hour, or a colon after it.
        let at = searched + find_any(*b"T:", &text[searched..])?;
        searched = at + 1;
        let gap = if text[at] == b'T' { at } else { at.saturating_sub(3) };
        if let Some((start, clock_end)) = date_and_clock(text, from, gap) {
            let end = past_suffixes(text, clock_end, reader);
            if !ends_with_word(&text[..start]) && !starts_with_word(&text[end..]) {
                return Some(start..end);
            }
        }
    }
}

/// The start of the date that ends at `gap`, and the end of the time of day after it.
#[inline]
fn date_and_clock(text: &[u8], from: usize, gap: usize) -> Option<(usize, usize)> {
    let date =
        |length: usize| gap.checked_sub(length).filter(|&start| start >= from).map_or(&[][..], |start| &text[start..]);
    let clock = &text[gap + 1..];
    if matches!(text[gap], b'T' | b't' | b' ') && fits(clock, b"00:00") {
        let is_calendar_date = fits(date(10), b"0000-00-00") || fits(date(10), b"0000/00/00");
        let length = if is_calendar_date { 10 } else { Some(8).filter(|_| fits(date(8), b"0000-000"))? };
        let end = if fits(&clock[5..], b":00") { past_fraction(text, gap + 9) } else { gap + 6 };
        // One more part, as in `12:30:5` or `12:30.5`, would be cut off from its time.
        return (!matches!(text[end..], [b':' | b'.', b'0'..=b'9', ..]) || end > gap + 6)
            .then_some((gap - length, end));
    }
    // The basic form is made for file names, so it must not follow a hyphen either.
    let is_basic = fits(date(8), b"00000000T000000") && !matches!(text[..gap - 8], [.., b'-' | b'.' | b'/']);
    is_basic.then(|| (gap - 8, past_fraction(text, gap + 7)))
}

/// A comma starts decimals only as loggers write them; elsewhere it ends a cell.
#[inline]
fn past_fraction(text: &[u8], at: usize) -> usize {
    match text[at..] {
        [b',', b'0'..=b'9', b'0'..=b'9', b'0'..=b'9', b' ' | b']', ..] => at + 4,
        _ => past_marked_digits(text, at, b'.'),
    }
}

/// Past AM or PM, an offset, and a zone's or a scale's name. Leaving one behind would misread the time.
#[inline]
fn past_suffixes(text: &[u8], mut at: usize, reader: &Reader) -> usize {
    match text.get(at) {
        Some(b'Z') => return at + 1,
        Some(b',' | b'"' | b']' | b'\n') => return at,
        _ => {}
    }
    if matches!(word_after_space(text, at), b"AM" | b"PM" | b"am" | b"pm") {
        at += 3;
    }
    let offset_end = past_offset(text, at);
    if offset_end > at {
        let is_glossed = text[at..offset_end].ends_with(b"0000") && word_after_space(text, offset_end) == b"UTC";
        return offset_end + if is_glossed { 4 } else { 0 };
    }
    let word = word_after_space(text, at);
    let word_end = at + 1 + word.len();
    match word {
        [] if [b"UTC", b"GMT"].iter().any(|name| text[at..].starts_with(*name)) => past_offset(text, at + 3),
        [] => at + usize::from(text.get(at) == Some(&b'z')),
        b"UTC" | b"GMT" if text.get(word_end) == Some(&b'(') => past_bracketed_code(text, word_end),
        b"UTC" | b"GMT" => past_named_offset(text, word_end),
        b"Z" | b"TAI" | b"GPST" | b"UT1" => word_end,
        _ if is_zone_name(word) || names_a_scale(word, &text[word_end..], reader) => word_end,
        _ => at,
    }
}

fn word_after_space(text: &[u8], at: usize) -> &[u8] {
    let Some(rest) = text[at..].strip_prefix(b" ") else { return &[] };
    &rest[..rest.iter().take_while(|byte| byte.is_ascii_alphanumeric() || **byte == b'_').count()]
}

/// In `… 12:00:00 GPS fix lost`, GPS starts the message. A label ends a phrase, or is the scale being read.
fn names_a_scale(word: &[u8], after: &[u8], reader: &Reader) -> bool {
    let starts_a_phrase = matches!(after, [b':', ..] | [b' ' | b'-', b'a'..=b'z' | b'A'..=b'Z', ..]);
    let is_capitals = word.len() <= 5 && word.iter().all(u8::is_ascii_uppercase);
    is_capitals
        && reader
            .scale_named(word)
            .ok()
            .flatten()
            .is_some_and(|scale| !starts_a_phrase || std::ptr::eq(scale, reader.usual().scale))
}

/// `(NIST)` after `UTC`.
fn past_bracketed_code(text: &[u8], at: usize) -> usize {
    let end = at + 1 + text[at + 1..].iter().take_while(|byte| byte.is_ascii_alphanumeric()).count();
    if text.get(end) == Some(&b')') { end + 1 } else { at }
}

/// `+1` or `+01:00` straight after `UTC`.
fn past_named_offset(text: &[u8], at: usize) -> usize {
    match text[at..] {
        [b'+' | b'-', b'0'..=b'9', ..] => past_marked_digits(text, digits_end(text, at + 1), b':'),
        _ => at,
    }
}

/// `+01:00`, `+0100` or `+01`. After a space, only one that a zone could have, since it may be the next column.
fn past_offset(text: &[u8], at: usize) -> usize {
    let is_spaced = text.get(at) == Some(&b' ');
    let sign = at + usize::from(is_spaced);
    let end = past_named_offset(text, sign);
    let is_offset = match text[(sign + 1).min(end)..end] {
        [_, _] => !is_spaced,
        [tens, _, b':', minute_tens, minute_units] | [tens, _, minute_tens, minute_units] => {
            !is_spaced || tens <= b'1' && matches!(&[minute_tens, minute_units], b"00" | b"30" | b"45")
        }
        _ => false,
    };
    let runs_on = matches!(text[end..], [b'-' | b'.' | b':', b'0'..=b'9', ..]) || starts_with_word(&text[end..]);
    if is_offset && !runs_on { end } else { at }
}
