"""Find the record that a relation cites. Records are known by their position in one list."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property

from gondomar.link.volumes.keys import record_keys, title_keys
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

    def by_title(self, title: str, *, volumes: bool) -> list[int]:
        """Among the records that say they are volumes, or else among the others."""
        whole, main = self._volume_titles if volumes else self._other_titles
        keys = title_keys(title)
        if not keys:
            return []
        # Two different subtitles are two different works; one left out is not.
        shorter = whole.get(keys[-1]) if len(keys) > 1 else main.get(keys[0])
        return whole.get(keys[0]) or shorter or []

    def by_uniform_title(self, n: int, *, supplied: bool = False) -> list[int]:
        """The bound volumes whose uniform title a record has; or has in square brackets."""
        terms = [t for t in self.records[n].terms if t.kind == "title" and t.supplied >= supplied]
        keys = [key for term in terms for key in title_keys(term.name)[:1]]
        return [host for key in keys for host in self._uniform_titles.get(key, ())]

    @cached_property
    def _numbers(self) -> Index:
        index: Index = defaultdict(list)
        for n, record in enumerate(self.records):
            keys = [record_keys(number)[0] for number in record.other_records]
            for key in dict.fromkeys([*keys, (record.record or "").replace(" ", "")]):
                index[key].append(n)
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
