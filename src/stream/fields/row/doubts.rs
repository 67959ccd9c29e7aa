//! Rows that convert, but perhaps not as their writer meant.

use super::RowRewriter;
use crate::notation::{CaveatKind, Shape, is_number};
use crate::stream::fields::cells::{cells, ends_at_its_quote, values};
use crate::stream::fields::guess::{Likeness, likeness, width};
use crate::stream::neighbours::{changes_time, is_decimal_comma};
use crate::stream::{Batch, Delimiter};
use crate::text::{find_any, quote};

impl RowRewriter<'_> {
    /// Whether a line has the width of the data, and a time where they have theirs.
    fn is_like_data(&self, line: &[u8]) -> bool {
        width(line, self.layout.delimiter) == self.data_width
            && likeness(line, &self.layout, &self.pipeline.converter().reader) == Likeness::Time
    }

    pub(super) fn doubt_comment(&self, row: &[u8], line: &dyn Fn() -> u64, batch: &mut Batch) {
        // Between spaces, a mark that stands alone is no cell of data.
        let is_prose = self.layout.delimiter == Delimiter::Spaces
            && row.trim_ascii_start().get(1).is_none_or(u8::is_ascii_whitespace);
        if !batch.caveats.has(CaveatKind::DataInComment)
            && self.options.comments.start(row)
            && !is_prose
            && self.is_like_data(row)
        {
            batch.warn(CaveatKind::DataInComment, || {
                format!("line {}: {} is shaped like a row of data, but was left as a comment; if it is data, add --comment ''", line(), quote(row))
            });
        }
    }

    pub(super) fn doubt_row(&self, row: &[u8], line: &dyn Fn() -> u64, batch: &mut Batch) {
        if !batch.caveats.has(CaveatKind::StrayQuote) && find_any(*b"\n\r", row).is_some() && self.has_stray_quote(row)
        {
            batch.warn(CaveatKind::StrayQuote, || {
                let last = line() + crate::stream::records::count_lines(row);
                format!("line {}: a quote opens a cell that runs on to line {last}, and no row in it was converted; if the quote is stray, remove it, or write it as \"\" inside a quoted cell", line())
            });
        } else if !batch.caveats.has(CaveatKind::ExtraCells) && self.is_too_wide(row) {
            batch.caveats.raise(CaveatKind::ExtraCells, || {
                "the row has more cells than the header, so this may be the wrong one or a part of it; put a value that \
                 has the delimiter in quotes, or give --field the column's number"
                    .to_owned()
            });
        }
    }

    /// A cell with line breaks that does not end at its closing quote, as RFC 4180 asks, or that holds a row.
    fn has_stray_quote(&self, row: &[u8]) -> bool {
        let holds_a_row =
            |cell: &[u8]| cell.split(|byte| matches!(byte, b'\n' | b'\r')).skip(1).any(|line| self.is_like_data(line));
        let mut long_cells = cells(row, self.layout.delimiter)
            .map(|cell| row[cell].trim_ascii())
            .filter(|cell| find_any(*b"\n\r", cell).is_some());
        long_cells.any(|cell| !ends_at_its_quote(cell) || holds_a_row(cell))
    }

    /// Whether a row of this many cells needs a closer look. Between spaces, only a name can be wrongly placed.
    #[inline(always)]
    pub(super) fn may_be_too_wide(&self, width: usize) -> bool {
        self.header_width.is_some_and(|most| width > most)
            && (self.layout.delimiter != Delimiter::Spaces || self.layout.is_by_name)
    }

    pub(super) fn is_too_wide(&self, row: &[u8]) -> bool {
        let Some(most) = self.header_width.filter(|_| self.may_be_too_wide(width(row, self.layout.delimiter))) else {
            return false;
        };
        let values = || values(row, self.layout.delimiter);
        match self.layout.delimiter {
            // The last column of a log is a message of any length.
            Delimiter::Spaces => values().skip(most.saturating_sub(1)).all(is_number),
            _ => self.options.append || values().skip(most).any(|extra| !extra.is_empty()),
        }
    }

    /// The column after a field's last, if the row has it and it is not selected itself.
    #[inline(always)]
    fn column_after(&self, field: usize) -> Option<usize> {
        let next = self.layout.fields[field].last()? + 1;
        (next < self.cells.len() && (next == self.least_width || self.edits.iter().all(|edit| edit.column != next)))
            .then_some(next)
    }

    /// The next cell may be the rest of the value: its time of day, its offset or zone, or AM or PM.
    #[inline(always)]
    pub(super) fn next_cell_doubt(&self, row: &[u8], field: usize, text: &[u8]) -> Option<CaveatKind> {
        let reader = &self.pipeline.converter().reader;
        if reader.usual().format.shape() != Shape::Calendar && !reader.usual().is_scale_alone {
            return None;
        }
        let next = self.text_of(row, self.column_after(field)?);
        let is_date_alone =
            || text.len() <= "2016-12-31".len() && text.iter().filter(|byte| b"-/.".contains(byte)).count() == 2;
        match next {
            [b'0'..=b'2', b'0'..=b'9', b':', b'0'..=b'5', ..] | [b'0'..=b'9', b':', b'0'..=b'5', ..] => {
                is_date_alone().then_some(CaveatKind::DateWithoutItsTime)
            }
            [b'0'..=b'9', ..] => is_decimal_comma(text, next).then_some(CaveatKind::DecimalsBeside),
            _ => changes_time(reader, text, next).then_some(CaveatKind::NextCell),
        }
    }

    pub(super) fn next_cell_message(&self, row: &[u8], field: usize, doubt: CaveatKind) -> String {
        let next = self.column_after(field).unwrap_or_default();
        let joined =
            Vec::from_iter(self.layout.fields[field].iter().chain([&next]).map(|column| (column + 1).to_string()))
                .join("+");
        match doubt {
            CaveatKind::DecimalsBeside => format!(
                "a comma has cut off its decimals and its zone, {}; put the value in quotes, or use --scan",
                quote(self.text_of(row, next))
            ),
            CaveatKind::DateWithoutItsTime => {
                format!("a date alone is midnight, but a time of day follows; to join them, use --field {joined}")
            }
            _ => format!(
                "the next cell, {}, would change this time, but was not read; to join them, use --field {joined}",
                quote(self.text_of(row, next))
            ),
        }
    }
}
