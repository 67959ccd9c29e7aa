"""UTC against TAI."""

import re
from datetime import timedelta

import cdflib
import erfa
from kit import AROUND_LEAPS, BOUNDARIES, equal, random_stamps, run, seconds_since_1970, tsconv, within


def fields(stamp):
    *whole, second = re.split("[-T:]", stamp)
    return [*map(int, whole), float(second)]


def against_erfa(stamps):
    theirs = [erfa.utctai(*erfa.dtf2d("UTC", *fields(stamp))) for stamp in stamps]
    return within(0.1, tsconv(stamps, "-t", "ptp", "--precision", "12"), seconds_since_1970(*zip(*theirs)))


def checks():
    edges = [f"{day}T00:00:{second}" for day in BOUNDARIES for second in ("00", "00.000001", "01")]
    for day in BOUNDARIES[1:]:
        eve = day - timedelta(1)
        step = erfa.dat(day.year, day.month, day.day, 0) - erfa.dat(eve.year, eve.month, eve.day, 1)
        seconds = ["59", "59.8"] + (["60", "60.04"] if step > 0.04 else [])
        edges += [f"{eve}T23:59:{second}" for second in seconds]
    yield "ERFA, at each boundary", against_erfa(edges)
    yield "ERFA, at random", against_erfa(random_stamps(5000, 1961, 1972) + random_stamps(5000, 1972, 2027))

    shown = run(["s6-tai64nlocal"], tsconv(AROUND_LEAPS, "-t", "tai64n"), TZ="UTC")
    yield "s6-tai64nlocal", equal([line[:19].replace(" ", "T") for line in shown], AROUND_LEAPS)

    counts = run(["date", "-f", "-", "+%s"], AROUND_LEAPS, TZ="right/UTC")
    yield "date in right/UTC", equal(tsconv(AROUND_LEAPS, "-t", "ptp"), [str(int(count) + 10) for count in counts])

    counts = [str(cdflib.cdfepoch.compute_tt2000([*map(int, fields(stamp)), 0, 0, 0])) for stamp in AROUND_LEAPS]
    yield "cdflib, to TT2000", equal(tsconv(AROUND_LEAPS, "-t", "tt2000"), counts)
    yield "cdflib, from TT2000", equal(tsconv(counts, "-f", "tt2000"), [stamp + "Z" for stamp in AROUND_LEAPS])
