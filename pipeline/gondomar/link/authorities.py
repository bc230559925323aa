"""Authority control: every name of the corpus gets its entry and its accepted heading."""

from collections.abc import Sequence
from typing import Any, TypeVar

from msgspec.structs import asdict, replace

from gondomar.link.authorities_entries import make_entries
from gondomar.link.authorities_file import AuthorityFile
from gondomar.link.authorities_forms import PEOPLE, PLACES, Forms, compact
from gondomar.link.authorities_references import References
from gondomar.link.authorities_report import report
from gondomar.link.authorities_resolve import Resolver
from gondomar.link.authorities_uses import Use, Uses
from gondomar.link.decisions import Decisions
from gondomar.model import (
    Agent,
    Authority,
    Citation,
    Description,
    Diagnostic,
    Document,
    Entry,
    Name,
    Place,
    Term,
    Volume,
    paths,
)

D = TypeVar("D", bound=Description)


def link_names(
    documents: Sequence[Document],
    volumes: Sequence[Volume],
    authorities: Sequence[Authority],
    decisions: Decisions,
) -> tuple[list[Document], list[Volume], dict[str, Entry], list[Diagnostic]]:
    """The descriptions with their names linked, and the entries by path."""
    uses = Uses([*documents, *volumes])
    distinct = uses.all()
    file = AuthorityFile(authorities, _forms(distinct, authorities, decisions))
    resolver = Resolver(file, distinct, decisions)
    references = References(file)
    entries = make_entries(file, references.see_also)
    relink = _Relinker(uses, {use: each for who, each in entries.items() for use in who.uses})
    by_path = {entry.path: entry for entry in entries.values()}
    return (
        [relink(document) for document in documents],
        [relink(volume) for volume in volumes],
        {path: by_path[path] for path in sorted(by_path)},
        [*resolver.diagnostics, *references.diagnostics, *report(resolver)],
    )


def _forms(uses: list[Use], authorities: Sequence[Authority], decisions: Decisions) -> Forms:
    people = [record for record in authorities if record.kind == "person"]
    return Forms(
        [
            *(use.name for use in uses if use.kind == "person"),
            *(form for record in people for form in (record.heading, *record.variants)),
            *(form for merge in decisions.merge for form in (merge.name, merge.into)),
        ]
    )


class _Relinker:
    """Copies a description with each name replaced by its linked twin, made once."""

    def __init__(self, uses: Uses, entries: dict[Use, Entry]) -> None:
        self._described = {
            name: _linked(name, entries.get(use)) for name, use in uses.described.items()
        }
        self._in_texts = {
            name: _linked(name, entries.get(use)) for name, use in uses.in_texts.items()
        }
        self._cited = {
            work: (_cited_as(work, entries[use]), entries[use])
            for work, use in uses.cited.items()
            if use in entries
        }

    def __call__(self, description: D) -> D:
        changes: dict[str, Any] = {
            "agents": self._names(description.agents),
            "places": self._names(description.places),
            "terms": self._names(description.terms),
        }
        if description.citations:
            changes["citations"] = tuple(map(self._citation, description.citations))
        if isinstance(description, Document) and description.text_names:
            changes["text_names"] = tuple([self._in_texts[each] for each in description.text_names])
        return replace(description, **changes)

    def _names(self, names: tuple[Name, ...]) -> tuple[Name, ...]:
        """Two forms that prove to be one entry, in one role, are listed once."""
        if len(names) < 2:
            return names and (self._described[names[0]],)
        found: dict[tuple[str, str, str], Name] = {}
        for each in names:
            name = self._described[each]
            place = (name.id, name.role, name.kind)
            first = found.setdefault(place, name)
            if first is not name and name.written and not first.written:
                found[place] = replace(
                    first, written=name.written, supplied=name.supplied, uncertain=name.uncertain
                )
        return tuple(found.values())

    def _citation(self, citation: Citation) -> Citation:
        if citation.work not in self._cited:
            return citation
        work, entry = self._cited[citation.work]
        return replace(citation, work=work, id=entry.id, full=entry.full)


def _linked(name: Name, entry: Entry | None) -> Name:
    if entry is None:
        return name
    linked = replace(name, id=entry.id, name=entry.heading, kind=entry.kind)
    if entry.kind == name.kind:
        return linked
    section = paths.section(entry.kind)
    model = Agent if section == PEOPLE else Place if section == PLACES else Term
    return model(**asdict(linked))


def _cited_as(work: str, entry: Entry) -> str:
    """ "Tobío 1974" stays so, although the register would say "Tobío Fernández 1974"."""
    return work if compact(work) in map(compact, entry.aliases) else entry.heading
