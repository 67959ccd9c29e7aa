//! `tsconv diff A B`: SI seconds from A to B.

use anyhow::anyhow;

use crate::cli::args::DiffArgs;
use crate::cli::console::Console;
use crate::cli::setup::data;
use crate::cli::setup::options;
use crate::notation::{Caveats, Unit, ValueError, Writer};
use crate::report::{Heading, OutputFormat, Printer, Row};
use crate::text::quote;

pub fn run(args: DiffArgs, console: &mut Console) -> anyhow::Result<()> {
    let catalog = data::catalog(&args.data, console)?;
    let converter = options::converter(&catalog, &args.reading, Writer::default(), console)?;
    let mut read = |text: &str| {
        let (place, mut caveats) = (format!("{}: ", quote(text)), Caveats::default());
        let read = converter.read_instant(text.as_bytes(), &mut caveats).and_then(|time| {
            let (instant, trust) = time.moment.trusted_instant().map_err(|error| catalog.utc().refusal(error))?;
            caveats.weigh(trust);
            Ok((instant, time.decimals))
        });
        console.warn_of(&mut caveats, &place);
        read.map_err(|problem: ValueError| anyhow!("{place}{problem}"))
    };
    let ((start, start_decimals), (end, end_decimals)) = (read(&args.start)?, read(&args.end)?);

    let (mut seconds, mut row) = (Vec::new(), Row::default());
    args.writing.precision().write_duration(end - start, Unit::SECOND, start_decimals.max(end_decimals), &mut seconds);
    row.value(String::from_utf8_lossy(&seconds));
    let look = console.look(args.writing.output.output.unwrap_or(OutputFormat::Plain));
    Ok(console.print(Printer::render(look, vec![Heading::number("seconds")], [row]))?)
}
