//! Text in, text out: reading, the choice between two instants, `--add`, and writing.

use super::{CaveatKind, Caveats, Interval, Problem, Reader, ValueError, Writer, calendar};
use crate::convert::{Candidates, Moment};

/// What to do with a value that fits two instants.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ambiguous {
    Later,
    Earlier,
    Error,
}

/// A moment, with the decimals of a second that it deserves.
#[derive(Clone, Copy, Debug)]
pub struct Time<'c> {
    pub moment: Moment<'c>,
    pub decimals: u8,
}

#[derive(Clone)]
pub struct Converter<'c> {
    pub reader: Reader<'c>,
    pub writer: Writer<'c>,
    pub add: Option<Interval>,
    /// `None` is the later instant, with a caveat.
    pub ambiguous: Option<Ambiguous>,
}

impl<'c> Converter<'c> {
    /// With nothing to add, and no choice made between two instants.
    pub fn new(reader: Reader<'c>, writer: Writer<'c>) -> Self {
        Self { reader, writer, add: None, ambiguous: None }
    }

    /// Appends every column, with `separator` between, or on an error nothing.
    pub fn convert(
        &self,
        text: &[u8],
        separator: &[u8],
        out: &mut Vec<u8>,
        caveats: &mut Caveats,
    ) -> Result<(), ValueError> {
        let (time, start) = (self.read(text, caveats)?, out.len());
        self.writer.write_all(&time, separator, out, caveats).inspect_err(|_| out.truncate(start))
    }

    pub fn read(&self, text: &[u8], caveats: &mut Caveats) -> Result<Time<'c>, ValueError> {
        match self.reader.read_calm(text) {
            Some((instant, decimals)) => self.moved(Moment::at(instant), decimals),
            None => self.read_generally(text, caveats),
        }
    }

    /// Reads a time for its own sake: `add` does not apply, and any two instants are different answers.
    pub fn read_instant(&self, text: &[u8], caveats: &mut Caveats) -> Result<Time<'c>, ValueError> {
        Self { ambiguous: self.ambiguous, ..Self::new(self.reader, Writer::default()) }.read(text, caveats)
    }

    /// [`Converter::read`] without its fast path.
    pub fn read_generally(&self, text: &[u8], caveats: &mut Caveats) -> Result<Time<'c>, ValueError> {
        let value = self.reader.read(text, caveats)?;
        let Candidates::Two { earlier, later } = value.candidates else {
            return self.moved(value.candidates.latest(), value.decimals);
        };
        let [if_earlier, if_later] = [earlier, later].map(|moment| self.moved(moment, value.decimals));
        let problem = || Problem::Ambiguous { earlier: self.describe(&earlier), later: self.describe(&later) };
        match self.ambiguous {
            Some(Ambiguous::Earlier) => return if_earlier,
            Some(Ambiguous::Later) => {}
            None if caveats.has(CaveatKind::Ambiguous) => {}
            _ if self.answer(&if_earlier).is_some_and(|answer| Some(answer) == self.answer(&if_later)) => {}
            Some(Ambiguous::Error) => return Err(Box::new(problem())),
            None => caveats.raise(CaveatKind::Ambiguous, || format!("{} (the later was taken)", problem())),
        }
        if_later
    }

    fn moved(&self, moment: Moment<'c>, decimals: u8) -> Result<Time<'c>, ValueError> {
        let Some(add) = self.add else { return Ok(Time { moment, decimals }) };
        let utc = self.reader.catalog.utc();
        let moment = moment.plus(add.duration).map_err(|error| utc.refusal(error))?;
        if !moment.is_in_range(&utc.scale) {
            return Err(Box::new(Problem::OutOfRange));
        }
        Ok(Time { moment, decimals: decimals.max(add.decimals) })
    }

    fn answer(&self, time: &Result<Time, ValueError>) -> Option<Vec<u8>> {
        let mut out = Vec::new();
        self.writer.write_all(time.as_ref().ok()?, b"\t", &mut out, &mut Caveats::muted()).ok()?;
        (!out.is_empty()).then_some(out)
    }

    fn describe(&self, moment: &Moment) -> String {
        let utc = moment.on(&self.reader.catalog.utc().scale);
        utc.map_or_else(|_| "a time before 1961".to_owned(), |(reading, _)| calendar::describe(reading) + "Z")
    }
}
