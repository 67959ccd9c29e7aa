//! Parsers for the values of options.

use std::ffi::OsStr;

use clap::builder::{PossibleValue, PossibleValuesParser, StringValueParser, TypedValueParser};

use crate::convert::Rounding;
use crate::notation::{Ambiguous, DateOrder, common_names};
use crate::report::OutputFormat;
use crate::stream::{Delimiter, OnError};

/// One of a few words. This keeps clap's derives out of the layers below.
fn one_of<T: Copy + Send + Sync + 'static>(choices: &'static [(&'static str, T)]) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(choices.iter().map(|(word, _)| *word)).try_map(|given| {
        choices.iter().find(|(word, _)| *word == given).map(|(_, value)| *value).ok_or("not one of the possible values")
    })
}

pub fn output_format() -> impl TypedValueParser<Value = OutputFormat> {
    use OutputFormat::{Csv, Json, Markdown, Plain, Table, Tsv};
    one_of(&[("plain", Plain), ("table", Table), ("markdown", Markdown), ("csv", Csv), ("tsv", Tsv), ("json", Json)])
}

pub fn ambiguous() -> impl TypedValueParser<Value = Ambiguous> {
    one_of(&[("later", Ambiguous::Later), ("earlier", Ambiguous::Earlier), ("error", Ambiguous::Error)])
}

pub fn date_order() -> impl TypedValueParser<Value = DateOrder> {
    one_of(&[("dmy", DateOrder::DayFirst), ("mdy", DateOrder::MonthFirst)])
}

pub fn rounding() -> impl TypedValueParser<Value = Rounding> {
    one_of(&[("nearest", Rounding::Nearest), ("down", Rounding::Down)])
}

pub fn on_error() -> impl TypedValueParser<Value = OnError> {
    one_of(&[("stop", OnError::Stop), ("blank", OnError::Blank), ("keep", OnError::Keep), ("skip", OnError::Skip)])
}

pub fn delimiter(text: &str) -> Result<Delimiter, &'static str> {
    match text.as_bytes() {
        b" " | b"space" | b"spaces" => Ok(Delimiter::Spaces),
        br"\t" | b"tab" => Ok(Delimiter::Byte(b'\t')),
        &[byte] if !b"\"\r\n".contains(&byte) => Ok(Delimiter::Byte(byte)),
        _ => Err("give one ASCII character other than a quote or a line end, or 'tab', or 'space' for runs of spaces"),
    }
}

/// Takes any text, since a name may depend on a data file, yet offers the common names for completion.
#[derive(Clone)]
pub struct NotationName;

impl TypedValueParser for NotationName {
    type Value = String;

    fn parse_ref(
        &self,
        command: &clap::Command,
        arg: Option<&clap::Arg>,
        value: &OsStr,
    ) -> Result<String, clap::Error> {
        StringValueParser::new().parse_ref(command, arg, value)
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        Some(Box::new(common_names().into_iter().map(PossibleValue::new)))
    }
}
