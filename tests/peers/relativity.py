"""TCG, TDB, TCB and the years, against astropy."""

from fractions import Fraction

from astropy.time import Time
from kit import AROUND_LEAPS, equal, random_stamps, seconds_since_1970, tsconv, within


def years_apart(ours, theirs):
    """astropy keeps a year in one float, whose last place is worth 14 µs from 2048."""
    return within(15_000, *([Fraction(year) * 31_557_600 for year in years] for years in (ours, theirs)))


def checks():
    stamps = random_stamps(10_000, 1972, 2101)
    times = Time(stamps, scale="tt")
    for scale in ["tcg", "tdb", "tcb"]:
        moved = getattr(times, scale)
        ours = tsconv(stamps, "-f", "tt", "-t", f"{scale}-unix", "--precision", "12")
        yield f"astropy, {scale}", within(2, ours, seconds_since_1970(moved.jd1, moved.jd2))
        back = tsconv(tsconv(stamps, "-f", "tt", "-t", scale), "-f", scale, "-t", "tt", "--precision", "9")
        yield f"{scale} and back, by way of 9 decimals", equal(back, stamps)

    for name in ["jyear", "byear"]:
        yield f"astropy, {name}", years_apart(tsconv(stamps, "-f", "tt", "-t", name), getattr(times, name))
    stamps += AROUND_LEAPS
    yield "astropy, year", years_apart(tsconv(stamps, "-t", "year"), Time(stamps, scale="utc").decimalyear)
