//! Finding the header when columns are given by name.

use super::{Prologue, Settled};
use crate::stream::Delimiter;
use crate::stream::fields::guess::{self, Likeness, width};
use crate::stream::fields::layout::{Layout, Mismatch, names};
use crate::text::{escape, nearest, quote};

/// A line that has the wanted names but may be mere prose, until data under it bears it out.
pub(super) struct Candidate {
    layout: Layout,
    /// Its place among the held records. A header in a comment has none, and is not rewritten.
    pub held_at: Option<usize>,
    width: usize,
}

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

    pub(super) fn see_comment(&mut self, text: &[u8]) {
        let unmarked = text.trim_ascii_start().get(1..).unwrap_or_default();
        if self.candidate.as_ref().is_none_or(|candidate| candidate.held_at.is_none())
            && let Ok(Some(candidate)) = self.header_in(unmarked)
        {
            self.candidate = Some(candidate);
        }
    }

    pub(super) fn see_named(&mut self, row: &[u8], line: u64) -> Option<Result<Settled, String>> {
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

    pub(super) fn settle_under(&mut self, candidate: Candidate) -> Settled {
        self.settle(candidate.layout, candidate.held_at, 0)
    }

    pub(super) fn why_no_header(&self) -> String {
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
