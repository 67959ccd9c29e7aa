//! The step that reads a batch: one loop for each format that a value may be in.

use super::templates::Templates;
use super::{PlainNumbers, Slot};
use crate::notation::read::counts::Counted;
use crate::notation::{Format, Notation, Reader, Shape};

#[derive(Clone)]
pub(super) struct ReadStep<'c> {
    numbers: Vec<PlainNumbers<'c>>,
    templates: Option<Templates<'c>>,
}

impl<'c> ReadStep<'c> {
    pub fn new(reader: &'c Reader<'c>) -> Self {
        let usual = *reader.usual();
        // A satellite system's name alone takes its seconds, its weeks and calendar times.
        let weeks = (usual.is_scale_alone && usual.scale.gnss.is_some())
            .then(|| Notation { is_scale_alone: true, ..Notation::of(usual.scale, Format::Week) });
        let numbers =
            [usual].into_iter().chain(weeks).filter_map(|notation| PlainNumbers::new(reader, notation)).collect();
        let has_calendar = usual.format.shape() == Shape::Calendar || usual.is_scale_alone;
        Self { numbers, templates: has_calendar.then(|| Templates::new(reader)) }
    }

    pub fn run(&mut self, text: &[u8], slots: &mut [Slot]) {
        for numbers in &self.numbers {
            numbers.read_all(text, slots);
        }
        if let Some(templates) = &mut self.templates {
            templates.read_all(text, slots);
        }
    }
}

/// Gives `read` each value that no earlier loop took: the text from its start onward, and its length.
#[inline(always)]
pub(super) fn each(text: &[u8], slots: &mut [Slot], mut read: impl FnMut(&[u8], usize) -> Option<Counted>) {
    for slot in slots.iter_mut().filter(|slot| !slot.is_live) {
        if let Some(Counted { count, decimals }) = read(&text[slot.start as usize..], (slot.end - slot.start) as usize)
        {
            (slot.count, slot.decimals, slot.is_live) = (count, decimals, true);
        }
    }
}
