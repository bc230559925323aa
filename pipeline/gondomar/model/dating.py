"""When something was written, and how well that is known."""

from typing import Literal

from msgspec import Struct

Precision = Literal["day", "month", "year", "decade", "century", "range", "unknown"]


class Dating(Struct, frozen=True, gc=False):
    """A date as written, with the first and last day that it can mean.

    Bounds are `YYYY-MM-DD`. One is `None` for "after 1600" or "before 1600", and both when no
    year can be bounded ("4-V-s.a.") or the date was not understood.
    """

    written: str = ""
    earliest: str | None = None
    latest: str | None = None
    precision: Precision = "unknown"
    supplied: bool = False
    """Some part is the cataloguer's inference and not in the document."""
    uncertain: bool = False
    approximate: bool = False
    edtf: str = ""
    julian: str | None = None
    """The old-style day of a date marked as such or given in both; the bounds are Gregorian."""

    @property
    def bounded(self) -> bool:
        return self.earliest is not None or self.latest is not None
