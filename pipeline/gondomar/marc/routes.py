"""Where a letter came from and went: the title's place, and the route that opens its summary."""

import difflib
import re

from msgspec.structs import replace

from gondomar.marc.draft import Draft
from gondomar.marc.fields.names import place_in
from gondomar.marc.text import balance_all, words
from gondomar.model import Place
from gondomar.profile.schema import pattern

_LONGEST = 140
# Not before "del Campo"; also where the space after a whole word was left out.
_STOP = re.compile(
    r"(?:[:;]|\.(?! (?:del?|la|las|los) [A-ZÁ-Ú]))(?=[\s–—-]|$)|(?<=[a-zá-ú]{4})\.(?=[A-ZÁ-Ú])"
)
_ABBREVIATION = re.compile(
    r"(?:^|(?<!,)\s|[\[(–—-])(?:[A-Z]|S[nt]|St[aeo]|Ntra|Sra|Fte|Pto|Vva|Sr|Gral|Avda|Mte|Monast)$"
)
_UNKNOWN = re.compile(r"\bs\.\s?l\b\.?", re.IGNORECASE)
_DASH = re.compile(r"\s*(?:--|[-‐‑‒–—―−])\s*")
_WORD = re.compile(r"[^\W_]+")
_LINKS = frozenset(
    words(
        "de del la las los el y e d l s do da dos das o a os as di della dei du des le les en sur "
        "sous aux am an im der den ob bei op aan upon on of the"
    )
)
_SAINTS = frozenset(("san", "santa", "santo", "sta", "sto", "saint", "st"))
_NUMERAL = re.compile(r"[IVX]+")


def settle_places(draft: Draft, copy: bool) -> None:
    """The title gives the origin; failing that the route; failing that the imprint."""
    titled = place_in(draft.title_place, "origin") if draft.title_place else None
    start, end = _route(draft, titled) if draft.letter or draft.title_place else (None, None)
    if titled and start and not _alike(titled, start):
        # Only a place has its article put after it; any other two words may be no route at all.
        if all(place.name == place.written for place in (start, end) if place):
            end = None
        draft.warn(
            "place-mismatch",
            f'The title says that it was sent from "{titled.written}", but the summary opens like '
            f'a route from "{start.written}". The title is followed'
            + ("." if end else ", and no destination is taken."),
            "If that is the route, give the place the same name in both.",
        )
    origin = titled or start
    printed = list(filter(None, [place_in(text, "origin") for text in draft.imprint_places]))
    if printed and not origin and not copy:
        origin = printed.pop(0)
    for place in printed:
        if not origin or not _alike(place, origin):
            draft.places.append(replace(place, role="mentioned"))
    _add(draft, end)
    _add(draft, origin)


def _add(draft: Draft, place: Place | None) -> None:
    """A heading for the same end of the journey takes the wording, and is not repeated."""
    if place is None:
        return
    for position, entered in enumerate(draft.places):
        if entered.role == place.role:
            draft.places[position] = replace(
                entered, written=place.written, supplied=place.supplied, uncertain=place.uncertain
            )
            return
    draft.places.insert(0, place)


def _alike(one: Place, other: Place) -> bool:
    """Also "Alcalá" and "Alcalá de Henares", or "Méjico" and "México"."""
    if one.name == other.name:
        return True
    ours, theirs = (set(words(place.name)) - _LINKS - _SAINTS for place in (one, other))
    return any(difflib.get_close_matches(word, theirs, 1, 0.75) for word in ours)


def _route(draft: Draft, titled: Place | None) -> tuple[Place | None, Place | None]:
    summary = next((note.text for note in draft.notes if note.kind == "summary"), "")
    head = _opening(summary)
    dashes = list(_DASH.finditer(head))
    if not dashes or not _only_places(head) or pattern(draft.profile.letters.no_route).match(head):
        return None, None
    if titled and words(titled.written) == words(head):
        return None, None
    ends = [_ends(head, dash) for dash in dashes]
    for start, end in ends:
        if titled and start and words(start.name) == words(titled.name):
            return start, end
    hyphenated = [m.span() for m in pattern(draft.profile.letters.hyphenated).finditer(head)]
    free = [
        dash
        for dash in dashes
        if not any(first <= dash.start() < last for first, last in hyphenated)
        and _between_places(head, dash)
    ]
    free = [dash for dash in free if dash[0] != "-"] or free
    if len(free) == 1:
        return _ends(head, free[0])
    if free:
        draft.warn(
            "unclear-route",
            f'The summary opens with "{head}", which can be parted into two places in more than '
            "one way. No route is taken from it.",
            "Put spaces around the hyphen between the two places.",
        )
    return None, None


def _opening(summary: str) -> str:
    """The first sentence, which the full stop of "Sta." or "s.l." does not end."""
    for stop in _STOP.finditer(summary, 0, _LONGEST):
        head = summary[: stop.start()]
        if summary[stop.end() : stop.end() + 1].strip() and not _DASH.search(head):
            continue  # "Toro.-Madrid."
        if re.search(r"\bs\.\s?l$", head, re.IGNORECASE):
            return head + "."
        if stop[0] != "." or not (_ABBREVIATION.search(head) or head.endswith(("[s", "-s"))):
            return head
    return summary if len(summary) < _LONGEST else ""


def _only_places(head: str) -> bool:
    return all(
        (word[0].isupper() and not _NUMERAL.fullmatch(word)) or word in _LINKS
        for word in _WORD.findall(_UNKNOWN.sub("", head))
    )


def _between_places(head: str, dash: re.Match[str]) -> bool:
    """Not the hyphens of "Stratford-upon-Avon", nor one with nothing on a side."""
    before, after = head[: dash.start()], head[dash.end() :]
    if not before or not after:
        return False
    last = _WORD.findall(_UNKNOWN.sub("Sl", before))[-1:]
    first = _WORD.findall(_UNKNOWN.sub("Sl", after))[:1]
    inverted = re.search(r", ?\w+$", before)
    return all(word[0].isupper() for word in (first if inverted else last + first))


def _ends(head: str, dash: re.Match[str]) -> tuple[Place | None, Place | None]:
    start, end = balance_all([head[: dash.start()], head[dash.end() :]])
    return place_in(start, "origin"), place_in(end, "destination")
