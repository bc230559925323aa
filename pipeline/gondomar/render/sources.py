"""Where an index finds its values in a description."""

from collections.abc import Callable, Sequence
from operator import attrgetter

from msgspec import Struct

from gondomar.model import Description, UsageError, paths
from gondomar.model.identifiers import digest, slug


class Value(Struct, frozen=True, gc=False):
    text: str
    entry: str = ""
    """The path of its entry, if it is a name."""
    language: bool = False
    """`text` is a language tag."""

    @property
    def key(self) -> str:
        """Values with one key are one heading."""
        return self.entry or "".join(self.text.casefold().split()).rstrip(".,;")

    @property
    def identifier(self) -> str:
        return self.entry.split("/")[1] if self.entry else slug(self.text.rstrip(" .,;"))

    @property
    def distinct_identifier(self) -> str:
        """For a value whose identifier another has taken: Peña after Pena."""
        return f"{self.identifier}-{digest(self.key)}"


Reader = Callable[[Description], Sequence[Value]]


def reader(source: str, index: str) -> Reader:
    """The function that reads one of an `IndexSpec.source`."""
    family, _, role = source.partition(":")
    if family in ("agents", "places", "terms") and role:
        names = attrgetter(family)
        return lambda item: [
            Value(name.name, paths.entry(name.kind, name.id) if name.id else "")
            for name in names(item)
            if name.role == role
        ]
    if family == "notes" and role:
        return lambda item: [Value(note.text) for note in item.notes if note.kind == role]
    if source in _PLAIN:
        return _PLAIN[source]
    raise UsageError(
        f'The index "{index}": "{source}" is not a source. Give agents:ROLE, places:ROLE, '
        f"terms:ROLE, notes:KIND, {', '.join(_PLAIN)}."
    )


def _citations(item: Description) -> list[Value]:
    return [
        Value(citation.work, paths.entry("publication", citation.id) if citation.id else "")
        for citation in item.citations
    ]


def _year(item: Description) -> list[Value]:
    """The year; or the span, for a date that may be in several."""
    if item.date is None or not item.date.bounded:
        return []
    first, last = (item.date.earliest or "")[:4], (item.date.latest or "")[:4]
    return [Value(first if first == last else f"{first}–{last}")]


_PLAIN: dict[str, Reader] = {
    "languages": lambda item: [Value(tag, language=True) for tag in item.languages],
    "former": lambda item: [Value(mark) for mark in item.holding.former],
    "citations": _citations,
    "year": _year,
}
