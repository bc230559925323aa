"""`physDesc`: the object, its writing and its binding."""

import re

from gondomar.model import Note
from gondomar.tei.encode.elements import Element, Outline, add, space_out
from gondomar.tei.encode.notes import Notes, add_note, add_prose

_SUPPORT = "physDesc/objectDesc/supportDesc"
_BINDING = "physDesc/bindingDesc/binding"
_SIZE = re.compile(r"([0-9]{1,5}) ?[x×] ?([0-9]{1,5}) ?(mm|cm)\.?")

# A catalogue has one field for all identifying marks, and TEI an element for each sort.
_MARKS = re.compile(
    r"\b(?:(?P<watermark>filigran|marcas? de agua|watermark|wasserzeichen)"
    r"|(?P<seal>sellos? de (?:lacre|cera|placa|plomo)|lacre|seals?\b|siegel|sceau|sigill)"
    r"|(?P<hand>aut[oó]gra|h?ol[oó]gra|firma|r[uú]brica|signed|eigenhändig))",
    re.IGNORECASE,
)


def add_physical(outline: Outline, notes: Notes) -> None:
    marks = _sort_marks(notes.pop("marks")) if "marks" in notes else {}
    for note in marks.get("other", ()):
        add_note(outline["physDesc"], "p", note)
    _add_support(outline, notes, marks)
    for note in notes.pop("layout", ()):
        add_note(outline["physDesc/objectDesc/layoutDesc"], "layout", note)
    for note in marks.get("hand", ()):
        add_note(outline["physDesc/handDesc"], "handNote", note)
    for note in notes.pop("script", ()):
        add_note(outline["physDesc/scriptDesc"], "scriptNote", note)
    for note in notes.pop("decoration", ()):
        add_note(outline["physDesc/decoDesc"], "decoNote", note)
    if "endorsement" in notes:
        add_prose(outline["physDesc"], "additions", notes.pop("endorsement"))
    for note in notes.pop("binding", ()):
        add_note(outline[_BINDING], "p", note)
    for note in notes.pop("spine-title", ()):
        add_note(add(outline[_BINDING], "p"), "title", note, "spine-title")
    for note in marks.get("seal", ()):
        add_note(add(outline["physDesc/sealDesc"], "seal"), "p", note)


def add_extent(parent: Element, notes: Notes) -> None:
    """The count of leaves and the size as written; a plain size also as numbers."""
    extent = add(parent, "extent")
    for note in notes.pop("extent", ()):
        add_note(extent, "measure", note, "extent")
    for note in notes.pop("dimensions", ()):
        add_note(extent, "measure", note, "dimensions")
        if size := _SIZE.fullmatch(note.text):
            dimensions = add(extent, "dimensions", "", {"unit": size[3]})
            add(dimensions, "height", "", {"quantity": size[1]})
            add(dimensions, "width", "", {"quantity": size[2]})
    space_out(extent)


def _add_support(outline: Outline, notes: Notes, marks: Notes) -> None:
    for note in notes.pop("support", ()):
        add_note(outline[f"{_SUPPORT}/support"], "p", note)
    for note in marks.get("watermark", ()):
        add_note(add(outline[f"{_SUPPORT}/support"], "p"), "watermark", note)
    if "extent" in notes or "dimensions" in notes:
        add_extent(outline[_SUPPORT], notes)
    for note in notes.pop("foliation", ()):
        add_note(outline[_SUPPORT], "foliation", note)
    for kind in ("collation", "condition"):
        if kind in notes:
            add_prose(outline[_SUPPORT], kind, notes.pop(kind))


def _sort_marks(notes: list[Note]) -> Notes:
    marks: Notes = {}
    for note in notes:
        found = _MARKS.search(note.text)
        marks.setdefault((found and found.lastgroup) or "other", []).append(note)
    return marks
