//! The 24-hour linear leap smear of Google and AWS, from noon to noon UTC.

use super::segment::{Point, Segment};
use super::{Duration, SECONDS_PER_DAY, StepTable};

const HALF_DAY: Duration = Duration::from_seconds(SECONDS_PER_DAY / 2);

/// UTC's segments, with a ramp in place of each leap second. The fractional steps before 1972 stay.
pub(super) fn smeared(utc: &StepTable) -> Vec<Segment> {
    let mut segments: Vec<Segment> = Vec::new();
    for (change, segment) in utc.changes().zip(utc.segments()) {
        let Some(before) = segments.pop_if(|_| change.leap_number.is_some()) else {
            segments.push(segment);
            continue;
        };
        let point = |on: &Segment, count| Point { instant: on.instant_at(count), count };
        let noon_before = point(&before, segment.start.count - HALF_DAY);
        let noon_after = point(&segment, segment.start.count + HALF_DAY);
        // Between leap seconds on consecutive days, one ramp follows the other at once.
        if noon_before.instant > before.start.instant {
            segments.push(before.until(noon_before.instant));
        }
        segments.extend(Segment::between(noon_before, noon_after));
        segments.push(Segment::drifting(noon_after, change.rule.drift_per_day, segment.end.instant));
    }
    segments
}
