//! The tables of scales and formats, and the names that pick from them.

mod catalog;
mod formats;
mod lookup;
mod scales;
mod suggest;

pub use catalog::{Catalog, NamedScale};
pub use formats::{Counter, DayUnit, Epoch, FORMATS, Format, Home, Shape, Unit};
pub use lookup::{Notation, Target};
pub use scales::{MEASURED_SCALES, SCALES, Tables};
pub use suggest::common_names;
pub(super) use suggest::unknown;

use crate::convert::MAX_DECIMALS;

/// Decimals of a second that are printed unless the input or the scale calls for more.
pub(super) const USUAL_DECIMALS: u8 = 9;

pub(super) fn clamp_decimals(decimals: i64) -> u8 {
    decimals.clamp(0, MAX_DECIMALS.into()) as u8
}
