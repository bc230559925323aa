"""The distinct ways in which a corpus names things, counted, so that each is resolved once."""

from collections.abc import Iterable

from gondomar.link import authorities_pointers as pointers
from gondomar.model import Citation, Description, Document, Location, Name, paths

HEADING, WORDING, TEXT = 0, 1, 2
"""How far a form can be trusted: a catalogue heading, a title's wording, a text's wording."""


class Use:
    """All the occurrences of one form with the same identifiers."""

    __slots__ = (
        "count",
        "identifiers",
        "invented",
        "key",
        "kind",
        "location",
        "name",
        "rank",
        "refs",
        "section",
        "wordings",
    )

    def __init__(self, kind: str, name: str, refs: tuple[str, ...], key: str, rank: int) -> None:
        self.kind, self.name, self.refs, self.key, self.rank = kind, name, refs, key, rank
        self.section = paths.section(kind)
        found = [pointers.reduced(ref) for ref in ((key, *refs) if key else refs)]
        self.identifiers = tuple(dict.fromkeys(filter(pointers.value, found))) if found else ()
        self.wordings: set[str] = set()
        """What titles and headers call it."""
        self.count = 0
        self.invented = True
        self.location = Location()
        """The first occurrence."""


class Uses:
    def __init__(self, descriptions: Iterable[Description]) -> None:
        self.described: dict[Name, Use] = {}
        self.in_texts: dict[Name, Use] = {}
        self.cited: dict[str, Use] = {}
        self._all: dict[tuple[str, str, tuple[str, ...], str, int], Use] = {}
        for description in descriptions:
            self._count(description)

    def all(self) -> list[Use]:
        """In an order that the order of the files does not change."""
        return [self._all[key] for key in sorted(self._all)]

    def _count(self, description: Description) -> None:
        described, real = self.described, not description.invented
        met = [
            described.get(name) or self._described(name, description)
            for name in (*description.agents, *description.places, *description.terms)
        ]
        for citation in description.citations:
            met.append(self.cited.get(citation.work) or self._cited(citation, description))
        if isinstance(description, Document):
            for name in description.text_names:
                met.append(self.in_texts.get(name) or self._in_text(name, description))
        for use in met:
            use.count += 1
            if real:
                use.invented = False

    def _described(self, name: Name, description: Description) -> Use:
        location = description.location
        if name.line and not location.record:
            location = Location(location.file, name.line)
        use = self.described[name] = self._use(name, HEADING if name.heading else WORDING, location)
        if name.written:
            use.wordings.add(name.written)
        return use

    def _in_text(self, name: Name, document: Document) -> Use:
        use = self.in_texts[name] = self._use(
            name, TEXT, Location(document.transcription, name.line)
        )
        return use

    def _cited(self, citation: Citation, description: Description) -> Use:
        name = Name(citation.work, kind="publication")
        use = self.cited[citation.work] = self._use(name, HEADING, description.location)
        return use

    def _use(self, name: Name, rank: int, location: Location) -> Use:
        key = (name.kind, name.name, name.refs, name.key, rank)
        use = self._all.get(key)
        if use is None:
            use = self._all[key] = Use(*key)
            use.location = location
        return use
