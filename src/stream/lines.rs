//! One value a line.

use super::blocks::Block;
use super::records::{Quoting, Record, is_comment};
use super::{Batch, OnError, Place, Rewrite};
use crate::notation::{Caveats, Converter, Problem, Shortcut, ValueError, trim_space};

/// How converted times are laid out.
pub trait Rows: Sized + Send {
    /// Converts a value, and on an error writes nothing.
    fn row(
        &mut self,
        converter: &Converter,
        text: &[u8],
        out: &mut Vec<u8>,
        caveats: &mut Caveats,
    ) -> Result<(), ValueError>;

    /// A row in place of a bad value: its text, or nothing.
    fn stand_in(&mut self, text: &[u8], out: &mut Vec<u8>);

    /// An empty line or a comment.
    fn remark(&mut self, _line: &[u8], _out: &mut Vec<u8>) {}

    /// Why no more rows can be taken.
    fn overflow(&self) -> Option<String> {
        None
    }

    fn finish(&mut self, _was_halted: bool, _out: &mut Vec<u8>) {}

    /// As [`Rewrite::fork`].
    fn fork(&self) -> Option<Self>;
}

/// Values split by tabs, and nothing else.
#[derive(Clone, Copy)]
pub struct PlainRows;

impl Rows for PlainRows {
    fn row(
        &mut self,
        converter: &Converter,
        text: &[u8],
        out: &mut Vec<u8>,
        caveats: &mut Caveats,
    ) -> Result<(), ValueError> {
        converter.convert(text, b"\t", out, caveats)?;
        out.push(b'\n');
        Ok(())
    }

    fn stand_in(&mut self, text: &[u8], out: &mut Vec<u8>) {
        out.extend_from_slice(text);
        out.push(b'\n');
    }

    fn remark(&mut self, line: &[u8], out: &mut Vec<u8>) {
        self.stand_in(line, out);
    }

    fn fork(&self) -> Option<Self> {
        Some(*self)
    }
}

pub struct Lines<'a, R> {
    converter: &'a Converter<'a>,
    shortcut: Option<&'a Shortcut<'a>>,
    rows: R,
}

impl<'a> Lines<'a, PlainRows> {
    pub fn plain(converter: &'a Converter<'a>, shortcut: Option<&'a Shortcut<'a>>) -> Self {
        Self { converter, shortcut, rows: PlainRows }
    }
}

impl<'a, R: Rows> Lines<'a, R> {
    pub fn new(converter: &'a Converter<'a>, rows: R) -> Self {
        Self { converter, shortcut: None, rows }
    }

    pub fn argument(&mut self, text: &[u8], place: Place, batch: &mut Batch) {
        self.value(text, || place, "", batch);
    }

    /// `advice` is for text that is no value at all.
    fn value(&mut self, text: &[u8], place: impl Fn() -> Place, advice: &str, batch: &mut Batch) {
        if let Some(message) = self.rows.overflow() {
            return batch.halt(format_args!("{}{message}", place()));
        }
        match self.rows.row(self.converter, text, &mut batch.out, &mut batch.caveats) {
            Ok(()) => batch.place_caveats(place, text),
            Err(problem) => self.bad_value(text, &place, &problem, advice, batch),
        }
    }

    #[cold]
    fn bad_value(
        &mut self,
        text: &[u8],
        place: &dyn Fn() -> Place,
        problem: &Problem,
        advice: &str,
        batch: &mut Batch,
    ) {
        let may_be_more_than_a_value = matches!(problem, Problem::Malformed { .. }) && text.len() > 1;
        let advice = if may_be_more_than_a_value { advice } else { "" };
        match batch.fail(place, text, format_args!("{problem}{advice}")) {
            OnError::Blank => self.rows.stand_in(b"", &mut batch.out),
            OnError::Keep => self.rows.stand_in(text, &mut batch.out),
            OnError::Stop | OnError::Skip => {}
        }
    }
}

const ADVICE: &str = " (for a file with a header or columns use --field, and for free text --scan)";

impl<R: Rows> Rewrite for Lines<'_, R> {
    const KEEPS_OTHER_BYTES: bool = false;

    fn rewrite(&mut self, block: Block, batch: &mut Batch) {
        let mut offset = 0;
        while !batch.is_halted() {
            if let Some(shortcut) = self.shortcut {
                offset += convert_plain_lines(shortcut, &block.bytes[offset..], &mut batch.out);
            }
            let Some(line) = Record::at(block.bytes, offset, Quoting::Never) else { return };
            if trim_space(line.text).is_empty() || is_comment(line.text) {
                self.rows.remark(line.text, &mut batch.out);
            } else {
                self.value(line.text, || Place::Line(block.line_at(offset)), ADVICE, batch);
            }
            offset += line.length();
        }
    }

    fn finish(&mut self, batch: &mut Batch) {
        self.rows.finish(batch.is_halted(), &mut batch.out);
    }

    fn fork(&self) -> Option<Self> {
        Some(Self { rows: self.rows.fork()?, ..*self })
    }
}

/// Converts lines for as long as the shortcut can, and returns the bytes that they took.
fn convert_plain_lines(shortcut: &Shortcut, text: &[u8], out: &mut Vec<u8>) -> usize {
    let mut rest = text;
    loop {
        let start = out.len();
        rest = match shortcut.convert_start(rest, out).map(|length| &rest[length..]) {
            Some([b'\n', next @ ..] | [b'\r', b'\n', next @ ..]) => next,
            _ => {
                out.truncate(start);
                return text.len() - rest.len();
            }
        };
        out.push(b'\n');
    }
}
