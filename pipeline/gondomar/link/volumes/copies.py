"""The copies of works that stand under one shelfmark. Two libraries may use the same one."""

from collections import defaultdict
from collections.abc import Container, Iterable, Iterator, Sequence

from gondomar.link.volumes.keys import shelf_key
from gondomar.model import Document, Holding, Relation


def shared_copies(
    records: Sequence[Document], volumes: Container[object]
) -> Iterator[dict[int, str]]:
    """For each shelfmark of each library, the records that have it and how they write it."""
    shelves: dict[str, dict[str, dict[int, str]]] = defaultdict(lambda: defaultdict(dict))
    for n, record in enumerate(records):
        if not record.copies or n in volumes or any(h.kind == "component" for h in record.hosts):
            continue
        placed = {shelf_key(f"{host.shelfmark} {host.number}") for host in record.hosts}
        for copy in record.copies:
            key = shelf_key(copy.shelfmark)
            if key not in placed and any(map(str.isdigit, copy.shelfmark)):
                shelves[key][_library(copy)][n] = copy.shelfmark
    for libraries in shelves.values():
        if len(libraries.keys() - {""}) > 1:
            yield from libraries.values()
        else:
            yield {n: mark for members in libraries.values() for n, mark in members.items()}


def library_of(
    records: Sequence[Document], links: Iterable[tuple[int, Relation]]
) -> dict[tuple[int, Relation], str]:
    """Whose volume each link of `R 12(1)` leads to, where several libraries have an `R 12`."""
    shelves: dict[str, dict[tuple[int, Relation], str]] = defaultdict(dict)
    for n, link in links:
        for copy in records[n].copies if link.kind == "copy" else ():
            if copy.shelfmark.startswith(link.shelfmark) and _library(copy):
                shelves[shelf_key(link.shelfmark)][n, link] = _library(copy)
    contested = [found for found in shelves.values() if len(set(found.values())) > 1]
    return {link: library for found in contested for link, library in found.items()}


def _library(copy: Holding) -> str:
    return shelf_key(copy.institution + copy.repository)
