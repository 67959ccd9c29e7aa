//! The last step: the columns of converted values go into the output, as lines or in place of their text.

use std::ops::Range;

use super::write::{Cells, MOST_BYTES};
use super::{Frame, Pipeline, Span};
use crate::text::{Out, Room, append_short, vectorised};

/// A stretch of the input that gives way to a converted value, in one of several frames.
#[derive(Clone, Copy)]
pub struct Cut {
    span: Span,
    slot: u16,
    frame: u16,
}

impl Cut {
    #[inline(always)]
    pub fn new(span: Range<usize>, slot: usize, frame: usize) -> Self {
        Self { span: Span::of(span), slot: slot as u16, frame: frame as u16 }
    }

    /// One that gives way to nothing, since it names no frame.
    #[inline(always)]
    pub fn dropping(span: Range<usize>) -> Self {
        Self::new(span, 0, u16::MAX.into())
    }

    #[inline(always)]
    pub fn span(self) -> Range<usize> {
        self.span.range()
    }

    pub fn frame(self) -> usize {
        self.frame.into()
    }
}

impl Pipeline<'_> {
    /// The most that a value takes.
    fn most_bytes(&self, frame: &Frame) -> usize {
        frame.length() + self.columns.len() * MOST_BYTES
    }

    /// Appends the columns of a run of converted values, each in `frame`.
    pub fn append_all(&mut self, slots: Range<usize>, frame: &Frame, out: &mut Vec<u8>) {
        let most = slots.len() * self.most_bytes(frame);
        let mut room = Room::new(&mut self.spare, most);
        room = match &self.columns[..] {
            [cells] if frame.is_a_line() => vectorised!(_ => as_lines(cells, slots, room)),
            columns => vectorised!(_ => in_frames(columns, slots, frame, room)),
        };
        out.extend_from_slice(room.text());
    }

    /// Appends `text` from `copied` to the end of the last cut, with each cut replaced. Returns where that is.
    pub fn splice(&mut self, text: &[u8], copied: usize, cuts: &[Cut], frames: &[Frame], out: &mut Vec<u8>) -> usize {
        let Some(last) = cuts.last() else { return copied };
        let most_added = cuts.len() * frames.iter().map(|frame| self.most_bytes(frame)).max().unwrap_or(0);
        let mut room = Room::new(&mut self.spare, last.span().end - copied + most_added);
        room = match &self.columns[..] {
            // With the number of columns known, there is no loop over them.
            [cells] => vectorised!(_ => in_place(std::array::from_ref(cells), (text, copied), cuts, frames, room)),
            columns => vectorised!(_ => in_place(columns, (text, copied), cuts, frames, room)),
        };
        out.extend_from_slice(room.text());
        last.span().end
    }
}

#[inline(always)]
fn as_lines<'r>(cells: &Cells, slots: Range<usize>, mut room: Room<'r>) -> Room<'r> {
    for cell in cells.of(slots) {
        cell.append_with(b'\n', &mut room);
    }
    room
}

#[inline(always)]
fn in_frames<'r>(columns: &[Cells], slots: Range<usize>, frame: &Frame, mut room: Room<'r>) -> Room<'r> {
    for slot in slots {
        append(columns, slot, frame, &mut room);
    }
    room
}

#[inline(always)]
fn in_place<'r>(
    columns: &[Cells],
    (text, mut copied): (&[u8], usize),
    cuts: &[Cut],
    frames: &[Frame],
    mut room: Room<'r>,
) -> Room<'r> {
    let bare = frames.iter().take_while(|frame| frame.length() == 0).count();
    for cut in cuts {
        append_short(text, copied, cut.span().start, &mut room);
        copied = cut.span().end;
        match columns {
            [cells] if usize::from(cut.frame) < bare => cells.get(cut.slot.into()).append(&mut room),
            _ => {
                if let Some(frame) = frames.get(usize::from(cut.frame)) {
                    append(columns, cut.slot.into(), frame, &mut room);
                }
            }
        }
    }
    room
}

#[inline(always)]
fn append(columns: &[Cells], slot: usize, frame: &Frame, out: &mut impl Out) {
    frame.opening.append(out);
    for (cells, closing) in columns.iter().zip(&frame.closings) {
        cells.get(slot).append(out);
        closing.append(out);
    }
}
