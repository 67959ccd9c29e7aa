//! What may follow a time of day: `Z`, `UTC`, `GMT` or a numeric offset.

use super::cursor::{Cursor, value};
use super::malformed;
use crate::notation::number::split_sign;
use crate::notation::{Problem, ValueError};
use crate::text;

/// Common abbreviations from the tz database. They are only ever refused.
const ZONE_NAMES: [&str; 54] = [
    "ACDT", "ACST", "ADT", "AEDT", "AEST", "AKDT", "AKST", "AST", "AWST", "BRT", "BST", "CAT", "CDT", "CEST", "CET",
    "CST", "EAT", "EDT", "EEST", "EET", "EST", "GST", "HDT", "HKT", "HST", "ICT", "IDT", "IST", "JST", "KST", "MDT",
    "MEST", "MESZ", "MET", "MEZ", "MSD", "MSK", "MST", "NDT", "NST", "NZDT", "NZST", "PDT", "PKT", "PST", "SAST",
    "SGT", "SST", "WAT", "WEST", "WET", "WIB", "WIT", "WITA",
];

/// Whether a word after a time in running text is surely a zone's name.
pub fn is_zone_name(word: &[u8]) -> bool {
    matches!(word, [b'A'..=b'Z', _, _] | [b'A'..=b'Z', _, _, _])
        && ZONE_NAMES.iter().any(|name| name.as_bytes() == word)
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::notation) enum Zone {
    Unstated,
    /// `Z` or a number. Programs add these to any clock's time, so they do not name a scale.
    Offset {
        minutes_ahead: i64,
    },
    /// `UTC` or `GMT`, which names the scale.
    Utc {
        minutes_ahead: i64,
    },
}

impl Zone {
    pub fn minutes_ahead(self) -> i64 {
        match self {
            Self::Unstated => 0,
            Self::Offset { minutes_ahead } | Self::Utc { minutes_ahead } => minutes_ahead,
        }
    }
}

pub(super) fn read(cursor: &mut Cursor) -> Result<Zone, ValueError> {
    let mut ahead = *cursor;
    let is_spaced = ahead.skip_space();
    let zone = if ahead.eat_word("z") {
        Zone::Offset { minutes_ahead: 0 }
    } else if ["utc", "gmt", "ut"].iter().any(|word| ahead.eat_word(word)) {
        let offset = read_offset(&mut ahead)?;
        Zone::Utc { minutes_ahead: offset.unwrap_or(0) }
    } else if let Some(minutes_ahead) = read_offset(&mut ahead)? {
        Zone::Offset { minutes_ahead }
    } else {
        return match ahead.letters() {
            name if is_spaced && name.len() >= 2 || is_zone_name(name) => {
                Err(Box::new(Problem::ZoneName(text::quote(name))))
            }
            _ => Ok(Zone::Unstated),
        };
    };
    *cursor = ahead;
    Ok(zone)
}

/// `+01`, `+0100`, `+01:00` or `+1`.
fn read_offset(cursor: &mut Cursor) -> Result<Option<i64>, ValueError> {
    let (is_negative, rest) = split_sign(cursor.rest);
    if rest.len() == cursor.rest.len() {
        return Ok(None);
    }
    cursor.rest = rest;
    let digits = cursor.digits();
    let (hours, minutes) = match digits.len() {
        1 | 2 if cursor.eat(b":").is_some() => (value(digits), cursor.number(2..=2).ok_or_else(malformed)?),
        1 | 2 => (value(digits), 0),
        4 => (value(&digits[..2]), value(&digits[2..])),
        _ => return Err(malformed()),
    };
    if hours > 23 || minutes > 59 {
        return Err(Box::new(Problem::Malformed { expected: "an offset from UTC", example: "+05:30" }));
    }
    skip_gloss(cursor);
    Ok(Some(i64::from(hours * 60 + minutes) * if is_negative { -1 } else { 1 }))
}

/// After a numeric offset, mail and JavaScript add the zone's name in brackets, and Go adds it bare.
fn skip_gloss(cursor: &mut Cursor) {
    let mut ahead = *cursor;
    ahead.skip_space();
    if matches!(ahead.rest, [b'(', .., b')'] | b"GMT") || is_zone_name(ahead.rest) {
        cursor.rest = &[];
    }
}
