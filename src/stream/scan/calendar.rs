//! Finding calendar times: proposing where one may start, for the grammar or the pattern to read.

use super::{Found, Standing};
use crate::notation::read::calendar::{self, Span, Stage, Start};
use crate::notation::{DateOrder, Field, Item, MOST_VALUE_BYTES, Pattern, Reader};
use crate::pipeline::Layout;
use crate::stream::neighbours::{self, Core, Doubt};
use crate::stream::words::{ends_with_word, past_escaped_digits, past_marked_digits, starts_with_word};
use crate::text::{Lane, find_where, is_any_of, is_digit, lane_at};

/// What the grammar is shown: a whole value, and some neighbours.
#[inline(always)]
pub(super) fn window(text: &[u8], start: usize) -> &[u8] {
    &text[start..text.len().min(start + MOST_VALUE_BYTES + 64)]
}

/// How a date and its time of day are spelled.
#[derive(Clone, Copy)]
struct Spelling {
    /// Without the decimals.
    core: Core,
    /// No other text looks like `2016-12-31 23:59`, so it is a time even if it never was.
    is_unmistakable: bool,
    /// With no colon, it may be part of a file's name.
    is_packed: bool,
    /// `2048 Jun 1 10:00` is also a size and a date in a listing of files.
    has_loose_year: bool,
}

impl Spelling {
    /// `None` unless it is a date and a time of day in one cell.
    fn of(start: &Start, text: &[u8]) -> Option<Self> {
        let parts = &start.parts;
        let end = start.end - parts.decimals.len() - usize::from(!parts.decimals.is_empty());
        let (hour, spelled) = (parts.span(Field::Hour), &text[..end]);
        let is_packed = text.get(hour.range().end) != Some(&b':') || !parts.has(Field::Minute);
        let is_split = spelled.iter().any(|byte| matches!(byte, b',' | b'\t' | b'\n' | b'\r'));
        if hour.is_empty() || is_split || is_packed && !start.is_after_t && parts.has(Field::Minute) {
            return None;
        }
        let is_unmistakable = hour.len() == 2
            && matches!(text[hour.range().start - 1], b'T' | b't' | b' ')
            && match (hour.range().start, text[4]) {
                (11, b'-' | b'/') => !is_packed && text[7] == text[4] && text[5].is_ascii_digit(),
                (9, b'-') => !is_packed && parts.has(Field::DayOfYear),
                (9, _) => is_packed && parts.has(Field::Second) && parts.has(Field::Month),
                _ => false,
            };
        let stage = if parts.has(Field::Second) { Stage::Seconds } else { Stage::Decimals };
        Some(Self {
            core: Core { end, stage, ..Core::of(start) },
            is_unmistakable,
            is_packed,
            has_loose_year: text[4] == b' ',
        })
    }

    #[inline(always)]
    fn with_decimals(&self, text: &[u8]) -> Core {
        let end = if self.core.has_seconds { past_marked_digits(text, self.core.end, b'.') } else { self.core.end };
        if end == self.core.end { self.core } else { Core { end, stage: Stage::Decimals, ..self.core } }
    }
}

/// Finds the times that start with their year.
#[derive(Clone)]
pub(super) struct Calendars<'a> {
    reader: &'a Reader<'a>,
    /// The last spelling, which spares the grammar a time that looks the same.
    last: Option<(Layout, Spelling)>,
    remembers: bool,
}

impl<'a> Calendars<'a> {
    pub fn new(reader: &'a Reader<'a>, remembers: bool) -> Self {
        Self { reader, last: None, remembers }
    }

    #[inline(always)]
    pub fn find(&mut self, text: &[u8], from: usize) -> Option<Found> {
        let mut searched = from;
        loop {
            // Every such time has four digits, and then a mark that a date has inside it or at its end.
            let at = find_where(text, searched, |at| {
                let mark = lane_at(text, at + 4);
                let is_mark = (mark - Lane::splat(b'-')).simd_le(Lane::splat(2)) | is_any_of(mark, *b" :Tt_W");
                (0..4).fold(is_mark, |all, offset| all & is_digit(lane_at(text, at + offset)))
            })?;
            searched = at + 4;
            let earlier_digits = text[from..at].iter().rev().take(9).take_while(|byte| byte.is_ascii_digit()).count();
            let start = past_escaped_digits(text, at - earlier_digits);
            if start <= at
                && matches!(at - start, 0 | 3 | 4)
                && let Some(found) = self.at(text, start, from)
            {
                return Some(found);
            }
        }
    }

    /// The last stamp ended at `from`.
    #[inline(always)]
    fn at(&mut self, text: &[u8], start: usize, from: usize) -> Option<Found> {
        let (before, stamp) = (&text[..start], window(text, start));
        let spelling = match &self.last {
            Some((layout, spelling))
                if layout.fits(stamp)
                    && !matches!(stamp[layout.length..], [b'0'..=b'9', ..] | [b':', b'0'..=b'9', ..]) =>
            {
                *spelling
            }
            _ => self.read(stamp)?,
        };
        let is_in_a_name = matches!(before, [.., b'-' | b'.' | b'/']) && !(from > 0 && from + 1 == start);
        if ends_with_word(before) || is_in_a_name && (spelling.is_packed || !spelling.is_unmistakable) {
            return None;
        }
        let core = spelling.with_decimals(stamp);
        let (length, doubt) = neighbours::extent(self.reader, before, stamp, core);
        let span = start..start + length;
        let doubt = doubt.map(|doubt| doubt.moved_by(start));
        let is_cut =
            length == core.end && !core.has_seconds && matches!(stamp[length..], [b':' | b'.', b'0'..=b'9', ..]);
        let is_glued = starts_with_word(&stamp[length..]);
        let standing = match spelling {
            _ if is_glued && doubt.is_none() => return None,
            _ if is_glued || is_cut && spelling.is_unmistakable => Standing::PassedOver,
            Spelling { is_unmistakable: true, .. } => Standing::Sure,
            _ if is_cut || !matches!(stamp, [b'1', b'9', ..] | [b'2', b'0' | b'1', ..]) => return None,
            Spelling { has_loose_year: true, .. } if !core.has_seconds => return None,
            Spelling { has_loose_year: true, .. } if before.ends_with(b" ") => Standing::PassedOver,
            // An hour alone is a time only with its zone, or AM or PM.
            _ if core.minute.is_empty()
                && (length == core.end
                    || !core.is_after_t && !stamp[..length].to_ascii_lowercase().contains(&b'm')) =>
            {
                return None;
            }
            _ if core.minute.is_empty() && stamp[core.end] == b'-' => Standing::PassedOver,
            _ => Standing::Likely,
        };
        let doubt = doubt.or_else(|| neighbours::scale_before(self.reader, text, &span));
        Some(Found { span, standing, doubt })
    }

    #[inline(never)]
    fn read(&mut self, stamp: &[u8]) -> Option<Spelling> {
        // Most proposals are numbers such as `1234.5678` or `1234 56`, which the grammar need not see.
        if let [_, _, _, _, b'.' | b' ' | b':', b'0'..=b'9', second, third, fourth, ..] = *stamp
            && !matches!((stamp[4], second, third, fourth), (b'.', b'.', ..) | (b'.', _, b'.', _) | (b':', _, _, b':'))
        {
            return None;
        }
        let start = calendar::read_start(stamp, None).ok()?;
        let spelling = Spelling::of(&start, stamp)?;
        let (mut parts, spelled) = (start.parts, &stamp[..spelling.core.end]);
        parts.decimals = Span::default();
        if self.remembers
            && parts.has(Field::Minute)
            && !parts.span(Field::Month).of(stamp).iter().any(u8::is_ascii_alphabetic)
        {
            self.last = Layout::learn(spelled, &parts, 0).map(|layout| (layout, spelling));
        }
        Some(spelling)
    }
}

/// The length of the time in any spelling that `text` starts with, and the first doubt about it.
pub(super) fn any_spelling(reader: &Reader, text: &[u8]) -> Option<(usize, Option<Doubt>)> {
    let start = calendar::read_start(text, Some(DateOrder::DayFirst)).ok()?;
    let has_year = start.parts.has(Field::Year) || start.parts.has(Field::WeekYear);
    let hour = start.parts.span(Field::Hour).range();
    let is_apart = text[..hour.start].iter().any(|byte| matches!(byte, b'\t' | b'\n' | b'\r'))
        || text[..hour.start].ends_with(b",");
    if !start.parts.has(Field::Minute) && !start.is_after_t || is_apart {
        // A date alone, and perhaps the next number.
        let date = if hour.is_empty() { &text[..start.end] } else { &text[..hour.start] };
        let end = date.iter().rposition(u8::is_ascii_digit)? + 1;
        return (has_year && !text[..end].iter().any(|byte| matches!(byte, b'\n' | b'\r'))).then_some((end, None));
    }
    let (end, doubt) = neighbours::extent(reader, b"=", text, Core::of(&start));
    match text[end..] {
        [b' ', b'0'..=b'9', b'0'..=b'9', b'0'..=b'9', b'0'..=b'9', ..] if !has_year => Some((end + 5, doubt)),
        _ => Some((end, doubt)),
    }
}

/// Finds what a pattern matches, and nothing beyond it.
pub(super) fn find_by_pattern(pattern: &Pattern, text: &[u8], from: usize) -> Option<Found> {
    let first = *pattern.items.first()?;
    let is_letter = |lane: Lane| ((lane | Lane::splat(0x20)) - Lane::splat(b'a')).simd_le(Lane::splat(25));
    let is_like_first = |lane: Lane| match first {
        Item::Literal(byte) => is_any_of(lane, [byte]),
        Item::Name { .. } => is_letter(lane),
        Item::Number { .. } | Item::Decimals(_) => is_digit(lane),
        _ => is_letter(lane) | is_any_of(lane, *b"+-."),
    };
    let mut start = from;
    loop {
        start = find_where(text, start, |at| is_like_first(lane_at(text, at)))?;
        let is_in_a_number =
            text[start].is_ascii_digit() && matches!(text[..start], [.., b'0'..=b'9'] | [.., b'0'..=b'9', b'.']);
        let is_in_a_word =
            matches!(first, Item::Name { .. }) && text[..start].last().is_some_and(u8::is_ascii_alphabetic);
        let is_inside = (is_in_a_number || is_in_a_word)
            && (is_in_a_number && text[start - 1] == b'.' || ends_with_word(&text[..start]));
        if !is_inside && let Some(length) = matched_length(pattern, window(text, start)) {
            return Some(Found { span: start..start + length, standing: Standing::Sure, doubt: None });
        }
        start += 1;
    }
}

pub(super) fn matched_length(pattern: &Pattern, text: &[u8]) -> Option<usize> {
    let (parts, end) = calendar::pattern::read_start(pattern, text).ok().filter(|&(_, end)| end > 0)?;
    let is_cut = text[end - 1].is_ascii_digit() && text.get(end).is_some_and(u8::is_ascii_digit)
        || matches!(pattern.items.last(), Some(Item::Name { .. }))
            && text.get(end).is_some_and(u8::is_ascii_alphabetic);
    // Numbers with only spaces between could be anything, unless each is in its range.
    let has_marks =
        || pattern.items.iter().any(|item| matches!(item, Item::Literal(_) | Item::Name { .. }) && !item.is_blank());
    let is_one_line = crate::text::find_any(*b"\n\r", &text[..end]).is_none();
    (!is_cut && is_one_line && (has_marks() || !parts.is_absurd())).then_some(end)
}
