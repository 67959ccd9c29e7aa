//! The committed man pages and completions are what `tsconv generate` writes.

use std::collections::BTreeMap;
use std::path::Path;

use crate::run::{in_project, tsconv};

fn files_in(folder: &Path) -> BTreeMap<std::ffi::OsString, Vec<u8>> {
    let entries = folder.read_dir().unwrap().map(Result::unwrap);
    entries.map(|entry| (entry.file_name(), std::fs::read(entry.path()).unwrap())).collect()
}

#[test]
fn the_committed_files_are_current() {
    for (folder, kinds) in [("man", &["man"][..]), ("completions", &["bash", "zsh", "fish"])] {
        let fresh = tempfile::tempdir().unwrap();
        for kind in kinds {
            tsconv("generate").arg(kind).arg("--out-dir").arg(fresh.path()).prints(&[]);
        }
        let is_current = files_in(fresh.path()) == files_in(&in_project(folder));
        assert!(
            is_current,
            "{folder}/ is stale; for each of {kinds:?}, run: cargo run -- generate KIND --out-dir {folder}"
        );
    }
}

#[test]
fn completions_offer_the_names_of_notations() {
    for shell in ["bash", "zsh", "fish"] {
        tsconv("generate").arg(shell).mentions(&["gps-week", "ptp-ns", "tai64n-daemontools"]);
    }
}

/// Each mend replaces text in clap's script, and would lapse unnoticed if that text changed.
#[test]
fn completions_go_on_after_a_comma() {
    tsconv("generate bash").mentions(&[r#"-- "${cur##*,}""#]);
    tsconv("generate zsh").mentions(&[":_sequence compadd - utc "]);
    tsconv("generate fish").mentions(&["(__fish_complete_list , ", "-- $cmd VALUE"]);
}

#[test]
fn the_man_page_has_notations_examples_and_exit_statuses() {
    tsconv("generate man").mentions(&[".SH NOTATIONS", ".SH EXAMPLES", ".SH \"EXIT STATUS\""]);
}
