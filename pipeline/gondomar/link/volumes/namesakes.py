"""Two authors' works of one title are two works: "Sófocles. Electra" is not Galdós's."""

import difflib
from collections import defaultdict
from collections.abc import Iterable
from typing import TypeVar

from msgspec.structs import replace

from gondomar.model import Description, Document, Term, Volume
from gondomar.model.identifiers import slug

D = TypeVar("D", bound=Description)
_Authors = tuple[str, ...]


def part_namesakes(
    documents: list[Document], volumes: list[Volume]
) -> tuple[list[Document], list[Volume]]:
    """Where works share a title, each is entered under its author, as in an authority record."""
    credits: dict[str, set[_Authors]] = defaultdict(set)
    for record in (*documents, *volumes):
        if record.works:
            for title, authors in _authors(record).items():
                credits[title].update(authors)
    leaders = {title: _leaders(credits[title]) for title in credits if len(credits[title]) > 1}
    shared = {title: found for title, found in leaders.items() if len(set(found.values())) > 1}
    if not shared:
        return documents, volumes
    return [_parted(d, shared) for d in documents], [_parted(v, shared) for v in volumes]


def _authors(record: Description) -> dict[str, list[_Authors]]:
    found: dict[str, list[_Authors]] = defaultdict(list)
    for work in record.works:
        found[slug(work.title)].append(work.authors)
    return found


def _leaders(credits: Iterable[_Authors]) -> dict[_Authors, str]:
    """Credits that have an author in common are of one work, known by one of its authors."""
    works: list[list[_Authors]] = []
    for credit in sorted(credits):
        same = [work for work in works if any(_share_one(credit, other) for other in work)]
        works = [work for work in works if work not in same]
        works.append([credit, *(other for work in same for other in work)])
    return {
        credit: min(work, key=lambda authors: (len(authors), authors))[0]
        for work in works
        for credit in work
    }


def _share_one(ours: _Authors, theirs: _Authors) -> bool:
    return any(_same_author(one, other) for one in ours for other in theirs)


def _same_author(one: str, other: str) -> bool:
    """Also "Chejov, Anton Pavlovich" and "Chekhov, Anton, 1860-1904"."""
    shorter, longer = sorted((_name_words(one), _name_words(other)), key=len)
    return all(difflib.get_close_matches(word, longer, 1, 0.75) for word in shorter)


def _name_words(heading: str) -> list[str]:
    return [word for word in slug(heading).split("-") if len(word) > 2 and word.isalpha()]


def _parted(record: D, shared: dict[str, dict[_Authors, str]]) -> D:
    if not record.works:
        return record
    authors = _authors(record)
    terms: list[Term] = []
    for term in record.terms:
        title = slug(term.name)
        if term.kind == "title" and title in shared and title in authors:
            leaders = dict.fromkeys(shared[title][credit] for credit in authors[title])
            terms += [replace(term, name=_heading(leader, term.name)) for leader in leaders]
        else:
            terms.append(term)
    return replace(record, terms=tuple(terms))


def _heading(author: str, title: str) -> str:
    return f"{author} {title}" if author.endswith((".", "-")) else f"{author}. {title}"
