//! Times tsconv beside its peers in one run, on input made here, and prints Markdown tables.
//!
//! `cargo bench` runs it all, and `cargo bench -- streams` one part. A missing peer is named and left out.

mod inputs;
mod race;

use std::path::Path;
use std::process::Command;

use race::{Runner, TSCONV, race, ratio};

type Part = fn(&Path);

const PARTS: [(&str, Part); 5] =
    [("streams", streams), ("counts", counts), ("start-up", start_up), ("memory", memory), ("measured", measured)];
const LINES: usize = 1_000_000;
const STREAM_ROUNDS: usize = 11;

fn main() {
    let wanted: Vec<String> = std::env::args().skip(1).filter(|argument| !argument.starts_with('-')).collect();
    for (name, part) in PARTS.iter().filter(|(name, _)| wanted.is_empty() || wanted.iter().any(|word| word == name)) {
        println!("\n## {name}\n");
        part(tempfile::tempdir().expect("a scratch folder").path());
    }
}

fn streams(folder: &Path) {
    let lines = inputs::write(folder, "iso", inputs::iso_lines(LINES));
    let rows = inputs::write(folder, "csv", inputs::csv_rows(LINES));
    let dconv = |input: &Path, more: &[&str]| {
        Runner::new("dateutils.dconv", &[&["--zone", "TAI"], more].concat()).reading(input)
    };
    let cat = |input: &Path| Runner::new("cat", &[]).reading(input);
    let tsconv = |input: &Path, more: &[&str]| Runner::new(TSCONV, &[&["-t", "tai"], more].concat()).reading(input);

    let date = Runner::new("date", &["-u", "-f", "-", "+%FT%T"]).reading(&lines);
    let on_lines = [dconv(&lines, &[]), date, cat(&lines), tsconv(&lines, &[]), tsconv(&lines, &[]).piped()];
    print_speed_ups("1,000,000 ISO lines", &on_lines, folder, STREAM_ROUNDS);

    let (by_field, by_scan) = (tsconv(&rows, &["--field", "2"]), tsconv(&rows, &["--scan"]));
    let on_rows =
        [dconv(&rows, &["-S"]), cat(&rows), by_field.clone(), by_field.piped(), by_scan.clone(), by_scan.piped()];
    print_speed_ups("1,000,000 CSV rows", &on_rows, folder, STREAM_ROUNDS);
}

fn counts(folder: &Path) {
    let formats = [
        ("tai", inputs::iso_lines(LINES)),
        ("ptp-ns", inputs::ptp_nanoseconds(LINES)),
        ("gps-week", inputs::gps_weeks(LINES)),
    ];
    let inputs = formats.map(|(from, text)| (from, text.len(), inputs::write(folder, from, text)));
    let runners = inputs.each_ref().map(|(from, _, path)| match *from {
        "tai" => Runner::new(TSCONV, &["-t", "tai"]).reading(path),
        _ => Runner::new(TSCONV, &["-f", from, "-t", "utc"]).reading(path),
    });
    println!("| 1,000,000 lines | ms | ns per byte read and written |\n|---|--:|--:|");
    for (outcome, (_, read, _)) in race(&runners, folder, STREAM_ROUNDS).iter().zip(&inputs) {
        let bytes = *read as u128 + u128::from(outcome.bytes_written);
        println!("| {} | {} | {} |", outcome.label, outcome.milliseconds(), ratio(outcome.median.as_nanos(), bytes));
    }
}

fn start_up(folder: &Path) {
    const TIME: &str = "2016-12-31T23:59:59Z";
    let runners = [
        Runner::new("date", &["-u", "-d", TIME, "+%s"]),
        Runner::new(TSCONV, &["-t", "unix", TIME]),
        Runner::new(TSCONV, &["-t", "tai", TIME]),
    ];
    print_relative_times("One conversion, whole process", &runners, folder, 1001);
}

fn memory(folder: &Path) {
    println!("| Peak resident memory | 1,000,000 lines | 10,000,000 lines |\n|---|--:|--:|");
    let (lines, rows) = (inputs::iso_lines(LINES), inputs::csv_rows(LINES));
    for (text, more) in [(&lines, &[][..]), (&rows, &["--field", "2"]), (&rows, &["--scan"])] {
        let runner = Runner::new(TSCONV, &[&["-t", "tai"], more].concat());
        let [few, many] = [1, 10].map(|copies| {
            let peak = runner.clone().reading(&inputs::write(folder, "input", text.repeat(copies))).peak_kib();
            peak.map_or("needs GNU time".to_owned(), |kib| format!("{} MiB", ratio(kib, 1024)))
        });
        println!("| {} | {few} | {many} |", runner.label());
    }
}

fn measured(folder: &Path) {
    const TIME: &str = "2016-12-31T12:00:00";
    const ASTROPY: &str = "from astropy.time import Time; from astropy.utils import iers; \
        print(iers.IERS_B.open('c04').ut1_utc(Time('2016-12-31T12:00:00')))";

    inputs::write(folder, "c04", inputs::c04_since_1962());
    let tsconv = Runner::new(TSCONV, &["--eop", "c04", "-t", "ut1-utc", TIME]);
    let has_astropy =
        Command::new("python3").args(["-c", "import astropy"]).output().is_ok_and(|run| run.status.success());
    if has_astropy {
        let astropy = Runner::new("python3", &["-c", ASTROPY]).named("astropy, `IERS_B.open` and `ut1_utc`");
        print_speed_ups("UT1 from 65 years of C04", &[astropy, tsconv], folder, 5);
    } else {
        println!("astropy is not installed, and is left out.\n");
        print_speed_ups("UT1 from 65 years of C04", &[tsconv], folder, 5);
    }

    let runners = [90, 180, 360, 720].map(|count| {
        let name = format!("{count}-issues");
        std::fs::create_dir(folder.join(&name)).expect("a folder of issues");
        for index in 0..count {
            inputs::write(&folder.join(&name), &format!("cirt.{index}"), inputs::circular_t(index));
        }
        Runner::new(TSCONV, &["--circular-t", &name, "-t", "utc.laa", "1996-06-01"])
    });
    print_relative_times("Monthly issues of Circular T", &runners, folder, STREAM_ROUNDS);
}

fn print_speed_ups(work: &str, runners: &[Runner], folder: &Path, rounds: usize) {
    print_race(work, "Times as fast as the first", runners, folder, rounds, |own, first| ratio(first, own));
}

fn print_relative_times(work: &str, runners: &[Runner], folder: &Path, rounds: usize) {
    print_race(work, "Time relative to the first", runners, folder, rounds, ratio);
}

fn print_race(
    work: &str,
    comparison: &str,
    runners: &[Runner],
    folder: &Path,
    rounds: usize,
    compare: fn(u128, u128) -> String,
) {
    let outcomes = race(runners, folder, rounds);
    println!("| {work} | ms | {comparison} |\n|---|--:|--:|");
    for outcome in &outcomes {
        let compared = compare(outcome.median.as_nanos(), outcomes[0].median.as_nanos());
        println!("| {} | {} | {compared} |", outcome.label, outcome.milliseconds());
    }
    println!();
}
