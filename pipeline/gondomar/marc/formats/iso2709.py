"""ISO 2709. The terminators are trusted before the lengths, which real exports get wrong."""

import re
from collections.abc import Iterable, Iterator
from itertools import accumulate, pairwise

from gondomar.marc.formats import marc8
from gondomar.marc.formats.batch import Piece, UnreadableError, check_size
from gondomar.marc.formats.charsets import Charsets
from gondomar.marc.formats.draft import CONTROL_TAGS, Draft

END_OF_RECORD, END_OF_FIELD = b"\x1d", b"\x1e"
_BETWEEN = b"\r\n\t\x00\x1a\xef\xbb\xbf"
_LEADER = re.compile(
    rb"(?=[\d ]{5}[A-Za-z ][A-Za-z].{3}[2 ]{2}[\d ]{5}.{3}(?:45..|    )\w{3}\d{9})"
)
_DANISH_ESCAPE = re.compile(rb"@(?:0[0-3]|U)[0-9A-F]{2}")
_DIRECTORY = re.compile(rb"(?:\w{3}\d{9}){2}\x1e|^\s*\d{5}.{19}(?:\w{3}\d{9}){2}")


def recognise(head: bytes) -> bool:
    return bool(_DIRECTORY.search(head) or (_LEADER.search(head) and END_OF_FIELD in head))


def split(chunks: Iterable[bytes]) -> Iterator[Piece]:
    held: Piece | None = None
    for piece in _terminated(chunks):
        # A stray terminator inside a record must not make two of it.
        if held and not _LEADER.match(piece.data) and _fits_in(held, piece):
            held = Piece(held.data + END_OF_RECORD + piece.data, held.position)
            continue
        if held:
            yield held
        held = piece
    if held:
        yield held


def _fits_in(first: Piece, second: Piece) -> bool:
    length = first.data[:5]
    return length.isdigit() and len(first.data) + len(second.data) < int(length)


def _terminated(chunks: Iterable[bytes]) -> Iterator[Piece]:
    rest, offset = b"", 0
    for chunk in chunks:
        *whole, rest = (rest + chunk).split(END_OF_RECORD)
        for data in whole:
            yield from _separated(data, offset)
            offset += len(data) + 1
        if not whole:
            # The file may have lost all its record terminators.
            check_size(len(rest) - len(chunk))
            pieces = list(_separated(rest, offset))
            if len(pieces) > 1:
                yield from pieces[:-1]
                rest, offset = rest[pieces[-1].position - offset :], pieces[-1].position
    yield from _separated(rest, offset)


def _separated(data: bytes, offset: int) -> Iterator[Piece]:
    """A record that lost its end runs into the next, whose leader shows where to cut."""
    if data[:5] == b"%05d" % (len(data) + 1):
        yield Piece(data, offset)
        return
    # Mail and editors wrap long lines. The length shows that no line end was the record's own.
    unwrapped = data.translate(None, b"\r\n")
    if unwrapped[:5] == b"%05d" % (len(unwrapped) + 1):
        yield Piece(unwrapped, offset + data.index(unwrapped[:1]))
        return
    starts = [found.start() for found in _LEADER.finditer(data) if _opens_record(data, found)]
    for start, end in pairwise(sorted({0, *starts, len(data)})):
        part = data[start:end].lstrip(_BETWEEN)
        if part.strip(_BETWEEN + b" "):
            yield Piece(part, offset + end - len(part))


def _opens_record(data: bytes, leader: re.Match[bytes]) -> bool:
    """A leader quoted inside a field has no directory after it."""
    end = data.find(END_OF_FIELD, leader.start())
    return end < 0 or (end - leader.start()) % 12 == 0 or data[end - 9 : end].isdigit()


def parse(data: bytes, charsets: Charsets, draft: Draft) -> None:
    head, found, body = data.partition(END_OF_FIELD)
    if not found or len(head) < 36:
        raise UnreadableError("it is cut short or has no directory")
    draft.leader = head[:24].decode("latin-1")
    *fields, rest = body.split(END_OF_FIELD)
    rest = rest.strip(_BETWEEN + b" ")
    if rest and data[:5].isdigit() and int(data[:5]) in (len(data) + 1, len(data) + 2):
        fields.append(rest)  # whole but for its last field terminator
        body, rest = body + END_OF_FIELD, b""
    directory = head[24:].decode("latin-1")
    if len(directory) % 12:
        directory = _after_odd_leader(head, fields, draft) or directory
    if directory.startswith("001") and fields:
        draft.control("001", fields[0].decode("utf-8", "replace"))  # to name it in an error
    if rest:
        raise UnreadableError("it is cut short, in the middle of a field")
    order = _order(directory, fields, draft)
    draft.controls.clear()
    texts = _decoded(body, draft, charsets).split("\x1e")
    if len(texts) <= len(fields):
        raise UnreadableError("its fields run together in the encoding that was named")
    for tag, index in order:
        text = texts[index]
        if head[10:11] == b"3" and text[3:4] == "\x1f":
            text = text[1:]  # the leader announces three indicators
        if text[2:3] != "\x1f" and _has_no_subfields(tag, text):
            draft.control(tag, text)
        else:
            draft.delimited(tag, text, "\x1f")


def _has_no_subfields(tag: str, text: str) -> bool:
    local = tag == "000" or not tag.isdecimal()
    return tag in CONTROL_TAGS or (local and "\x1f" not in text)


def _after_odd_leader(head: bytes, fields: list[bytes], draft: Draft) -> str | None:
    """The directory counted from its end, when the leader has lost or gained a character."""
    length = len(head) - 12 * len(fields)
    directory = head[length:].decode("latin-1")
    if not 20 <= length <= 28 or not _tags_in_step(directory, *_extents(fields)):
        return None
    remedy = "Correct the leader in the catalogue."
    draft.warn("irregular-leader", f"The leader has {length} characters, not 24.", remedy)
    return directory


def _extents(fields: list[bytes]) -> tuple[list[int], list[int]]:
    """The true length and start of each field."""
    lengths = [len(field) + 1 for field in fields]
    return lengths, [0, *accumulate(lengths)][:-1]


def _decoded(body: bytes, draft: Draft, charsets: Charsets) -> str:
    # MARC-8 spells what it lacks as &#x2014;, which leaves the bytes plain ASCII.
    if b"&#x" in body and body.isascii() and (draft.leader or "")[9:10] == " ":
        return marc8.decode(body)
    if b"@" in body and len(_DANISH_ESCAPE.findall(body)) > 2:
        draft.warn(
            "invalid-encoding",
            "The record is in the danMARC2 character set; escapes such as @0301 were not decoded.",
            "Export it in UTF-8.",
        )
    return charsets.decode(body, draft)


def _order(directory: str, fields: list[bytes], draft: Draft) -> list[tuple[str, int]]:
    """Each entry's tag, with the index of its field."""
    lengths, starts = _extents(fields)
    if tags := _tags_in_step(directory, lengths, starts):
        return list(zip(tags, range(len(tags)), strict=True))
    if len(directory) % 12:
        raise UnreadableError("its directory is damaged")
    entries = [directory[at : at + 12] for at in range(0, len(directory), 12)]
    if len(entries) != len(fields):
        raise UnreadableError(f"its directory lists {len(entries)} fields and it has {len(fields)}")
    tags = [entry[:3] for entry in entries]
    index = {
        f"{n:04}{start:05}": i for i, (n, start) in enumerate(zip(lengths, starts, strict=True))
    }
    if {entry[3:] for entry in entries} == index.keys():
        return [(entry[:3], index[entry[3:]]) for entry in entries]
    if not all(entry[3:].isascii() and entry[3:].isdigit() for entry in entries):
        raise UnreadableError("its directory is damaged")
    draft.note("wrong-lengths", "The directory's lengths are wrong; the terminators were followed.")
    return list(zip(tags, _ranks(entries), strict=True))


def _tags_in_step(directory: str, lengths: list[int], starts: list[int]) -> list[str] | None:
    """The tags, if the directory is right and in order. Numbers may overflow their columns."""
    tags = [directory[at : at + 3] for at in range(0, len(directory), 12)]
    if len(tags) == len(lengths):
        entries = map("%s%04d%05d".__mod__, zip(tags, lengths, starts, strict=True))
        return tags if "".join(entries) == directory else None
    tags, at = [], 0
    for length, start in zip(lengths, starts, strict=True):
        numbers = f"{length:04}{start:05}"
        if not directory.startswith(numbers, at + 3):
            return None
        tags.append(directory[at : at + 3])
        at += 3 + len(numbers)
    return tags if at == len(directory) else None


def _ranks(entries: list[str]) -> list[int]:
    """Wrong lengths that agree with each other still tell in what order the fields lie."""
    order = sorted(range(len(entries)), key=lambda i: entries[i][7:])
    spans = [(int(entries[i][7:]), int(entries[i][3:7])) for i in order]
    if any(start + length != following for (start, length), (following, _) in pairwise(spans)):
        return list(range(len(entries)))
    return sorted(range(len(entries)), key=order.__getitem__)
