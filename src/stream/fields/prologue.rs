//! The top of a file: titles, the header and the delimiter.
//!
//! Rows of text are held back until a header with the wanted names, or the first row of data, shows what they are.
//! The outcome so depends on the records alone, and not on how they were split into reads.

use super::FieldOptions;
use super::guess::{self, Likeness, is_row, width};
use super::layout::{Layout, Mismatch, Selector, names};
use crate::notation::Reader;
use crate::stream::Delimiter;
use crate::stream::records::{Record, is_comment};
use crate::text::{escape, nearest, quote};

/// With this much held back, the file is judged by what has come.
const MOST_HELD_RECORDS: usize = 1000;
const MOST_HELD_BYTES: usize = 4 << 20;

pub(super) struct Held {
    /// With the line end.
    pub bytes: Vec<u8>,
    text_length: usize,
    pub line: u64,
}

impl Held {
    fn text(&self) -> &[u8] {
        &self.bytes[..self.text_length]
    }

    pub fn record(&self) -> Record<'_> {
        Record { text: self.text(), line_end: &self.bytes[self.text_length..] }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Role {
    Title,
    Header,
    Data,
}

pub(super) struct Settled {
    pub layout: Layout,
    pub records: Vec<(Role, Held)>,
}

/// A line that has the wanted names but may be mere prose, until data under it bears it out.
struct Candidate {
    layout: Layout,
    /// Its place among the held records. A header in a comment has none, and is not rewritten.
    held_at: Option<usize>,
    width: usize,
}

pub(super) struct Prologue<'a> {
    reader: &'a Reader<'a>,
    options: &'a FieldOptions,
    /// The columns, if every one is given by number.
    numbered: Option<Vec<Vec<usize>>>,
    held: Vec<Held>,
    held_bytes: usize,
    candidate: Option<Candidate>,
    has_seen_dated_title: bool,
}

impl<'a> Prologue<'a> {
    pub fn new(reader: &'a Reader<'a>, options: &'a FieldOptions) -> Self {
        let numbered = options.selectors.iter().map(Selector::numbers).collect();
        Self {
            reader,
            options,
            numbered,
            held: Vec::new(),
            held_bytes: 0,
            candidate: None,
            has_seen_dated_title: false,
        }
    }

    /// Takes the next record, and returns the outcome once there is one.
    pub fn see(&mut self, record: Record, line: u64, out: &mut Vec<u8>) -> Option<Result<Settled, String>> {
        let bytes = [record.text, record.line_end].concat();
        if is_comment(record.text) && self.numbered.is_none() {
            self.see_comment(record.text);
        }
        let is_row = is_row(record.text);
        if !is_row && self.held.is_empty() {
            out.extend(bytes);
            return None;
        }
        self.held_bytes += bytes.len();
        self.held.push(Held { bytes, text_length: record.text.len(), line });
        let outcome = match self.numbered.clone() {
            _ if !is_row => None,
            Some(fields) => self.see_numbered(record.text, &fields).map(Ok),
            None => self.see_named(record.text, line),
        };
        let is_full = self.held.len() >= MOST_HELD_RECORDS || self.held_bytes >= MOST_HELD_BYTES;
        outcome.or_else(|| if is_full { self.end() } else { None })
    }

    /// The best outcome from what has come, or `None` if that has no rows.
    pub fn end(&mut self) -> Option<Result<Settled, String>> {
        let last_row = self.rows().next_back()?.1.to_vec();
        Some(match (self.numbered.clone(), self.candidate.take()) {
            (Some(fields), _) => {
                let (_, layout) = self.likeliest_layout(&last_row, &fields);
                Ok(self.settle_numbered(layout, &last_row))
            }
            (None, Some(candidate)) if candidate.held_at.is_some() => Ok(self.settle_under(candidate)),
            (None, _) => Err(self.why_no_header()),
        })
    }

    fn rows(&self) -> impl DoubleEndedIterator<Item = (usize, &[u8])> {
        self.held.iter().map(Held::text).enumerate().filter(|(_, text)| is_row(text))
    }

    fn settle(&mut self, mut layout: Layout, header: Option<usize>, first_data: usize) -> Settled {
        let first_data = header.map_or(first_data, |header| header + 1);
        if layout.delimiter == Delimiter::Absent && self.held.last().is_some_and(|last| last.bytes.contains(&b',')) {
            layout.separator = b';';
        }
        let role = |index| match index {
            _ if Some(index) == header => Role::Header,
            _ if index < first_data => Role::Title,
            _ => Role::Data,
        };
        Settled { layout, records: self.held.drain(..).enumerate().map(|(index, held)| (role(index), held)).collect() }
    }
}

/// Columns given by name.
impl Prologue<'_> {
    fn header_in(&self, text: &[u8]) -> Result<Option<Candidate>, String> {
        for delimiter in guess::delimiters(text, self.options.delimiter) {
            match Layout::under_header(text, delimiter, &self.options.selectors) {
                Ok(layout) => return Ok(Some(Candidate { layout, held_at: None, width: width(text, delimiter) })),
                Err(Mismatch::Repeated(message)) if delimiter != Delimiter::Spaces => return Err(message),
                Err(_) => {}
            }
        }
        Ok(None)
    }

    fn see_comment(&mut self, text: &[u8]) {
        let unmarked = text.trim_ascii_start().get(1..).unwrap_or_default();
        if self.candidate.as_ref().is_none_or(|candidate| candidate.held_at.is_none())
            && let Ok(Some(candidate)) = self.header_in(unmarked)
        {
            self.candidate = Some(candidate);
        }
    }

    fn see_named(&mut self, row: &[u8], line: u64) -> Option<Result<Settled, String>> {
        let is_borne_out = |candidate: &mut Candidate| {
            (candidate.held_at.is_some() || width(row, candidate.layout.delimiter) == candidate.width)
                && guess::likeness(row, &candidate.layout, self.reader) >= Likeness::BadTime
        };
        if let Some(candidate) = self.candidate.take_if(is_borne_out) {
            return Some(Ok(self.settle_under(candidate)));
        }
        let candidate = match self.header_in(row) {
            Ok(candidate) => Candidate { held_at: Some(self.held.len() - 1), ..candidate? },
            Err(message) => return Some(Err(format!("line {line}: {message}"))),
        };
        if matches!(candidate.layout.delimiter, Delimiter::Byte(_)) {
            return Some(Ok(self.settle_under(candidate)));
        }
        self.candidate = Some(candidate);
        None
    }

    fn settle_under(&mut self, candidate: Candidate) -> Settled {
        self.settle(candidate.layout, candidate.held_at, 0)
    }

    fn why_no_header(&self) -> String {
        let splits = self.rows().take(20).map(|(index, row)| {
            let delimiters = guess::delimiters(row, self.options.delimiter);
            (self.held[index].line, row, delimiters.first().copied().unwrap_or(Delimiter::Absent))
        });
        let widest = splits.min_by_key(|&(_, row, delimiter)| std::cmp::Reverse(width(row, delimiter)));
        let Some((line, row, delimiter)) = widest else { return "there is no header".to_owned() };
        let missing = match Layout::under_header(row, delimiter, &self.options.selectors) {
            Err(Mismatch::Missing(name)) => name,
            Err(Mismatch::Repeated(message)) => return format!("line {line}: {message}"),
            Ok(_) => String::new(),
        };
        let closest: Vec<String> = nearest(&missing.to_lowercase(), names(row, delimiter), 8)
            .into_iter()
            .map(|(_, name)| quote(name))
            .collect();
        format!(
            "no header has a column '{}'; line {line} has {}. Give --field a name from the header or a number from 1, \
             and -d if the delimiter is unusual",
            escape(&missing),
            closest.join(", ")
        )
    }
}

/// Columns given by number.
impl Prologue<'_> {
    /// Of the delimiters under which `row` looks most like data, the first that also suits the row above.
    fn likeliest_layout(&self, row: &[u8], fields: &[Vec<usize>]) -> (Likeness, Layout) {
        let above = self.rows().nth_back(1).map(|(_, above)| above);
        let suits_above = |delimiter| {
            above.is_some_and(|above| match delimiter {
                Delimiter::Absent => !matches!(guess::delimiters(above, None).first(), Some(Delimiter::Byte(_))),
                _ => width(above, delimiter) == width(row, delimiter),
            })
        };
        let judged = guess::delimiters(row, self.options.delimiter).into_iter().map(|delimiter| {
            let layout = Layout::new(delimiter, fields.to_vec());
            (guess::likeness(row, &layout, self.reader), layout)
        });
        // A whole row is a last resort: that it is a bad time says nothing against its having columns.
        let rank = |(likeness, layout): &(Likeness, Layout)| match (*likeness, layout.delimiter) {
            (Likeness::BadTime | Likeness::Text, Delimiter::Absent) => (Likeness::Text, false),
            (likeness, delimiter) => (likeness, suits_above(delimiter)),
        };
        let best = judged.min_by_key(|judged| std::cmp::Reverse(rank(judged)));
        best.unwrap_or_else(|| (Likeness::TooShort, Layout::new(Delimiter::Absent, fields.to_vec())))
    }

    fn see_numbered(&mut self, row: &[u8], fields: &[Vec<usize>]) -> Option<Settled> {
        let (likeness, layout) = self.likeliest_layout(row, fields);
        if likeness < Likeness::BadTime
            || guess::may_be_dated_title(row, &layout) && !std::mem::replace(&mut self.has_seen_dated_title, true)
        {
            return None;
        }
        Some(self.settle_numbered(layout, row))
    }

    /// The header is the first row that could be one, in the last run of rows above the data.
    /// Any text below it is then bad data, and never passed over.
    fn settle_numbered(&mut self, layout: Layout, data_row: &[u8]) -> Settled {
        let data_width = width(data_row, layout.delimiter);
        let is_data = |row: &[u8]| {
            guess::has_figures(row, layout.delimiter, data_width)
                || guess::likeness(row, &layout, self.reader) >= Likeness::BadTime
        };
        let first_data = self.rows().find(|(_, row)| is_data(row)).map_or(self.held.len(), |(index, _)| index);
        let last_text = self.held[..first_data].iter().rposition(|held| is_row(held.text())).unwrap_or(0);
        let is_blank = |held: &Held| !is_row(held.text()) && !is_comment(held.text());
        let run_start = self.held[..last_text].iter().rposition(is_blank).unwrap_or(0);
        let header = (self.rows())
            .filter(|&(index, row)| {
                (run_start..first_data).contains(&index) && guess::may_be_header(row, &layout, data_width)
            })
            .min_by_key(|(_, row)| width(row, layout.delimiter) != data_width)
            .map(|(index, _)| index);
        self.settle(layout, header, first_data)
    }
}
