//! The fast path of a stream: a plain spelling, far from any step, to one of the formats that streams mostly use.
//!
//! When it answers, it has written what [`Converter::convert`] would. A property test holds it to that.

use super::formats::{Counted, count, week};
use super::{Converter, Format, Notation, Target, calendar};
use crate::convert::{Day, Reading, Shifts};

type Convert = fn(&Shortcut, &[u8], &mut Vec<u8>) -> Option<usize>;

#[derive(Clone)]
pub struct Shortcut<'c> {
    from: Notation<'c>,
    to: Notation<'c>,
    shifts: Shifts,
    /// Compiled for the two formats, so that no line pays to choose among them.
    convert: Convert,
}

const ISO: u8 = 0;
const COUNT: u8 = 1;
const WEEK: u8 = 2;

impl<'c> Shortcut<'c> {
    /// `None` unless there is one column and no option that moves or rounds a time.
    pub fn new(converter: &Converter<'c>) -> Option<Self> {
        let [column] = converter.writer.columns() else { return None };
        let (from, Target::Time(to)) = (converter.reader.usual(), column.target) else { return None };
        if converter.add.is_some() || converter.reader.near.is_some() || converter.writer.precision().exactly.is_some()
        {
            return None;
        }
        let convert = match from.format {
            Format::Iso => for_output::<ISO>(to.format),
            Format::Count(_) => for_output::<COUNT>(to.format),
            Format::Week => for_output::<WEEK>(to.format),
            _ => None,
        }?;
        let shifts = Shifts::between(&from.scale.scale, &to.scale.scale)?;
        shifts.keeps_to_decimals(super::formats::USUAL_DECIMALS).then_some(Self { from, to, shifts, convert })
    }

    /// Converts the time that `text` starts with, and returns its length. The caller judges what follows it,
    /// and takes the output back if that makes it part of something longer.
    #[inline(always)]
    pub fn convert_start(&self, text: &[u8], out: &mut Vec<u8>) -> Option<usize> {
        (self.convert)(self, text, out)
    }
}

fn for_output<const FROM: u8>(to: Format) -> Option<Convert> {
    match to {
        Format::Iso => Some(convert::<FROM, ISO>),
        Format::Count(_) => Some(convert::<FROM, COUNT>),
        Format::Week => Some(convert::<FROM, WEEK>),
        _ => None,
    }
}

fn convert<const FROM: u8, const TO: u8>(shortcut: &Shortcut, text: &[u8], out: &mut Vec<u8>) -> Option<usize> {
    let Shortcut { from, to, shifts, .. } = shortcut;
    let (date, (Counted { count, .. }, length)) = match FROM {
        ISO => calendar::read_plain(text, from.scale.is_utc).map(|(date, read)| (Some(date), read))?,
        COUNT => (None, count::read_plain(text, from, None)?),
        _ => (None, week::read_plain(text, from, None)?),
    };
    let shifted = shifts.apply(count)?;
    match TO {
        // A shift of seconds seldom changes the date, which can then be copied.
        ISO if date == Some(Day::containing(shifted)) => {
            calendar::write_iso_on(text.first_chunk()?, Reading::from_count(shifted), None, to.scale.is_utc, out)
        }
        ISO => calendar::write_iso(Reading::from_count(shifted), None, to.scale.is_utc, out)?,
        COUNT => count::write(shifted, to, None, out),
        _ => week::write(shifted, to, None, out),
    }
    Some(length)
}
