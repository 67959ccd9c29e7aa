//! Rewriting one row, once the layout is known.

use super::cells::{Cell, cells, is_empty_row, value};
use super::layout::{Layout, join};
use super::plain::PlainColumn;
use crate::notation::{CaveatKind, Converter, trim_space};
use crate::stream::records::{Record, USUAL_DELIMITERS, is_comment};
use crate::stream::{Batch, Delimiter, OnError, Place};
use crate::text::{UTF8_BOM, plural};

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

    pub fn header(&mut self, record: Record, batch: &mut Batch) {
        let (row, start) = (record.text, batch.out.len());
        self.header_width = Some(cells(row, self.layout.delimiter).count());
        if self.split(row) {
            self.assemble(row, batch, |rows, field, separator, batch| {
                rows.write_names(row, field, separator, &mut batch.out)
            });
        } else {
            batch.out.extend_from_slice(row);
        }
        self.header = Some((row.to_vec(), batch.out[start..].to_vec()));
        batch.out.extend_from_slice(record.line_end);
    }

    fn write_names(&self, header: &[u8], field: usize, separator: &[u8], out: &mut Vec<u8>) -> Outcome {
        let (sources, columns) = (&self.layout.fields[field], self.converter.writer.columns());
        let source_name = &header[value(header, &self.cells[sources[0]]).0];
        if !self.append && sources.len() == 1 && columns.len() == 1 {
            return Outcome::Kept;
        }
        for (index, column) in columns.iter().enumerate() {
            if index > 0 {
                out.extend_from_slice(separator);
            }
            // Several added columns would otherwise share one name.
            if self.append && self.layout.fields.len() > 1 {
                let is_safe = |byte: &u8| !byte.is_ascii() || byte.is_ascii_alphanumeric();
                out.extend(source_name.iter().map(|byte| if is_safe(byte) { *byte } else { b'_' }));
                out.push(b'_');
            }
            out.extend_from_slice(column.name.as_bytes());
        }
        Outcome::Written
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

    /// If `row` is the header again, as in files joined end to end, that header as written.
    #[inline]
    fn rewritten_header(&self, row: &[u8]) -> Option<&[u8]> {
        let (header, rewritten) = self.header.as_ref()?;
        (header == row.strip_prefix(UTF8_BOM).unwrap_or(row)).then_some(rewritten)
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

    /// Copies `row`, with what `write_field` gives for each field. Returns whether the row is kept.
    #[inline]
    fn assemble(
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

    #[inline]
    fn convert(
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

#[inline]
fn push_line_end(line_end: &[u8], out: &mut Vec<u8>) {
    match line_end {
        [byte] => out.push(*byte),
        _ => out.extend_from_slice(line_end),
    }
}
