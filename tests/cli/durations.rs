//! `diff` and `--add`, in SI seconds.

use crate::run::tsconv;

#[test]
fn a_difference_counts_leap_seconds() {
    tsconv("diff 2016-12-31T23:59:59Z 2017-01-01T00:00:00Z").prints(&["2"]);
    // 16,437 days and 27 leap seconds.
    tsconv("diff 2017-01-01 1972-01-01").prints(&["-1420156827"]);
}

#[test]
fn a_difference_counts_the_drift_and_steps_before_1972() {
    tsconv("diff 1970-06-01 1970-06-02").prints(&["86400.002592"]);
    tsconv("diff 1968-01-31 1968-02-01").prints(&["86399.902592"]);
    tsconv("diff 1950-01-01 1951-01-01").refuses(&["1961"]);
}

#[test]
fn a_difference_is_between_any_two_notations() {
    tsconv("diff gps-week:1930:17 ptp-ns:1483228836000000001").prints(&["0.000000001"]);
    tsconv("diff --precision 1 -f ptp 100 unix:1483228801").prints(&["1483228738.0"]);
    tsconv("diff now soon").refuses(&["soon"]);
}

#[test]
fn add_takes_every_unit_and_crosses_a_leap_second() {
    for (duration, moved) in [
        ("1", "2016-12-31T23:59:60Z"),
        ("1250ms", "2016-12-31T23:59:60.25Z"),
        ("-1.5s", "2016-12-31T23:59:57.5Z"),
        ("3h", "2017-01-01T02:59:58Z"),
        ("1d", "2017-01-01T23:59:58Z"),
    ] {
        tsconv(&format!("-t utc --add {duration} 2016-12-31T23:59:59Z")).prints(&[moved]);
    }
    tsconv("-t utc --add 1month now").rejects(&["1month"]);
    tsconv("-t utc --add 3000000d now").refuses(&["range"]);
}
