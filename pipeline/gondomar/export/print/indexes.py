"""The indexes of dates, places and correspondents, which refer to entries by number."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import groupby

from gondomar.export.common import path_of_name
from gondomar.export.print.book import Group, Index, Line, Paragraph
from gondomar.model import Document, Entry, Name
from gondomar.render.collation import initial, sort_key
from gondomar.render.timing import filing_year, order, written
from gondomar.render.words import Words

_BY_ENTRY = "Numbers refer to entries, not to pages."
_STYLES = {"sender": "", "author": "", "addressee": "italic", "origin": "", "destination": "italic"}


def indexes(
    documents: Sequence[Document], entries: Mapping[str, Entry], words: Words
) -> list[Index]:
    """`documents` are in the order of their entries, the first of which is number 1."""
    numbered = list(enumerate(documents, 1))
    places = [(n, place) for n, document in numbered for place in document.places]
    agents = [(n, agent) for n, document in numbered for agent in document.agents]
    letters = any(agent.role in ("sender", "addressee") for _, agent in agents)
    found = (
        ("Index of dates", "", _dates(numbered, words)),
        (
            "Index of places",
            "Those in italics are letters sent to the place." * letters,
            _names(places, entries, words),
        ),
        (
            "Index of correspondents" if letters else "Index of authors",
            "Those in italics are letters received." * letters,
            _names(agents, entries, words),
        ),
    )
    return [
        Index(words.say(title), f"{words.say(_BY_ENTRY)} {words.say(note)}".strip(), groups)
        for title, note, groups in found
        if groups
    ]


def spans(numbers: Iterable[int]) -> str:
    """1, 2, 3, 5, 6 is "1–3, 5, 6"."""
    parts = []
    for _, run in groupby(enumerate(sorted(set(numbers))), lambda pair: pair[1] - pair[0]):
        found = [str(number) for _, number in run]
        parts += [f"{found[0]}–{found[-1]}"] if len(found) > 2 else found
    return ", ".join(parts)


def _flagged(heading: str, invented: bool, words: Words) -> str:
    return f"{heading} [{words.say('invented')}]" if invented else heading


def _dates(numbered: list[tuple[int, Document]], words: Words) -> list[Group]:
    years: dict[int | None, dict[str, list[int]]] = {}
    undated = words.say("No date")
    for number, document in sorted(numbered, key=lambda pair: order(pair[1].date)):
        date = written(document.date, words.language) if document.date else ""
        heading = _flagged(date or undated, document.invented, words)
        years.setdefault(filing_year(document.date), {}).setdefault(heading, []).append(number)
    return [
        Group(
            undated if year is None else str(year),
            [Line(heading, [("", spans(numbers))]) for heading, numbers in days.items()],
        )
        for year, days in years.items()
    ]


def _names(
    uses: Sequence[tuple[int, Name]], entries: Mapping[str, Entry], words: Words
) -> list[Group]:
    found: dict[tuple[str, str], dict[str, list[int]]] = {}
    for number, name in uses:
        if name.role in _STYLES:
            styles = found.setdefault((path_of_name(name), name.name), {"": [], "italic": []})
            styles[_STYLES[name.role]].append(number)
    lines = [
        line
        for (path, heading), styles in found.items()
        for line in _lines(heading, entries.get(path), styles, words)
    ]
    lines.sort(key=lambda line: sort_key(line.heading, words.language))
    return [
        Group(letter, list(group))
        for letter, group in groupby(lines, lambda line: initial(line.heading, words.language))
    ]


def _lines(
    heading: str, entry: Entry | None, styles: dict[str, list[int]], words: Words
) -> Iterator[Line]:
    """A heading with its numbers, and a reference from each of its rejected forms."""
    heading = _flagged(heading, bool(entry and entry.invented), words)
    runs: Paragraph = []
    for style, numbers in styles.items():
        if numbers:
            runs += [("", "; "), (style, spans(numbers))]
    yield Line(heading, runs[1:])
    for variant in entry.variants if entry else ():
        yield Line(variant, [("italic", words.say("see")), ("", f" {heading}")])
