//! UT1 from the IERS's Earth orientation parameters: `finals2000A`, and EOP 14 and 20 C04.

use super::figures::{date, decimal, integer, mjd, written_decimals};
use super::file::{FileError, Line, lines};
use crate::convert::{Day, Duration, Quantity, Sample, Series, StepTable, Trust};

/// UT1 − TAI moves by a few milliseconds a day. Half a second is a leap second that only one side knows.
const UNEXPLAINED_JUMP: Duration = Duration::from_decimal(5, 1);
/// Far more than UT1 − UTC will reach in centuries without leap seconds.
const ABSURD_OFFSET: Duration = Duration::from_seconds(10_000);
/// Every layout prints UT1 − UTC with at least this many decimals, so fewer means that a line was cut.
const LEAST_DECIMALS: u8 = 6;

pub struct Ut1 {
    pub series: Series,
    /// Days on which UT1 − UTC jumps without a leap second, or the reverse. The day before each is a gap.
    pub unexplained_jumps: Vec<Day>,
}

#[derive(Clone, Copy)]
enum Layout {
    Finals,
    C04Of2014,
    C04Of2020,
}

struct Row {
    day: Day,
    /// `None` in the empty rows that end `finals2000A`.
    ut1_minus_utc: Option<(Duration, Trust)>,
}

pub fn read(text: &str, utc: &StepTable) -> Result<Ut1, FileError> {
    let is_data = |line: &Line| !line.is_blank() && !line.text.trim_start().starts_with('#');
    // The C04 heading has no marks, but none of its lines starts with a digit.
    let mut rows = lines(text).filter(is_data).skip_while(|line| !starts_with_digit(line)).peekable();
    let first = rows.peek().copied();
    let layouts = [Layout::C04Of2020, Layout::C04Of2014, Layout::Finals];
    let layout = layouts.into_iter().find(|layout| first.is_some_and(|line| layout.row(line.text).is_some()));
    let layout = layout.ok_or_else(|| FileError {
        line: first.map(|line| line.number),
        message: "not a table of Earth orientation parameters; give the IERS's finals2000A or EOP C04 file".to_owned(),
    })?;

    let (mut samples, mut unexplained_jumps) = (Vec::<Sample>::new(), Vec::new());
    let mut previous_day = None;
    for line in rows {
        let Row { day, ut1_minus_utc } = layout.row(line.text).ok_or_else(|| line.malformed(layout.row_name()))?;
        if let Some(previous) = previous_day.replace(day).filter(|&previous| previous >= day) {
            return Err(FileError::at(
                line.number,
                format!("{day} is out of order after {previous}; sort the rows by date"),
            ));
        }
        let Some(((ut1_minus_utc, trust), tai_minus_utc)) = ut1_minus_utc.zip(utc.tai_minus_scale_on(day)) else {
            continue;
        };
        let offset = tai_minus_utc - ut1_minus_utc;
        if let Some(last) = samples.last_mut()
            && last.day.plus(1) == day
            && (offset - last.offset).abs() > UNEXPLAINED_JUMP
        {
            last.reach_days = 0;
            unexplained_jumps.push(day);
        }
        samples.push(Sample { day, offset, reach_days: 1, trust, trust_onward: Trust::Firm });
    }
    if samples.is_empty() {
        return Err(FileError::whole("no row has a value of UT1-UTC since 1961; give a file that covers your dates"));
    }
    Ok(Ut1 { series: Series { quantity: Quantity::TaiMinusUt1, samples, steps: Vec::new() }, unexplained_jumps })
}

fn starts_with_digit(line: &Line) -> bool {
    line.text.trim_start().starts_with(|first: char| first.is_ascii_digit())
}

fn seconds(text: &str) -> Option<Duration> {
    decimal(text).filter(|value| value.abs() < ABSURD_OFFSET && written_decimals(text) >= LEAST_DECIMALS)
}

impl Layout {
    fn row_name(self) -> &'static str {
        match self {
            Self::Finals => "a row of finals2000A",
            Self::C04Of2014 => "a row of EOP 14 C04",
            Self::C04Of2020 => "a row of EOP 20 C04",
        }
    }

    fn row(self, text: &str) -> Option<Row> {
        match self {
            Self::Finals => finals_row(text),
            Self::C04Of2014 => c04_row(text, false),
            Self::C04Of2020 => c04_row(text, true),
        }
    }
}

/// Year, month, day, in the 2020 layout the hour, then MJD, x, y, UT1 − UTC and more.
fn c04_row(text: &str, has_hour: bool) -> Option<Row> {
    let mut words = text.split_whitespace();
    let day = date(words.next()?, words.next()?, words.next()?)?;
    if has_hour && integer(words.next()?)? != 0 || mjd(words.next()?)? != day {
        return None;
    }
    let (_x, _y, value) = (decimal(words.next()?)?, decimal(words.next()?)?, seconds(words.next()?)?);
    words.next().map(|_| Row { day, ut1_minus_utc: Some((value, Trust::Firm)) })
}

/// Fixed columns, numbered from 1 as in `readme.finals2000A`.
fn finals_row(text: &str) -> Option<Row> {
    // Columns are counted from the point of the MJD, since an editor may strip the space before a year such as ` 5`.
    const MJD_POINT: usize = 13;
    let point = text.find('.').filter(|&at| at < MJD_POINT && text.is_ascii())? + 1;
    let index = |column: usize| (column + point).saturating_sub(MJD_POINT).min(text.len());
    let field = |first: usize, last: usize| text[index(first - 1)..index(last)].trim();
    let whole_field = |first, last| Some(field(first, last)).filter(|_| index(last) + MJD_POINT == last + point);

    let day = mjd(field(8, 15))?;
    let written = day.date()?;
    let written = [i64::from(written.year() % 100), u8::from(written.month()).into(), written.day().into()];
    if [field(1, 2), field(3, 4), field(5, 6)].map(integer) != written.map(Some) {
        return None;
    }
    let ut1_minus_utc = match (field(155, 165), field(58, 58)) {
        ("", "") if field(16, 68).is_empty() => None,
        ("", "I") => Some((seconds(whole_field(59, 68)?)?, Trust::Firm)),
        ("", "P") => Some((seconds(whole_field(59, 68)?)?, Trust::Predicted)),
        (_, "I" | "P") => Some((seconds(whole_field(155, 165)?)?, Trust::Firm)),
        _ => return None,
    };
    Some(Row { day, ut1_minus_utc })
}
