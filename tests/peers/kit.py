"""Running programs on lines of text, and judging their answers."""

import os
import random
import subprocess
from datetime import date, datetime, timedelta
from fractions import Fraction

import erfa

NANOSECOND = Fraction(1, 10**9)
# The first day of each rule for TAI - UTC since 1961, and the last day of each that ends in a leap second.
BOUNDARIES = [date(year, month, 1) for year, month, _ in erfa.leap_seconds.get() if year > 1960]
LEAP_DAYS = [day - timedelta(1) for day in BOUNDARIES if day > date(1972, 1, 1)]
AROUND_LEAPS = [
    stamp for day in LEAP_DAYS for stamp in (f"{day}T23:59:59", f"{day}T23:59:60", f"{day + timedelta(1)}T00:00:00")
]


def run(command, lines, **settings):
    text = "".join(f"{line}\n" for line in lines)
    environment = {**os.environ, "LC_ALL": "C", **settings}
    done = subprocess.run(command, input=text, stdout=subprocess.PIPE, text=True, env=environment, check=True)
    return done.stdout.splitlines()


def tsconv(lines, *arguments):
    return run(["tsconv", "-q", *arguments], lines)


def random_times(count, first_year, end_year):
    """To the second, and the same on every run."""
    start, generator = datetime(first_year, 1, 1), random.Random(first_year * end_year)
    seconds = (datetime(end_year, 1, 1) - start) // timedelta(seconds=1)
    return [start + timedelta(seconds=generator.randrange(seconds)) for _ in range(count)]


def random_stamps(count, first_year, end_year):
    generator = random.Random(count)
    return [f"{time.isoformat()}.{generator.randrange(10**9):09}" for time in random_times(count, first_year, end_year)]


def seconds_since_1970(whole_days, fractions):
    """Julian dates in two floats each, summed with no loss."""
    return [(Fraction(a) + Fraction(b) - Fraction("2440587.5")) * 86400 for a, b in zip(whole_days, fractions)]


def equal(ours, theirs):
    """A verdict: whether it is a pass, and what was found."""
    wrong = [pair for pair in zip(ours, theirs, strict=True) if pair[0] != pair[1]]
    return (False, f"{len(wrong)} differ, as {wrong[0]}") if wrong else (len(ours) > 0, f"all {len(ours)} equal")


def within(most_ns, ours, theirs):
    worst = max(abs(Fraction(a) - Fraction(b)) for a, b in zip(ours, theirs, strict=True)) / NANOSECOND
    return worst <= most_ns, f"{len(ours)} at most {float(worst):.3f} ns apart"
