"""Whether a TIFF holds all that its directories promise. libtiff finds out only by decoding."""

import struct
from pathlib import Path
from typing import BinaryIO

_PARTS = ((273, 279), (324, 325))
"""The tags for the offsets and the lengths of strips, and of tiles."""
_INTEGERS = {3: "H", 4: "I", 16: "Q"}


def first_short_page(path: Path) -> int | None:
    """The first page, from 0, whose directory or last pixels lie past the end of the file."""
    size, seen = path.stat().st_size, set[int]()
    with path.open("rb") as file:
        tiff = _Tiff(file)
        try:
            at = tiff.first()
            while at and at not in seen:
                tags, following = tiff.directory(at)
                if any(tiff.last(tags.get(a)) + tiff.last(tags.get(b)) > size for a, b in _PARTS):
                    return len(seen)
                seen.add(at)
                at = following
        except (struct.error, OverflowError, ValueError, OSError):
            return len(seen)
    return None


class _Tiff:
    def __init__(self, file: BinaryIO) -> None:
        self._file = file
        head = file.read(4)
        self._order = "<" if head.startswith(b"II") else ">"
        big = b"+" in head
        self._count, self._offset, self._wide = ("Q", "Q", 8) if big else ("H", "I", 4)

    def _read(self, form: str, at: int | None = None) -> tuple[int, ...]:
        if at is not None:
            self._file.seek(at)
        form = self._order + form
        return struct.unpack(form, self._file.read(struct.calcsize(form)))

    def first(self) -> int:
        return self._read(self._offset, self._wide)[0]

    def directory(self, at: int) -> tuple[dict[int, tuple[int, int, int]], int]:
        """Each tag's type, count and place, and the offset of the next directory."""
        tags = {}
        for _ in range(min(self._read(self._count, at)[0], 0xFFFF)):
            tag, kind, count, _ = self._read("HH" + self._offset * 2)
            tags[tag] = (kind, count, self._file.tell() - self._wide)
        return tags, self._read(self._offset)[0]

    def last(self, tag: tuple[int, int, int] | None) -> int:
        kind, count, at = tag or (0, 0, 0)
        if kind not in _INTEGERS or not count:
            return 0
        width = struct.calcsize(self._order + _INTEGERS[kind])
        if count * width > self._wide:
            (at,) = self._read(self._offset, at)
        return self._read(_INTEGERS[kind], at + (count - 1) * width)[0]
