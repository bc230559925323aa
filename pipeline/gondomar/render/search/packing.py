"""Data for the search page, compressed here because a static host may not do it."""

import zlib

import msgspec


def packed(value: object) -> bytes:
    """JSON in the zlib format, which browsers inflate and which has no date or system in it."""
    return zlib.compress(msgspec.json.encode(value), 4)
