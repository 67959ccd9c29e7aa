#![no_main]

use tsconv_fuzz::kit::Mode;
use tsconv_fuzz::{check_stream, chosen};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some((&choice, text)) = data.split_first_chunk() else { return };
    check_stream(|| chosen(choice, None), &Mode::Lines, text);
    // As `--add` reads it.
    let _ = String::from_utf8_lossy(text).parse().map(|add| chosen(choice, None).add = Some(add));
});
