//! `--field`: columns of a delimited file, converted where they stand.

mod cells;
mod guess;
mod layout;
mod prologue;
mod row;

pub use layout::Selector;

use self::prologue::{Prologue, Role, Settled};
use self::row::RowRewriter;
use super::blocks::{Block, Framing};
use super::records::{Quoting, records};
use super::{Batch, Delimiter, Rewrite};
use crate::notation::Converter;

#[derive(Clone, Debug)]
pub struct FieldOptions {
    pub selectors: Vec<Selector>,
    /// `None` to detect it.
    pub delimiter: Option<Delimiter>,
    pub append: bool,
}

pub struct Fields<'a> {
    converter: &'a Converter<'a>,
    options: &'a FieldOptions,
    prologue: Prologue<'a>,
    /// Known once the prologue has ended.
    rows: Option<RowRewriter<'a>>,
}

impl<'a> Fields<'a> {
    pub fn new(converter: &'a Converter<'a>, options: &'a FieldOptions) -> Self {
        Self { converter, options, prologue: Prologue::new(&converter.reader, options), rows: None }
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
        for record in records(block.bytes, self.framing().quoting) {
            if let Some(rows) = &mut self.rows {
                rows.data(record, || block.line_at(record.offset), batch);
            } else if let Some(settled) = self.prologue.see(record, block.line_at(record.offset), &mut batch.out) {
                self.settle(settled, batch);
            }
            if batch.is_halted() {
                return;
            }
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
        Some(Self { rows: Some(rows.clone()), ..Self::new(self.converter, self.options) })
    }
}
