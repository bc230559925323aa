"""The geometry of the charts, which the templates draw."""

from collections.abc import Sequence
from typing import Any

from msgspec import Struct

_MOST_BARS = 80
_STEPS = (1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000)
_FAN_LINE = 26
_FAN_WIDEST = 10


class Bar(Struct, frozen=True, gc=False):
    first: int
    last: int
    count: int
    height: int
    """In hundredths of the tallest."""
    year: int | None
    """The first of its years that has any document."""
    tick: bool
    peak: bool
    """It is the first of the tallest, and shows its count as the scale."""


class Ray(Struct, frozen=True, gc=False):
    partner: Any
    y: int
    sent: float
    received: float


def height(count: int, most: int) -> int:
    return max(1, round(100 * count / most)) if count else 0


def timeline(counts: Sequence[tuple[int, int]]) -> list[Bar]:
    """Bars for (year, count) pairs in order: one a year, or one for several if they are many."""
    start, end = counts[0][0], counts[-1][0]
    step = next(step for step in _STEPS if end // step - start // step < _MOST_BARS)
    every = next(n for n in _STEPS if n % step == 0 and end // n - start // n < 8)
    bins: dict[int, list[tuple[int, int]]] = {
        first: [] for first in range(start - start % step, end + 1, step)
    }
    for year, count in counts:
        bins[year - year % step].append((year, count))
    totals = {first: sum(count for _, count in years) for first, years in bins.items()}
    peak = max(totals, key=totals.__getitem__)
    most = totals[peak]
    return [
        Bar(
            first,
            first + step - 1,
            totals[first],
            height(totals[first], most),
            years[0][0] if years else None,
            first % every == 0,
            first == peak,
        )
        for first, years in bins.items()
    ]


def fan(partners: Sequence[Any]) -> list[Ray]:
    """A line to each partner for the letters each way, as wide as the root of their number."""
    most = max(4, *[max(partner.sent, partner.received) for partner in partners])
    return [
        Ray(
            partner,
            _FAN_LINE * index + _FAN_LINE // 2,
            _width(partner.sent, most),
            _width(partner.received, most),
        )
        for index, partner in enumerate(partners)
    ]


def _width(count: int, most: int) -> float:
    return round(max(1.0, _FAN_WIDEST * float((count / most) ** 0.5)), 1) if count else 0.0
