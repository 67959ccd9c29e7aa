//! The card and the table, as layouts for a stream of lines.

use crate::notation::{Caveats, Converter, ValueError};
use crate::report::{Look, TimeTable, card, too_many_rows};
use crate::stream::Rows;

pub struct Card(pub Look);

impl Rows for Card {
    fn row(
        &mut self,
        converter: &Converter,
        text: &[u8],
        out: &mut Vec<u8>,
        caveats: &mut Caveats,
    ) -> Result<(), ValueError> {
        out.extend(
            card(converter.reader.catalog, &converter.writer, &converter.read(text, caveats)?, self.0, caveats)
                .into_bytes(),
        );
        Ok(())
    }

    fn stand_in(&mut self, _text: &[u8], _out: &mut Vec<u8>) {}

    fn fork(&self) -> Option<Self> {
        None
    }
}

impl Rows for TimeTable<'_> {
    fn row(
        &mut self,
        converter: &Converter,
        text: &[u8],
        out: &mut Vec<u8>,
        caveats: &mut Caveats,
    ) -> Result<(), ValueError> {
        self.fill_row(&converter.read(text, caveats)?, "", caveats)?;
        self.print_row(out);
        Ok(())
    }

    fn stand_in(&mut self, text: &[u8], out: &mut Vec<u8>) {
        self.print_text(text, out);
    }

    fn overflow(&self) -> Option<String> {
        self.printer.is_full().then(too_many_rows)
    }

    fn finish(&mut self, was_halted: bool, out: &mut Vec<u8>) {
        if self.printer.has_rows() || !was_halted {
            self.printer.finish(out);
        }
    }

    fn fork(&self) -> Option<Self> {
        (self.printer.has_rows() && !self.printer.look().is_drawn()).then(|| self.clone())
    }
}
