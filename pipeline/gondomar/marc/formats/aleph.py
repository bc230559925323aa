"""Aleph sequential: `000000002 24510 L $$aTitle`."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain, pairwise

from gondomar.marc.formats.batch import Piece, UnreadableError, check_size
from gondomar.marc.formats.draft import CONTROL_TAGS, Draft

_LINE = re.compile(r"(\d{9}) (\w{3})(..) [A-Za-z](?: (.*))?")
_OPENING = re.compile(rb"\d{9} (?:FMT|LDR)")


def split(lines: Iterable[bytes]) -> Iterator[Piece]:
    """A record is a run of lines with one system number."""
    held: list[bytes] = []
    number, first, size, described = b"", 1, 0, False
    for count, (line, following) in enumerate(pairwise(chain(lines, [b""])), 1):
        if line[:9] != number and line[:9].isdigit() and line[9:10] == b" ":
            # One line of another number inside a record is damage to that record.
            fresh = not number or following[:9] != number
        else:
            fresh = described and bool(_OPENING.match(line)) and held[0][:13] == line[:13]
        if fresh:
            if any(held):
                yield Piece(b"\n".join(held), first)
            held, number, first, size, described = [], line[:9], count, 0, False
        held.append(line.strip() and line)
        described = described or b"$$" in line
        size += len(line) + 1
        check_size(size, len(held))
    if any(held):
        yield Piece(b"\n".join(held), first)


def parse(text: str, draft: Draft) -> None:
    number = ""
    for count, line in enumerate(text.split("\n")):
        if not line:
            continue
        found = _LINE.fullmatch(line)
        if not found or number not in ("", found[1]):
            raise UnreadableError(f"the line {line[:40]!r} does not belong in it", line=count)
        number, tag, indicators, data = found.groups("")
        if tag in CONTROL_TAGS or tag == "LDR":
            draft.control(tag, data.replace("^", " "))
        else:
            draft.delimited(tag, indicators + data, "$$")
    if draft.identifier() is None:
        # Links between Aleph records use the system number.
        draft.control("001", number)
        draft.controls.insert(0, draft.controls.pop())
