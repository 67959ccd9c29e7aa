//! One column's texts for a batch, end to end and each with a line feed, so that a run of them is already output.

use std::ops::Range;

use super::MOST_SLOTS;
use crate::text::{Out, append_start};

/// Any time fits; what a long pattern prints may not, and is then declined.
pub(super) const MOST_BYTES: usize = 63;
/// With room for a whole copy at any length, so that no write needs a check.
type Cell = [u8; MOST_BYTES + 33];

#[derive(Clone, Default)]
pub(super) struct Cells {
    bytes: Vec<u8>,
    /// Where each starts, and so where the one before has ended.
    starts: Vec<u16>,
}

/// A cell while it is written, with its length in a register.
pub(super) struct Filling<'a> {
    bytes: &'a mut Cell,
    length: usize,
}

impl Out for Filling<'_> {
    #[inline(always)]
    fn put<const N: usize>(&mut self, bytes: [u8; N], length: usize) {
        self.bytes[self.length & MOST_BYTES..][..N].copy_from_slice(&bytes);
        self.length += length;
    }
}

impl Cells {
    pub fn make_room(&mut self, cells: usize) {
        const { assert!(MOST_SLOTS * (MOST_BYTES + 1) <= u16::MAX as usize) };
        self.bytes.resize(self.bytes.len().max(cells * (MOST_BYTES + 1) + size_of::<Cell>()), 0);
        self.starts.resize(cells + 1, 0);
    }

    /// Fills a cell for each value, from `first`, up to one that `write` declines or makes too long. Returns how many.
    #[inline(always)]
    pub fn fill<T>(
        &mut self,
        first: usize,
        values: &[T],
        mut write: impl FnMut(&T, &mut Filling) -> Option<()>,
    ) -> usize {
        let (bytes, mut start) = (&mut self.bytes[..], self.starts[first]);
        for (index, (value, next_start)) in values.iter().zip(&mut self.starts[first + 1..]).enumerate() {
            let room = &mut bytes[usize::from(start)..usize::from(start) + size_of::<Cell>()];
            let mut cell = Filling { bytes: room.first_chunk_mut().expect("a cell's room"), length: 0 };
            if write(value, &mut cell).is_none() || cell.length > MOST_BYTES {
                *next_start = start;
                return index;
            }
            cell.put_all(*b"\n");
            start += cell.length as u16;
            *next_start = start;
        }
        values.len()
    }

    pub fn as_lines(&self, slots: Range<usize>) -> &[u8] {
        &self.bytes[self.starts[slots.start].into()..self.starts[slots.end].into()]
    }

    #[inline(always)]
    pub fn append(&self, slot: usize, out: &mut impl Out) {
        let starts = &self.starts[slot..slot + 2];
        let (start, length) = (usize::from(starts[0]), usize::from(starts[1] - starts[0] - 1));
        append_start(self.bytes[start..start + 64].first_chunk().expect("a cell's room"), length, out);
    }
}
