//! The fast path of `--field`: one column of rows that have no quote, converted by the shortcut.

use crate::notation::Shortcut;
use crate::stream::search::find_any;

#[derive(Clone, Copy, Debug)]
pub(super) struct PlainColumn {
    /// From 0.
    pub column: usize,
    pub delimiter: u8,
    /// A row with more cells than this is left to the general path, which warns of it.
    pub most_cells: Option<usize>,
}

impl PlainColumn {
    /// Converts rows for as long as they are plain, and returns the bytes that they took.
    pub fn convert_rows(self, shortcut: &Shortcut, text: &[u8], out: &mut Vec<u8>) -> usize {
        let mut rest = text;
        loop {
            let start = out.len();
            let Some(length) = self.convert_row(shortcut, rest, out) else {
                out.truncate(start);
                return text.len() - rest.len();
            };
            rest = &rest[length..];
        }
    }

    #[inline(always)]
    fn convert_row(self, shortcut: &Shortcut, text: &[u8], out: &mut Vec<u8>) -> Option<usize> {
        // Anything else may start a comment.
        text.first()
            .filter(|first| first.is_ascii_alphanumeric() || **first == self.delimiter && self.delimiter != b'\t')?;
        let end = find_any(*b"\n\r\"", text)?;
        let length = match text[end..] {
            [b'\n', ..] => end + 1,
            [b'\r', b'\n', ..] => end + 2,
            _ => return None,
        };
        let mut start = 0;
        for _ in 0..self.column {
            start += find_any([self.delimiter], text.get(start..).filter(|_| start < end)?)? + 1;
        }
        out.extend_from_slice(text.get(..start).filter(|_| start < end)?);
        let value_end = start + shortcut.convert_start(&text[start..], out)?;
        let after = &text[value_end..length];
        if value_end < end && (after[0] != self.delimiter || self.may_be_cut_in_two(after)) {
            return None;
        }
        out.extend_from_slice(after);
        Some(length)
    }

    fn may_be_cut_in_two(self, after: &[u8]) -> bool {
        let cells = || self.column + 1 + after.iter().filter(|&&byte| byte == self.delimiter).count();
        after[1].is_ascii_digit() && self.most_cells.is_some_and(|most| cells() > most)
    }
}
