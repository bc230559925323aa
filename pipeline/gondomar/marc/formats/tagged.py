"""Tagged text, as pasted from a catalogue's screen or from a cataloguing manual."""

import re
from dataclasses import dataclass, field
from itertools import pairwise

from gondomar.marc.formats import notation
from gondomar.marc.formats.draft import CONTROL_TAGS, Draft
from gondomar.marc.formats.notation import LEADER

_GLUED_TAG = re.compile(r"(?<=[^\s*])(T\d{3})\s*(?=«..?»\s*«\w»)")
_REMARK = re.compile(r" // \*.*\*$| \[\*[^*]*\*\]$")
_EMPHASIS = re.compile(r"(?<![\w*])(\*\*?)([^\s*](?:[^*]*[^\s*])?)\1(?![\w*])")
_GROUPED = re.compile(r"\S{5} \S{7} \S{5} \S{7}|\d{6}(?: [a-z|]{4,5}){7}")
_DATES = re.compile(r"Tip\. ?Fech\. ?(\w) ?Fech\.? com\.? (\w{4})(?: Fecha fin (\w{4}))?")
_NEEDLESS = re.compile(
    r"^(?:[#_\\] ?[#_\\] +|b/ ?b/ +|[<«][ #_Bβß]{1,2}[>»] *)?(?:(?:\\?\$a|«a») *)?"
)
"""Blank indicators and an `$a`, which some screens give to control fields too."""
_NEVER_BLANK = (9, 14, 15, 16, 29, 31, 32, 33)
"""Positions of an authority's 008 where a `b` can only be the code b."""


@dataclass
class _Field:
    tag: str
    line: int
    parts: list[str] = field(default_factory=list)

    @property
    def text(self) -> str:
        return " ".join([*self.parts[:1], *(part.strip() for part in self.parts[1:])])


def parse(text: str, draft: Draft) -> None:
    fields = _fields(text, draft)
    for previous, current in pairwise(fields):
        _take_back(previous, current)
    for found in fields:
        written = _EMPHASIS.sub(r"\2", _REMARK.sub("", found.text.rstrip()))
        if found.tag == LEADER:
            draft.control(LEADER, _leader(written.strip()))
        elif found.tag in CONTROL_TAGS:
            draft.control(found.tag, _control(found.tag, written.strip()))
        else:
            if any(notation.first_code(part) == "a" for part in _later_parts(found)):
                message = f"A line with $a and no tag was read as part of field {found.tag}."
                draft.irregular(message, found.line)
            pair, rest = notation.indicators(found.tag, written)
            draft.field(found.tag, pair, notation.subfields(found.tag, rest, draft, found.line))


def _fields(text: str, draft: Draft) -> list[_Field]:
    fields: list[_Field] = []
    after_blank = astray = False
    for count, whole in enumerate(text.replace("\xa0", " ").split("\n")):
        if not whole.strip() or whole.lstrip().startswith("```"):
            after_blank = True
            continue
        whole, glued = _unglued(whole)
        tag = fields[-1].tag if fields else ""
        if found := notation.opening(whole, tag):
            starred = whole.lstrip().startswith("*") and whole.count("*") < 3
            fields.append(_Field(found[0], count, [found[1].rstrip("*") if starred else found[1]]))
            astray = False
        elif notation.opens_with_indicators(whole) and fields and fields[-1].text.strip():
            fields.append(_Field(tag, count, [whole]))
            astray = False
        elif fields and not astray and (not after_blank or _continues(fields[-1], whole)):
            fields[-1].parts.append(whole)
        elif not astray:
            draft.stray(whole, count)
            astray = True
        fields += [_Field(tag, count, [rest]) for tag, rest in glued]
        after_blank = False
    return fields


def _unglued(line: str) -> tuple[str, list[tuple[str, str]]]:
    """A paste can lose the line end before a tag: `Eva MendesT518`."""
    parts = _GLUED_TAG.split(line)
    if ending := re.search(r"(?<=[a-záéíóúñ.)])(T\d{3})$", parts[-1]):
        parts[-1:] = [parts[-1][: ending.start()], ending[1], ""]
    return parts[0], [(tag[1:], rest) for tag, rest in zip(parts[1::2], parts[2::2], strict=True)]


def _continues(previous: _Field, line: str) -> bool:
    """Whether a line that follows a blank one is still the field's."""
    before = previous.parts[-1].strip()
    if not before or notation.first_code(line) or before.endswith((":", ";", ",", "/", "=")):
        return True
    return previous.tag not in CONTROL_TAGS and line.lstrip()[:1].islower()


def _later_parts(found: _Field) -> list[str]:
    """The lines of a field after the one on which its text begins."""
    for index, part in enumerate(found.parts):
        if notation.indicators(found.tag, part)[1]:
            return found.parts[index + 1 :]
    return []


def _take_back(previous: _Field, current: _Field) -> None:
    """A screen that centres a tag beside its lines leaves the first of them above the tag."""
    later = _later_parts(previous)
    starts = [index for index, part in enumerate(later) if notation.first_code(part) == "a"]
    if not starts or not current.tag.isdecimal() or current.tag in CONTROL_TAGS:
        return
    pair, rest = notation.indicators(current.tag, current.parts[0])
    if rest and not notation.first_code(rest):
        moved = later[starts[-1] :]
        del previous.parts[-len(moved) :]
        current.parts[:1] = [f"<{pair}>", *moved, rest]


def _leader(written: str) -> str:
    if _GROUPED.fullmatch(written):
        written = written.replace(" ", "")
        return written[:7] + written[7:].replace("b", " ")
    return re.sub(r"b/|[Bβßƀ]", " ", written)


def _control(tag: str, written: str) -> str:
    written = _NEEDLESS.sub("", written)
    if tag == "001" and (found := re.fullmatch(r"([a-z]{2})b(\d{8})b", written)):
        return f"{found[1]} {found[2]} "
    if tag not in ("006", "007", "008"):
        return written
    if dates := _DATES.fullmatch(written):
        return f"      {dates[1]}{dates[2]}{dates[3] or ''}".ljust(40)
    if _GROUPED.fullmatch(written):
        codes = enumerate(written.replace(" ", ""))
        written = "".join(" " if c == "b" and at not in _NEVER_BLANK else c for at, c in codes)
    written = re.sub(r"b/|[_Bβßƀ]", " ", written)
    return written.ljust(40) if tag == "008" else written
