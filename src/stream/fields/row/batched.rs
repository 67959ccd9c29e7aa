//! Rows through the pipeline: finding their values, and splicing the results in. A row that is at all unusual, or
//! that has a value which the pipeline declines, goes to [`RowRewriter::data`] instead.

use std::ops::Range;

use super::RowRewriter;
use super::doubts::may_continue_value;
use super::dress::Dress;
use super::split::{Split, split};
use crate::notation::{CaveatKind, Caveats, Shape, trim_space};
use crate::pipeline::{BATCH, Cut};
use crate::stream::blocks::Block;
use crate::stream::fields::cells::{Cell, value};
use crate::stream::fields::layout::joining_mark;
use crate::stream::records::{Quoting, Record};
use crate::stream::{Batch, Delimiter};
use crate::text::{Positions, append_short};

/// Beyond these, every row is left to the general code.
const MOST_FIELDS: usize = BATCH;
const MOST_COLUMNS: usize = 1 << 16;

/// A batch. Each row has a slot for each field, and the same number of cuts.
#[derive(Clone, Default)]
pub(super) struct Gathered {
    /// Where each row starts, and where the last ends.
    starts: Vec<usize>,
    cuts: Vec<Cut>,
    cuts_per_row: usize,
    /// The first cells of the row at hand.
    cells: Vec<Cell>,
    /// The values, if they had to be joined.
    joined: Vec<u8>,
    /// Some row had the columns of its one field apart, so they can't be read where they stand.
    has_parts_apart: bool,
}

/// What is the same for every row of a block.
#[derive(Clone, Copy)]
struct Finding<'a> {
    text: &'a [u8],
    caveats: &'a Caveats,
    /// The first and last column, if there is one field and it is read where it stands.
    sole: Option<(usize, usize)>,
    /// Whether the delimiter joins its columns as well as the usual mark would; a space always does.
    joins_by_delimiter: bool,
    /// Some field has several columns, so every value is copied out.
    is_joined: bool,
    /// The widths that need no closer look.
    least_width: usize,
    most_width: usize,
    header_length: usize,
    may_be_calendar: bool,
}

impl RowRewriter<'_> {
    pub fn rewrite(&mut self, block: &Block, batch: &mut Batch) {
        let (text, mut start) = (block.bytes, 0);
        let mut gathered = std::mem::take(&mut self.gathered);
        gathered.cells.resize(self.least_width.min(MOST_COLUMNS) + 1, 0..0);
        while start < text.len() && !batch.is_halted() {
            let finding = self.finding(text, &batch.caveats, gathered.has_parts_apart);
            start = match self.layout.delimiter {
                Delimiter::Byte(mark) => {
                    self.find::<4, false>(finding, &mut gathered, start, [mark, b'"', b'\n', b'\r'])
                }
                Delimiter::Spaces => self.find::<5, true>(finding, &mut gathered, start, *b" \t\"\n\r"),
                Delimiter::Absent => self.find::<2, false>(finding, &mut gathered, start, *b"\n\r"),
            };
            self.pipeline.run(if finding.is_joined { &gathered.joined } else { text });
            self.splice(block, &gathered, batch);
        }
        self.gathered = gathered;
    }

    fn finding<'t>(&self, text: &'t [u8], caveats: &'t Caveats, has_parts_apart: bool) -> Finding<'t> {
        let is_active = self.pipeline.is_active()
            && !self.dress.has_quotes
            && self.layout.fields.len() <= MOST_FIELDS
            && self.least_width <= MOST_COLUMNS;
        let padded_width = self.header_width.filter(|_| self.options.append).unwrap_or(0);
        let shape = self.pipeline.converter().reader.usual().format.shape();
        let may_stand = !has_parts_apart && matches!(shape, Shape::Calendar | Shape::Joined(2));
        let sole = match &self.layout.fields[..] {
            [columns] if columns.len() == 1 || may_stand && columns.is_sorted_by(|one, next| one + 1 == *next) => {
                Some((columns[0], columns[columns.len() - 1]))
            }
            _ => None,
        };
        Finding {
            text,
            caveats,
            sole,
            joins_by_delimiter: shape == Shape::Joined(2)
                && matches!(self.layout.delimiter, Delimiter::Byte(b',' | b'\t')),
            is_joined: sole.is_none() && self.layout.fields.iter().any(|columns| columns.len() > 1),
            least_width: if is_active { self.least_width.max(padded_width) } else { usize::MAX },
            most_width: self.most_width().filter(|_| !caveats.has(CaveatKind::ExtraCells)).unwrap_or(usize::MAX),
            header_length: self.header.as_ref().map_or(0, |(header, _)| header.len()),
            may_be_calendar: self.may_be_calendar(),
        }
    }

    fn quoting(&self) -> Quoting {
        Quoting::of(Some(self.layout.delimiter), self.options.comments)
    }

    /// Gathers a batch of rows from `start`, and returns where the next begins.
    #[inline(never)]
    fn find<const N: usize, const IS_SPACES: bool>(
        &mut self,
        finding: Finding,
        gathered: &mut Gathered,
        mut start: usize,
        needles: [u8; N],
    ) -> usize {
        let (text, comments) = (finding.text, self.options.comments);
        let mut marks = Positions::new(text, start, needles);
        self.pipeline.clear();
        gathered.starts.clear();
        gathered.cuts.clear();
        gathered.joined.clear();
        gathered.cuts_per_row =
            if self.options.append || finding.sole.is_some() { self.layout.fields.len() } else { self.edits.len() };
        while start < text.len() && !self.pipeline.is_full() {
            gathered.starts.push(start);
            let row = if comments.start(&text[start..]) {
                None
            } else {
                split::<N, IS_SPACES>(text, start, &mut marks, &mut gathered.cells)
            };
            match row {
                Some(row) if self.is_plain(&finding, start, row) => match finding.sole {
                    Some(columns) => self.gather_sole(&finding, gathered, columns, row),
                    None => self.gather(&finding, gathered, row),
                },
                _ => self.leave_to_the_general_code(gathered),
            }
            start = row.map_or_else(
                || {
                    let next = start + Record::at(text, start, self.quoting()).map_or(0, |record| record.length());
                    marks = Positions::new(text, next, needles);
                    next
                },
                |row| row.next,
            );
        }
        gathered.starts.push(start);
        start
    }

    #[inline(always)]
    fn is_plain(&self, finding: &Finding, start: usize, row: Split) -> bool {
        let text = || &finding.text[start..row.end];
        row.width >= finding.least_width
            && (row.width <= finding.most_width || !self.is_too_wide(text()))
            && (row.end - start != finding.header_length && finding.text[start].is_ascii()
                || self.rewritten_header(text()).is_none())
    }

    /// An empty value is declined, and so its row.
    #[inline(never)]
    fn leave_to_the_general_code(&mut self, gathered: &mut Gathered) {
        (0..self.layout.fields.len()).for_each(|_| self.pipeline.push(0..0));
        gathered.cuts.extend(std::iter::repeat_n(Cut::dropping(0..0), gathered.cuts_per_row));
    }

    /// Whether the cell after column `last` of the row that was just split would earn `value` a new caveat.
    #[inline(always)]
    fn is_in_doubt(
        &self,
        finding: &Finding,
        cells: &[Cell],
        (field, last): (usize, usize),
        row: Split,
        own: &[u8],
    ) -> bool {
        let text = finding.text;
        finding.may_be_calendar
            && last + 1 < row.width
            && may_continue_value(own.len(), &text[cells[last + 1].start..])
            && self
                .next_cell_doubt(field, trim_space(own), trim_space(&text[value(text, &cells[last + 1]).0]))
                .is_some_and(|doubt| !finding.caveats.has(doubt))
    }

    /// Adds the one value of the row that was just split, whose own place is its cut.
    #[inline(always)]
    fn gather_sole(&mut self, finding: &Finding, gathered: &mut Gathered, (first, last): (usize, usize), row: Split) {
        let (text, cells) = (finding.text, &gathered.cells);
        let (span, is_quoted) =
            if first == last { value(text, &cells[last]) } else { (cells[first].start..cells[last].end, false) };
        let stands_together = |pair: &[Cell]| {
            pair[0].end + 1 == pair[1].start && (text[pair[0].end] == b' ' || finding.joins_by_delimiter)
        };
        let is_bare = |cell: &Cell| matches!(text[cell.clone()], [b'#'..=b'~'] | [b'#'..=b'~', .., b'#'..=b'~']);
        if first < last
            && !(cells[first..=last].windows(2).all(stands_together) && cells[first..=last].iter().all(is_bare))
        {
            gathered.has_parts_apart = true;
            return self.leave_to_the_general_code(gathered);
        }
        let slot = self.pipeline.next_slot();
        gathered.cuts.push(if self.options.append {
            Cut::new(row.end..row.end, slot, Dress::ADDED)
        } else {
            Cut::new(span.clone(), slot, is_quoted.into())
        });
        self.pipeline.push(if self.is_in_doubt(finding, cells, (0, last), row, &text[span.clone()]) {
            0..0
        } else {
            span
        });
    }

    /// Adds the values and the cuts of the row that was just split.
    #[inline(never)]
    fn gather(&mut self, finding: &Finding, gathered: &mut Gathered, row: Split) {
        let Gathered { cuts, cells, joined, .. } = gathered;
        let (text, first_slot, append) = (finding.text, self.pipeline.next_slot(), self.options.append);
        for (field, columns) in self.layout.fields.iter().enumerate() {
            let last = columns[columns.len() - 1];
            let (span, source) = if finding.is_joined {
                (self.join_into(text, columns, cells, joined), &joined[..])
            } else {
                (value(text, &cells[last]).0, text)
            };
            let is_in_doubt = self.is_in_doubt(finding, cells, (field, last), row, &source[span.clone()]);
            self.pipeline.push(if is_in_doubt { 0..0 } else { span });
            if append {
                cuts.push(Cut::new(row.end..row.end, first_slot + field, Dress::ADDED));
            }
        }
        for edit in if append { &[][..] } else { &self.edits } {
            let cell = &cells[edit.column];
            cuts.push(if edit.takes_result {
                let (span, is_quoted) = value(text, cell);
                Cut::new(span, first_slot + edit.field, is_quoted.into())
            } else {
                Cut::dropping(cells[edit.column - 1].end..cell.end)
            });
        }
    }

    /// Returns where the value stands in `joined`; nowhere, if a part is empty or oddly padded.
    #[inline(always)]
    fn join_into(&self, text: &[u8], columns: &[usize], cells: &[Cell], joined: &mut Vec<u8>) -> Range<usize> {
        let (start, parts) = (joined.len(), columns.iter().map(|&column| value(text, &cells[column]).0));
        let mark = joining_mark(parts.clone().map(|part| &text[part]), &self.pipeline.converter().reader);
        for part in parts {
            if !matches!(text[part.clone()], [b'!'..=b'~'] | [b'!'..=b'~', .., b'!'..=b'~']) {
                return start..start;
            }
            append_short(text, part.start, part.end, joined);
            joined.push(mark);
        }
        start..joined.len() - 1
    }

    /// Writes each run of converted rows, and gives those between to the general code.
    fn splice(&mut self, block: &Block, gathered: &Gathered, batch: &mut Batch) {
        let (text, starts, fields, cuts) =
            (block.bytes, &gathered.starts, self.layout.fields.len(), gathered.cuts_per_row);
        let mut row = 0;
        while row + 1 < starts.len() && !batch.is_halted() {
            let declined = self.pipeline.next_declined(row * fields) / fields;
            let copied = self.pipeline.splice(
                text,
                starts[row],
                &gathered.cuts[row * cuts..declined * cuts],
                &self.dress.frames,
                &mut batch.out,
            );
            batch.out.extend_from_slice(&text[copied..starts[declined]]);
            batch.took(&mut self.pipeline, row * fields..declined * fields, |_, slot| {
                (slot % fields, block.line_at(starts[slot / fields]))
            });
            if let Some(record) =
                Record::at(text, starts[declined], self.quoting()).filter(|_| declined + 1 < starts.len())
            {
                self.data(record, &|| block.line_at(starts[declined]), batch);
            }
            row = declined + 1;
        }
    }
}
