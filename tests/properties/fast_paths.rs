//! Whenever a fast path answers, the general one gives the same answer, and no caveat.

use std::sync::LazyLock;

use proptest::prelude::*;
use tsconv::notation::{Caveats, Converter, Shortcut};

use crate::kit::{CATALOG, converter, seeded};
use crate::texts::{damage, value};

const NOTATIONS: [&str; 11] =
    ["utc", "tai", "tt", "glo", "smear", "gps", "unix", "ntp-ms", "ptp-ns", "gps-week", "bds-week-ms"];

/// Every pair, since a shortcut takes a while to build.
static PAIRS: LazyLock<Vec<(&str, Converter, Shortcut)>> = LazyLock::new(|| {
    let pair = |from, to| {
        let converter = Converter { ambiguous: None, ..converter(&CATALOG, from, to) };
        let shortcut = Shortcut::new(&converter).unwrap();
        (from, converter, shortcut)
    };
    NOTATIONS.iter().flat_map(|from| NOTATIONS.map(|to| pair(*from, to))).collect()
});

fn pair_and_text() -> impl Strategy<Value = (usize, Vec<u8>)> {
    let text = |pair: usize| (value(PAIRS[pair].0), damage(0..2)).prop_map(|(text, damage)| damage.to(text));
    (0..PAIRS.len()).prop_flat_map(move |pair| (Just(pair), text(pair)))
}

/// `None` after an error or a caveat.
fn generally(converter: &Converter, text: &[u8]) -> Option<Vec<u8>> {
    let (mut out, mut caveats) = (Vec::new(), Caveats::default());
    let time = converter.read_generally(text, &mut caveats).ok()?;
    converter.writer.write_all(&time, b"\t", &mut out, &mut caveats).ok()?;
    (!caveats.has_fresh()).then_some(out)
}

proptest! {
    #![proptest_config(seeded(5000))]

    #[test]
    fn the_shortcut_equals_the_general_path((pair, text) in pair_and_text()) {
        let ((_, converter, shortcut), mut out) = (&PAIRS[pair], Vec::new());
        if let Some(length) = shortcut.convert_start(&text, &mut out) {
            prop_assert_eq!(Some(out), generally(converter, &text[..length]), "{}", text.escape_ascii());
        }
    }

    #[test]
    fn calm_reading_equals_general_reading((pair, text) in pair_and_text()) {
        let (converter, mut out, mut caveats) = (&PAIRS[pair].1, Vec::new(), Caveats::default());
        let is_clean = converter.convert(&text, b"\t", &mut out, &mut caveats).is_ok() && !caveats.has_fresh();
        prop_assert_eq!(is_clean.then_some(out), generally(converter, &text), "{}", text.escape_ascii());
    }
}

/// Lest the properties above hold only because no fast path ever answers.
#[test]
fn the_fast_paths_take_a_plain_time() {
    for (from, converter, shortcut) in PAIRS.iter() {
        let mut text = Vec::new();
        crate::kit::converter(&CATALOG, "utc", from)
            .convert(b"2020-05-17", b"", &mut text, &mut Caveats::muted())
            .unwrap();
        assert_eq!(shortcut.convert_start(&text, &mut Vec::new()), Some(text.len()), "{from}");
        assert!(converter.reader.read_calm(&text).is_some(), "{from}");
    }
}
