//! The built program, used as its users do. Commands run in `tests/fixtures`.

mod circular_t;
mod command_line;
mod convert;
mod docs;
mod durations;
mod fields;
mod generated;
mod leap_files;
mod lines;
mod output;
mod published;
mod rollovers;
mod run;
mod scales;
mod scan;
mod spellings;
mod table;
mod ut1;
