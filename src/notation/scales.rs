//! The table of scales. A new scale is one more entry here.

use crate::convert::{Day, Duration, Quantity, Scale, StepTable};

use super::Catalog;

/// The published tables that the scales stand on.
#[derive(Clone, Debug)]
pub struct Tables {
    pub utc: StepTable,
    pub sat: StepTable,
}

/// How a satellite system counts its time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Gnss {
    /// On the system's own scale.
    pub epoch: Day,
    /// The broadcast week number wraps after this many weeks.
    pub weeks_per_era: i64,
}

pub struct ScaleEntry {
    pub name: &'static str,
    pub aliases: &'static [&'static str],
    pub summary: &'static str,
    pub gnss: Option<Gnss>,
    pub(super) build: fn(&Catalog) -> Scale,
}

const TT_MINUS_TAI: Duration = Duration::from_decimal(32_184, 3);
const TAI_MINUS_GPS: Duration = Duration::from_seconds(19);
const TAI_MINUS_BDS: Duration = Duration::from_seconds(33);
const MOSCOW_MINUTES: u16 = 180;

/// UTC comes first: the catalogue finds it there.
pub static SCALES: [ScaleEntry; 9] = [
    ScaleEntry {
        name: "utc",
        aliases: &[],
        summary: "Coordinated Universal Time, with leap seconds",
        gnss: None,
        build: |catalog| Scale::utc(&catalog.tables().utc),
    },
    ScaleEntry {
        name: "tai",
        aliases: &[],
        summary: "International Atomic Time",
        gnss: None,
        build: |_| Scale::fixed(Duration::ZERO),
    },
    ScaleEntry {
        name: "tt",
        aliases: &[],
        summary: "Terrestrial Time: TAI + 32.184 s",
        gnss: None,
        build: |_| Scale::fixed(-TT_MINUS_TAI),
    },
    ScaleEntry {
        name: "gps",
        aliases: &["gpst"],
        summary: "GPS time: TAI - 19 s, from 1980-01-06",
        gnss: Some(Gnss { epoch: Day::GPS_EPOCH, weeks_per_era: 1024 }),
        build: |_| Scale::fixed(TAI_MINUS_GPS),
    },
    ScaleEntry {
        name: "gal",
        aliases: &[],
        summary: "Galileo time: TAI - 19 s, from GPS week 1024",
        gnss: Some(Gnss { epoch: Day::GPS_EPOCH.plus(1024 * 7), weeks_per_era: 4096 }),
        build: |_| Scale::fixed(TAI_MINUS_GPS),
    },
    ScaleEntry {
        name: "bds",
        aliases: &["bdt"],
        summary: "BeiDou time: TAI - 33 s, from 2006-01-01",
        gnss: Some(Gnss { epoch: Day::of(2006, 1, 1), weeks_per_era: 8192 }),
        build: |_| Scale::fixed(TAI_MINUS_BDS),
    },
    ScaleEntry {
        name: "glo",
        aliases: &[],
        summary: "GLONASS time: UTC + 3 h",
        gnss: None,
        build: |catalog| catalog.utc().scale.ahead_by(MOSCOW_MINUTES),
    },
    ScaleEntry {
        name: "smear",
        aliases: &[],
        summary: "UTC with leap seconds spread noon to noon",
        gnss: None,
        build: |catalog| Scale::smeared_utc(&catalog.tables().utc),
    },
    ScaleEntry {
        name: "sat",
        aliases: &[],
        summary: "Stepped Atomic Time, 1967 to 1971",
        gnss: None,
        build: |catalog| Scale::stepped(&catalog.tables().sat),
    },
];

/// A family of scales that come from a file.
pub struct MeasuredEntry {
    /// `K` stands for any code.
    pub pattern: &'static str,
    pub summary: &'static str,
    pub flag: &'static str,
    pub quantity: Quantity,
    /// The scale that this would be if every offset were zero.
    pub(super) nominal: &'static str,
    /// Decimals of a second that the source resolves.
    pub(super) decimals: u8,
}

pub static MEASURED_SCALES: [MeasuredEntry; 4] = [
    MeasuredEntry {
        pattern: "ut1",
        summary: "Earth's rotation angle as a time",
        flag: "--eop",
        quantity: Quantity::TaiMinusUt1,
        nominal: "tai",
        decimals: 9,
    },
    MeasuredEntry {
        pattern: "utc(K)",
        summary: "UTC of a laboratory or a GNSS",
        flag: "--circular-t",
        quantity: Quantity::UtcMinusLocal,
        nominal: "utc",
        decimals: 10,
    },
    MeasuredEntry {
        pattern: "ta(K)",
        summary: "a laboratory's atomic time",
        flag: "--circular-t",
        quantity: Quantity::TaiMinusLocal,
        nominal: "tai",
        decimals: 10,
    },
    MeasuredEntry {
        pattern: "gps(c0)",
        summary: "GPS time as really kept",
        flag: "--circular-t",
        quantity: Quantity::GpsC0,
        nominal: "gps",
        decimals: 10,
    },
];

impl MeasuredEntry {
    pub(super) fn matches(&self, name: &str) -> bool {
        match self.pattern.strip_suffix("K)") {
            Some(opening) => name.starts_with(opening) && name.ends_with(')') && name.len() > opening.len() + 1,
            None => name == self.pattern,
        }
    }
}
