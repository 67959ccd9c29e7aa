//! Converting a batch of values at a time: read them all, move them all to each scale, then write them all.
//!
//! Each step is chosen once a batch and is one tight loop, so that its iterations overlap in the processor. A step may
//! decline a value: one near a leap second, oddly spelled or bad. The caller then gives that one to
//! [`Converter::read`], which is the definition. A property test holds the two equal.

mod column;
mod frame;
mod layout;
mod memo;
mod numbers;
mod read;
mod shift;
mod templates;

use std::ops::Range;

pub use self::frame::Frame;
pub(crate) use self::layout::Layout;
pub(crate) use self::numbers::PlainNumbers;

use self::column::ColumnStep;
use self::read::ReadStep;
use self::shift::Shift;
use crate::convert::{Duration, Instant, Moment};
use crate::notation::{Converter, Time};

/// Enough to hide the cost of choosing a step, and few enough for the level 1 cache.
const BATCH: usize = 256;

/// One value on its way.
#[derive(Clone, Copy)]
struct Slot {
    start: u32,
    end: u32,
    /// On the scale that is read.
    count: Duration,
    decimals: u8,
    /// No step has declined it.
    is_live: bool,
}

#[derive(Clone)]
pub struct Pipeline<'c> {
    converter: &'c Converter<'c>,
    /// `None` if every value is declined.
    read: Option<ReadStep<'c>>,
    to_tai: Shift<'c>,
    columns: Vec<ColumnStep<'c>>,
    slots: Vec<Slot>,
}

impl<'c> Pipeline<'c> {
    pub fn new(converter: &'c Converter<'c>) -> Self {
        let has_caveats = converter.adds_eras() && converter.reader.usual().scale.scale.has_leap_seconds();
        Self { read: (!has_caveats).then(|| ReadStep::new(&converter.reader)), ..Self::declining(converter) }
    }

    /// One that leaves every value to the general code.
    pub fn declining(converter: &'c Converter<'c>) -> Self {
        let columns = converter.writer.columns().iter().map(|column| ColumnStep::new(converter, column)).collect();
        Self { converter, read: None, to_tai: Shift::to_tai(converter.reader.usual()), columns, slots: Vec::new() }
    }

    #[inline]
    pub fn converter(&self) -> &'c Converter<'c> {
        self.converter
    }

    /// Whether a finder may take its own short ways too.
    pub fn is_active(&self) -> bool {
        self.read.is_some()
    }

    pub fn clear(&mut self) {
        self.slots.clear();
    }

    /// The number of the next value to be added.
    #[inline]
    pub fn next_slot(&self) -> usize {
        self.slots.len()
    }

    #[inline]
    pub fn is_full(&self) -> bool {
        self.slots.len() >= BATCH
    }

    /// Adds the value at this place in the text that [`Pipeline::run`] will get. An empty one is declined.
    #[inline]
    pub fn push(&mut self, span: Range<usize>) {
        let (start, end) = (span.start as u32, span.end as u32);
        self.slots.push(Slot { start, end, count: Duration::ZERO, decimals: 0, is_live: false });
    }

    #[inline]
    pub fn span(&self, slot: usize) -> Range<usize> {
        self.slots[slot].start as usize..self.slots[slot].end as usize
    }

    pub fn run(&mut self, text: &[u8]) {
        let Some(read) = &mut self.read else { return };
        read.run(text, &mut self.slots);
        if self.converter.heeds_order() || self.columns.is_empty() {
            // Whoever follows the order will ask for each instant.
            self.slots.iter_mut().for_each(|slot| slot.is_live &= self.to_tai.apply(slot.count).is_some());
        }
        for column in &mut self.columns {
            column.run(&mut self.slots, &mut self.to_tai);
        }
    }

    #[inline]
    pub fn is_converted(&self, slot: usize) -> bool {
        self.slots[slot].is_live
    }

    /// Where a converted value lies before `--add`. It is known if the converter heeds order.
    pub fn position(&mut self, slot: usize) -> Option<Duration> {
        self.to_tai.apply(self.slots[slot].count)
    }

    /// Appends the columns of a converted value.
    #[inline(always)]
    pub fn append(&self, slot: usize, frame: &Frame, out: &mut Vec<u8>) {
        frame.opening.append(out);
        for (column, closing) in self.columns.iter().zip(&frame.closings) {
            column.append(slot, out);
            closing.append(out);
        }
    }
}

/// The time that the general code would have read, if the scale is calm there.
fn time_of<'c>(slot: &Slot, converter: &Converter<'c>, to_tai: &mut Shift) -> Option<Time<'c>> {
    let moment = Moment::at(Instant::from_tai_count(to_tai.apply(slot.count)?));
    converter.moved(moment, slot.decimals.max(converter.reader.usual().scale.decimals)).ok()
}
