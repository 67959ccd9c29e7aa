//! Rows through the pipeline: cutting a batch of them, picking their values, and splicing the results in. A row that is
//! at all unusual, or that has a value which the pipeline declines, goes to [`RowRewriter::data`] instead.

use fearless_simd::Simd;

use super::RowRewriter;
use super::split::{Split, split};
use crate::notation::CaveatKind;
use crate::pipeline::{BATCH, Cut, Span};
use crate::stream::blocks::Block;
use crate::stream::fields::cells::cells;
use crate::stream::records::{Quoting, Record};
use crate::stream::{Batch, Delimiter};
use crate::text::{find_any, vectorised};

/// The most that a batch holds. If one row has more, every row is left to the general code.
const MOST_CELLS: usize = 1 << 16;

/// A batch of rows. Each has a slot for each field, and the same number of cells and of cuts.
#[derive(Clone, Default)]
pub(super) struct Table {
    /// Without their line ends. After the last comes an empty one, where the next batch starts.
    pub rows: Vec<Span>,
    /// The first cells of each row, up to the one after the last that is selected. One that is absent is empty, and
    /// so are all of an unusual row, since the pipeline declines an empty value.
    pub cells: Vec<Span>,
    pub cells_per_row: usize,
    pub cuts: Vec<Cut>,
    pub cuts_per_row: usize,
    /// The values, if they had to be joined.
    pub joined: Vec<u8>,
    /// Some row had the columns of a field apart, so they can't be read where they stand.
    pub has_parts_apart: bool,
}

impl RowRewriter<'_> {
    pub fn rewrite(&mut self, block: &Block, batch: &mut Batch) {
        let (text, mut start) = (block.bytes, 0);
        let is_batched = self.pipeline.is_active()
            && !self.dress.has_quotes
            && self.layout.fields.len() <= BATCH
            && self.least_width < MOST_CELLS;
        let mut table = std::mem::take(&mut self.table);
        while start < text.len() && !batch.is_halted() {
            if !is_batched {
                start += self.record_at(block, start, batch);
                continue;
            }
            let most_width = self.most_width().filter(|_| !batch.caveats.has(CaveatKind::ExtraCells));
            let from = (text, start, most_width.unwrap_or(usize::MAX));
            start = match self.layout.delimiter {
                Delimiter::Byte(mark) => vectorised!(simd => self.cut_rows(simd, from, Some(mark), &mut table)),
                Delimiter::Absent => vectorised!(simd => self.cut_rows(simd, from, Some(b'\n'), &mut table)),
                Delimiter::Spaces => vectorised!(simd => self.cut_rows(simd, from, None, &mut table)),
            };
            self.convert_values(text, &mut table, &batch.caveats);
            self.splice(block, &table, batch);
        }
        self.table = table;
    }

    fn quoting(&self) -> Quoting {
        Quoting::of(Some(self.layout.delimiter), self.options.comments)
    }

    /// Gives the record at `start` to the general code, and returns its length.
    fn record_at(&mut self, block: &Block, start: usize, batch: &mut Batch) -> usize {
        let Some(record) = Record::at(block.bytes, start, self.quoting()) else { return 0 };
        self.data(record, &|| block.line_at(start), batch);
        record.length()
    }

    /// Fills the table with rows from `start`, and returns where the next begins. A row with more than `most_width`
    /// cells needs a closer look.
    #[inline(always)]
    fn cut_rows(
        &self,
        simd: impl Simd,
        (text, mut start, most_width): (&[u8], usize, usize),
        delimiter: Option<u8>,
        table: &mut Table,
    ) -> usize {
        let least_width = self.least_width.max(self.header_width.filter(|_| self.options.append).unwrap_or(0));
        let (header_length, comments) =
            (self.header.as_ref().map_or(0, |(header, _)| header.len()), &self.options.comments);
        table.cells_per_row = self.least_width + 1;
        let most_rows = (BATCH / self.layout.fields.len().max(1)).min(MOST_CELLS / table.cells_per_row);
        table.rows.resize(most_rows, Span::default());
        table.cells.resize(most_rows * table.cells_per_row, Span::default());
        let mut count = 0;
        for (span, cells) in table.rows.iter_mut().zip(table.cells.chunks_exact_mut(table.cells_per_row)) {
            let Some(&first) = text.get(start) else { break };
            cells[cells.len() - 1] = Span::default();
            let row = match split(simd, text, start, delimiter, cells) {
                Some(row)
                    if (least_width..=most_width).contains(&row.width)
                        && row.end - start != header_length
                        && first.is_ascii_graphic()
                        && !comments.has(first) =>
                {
                    row
                }
                row => self.look_closely(text, start, row, (least_width, most_width), cells),
            };
            (*span, start, count) = (Span::of(start..row.end), row.next, count + 1);
        }
        table.rows.truncate(count);
        table.rows.push(Span::of(start..start));
        table.cells.truncate(count * table.cells_per_row);
        start
    }

    /// Cuts a row if that is still to do, and empties its cells if it is unusual.
    #[cold]
    fn look_closely(
        &self,
        text: &[u8],
        start: usize,
        split: Option<Split>,
        (least_width, most_width): (usize, usize),
        first_cells: &mut [Span],
    ) -> Split {
        let row = split.unwrap_or_else(|| {
            let record = Record::at(text, start, self.quoting()).unwrap_or(Record { text: b"", line_end: b"" });
            let (mut cells, mut width) = (cells(record.text, self.layout.delimiter), 0);
            first_cells.fill(Span::default());
            for (own, cell) in first_cells.iter_mut().zip(&mut cells) {
                (*own, width) = (Span::of(start + cell.start..start + cell.end), width + 1);
            }
            Split { end: start + record.text.len(), next: start + record.length(), width: width + cells.count() }
        });
        let line = &text[start..row.end];
        if row.width < least_width
            || row.width > most_width && self.is_too_wide(line)
            || self.options.comments.start(line)
            || self.rewritten_header(line).is_some()
            || split.is_none() && find_any(*b"\n\r", line).is_some()
        {
            first_cells.fill(Span::default());
        }
        row
    }

    /// Writes each run of converted rows, and gives those between to the general code.
    fn splice(&mut self, block: &Block, table: &Table, batch: &mut Batch) {
        let (text, fields, cuts) = (block.bytes, self.layout.fields.len(), table.cuts_per_row);
        let (start_of, count) = (|row: usize| table.rows[row].range().start, table.rows.len() - 1);
        let mut row = 0;
        while row < count && !batch.is_halted() {
            let declined = self.pipeline.next_declined(row * fields) / fields;
            let cuts = &table.cuts[row * cuts..declined * cuts];
            let copied = self.pipeline.splice(text, start_of(row), cuts, &self.dress.frames, &mut batch.out);
            batch.out.extend_from_slice(&text[copied..start_of(declined)]);
            batch.took(&self.pipeline, row * fields..declined * fields, |slot| {
                (slot % fields, block.line_at(start_of(slot / fields)))
            });
            if declined < count {
                self.record_at(block, start_of(declined), batch);
            }
            row = declined + 1;
        }
    }
}
