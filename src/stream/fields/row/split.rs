//! Cutting a row into cells, 64 bytes at a time. It gives what [`cells`](super::cells) would.

use fearless_simd::Simd;

use crate::pipeline::Span;
use crate::stream::quotes::Quotes;
use crate::text::{bits_of, chunk_at};

/// One row that was cut.
#[derive(Clone, Copy)]
pub(super) struct Split {
    /// Without its line end, and with it.
    pub end: usize,
    pub next: usize,
    pub width: usize,
}

/// The row at `start`, whose first cells go to `cells`. With no `delimiter`, runs of blanks part them.
/// `None` for a row with an odd quote or no line end.
#[inline(always)]
pub(super) fn split(
    simd: impl Simd,
    text: &[u8],
    start: usize,
    delimiter: Option<u8>,
    cells: &mut [Span],
) -> Option<Split> {
    let (mut base, mut cell_start, mut width, mut state) = (start, start, 0, Quotes::AT_START_OF_LINE);
    loop {
        let chunk = chunk_at(simd, text, base);
        let line_ends = bits_of(chunk, *b"\n\r");
        let in_row = line_ends ^ line_ends.wrapping_sub(1);
        let marks = if let Some(delimiter) = delimiter { bits_of(chunk, [delimiter]) } else { bits_of(chunk, *b" \t") };
        let (mut separators, mut quotes) = ((marks | line_ends) & in_row, bits_of(chunk, *b"\"") & in_row);
        // Logs are full of quotes that open no cell, as in `name="value"`.
        if delimiter.is_none() && !state.matter(quotes, separators) {
            quotes = 0;
        }
        let followed = state.follow(quotes, separators, line_ends & in_row);
        if followed.odd != 0 {
            return None;
        }
        separators &= !followed.inside;
        // Of a run of blanks, only the first ends a cell.
        let repeated = if delimiter.is_none() { separators << 1 | u64::from(cell_start == base) } else { 0 };
        let mut cell_ends = separators & !repeated;
        while cell_ends != 0 && width < cells.len() {
            let end = cell_ends.trailing_zeros();
            if delimiter.is_none() {
                cell_start = after_last(separators & !(u64::MAX << end), base).unwrap_or(cell_start);
            }
            cells[width] = Span::of(cell_start..base + end as usize);
            (cell_start, width, cell_ends) = (base + end as usize + 1, width + 1, cell_ends & (cell_ends - 1));
        }
        width += cell_ends.count_ones() as usize;
        if line_ends != 0 {
            let end = base + line_ends.trailing_zeros() as usize;
            let is_two_bytes = text[end] == b'\r' && text.get(end + 1) == Some(&b'\n');
            return Some(Split { end, next: end + 1 + usize::from(is_two_bytes), width });
        }
        (cell_start, base) = (after_last(separators, base).unwrap_or(cell_start), base + 64);
        if base >= text.len() {
            return None;
        }
    }
}

/// The position after the highest of some bits, of which the lowest stands for `base`.
#[inline(always)]
fn after_last(bits: u64, base: usize) -> Option<usize> {
    Some(base + bits.checked_ilog2()? as usize + 1)
}
