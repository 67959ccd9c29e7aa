//! The look of one calendar time, against which the next is checked sixteen bytes at a time.

use std::ops::Range;

use crate::notation::Field;
use crate::notation::read::calendar::Parts;
use crate::text::Lane;

/// The bytes that are looked at. A layout is shorter, so that two can be read from its last.
pub(super) const WINDOW: usize = 64;
pub(super) type Window = [u8; WINDOW + 1];

/// A byte fits if it is from `least` to `slack` more. Beyond the end, any does.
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
            for at in base + start..base + end {
                (layout.least.as_flattened_mut()[at], layout.slack.as_flattened_mut()[at]) = match text[at] {
                    b'0'..=b'9' => (b'0', 9),
                    b'A'..=b'Z' => (b'A', 25),
                    b'a'..=b'z' => (b'a', 25),
                    other => (other, 0),
                };
            }
        }
        Some(layout)
    }

    #[inline(always)]
    pub(super) fn fits_window(&self, window: &Window) -> bool {
        let lanes = window.as_chunks::<16>().0;
        let fits = |index: usize| {
            (Lane::from(lanes[index]) - Lane::from(self.least[index])).simd_le(Lane::from(self.slack[index]))
        };
        let first_half = fits(0) & fits(1);
        if self.length <= WINDOW / 2 { first_half } else { first_half & fits(2) & fits(3) }.all()
    }

    /// Whether `text` starts so.
    #[inline(always)]
    pub fn fits(&self, text: &[u8]) -> bool {
        with_window(text, |window| self.fits_window(window)) && text.len() >= self.length
    }
}

/// Calls `look` on the start of `text`, with zeros after a short one.
#[inline(always)]
pub(super) fn with_window<T>(text: &[u8], look: impl FnOnce(&Window) -> T) -> T {
    #[cold]
    fn padded(text: &[u8]) -> Window {
        std::array::from_fn(|index| text.get(index).copied().unwrap_or(0))
    }
    let spare;
    look(match text.first_chunk() {
        Some(window) => window,
        None => {
            spare = padded(text);
            &spare
        }
    })
}
