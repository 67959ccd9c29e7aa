//! The date of a calendar time, in every spelling.

use super::cursor::{Cursor, value};
use super::malformed;
use crate::convert::Day;
use crate::notation::{Problem, ValueError};
use crate::text::{month_number, weekday_from_monday};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DateOrder {
    DayFirst,
    MonthFirst,
}

#[derive(Clone, Copy)]
enum DayOfYear {
    InMonth { month: u32, day: u32 },
    Ordinal(u32),
}

/// A date as written, not yet checked.
pub(super) struct WrittenDate {
    /// `date -u` puts it after the time.
    year: Option<u32>,
    day: DayOfYear,
    weekday: Option<u8>,
}

type YearAndDay = (Option<u32>, DayOfYear);

pub(super) fn read(cursor: &mut Cursor, order: Option<DateOrder>) -> Result<WrittenDate, ValueError> {
    let mut ahead = *cursor;
    let weekday = weekday_from_monday(ahead.letters());
    if weekday.is_some() {
        skip_separator(&mut ahead);
        *cursor = ahead;
    }
    let start = *cursor;
    let digits = cursor.digits();
    let (year, day) = match digits.len() {
        0 => month_name_first(cursor)?,
        1 | 2 => number_first(cursor, value(digits), order)?,
        4 => (Some(value(digits)), after_year(cursor).ok_or_else(malformed)?),
        7 => (Some(value(&digits[..4])), DayOfYear::Ordinal(value(&digits[4..]))),
        8 | 14 => {
            cursor.rest = &start.rest[8..];
            (Some(value(&digits[..4])), DayOfYear::InMonth { month: value(&digits[4..6]), day: value(&digits[6..8]) })
        }
        5 if cursor.eat(b"-").is_some() => return Err(Box::new(Problem::OutOfRange)),
        _ => return Err(malformed()),
    };
    Ok(WrittenDate { year, day, weekday })
}

fn skip_separator(cursor: &mut Cursor) {
    cursor.eat(b".");
    cursor.eat(b"-/,");
    cursor.skip_space();
}

fn month_name(cursor: &mut Cursor) -> Option<u32> {
    let mut ahead = *cursor;
    skip_separator(&mut ahead);
    let month = month_number(ahead.letters())?;
    skip_separator(&mut ahead);
    *cursor = ahead;
    Some(month.into())
}

fn skip_ordinal_suffix(cursor: &mut Cursor) {
    let _ = ["st", "nd", "rd", "th"].iter().any(|suffix| cursor.eat_word(suffix));
}

/// `-12-31`, `/12/31`, `-366`, ` Dec 31`.
fn after_year(cursor: &mut Cursor) -> Option<DayOfYear> {
    if let Some(month) = month_name(cursor) {
        return Some(DayOfYear::InMonth { month, day: cursor.number(1..=2)? });
    }
    let separator = cursor.eat(b"-/.")?;
    let digits = cursor.digits();
    match digits.len() {
        3 if separator == b'-' => Some(DayOfYear::Ordinal(value(digits))),
        1 | 2 => {
            cursor.eat(&[separator])?;
            Some(DayOfYear::InMonth { month: value(digits), day: cursor.number(1..=2)? })
        }
        _ => None,
    }
}

/// `December 31, 2016`, or `Dec 31` with the year to come.
fn month_name_first(cursor: &mut Cursor) -> Result<YearAndDay, ValueError> {
    let month = month_name(cursor).ok_or_else(malformed)?;
    let day = cursor.number(1..=2).ok_or_else(malformed)?;
    skip_ordinal_suffix(cursor);
    let mut ahead = *cursor;
    skip_separator(&mut ahead);
    let year = year_unless_clock(&mut ahead)?;
    *cursor = ahead;
    Ok((year, DayOfYear::InMonth { month, day }))
}

/// `31 Dec 2016`, `31.12.2016`, `12/31/2016`.
fn number_first(cursor: &mut Cursor, first: u32, order: Option<DateOrder>) -> Result<YearAndDay, ValueError> {
    skip_ordinal_suffix(cursor);
    if let Some(month) = month_name(cursor) {
        return Ok((year_unless_clock(cursor)?, DayOfYear::InMonth { month, day: first }));
    }
    let separator = cursor.eat(b"-/.").ok_or_else(malformed)?;
    let second = cursor.number(1..=2).ok_or_else(malformed)?;
    cursor.eat(&[separator]).ok_or_else(malformed)?;
    let year = full_year(cursor)?;
    let is_day_first = match order {
        Some(order) => order == DateOrder::DayFirst,
        None if second > 12 && first <= 12 => false,
        // Wherever dots are written, the day comes first.
        None if first > 12 || first == second || separator == b'.' => true,
        None => return Err(Box::new(Problem::AmbiguousDate)),
    };
    let (month, day) = if is_day_first { (second, first) } else { (first, second) };
    Ok((Some(year), DayOfYear::InMonth { month, day }))
}

fn year_unless_clock(cursor: &mut Cursor) -> Result<Option<u32>, ValueError> {
    let mut ahead = *cursor;
    let is_clock = ahead.digits().len() <= 2 && ahead.eat(b":").is_some();
    if is_clock { Ok(None) } else { full_year(cursor).map(Some) }
}

fn full_year(cursor: &mut Cursor) -> Result<u32, ValueError> {
    match cursor.digits() {
        digits @ [_, _, _, _] => Ok(value(digits)),
        [_, _] => Err(Box::new(Problem::ShortYear)),
        _ => Err(malformed()),
    }
}

impl WrittenDate {
    pub fn lacks_year(&self) -> bool {
        self.year.is_none()
    }

    pub fn read_trailing_year(&mut self, cursor: &mut Cursor) -> Result<(), ValueError> {
        cursor.skip_space();
        if cursor.is_done() {
            return Err(Box::new(Problem::Malformed {
                expected: "a date with a year",
                example: "Dec 31 23:59:60 2016",
            }));
        }
        self.year = Some(full_year(cursor)?);
        Ok(())
    }

    pub fn resolve(&self) -> Result<Day, ValueError> {
        let year = self.year.ok_or_else(malformed)?;
        if year == 0 {
            return Err(Box::new(Problem::OutOfRange));
        }
        let day = match self.day {
            DayOfYear::InMonth { month: month @ (0 | 13..), .. } => Err(Problem::NoSuchMonth(month)),
            DayOfYear::InMonth { month, day } => {
                Day::from_ymd(year, month as u8, day as u8).ok_or(Problem::NoSuchDay { year, month, day })
            }
            DayOfYear::Ordinal(ordinal) => time::Date::from_ordinal_date(year as i32, ordinal as u16)
                .map(Day::from_date)
                .map_err(|_| Problem::NoSuchOrdinal { year, ordinal }),
        }?;
        let Some(written) = self.weekday else { return Ok(day) };
        let weekday = day.date().ok_or(Problem::OutOfRange)?.weekday();
        if written != weekday.number_days_from_monday() {
            return Err(Box::new(Problem::WrongWeekday { day, weekday }));
        }
        Ok(day)
    }
}
