"""From IBERMARC to MARC 21, as Spanish libraries made the move.

019 ## $aM-15.659/69  ->  017 ## $aM 15659-1969
"""

import re
from collections.abc import Callable
from itertools import pairwise
from typing import NamedTuple

import pymarc
from msgspec import Struct
from pymarc import Field, Indicators, Subfield

_DEPOSIT = re.compile(
    r"(?:D\.? ?L\.?:? ?)?([A-Za-z]{1,3})[ .-]*(\d[\d.]*) ?[-/] ?(\d{2}|\d\.?\d{3})\.?"
)
_FIRST_DEPOSIT = 58
"""Spain began to number its legal deposit in 1958, which gives a short year its century."""
_FAMILY = re.compile(r"famil|casa de|house of|dinast|dynast|\b(?:condes|duques|marqueses)\b", re.I)
_PERSONS = ("100", "400", "500", "600", "700", "800")
_NO_FIRST = ("017", "020", "040", "250", "300", "500", "508", "518", "536", "546")
_NO_SECOND = (*_NO_FIRST, "100", "110", "111", "130", "260", "490", "511", "520", "521")
_SUBJECTS = ("600", "610", "611", "630", "650", "651", "655")
_ADDED_ENTRIES = ("700", "710", "711", "730", "740")
_BEFORE = {
    "245": {"b": " :", "c": " /", "n": ".", "p": "."},
    "250": {"b": " /"},
    "260": {"a": " ;", "b": " :", "c": ","},
    "300": {"b": " :", "c": " ;", "e": " +"},
    "490": {"v": " ;", "x": ","},
}
"""The mark that ISBD puts before a subfield when the cataloguer gave none."""
_MARKS = (":", ";", "/", "=", "+", ",")
_STOPS = (".", "?", "!", "…", "-", *_MARKS)
_NOT_PROSE = frozenset("uw0123456789")


class Change(Struct, frozen=True, gc=False):
    """One change to one field. `str()` gives it as a line."""

    tag: str
    reason: str
    before: str
    after: str

    def __str__(self) -> str:
        return " ".join(f"{self.reason}: {self.before} -> {self.after}".splitlines())


class _Context(NamedTuple):
    has_main_entry: bool
    has_series: bool


_Step = Callable[[Field, _Context], Field]


def to_marc21(record: pymarc.Record) -> tuple[pymarc.Record, list[Change]]:
    """A new record, and each change made. A second pass changes nothing."""
    leader = str(record.leader)
    tags = {field.tag for field in record.fields}
    context = _Context(
        not tags.isdisjoint(("100", "110", "111", "130")), any(tag[:1] == "4" for tag in tags)
    )
    bibliographic = leader[6] not in "quvwxyz"
    steps = _STEPS if bibliographic else _AUTHORITY_STEPS if leader[6] == "z" else ()
    changes = []
    if bibliographic and leader[18] not in "ai":
        changes.append(Change("LDR", "ISBD form", f"LDR/18 {leader[18].strip() or '#'}", "i"))
        leader = leader[:18] + "i" + leader[19:]
    moved = pymarc.Record()
    moved.leader = pymarc.Leader(leader)
    for original in record.fields:
        field = _with(original)
        for reason, step in steps:
            after = step(field, context)
            if after is not field and _line(after) != _line(field):
                changes.append(Change(field.tag, reason, _line(field), _line(after)))
            field = after
        _place(field, original.tag, moved.fields)
    return moved, changes


def _place(field: Field, old_tag: str, fields: list[Field]) -> None:
    """A field that moves to a lower tag goes before those it has passed."""
    at = len(fields)
    while at and field.tag < fields[at - 1].tag <= old_tag:
        at -= 1
    fields.insert(at, field)


def _line(field: Field) -> str:
    if field.control_field:
        return f"{field.tag} {(field.data or '').replace(' ', '#')}"
    indicators = "".join(field.indicators or ()).replace(" ", "#")
    return f"{field.tag} {indicators} " + "".join(f"${c}{value}" for c, value in field.subfields)


def _with(
    field: Field, tag: str = "", indicators: str = "", subfields: list[Subfield] | None = None
) -> Field:
    if field.control_field:
        return Field(field.tag, data=field.data)
    pair = Indicators(*indicators) if indicators else field.indicators
    copy = Field("999", pair, list(subfields or field.subfields))
    copy.tag = tag or field.tag  # the constructor would alter an irregular tag
    return copy


def _country(field: Field, _: _Context) -> Field:
    data = field.data or ""
    spain = field.tag == "008" and data[15:18] == "esp"
    return Field("008", data=f"{data[:15]}sp {data[18:]}") if spain else field


def _legal_deposit(field: Field, _: _Context) -> Field:
    # OCLC keeps the numbers of merged records in its own 019.
    numbers = field.get_subfields("a", "z") if field.tag == "019" else []
    if all(re.fullmatch(r"(?:oc[mn]|on)?\d+", number.strip()) for number in numbers):
        return field
    subfields = [Subfield(c, _deposit_number(v) if c == "a" else v) for c, v in field.subfields]
    return _with(field, "017", "  ", subfields)


def _deposit_number(written: str) -> str:
    found = _DEPOSIT.fullmatch(written.strip())
    if not found:
        return written
    province, number, year = (part.replace(".", "") for part in found.groups())
    if len(year) == 2:
        year = ("19" if int(year) >= _FIRST_DEPOSIT else "20") + year
    return f"{province.upper()} {number}-{year}"


def _series(field: Field, _: _Context) -> Field:
    """490 has no subfields for a part's number and name, so they join the title."""
    if field.tag != "440":
        return field
    subfields: list[Subfield] = []
    previous = ""
    for code, value in field.subfields:
        if code in "np" and subfields and subfields[-1].code == "a":
            title = _ending_in(subfields.pop().value, "," if previous + code == "np" else ".")
            subfields.append(Subfield("a", f"{title} {value.strip()}"))
        else:
            subfields.append(Subfield("a" if code in "np" else code, value))
        previous = code
    return _with(field, "490", "0 ", subfields)


def _surname(field: Field, _: _Context) -> Field:
    """MARC 21 has no value for a compound surname, and keeps 3 for whole families."""
    if field.tag not in _PERSONS or not field.indicators:
        return field
    first, second = field.indicators
    name = " ".join(field.get_subfields("a"))
    one_noble = first == "3" and "," in name.rstrip(", ") and not _FAMILY.search(field.value())
    return _with(field, indicators="1" + second) if first == "2" or one_noble else field


def _indicators(field: Field, context: _Context) -> Field:
    if not field.indicators:
        return field
    tag, (first, second) = field.tag, field.indicators
    if tag in _NO_FIRST or (tag == "260" and first in "01"):
        first = " "
    elif (tag == "245" and not context.has_main_entry) or (
        tag in ("490", "505", "511") and first == " "
    ):
        first = "0"
    if tag == "017" and second == "8":
        return field
    undefined = tag in _NO_SECOND or (tag == "041" and second != "7")
    if undefined or (tag in _ADDED_ENTRIES and second != "2"):
        second = " "
    elif tag in _SUBJECTS and second == "8":
        second = "4"  # a source that is not named
    return _with(field, indicators=first + second)


def _punctuation(field: Field, context: _Context) -> Field:
    if field.tag not in _BEFORE and not (field.tag.isdecimal() and field.tag[0] == "5"):
        return field
    parts = [[code, value] for code, value in field.subfields]
    prose = [part for part in parts if part[0] not in _NOT_PROSE and part[1].strip()]
    if field.tag in _BEFORE:
        for previous, part in pairwise(prose):
            _punctuate_between(field.tag, previous, part)
    if prose:
        prose[-1][1] = _closed(field.tag, prose[-1][1], context)
    return _with(field, subfields=[Subfield(*part) for part in parts])


def _punctuate_between(tag: str, previous: list[str], part: list[str]) -> None:
    """IBERMARC leaves the mark to the system, or puts it after the code; MARC 21 before it."""
    code, value = part[0], part[1].strip()
    if tag == "245" and code == "h":
        if previous[1].rstrip().endswith("["):
            previous[1], part[1] = previous[1].rstrip("[ "), "[" + value
        elif "[" not in value and "]" not in value:
            medium = value.rstrip(" .:;/=")
            part[1] = f"[{medium}]{value[len(medium) :]}"
        return
    if tag == "300" and code in "bc" and previous[0] == "e":
        return
    mark = "," if previous[0] + code == "np" else _BEFORE[tag].get(code, "")
    if mark and (given := re.fullmatch(r"([:;/=+,])[\s:;/=+,]*(\w.*|[\[(¿¡\"«].*)", value)):
        mark, part[1] = ("" if given[1] == "," else " ") + given[1], given[2]
    previous[1] = _ending_in(previous[1], mark) if mark else previous[1]


def _ending_in(text: str, mark: str) -> str:
    settled = _STOPS if mark == "." else _MARKS
    return text if text.rstrip().endswith(settled) else text.rstrip() + mark


def _closed(tag: str, text: str, context: _Context) -> str:
    if tag in ("245", "250") or (tag == "300" and context.has_series):
        endings: tuple[str, ...] = (".", "…", *_MARKS)
    else:
        endings = (*_STOPS, ")", "]", ">", '"', "»", "”")
    if tag == "490" or text.rstrip().endswith(endings) or re.search(r"://\S+\s*$", text):
        return text
    return text.rstrip() + "."


_STEPS: tuple[tuple[str, _Step], ...] = (
    ("country code", _country),
    ("legal deposit", _legal_deposit),
    ("series", _series),
    ("indicators", lambda field, context: _indicators(_surname(field, context), context)),
    ("punctuation", _punctuation),
)
_AUTHORITY_STEPS: tuple[tuple[str, _Step], ...] = (("indicators", _surname),)
