"""Putting a form's submissions in order of time, without guessing whether the day or the month is first."""

import re
from collections.abc import Sequence
from datetime import datetime, timedelta

_STAMP = re.compile(
    r"(\d{1,4})[/.-](\d\d?)[/.-](\d{1,4}),?[ T]+(\d\d?)[:.](\d\d)(?:[:.](\d\d)(?:\.\d+)?)?"
    r" ?(?:([ap])\.?m\.?)? ?(?:[a-z]{1,5})?(?:([+-])(\d\d?):?(\d\d)?)?",
    re.IGNORECASE,
)


def time_order(stamps: Sequence[str]) -> list[int] | None:
    """Indices, oldest first; None if a stamp cannot be read, or if its two readings give different orders."""
    orders = []
    for day_first in (True, False):
        try:
            moments = [_moment(stamp, day_first) for stamp in stamps]
        except (ValueError, OverflowError):
            continue
        orders.append(sorted(range(len(stamps)), key=moments.__getitem__))
    return orders[0] if orders and orders[0] == orders[-1] else None


def _moment(stamp: str, day_first: bool) -> datetime:
    found = _STAMP.fullmatch(" ".join(stamp[:60].split()))
    if not found:
        raise ValueError(stamp)
    first, second, third, hour, minute, seconds = (int(part or 0) for part in found.groups()[:6])
    half, sign, zone_hours, zone_minutes = found.groups()[6:]
    if len(found[1]) == 4:
        year, month, day = first, second, third
    else:
        year = third if third > 99 else 2000 + third
        day, month = (first, second) if day_first else (second, first)
    if half:
        hour = hour % 12 + (12 if half.lower() == "p" else 0)
    zone = timedelta(hours=int(zone_hours or 0), minutes=int(zone_minutes or 0))
    return datetime(year, month, day, hour, minute, seconds) - (-zone if sign == "-" else zone)
