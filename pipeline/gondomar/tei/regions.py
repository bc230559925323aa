"""A part of an image, named in its address: `1r.jpg#xywh=10,20,300,40`, or by a IIIF region."""

import re
from typing import NamedTuple

_BOX = ",".join([r"([0-9]{1,7}(?:\.[0-9]+)?)"] * 4)
_FRAGMENT = re.compile(rf"(.*)#xywh=(?:pixel:|(percent:|pct:))?{_BOX}")
_REQUEST = re.compile(rf"(https?://.+)/(pct:)?{_BOX}/[^/]+/!?[0-9.]+/[a-z]+(?:\.\w+)?")


class Region(NamedTuple):
    image: str
    """Empty for the image of the page that the element is on."""
    percent: bool
    box: tuple[float, ...]
    """Left, top, width and height."""

    def corners(self, size: tuple[int, int], frame: list[float]) -> list[float] | None:
        """Its corners in `frame`, which are those of an image of `size` pixels."""
        whole = (100, 100) if self.percent else size
        if not all(whole):
            return None
        x, y, width, height = self.box
        return [
            frame[axis] + value / whole[axis] * (frame[axis + 2] - frame[axis])
            for axis, value in ((0, x), (1, y), (0, x + width), (1, y + height))
        ]


def region_of(name: str) -> Region | None:
    if "," not in name:
        return None
    if found := _FRAGMENT.fullmatch(name):
        image = found[1]
    elif found := _REQUEST.fullmatch(name):
        image = f"{found[1]}/info.json"
    else:
        return None
    return Region(image, bool(found[2]), tuple(map(float, found.groups()[2:])))
