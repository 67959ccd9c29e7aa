//! From the options that several commands share to a converter, resolved once.

use crate::cli::args::{ReadArgs, WriteArgs};
use crate::cli::console::Console;
use crate::cli::usage;
use crate::convert::Duration;
use crate::notation::{Catalog, Caveats, Converter, NameError, Precision, Problem, Reader, Time, Writer};
use crate::text::quote;

/// A name is part of the command line, unless it is the data that fall short.
fn name_error(option: &str, error: NameError) -> anyhow::Error {
    let message = format!("{option}: {error}");
    if matches!(error, NameError::NoValues { .. }) { anyhow::anyhow!(message) } else { usage(message) }
}

impl WriteArgs {
    pub fn precision(&self) -> Precision {
        Precision { exactly: self.precision, rounding: self.round }
    }
}

/// `to`, or `usual` if that is empty.
pub fn writer<'c>(catalog: &'c Catalog, to: &[String], usual: &[&str], args: &WriteArgs) -> anyhow::Result<Writer<'c>> {
    let names: Vec<&str> = if to.is_empty() { usual.to_vec() } else { to.iter().map(String::as_str).collect() };
    Writer::new(catalog, &names, args.precision()).map_err(|error| name_error("--to", error))
}

pub fn converter<'c>(
    catalog: &'c Catalog,
    args: &ReadArgs,
    writer: Writer<'c>,
    console: &mut Console,
) -> anyhow::Result<Converter<'c>> {
    let from = args.from.as_deref().map(|name| catalog.notation(name.trim())).transpose();
    let mut reader = Reader::new(catalog, from.map_err(|error| name_error("--from", error))?);
    reader.date_order = args.date_order;
    let mut converter = Converter { ambiguous: args.ambiguous, ..Converter::new(reader, writer) };
    converter.reader.near = landmark(&converter, "--near", args.near.as_deref(), console)?;
    Ok(converter)
}

/// The time that an option gives, read as any value is.
pub fn time_option<'c>(
    converter: &Converter<'c>,
    option: &str,
    text: &str,
    console: &mut Console,
) -> anyhow::Result<Time<'c>> {
    let (place, mut caveats) = (format!("{option} {}: ", quote(text)), Caveats::default());
    let time = converter
        .read_instant(text.as_bytes(), &mut caveats)
        .map_err(|problem| usage(format_args!("{place}{problem}")))?;
    console.warn_of(&mut caveats, &place);
    Ok(time)
}

/// The position of a time that only marks out a range. It is UTC whatever `--from` says, unless it is a bare number.
pub fn landmark(
    converter: &Converter,
    option: &str,
    text: Option<&str>,
    console: &mut Console,
) -> anyhow::Result<Option<Duration>> {
    let Some(text) = text else { return Ok(None) };
    let on_utc = Converter { reader: converter.reader.reading(None), ..converter.clone() };
    let problem = on_utc.reader.read(text.as_bytes(), &mut Caveats::muted()).err();
    let is_bare_number = problem.is_some_and(|problem| matches!(*problem, Problem::NeedsNotation { .. }));
    // `--near 2023` is a year that lacks its date, not 2023 seconds of the `--from` notation.
    if is_bare_number && text.trim().len() == 4 {
        return Err(usage(format_args!("{option} {}: give a whole date, such as {}-01-01", quote(text), text.trim())));
    }
    Ok(Some(time_option(if is_bare_number { converter } else { &on_utc }, option, text, console)?.moment.position()))
}

pub fn check_order(since: Option<Duration>, until: Option<Duration>) -> anyhow::Result<()> {
    match since.zip(until) {
        Some((since, until)) if since > until => Err(usage("--since is after --until; swap them")),
        _ => Ok(()),
    }
}
