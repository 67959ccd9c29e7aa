//! The formats that are written a row at a time: plain, Markdown, CSV, TSV and JSON.

use super::row::Kind;
use super::{Heading, OutputFormat, Row};
use crate::text::{decode_lossy, escape};

pub(super) fn header(format: OutputFormat, headings: &[Heading], out: &mut Vec<u8>) {
    if matches!(format, OutputFormat::Plain | OutputFormat::Json) {
        return;
    }
    let mut line = |cell: fn(&Heading) -> &str| {
        let mut cells = Row::default();
        for heading in headings {
            cells.value(cell(heading));
        }
        row(format, headings, &cells, out);
    };
    line(|heading| &heading.name);
    if format == OutputFormat::Markdown {
        line(|heading| if heading.is_numeric { "---:" } else { "---" });
    }
}

pub(super) fn row(format: OutputFormat, headings: &[Heading], row: &Row, out: &mut Vec<u8>) {
    let (opening, separator, closing): (&[u8], &[u8], &[u8]) = match format {
        OutputFormat::Markdown => (b"| ", b" | ", b" |\n"),
        OutputFormat::Csv => (b"", b",", b"\n"),
        OutputFormat::Json => (b"{", b",", b"}\n"),
        OutputFormat::Plain | OutputFormat::Table | OutputFormat::Tsv => (b"", b"\t", b"\n"),
    };
    out.extend_from_slice(opening);
    for (index, ((kind, bytes), heading)) in row.cells().zip(headings).enumerate() {
        if index > 0 {
            out.extend_from_slice(separator);
        }
        match (format, kind) {
            (OutputFormat::Json, _) => json_member(&heading.name, kind, bytes, out),
            // CSV readers drop an empty line.
            (OutputFormat::Csv, Kind::Missing) if headings.len() == 1 => out.extend_from_slice(b"\"\""),
            (_, Kind::Missing | Kind::Value) => out.extend_from_slice(bytes),
            (_, Kind::Text) => out.extend(inert(format, bytes).into_bytes()),
        }
    }
    out.extend_from_slice(closing);
}

/// Values are strings, since a double would lose their nanoseconds.
fn json_member(name: &str, kind: Kind, bytes: &[u8], out: &mut Vec<u8>) {
    for part in [b"\"", name.as_bytes(), b"\":"] {
        out.extend_from_slice(part);
    }
    match kind {
        Kind::Missing => out.extend_from_slice(b"null"),
        Kind::Value => [b"\"", bytes, b"\""].into_iter().for_each(|part| out.extend_from_slice(part)),
        Kind::Text => out.extend(serde_json::Value::from(decode_lossy(bytes)).to_string().into_bytes()),
    }
}

/// Text that stays text: no control character, no markup, and no start of a spreadsheet formula.
fn inert(format: OutputFormat, bytes: &[u8]) -> String {
    let text = escape(decode_lossy(bytes).as_bytes());
    match format {
        OutputFormat::Markdown => {
            let escaped =
                |character| "\\|`*_[]<>&~$".contains(character).then_some('\\').into_iter().chain([character]);
            text.chars().flat_map(escaped).collect()
        }
        OutputFormat::Csv | OutputFormat::Tsv => {
            let text = if text.trim_start().starts_with(['=', '+', '-', '@']) { format!("'{text}") } else { text };
            let needs_quotes = text.contains('"') || format == OutputFormat::Csv && text.contains([',', ';']);
            if needs_quotes { format!("\"{}\"", text.replace('"', "\"\"")) } else { text }
        }
        OutputFormat::Plain | OutputFormat::Table | OutputFormat::Json => text,
    }
}
