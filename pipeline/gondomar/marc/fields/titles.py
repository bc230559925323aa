"""The title, and the dateline that follows it: `[Carta de A a B]. (Toro, 17-XII-[1597])`."""

import re

from gondomar.dates import parse_date
from gondomar.marc.draft import Draft
from gondomar.marc.fields.names import direct_order, is_nowhere
from gondomar.marc.selection import Line
from gondomar.marc.text import balance, balance_all, trim, values
from gondomar.model import Term
from gondomar.profile.schema import Meaning, pattern

_TITLE_CODES = "abfgknps"
_PUNCTUATION = ".,;:=/"
_PARENTHESIS = re.compile(r"\(((?:[^()]|\([^()]*\))*)(?:\)|$)")
_BARE_DATELINE = re.compile(r"(?P<title>\[.*?\])[.,] (?P<dateline>[^()]+)\)?")
_SPLIT_DATELINE = re.compile(
    r"(\[[^()]*\]\.?) \(([A-ZÁ-Ú\[][^()\d]*)\)[,.]? \(?([\[\dIVX][^()]*)\)?"
)
_OPEN_DATELINE = re.compile(
    r"(?P<title>.+?)(?:(?P<joint>, |(?<=[a-zá-ú]{3})\. )(?P<place>[A-ZÁ-Ú][^,.;:()\[\]\d]{1,40}))?"
    r", (?P<date>\d[^,()]*\d{3})"
)
_RANK = re.compile(
    r"(?:(?:viz)?conde|duque|marqués|marques|bar[oó]n|pr[ií]nc[ie]p?e|rey|reina|señor|secretari"
    r"|(?:arz)?obispo|cardenal|abad|prior|embajador|corregidor|gobernador|virrey|capitán|alcalde"
    r"|presidente|regidor|comendador|earl|duke|bishop|king|queen)(?:[ao]|e?sa)?\b",
    re.IGNORECASE,
)
_MONTH = (
    r"(?:enero|febrero|marzo|abril|mayo|junio|julio|agosto|sep?tiembre|octubre|noviembre|diciembre"
    r"|ene|feb|mar|abr|may|jun|jul|ago|sept?|oct|nov|dic|xbre|january|february|march|april|june"
    r"|july|august|september|october|november|december|primavera|verano|otoño|invierno)\b\.?"
)
_QUALIFIER = (
    r"(?:c|ca|circa|h|hacia|ant|post|ante|antes de|anterior a|después de|posterior a|entre"
    r"|before|after|between|(?:principios|mediados|finales|fines) del?)\b\.?\s*\[?"
)
_DATE = re.compile(
    rf"(?:^|(?<=[\s,;]))[\[¿]*(?:{_QUALIFIER})?(?:\d|(?-i:[IVX]+|[ivx]+)[\]?]*[-–—/]\[?(?:\d|s\.)"
    rf"|s\.\s?[adfm]\b|(?-i:lunes|martes|miércoles|jueves|viernes|sábado|domingo)\b"
    rf"|n\.\s?d\b|sin (?:fecha|año|data)|(?:s\.|siglo)\s?[IVX]+\b|\?+[-–]"
    rf"|(?<!del )(?<!de )(?<!la ){_MONTH}"
    rf"(?:[\s,\[\]?-]|de\b)*(?:\d|s\.\s?a|{_MONTH})|(?:(?<=, )|^){_MONTH}\]?$)",
    re.IGNORECASE,
)
_OCCASION = re.compile(
    r"\[?(?:(?:día|víspera|noche|fiesta|octava)s? de|hoy|pascua|navidad|nochebuena|cuaresma)\b",
    re.IGNORECASE,
)
_UNFINISHED = re.compile(r"\b(?:del?|al?|of|por)$")
_NEITHER = re.compile(r"s\.\s?l\.\s?n[.i]\s?[adf]\.?", re.IGNORECASE)
_YEAR = re.compile(r"\d{4}|\d\d[\d-]-|\bs\.\s?[adf]\b", re.IGNORECASE)


def read_title(draft: Draft, line: Line, meaning: Meaning) -> None:
    if draft.title:
        draft.note("other-title", trim(" ".join(values(line.parts, _TITLE_CODES + "c"))))
        return
    draft.title = _whole(line)
    draft.responsibility = trim(" ".join(values(line.parts, "c")))
    draft.title_date = trim(" ".join(values(line.parts, "f")))
    draft.short_title = _without_brackets(_take_dateline(draft, draft.title))
    if draft.title_place is None and draft.responsibility.startswith("("):
        _take_dateline(draft, f"[]. {draft.responsibility}")
    draft.note("responsibility", draft.responsibility)
    for medium in values(line.parts, "h"):
        draft.note("medium", trim(medium).strip("[] "))
    if meaning.role and not draft.fields.passes_any(meaning.unless):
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


def _take_dateline(draft: Draft, title: str) -> str:
    """The title without its dateline, which goes to the draft."""
    if ")" in title and (mended := _SPLIT_DATELINE.fullmatch(title)) and _YEAR.search(mended[3]):
        title = f"{mended[1]} ({mended[2]}, {mended[3]})"
    for found in reversed(list(_PARENTHESIS.finditer(title))):
        before, after = title[: found.start()].rstrip(), title[found.end() :]
        place, date = split_dateline(found[1])
        if pattern(draft.profile.letters.copy).search(found[0]):
            continue
        if draft.title_date and place[:1].islower():
            continue  # "$f1618-1620$g(bulk 1619)"
        follows_title = before.startswith("[") and before.rstrip(".,").endswith("]")
        ends_title = not after.strip(" ].")
        if follows_title and "]" not in after:
            dateline = bool(date) or not place[:1].islower() or "s.l" in place.replace(" ", "")
        else:
            formula = before.endswith(".") or pattern(draft.profile.letters.title).match(
                before.lstrip("[")
            )
            dateline = bool(formula) and ends_title and bool(_YEAR.search(date))
            # "(1570-1607)" after a name gives that person's years.
            dateline = dateline and (bool(place) or before.endswith(".") or not _lifetime(date))
        if dateline and draft.manuscript:
            if before.endswith(". [") or before.endswith("] ["):
                before, place, date = before[:-1], balance(f"{place}]"), balance(f"{date}]")
            draft.title_place, draft.title_date = place, date or draft.title_date
            rest = after.strip(" ].")
            remark = rest if not rest or rest.startswith("(") else f"({rest})"
            return f"{balance(trim(before))} {remark}".rstrip()
    if draft.manuscript and (bare := _BARE_DATELINE.fullmatch(title)):
        place, date = split_dateline(bare["dateline"])
        if _YEAR.search(date) and not place.strip("[")[:1].islower():
            draft.title_place, draft.title_date = place, date
            return bare["title"]
    if draft.manuscript and pattern(draft.profile.letters.title).match(title.lstrip("[")):
        return _take_open_dateline(draft, title)
    return title


def _take_open_dateline(draft: Draft, title: str) -> str:
    """`Carta de A a B, Toro, 3-V-1603`, where only punctuation sets the dateline apart."""
    enclosed = title.startswith("[") and title.endswith("]")
    found = _OPEN_DATELINE.fullmatch(title[1:-1] if enclosed else title)
    if not found or draft.title_date or _lifetime(found["date"]):
        return title
    dating, fault = parse_date(found["date"])
    if fault or not dating.bounded:
        return title
    rest, place = found["title"], found["place"]
    # In "a Juan Gil, Obispo de Tuy, 1603" the middle part is still the man.
    if place and _is_person(draft, place):
        rest, place = rest + found["joint"] + place, None
    draft.title_place, draft.title_date = place, found["date"]
    return f"[{rest}]" if enclosed else rest


def _is_person(draft: Draft, text: str) -> bool:
    inverted = any(f", {text}" in name for name in draft.fields.select("100,700$a"))
    return inverted or bool(
        _RANK.match(text) or pattern(draft.profile.letters.new_party).match(text)
    )


def _lifetime(date: str) -> bool:
    return re.fullmatch(r"\d{4}\??-\d{4}\??", date) is not None


def split_dateline(text: str) -> tuple[str, str]:
    """`[Toro, 1598-1599]` gives `[Toro]` and `[1598-1599]`. Either may be empty."""
    text = _NEITHER.sub("s.l., s.d.", text).strip()
    found = _DATE.search(text)
    start = _date_start(text, found.start() if found else len(text))
    if start == len(text):
        return text, ""
    place, date = balance_all([text[:start].rstrip(" ,;"), text[start:]])
    if not date.strip("[]")[:1].isdigit() or "," not in date:
        return place, date
    # The other order: "(12-V-1600, Madrid)".
    first, _, last = text.rpartition(",")
    if not place and last.strip(" [")[:1].isupper() and not _DATE.search(last):
        date, place = balance_all([first, last.strip()])
    return place, date


def _date_start(text: str, start: int) -> int:
    """Move the cut back over words that are the date's: `Toro, [ant. a 1603]`, `Pascua de 1603`."""
    head = text[:start].rstrip(" ,;")
    parted = "," in text[len(head) : start]
    last = head.rpartition(",")[2].lstrip()
    if not last or (parted and last == head):
        return start
    earlier = len(head) - len(last)
    if _OCCASION.match(last):
        return earlier
    if parted or (last.istitle() and direct_order(head) != head):
        return start
    if start == len(text):
        return earlier if re.search(r"\d{4}", last) else start
    dating, fault = parse_date(balance(text[earlier:]))
    understood = not fault and dating.bounded and not is_nowhere(last)
    return earlier if understood or _UNFINISHED.search(last) else start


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
