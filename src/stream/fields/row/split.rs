//! Cutting many rows into cells in one pass over their delimiters, quotes and line ends.

use crate::stream::fields::cells::Cell;
use crate::text::Positions;

/// One row that was cut.
#[derive(Clone, Copy)]
pub(super) struct Split {
    /// Without its line end, and with it.
    pub end: usize,
    pub next: usize,
    pub width: usize,
}

/// `marks` holds the positions from `start` of quotes, line ends and whatever parts cells. The first cells go to
/// `cells`. `None` for a row with an open quote or no line end, after which `marks` is spent.
#[inline(always)]
pub(super) fn split<const N: usize, const IS_SPACES: bool>(
    text: &[u8],
    start: usize,
    marks: &mut Positions<N>,
    cells: &mut [Cell],
) -> Option<Split> {
    let (mut cell_start, mut width) = (start, 0);
    loop {
        let at = marks.next()?;
        let byte = text[at];
        if byte == b'"' {
            if at == cell_start || text[cell_start..at].iter().all(|byte| matches!(byte, b' ' | b'\t')) {
                pass_quoted(text, marks)?;
            }
            continue;
        }
        if let Some(cell) = cells.get_mut(width) {
            *cell = cell_start..at;
        }
        width += usize::from(!IS_SPACES || at > cell_start);
        cell_start = at + 1;
        match byte {
            b'\r' if text.get(at + 1) == Some(&b'\n') => {
                return Some(Split { end: at, next: marks.next()? + 1, width });
            }
            b'\n' | b'\r' => return Some(Split { end: at, next: at + 1, width }),
            _ => {}
        }
    }
}

/// Goes on to the closing quote, if that is on this line.
#[inline(always)]
fn pass_quoted<const N: usize>(text: &[u8], marks: &mut Positions<N>) -> Option<()> {
    loop {
        let at = marks.next()?;
        match text[at] {
            b'"' if text.get(at + 1) == Some(&b'"') => _ = marks.next(),
            b'"' => return Some(()),
            b'\n' | b'\r' => return None,
            _ => {}
        }
    }
}
