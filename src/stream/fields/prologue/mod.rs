//! The top of a file: titles, the header and the delimiter.
//!
//! Rows of text are held back until a header with the wanted names, or the first row of data, shows what they are.
//! The outcome so depends on the records alone, and not on how they were split into reads.

mod named;
mod numbered;

use self::named::Candidate;
use super::FieldOptions;
use super::guess::is_row;
use super::layout::{Layout, Selector};
use crate::notation::Reader;
use crate::stream::Delimiter;
use crate::stream::records::{Record, is_comment};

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
