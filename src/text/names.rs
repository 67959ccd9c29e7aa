//! English names of months and days, and the nearest match to a mistyped name.

const MONTHS: [&str; 12] = [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
];
const WEEKDAYS: [&str; 7] = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];

/// Publishers cut names at any length (`Sep`, `Sept`, `Thurs`), which `time`'s parser does not allow.
fn position(names: &[&str], word: &[u8]) -> Option<u8> {
    let starts = |name: &&str| name.as_bytes().get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word));
    names.iter().position(starts).filter(|_| word.len() >= 3).map(|index| index as u8)
}

/// 1 to 12, from three or more letters of the name.
pub fn month_number(word: impl AsRef<[u8]>) -> Option<u8> {
    position(&MONTHS, word.as_ref()).map(|index| index + 1)
}

/// 0 to 6, from three or more letters of the name.
pub fn weekday_from_monday(word: &[u8]) -> Option<u8> {
    position(&WEEKDAYS, word)
}

/// Up to `most` of `names`, the closest to `typed` first, each with its number of edits.
pub fn nearest(typed: &str, names: impl IntoIterator<Item = String>, most: usize) -> Vec<(usize, String)> {
    let typed: String = typed.chars().take(64).collect();
    let mut ranked: Vec<_> = names.into_iter().map(|name| (strsim::damerau_levenshtein(&typed, &name), name)).collect();
    ranked.sort_by_key(|(edits, name)| (*edits, name.len().abs_diff(typed.len())));
    ranked.truncate(most);
    ranked
}
