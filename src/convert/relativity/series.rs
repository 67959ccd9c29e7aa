//! TDB − TT. This is the one place for floating point: the sum is under 2 ms, and becomes an integer at once.
#![allow(clippy::float_arithmetic)]

use super::terms::{POWER_0, POWER_1, POWER_2, POWER_3, POWER_4, Term};
use crate::convert::{ATTOS_PER_SECOND, Day, Duration};

const SECONDS_PER_MILLENNIUM: f64 = 365_250.0 * 86_400.0;
const ATTOS_PER_MICROSECOND: f64 = 1e12;

/// At this count of TT.
pub(super) fn tdb_minus_tt(tt: Duration) -> Duration {
    let millennia = (tt - Day::J2000).as_attos() as f64 / ATTOS_PER_SECOND as f64 / SECONDS_PER_MILLENNIUM;
    let wave = |[amplitude, frequency, phase]: &Term| amplitude * libm::sin(frequency * millennia + phase);
    // The smallest terms come first, so that they are not lost in the sum.
    let sum = |terms: &[Term]| terms.iter().rev().map(wave).sum::<f64>();
    let powers = [&POWER_4[..], &POWER_3, &POWER_2, &POWER_1, &POWER_0];
    let microseconds = powers.into_iter().fold(0.0, |higher, terms| higher * millennia + sum(terms));
    Duration::from_attos((microseconds * ATTOS_PER_MICROSECOND) as i128)
}
