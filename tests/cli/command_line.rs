//! Help, and what a wrong command line is told.

use crate::run::tsconv;

#[test]
fn help_has_examples_and_exit_statuses() {
    tsconv("--help").mentions(&["Examples:", "Exit status:", "--leap-file"]);
    tsconv("table --help").mentions(&["--around"]);
}

#[test]
fn a_wrong_name_gets_a_suggestion() {
    tsconv("-t gsp now").rejects(&["did you mean 'gps'"]);
    tsconv("-f ptp-sn 1").rejects(&["did you mean 'ptp-ns'"]);
    tsconv("tabel").rejects(&["tsconv table"]);
}

#[test]
fn a_notation_that_cannot_serve_is_explained() {
    tsconv("-f gps-wn 1930").rejects(&["does not name a time"]);
    tsconv("-f tai-utc 37").rejects(&["does not name a time"]);
    tsconv("-t tai-week now").rejects(&["gps-week"]);
    tsconv("-t mjd-ms now").rejects(&["takes no unit"]);
}

#[test]
fn options_that_contradict_each_other_are_refused() {
    tsconv("--scan --field 1").rejects(&["--scan"]);
    tsconv("--field 1 2016-12-31").rejects(&["the arguments are files"]);
    tsconv("--field 1 -o json").rejects(&["--output"]);
    tsconv("--field 0").rejects(&["from 1"]);
    tsconv("--precision 19 now").rejects(&["19"]);
}

#[test]
fn options_may_come_before_a_command_but_are_never_ignored() {
    tsconv("-t gps -o csv table --since 2017-01-01").prints(&["gps,comment", "1167264018,"]);
    tsconv("--scan table").rejects(&["--scan"]);
}

#[test]
fn the_list_of_notations_has_a_working_example_of_each() {
    let list = tsconv("notations -o json").text();
    let entries = list.lines().map(|line| serde_json::from_str::<serde_json::Value>(line).unwrap());
    let mut read = 0;
    for entry in entries.filter(|entry| entry["kind"] != "measured") {
        let [name, example] = ["notation", "example"].map(|key| entry[key].as_str().unwrap());
        if !["sat", "gps-wn", "gps-sow"].contains(&name) {
            let run = tsconv("-t ptp --precision 6 --ambiguous earlier -f").arg(name).arg(example);
            run.prints(&["1483228836.500000"]);
            read += 1;
        }
    }
    assert!(read >= 20);
}
