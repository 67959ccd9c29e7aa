"""UT1 against astropy, and Circular T against a plain splitting of its rows."""

import re
from datetime import timedelta
from fractions import Fraction

from astropy.time import Time
from astropy.utils import iers
from kit import LEAP_DAYS, equal, random_stamps, tsconv, within


def ut1_checks():
    for reader, path, first_year in [(iers.IERS_B, iers.IERS_B_FILE, 1972), (iers.IERS_A, iers.IERS_A_FILE, 1974)]:
        days = [day + timedelta(later) for day in LEAP_DAYS if day.year >= first_year for later in (0, 1)]
        stamps = [f"{day}T{clock}" for day in days for clock in ("00:00:00", "12:00:00", "23:59:59")]
        stamps += random_stamps(3000, first_year, 2025)
        theirs = reader.open(path).ut1_utc(Time(stamps, scale="utc")).value
        yield f"astropy, {reader.__name__}", within(0.6, tsconv(stamps, "--eop", path, "-t", "ut1-utc"), theirs)


def circular_t_checks(path):
    """`path` is an issue in today's layout."""
    with open(path, encoding="latin-1") as file:
        text = file.read()
    first_section, daily_section = text.split("\n2 - ")[0], text.split("\n4 - ")[1].split("\n5 - ")[0]
    dates = re.findall(r"\b\d{5}\b", re.search(r"^ +MJD .*", first_section, re.M)[0])
    rows = re.findall(r"^([A-Z]\w*) *\(.*?\) +(.*)", first_section, re.M)
    values = {code: dict(zip(dates, cells.split())) for code, cells in rows}
    systems = re.search(r"^(?: +[A-Z]{3}){4}", daily_section, re.M)[0].split()
    for mjd, cells in re.findall(r"^\d{4}-\d\d-\d\d +(\d{5}) +(.*)", daily_section, re.M):
        for system, cell in zip(systems, cells.split(), strict=True):
            values.setdefault(system, {})[mjd] = cell

    ours, theirs = [], []
    for code, cells in values.items():
        if known := {mjd: cell for mjd, cell in cells.items() if cell != "-"}:
            ours += tsconv(known, "--circular-t", path, "-f", "mjd", "-t", f"utc-utc.{code}-ns")
            theirs += known.values()
    yield "Circular T", equal([*map(Fraction, ours)], [*map(Fraction, theirs)])
