"""Find the record that a relation cites. Records are known by their position in one list."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property

from gondomar.link.volumes.keys import record_keys, shelf_key, title_keys
from gondomar.model import Document, Relation

Index = dict[str, list[int]]


class Finder:
    """Each index is made when first needed: a catalogue of letters never needs the titles."""

    def __init__(self, records: Sequence[Document]) -> None:
        self.records = records

    def by_number(self, relation: Relation, but: int) -> list[int]:
        for cited in relation.records:
            for key in record_keys(cited):
                # A number that every record has, such as a cataloguer's initials, cites none.
                found = self._numbers.get(key, ())
                if len(found) <= 8 and (others := [n for n in found if n != but]):
                    return others
        return []

    def hosts_at(self, shelfmark: str) -> list[int]:
        """ "Ms. II/2123" is II/2123, unless some record has that very shelfmark."""
        key = shelf_key(shelfmark)
        return self._shelves.get(key) or self._shelves.get(key.removeprefix("ms-"), [])

    def by_title(self, title: str, *, volumes: bool) -> list[int]:
        """Among the records that say they are volumes, or else among the others."""
        whole, main = self._volume_titles if volumes else self._other_titles
        keys = title_keys(title)
        if not keys:
            return []
        # Two different subtitles are two different works; one left out is not.
        shorter = whole.get(keys[-1]) if len(keys) > 1 else main.get(keys[0])
        return whole.get(keys[0]) or shorter or []

    def by_uniform_title(self, title: str) -> list[int]:
        return [n for key in title_keys(title)[:1] for n in self._uniform_titles.get(key, ())]

    @cached_property
    def _numbers(self) -> Index:
        index: Index = defaultdict(list)
        for n, record in enumerate(self.records):
            keys = [record_keys(number)[0] for number in record.other_records]
            for key in dict.fromkeys([*keys, (record.record or "").replace(" ", "")]):
                index[key].append(n)
        return index

    @cached_property
    def _shelves(self) -> Index:
        """A letter, or an item that cites a host, may carry the shelfmark of its codex too."""
        index: Index = defaultdict(list)
        for n, record in enumerate(self.records):
            shelfmark = record.holding.shelfmark
            if not shelfmark:
                continue
            cites = any(host.kind not in ("related", "peer") for host in record.hosts)
            if record.source_record or record.parts or not (cites or _is_one_letter(record)):
                index[shelf_key(shelfmark)].append(n)
        for key, found in index.items():
            index[key] = [n for n in found if self.records[n].source_record] or found
        return index

    @cached_property
    def _volume_titles(self) -> tuple[Index, Index]:
        return self._titles(volumes=True)

    @cached_property
    def _other_titles(self) -> tuple[Index, Index]:
        return self._titles(volumes=False)

    def _titles(self, *, volumes: bool) -> tuple[Index, Index]:
        whole: Index = defaultdict(list)
        main: Index = defaultdict(list)
        for n, record in enumerate(self.records):
            if (record.source_record or bool(record.parts)) == volumes:
                for index, key in zip((whole, main), title_keys(record.title), strict=False):
                    index[key].append(n)
        return whole, main

    @cached_property
    def _uniform_titles(self) -> Index:
        index: Index = defaultdict(list)
        for n, record in enumerate(self.records):
            # With an author it is "Obra selecta", which many volumes share.
            if record.composite and not any(agent.role == "author" for agent in record.agents[:1]):
                for term in record.terms[:1]:
                    for key in title_keys(term.name)[:1]:
                        index[key].append(n)
        return index


def _is_one_letter(record: Document) -> bool:
    """It has an addressee; and one day, or a title that is "Carta a B" and not "Cartas a B"."""
    if not record.addressees:
        return False
    if record.date is not None and record.date.precision == "day":
        return True
    several = any(word.endswith("s") for word in record.label.lower().split()[:1])
    return not several and any(addressee.written for addressee in record.addressees)
