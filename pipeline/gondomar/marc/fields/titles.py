"""The title, its medium and its statement of responsibility."""

from gondomar.marc.draft import Draft
from gondomar.marc.fields.contents import lists_works
from gondomar.marc.fields.dateline import is_formula, take_dateline
from gondomar.marc.selection import Line
from gondomar.marc.text import trim, values
from gondomar.model import Term
from gondomar.profile.schema import Meaning

_TITLE_CODES = "abfgknps"
_PUNCTUATION = ".,;:=/"


def read_title(draft: Draft, line: Line, meaning: Meaning) -> None:
    if draft.title:
        draft.note("other-title", trim(" ".join(values(line.parts, _TITLE_CODES + "c"))))
        return
    draft.title = _whole(line)
    draft.responsibility = trim(" ".join(values(line.parts, "c")))
    draft.title_date = trim(" ".join(values(line.parts, "f")))
    draft.note("responsibility", draft.responsibility)
    short = take_dateline(draft, draft.title) if draft.manuscript else draft.title
    draft.short_title = _without_brackets(short)
    if draft.manuscript and draft.title_place is None and draft.responsibility:
        _take_misplaced_dateline(draft)
    for medium in values(line.parts, "h"):
        draft.note("medium", trim(medium).strip("[] "))
    if meaning.role and not draft.fields.passes_any(meaning.unless) and not lists_works(draft):
        proper = _without_brackets(trim(" ".join(values(line.parts, "a")).rstrip("[ ")))
        if proper:
            draft.terms.append(Term(proper, meaning.role, "title"))
            draft.own_titles.append(proper)
    draft.keep_rest(line, _TITLE_CODES + "ch")


def _whole(line: Line) -> str:
    """The title without its medium and its statement of responsibility."""
    title = ""
    for code, text in line.parts:
        if code == "h":
            # The medium's bracket may open before its code, and the next punctuation follows it.
            after = text.rpartition("]")[2] if "]" in text else text[len(trim(text)) :]
            title = title.removesuffix("[").rstrip() + after
        elif code in _TITLE_CODES:
            if title and title[-1] not in _PUNCTUATION and text[0] not in _PUNCTUATION + "(":
                title += " :" if code == "b" else "," if code in "fg" else "."
            title = f"{title} {text}".lstrip()
    return trim(title)


def _take_misplaced_dateline(draft: Draft) -> None:
    """After a letter's title, it may stand in `$c`: alone, or after the name."""
    if is_formula(draft, draft.title) or draft.responsibility.startswith("("):
        rest = take_dateline(draft, f"[]. {draft.responsibility}")
        draft.responsibility = rest.removeprefix("[]").lstrip(". ")


def _without_brackets(title: str) -> str:
    """Without the brackets that mark the whole as made up. Those of one part stay."""
    if not title.startswith("["):
        return title
    depth = 0
    for position, character in enumerate(title):
        depth += (character == "[") - (character == "]")
        if not depth:
            rest = title[position + 1 :]
            if rest.lstrip()[:1].isalnum():
                return title
            return trim(title[1:position]) + rest or title
    return title[1:]
