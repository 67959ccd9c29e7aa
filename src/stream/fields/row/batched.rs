//! Rows through the pipeline: finding their values, and splicing the results in. A row that is at all unusual, or
//! that has a value which the pipeline declines, goes to [`RowRewriter::data`] instead.

use std::ops::Range;

use super::RowRewriter;
use super::split::{Split, split};
use crate::notation::CaveatKind;
use crate::stream::blocks::Block;
use crate::stream::fields::cells::value;
use crate::stream::fields::layout::join;
use crate::stream::records::{Quoting, Record};
use crate::stream::{Batch, Delimiter, Place};
use crate::text::{Positions, append_short};

/// A stretch of a row that is taken out, and perhaps gives way to a field's result.
#[derive(Clone)]
struct Cut {
    span: Range<u32>,
    field: Option<u16>,
    is_quoted: bool,
}

#[derive(Clone, Copy)]
struct Row {
    start: u32,
    next: u32,
    /// It has a slot for each field, and its cuts.
    is_plain: bool,
}

#[derive(Clone, Default)]
pub(super) struct Gathered {
    rows: Vec<Row>,
    cuts: Vec<Cut>,
    /// The values, if they had to be joined.
    joined: Vec<u8>,
}

/// Bounds a batch in which no row is plain.
const MOST_ROWS: usize = 256;

impl RowRewriter<'_> {
    pub fn rewrite(&mut self, block: &Block, batch: &mut Batch) {
        let (text, mut start) = (block.bytes, 0);
        let mut gathered = std::mem::take(&mut self.gathered);
        let is_joined = self.layout.fields.iter().any(|columns| columns.len() > 1);
        while start < text.len() && !batch.is_halted() {
            let finding = Finding { text, is_joined, gathered: &mut gathered, batch };
            start = match self.layout.delimiter {
                Delimiter::Byte(mark) => self.find::<4, false>(finding, start, [mark, b'"', b'\n', b'\r']),
                Delimiter::Spaces => self.find::<5, true>(finding, start, *b" \t\"\n\r"),
                Delimiter::Absent => self.find::<2, false>(finding, start, *b"\n\r"),
            };
            self.pipeline.run(if is_joined { &gathered.joined } else { text });
            self.splice(block, &gathered, batch);
        }
        self.gathered = gathered;
    }

    fn quoting(&self) -> Quoting {
        Quoting::of(Some(self.layout.delimiter), self.options.comments)
    }

    /// Gathers a batch of rows from `start`, and returns where the next begins.
    #[inline(never)]
    fn find<const N: usize, const IS_SPACES: bool>(
        &mut self,
        mut finding: Finding,
        mut start: usize,
        needles: [u8; N],
    ) -> usize {
        let (text, is_active) = (
            finding.text,
            self.pipeline.is_active() && !self.dress.has_quotes && self.layout.fields.len() <= MOST_ROWS,
        );
        let mut marks = Positions::new(text, start, needles);
        self.pipeline.clear();
        finding.gathered.rows.clear();
        finding.gathered.cuts.clear();
        finding.gathered.joined.clear();
        while start < text.len() && finding.gathered.rows.len() < MOST_ROWS && !self.pipeline.is_full() {
            let may_be_plain = is_active && !self.options.comments.start(&text[start..]);
            let cut = may_be_plain
                .then(|| split::<N, IS_SPACES>(text, start, &mut marks, self.least_width + 1, &mut self.cells))
                .flatten();
            let (next, is_plain) = match cut {
                Some(cut) => (cut.next, self.gather(&mut finding, start, cut)),
                None => {
                    let next = start + Record::at(text, start, self.quoting()).map_or(0, |record| record.length());
                    marks = Positions::new(text, next, needles);
                    (next, false)
                }
            };
            finding.gathered.rows.push(Row { start: start as u32, next: next as u32, is_plain });
            start = next;
        }
        start
    }

    /// Adds the values and the cuts of the row that was just split, if it is plain.
    #[inline(always)]
    fn gather(&mut self, finding: &mut Finding, start: usize, cut: Split) -> bool {
        let (text, caveats, gathered) = (finding.text, &finding.batch.caveats, &mut *finding.gathered);
        let row = &text[start..cut.end];
        let is_short = cut.width < self.least_width
            || self.options.append && self.header_width.is_some_and(|width| cut.width < width);
        if is_short
            || self.rewritten_header(row).is_some()
            || self.may_be_too_wide(cut.width) && !caveats.has(CaveatKind::ExtraCells) && self.is_too_wide(row)
        {
            return false;
        }
        for (field, columns) in self.layout.fields.iter().enumerate() {
            let (span, source) = if finding.is_joined {
                let start = gathered.joined.len();
                join(
                    columns.iter().map(|&column| self.text_of(text, column)),
                    &self.pipeline.converter().reader,
                    &mut gathered.joined,
                );
                gathered.joined.push(b'\n');
                let is_filled = columns.iter().all(|&column| !self.text_of(text, column).is_empty());
                (start..if is_filled { gathered.joined.len() - 1 } else { start }, &gathered.joined[..])
            } else {
                (value(text, &self.cells[columns[0]]).0, text)
            };
            // An empty value is declined, and so its row.
            let is_in_doubt = self
                .next_cell_doubt(text, field, crate::notation::trim_space(&source[span.clone()]))
                .is_some_and(|doubt| !caveats.has(doubt));
            self.pipeline.push(if is_in_doubt { 0..0 } else { span });
        }
        let narrow = |span: Range<usize>| span.start as u32..span.end as u32;
        if self.options.append {
            gathered.cuts.push(Cut { span: narrow(cut.end..cut.end), field: None, is_quoted: false });
            return true;
        }
        gathered.cuts.extend(self.edits.iter().map(|edit| {
            let cell = &self.cells[edit.column];
            let (span, is_quoted) =
                if edit.takes_result { value(text, cell) } else { (self.cells[edit.column - 1].end..cell.end, false) };
            Cut { span: narrow(span), field: edit.takes_result.then_some(edit.field as u16), is_quoted }
        }));
        true
    }

    #[inline(never)]
    fn splice(&mut self, block: &Block, gathered: &Gathered, batch: &mut Batch) {
        let (text, fields) = (block.bytes, self.layout.fields.len());
        let mut cuts = gathered.cuts.chunks_exact(if self.options.append { 1 } else { self.edits.len() });
        // What lies between one cut and the next is copied in one piece, across the end of a row.
        let (mut copied, mut next_slot) = (gathered.rows.first().map_or(0, |row| row.start as usize), 0);
        for row in &gathered.rows {
            let (start, first_slot) = (row.start as usize, next_slot);
            let own_cuts = if row.is_plain { cuts.next() } else { None };
            next_slot += if row.is_plain { fields } else { 0 };
            let Some(own_cuts) =
                own_cuts.filter(|_| (first_slot..next_slot).all(|slot| self.pipeline.is_converted(slot)))
            else {
                batch.out.extend_from_slice(&text[copied..start]);
                copied = row.next as usize;
                if let Some(record) = Record::at(text, start, self.quoting()) {
                    self.data(record, &|| block.line_at(start), batch);
                }
                if batch.is_halted() {
                    return;
                }
                continue;
            };
            for cut in own_cuts {
                append_short(text, copied, cut.span.start as usize, &mut batch.out);
                copied = cut.span.end as usize;
                if let Some(field) = cut.field {
                    self.pipeline.append(
                        first_slot + usize::from(field),
                        self.dress.frame(cut.is_quoted),
                        &mut batch.out,
                    );
                }
            }
            for slot in first_slot..next_slot {
                if self.options.append {
                    batch.out.push(self.layout.separator);
                    self.pipeline.append(slot, self.dress.frame(false), &mut batch.out);
                }
                batch.took(&mut self.pipeline, slot, slot - first_slot, || Place::Line(block.line_at(start)));
            }
        }
        batch.out.extend_from_slice(&text[copied..gathered.rows.last().map_or(copied, |row| row.next as usize)]);
    }
}

struct Finding<'a> {
    text: &'a [u8],
    /// Some field has several columns, so every value is copied out.
    is_joined: bool,
    gathered: &'a mut Gathered,
    batch: &'a Batch,
}
