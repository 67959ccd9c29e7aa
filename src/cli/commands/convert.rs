//! `tsconv [TIME]...`: converting arguments and streams.

use std::ffi::OsString;
use std::io::{self, IsTerminal};
use std::path::Path;

use clap::CommandFactory;

use crate::cli::args::{Cli, ConvertArgs};
use crate::cli::commands::rows::Card;
use crate::cli::console::input;
use crate::cli::console::{Console, WriteError};
use crate::cli::setup::data;
use crate::cli::setup::options;
use crate::cli::usage;
use crate::notation::{Converter, Shortcut};
use crate::report::{CARD_NOTATIONS, Heading, OutputFormat, TimeTable, Undefined};
use crate::stream::{Batch, FieldOptions, Fields, Lines, Place, Rewrite, Rows, Scan};
use crate::text::{nearest, quote};

pub fn run(args: ConvertArgs, console: &mut Console) -> anyhow::Result<()> {
    let stream = &args.stream;
    if args.times.is_empty() && stream.input.is_none() && io::stdin().is_terminal() {
        return Ok(console.print(Cli::command().render_help().to_string())?);
    }
    let is_stream = args.times.is_empty() || args.times == ["-"];
    let is_in_place = stream.scan || !stream.field.is_empty();
    let format = args.writing.output.output;
    check_arguments(&args.times, is_stream, is_in_place, format)?;

    let catalog = data::catalog(&args.data, console)?;
    let is_overview = !is_stream && args.to.to.is_empty();
    let usual: &[&str] = if is_overview { &CARD_NOTATIONS.map(|(name, _)| name) } else { &["utc"] };
    let writer = options::writer(&catalog, &args.to.to, usual, &args.writing)?;
    let converter = Converter { add: args.add, ..options::converter(&catalog, &args.reading, writer, console)? };
    let look = console.look(format.unwrap_or(if is_overview { OutputFormat::Table } else { OutputFormat::Plain }));
    // Its table is worth building only for a stream whose layout can use it.
    let shortcut = if is_stream && look.format == OutputFormat::Plain { Shortcut::new(&converter) } else { None };

    if stream.scan {
        let since = options::landmark(&converter, "--since", stream.since.as_deref(), console)?;
        let until = options::landmark(&converter, "--until", stream.until.as_deref(), console)?;
        options::check_order(since, until)?;
        convert_stream(&args, Scan::new(&converter, shortcut.as_ref(), since, until), console)
    } else if is_in_place {
        let options =
            FieldOptions { selectors: stream.field.clone(), delimiter: stream.delimiter, append: stream.append };
        convert_stream(&args, Fields::new(&converter, shortcut.as_ref(), &options), console)
    } else if is_overview && args.times.len() == 1 && format.is_none() {
        convert_lines(&args, is_stream, Lines::new(&converter, Card(look)), console)
    } else if look.format == OutputFormat::Plain && !is_overview {
        convert_lines(&args, is_stream, Lines::plain(&converter, shortcut.as_ref()), console)
    } else {
        let undefined = if is_overview { Undefined::LeaveEmpty } else { Undefined::Refuse };
        let comment = (is_overview && look.is_drawn()).then(|| Heading::text("comment").optional());
        let table = TimeTable::new(&catalog, &converter.writer, look, undefined, comment);
        convert_lines(&args, is_stream, Lines::new(&converter, table), console)
    }
}

fn check_arguments(
    times: &[OsString],
    is_stream: bool,
    is_in_place: bool,
    format: Option<OutputFormat>,
) -> anyhow::Result<()> {
    if is_in_place && !is_stream {
        return Err(usage("--field and --scan read a stream, not arguments; name a file with -i FILE, or pipe it in"));
    } else if is_in_place && format.is_some_and(|format| format != OutputFormat::Plain) {
        return Err(usage("--field and --scan keep the layout of their input; leave out --output"));
    } else if !is_stream && times.iter().any(|time| time == "-") {
        return Err(usage("'-' reads standard input, and can't be mixed with times; give one or the other"));
    }
    let word = times.first().and_then(|first| first.to_str()).filter(|word| word.starts_with(char::is_alphabetic));
    if let Some(word) = word.filter(|word| !word.contains(|mark: char| mark.is_ascii_digit()) && *word != "now") {
        let commands: Vec<String> =
            Cli::command().get_subcommands().map(|command| command.get_name().to_owned()).collect();
        if let Some((_, command)) = nearest(word, commands, 1).pop().filter(|(edits, _)| *edits <= 2) {
            return Err(usage(format_args!("{} is not a time; did you mean `tsconv {command}`?", quote(word))));
        }
    }
    Ok(())
}

fn convert_stream(args: &ConvertArgs, rewriter: impl Rewrite, console: &mut Console) -> anyhow::Result<()> {
    input::pump_from(args.stream.input.as_deref().unwrap_or(Path::new("-")), rewriter, args.stream.on_error, console)
}

fn convert_lines(
    args: &ConvertArgs,
    is_stream: bool,
    mut lines: Lines<impl Rows>,
    console: &mut Console,
) -> anyhow::Result<()> {
    if is_stream {
        return convert_stream(args, lines, console);
    }
    let mut batch = Batch::new(args.stream.on_error);
    for (time, number) in args.times.iter().zip(1..) {
        let place = if args.times.len() == 1 { Place::SoleArgument } else { Place::Argument(number) };
        lines.argument(time.as_encoded_bytes(), place, &mut batch);
        if batch.is_halted() {
            break;
        }
    }
    lines.finish(&mut batch);
    Ok(batch.deliver(console).map_err(WriteError)?)
}
