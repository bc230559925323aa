"""The order of the parts of a volume."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import lru_cache
from statistics import fmean

from gondomar.link.volumes.joins import Contents
from gondomar.link.volumes.keys import plain, title_keys
from gondomar.model import Document, Relation, Volume
from gondomar.model.identifiers import natural

Item = int | Relation
"""A part's record, or the entry in its volume's list if it has none."""

_number_order = lru_cache(maxsize=1 << 12)(natural)
_FIRST_LEAF = re.compile(r"^\D*")
_MOST_BOUND = 200


def in_order(volume: Volume, contents: Contents, records: Sequence[Document]) -> list[Item]:
    """By number, then by leaf, then as the volume's list and the "bound with" notes have them."""
    items: list[Item] = list(dict.fromkeys([*contents.listed, *contents.parts]))
    relations = {i: contents.parts[i] if isinstance(i, int) else i for i in items}
    listed = {item: position for position, item in enumerate(contents.listed)}
    numbered = all(relation.number for relation in relations.values())
    # Where only some have a number and all have leaves, the leaves place them all.
    by_leaf = not numbered and all(relation.locus for relation in relations.values())
    works = {n: records[n] for n in contents.parts} if volume.composite and not numbered else {}
    noted = _noted_order(volume, works) if len(works) <= _MOST_BOUND else {}
    opening = set(title_keys(volume.title)) if volume.composite and volume.described else set()

    def order(item: Item) -> tuple[object, ...]:
        relation = relations[item]
        name = records[item].id if isinstance(item, int) else ""
        if relation.number and not by_leaf:
            return (0, _number_order(relation.number), name)
        if relation.locus:
            leaf = natural(_FIRST_LEAF.sub("", relation.locus))
            return (1, leaf, _number_order(relation.number), name)
        later = opening.isdisjoint(
            title_keys(records[item].title if isinstance(item, int) else relation.title)
        )
        return (2, later, listed.get(item, len(listed)), noted.get(item, (2,)), natural(name))

    return sorted(items, key=order)


def _noted_order(volume: Volume, works: Mapping[int, Document]) -> dict[Item, tuple[float, ...]]:
    """A note names the other works in order; that of a later work may name only the first."""
    positions: dict[int, list[int]] = defaultdict(list)
    found: dict[Item, tuple[float, ...]] = {}
    for own, description in [(-1, volume), *works.items()]:
        notes = [note.text for note in description.notes_of("bound-with")]
        others = [n for n in _named(notes, works) if n != own]
        for position, n in enumerate(others):
            positions[n].append(position)
        if len(others) == len(works) - 1 and own in works and not volume.described:
            found[own] = (0,)
        if others and description is volume:
            break
    return found | {n: (1, fmean(at), -len(at)) for n, at in positions.items()}


def _named(notes: Sequence[str], works: Mapping[int, Document]) -> list[int]:
    if not notes:
        return []
    text = f" {plain(' '.join(notes))} "
    starts = {n: text.find(f" {key} ") for n in works for key in title_keys(works[n].title)[-1:]}
    return sorted((n for n in starts if starts[n] >= 0), key=starts.__getitem__)
