//! `--field`: columns of a delimited file, converted where they stand.

mod cells;
mod guess;
mod layout;
mod plain;
mod prologue;
mod row;

pub use layout::Selector;

use self::prologue::{Prologue, Role, Settled};
use self::row::RowRewriter;
use super::blocks::{Block, Framing};
use super::records::{Quoting, Record};
use super::{Batch, Delimiter, Rewrite};
use crate::notation::{Converter, Shortcut};

#[derive(Clone, Debug)]
pub struct FieldOptions {
    pub selectors: Vec<Selector>,
    /// `None` to detect it.
    pub delimiter: Option<Delimiter>,
    pub append: bool,
}

pub struct Fields<'a> {
    converter: &'a Converter<'a>,
    shortcut: Option<&'a Shortcut<'a>>,
    options: &'a FieldOptions,
    prologue: Prologue<'a>,
    /// Known once the prologue has ended.
    rows: Option<RowRewriter<'a>>,
}

impl<'a> Fields<'a> {
    pub fn new(converter: &'a Converter<'a>, shortcut: Option<&'a Shortcut<'a>>, options: &'a FieldOptions) -> Self {
        Self { converter, shortcut, options, prologue: Prologue::new(&converter.reader, options), rows: None }
    }

    /// Writes the records that were held back, now that their roles are known.
    fn settle(&mut self, settled: Result<Settled, String>, batch: &mut Batch) {
        let rewriter = |settled: Settled| {
            Ok((RowRewriter::new(self.converter, settled.layout, self.options.append)?, settled.records))
        };
        let (mut rows, held) = match settled.and_then(rewriter) {
            Ok(ready) => ready,
            Err(message) => return batch.halt(message),
        };
        for (role, held) in &held {
            match role {
                _ if batch.is_halted() => break,
                Role::Title => batch.out.extend_from_slice(&held.bytes),
                Role::Header => rows.header(held.record(), batch),
                Role::Data => rows.data(held.record(), || held.line, batch),
            }
        }
        self.rows = Some(rows);
    }
}

impl Rewrite for Fields<'_> {
    fn framing(&self) -> Framing {
        match &self.rows {
            Some(rows) => Framing { quoting: Quoting::of(rows.delimiter()), is_stepwise: false },
            None => {
                Framing { quoting: self.options.delimiter.map_or(Quoting::AfterAny, Quoting::of), is_stepwise: true }
            }
        }
    }

    fn rewrite(&mut self, block: Block, batch: &mut Batch) {
        let (mut offset, quoting) = (0, self.framing().quoting);
        while !batch.is_halted() {
            if let Some((shortcut, column)) = self.shortcut.zip(self.rows.as_ref().and_then(RowRewriter::plain_column))
            {
                offset += column.convert_rows(shortcut, &block.bytes[offset..], &mut batch.out);
            }
            let Some(record) = Record::at(block.bytes, offset, quoting) else { return };
            if let Some(rows) = &mut self.rows {
                rows.data(record, || block.line_at(offset), batch);
            } else if let Some(settled) = self.prologue.see(record, block.line_at(offset), &mut batch.out) {
                self.settle(settled, batch);
            }
            offset += record.length();
        }
    }

    fn finish(&mut self, batch: &mut Batch) {
        let mut has_rows = false;
        if self.rows.is_none()
            && !batch.is_halted()
            && let Some(settled) = self.prologue.end()
        {
            // Without a name to go by, a lone row of text can't be told from a header.
            has_rows = !self.options.selectors.iter().any(Selector::has_name);
            self.settle(settled, batch);
        }
        let is_fruitless = |rows: &RowRewriter| (has_rows || rows.has_rows) && !rows.has_converted && !rows.has_failed;
        if !batch.is_halted() && self.rows.as_ref().is_some_and(is_fruitless) {
            batch.halt("no row has a time in the selected column; check --field, and give the delimiter with -d");
        }
    }

    fn fork(&self) -> Option<Self> {
        let rows = self.rows.as_ref().filter(|rows| rows.has_converted)?;
        Some(Self { rows: Some(rows.clone()), ..Self::new(self.converter, self.shortcut, self.options) })
    }
}
