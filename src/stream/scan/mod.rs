//! `--scan` and `--key`: times inside free text, rewritten where they stand.

mod advice;
mod calendar;
mod finder;
mod found;
mod json;
mod keys;
mod numbers;
mod pattern;

use memchr::memrchr2;

pub(super) use self::advice::receiver_record;
use self::finder::Finder;
use self::found::{Found, Standing};
use self::json::{Json, QUOTES};
use super::batch::Site;
use super::blocks::Block;
use super::records::{Quoting, Record};
use super::{Batch, OnError, Place, Rewrite};
use crate::convert::Duration;
use crate::notation::read::calendar::read_start;
use crate::notation::{CaveatKind, Caveats, Time, ValueError, trim_space};
use crate::pipeline::{Cut, Frame, Pipeline};
use crate::text::{find_any, json_contents};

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

#[derive(Clone, Default)]
struct LastStamp {
    line: u64,
    /// How many came before it on that line.
    series: usize,
}

impl LastStamp {
    /// The series and the line of the next, which is at this offset.
    fn advance(&mut self, block: &Block, at: usize) -> (usize, u64) {
        let line = block.line_at(at);
        *self = Self { line, series: if line == self.line { self.series + 1 } else { 0 } };
        (self.series, line)
    }
}

#[derive(Clone)]
pub struct Scan<'a> {
    pipeline: Pipeline<'a>,
    options: &'a ScanOptions,
    finder: Finder<'a>,
    found: Vec<Found>,
    json: Json,
    cuts: Vec<Cut>,
    /// The plain one; then for a bare number of JSON one in each of its quotes, unless the result is a number too.
    frames: Vec<Frame>,
    /// Whether a result has something that a JSON string must escape.
    has_specials: bool,
    /// From the first line that has text.
    sample: Vec<u8>,
    last: LastStamp,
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
            cuts: Vec::new(),
            frames: [&b""[..]].into_iter().chain(QUOTES.into_iter().filter(|_| !is_a_number)).map(frame).collect(),
            has_specials: columns.len() > 1
                || columns.iter().any(|column| (0..=u8::MAX).filter(is_special).any(|byte| column.may_print(byte))),
            sample: Vec::new(),
            last: LastStamp::default(),
        }
    }

    fn take_sample(&mut self, text: &[u8]) {
        let text = if self.sample.is_empty() { text.trim_ascii_start() } else { text };
        if self.sample.is_empty() && !text.is_empty() {
            self.json = Json::with_first_line(&text[..find_any(*b"\n\r", text).unwrap_or(text.len())]);
        }
        self.sample.extend_from_slice(&text[..text.len().min(SAMPLE_BYTES - self.sample.len())]);
    }

    /// Makes the cut for each value, and takes from the pipeline those that need more than a frame.
    #[inline(never)]
    fn prepare(&mut self, text: &[u8], found: &mut [Found], batch: &Batch) {
        let needs_quotes = self.frames.len() > 1;
        let minds_json = (needs_quotes || batch.policy.on_error == OnError::Blank) && self.finder.may_find_numbers();
        self.cuts.clear();
        for (slot, found) in found.iter_mut().enumerate() {
            if minds_json {
                found.quotes = self.json.quotes_for(text, found);
            }
            if self.has_specials {
                found.is_escaped = found.quotes.is_some() || self.json.is_in_string(text, found.span.start);
            }
            if found.is_escaped
                || found.caveat().is_some_and(|kind| kind == CaveatKind::PassedOver || !batch.caveats.has(kind))
            {
                self.pipeline.decline(slot);
            }
            let frame = found.quotes.filter(|_| needs_quotes).map_or(0, |quotes| usize::from(quotes) + 1);
            self.cuts.push(Cut::new(found.span.clone(), slot, frame));
        }
    }

    /// Writes each run of converted values, and gives those between to the general code. `copied` is how far the text
    /// has been written, and the result how far it is then.
    fn splice(
        &mut self,
        block: &Block,
        found: &[Found],
        (block_start, mut copied): (usize, usize),
        batch: &mut Batch,
    ) -> usize {
        let (text, mut slot) = (block.bytes, 0);
        while !batch.is_halted() {
            // The rest of a line may have been skipped.
            slot += found[slot..].iter().take_while(|found| found.span.start < copied).count();
            let declined = self.pipeline.next_declined(slot);
            copied = self.pipeline.splice(text, copied, &self.cuts[slot..declined], &self.frames, &mut batch.out);
            batch.took(&mut self.pipeline, slot..declined, |_, slot| self.last.advance(block, found[slot].span.start));
            let Some(found) = found.get(declined) else { break };
            batch.out.extend_from_slice(&text[copied..found.span.start]);
            (copied, slot) = (found.span.end, declined + 1);
            if !self.convert(block, found, batch) {
                let whole_lines = memrchr2(b'\n', b'\r', &batch.out[block_start..]).map_or(0, |at| at + 1);
                batch.out.truncate(block_start + whole_lines);
                copied += Record::at(text, copied, Quoting::Never).map_or(0, |rest| rest.length());
            }
        }
        copied
    }

    /// By the general code. Returns whether the line is kept.
    #[inline(never)]
    fn convert(&mut self, block: &Block, found: &Found, batch: &mut Batch) -> bool {
        let (series, _) = self.last.advance(block, found.span.start);
        let (converter, value) = (self.pipeline.converter(), &block.bytes[found.span.clone()]);
        let place = || Place::Line(block.line_at(found.span.start));
        if found.standing == Standing::Likely && read_start(value, None).is_ok_and(|start| start.parts.is_absurd()) {
            batch.out.extend_from_slice(value);
            return true;
        }
        found.raise_doubts(block.bytes, &mut batch.caveats);
        let quote =
            found.quotes.filter(|_| self.frames.len() > 1).map_or(&[][..], |quotes| QUOTES[usize::from(quotes)]);
        let write = |time: &Time, out: &mut Vec<u8>, caveats: &mut Caveats| -> Result<(), ValueError> {
            let mut result = Vec::new();
            converter.writer.write_all(time, b"\t", &mut result, caveats)?;
            out.extend(
                [quote, &if found.is_escaped { json_contents(&result).into_bytes() } else { result }, quote].concat(),
            );
            Ok(())
        };
        let outcome = if found.standing == Standing::PassedOver {
            batch.settle_caveats(&place, value).and(Err(OnError::Keep))
        } else {
            batch.convert(converter, &Site { text: value, series, place: &place, advise: &|_| None }, write)
        };
        match outcome {
            Ok(()) => {}
            Err(OnError::Blank) if found.quotes.is_some() => batch.out.extend_from_slice(b"null"),
            Err(OnError::Blank) => {}
            Err(OnError::Keep) => batch.out.extend_from_slice(value),
            Err(OnError::Stop | OnError::Skip) => return false,
        }
        true
    }
}

impl Rewrite for Scan<'_> {
    fn rewrite(&mut self, block: &Block, batch: &mut Batch) {
        let (text, block_start) = (block.bytes, batch.out.len());
        self.take_sample(text);
        self.json.start_block(text);
        self.finder.start_block();
        let (mut found, mut copied) = (std::mem::take(&mut self.found), 0);
        while !batch.is_halted() && self.finder.find(text, &mut found, &mut self.pipeline) {
            self.pipeline.run(text);
            self.prepare(text, &mut found, batch);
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
