//! The text that goes around and between the columns of one value.

use crate::text::Out;

/// Bytes that are mostly few.
#[derive(Clone, Debug)]
pub(super) struct Piece {
    head: [u8; 16],
    whole: Vec<u8>,
}

impl Piece {
    fn new(whole: Vec<u8>) -> Self {
        Self { head: std::array::from_fn(|index| whole.get(index).copied().unwrap_or(0)), whole }
    }

    #[inline(always)]
    pub fn append(&self, out: &mut impl Out) {
        match self.whole.len() {
            0 => {}
            length @ ..=16 => out.put(self.head, length),
            _ => out.put_slice(&self.whole),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Frame {
    pub(super) opening: Piece,
    /// What follows each column.
    pub(super) closings: Vec<Piece>,
}

impl Frame {
    /// What comes before the first column, then what follows each.
    pub fn of(pieces: impl IntoIterator<Item = Vec<u8>>) -> Self {
        let mut pieces = pieces.into_iter().map(Piece::new);
        Self { opening: pieces.next().unwrap_or_else(|| Piece::new(Vec::new())), closings: pieces.collect() }
    }

    pub fn around(columns: usize, opening: &[u8], separator: &[u8], closing: &[u8]) -> Self {
        let separators = std::iter::repeat_n(separator, columns.saturating_sub(1));
        Self::of([opening].into_iter().chain(separators).chain([closing]).map(<[u8]>::to_vec))
    }

    /// Whether a line feed after the last column is all there is.
    pub(super) fn is_a_line(&self) -> bool {
        self.length() == 1 && self.closings.last().is_some_and(|closing| closing.whole == b"\n")
    }

    pub(super) fn length(&self) -> usize {
        self.closings.iter().chain([&self.opening]).map(|piece| piece.whole.len()).sum()
    }

    /// Appends the frame, with what `write_column` gives for each column's number. After an error, `out` may hold a part.
    pub fn fill<E>(
        &self,
        columns: usize,
        out: &mut Vec<u8>,
        mut write_column: impl FnMut(usize, &mut Vec<u8>) -> Result<(), E>,
    ) -> Result<(), E> {
        self.opening.append(out);
        for (column, closing) in self.closings.iter().enumerate().take(columns) {
            write_column(column, out)?;
            closing.append(out);
        }
        Ok(())
    }
}
