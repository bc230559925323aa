"""The contents of a volume, as its page lists them."""

from collections.abc import Sequence

from msgspec import Struct
from msgspec.structs import replace

from gondomar.model import Document, Volume, paths
from gondomar.render.rows import Listing, Row, by_weight, paged, position, row_of

_PAGE_BYTES = 150_000
_ROW_MARKUP = 330


class Part(Struct, frozen=True, gc=False):
    """One part, under its number. The row of a part that has no page has no path."""

    number: str
    row: Row


def contents(volume: Volume, documents: Sequence[Document]) -> list[Listing]:
    """Every part in order, on as few pages as will hold them."""
    described = {document.id: document for document in documents}
    parts = []
    for part in volume.parts:
        if part.id in described:
            row = replace(row_of(described[part.id]), shelfmark=part.locus)
            parts.append(Part(part.number, row))
        else:
            title = part.title or part.shelfmark or position(part)
            row = Row("", title, shelfmark=part.locus, invented=volume.invented)
            parts.append(Part(part.number, row))
    return paged(paths.volume(volume.id), "page", by_weight(parts, _weight, _PAGE_BYTES), _numbers)


def _weight(part: Part) -> int:
    row = part.row
    return _ROW_MARKUP + len(f"{row.path}{row.title}{row.people}{row.place}{row.gist}".encode())


def _numbers(parts: Sequence[Part]) -> str:
    first, last = parts[0].number, parts[-1].number
    return f"{first}–{last}" if first and last else ""
