//! Appending a few bytes. A copy of a fixed size needs no call and no loop, so more is copied than is kept.

pub trait Out {
    /// Appends the first `length` of `bytes`, of which there are at most 32.
    fn put<const N: usize>(&mut self, bytes: [u8; N], length: usize);

    #[inline(always)]
    fn put_all<const N: usize>(&mut self, bytes: [u8; N]) {
        self.put(bytes, N);
    }

    fn put_slice(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.put_all([byte]));
    }
}

impl Out for Vec<u8> {
    #[inline(always)]
    fn put<const N: usize>(&mut self, bytes: [u8; N], length: usize) {
        let end = self.len() + length;
        self.extend_from_slice(&bytes);
        self.truncate(end);
    }

    #[inline]
    fn put_slice(&mut self, bytes: &[u8]) {
        self.extend_from_slice(bytes);
    }
}

/// Appends `text[start..end]`.
#[inline(always)]
pub fn append_short(text: &[u8], start: usize, end: usize, out: &mut impl Out) {
    match text[start..].first_chunk() {
        Some(bytes) if end - start <= 64 => append_start(bytes, end - start, out),
        _ => out.put_slice(&text[start..end]),
    }
}

/// Appends the first `length` of `bytes`.
#[inline(always)]
pub fn append_start(bytes: &[u8; 64], length: usize, out: &mut impl Out) {
    let halves = bytes.as_chunks::<32>().0;
    if length <= 32 {
        out.put(halves[0], length);
    } else {
        out.put_all(halves[0]);
        out.put(halves[1], length - 32);
    }
}

/// A buffer that is long enough beforehand. Unlike a `Vec`, it keeps its length in a register.
pub struct Room<'a> {
    bytes: &'a mut [u8],
    /// With 32 bits, a sum can't overflow, which spares each write a check.
    used: u32,
}

impl<'a> Room<'a> {
    /// For at most `most` bytes. `spare` is kept from one use to the next, and never cleared.
    pub fn new(spare: &'a mut Vec<u8>, most: usize) -> Self {
        spare.resize(spare.len().max(most + 32), 0);
        Self { bytes: spare, used: 0 }
    }

    pub fn text(&self) -> &[u8] {
        &self.bytes[..self.used as usize]
    }
}

impl Out for Room<'_> {
    #[inline(always)]
    fn put<const N: usize>(&mut self, bytes: [u8; N], length: usize) {
        self.bytes[self.used as usize..self.used as usize + N].copy_from_slice(&bytes);
        self.used += length as u32;
    }

    #[inline(always)]
    fn put_slice(&mut self, bytes: &[u8]) {
        self.bytes[self.used as usize..][..bytes.len()].copy_from_slice(bytes);
        self.used += bytes.len() as u32;
    }
}
