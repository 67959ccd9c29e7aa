//! The prose that help and the man page share.

pub const ABOUT: &str = "\
Convert times exactly between UTC, TAI, GPS, NTP, PTP, MJD and more.

One TIME prints a card of that instant, and several print a comparison table. With --to, each time is one line of \
values split by tabs. A value may name its notation in front (gps:1167264017) or its scale behind (2017-01-01 \
00:00:36 TAI). A calendar time with neither is UTC: the local zone never matters.";

/// What each does, and the command. The first three are in the short help too.
pub const EXAMPLES: [(&str, &str); 9] = [
    ("A leap second in every common notation", "tsconv 2016-12-31T23:59:60Z"),
    ("GPS week and second to UTC and PTP", "tsconv -t utc,ptp gps-week:1930:17"),
    ("A column of a CSV file", "tsconv -f gps -t utc --field time -i survey.csv"),
    ("The PTP stamps in a live log", "tail -f ptp.log | tsconv --scan -f ptp -t utc"),
    ("The seconds around a leap second", "tsconv table --around 2016-12-31T23:59:60Z"),
    ("SI seconds between two stamps", "tsconv diff 2016-12-31T23:59:59Z 2017-01-01T00:00:00Z"),
    ("A 10-bit GPS week, in its right era", "tsconv -f gps-week -t utc --near 2023-01-01 222:194670"),
    ("Audit this machine's leap-second file", "tsconv leaps check"),
    ("UTC as NIST kept it", "tsconv --circular-t cirt.464 -t utc.nist 2026-08-02"),
];

pub const EXIT_STATUSES: [(&str, &str); 3] = [
    ("0", "Success, with or without warnings, or the output's pipe was closed."),
    ("1", "Bad data, a failed read or write, or a fault found by `leaps check`."),
    ("2", "A wrong command line."),
];

pub const NOTATION_GRAMMAR: &str = "\
A notation is SCALE-FORMAT, or either alone. A count of seconds takes -ms, -us or -ns, as in ptp-ns. \
A-B prints one scale's reading minus another's, as in tai-utc.";

fn examples(count: usize) -> String {
    let lines = EXAMPLES.iter().take(count).flat_map(|(purpose, command)| ["  # ", purpose, "\n  ", command, "\n"]);
    std::iter::once("Examples:\n").chain(lines).collect()
}

pub fn after_short_help() -> String {
    examples(3) + "\n`tsconv notations` lists the notations, and `tsconv --help` has more."
}

pub fn after_long_help() -> String {
    let statuses: String = EXIT_STATUSES.iter().flat_map(|(status, meaning)| ["\n  ", status, "  ", meaning]).collect();
    [NOTATION_GRAMMAR, " `tsconv notations` lists them.\n\n", &examples(EXAMPLES.len()), "\nExit status:", &statuses]
        .concat()
}
