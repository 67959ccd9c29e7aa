//! English names of months and days, and the nearest match to a mistyped name.

pub const MONTHS: [&str; 12] = [
    "January",
    "February",
    "March",
    "April",
    "May",
    "June",
    "July",
    "August",
    "September",
    "October",
    "November",
    "December",
];
pub const WEEKDAYS: [&str; 7] = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];

/// The first three letters in lower case, as one number.
const fn key(word: &[u8]) -> u32 {
    u32::from_le_bytes([word[0], word[1], word[2], 0]) | 0x20_2020
}

const fn keys<const N: usize>(names: [&str; N]) -> [u32; N] {
    let (mut keys, mut index) = ([0; N], 0);
    while index < N {
        keys[index] = key(names[index].as_bytes());
        index += 1;
    }
    keys
}

/// Publishers cut names at any length (`Sep`, `Sept`, `Thurs`), which `time`'s parser does not allow.
#[inline]
fn position<const N: usize>(names: &[&str; N], keys: [u32; N], word: &[u8]) -> Option<u8> {
    let wanted = key(word.get(..3)?);
    // A sum has no branch for a log of random months to mispredict.
    let number: u32 = keys.into_iter().zip(1..).map(|(key, number)| number * u32::from(key == wanted)).sum();
    let name = names.get((number as usize).checked_sub(1)?)?.as_bytes();
    name.get(3..word.len())?.eq_ignore_ascii_case(&word[3..]).then_some(number as u8 - 1)
}

/// 1 to 12, from three or more letters of the name.
pub fn month_number(word: impl AsRef<[u8]>) -> Option<u8> {
    position(&MONTHS, const { keys(MONTHS) }, word.as_ref()).map(|index| index + 1)
}

/// 0 to 6, from three or more letters of the name.
pub fn weekday_from_monday(word: &[u8]) -> Option<u8> {
    position(&WEEKDAYS, const { keys(WEEKDAYS) }, word)
}

/// Up to `most` of `names`, the closest to `typed` first, each with its number of edits.
pub fn nearest(typed: &str, names: impl IntoIterator<Item = String>, most: usize) -> Vec<(usize, String)> {
    // Comparing takes memory in proportion to the product of the lengths.
    let start = |text: &str| text.chars().take(64).collect::<String>();
    let typed = start(typed);
    let judged = |name: String| (strsim::damerau_levenshtein(&typed, &start(&name)), name);
    let mut ranked: Vec<_> = names.into_iter().map(judged).collect();
    ranked.sort_by_key(|(edits, name)| (*edits, name.len().abs_diff(typed.len())));
    ranked.truncate(most);
    ranked
}
