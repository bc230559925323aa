"""Decide which records lie in which volumes, from whichever side says so."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

from msgspec.structs import replace

from gondomar.link.volumes.copies import library_of, shared_copies
from gondomar.link.volumes.finder import Finder
from gondomar.link.volumes.keys import record_keys, shelf_key, title_keys
from gondomar.link.volumes.shelves import Shelves
from gondomar.model import Diagnostic, Document, Relation

Host = int | str
"""The position of the volume's record, or a key for a volume that has none."""


@dataclass(slots=True)
class Contents:
    """What is known to lie in one volume."""

    parts: dict[int, Relation] = field(default_factory=dict)
    """By the position of the part's record: what it says of its place there."""
    listed: list[int | Relation] = field(default_factory=list)
    """The volume's own list, in its order: a part's record, or the entry if it has none."""
    cited: Relation = field(default_factory=Relation)
    """How its parts name a volume that has no record."""


class Joins:
    """`volumes` and `diagnostics` are complete once it is made."""

    def __init__(self, records: Sequence[Document]) -> None:
        self.records = records
        self.finder = Finder(records)
        self.shelves = Shelves(records)
        self.volumes: dict[Host, Contents] = defaultdict(Contents)
        self.diagnostics: list[Diagnostic] = []
        self._peers: dict[int, set[int]] = defaultdict(set)
        self._strays: list[tuple[int, Relation]] = []
        self.volumes.update({n: Contents() for n, r in enumerate(records) if r.source_record})
        for n, record in enumerate(records):
            for relation in record.hosts:
                self._follow(n, relation)
            if record.terms and not (record.hosts or record.source_record):
                self._follow_uniform_title(n)
        self._gather_strays()
        for n, record in enumerate(records):
            if record.parts:
                self._read_list(n)
        self._share_copies()
        self._bind_peers()

    def _warn(self, n: int, code: str, message: str, remedy: str) -> None:
        self.diagnostics.append(self.records[n].location.warning(code, message, remedy))

    def _join(self, host: Host, n: int, relation: Relation) -> None:
        parts = self.volumes[host].parts
        if (known := parts.get(n)) is not None:
            # Two fields for one host, such as two issues of a journal.
            loci = "; ".join(dict.fromkeys(filter(None, (known.locus, relation.locus))))
            relation = replace(known, number=known.number or relation.number, locus=loci)
        parts[n] = relation

    def _follow(self, n: int, relation: Relation) -> None:
        if relation.kind in ("related", "peer"):
            self._follow_loose_link(n, relation)
            return
        relation = self._numbered(relation)
        host = self._host_of(n, relation)
        if host is not None:
            self._join(host, n, relation)
        elif not (self.records[n].source_record and n in self.shelves.at(relation.shelfmark)):
            self._strays.append((n, relation))

    def _numbered(self, relation: Relation) -> Relation:
        """ "II/2123-54" is item 54, if only "II/2123" is the shelfmark of a volume."""
        volume, _, number = relation.shelfmark.rpartition("-")
        if relation.number or not number.isdecimal() or len(number) > 3:
            return relation
        known = any(self.records[m].source_record for m in self.shelves.at(volume))
        if not known or self.shelves.at(relation.shelfmark):
            return relation
        return replace(relation, shelfmark=volume.rstrip(), number=str(int(number)))

    def _follow_uniform_title(self, n: int) -> None:
        """One in brackets was made up for a volume; any other may be a work's, such as a Bible."""
        found = self.finder.by_uniform_title(n, supplied=True)
        if len(found) == 1:
            self._join(found[0], n, Relation(kind="bound"))

    def _gather_strays(self) -> None:
        """Make the volumes that have no record. The fullest citations come first, so that a part
        which gives only a number or a title finds the volume that others give a shelfmark."""
        known: dict[str, set[str]] = defaultdict(set)
        libraries = library_of(self.records, self._strays)
        for n, relation in sorted(self._strays, key=_fullest):
            numbers = [f"record {record_keys(number)[0]}" for number in relation.records]
            titles = [f"title {title}" for title in title_keys(relation.title)[:1]]
            if relation.shelfmark:
                key = self._shelf(relation.shelfmark) + libraries.get((n, relation), "")
            else:
                name = (numbers or titles or [f"part {n}"])[0]
                key = min(known[name]) if len(known[name]) == 1 else name
            for name in (*numbers, *titles):
                known[name].add(key)
            if key not in self.volumes:
                self.volumes[key].cited = relation
            self._join(key, n, relation)

    def _shelf(self, shelfmark: str) -> str:
        return f"shelf {self.shelves.key(shelfmark)}"

    def _host_of(self, n: int, relation: Relation) -> int | None:
        """A record number counts unless the shelfmark beside it says otherwise."""
        numbered = self.finder.by_number(relation, n) if relation.records else []
        shelved = [m for m in self.shelves.at(relation.shelfmark) if m != n]
        if relation.kind in ("copy", "box"):
            return next((m for m in shelved if self.records[m].source_record), None)
        if shelved and not relation.records:
            return shelved[0]
        agreed = [m for m in numbered if self._may_stand_at(m, relation.shelfmark, shelved)]
        if agreed:
            return min(agreed, key=lambda m: not self.records[m].source_record)
        found = shelved or self._titled(n, relation) or self._shelved_with(n, relation)
        if relation.records and (found or numbered):
            leads = "leads to another volume" if numbered else "is in no record"
            self._warn(
                n,
                "stale-link",
                f"The link to its volume gives the record number {relation.records[0]}, which "
                f"{leads}. The shelfmark or title is followed.",
                "Correct $w, or remove it.",
            )
        return found[0] if found else None

    def _shelved_with(self, n: int, relation: Relation) -> list[int]:
        """The source record that has the part's own shelfmark, if the link gives none."""
        own = "" if relation.shelfmark else self.records[n].holding.shelfmark
        return [m for m in self.shelves.at(own) if m != n and self.records[m].source_record]

    def _may_stand_at(self, m: int, shelfmark: str, shelved: list[int]) -> bool:
        if not shelfmark or m in shelved:
            return True
        record = self.records[m]
        own = record.holding.shelfmark
        return shelf_key(own) == shelf_key(shelfmark) if own else not (shelved or record.hosts)

    def _titled(self, n: int, relation: Relation) -> list[int]:
        found = self.finder.by_title(relation.title, volumes=True)
        if not found and relation.kind == "component" and relation.title and not relation.records:
            others = self.finder.by_title(relation.title, volumes=False)
            found = [m for m in others if not self.records[m].hosts]
        # Every codex may have the same title, so a title cannot overrule a shelfmark.
        found = [
            m
            for m in found
            if m != n and not (relation.shelfmark and self.records[m].holding.shelfmark)
        ]
        if len(found) > 1:
            found = [m for m in found if self._lists(m, n)] or found
            found = [m for m in found if m in self.finder.by_uniform_title(n)] or found
        if len(found) > 1 and relation.kind == "bound" and self._lists(found[0], n):
            for m in found[1:]:
                self._join(m, n, relation)
        elif len(found) > 1:
            self._warn(
                n,
                "ambiguous-host",
                f'{len(found)} records have the title "{relation.title}", which this one gives as '
                "its volume. It is joined to none of them.",
                "Add the volume's record number in $w.",
            )
            return []
        return found

    def _lists(self, host: int, n: int) -> bool:
        return any(self._names(entry, n) for entry in self.records[host].parts)

    def _names(self, entry: Relation, n: int) -> bool:
        keys = title_keys(entry.title)
        own = title_keys(self.records[n].title)
        same = bool(keys and own) and (keys[0] in own or own[0] in keys)
        return same or n in self.finder.by_number(entry, -1)

    def _follow_loose_link(self, n: int, relation: Relation) -> None:
        numbered = self.finder.by_number(relation, n)
        titled = numbered or self.finder.by_title(relation.title, volumes=True)
        volumes = [m for m in titled if self.records[m].composite]
        if len(volumes) == 1:
            self._join(volumes[0], n, replace(relation, kind="bound"))
            return
        if relation.kind == "peer" and not relation.records:
            numbered = [m for m in self.finder.by_title(relation.title, volumes=False) if m != n]
        if len(numbered) == 1:
            (m,) = numbered
            other = self.records[m]
            if not any(self._names(back, n) for back in (*other.hosts, *other.parts)):
                self._one_way(n, m)
            if relation.kind == "peer":
                self._peers[n].add(m)
                self._peers[m].add(n)

    def _bind_peers(self) -> None:
        """Works that say they are bound with one another, and that nothing else has placed."""
        if not self._peers:
            return
        seen = {n for contents in self.volumes.values() for n in contents.parts}
        seen |= {host for host in self.volumes if isinstance(host, int)}
        for first in sorted(self._peers.keys() - seen):
            if first in seen:
                continue
            group = [first]
            seen.add(first)
            for n in group:
                group += sorted(self._peers[n] - seen)
                seen |= self._peers[n]
            if len(group) > 1:
                title = " ; ".join(self.records[n].label for n in group)
                self.volumes[f"peers {first}"].cited = Relation(title=title, kind="peer")
                for n in group:
                    self._join(f"peers {first}", n, Relation(kind="peer"))

    def _one_way(self, n: int, other: int) -> None:
        target = self.records[other]
        number = f" (record {target.record})" if target.record else ""
        self._warn(
            n,
            "one-way-link",
            f'"{self.records[n].label}" links to "{target.label}"{number}, '
            "which does not link back.",
            "Add the link to that record, or remove it from this one.",
        )

    def _read_list(self, host: int) -> None:
        """Match a volume's own list of parts with the records that cite it, and with the others."""
        record, contents = self.records[host], self.volumes[host]
        citing = _Citing(self.records, contents.parts)
        for entry in record.parts:
            numbered = self.finder.by_number(entry, host)[:1]
            n = numbered[0] if numbered else citing.take(entry)
            if n is None:
                n = self._uncited_part(host, entry)
            if n is None:
                contents.listed.append(entry)
                continue
            if n not in contents.parts and host not in self.finder.by_uniform_title(n):
                self._one_way(host, n)
            contents.listed.append(n)
            self._join(host, n, replace(entry, records=()))
        listed = {item for item in contents.listed if isinstance(item, int)}
        for n in contents.parts:
            if n not in listed:
                self._one_way(n, host)

    def _uncited_part(self, host: int, entry: Relation) -> int | None:
        found = [] if entry.records else self.finder.by_title(entry.title, volumes=False)
        citing = [n for n in found if host in self.finder.by_uniform_title(n)]
        if entry.kind == "listed":  # a note promises no record, and its work may also be loose
            return citing[0] if len(citing) == 1 else None
        found = citing or found
        if len(found) == 1:
            return found[0]
        self._warn(
            host,
            "missing-part",
            f'It lists the part "{entry.title or ", ".join(entry.records) or entry.number}", '
            + (f"which {len(found)} records could be." if found else "which has no record here."),
            "Export the part's record too, and link it to this one.",
        )
        return None

    def _share_copies(self) -> None:
        """Different works with one shelfmark in one library are one volume."""
        for members in shared_copies(self.records, self.volumes):
            first, shelfmark = min(members), min(members.values())
            hosts: list[Host] = [*self.shelves.at(shelfmark), self._shelf(shelfmark)]
            host = next((host for host in hosts if host in self.volumes), None)
            if host is None and len({title_keys(self.records[n].title) for n in members}) > 1:
                host = f"copy {shelfmark} {first}"
                self.volumes[host].cited = Relation(shelfmark, kind="copy")
                self.diagnostics.append(
                    self.records[first].location.info(
                        "shared-shelfmark",
                        f'{len(members)} works have the shelfmark "{shelfmark}", and are shown as '
                        "one volume.",
                        f'To fix their order, number them: "{shelfmark}(1)". If they are not '
                        "bound together, correct their shelfmarks.",
                    )
                )
            if host is not None:
                for n in members:
                    self._join(host, n, Relation(shelfmark, kind="copy"))


def _fullest(stray: tuple[int, Relation]) -> tuple[bool, bool, int]:
    """Of "II/5" and "RB II/5", the shorter names the volume."""
    relation = stray[1]
    return not relation.shelfmark, not relation.records, len(relation.shelfmark)


class _Citing:
    """The records that cite a volume, each to be claimed once by an entry of its list."""

    def __init__(self, records: Sequence[Document], parts: dict[int, Relation]) -> None:
        self.taken: set[int] = set()
        self.index: dict[str, list[int]] = defaultdict(list)
        for n, relation in parts.items():
            for key in (f"#{relation.number}", *title_keys(records[n].title)):
                self.index[key].append(n)
            for key in title_keys(records[n].short_title):
                self.index[key].append(n)

    def take(self, entry: Relation) -> int | None:
        numbers = [f"#{entry.number}"] if entry.number else []
        for key in (*numbers, *title_keys(entry.title)):
            for n in self.index.get(key, ()):
                if n not in self.taken:
                    self.taken.add(n)
                    return n
        return None
