//! The header row, and the names of new columns.

use super::{Outcome, RowRewriter};
use crate::stream::Batch;
use crate::stream::fields::cells::{cells, value};
use crate::stream::records::Record;
use crate::text::UTF8_BOM;

impl RowRewriter<'_> {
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

    /// If `row` is the header again, as in files joined end to end, that header as written.
    #[inline]
    pub(super) fn rewritten_header(&self, row: &[u8]) -> Option<&[u8]> {
        let (header, rewritten) = self.header.as_ref()?;
        (header == row.strip_prefix(UTF8_BOM).unwrap_or(row)).then_some(rewritten)
    }
}
