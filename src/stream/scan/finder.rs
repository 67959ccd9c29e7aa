//! The first step of a scan: a batch of places that hold times, in whichever way the options say to look.

use super::calendar::Calendars;
use super::keys::Keys;
use super::numbers::{Numbers, YEAR, find_ntp_hex, find_tai64};
use super::pattern::Matches;
use super::{Found, ScanOptions, Standing};
use crate::convert::Duration;
use crate::notation::{Reader, Shape};
use crate::pipeline::Pipeline;
use crate::text::find_any;

#[derive(Clone)]
enum Way<'a> {
    Keys(Keys<'a>),
    Pattern(Box<Matches<'a>>),
    Calendars(Box<Calendars<'a>>),
    /// With the count of the last, to which the next on its line should be near.
    Numbers(Box<Numbers<'a>>, Option<Duration>),
    Tai64,
    NtpHex,
}

#[derive(Clone)]
pub(super) struct Finder<'a> {
    way: Way<'a>,
    is_first_of_line_only: bool,
    /// Where the search goes on in the block at hand.
    from: usize,
}

impl<'a> Finder<'a> {
    /// `is_quick` lets it take short ways that give the same result.
    pub fn new(reader: &'a Reader<'a>, options: &'a ScanOptions, is_quick: bool) -> Self {
        let way = match (&reader.options.pattern, reader.usual().format.shape()) {
            _ if !options.keys.is_empty() => Way::Keys(Keys::new(reader, &options.keys)),
            (Some(pattern), _) => Way::Pattern(Box::new(Matches::new(pattern, is_quick))),
            (_, Shape::Calendar) => Way::Calendars(Box::new(Calendars::new(reader, is_quick))),
            (_, Shape::Number | Shape::Joined(_)) => {
                Way::Numbers(Box::new(Numbers::new(reader, options, is_quick)), None)
            }
            (_, Shape::Tai64) => Way::Tai64,
            (_, Shape::NtpHex) => Way::NtpHex,
        };
        Self { way, is_first_of_line_only: options.is_first_of_line_only, from: 0 }
    }

    pub fn may_find_numbers(&self) -> bool {
        !matches!(self.way, Way::Calendars(_) | Way::Tai64)
    }

    pub fn start_block(&mut self) {
        self.from = 0;
    }

    /// Fills `found` and the pipeline alike. Returns whether there was any.
    pub fn find(&mut self, text: &[u8], found: &mut Vec<Found>, pipeline: &mut Pipeline) -> bool {
        let mut batch = Gathering {
            text,
            found,
            pipeline,
            from: &mut self.from,
            is_first_of_line_only: self.is_first_of_line_only,
        };
        match &mut self.way {
            Way::Keys(keys) => batch.gather(|from| keys.find(text, from)),
            Way::Pattern(matches) => batch.gather(|from| matches.find(text, from)),
            Way::Calendars(calendars) => batch.gather(|from| calendars.find(text, from)),
            Way::Tai64 => batch.gather(|from| find_tai64(text, from)),
            Way::NtpHex => batch.gather(|from| find_ntp_hex(text, from)),
            Way::Numbers(numbers, last) => {
                let is_first_only = batch.is_first_of_line_only;
                batch.gather(|from| {
                    let (mut found, count) = numbers.find(text, from)?;
                    let is_far = last.replace(count).is_some_and(|last| (count - last).abs() > YEAR);
                    if is_far
                        && from > 0
                        && !is_first_only
                        && find_any(*b"\n\r", &text[from..found.span.start]).is_none()
                    {
                        found.standing = Standing::FarFromLast;
                    }
                    Some(found)
                })
            }
        }
    }
}

struct Gathering<'a, 'c> {
    text: &'a [u8],
    found: &'a mut Vec<Found>,
    pipeline: &'a mut Pipeline<'c>,
    from: &'a mut usize,
    is_first_of_line_only: bool,
}

impl Gathering<'_, '_> {
    /// The loop, compiled once for each way.
    #[inline(never)]
    fn gather(&mut self, mut next: impl FnMut(usize) -> Option<Found>) -> bool {
        let (text, mut from) = (self.text, *self.from);
        self.found.clear();
        self.pipeline.clear();
        while !self.pipeline.is_full() && from < text.len() {
            let Some(found) = next(from) else {
                from = text.len();
                break;
            };
            from = found.span.end;
            if self.is_first_of_line_only {
                from += find_any(*b"\n\r", &text[from..]).unwrap_or(text.len() - from);
            }
            self.pipeline.push(found.span.clone());
            self.found.push(found);
        }
        *self.from = from;
        !self.found.is_empty()
    }
}
