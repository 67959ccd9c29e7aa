//! One column's text for one value.

use crate::text::Out;

/// Any time fits; what a long pattern prints may not, and is then declined.
pub(super) const MOST_BYTES: usize = 63;

#[derive(Clone, Copy)]
pub(super) struct Cell {
    /// With room for a whole copy at any length, so that no write needs a check.
    bytes: [u8; MOST_BYTES + 33],
    length: u8,
}

/// A cell while it is written, with its length in a register.
pub(super) struct Filling<'a> {
    bytes: &'a mut [u8; MOST_BYTES + 33],
    length: usize,
}

impl Out for Filling<'_> {
    #[inline(always)]
    fn put<const N: usize>(&mut self, bytes: [u8; N], length: usize) {
        self.bytes[self.length & MOST_BYTES..][..N].copy_from_slice(&bytes);
        self.length += length;
    }
}

impl Cell {
    pub const EMPTY: Self = Self { bytes: [0; MOST_BYTES + 33], length: 0 };

    /// Returns whether `write` succeeded, and its text fits.
    #[inline(always)]
    pub fn fill(&mut self, write: impl FnOnce(&mut Filling) -> Option<()>) -> bool {
        let mut filling = Filling { bytes: &mut self.bytes, length: 0 };
        let is_whole = write(&mut filling).is_some() && filling.length <= MOST_BYTES;
        self.length = filling.length as u8;
        is_whole
    }

    #[inline(always)]
    pub fn append(&self, out: &mut impl Out) {
        let (halves, length) = (self.bytes.as_chunks::<32>().0, usize::from(self.length));
        if length <= 32 {
            out.put(halves[0], length);
        } else {
            out.put_all(halves[0]);
            out.put(halves[1], length - 32);
        }
    }
}
