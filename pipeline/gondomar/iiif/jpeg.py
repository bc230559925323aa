"""A JPEG without its metadata, and without the cost and loss of compressing it again."""

import re

_BASELINE, _START_OF_SCAN = 0xC0, 0xDA
_TABLES = (0xC4, 0xDB, 0xDD)
# Of the application segments only these two, at their fixed lengths, say how to read the colours.
_COLOUR_SEGMENTS = (b"\xff\xe0\x00\x10JFIF", b"\xff\xee\x00\x0eAdobe")
_NEXT_MARKER = re.compile(rb"\xff[^\x00\xd0-\xd7]")
_END = b"\xff\xd9"


def bare_jpeg(data: bytes) -> bytes | None:
    """None for any but a baseline JPEG of one scan, which is what scanners write."""
    kept, at = [data[:2]], 2
    while at + 4 <= len(data) and data[at] == 0xFF:
        marker = data[at + 1]
        end = at + 2 + int.from_bytes(data[at + 2 : at + 4])
        if marker == _START_OF_SCAN:
            found = _NEXT_MARKER.search(data, end)
            if not found or found[0] != _END:
                return None
            return b"".join([*kept, data[at : found.end()]])
        if marker == _BASELINE or marker in _TABLES or data.startswith(_COLOUR_SEGMENTS, at):
            kept.append(data[at:end])
        elif not 0xE0 <= marker <= 0xFE:
            return None
        at = end
    return None
