//! The clap definitions. Help, the man pages and the completions are all made from these.

pub mod help;
mod values;

use std::ffi::OsString;
use std::path::PathBuf;

use clap::{Args, ColorChoice, Parser, Subcommand, ValueEnum, ValueHint, value_parser};

use self::values::NotationName;
use crate::convert::{MAX_DECIMALS, Rounding};
use crate::notation::{Ambiguous, DateOrder, Interval};
use crate::report::OutputFormat;
use crate::stream::{Delimiter, OnError, Selector};

/// Convert times exactly between UTC, TAI, GPS, NTP, PTP, MJD and more
#[derive(Parser)]
#[command(name = "tsconv", version, max_term_width = 100, long_about = help::ABOUT)]
#[command(after_help = help::after_short_help(), after_long_help = help::after_long_help())]
pub struct Cli {
    #[command(subcommand)]
    pub command: Option<Command>,

    #[command(flatten)]
    pub convert: ConvertArgs,

    /// Hide warnings, but never errors
    #[arg(short, long, global = true, help_heading = "Messages")]
    pub quiet: bool,

    /// When to use colour; auto means on a terminal, unless NO_COLOR is set
    #[arg(long, global = true, value_name = "WHEN", default_value = "auto", help_heading = "Messages")]
    pub color: ColorChoice,
}

// Deferred, so that a conversion does not pay to define the other commands.
#[derive(Subcommand)]
#[command(defer = true)]
pub enum Command {
    /// Compare the scales at each epoch and leap second, as in Maynard's table
    Table(TableArgs),
    /// Print the SI seconds from A to B
    Diff(DiffArgs),
    /// List every change of TAI-UTC, or audit a leap-second file
    Leaps(LeapsArgs),
    /// Show what a BIPM Circular T holds
    CircularT(CircularTArgs),
    /// List the notations, each with an example
    Notations(OutputArgs),
    /// Print the man page or a shell's completions
    Generate(GenerateArgs),
}

#[derive(Args)]
pub struct ConvertArgs {
    /// Times to convert; without any, or with -, each line of standard input
    #[arg(value_name = "TIME", allow_negative_numbers = true)]
    pub times: Vec<OsString>,

    #[command(flatten)]
    pub to: ToArgs,

    #[command(flatten)]
    pub reading: ReadArgs,

    /// Move each time by SI seconds: 2, -1.5s, 250ms, 3h, 1d
    #[arg(long, value_name = "DURATION", allow_hyphen_values = true, help_heading = "Reading")]
    pub add: Option<Interval>,

    #[command(flatten)]
    pub writing: WriteArgs,

    #[command(flatten)]
    pub stream: StreamArgs,

    #[command(flatten)]
    pub data: DataArgs,
}

#[derive(Args)]
pub struct ToArgs {
    /// Notations to print, split by commas
    #[arg(short, long, value_name = "NOTATIONS", value_delimiter = ',')]
    #[arg(value_parser = NotationName, hide_possible_values = true)]
    pub to: Vec<String>,
}

#[derive(Args)]
pub struct ReadArgs {
    /// Notation of a value that has no label; a calendar time is otherwise UTC
    #[arg(short, long, value_name = "NOTATION", value_parser = NotationName, hide_possible_values = true)]
    pub from: Option<String>,

    /// Which instant to take when a value fits two [default: later, with a warning]
    #[arg(long, value_name = "WHICH", value_parser = values::ambiguous(), help_heading = "Reading")]
    pub ambiguous: Option<Ambiguous>,

    /// How to read 01/02/2016: day first or month first
    #[arg(long, value_name = "ORDER", value_parser = values::date_order(), help_heading = "Reading")]
    pub date_order: Option<DateOrder>,

    /// Put a wrapped GNSS week or 32-bit NTP count in the era nearest TIME
    #[arg(long, value_name = "TIME", allow_negative_numbers = true, help_heading = "Reading")]
    pub near: Option<String>,
}

#[derive(Args)]
pub struct OutputArgs {
    /// How to lay out the rows
    #[arg(short, long, value_name = "FORMAT", value_parser = values::output_format(), help_heading = "Writing")]
    pub output: Option<OutputFormat>,
}

#[derive(Args)]
pub struct WriteArgs {
    #[command(flatten)]
    pub output: OutputArgs,

    /// Print exactly N decimals, 0 to 18
    #[arg(long, value_name = "N", value_parser = value_parser!(u8).range(..=i64::from(MAX_DECIMALS)))]
    #[arg(help_heading = "Writing")]
    pub precision: Option<u8>,

    /// Round to the nearest, with ties to even, or down toward the past
    #[arg(long, value_name = "MODE", value_parser = values::rounding(), default_value = "nearest")]
    #[arg(help_heading = "Writing")]
    pub round: Rounding,
}

#[derive(Args)]
#[command(next_help_heading = "Streams")]
pub struct StreamArgs {
    /// Read FILE in place of standard input
    #[arg(short, long, value_name = "FILE", conflicts_with = "times", value_hint = ValueHint::FilePath)]
    pub input: Option<PathBuf>,

    /// Convert a column of a delimited file: a header name, a number from 1, or A+B; repeatable
    #[arg(long, value_name = "SEL", conflicts_with = "scan")]
    pub field: Vec<Selector>,

    /// The delimiter: one character, tab or space [default: detected]
    #[arg(short, long, value_name = "CHAR", requires = "field", value_parser = values::delimiter)]
    pub delimiter: Option<Delimiter>,

    /// Keep the selected columns, and add the results at the end
    #[arg(long, requires = "field")]
    pub append: bool,

    /// Rewrite every time in the --from format inside free text
    #[arg(long)]
    pub scan: bool,

    /// With --scan, the earliest time that a number is taken for [default: the start of 2000]
    #[arg(long, value_name = "TIME", requires = "scan", allow_negative_numbers = true)]
    pub since: Option<String>,

    /// With --scan, the latest time that a number is taken for [default: the end of 2099]
    #[arg(long, value_name = "TIME", requires = "scan", allow_negative_numbers = true)]
    pub until: Option<String>,

    /// At a bad value: stop, or report it and blank it, keep it or skip its line
    #[arg(long, value_name = "ACTION", value_parser = values::on_error(), default_value = "stop")]
    pub on_error: OnError,
}

#[derive(Args)]
pub struct LeapFileArgs {
    /// Use this leap-second file in place of the built-in table [env: TSCONV_LEAP_FILE]
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath, help_heading = "Data files")]
    pub leap_file: Option<PathBuf>,
}

#[derive(Args)]
pub struct DataArgs {
    #[command(flatten)]
    pub leaps: LeapFileArgs,

    /// A BIPM Circular T, or a folder of them, for utc(K), ta(K) and gps(c0); repeatable
    #[arg(long, value_name = "FILE", value_hint = ValueHint::AnyPath, help_heading = "Data files")]
    pub circular_t: Vec<PathBuf>,

    /// An EOP file from the IERS or CelesTrak, for ut1
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath, help_heading = "Data files")]
    pub eop: Option<PathBuf>,
}

#[derive(Args)]
pub struct TableArgs {
    #[command(flatten)]
    pub to: ToArgs,

    /// Leave out the rows before TIME
    #[arg(long, value_name = "TIME", allow_negative_numbers = true)]
    pub since: Option<String>,

    /// Leave out the rows after TIME
    #[arg(long, value_name = "TIME", allow_negative_numbers = true)]
    pub until: Option<String>,

    /// Add the steps of 1961 to 1971
    #[arg(long, conflicts_with = "around")]
    pub steps: bool,

    /// Print rows on each side of TIME instead
    #[arg(long, value_name = "TIME", allow_negative_numbers = true)]
    pub around: Option<String>,

    /// Rows on each side of --around
    #[arg(long, value_name = "N", requires = "around", default_value = "2")]
    pub span: u32,

    /// SI seconds between the rows of --around
    #[arg(long, value_name = "DURATION", requires = "around", default_value = "1s", allow_hyphen_values = true)]
    pub step: Interval,

    #[command(flatten)]
    pub reading: ReadArgs,

    #[command(flatten)]
    pub writing: WriteArgs,

    #[command(flatten)]
    pub data: DataArgs,
}

#[derive(Args)]
pub struct DiffArgs {
    /// The time to count from
    #[arg(value_name = "A", allow_negative_numbers = true)]
    pub start: String,

    /// The time to count to
    #[arg(value_name = "B", allow_negative_numbers = true)]
    pub end: String,

    #[command(flatten)]
    pub reading: ReadArgs,

    #[command(flatten)]
    pub writing: WriteArgs,

    #[command(flatten)]
    pub data: DataArgs,
}

#[derive(Args)]
pub struct LeapsArgs {
    #[command(subcommand)]
    pub command: Option<LeapsCommand>,

    #[command(flatten)]
    pub output: OutputArgs,

    #[command(flatten)]
    pub leaps: LeapFileArgs,
}

#[derive(Subcommand)]
pub enum LeapsCommand {
    /// Audit a leap-second file; exit 1 if it is damaged or differs from the built-in table
    Check(CheckArgs),
}

#[derive(Args)]
pub struct CheckArgs {
    /// The file, or - for standard input [default: the system's leap-seconds.list]
    #[arg(value_hint = ValueHint::FilePath)]
    pub file: Option<PathBuf>,

    /// Another way to name FILE, so that an alias with this option checks the file that it uses
    #[arg(long, value_name = "FILE", hide = true)]
    pub leap_file: Option<PathBuf>,

    /// Judge expiry at TIME
    #[arg(long, value_name = "TIME", default_value = "now")]
    pub at: String,

    /// Exit 1 if the file has expired, too
    #[arg(long)]
    pub fail_expired: bool,

    #[command(flatten)]
    pub output: OutputArgs,
}

#[derive(Args)]
pub struct CircularTArgs {
    /// Issues of Circular T, folders of them, or - for standard input
    #[arg(value_name = "FILE", required = true, value_hint = ValueHint::AnyPath)]
    pub files: Vec<PathBuf>,

    #[command(flatten)]
    pub output: OutputArgs,

    #[command(flatten)]
    pub leaps: LeapFileArgs,
}

#[derive(Args)]
pub struct GenerateArgs {
    /// What to generate
    pub what: Generated,

    /// Write files under their usual names in DIR; for man, a page for each command
    #[arg(long, value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub out_dir: Option<PathBuf>,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Generated {
    Man,
    Bash,
    Zsh,
    Fish,
    Powershell,
    Elvish,
}
