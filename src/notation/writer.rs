//! From a moment to the text of each notation asked for.

use super::formats::Style;
use super::{Catalog, Caveats, MOST_DAY_DECIMALS, NameError, NamedScale, Target, Time, Unit, ValueError, digits};
use crate::convert::{Duration, Moment, Reading, Rounding};

/// `--precision` and `--round`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Precision {
    pub exactly: Option<u8>,
    pub rounding: Rounding,
}

impl Precision {
    #[inline]
    fn style(self, decimals: u8) -> Style {
        Style { decimals, day_decimals: MOST_DAY_DECIMALS, exactly: self.exactly, rounding: self.rounding }
    }

    /// A length of time in `unit`, with at most `decimals` of a second unless a precision is set.
    pub fn write_duration(self, duration: Duration, unit: Unit, decimals: u8, out: &mut Vec<u8>) {
        let rounded = duration.round(self.style(decimals).decimals_of_second(unit), self.rounding);
        digits::write_number(rounded, unit, self.exactly, out);
    }
}

#[derive(Clone, Debug)]
pub struct Column<'c> {
    /// As the user wrote it, in lower case.
    pub name: String,
    pub target: Target<'c>,
}

#[derive(Clone, Debug, Default)]
pub struct Writer<'c> {
    columns: Vec<Column<'c>>,
    precision: Precision,
    /// Decimals of a second that the finest of the columns' scales deserves.
    decimals: u8,
}

impl<'c> Writer<'c> {
    pub fn new(catalog: &'c Catalog, names: &[impl AsRef<str>], precision: Precision) -> Result<Self, NameError> {
        let column = |name: &str| Ok(Column { name: name.to_ascii_lowercase(), target: catalog.target(name)? });
        let columns = names.iter().map(|name| column(name.as_ref().trim())).collect::<Result<Vec<_>, NameError>>()?;
        let decimals = columns.iter().flat_map(|column| column.target.scales()).map(|scale| scale.decimals).max();
        Ok(Self { columns, precision, decimals: decimals.unwrap_or(0) })
    }

    pub fn columns(&self) -> &[Column<'c>] {
        &self.columns
    }

    pub fn precision(&self) -> Precision {
        self.precision
    }

    /// Every column, with `separator` between. After an error, `out` may hold a part.
    pub fn write_all(
        &self,
        time: &Time,
        separator: &[u8],
        out: &mut Vec<u8>,
        caveats: &mut Caveats,
    ) -> Result<(), ValueError> {
        for (index, column) in self.columns.iter().enumerate() {
            if index > 0 {
                out.extend_from_slice(separator);
            }
            self.write(column, time, None, out, caveats)?;
        }
        Ok(())
    }

    /// One column. `cut_days_to` cuts a Julian date short, unless a precision is set.
    #[inline]
    pub fn write(
        &self,
        column: &Column,
        time: &Time,
        cut_days_to: Option<u8>,
        out: &mut Vec<u8>,
        caveats: &mut Caveats,
    ) -> Result<(), ValueError> {
        let decimals = time.decimals.max(self.decimals);
        match &column.target {
            Target::Time(notation) => {
                let mut style = self.precision.style(decimals);
                if let Some(day_decimals) = cut_days_to.filter(|_| style.exactly.is_none()) {
                    style = Style { day_decimals, rounding: Rounding::Down, ..style };
                }
                notation.write(reading_on(notation.scale, &time.moment, caveats)?, style, out, caveats)
            }
            Target::Difference { minuend, subtrahend, unit } => {
                let own = reading_on(minuend, &time.moment, caveats)?;
                let other = reading_on(subtrahend, &time.moment, caveats)?;
                self.precision.write_duration(
                    minuend.scale.lead_over(own, &subtrahend.scale, other),
                    *unit,
                    decimals,
                    out,
                );
                Ok(())
            }
        }
    }
}

#[inline]
fn reading_on(scale: &NamedScale, moment: &Moment, caveats: &mut Caveats) -> Result<Reading, ValueError> {
    let (reading, trust) = moment.on(&scale.scale).map_err(|error| scale.refusal(error))?;
    caveats.weigh(trust);
    Ok(reading)
}
