//! Converting a batch of values at a time: read them all, move them all to each scale, then write them all.
//!
//! Each step is chosen once a batch and is one tight loop, so that its iterations overlap in the processor. A step may
//! decline a value: one near a leap second, oddly spelled or bad. The caller then gives that one to
//! [`Converter::read`], which is the definition. A property test holds the two equal.

mod cell;
mod column;
mod digits;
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
use crate::text::{Room, append_short};

/// Enough to hide the cost of choosing a step, and few enough for the level 1 cache.
pub const BATCH: usize = 256;
/// A batch that is not yet full may take a row with as many values again.
const MOST_SLOTS: usize = 2 * BATCH;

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

impl Slot {
    #[inline(always)]
    fn at(span: Range<usize>) -> Self {
        Self { start: span.start as u32, end: span.end as u32, count: Duration::ZERO, decimals: 0, is_live: false }
    }
}

#[derive(Clone)]
pub struct Pipeline<'c> {
    converter: &'c Converter<'c>,
    /// `None` if every value is declined.
    read: Option<ReadStep<'c>>,
    to_tai: Shift<'c>,
    columns: Vec<ColumnStep<'c>>,
    slots: Vec<Slot>,
    /// No slot before this one is declined.
    first_declined: usize,
    /// Where output is put together.
    spare: Vec<u8>,
}

impl<'c> Pipeline<'c> {
    pub fn new(converter: &'c Converter<'c>) -> Self {
        let has_caveats = converter.adds_eras() && converter.reader.usual().scale.scale.has_leap_seconds();
        Self { read: (!has_caveats).then(|| ReadStep::new(&converter.reader)), ..Self::declining(converter) }
    }

    /// One that leaves every value to the general code.
    pub fn declining(converter: &'c Converter<'c>) -> Self {
        let columns = converter.writer.columns().iter().map(|column| ColumnStep::new(converter, column)).collect();
        Self {
            converter,
            read: None,
            to_tai: Shift::to_tai(converter.reader.usual()),
            columns,
            slots: Vec::new(),
            first_declined: 0,
            spare: Vec::new(),
        }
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
        self.first_declined = 0;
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
        self.slots.push(Slot::at(span));
    }

    /// Starts a new batch with the values that `next` gives.
    #[inline(always)]
    pub fn refill(&mut self, mut next: impl FnMut() -> Option<Range<usize>>) {
        self.slots.resize(BATCH, Slot::at(0..0));
        let mut filled = 0;
        for slot in &mut self.slots {
            let Some(span) = next() else { break };
            (slot.start, slot.end, slot.is_live, filled) = (span.start as u32, span.end as u32, false, filled + 1);
        }
        self.slots.truncate(filled);
        self.first_declined = 0;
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
        self.first_declined = self.columns.iter().map(|column| column.first_declined).min().unwrap_or(0);
    }

    #[inline]
    pub fn is_converted(&self, slot: usize) -> bool {
        self.slots[slot].is_live
    }

    /// Where a converted value lies before `--add`. It is known if the converter heeds order.
    pub fn position(&mut self, slot: usize) -> Option<Duration> {
        self.to_tai.apply(self.slots[slot].count)
    }

    /// The first slot from `from` that was declined, or else the number of slots.
    #[inline]
    pub fn next_declined(&self, from: usize) -> usize {
        let from = from.max(self.first_declined);
        from + self.slots[from..].iter().take_while(|slot| slot.is_live).count()
    }

    /// Leaves a value to the general code after all.
    pub fn decline(&mut self, slot: usize) {
        self.slots[slot].is_live = false;
        self.first_declined = self.first_declined.min(slot);
    }

    /// The most that [`Pipeline::append`] gives for a value.
    fn most_bytes(&self, frame: &Frame) -> usize {
        frame.length() + self.columns.len() * cell::MOST_BYTES
    }

    #[inline(always)]
    fn append(&self, slot: usize, frame: &Frame, room: &mut Room) {
        frame.opening.append(room);
        for (column, closing) in self.columns.iter().zip(&frame.closings) {
            column.cells.append(slot, room);
            closing.append(room);
        }
    }

    /// Appends the columns of a run of converted values, each in `frame`.
    #[inline(never)]
    pub fn append_all(&mut self, slots: Range<usize>, frame: &Frame, out: &mut Vec<u8>) {
        if let ([column], true) = (&self.columns[..], frame.is_a_line()) {
            return out.extend_from_slice(column.cells.as_lines(slots));
        }
        let mut spare = std::mem::take(&mut self.spare);
        let text = Room::within(&mut spare, slots.len() * self.most_bytes(frame), |room| {
            slots.for_each(|slot| self.append(slot, frame, room));
        });
        out.extend_from_slice(text);
        self.spare = spare;
    }

    /// Appends `text` from `copied` to the end of the last cut, with each cut replaced. Returns where that is.
    #[inline(never)]
    pub fn splice(
        &mut self,
        text: &[u8],
        mut copied: usize,
        cuts: &[Cut],
        frames: &[Frame],
        out: &mut Vec<u8>,
    ) -> usize {
        let Some(last) = cuts.last() else { return copied };
        let most_added = cuts.len() * frames.iter().map(|frame| self.most_bytes(frame)).max().unwrap_or(0);
        let is_bare = matches!((&self.columns[..], frames), ([_], [first, ..]) if first.length() == 0);
        let mut spare = std::mem::take(&mut self.spare);
        let spliced = Room::within(&mut spare, last.end as usize - copied + most_added, |room| {
            for cut in cuts {
                append_short(text, copied, cut.start as usize, room);
                copied = cut.end as usize;
                match (cut.frame, &self.columns[..]) {
                    (0, [column]) if is_bare => column.cells.append(cut.slot.into(), room),
                    (Cut::NOTHING, _) => {}
                    (frame, _) => self.append(cut.slot.into(), &frames[usize::from(frame)], room),
                }
            }
        });
        out.extend_from_slice(spliced);
        self.spare = spare;
        copied
    }
}

/// A stretch of the input that gives way to a converted value, in one of several frames.
#[derive(Clone, Copy)]
pub struct Cut {
    start: u32,
    end: u32,
    slot: u16,
    frame: u8,
}

impl Cut {
    const NOTHING: u8 = u8::MAX;

    #[inline(always)]
    pub fn new(span: Range<usize>, slot: usize, frame: usize) -> Self {
        Self { start: span.start as u32, end: span.end as u32, slot: slot as u16, frame: frame as u8 }
    }

    /// One that gives way to nothing.
    #[inline(always)]
    pub fn dropping(span: Range<usize>) -> Self {
        Self::new(span, 0, Self::NOTHING.into())
    }
}

/// The time that the general code would have read, if the scale is calm there.
fn time_of<'c>(slot: &Slot, converter: &Converter<'c>, to_tai: &mut Shift) -> Option<Time<'c>> {
    let moment = Moment::at(Instant::from_tai_count(to_tai.apply(slot.count)?));
    converter.moved(moment, slot.decimals.max(converter.reader.usual().scale.decimals)).ok()
}
