//! Putting a row together again, with new cells in place of the selected ones or after the last.

use super::{Edit, Outcome, RowRewriter};
use crate::stream::fields::cells::{cells, value};
use crate::stream::{Batch, Delimiter};

impl RowRewriter<'_> {
    /// Copies `row`, with what `write_field` gives for each field. Returns whether the row is kept.
    #[inline]
    pub(super) fn assemble(
        &mut self,
        row: &[u8],
        batch: &mut Batch,
        mut write_field: impl FnMut(&mut Self, usize, &[u8], &mut Batch) -> Outcome,
    ) -> bool {
        if self.append {
            return self.assemble_appended(row, batch, write_field);
        }
        let mut copied = 0;
        for index in 0..self.edits.len() {
            let Edit { column, field, takes_result } = self.edits[index];
            if takes_result {
                let (span, is_quoted) = value(row, &self.cells[column]);
                batch.out.extend_from_slice(&row[copied..span.start]);
                copied = span.end;
                self.outcomes[field] = self.write_cells(field, &row[span], is_quoted, batch, &mut write_field);
                if self.outcomes[field] == Outcome::RowDropped {
                    return false;
                }
            } else if self.outcomes[field] != Outcome::Kept {
                batch.out.extend_from_slice(&row[copied..self.cells[column - 1].end]);
                copied = self.cells[column].end;
            }
        }
        batch.out.extend_from_slice(&row[copied..]);
        true
    }

    fn assemble_appended(
        &mut self,
        row: &[u8],
        batch: &mut Batch,
        mut write_field: impl FnMut(&mut Self, usize, &[u8], &mut Batch) -> Outcome,
    ) -> bool {
        batch.out.extend_from_slice(row);
        if let (Some(header_width), Delimiter::Byte(byte)) = (self.header_width, self.layout.delimiter) {
            // A short row is padded, so that the new cells stand under their names.
            let missing = header_width.saturating_sub(cells(row, self.layout.delimiter).count());
            batch.out.extend(std::iter::repeat_n(byte, missing));
        }
        (0..self.layout.fields.len()).all(|field| {
            batch.out.push(self.layout.separator);
            self.write_cells(field, b"", false, batch, &mut write_field) != Outcome::RowDropped
        })
    }

    /// One cell for each notation, whatever the outcome, so that later columns stay in place.
    #[inline]
    fn write_cells(
        &mut self,
        field: usize,
        original: &[u8],
        is_quoted: bool,
        batch: &mut Batch,
        write_field: &mut impl FnMut(&mut Self, usize, &[u8], &mut Batch) -> Outcome,
    ) -> Outcome {
        let (start, quoted_separator) = (batch.out.len(), self.quoted_separator);
        let adds_quotes = self.must_quote && !is_quoted;
        let unquoted_separator = &quoted_separator[1..2];
        let outcome = write_field(
            self,
            field,
            if is_quoted || adds_quotes { &quoted_separator } else { unquoted_separator },
            batch,
        );
        if outcome != Outcome::Written {
            batch.out.extend_from_slice(if outcome == Outcome::Kept { original } else { b"" });
            // A kept field of several columns already fills that many.
            let filled = if outcome == Outcome::Kept && !self.append { self.layout.fields[field].len() } else { 1 };
            for _ in filled..self.converter.writer.columns().len() {
                batch.out.extend_from_slice(if is_quoted { &quoted_separator } else { unquoted_separator });
            }
        } else if adds_quotes {
            batch.out.insert(start, b'"');
            batch.out.push(b'"');
        }
        outcome
    }
}
