"""The date that a `date` or `origDate` element gives."""

import re

from msgspec.structs import replace

from gondomar.dates import from_bounds, parse_date
from gondomar.model.dating import Dating
from gondomar.tei.elements import Element, t
from gondomar.tei.names import is_placeholder
from gondomar.tei.wording import words

_BASIC = re.compile(r"(\d{4})(\d\d)(\d\d)(?=T|$)")
_CALENDAR_PART = re.compile(r"(\d{4}(?:-\d\d){0,2}?)(?:[T ]\d.*|Z|[+-]\d\d:\d\d)?")


def doubted(element: Element) -> bool:
    certainty = element.get("cert", "").strip()
    return certainty in ("low", "medium", "unknown") or certainty.startswith(("0.", "."))


def inferred(element: Element) -> bool:
    return (
        element.get("evidence") in ("conjecture", "external")
        or next(element.iterdescendants(t("supplied")), None) is not None
        or next(element.iterancestors(t("supplied")), None) is not None
    )


def read_date(element: Element) -> tuple[Dating | None, str | None]:
    """None for "N/A" and the like; and a sentence if the date is impossible or not understood."""
    written = words(element)
    if is_placeholder(written):
        written = ""
    earliest, latest = _bounds(element)
    supplied = inferred(element) or "[" in written
    uncertain = doubted(element) or "?" in written
    approximate = element.get("precision") in ("low", "medium")
    if earliest or latest:
        dating, problem = from_bounds(
            written,
            earliest,
            latest,
            supplied=supplied,
            uncertain=uncertain,
            approximate=approximate,
        )
        # The editorial rules report a range that runs backwards.
        ranged = earliest and latest and not _value(element, "when")
        return dating, None if ranged and (earliest or "") > f"{latest}~" else problem
    if custom := _custom(element):
        dating, problem = parse_date(custom)
        dating = replace(dating, written=written or dating.written)
    elif written:
        dating, problem = parse_date(written)
    else:
        return None, None
    return replace(
        dating,
        supplied=dating.supplied or supplied,
        uncertain=dating.uncertain or uncertain,
        approximate=dating.approximate or approximate,
    ), problem


def spanning(elements: list[Element]) -> Dating:
    """From the earliest to the latest of the dates of a manuscript's parts."""
    dates = [dating for dating, _ in map(read_date, elements) if dating and dating.bounded]
    starts, ends = [each.earliest or "" for each in dates], [each.latest or "~" for each in dates]
    written = "; ".join(dict.fromkeys(each.written for each in dates if each.written))
    uncertain = any(each.uncertain for each in dates)
    return from_bounds(
        written, min(starts) or None, max(ends).strip("~") or None, uncertain=uncertain
    )[0]


def _bounds(element: Element) -> tuple[str | None, str | None]:
    start, stroke, end = _value(element, "when").partition("/")
    if stroke:
        # ISO 8601 lets the end leave out what it shares with the start: 1618-05-03/07.
        if end[:1].isdigit() and not re.match(r"\d{4}", end):
            end = start[: len(start) - len(end)] + end
        return _day(start), None if end.startswith("P") else _day(end)
    earliest = start or _value(element, "from") or _value(element, "notBefore")
    latest = start or _value(element, "to") or _value(element, "notAfter")
    return _day(earliest), _day(latest)


def _value(element: Element, name: str) -> str:
    value = (element.get(name) or element.get(f"{name}-iso") or "").strip()
    return "" if value[:1].isalpha() and is_placeholder(value) else value


def _day(value: str) -> str | None:
    value = _BASIC.sub(r"\1-\2-\3", value)
    found = _CALENDAR_PART.fullmatch(value)
    return found[1] if found else value.strip(".") or None


def _custom(element: Element) -> str:
    """A Julian `@when-custom`, in words that say so."""
    value = element.get("when-custom", "").strip()
    method = element.get("datingMethod", "") + element.get("calendar", "")
    return f"{value} O.S." if value and "julian" in method.lower() else ""
