//! The scales of one run, by name. Each is built when first asked for, so an unused one costs nothing.

use std::collections::BTreeMap;
use std::sync::OnceLock;

use super::scales::{Gnss, MEASURED_SCALES, MeasuredEntry, SCALES, Tables};
use super::{NameError, formats};
use crate::convert::{Scale, Series};
use crate::text;

/// Longer than any name, so that one can be put in lower case on the stack.
pub(super) const MOST_NAME_BYTES: usize = 48;

#[derive(Debug)]
pub struct NamedScale {
    pub name: String,
    pub scale: Scale,
    pub gnss: Option<Gnss>,
    /// Whether the usual format is seconds since the epoch, not a calendar time.
    pub counts_seconds: bool,
    /// Decimals of a second worth printing.
    pub decimals: u8,
    /// UTC itself, whose calendar times end in `Z`.
    pub is_utc: bool,
}

struct Measured {
    family: &'static MeasuredEntry,
    series: Series,
    built: OnceLock<NamedScale>,
}

pub struct Catalog {
    tables: Tables,
    built_in: [OnceLock<NamedScale>; SCALES.len()],
    measured: BTreeMap<String, Measured>,
}

impl Catalog {
    pub fn new(tables: Tables) -> Self {
        Self { tables, built_in: Default::default(), measured: BTreeMap::new() }
    }

    /// `name` is in lower case, as in `utc(nist)`.
    pub fn add(&mut self, name: String, series: Series) {
        if let Some(family) = MEASURED_SCALES.iter().find(|family| family.quantity == series.quantity) {
            self.measured.insert(name, Measured { family, series, built: OnceLock::new() });
        }
    }

    pub fn tables(&self) -> &Tables {
        &self.tables
    }

    pub fn utc(&self) -> &NamedScale {
        self.built_in(0)
    }

    fn built_in(&self, index: usize) -> &NamedScale {
        let entry = &SCALES[index];
        self.built_in[index].get_or_init(|| NamedScale {
            name: entry.name.to_owned(),
            scale: (entry.build)(self),
            gnss: entry.gnss,
            counts_seconds: entry.gnss.is_some(),
            decimals: formats::USUAL_DECIMALS,
            is_utc: index == 0,
        })
    }

    /// The scale with this lower-case name, or `None` if it does not look like a scale's name at all.
    pub(super) fn scale(&self, name: &str) -> Result<Option<&NamedScale>, NameError> {
        if let Some(index) = SCALES.iter().position(|entry| entry.name == name || entry.aliases.contains(&name)) {
            return Ok(Some(self.built_in(index)));
        }
        let mut buffer = [0; MOST_NAME_BYTES + 1];
        let name = with_parentheses(name, &mut buffer);
        let Some(family) = MEASURED_SCALES.iter().find(|family| family.matches(name)) else { return Ok(None) };
        let Some(measured) = self.measured.get(name) else { return Err(self.why_missing(name, family)) };
        if measured.series.samples.is_empty() {
            return Err(NameError::NoValues { scale: name.to_owned() });
        }
        Ok(self.scale(measured.family.nominal)?.map(|nominal| {
            measured.built.get_or_init(|| NamedScale {
                name: name.to_owned(),
                scale: nominal.scale.as_measured(&measured.series, &self.tables.utc),
                gnss: nominal.gnss,
                counts_seconds: false,
                decimals: measured.family.decimals,
                is_utc: false,
            })
        }))
    }

    fn why_missing(&self, name: &str, family: &MeasuredEntry) -> NameError {
        let scale = text::escape(name);
        if !self.measured.values().any(|measured| measured.family.flag == family.flag) {
            return NameError::NeedsFile { scale, flag: family.flag };
        }
        let kin = self.measured.keys().filter(|known| family.matches(known)).cloned();
        let nearest: Vec<String> = text::nearest(name, kin, 4).into_iter().map(|(_, name)| name).collect();
        if nearest.is_empty() { NameError::NoValues { scale } } else { NameError::UnknownCode { scale, nearest } }
    }
}

/// `utc.nist`, which needs no shell quotes, as `utc(nist)`.
fn with_parentheses<'a>(name: &'a str, buffer: &'a mut [u8]) -> &'a str {
    let (Some(dot), Some(spelled)) = (name.find('.'), buffer.get_mut(..=name.len())) else { return name };
    spelled[..name.len()].copy_from_slice(name.as_bytes());
    (spelled[dot], spelled[name.len()]) = (b'(', b')');
    str::from_utf8(spelled).unwrap_or(name)
}
