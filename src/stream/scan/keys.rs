//! `--key`: the value after a name, in JSON, logfmt or prose.

use std::ops::Range;

use super::calendar::{any_spelling, matched_length, window};
use super::json::quote_at;
use super::{Found, Standing};
use crate::notation::{Reader, Shape, is_number, trim_space};
use crate::stream::neighbours::{Doubt, scale_after};
use crate::stream::words::{ends_with_word, escape_length, starts_with_word};
use crate::text::{Lane, find_any, find_where, is_any_of, lane_at};

const NO_VALUES: [&[u8]; 4] = [b"null", b"none", b"nil", b"-"];

#[derive(Clone)]
pub(super) struct Keys<'a> {
    reader: &'a Reader<'a>,
    /// None is empty.
    names: &'a [String],
}

/// Past spaces, tabs and colour codes.
#[inline(always)]
fn past_blanks(text: &[u8], mut at: usize) -> usize {
    loop {
        at += match text[at..] {
            [b' ' | b'\t', ..] => 1,
            [0xc2, 0xa0, ..] => 2,
            [0x1b, ..] => escape_length(&text[at..]).unwrap_or(1),
            _ => return at,
        };
    }
}

impl<'a> Keys<'a> {
    pub fn new(reader: &'a Reader<'a>, names: &'a [String]) -> Self {
        Self { reader, names }
    }

    #[inline(always)]
    pub fn find(&self, text: &[u8], mut from: usize) -> Option<Found> {
        loop {
            // Setting this bit makes a capital small; what else it confuses is sorted out below.
            let is_alike =
                |at: usize, byte: u8| (lane_at(text, at) | Lane::splat(0x20)).simd_eq(Lane::splat(byte | 0x20));
            let at = find_where(text, from, |at| {
                let names = self.names.iter().map(String::as_bytes);
                names.fold(Lane::splat(0), |any, name| {
                    any | is_alike(at, name[0]) & is_alike(at + name.len() - 1, name[name.len() - 1])
                })
            })?;
            let is_there = |name: &&String| {
                text.get(at..at + name.len()).is_some_and(|word| word.eq_ignore_ascii_case(name.as_bytes()))
            };
            if let Some(found) =
                self.names.iter().filter(is_there).find_map(|name| self.value_after(text, at..at + name.len()))
            {
                return Some(found);
            }
            from = at + 1;
        }
    }

    #[inline(always)]
    fn value_after(&self, text: &[u8], key: Range<usize>) -> Option<Found> {
        let (before, after) = (&text[..key.start], &text[key.end..]);
        let quote = quote_at(after, b'"').or_else(|| quote_at(after, b'\''));
        let is_whole = match quote {
            Some(quote) => before.ends_with(quote),
            None => {
                !starts_with_word(after)
                    && !ends_with_word(before)
                    && !before.strip_suffix(b"-").is_some_and(ends_with_word)
            }
        };
        let key_end = key.end + quote.map_or(0, <[u8]>::len);
        let mark_at = past_blanks(text, key_end);
        let (start, is_marked) = match text[mark_at..] {
            _ if !is_whole => return None,
            [b'=', b'>', ..] => (past_blanks(text, mark_at + 2), true),
            // In logfmt, what follows `NAME= ` is the next key.
            [b'=', b' ', ..] if mark_at == key_end => (past_blanks(text, mark_at + 1), false),
            [b':' | b'=', ..] => (past_blanks(text, mark_at + 1), true),
            _ if mark_at > key_end => (mark_at, false),
            _ => return None,
        };
        let (span, doubt) = match text.get(start)? {
            b'"' | b'\'' | b'\\' => (inside_quotes(text, start)?, None),
            _ => self.bare_value(text, start)?,
        };
        let value = trim_space(&text[span.clone()]);
        // After a mere space, words are prose.
        let is_meant = if is_marked {
            !value.is_empty() && !NO_VALUES.iter().any(|none| value.eq_ignore_ascii_case(none))
        } else {
            self.may_be_a_time(value)
        };
        is_meant.then_some(Found { span, standing: Standing::Sure, doubt })
    }

    fn may_be_a_time(&self, value: &[u8]) -> bool {
        matches!(value, [b'0'..=b'9' | b'@', ..] | [b'-' | b'+', b'0'..=b'9', ..])
            || value.iter().any(u8::is_ascii_digit)
                && self.reader.read(value, &mut crate::notation::Caveats::muted()).is_ok()
    }

    /// `None` at an object or a list.
    #[inline(always)]
    fn bare_value(&self, text: &[u8], start: usize) -> Option<(Range<usize>, Option<Doubt>)> {
        let ends_word = |lane: Lane| lane.simd_le(Lane::splat(b' ')) | is_any_of(lane, *b",;|&)]}>\"'\\<");
        let mut end = find_where(text, start, |at| ends_word(lane_at(text, at))).unwrap_or(text.len());
        // The full stop or the colon of a sentence.
        end -= usize::from(end > start && matches!(text[end - 1], b'.' | b':'));
        let usual = self.reader.usual();
        let has_spaces =
            usual.format.shape() == Shape::Calendar || usual.is_scale_alone && !is_number(&text[start..end]);
        let longer = match &self.reader.options.pattern {
            Some(pattern) => matched_length(pattern, window(text, start)).map(|length| (length, None)),
            None if has_spaces => any_spelling(self.reader, window(text, start))
                .filter(|(length, _)| start + length >= end || text[start + length] == b'['),
            None => None,
        };
        match longer {
            Some((length, doubt)) => Some((start..start + length, doubt.map(|doubt| doubt.moved_by(start)))),
            None if matches!(text[start], b'{' | b'[') => None,
            None => Some((start..end, scale_after(self.reader, text, end))),
        }
    }
}

/// What lies between the quote at `start` and the next like it on the line.
#[inline(always)]
fn inside_quotes(text: &[u8], start: usize) -> Option<Range<usize>> {
    let quote = quote_at(&text[start..], b'"').or_else(|| quote_at(&text[start..], b'\''))?;
    // Two quotes are an empty value, unless they are CSV's way to write one.
    let quote =
        if quote == b"\"\"" && !text[..start].trim_ascii_end().ends_with(b"\"\":") { &quote[..1] } else { quote };
    let inside = start + quote.len();
    let mark = inside + find_any([quote[quote.len() - 1], b'\n', b'\r'], &text[inside..])?;
    let end = if quote[0] == b'\\' { (mark + 1).checked_sub(quote.len())? } else { mark };
    (end >= inside && text[end..].starts_with(quote)).then_some(inside..end)
}
