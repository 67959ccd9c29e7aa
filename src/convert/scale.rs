//! A time scale: the way from its readings to TAI, and back.

use std::sync::Arc;

use super::segment::Segment;
use super::timeline::{Fit, Timeline};
use super::{
    Candidates, ConvertError, Day, DayShape, Duration, Instant, Moment, Reading, Rounding, Series, StepTable, Trust,
    smear,
};

/// What a notation says of a time, before its scale has judged it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Label {
    Reading(Reading),
    /// It cannot tell an inserted second from the second after.
    Count(Duration),
}

impl Label {
    #[inline]
    pub fn count(self) -> Duration {
        match self {
            Self::Reading(reading) => reading.count(),
            Self::Count(count) => count,
        }
    }
}

/// A scale's definition in terms of TAI.
#[derive(Clone, Debug)]
enum Tie {
    Fixed {
        tai_minus_scale: Duration,
    },
    /// Steps fall on whole minutes, and an inserted one reads as second 60.
    Stepped(Arc<Timeline>),
}

#[derive(Clone, Debug)]
pub struct Scale {
    tie: Tie,
    minutes_ahead: i64,
    /// Whether, before its tie to TAI starts, this is UTC under another name.
    follows_utc: bool,
    /// For a measured scale, what its clock takes TAI to be. `tie` then applies to that.
    measured: Option<Arc<Timeline>>,
}

impl Scale {
    pub const fn fixed(tai_minus_scale: Duration) -> Self {
        Self { tie: Tie::Fixed { tai_minus_scale }, minutes_ahead: 0, follows_utc: false, measured: None }
    }

    pub fn stepped(table: &StepTable) -> Self {
        Self::of_segments(table.segments(), false)
    }

    pub fn utc(table: &StepTable) -> Self {
        Self::of_segments(table.segments(), true)
    }

    pub fn smeared_utc(table: &StepTable) -> Self {
        Self::of_segments(smear::smeared(table), true)
    }

    fn of_segments(segments: Vec<Segment>, follows_utc: bool) -> Self {
        Self { tie: Tie::Stepped(Arc::new(Timeline::new(segments))), minutes_ahead: 0, follows_utc, measured: None }
    }

    /// This scale in a time zone. `minutes` is less than a day.
    pub fn ahead_by(&self, minutes: u16) -> Self {
        Self { minutes_ahead: minutes.into(), ..self.clone() }
    }

    /// This scale as a real clock keeps it, late by the offsets of `series`.
    pub fn as_measured(&self, series: &Series, utc: &StepTable) -> Self {
        let measured = Some(Arc::new(Timeline::new(series.segments(utc))));
        Self { measured, follows_utc: false, ..self.clone() }
    }

    pub fn is_zoned(&self) -> bool {
        self.minutes_ahead != 0
    }

    fn zone(&self) -> Duration {
        Duration::from_seconds(self.minutes_ahead * 60)
    }

    /// TAI − scale, if that is constant from the second `first` to the second `last`, which may be counts or TAI.
    /// It is `None` near a step or the ends of the calendar, while the scale drifts, and for a measured scale.
    #[inline]
    pub fn calm_offset(&self, first: i64, last: i64) -> Option<Duration> {
        let (earliest, latest) =
            (Day::FIRST.plus(2).start().floor_seconds(), Day::LAST.plus(-2).start().floor_seconds());
        match &self.tie {
            _ if self.measured.is_some() || first < earliest || last > latest => None,
            Tie::Fixed { tai_minus_scale } => Some(*tai_minus_scale),
            Tie::Stepped(timeline) => {
                Some(timeline.calm_offset(first - self.zone().floor_seconds(), last)? - self.zone())
            }
        }
    }

    /// The one or two moments that `label` names.
    pub fn moments(&self, label: Label) -> Result<Candidates<'_>, ConvertError> {
        // A day's grace lets the last seconds of 9999 UTC, which TAI puts in 10000, be read back.
        if !(Day::FIRST.plus(-1)..=Day::LAST.plus(1)).contains(&Day::containing(label.count())) {
            return Err(ConvertError::OutOfRange);
        }
        let nominal = self.nominal_moments(label)?;
        let Some(measured) = &self.measured else { return Ok(nominal) };
        match nominal {
            Candidates::One(moment) => measured_moments(measured, moment),
            Candidates::Two { earlier, later } => {
                match (measured_moments(measured, earlier), measured_moments(measured, later)) {
                    (Ok(first), Ok(last)) => Ok(Candidates::Two { earlier: first.earliest(), later: last.latest() }),
                    (first, last) => first.or(last),
                }
            }
        }
    }

    /// The moments that `label` would name if the clock had no measured offset.
    fn nominal_moments(&self, label: Label) -> Result<Candidates<'_>, ConvertError> {
        let count = label.count() - self.zone();
        let ordinary = Reading::from_count(label.count());
        let moment = |reading, instant| Moment::new(self, reading, instant, Trust::Firm);
        let inserted = match label {
            Label::Reading(reading) if reading.is_inserted() => Some(reading),
            _ => None,
        };
        let timeline = match (&self.tie, inserted) {
            (Tie::Stepped(timeline), _) => timeline,
            (Tie::Fixed { .. }, Some(_)) => return Err(ConvertError::NoSecondSixty { nearest: None }),
            (Tie::Fixed { tai_minus_scale }, None) => {
                return Ok(Candidates::One(moment(ordinary, Some(Instant::from_tai_count(count + *tai_minus_scale)))));
            }
        };
        match (timeline.fit(count), inserted) {
            (Fit::Two { earlier, later }, _) => {
                let earlier = moment(Reading::inserted_at(label.count()), Some(earlier.instant_at(count)));
                let later = moment(ordinary, Some(later.instant_at(count)));
                Ok(match label {
                    Label::Count(_) => Candidates::Two { earlier, later },
                    Label::Reading(_) => Candidates::One(if inserted.is_some() { earlier } else { later }),
                })
            }
            (_, Some(reading)) => Err(self.why_not_inserted(timeline, reading)),
            (Fit::One(segment), None) => Ok(Candidates::One(moment(ordinary, Some(segment.instant_at(count))))),
            (Fit::None, None) if self.follows_utc && timeline.starts_after(count) => {
                Ok(Candidates::One(moment(ordinary, None)))
            }
            (Fit::None, None) => Err(timeline.why_no_instant(count)),
        }
    }

    fn why_not_inserted(&self, timeline: &Timeline, reading: Reading) -> ConvertError {
        let length = self.minute_length(reading);
        if length > Duration::MINUTE {
            return ConvertError::PastStep { end: reading.with_second(length) };
        }
        let nearest = (timeline.segments().iter())
            .filter(|segment| segment.end.count > segment.next_count)
            .map(|segment| segment.next_count + self.zone())
            .min_by_key(|&count| (count - reading.count()).abs());
        ConvertError::NoSecondSixty { nearest: nearest.map(Reading::inserted_at) }
    }

    #[inline]
    pub(super) fn reading_at(&self, instant: Instant) -> Result<(Reading, Trust), ConvertError> {
        let (instant, trust) = self.own_tai(instant)?;
        let reading = match &self.tie {
            Tie::Fixed { tai_minus_scale } => Reading::from_count(instant.tai_count() - *tai_minus_scale),
            Tie::Stepped(timeline) => {
                let Some(segment) = timeline.segment_at(instant) else {
                    return Err(if self.follows_utc { ConvertError::Untied } else { timeline.why_no_count(instant) });
                };
                let count = segment.count_at(instant);
                if count < segment.next_count && count < segment.end.count {
                    Reading::from_count(count)
                } else if count < segment.end.count {
                    Reading::inserted_at(count)
                } else {
                    // Rounding to the attosecond reached the end of a drifting segment.
                    Reading::from_count(segment.next_count)
                }
            }
        };
        Ok((reading.plus_minutes(self.minutes_ahead), trust))
    }

    /// TAI as this scale's clock has it.
    #[inline]
    fn own_tai(&self, instant: Instant) -> Result<(Instant, Trust), ConvertError> {
        let Some(measured) = &self.measured else { return Ok((instant, Trust::Firm)) };
        let segment = measured.segment_at(instant).ok_or_else(|| measured.why_no_count(instant))?;
        Ok((Instant::from_tai_count(segment.count_at(instant)), segment.trust_at(instant)))
    }

    /// A reading of `source` from before UTC was tied to TAI, on this scale.
    pub(super) fn untied_reading(&self, source: &Self, reading: Reading) -> Result<Reading, ConvertError> {
        if self.follows_utc {
            Ok(reading.plus_minutes(self.minutes_ahead - source.minutes_ahead))
        } else {
            Err(ConvertError::Untied)
        }
    }

    /// The jump of TAI − scale that `reading` has behind it, if this scale shares its steps with `other`.
    pub(super) fn shared_step_between(&self, reading: Reading, other: &Self, other_reading: Reading) -> Duration {
        let (Tie::Stepped(timeline), Tie::Stepped(other_timeline)) = (&self.tie, &other.tie) else {
            return Duration::ZERO;
        };
        let (own, others) =
            (reading.plus_minutes(-self.minutes_ahead), other_reading.plus_minutes(-other.minutes_ahead));
        let boundary = own.min(others).next_minute();
        match timeline.segment_ending_at(boundary.count()) {
            Some(segment) if Arc::ptr_eq(timeline, other_timeline) && own.max(others) >= boundary => {
                if own > others {
                    segment.step()
                } else {
                    -segment.step()
                }
            }
            _ => Duration::ZERO,
        }
    }

    fn segment_ending_at(&self, count: Duration) -> Option<&Segment> {
        match &self.tie {
            Tie::Fixed { .. } => None,
            Tie::Stepped(timeline) => timeline.segment_ending_at(count - self.zone()),
        }
    }

    fn minute_length(&self, reading: Reading) -> Duration {
        let ending = self.segment_ending_at(reading.next_minute().count());
        Duration::MINUTE + ending.map_or(Duration::ZERO, |segment| segment.end.count - segment.next_count)
    }

    pub fn day_shape(&self, day: Day) -> DayShape {
        let step_at = if self.is_zoned() { day.start() + self.zone() } else { day.plus(1).start() };
        DayShape { day, step_at, step: self.segment_ending_at(step_at).map_or(Duration::ZERO, Segment::step) }
    }

    /// Rounds the second. A carry respects the real length of the minute.
    #[inline]
    pub fn round(&self, reading: Reading, decimals: u8, rounding: Rounding) -> Reading {
        if reading.second().subsec_attos() == 0 {
            return reading;
        }
        let second = reading.second().round(decimals, rounding);
        if second.floor_seconds() >= 59 && second >= self.minute_length(reading) {
            reading.next_minute()
        } else {
            reading.with_second(second)
        }
    }
}

/// Takes a moment from its clock's idea of TAI to TAI itself.
fn measured_moments<'a>(measured: &Timeline, nominal: Moment<'a>) -> Result<Candidates<'a>, ConvertError> {
    /// So close to the first or last sample, the offset has not moved by a picosecond.
    const EDGE_GRACE: Duration = Duration::from_decimal(1, 3);

    let own_tai = nominal.instant()?;
    let count = own_tai.tai_count();
    let moment = |segment: &Segment| {
        let instant = segment.instant_at(count);
        nominal.moved_to(instant, segment.trust_at(instant))
    };
    match measured.fit(count) {
        Fit::One(segment) => Ok(Candidates::One(moment(segment))),
        Fit::Two { earlier, later } => Ok(Candidates::Two { earlier: moment(earlier), later: moment(later) }),
        Fit::None => match (measured.why_no_instant(count), measured.segment_at(own_tai)) {
            (error @ ConvertError::Skipped { .. }, _) => Err(error),
            // 0h on a tabulated date, by the clock itself, may be some nanoseconds outside the data.
            (_, Some(segment)) if segment.start.tai_minus_scale().abs() < EDGE_GRACE => {
                Ok(Candidates::One(moment(segment)))
            }
            (error, _) => Err(error),
        },
    }
}
