"""The authority file as MARC 21 authority records."""

import re
from collections.abc import Iterator

from pymarc import Field, Indicators, Record, Subfield

from gondomar.authorities.entries import listed, tracings
from gondomar.edition import Edition
from gondomar.marc.headings import SUBDIVISION, heading_of
from gondomar.marc.marcxml import collection_xml, record_xml
from gondomar.model import Catalogue, Entry

FILE = "authorities.xml"

_TAGS = {
    "person": "00",
    "family": "00",
    "org": "10",
    "meeting": "11",
    "title": "30",
    "subject": "50",
    "place": "51",
    "genre": "55",
}
_DATES = re.compile(r"(.+?,?) (\([^()]*\d{3}[^()]*\)|(?<=, )[^,()]*\d{3}[^,()]*)")
_NUMERAL = re.compile(r"([^,]+) ([IVX]+,?)(?: (.+))?")
_TITLE = re.compile(r"([^,]+,[^,]+,) (.+)")


def authority_records(catalogue: Catalogue, edition: Edition) -> bytes:
    """A MARCXML collection. The bibliography has no place in this format."""
    related = tracings(catalogue)
    return collection_xml(
        record_xml(_record(entry, related.get(entry.path, []), edition))
        for entry in listed(catalogue)
        if entry.kind in _TAGS
    )


def _record(entry: Entry, related: list[Entry], edition: Edition) -> Record:
    fields = [
        *_numbers(entry, edition),
        _heading("1", entry.kind, entry.heading),
        *(_field("260" if entry.reference_only else "360", i=text) for text in entry.references),
        *(_heading("4", entry.kind, form) for form in entry.variants),
        *(_heading("5", other.kind, other.heading) for other in related if other.kind in _TAGS),
        *([_field("667", a="Invented for a demonstration.")] if entry.invented else []),
        *(_field("670", a=text) for text in entry.sources),
        *(_field("678", a=text) for text in entry.biography),
        *(_field("680", i=text) for text in entry.scope_notes),
    ]
    leader = f"00000nz  a2200000{'n' if entry.established else 'o'}  4500"
    return Record(leader=leader, fields=fields)


def _numbers(entry: Entry, edition: Edition) -> Iterator[Field]:
    """A record that came from the library keeps its 001 and 003, so it can be loaded back."""
    numbers = [number for number in (entry.key, *entry.numbers) if number]
    bare = (each for each in entry.numbers if entry.established and not re.search(r"[(#]", each))
    own = next(bare, entry.path.rstrip("/"))
    yield Field("001", data=own)
    cited = next((each for each in numbers if each[0] == "(" and each.endswith(f"){own}")), "")
    if cited:
        yield Field("003", data=cited[1 : cited.index(")")])
    yield Field("008", data=_fixed(entry, edition))
    for uri in entry.uris:
        yield Field("024", Indicators("7", " "), [Subfield("a", uri), Subfield("2", "uri")])
    if entry.coordinates:
        north, east = (f"{number:+011.6f}" for number in entry.coordinates)
        yield _field("034", d=east, e=east, f=north, g=north)
    yield from (_field("035", a=number) for number in numbers if number not in (own, cited))
    if re.fullmatch(r"\d{4}-(\d{4})?", entry.dates):
        birth, death = entry.dates.split("-")
        yield _field("046", f=birth, g=death)


def _fixed(entry: Entry, edition: Edition) -> str:
    entered = f"{edition.date:%y%m%d}" if edition.date else "000000"
    if entry.reference_only:
        return f"{entered}|| b||||bb{'|' * 24}"
    main = "b" if entry.kind in ("subject", "genre") else "a"
    return f"{entered}|| a||||{main}a{'|' * 24}"


def _field(tag: str, **subfields: str) -> Field:
    parts = [Subfield(code, text) for code, text in subfields.items() if text]
    return Field(tag, Indicators(" ", " "), parts)


def _heading(block: str, kind: str, text: str) -> Field:
    """In subfields where they give the same heading again, and otherwise whole in `$a`."""
    first = {"family": "3", "org": "2", "meeting": "2"}.get(kind, " ")
    parts = _subfields(kind, text)
    if kind == "person":
        first = "1" if "," in parts[0].value.rstrip(",") else "0"
    field = Field(block + _TAGS[kind], Indicators(first, "0" if kind == "title" else " "), parts)
    if heading_of(field) != text:
        field.subfields = [Subfield("a", text)]
    return field


def _subfields(kind: str, text: str) -> list[Subfield]:
    name, *subdivisions = text.split(SUBDIVISION) if kind in ("subject", "genre") else [text]
    numeral = title = dates = ""
    if kind == "person":
        if found := _DATES.fullmatch(name):
            name, dates = found.groups()
        if found := _NUMERAL.fullmatch(name):
            name, numeral, title = found.groups("")
        elif found := _TITLE.fullmatch(name):
            name, title = found.groups()
    rest = [("b", numeral), ("c", title), ("d", dates), *(("x", part) for part in subdivisions)]
    return [Subfield("a", name), *(Subfield(code, value) for code, value in rest if value)]
