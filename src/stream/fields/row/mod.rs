//! Rewriting one row, once the layout is known.

mod assemble;
mod convert;
mod header;

use super::cells::{Cell, cells, is_empty_row};
use super::layout::Layout;
use super::plain::PlainColumn;
use crate::notation::Converter;
use crate::stream::records::{Record, USUAL_DELIMITERS, is_comment};
use crate::stream::{Batch, Delimiter, OnError, Place};
use crate::text::plural;

/// What happens to a selected column when results replace the originals.
#[derive(Clone, Copy, Debug)]
struct Edit {
    column: usize,
    field: usize,
    /// The leftmost column of a field takes the result. The others are dropped.
    takes_result: bool,
}

/// What became of one field of a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Outcome {
    Written,
    Empty,
    Kept,
    RowDropped,
}

#[derive(Clone)]
pub(super) struct RowRewriter<'a> {
    converter: &'a Converter<'a>,
    layout: Layout,
    least_width: usize,
    append: bool,
    /// In order of column.
    edits: Vec<Edit>,
    /// The separator between two quotes, of which one is cut off each end for unquoted cells.
    quoted_separator: [u8; 3],
    /// Whether the separator could occur in a result, as `:` does.
    must_quote: bool,
    /// The header as read and as written.
    header: Option<(Vec<u8>, Vec<u8>)>,
    header_width: Option<usize>,
    pub has_rows: bool,
    pub has_converted: bool,
    pub has_failed: bool,
    // Scratch space, kept so that a row allocates nothing.
    cells: Vec<Cell>,
    outcomes: Vec<Outcome>,
    joined: Vec<u8>,
}

impl<'a> RowRewriter<'a> {
    pub fn new(converter: &'a Converter<'a>, layout: Layout, append: bool) -> Result<Self, String> {
        let mut edits = Vec::new();
        for (field, columns) in layout.fields.iter().enumerate() {
            let leftmost = columns.iter().min();
            edits.extend(columns.iter().map(|column| Edit {
                column: *column,
                field,
                takes_result: Some(column) == leftmost,
            }));
        }
        edits.sort_by_key(|edit| edit.column);
        if let Some(pair) = edits.windows(2).find(|pair| pair[0].column == pair[1].column).filter(|_| !append) {
            return Err(format!("column {} is selected twice; select it once, or add --append", pair[0].column + 1));
        }
        Ok(Self {
            converter,
            least_width: layout.least_width(),
            append,
            edits,
            quoted_separator: [b'"', layout.separator, b'"'],
            must_quote: layout.separator.is_ascii_alphanumeric() || b".:-@()".contains(&layout.separator),
            header: None,
            header_width: None,
            has_rows: false,
            has_converted: false,
            has_failed: false,
            cells: Vec::new(),
            outcomes: vec![Outcome::Written; layout.fields.len()],
            joined: Vec::new(),
            layout,
        })
    }

    pub fn delimiter(&self) -> Delimiter {
        self.layout.delimiter
    }

    /// The one column that is replaced, if the fast path can do that. Its first row is always ours to judge.
    pub fn plain_column(&self) -> Option<PlainColumn> {
        let ([Edit { column, .. }], Delimiter::Byte(delimiter)) = (&self.edits[..], self.layout.delimiter) else {
            return None;
        };
        let is_plain = self.has_converted && !self.append && USUAL_DELIMITERS.contains(&delimiter);
        is_plain.then_some(PlainColumn { column: *column, delimiter, most_cells: self.header_width })
    }

    /// Returns whether the row is wide enough.
    #[inline]
    fn split(&mut self, row: &[u8]) -> bool {
        self.cells.clear();
        for cell in cells(row, self.layout.delimiter) {
            self.cells.push(cell);
            if self.cells.len() == self.least_width {
                return true;
            }
        }
        false
    }

    #[inline]
    pub fn data(&mut self, record: Record, line: impl Fn() -> u64, batch: &mut Batch) {
        let (row, start) = (record.text, batch.out.len());
        let is_wide_enough = self.split(row);
        let is_kept = if !is_wide_enough || !row.first().is_some_and(u8::is_ascii_digit) && self.is_not_data(row) {
            self.unusual_row(row, is_wide_enough, &line, batch)
        } else {
            self.has_rows = true;
            self.assemble(row, batch, |rows, field, separator, batch| rows.convert(row, field, separator, &line, batch))
        };
        if is_kept {
            push_line_end(record.line_end, &mut batch.out);
        } else {
            batch.out.truncate(start);
        }
    }

    #[inline]
    fn is_not_data(&self, row: &[u8]) -> bool {
        self.rewritten_header(row).is_some()
            || !row.first().is_some_and(u8::is_ascii_alphabetic)
                && (is_comment(row) || is_empty_row(row, self.layout.delimiter))
    }

    /// A comment, an empty row, the header again, or a row that is too short. Returns whether it is kept.
    #[cold]
    fn unusual_row(&mut self, row: &[u8], is_wide_enough: bool, line: &dyn Fn() -> u64, batch: &mut Batch) -> bool {
        batch.out.extend_from_slice(self.rewritten_header(row).unwrap_or(row));
        if is_wide_enough || self.is_not_data(row) {
            return true;
        }
        self.has_failed = true;
        let problem = format_args!(
            "the row has {}, and so no column {}; check --field, and give the delimiter with -d",
            plural(self.cells.len(), "column"),
            self.least_width
        );
        matches!(batch.fail(|| Place::Line(line()), row, problem), OnError::Blank | OnError::Keep)
    }
}

#[inline]
fn push_line_end(line_end: &[u8], out: &mut Vec<u8>) {
    match line_end {
        [byte] => out.push(*byte),
        _ => out.extend_from_slice(line_end),
    }
}
