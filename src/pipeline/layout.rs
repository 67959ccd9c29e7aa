//! The look of one calendar time, against which the next is checked sixteen bytes at a time.

use std::ops::Range;

use wide::bytemuck::cast;
use wide::i8x16;

use super::Slot;
use crate::notation::Field;
use crate::notation::read::calendar::Parts;
use crate::notation::read::counts::Counted;
use crate::text::{Lane, with_window};

/// The bytes that are looked at. A layout is no longer, and a whole lane can be read from its last.
pub(super) const WINDOW: usize = 64;
pub(super) type Window = [u8; WINDOW + 15];

/// A byte fits if it is from `least` to `slack` more. Beyond the end, any does. Both have their top bits flipped,
/// so that one signed comparison tests both ends.
#[derive(Clone, Copy)]
pub(crate) struct Layout {
    least: [[u8; 16]; WINDOW / 16],
    slack: [[u8; 16]; WINDOW / 16],
    pub length: usize,
}

impl Layout {
    /// `text`, with any digits in place of its fields' digits and any letters in place of their names. The spans of
    /// `parts` count from `base`. The grammar chooses its way by such classes alone, so it reads all that fit alike.
    pub fn learn(text: &[u8], parts: &Parts, base: usize) -> Option<Self> {
        let mut layout = Self { least: Default::default(), slack: [[u8::MAX; 16]; WINDOW / 16], length: text.len() };
        layout.least.as_flattened_mut().get_mut(..text.len())?.copy_from_slice(text);
        layout.slack.as_flattened_mut()[..text.len()].fill(0);
        let spans = Field::ALL.map(|field| parts.span(field)).into_iter().chain([parts.decimals]);
        for Range { start, end } in spans.map(|span| span.range()) {
            for (at, &byte) in (base + start..).zip(&text[base + start..base + end]) {
                (layout.least.as_flattened_mut()[at], layout.slack.as_flattened_mut()[at]) = match byte {
                    b'0'..=b'9' => (b'0', 9),
                    b'A'..=b'Z' => (b'A', 25),
                    b'a'..=b'z' => (b'a', 25),
                    other => (other, 0),
                };
            }
        }
        layout.least.iter_mut().chain(&mut layout.slack).flatten().for_each(|byte| *byte ^= 0x80);
        Some(layout)
    }

    #[inline(always)]
    pub(super) fn fits_window(&self, window: &Window) -> bool {
        let lanes = window.as_chunks::<16>().0;
        let misfits = |index: usize| {
            let above: i8x16 = cast(Lane::from(lanes[index]) - Lane::from(self.least[index]));
            above.simd_gt(cast::<_, i8x16>(self.slack[index]))
        };
        (misfits(0) | misfits(1)).none() && (self.length <= WINDOW / 2 || (misfits(2) | misfits(3)).none())
    }

    /// Gives `read` the values that fit, up to the first that does not or that it declines. Returns how many.
    #[inline(never)]
    pub(super) fn read_run(
        &self,
        text: &[u8],
        slots: &mut [Slot],
        mut read: impl FnMut(&Window) -> Option<Counted>,
    ) -> usize {
        let layout = *self;
        let mut take = |slot: &mut Slot| {
            let window = text.get(slot.start as usize..slot.start as usize + size_of::<Window>())?.first_chunk()?;
            let fits = (slot.end - slot.start) as usize == layout.length && layout.fits_window(window);
            Counted { count: slot.count, decimals: slot.decimals } = if fits { read(window)? } else { return None };
            slot.is_live = true;
            Some(())
        };
        slots.iter_mut().map_while(|slot| if slot.is_live { Some(()) } else { take(slot) }).count()
    }

    /// Whether `text` starts so.
    #[inline(always)]
    pub fn fits(&self, text: &[u8]) -> bool {
        with_window(text, |window| self.fits_window(window)) && text.len() >= self.length
    }
}
