//! Converting one field of a row.

use super::{Outcome, RowRewriter};
use crate::notation::{CaveatKind, trim_space};
use crate::stream::fields::cells::{cells, value};
use crate::stream::fields::layout::join;
use crate::stream::{Batch, Delimiter, OnError, Place};

impl RowRewriter<'_> {
    #[inline]
    pub(super) fn convert(
        &mut self,
        row: &[u8],
        field: usize,
        separator: &[u8],
        line: &impl Fn() -> u64,
        batch: &mut Batch,
    ) -> Outcome {
        let columns = &self.layout.fields[field];
        let parts = columns.iter().map(|&column| trim_space(&row[value(row, &self.cells[column]).0]));
        let text = match columns[..] {
            [column] => trim_space(&row[value(row, &self.cells[column]).0]),
            _ if parts.clone().all(<[u8]>::is_empty) => &[],
            _ => {
                join(parts.clone(), &self.converter.reader, &mut self.joined);
                &self.joined
            }
        };
        if text.is_empty() {
            return if columns.len() == 1 { Outcome::Kept } else { Outcome::Empty };
        }
        let place = || Place::Cell { line: line(), column: columns[0] + 1 };
        let verdict = if columns.len() > 1 && parts.clone().any(<[u8]>::is_empty) {
            batch.fail(place, text, "one of the joined cells is empty; fill it, or go on with --on-error")
        } else if let Err(problem) = self.converter.convert(text, separator, &mut batch.out, &mut batch.caveats) {
            batch.fail(place, text, problem)
        } else {
            if let [column] = columns[..] {
                self.doubt_if_cut_in_two(row, column, text, batch);
            }
            batch.place_caveats(place, text);
            self.has_converted = true;
            return Outcome::Written;
        };
        self.has_failed = true;
        match verdict {
            OnError::Blank => Outcome::Empty,
            OnError::Keep => Outcome::Kept,
            OnError::Stop | OnError::Skip => Outcome::RowDropped,
        }
    }

    /// The next cell may be the rest of the value: its time of day, or the decimals after a comma.
    #[inline]
    fn doubt_if_cut_in_two(&self, row: &[u8], column: usize, text: &[u8], batch: &mut Batch) {
        let after = row.get(self.cells[column].end + 1..).unwrap_or_default();
        if text.len() <= "2016-12-31".len()
            && matches!(after.trim_ascii_start(), [b'0'..=b'2', b'0'..=b'9', b':', b'0'..=b'5', ..])
            && text.iter().filter(|byte| b"-/.".contains(byte)).count() == 2
        {
            batch.caveats.raise(CaveatKind::DateWithoutItsTime, || {
                format!(
                    "a date alone is midnight, but a time of day follows; to join them, use --field {}+{}",
                    column + 1,
                    column + 2
                )
            });
        }
        if let (Some(width), Delimiter::Byte(b','), [b'0'..=b'9', ..]) =
            (self.header_width, self.layout.delimiter, after)
            && memchr::memchr_iter(b',', row).count() >= width
            && cells(row, self.layout.delimiter).count() > width
        {
            batch.caveats.raise(CaveatKind::ExtraCells, || {
                "the row has more cells than the header; if a comma has cut this value in two, put it in quotes"
                    .to_owned()
            });
        }
    }
}
