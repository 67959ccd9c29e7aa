"""Patterns against GNU date, and zones against Python's zoneinfo."""

from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

from kit import equal, random_stamps, random_times, run, tsconv

PATTERNS = [
    "%FT%T.%N%:z",
    "%d/%b/%Y:%H:%M:%S.%N %z",
    "%A, %B %-d, %Y %I:%M:%S.%N %p",
    "%a %b %e %T.%N %Z %Y",
    "%G-W%V-%u%t%-H:%-M:%-S,%N",
    "%Y%j%H%M%S%N",
    "%-m/%-d/%Y %%%y %T %3N %6N %N",
]
# Half-hour summer time, negative summer time, a skipped day, a pause for Ramadan, and plainer ones.
ZONES = ["Australia/Lord_Howe", "Europe/Dublin", "Pacific/Apia", "Africa/Casablanca", "Asia/Kathmandu", "America/St_Johns"]


def pattern_checks():
    stamps = [stamp + "Z" for stamp in random_stamps(3000, 1900, 2200)]
    printed, read, theirs = [], [], []
    for pattern in PATTERNS:
        texts = run(["date", "-u", "-f", "-", "+" + pattern], stamps)
        theirs += texts
        printed += tsconv(stamps, "--to-pattern", pattern)
        read += tsconv(texts, "--from-pattern", pattern, "--precision", "9")
    yield "date, patterns printed", equal(printed, theirs)
    yield "date, patterns read", equal(read, stamps * len(PATTERNS))


def around_changes(zone):
    """Every quarter of an hour of each day on which the offset changes."""
    days = [datetime(1973, 1, 1, tzinfo=UTC) + timedelta(day) for day in range(25_000)]
    eves = [a for a, b in zip(days, days[1:]) if a.astimezone(zone).utcoffset() != b.astimezone(zone).utcoffset()]
    return [eve + timedelta(minutes=15 * quarter) for eve in eves for quarter in range(97)]


def zone_checks():
    ours, theirs, read, meant = [], [], [], []
    for name in ZONES:
        zone = ZoneInfo(name)
        times = [time.replace(tzinfo=UTC) for time in random_times(3000, 1973, 2100)] + around_changes(zone)
        local = [time.astimezone(zone) for time in times]
        ours += tsconv([time.isoformat() for time in times], "--to-zone", name)
        theirs += [time.isoformat() for time in local]
        for fold, choice in enumerate(["earlier", "later"]):
            read += tsconv([f"{time:%F %T}" for time in local], "--from-zone", name, "--ambiguous", choice)
            meant += [f"{time.replace(fold=fold).astimezone(UTC):%FT%TZ}" for time in local]
    yield "zoneinfo, to a zone", equal(ours, theirs)
    yield "zoneinfo, from a zone", equal(read, meant)
