//! `--scan` and `--key`: times inside free text, rewritten where they stand.

mod advice;
mod calendar;
mod finder;
mod json;
mod keys;
mod numbers;

use std::ops::Range;

use memchr::memrchr2;

pub(super) use self::advice::receiver_record;
use self::finder::Finder;
use self::json::{Json, QUOTES};
use super::batch::Site;
use super::blocks::Block;
use super::neighbours::Doubt;
use super::records::{Quoting, Record};
use super::{Batch, OnError, Place, Rewrite};
use crate::convert::Duration;
use crate::notation::read::calendar::read_start;
use crate::notation::{CaveatKind, Caveats, Time, ValueError, trim_space};
use crate::pipeline::{Frame, Pipeline};
use crate::text::{append_short, find_any, json_contents};

/// The start of the input that advice is drawn from.
const SAMPLE_BYTES: usize = 8 << 10;

#[derive(Clone, Debug, Default)]
pub struct ScanOptions {
    /// Only the values after these names are converted, if there are any.
    pub keys: Vec<String>,
    /// The positions between which a number is taken for a time.
    pub since: Option<Duration>,
    pub until: Option<Duration>,
    pub is_first_of_line_only: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Standing {
    /// If it is no time, that is an error.
    Sure,
    /// If some part is out of all range, it is other text.
    Likely,
    /// It starts as a time, and runs on into something that is not read.
    PassedOver,
    /// A sure one, more than a year from the last on its line.
    FarFromLast,
}

#[derive(Clone, Debug)]
struct Found {
    span: Range<usize>,
    standing: Standing,
    doubt: Option<Doubt>,
}

#[derive(Clone)]
pub struct Scan<'a> {
    pipeline: Pipeline<'a>,
    options: &'a ScanOptions,
    finder: Finder<'a>,
    found: Vec<Found>,
    json: Json,
    plain: Frame,
    /// For a bare number of JSON, in each of its quotes. Empty if the result is a number too.
    quoted: Vec<Frame>,
    /// Whether a result has something that a JSON string must escape.
    has_specials: bool,
    /// From the first line that has text.
    sample: Vec<u8>,
    /// The line of the last stamp, and how many came before it there.
    last: (u64, usize),
}

impl<'a> Scan<'a> {
    pub fn new(pipeline: Pipeline<'a>, options: &'a ScanOptions) -> Self {
        let converter = pipeline.converter();
        let columns = converter.writer.columns();
        let frame = |quote: &[u8]| Frame::around(columns.len(), quote, b"\t", quote);
        let is_a_number = matches!(columns, [only] if only.is_numeric());
        let is_special = |byte: &u8| matches!(byte, b'"' | b'\\' | ..b' ' | 0x7f..);
        Self {
            finder: Finder::new(&converter.reader, options, pipeline.is_active()),
            pipeline,
            options,
            found: Vec::new(),
            json: Json::default(),
            plain: frame(b""),
            quoted: if is_a_number { Vec::new() } else { QUOTES.map(frame).into() },
            has_specials: columns.len() > 1
                || columns.iter().any(|column| (0..=u8::MAX).filter(is_special).any(|byte| column.may_print(byte))),
            sample: Vec::new(),
            last: (0, 0),
        }
    }

    fn take_sample(&mut self, text: &[u8]) {
        let text = if self.sample.is_empty() { text.trim_ascii_start() } else { text };
        if self.sample.is_empty() && !text.is_empty() {
            self.json = Json::with_first_line(&text[..find_any(*b"\n\r", text).unwrap_or(text.len())]);
        }
        self.sample.extend_from_slice(&text[..text.len().min(SAMPLE_BYTES - self.sample.len())]);
    }

    /// Which stamp of its line this is, where that matters.
    #[inline(always)]
    fn series(&mut self, block: &Block, at: usize, batch: &Batch) -> usize {
        if batch.policy.heeds_order {
            let line = block.line_at(at);
            self.last = (line, if self.last.0 == line { self.last.1 + 1 } else { 0 });
        }
        self.last.1
    }

    /// Splices the batch that was found into the output. `copied` is how far the text has been.
    #[inline(never)]
    fn splice(
        &mut self,
        block: &Block,
        found: &[Found],
        (block_start, mut copied): (usize, usize),
        batch: &mut Batch,
    ) -> usize {
        let text = block.bytes;
        for (slot, found) in found.iter().enumerate() {
            let span = &found.span;
            if span.start < copied {
                continue;
            }
            append_short(text, copied, span.start, &mut batch.out);
            copied = span.end;
            let series = self.series(block, span.start, batch);
            let quotes = if self.quoted.is_empty() { None } else { self.json.quotes_for(text, span) };
            let is_escaped = self.has_specials && (quotes.is_some() || self.json.is_in_string(text, span.start));
            let is_told = |kind| batch.caveats.has(kind);
            let is_plain = match found.standing {
                Standing::Sure | Standing::Likely => true,
                Standing::FarFromLast => is_told(CaveatKind::FarApart),
                Standing::PassedOver => false,
            };
            if is_plain
                && !is_escaped
                && self.pipeline.is_converted(slot)
                && found.doubt.as_ref().is_none_or(|doubt| is_told(doubt.kind()))
            {
                self.pipeline.append(slot, quotes.map_or(&self.plain, |quotes| &self.quoted[quotes]), &mut batch.out);
                batch.took(&mut self.pipeline, slot, series, || Place::Line(block.line_at(span.start)));
            } else if !self.convert(block, found, series, (quotes, is_escaped), batch) {
                let whole_lines = memrchr2(b'\n', b'\r', &batch.out[block_start..]).map_or(0, |at| at + 1);
                batch.out.truncate(block_start + whole_lines);
                if batch.is_halted() {
                    break;
                }
                copied += Record::at(text, copied, Quoting::Never).map_or(0, |rest| rest.length());
            }
        }
        copied
    }

    /// By the general code. Returns whether the line is kept.
    #[inline(never)]
    fn convert(
        &mut self,
        block: &Block,
        found: &Found,
        series: usize,
        (quotes, is_escaped): (Option<usize>, bool),
        batch: &mut Batch,
    ) -> bool {
        let (converter, value) = (self.pipeline.converter(), &block.bytes[found.span.clone()]);
        let place = || Place::Line(block.line_at(found.span.start));
        if found.standing == Standing::Likely && read_start(value, None).is_ok_and(|start| start.parts.is_absurd()) {
            batch.out.extend_from_slice(value);
            return true;
        }
        found.raise_doubts(block.bytes, &mut batch.caveats);
        let quote = quotes.map_or(&[][..], |quotes| QUOTES[quotes]);
        let write = |time: &Time, out: &mut Vec<u8>, caveats: &mut Caveats| -> Result<(), ValueError> {
            let mut result = Vec::new();
            converter.writer.write_all(time, b"\t", &mut result, caveats)?;
            out.extend([quote, &if is_escaped { json_contents(&result).into_bytes() } else { result }, quote].concat());
            Ok(())
        };
        let outcome = if found.standing == Standing::PassedOver {
            batch.settle_caveats(&place, value).and(Err(OnError::Keep))
        } else {
            batch.convert(converter, &Site { text: value, series, place: &place, advise: &|_| None }, write)
        };
        match outcome {
            Ok(()) => {}
            Err(OnError::Blank) if self.json.quotes_for(block.bytes, &found.span).is_some() => {
                batch.out.extend_from_slice(b"null")
            }
            Err(OnError::Blank) => {}
            Err(OnError::Keep) => batch.out.extend_from_slice(value),
            Err(OnError::Stop | OnError::Skip) => return false,
        }
        true
    }
}

impl Found {
    fn raise_doubts(&self, text: &[u8], caveats: &mut Caveats) {
        match (self.standing, &self.doubt) {
            (Standing::PassedOver, _) => caveats.raise(CaveatKind::PassedOver, || {
                "this looks like a time, but was left as it is for the text that it touches; say how it is written with --from-pattern".to_owned()
            }),
            (Standing::FarFromLast, _) => caveats.raise(CaveatKind::FarApart, || {
                "this and the number before it on the line are more than a year apart, so one may be no time; name the time with --key, or narrow the years with --since and --until".to_owned()
            }),
            (_, Some(doubt)) => caveats.raise(doubt.kind(), || doubt.message(text)),
            _ => {}
        }
    }
}

impl Rewrite for Scan<'_> {
    fn rewrite(&mut self, block: &Block, batch: &mut Batch) {
        let (text, block_start) = (block.bytes, batch.out.len());
        self.take_sample(text);
        self.json.start_block();
        self.finder.start_block();
        let (mut found, mut copied) = (std::mem::take(&mut self.found), 0);
        while !batch.is_halted() && self.finder.find(text, &mut found, &mut self.pipeline) {
            self.pipeline.run(text);
            copied = self.splice(block, &found, (block_start, copied), batch);
        }
        if !batch.is_halted() {
            batch.out.extend_from_slice(&text[copied..]);
        }
        self.found = found;
    }

    fn finish(&mut self, batch: &mut Batch) {
        if batch.is_fruitless() && !trim_space(&self.sample).is_empty() && !batch.caveats.has(CaveatKind::PassedOver) {
            let advice = advice::remedy(&self.pipeline.converter().reader, self.options, &self.sample);
            batch.warn_of_nothing(&advice);
        }
    }

    fn fork(&self) -> Option<Self> {
        Some(self.clone())
    }
}
