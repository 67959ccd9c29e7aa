//! The command line: its arguments, the console, and the commands.

mod args;
mod commands;
mod console;
mod setup;

use std::ffi::OsString;
use std::fmt::Display;
use std::io;
use std::process::ExitCode;

use clap::parser::ValueSource;
use clap::{ArgMatches, CommandFactory, FromArgMatches};

use self::args::Cli;
use self::console::Console;

const BAD_DATA: u8 = 1;
const WRONG_COMMAND_LINE: u8 = 2;

/// An error in the command line itself, which has its own exit status.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
struct Usage(String);

fn usage(message: impl Display) -> anyhow::Error {
    Usage(message.to_string()).into()
}

pub fn run(arguments: Vec<OsString>) -> ExitCode {
    let cli = match parse(arguments) {
        Ok(cli) => cli,
        Err(error) if error.use_stderr() => {
            // With standard error gone there is nobody left to tell.
            let _ = error.print();
            return ExitCode::from(WRONG_COMMAND_LINE);
        }
        Err(help) => {
            return exit_status(
                help.print().map_err(|error| console::WriteError(error).into()),
                &mut Console::default(),
            );
        }
    };
    let mut console = Console::new(cli.quiet, cli.color);
    let result = commands::run(cli, &mut console);
    exit_status(result, &mut console)
}

fn exit_status(result: anyhow::Result<()>, console: &mut Console) -> ExitCode {
    if let Err(error) = result {
        let write_error = error.downcast_ref::<console::WriteError>();
        if write_error.is_none_or(|error| error.0.kind() != io::ErrorKind::BrokenPipe) {
            console.error(format_args!("{error:#}"));
        }
        if error.is::<Usage>() {
            return ExitCode::from(WRONG_COMMAND_LINE);
        }
    }
    if console.finish() { ExitCode::SUCCESS } else { ExitCode::from(BAD_DATA) }
}

fn parse(mut arguments: Vec<OsString>) -> Result<Cli, clap::Error> {
    let mut matches = Cli::command().try_get_matches_from(&arguments)?;
    if has_options_before_command(&matches) {
        move_command_to_front(&mut arguments, &command_path(&matches));
        matches = Cli::command().try_get_matches_from(&arguments)?;
    }
    Cli::from_arg_matches_mut(&mut matches)
}

fn command_path(matches: &ArgMatches) -> Vec<String> {
    let levels = std::iter::successors(matches.subcommand(), |(_, inner)| inner.subcommand());
    levels.map(|(name, _)| name.to_owned()).collect()
}

fn has_options_before_command(matches: &ArgMatches) -> bool {
    matches.subcommand().is_some_and(|(_, inner)| {
        matches.ids().any(|id| matches.value_source(id.as_str()) == Some(ValueSource::CommandLine))
            || has_options_before_command(inner)
    })
}

/// Lets `tsconv -t gps table` mean `tsconv table -t gps`. Global options would do that too, but every command
/// would then list and silently accept the options of all the others.
fn move_command_to_front(arguments: &mut [OsString], path: &[String]) {
    for (depth, name) in path.iter().enumerate() {
        // The name may also be an option's value, as in `-o table table`.
        let is_the_command = |&at: &usize| {
            let start = Cli::command().ignore_errors(true).try_get_matches_from(&arguments[..=at]);
            arguments[at] == **name && start.is_ok_and(|matches| command_path(&matches).len() > depth)
        };
        if let Some(at) = (depth + 1..arguments.len()).find(is_the_command) {
            arguments[depth + 1..=at].rotate_right(1);
        }
    }
}
