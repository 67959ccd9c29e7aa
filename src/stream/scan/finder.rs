//! The first step of a scan: a batch of places that hold times, in whichever way the options say to look.

use super::calendar::Calendars;
use super::keys::Keys;
use super::numbers::{Numbers, find_ntp_hex, find_tai64};
use super::pattern::Matches;
use super::{Findings, Found, ScanOptions, Standing};
use crate::notation::{Reader, Shape};
use crate::pipeline::{BATCH, Cut};
use crate::text::{find_any, vectorised};

#[derive(Clone)]
pub(super) enum Way<'a> {
    Keys(Keys<'a>),
    Pattern(Box<Matches<'a>>),
    Calendars(Box<Calendars<'a>>),
    Numbers(Box<Numbers<'a>>),
    Tai64,
    NtpHex,
}

impl Way<'_> {
    pub fn first(self, text: &[u8]) -> Option<Found> {
        let mut findings = Findings::default();
        Finder { way: self, is_first_of_line_only: false, from: 0 }.find(text, &mut findings).then(|| findings.get(0))
    }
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
            (_, Shape::Number | Shape::Joined(_)) => Way::Numbers(Box::new(Numbers::new(reader, options, is_quick))),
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

    /// Returns whether there was any.
    pub fn find(&mut self, text: &[u8], findings: &mut Findings) -> bool {
        let mut batch =
            Gathering { text, findings, from: self.from, is_first_of_line_only: self.is_first_of_line_only };
        /// Each way gets a loop of its own.
        macro_rules! gather {
            (|$simd:pat_param, $from:ident| $find:expr) => {
                vectorised!($simd => batch.gather(#[inline(always)] |$from| $find))
            };
        }
        self.from = match &mut self.way {
            Way::Keys(keys) => gather!(|simd, from| keys.find(simd, text, from)),
            Way::Pattern(matches) => gather!(|simd, from| matches.find(simd, text, from)),
            Way::Calendars(calendars) => gather!(|simd, from| calendars.find(simd, text, from)),
            Way::Numbers(numbers) => gather!(|simd, from| numbers.find(simd, text, from)),
            Way::Tai64 => gather!(|simd, from| find_tai64(simd, text, from)),
            Way::NtpHex => gather!(|_, from| find_ntp_hex(text, from)),
        };
        !findings.cuts.is_empty()
    }
}

struct Gathering<'a> {
    text: &'a [u8],
    findings: &'a mut Findings,
    from: usize,
    is_first_of_line_only: bool,
}

impl Gathering<'_> {
    /// Returns where the search is to go on.
    #[inline(always)]
    fn gather(&mut self, mut next: impl FnMut(usize) -> Option<Found>) -> usize {
        let (text, mut from, mut count) = (self.text, self.from, 0);
        let Findings { cuts, remarkable, .. } = self.findings;
        remarkable.clear();
        cuts.resize(BATCH, Cut::dropping(0..0));
        for cut in &mut cuts[..BATCH] {
            let Some(found) = next(from) else {
                from = text.len();
                break;
            };
            (*cut, from) = (Cut::new(found.span.clone(), count, 0), found.span.end);
            if found.standing != Standing::Sure || found.doubt.is_some() {
                remarkable.push((count, found));
            }
            if self.is_first_of_line_only {
                from += find_any(*b"\n\r", &text[from..]).unwrap_or(text.len() - from);
            }
            count += 1;
        }
        cuts.truncate(count);
        from
    }
}
