"""Who writes to whom, as a directed graph in GEXF 1.2, which Gephi and NetworkX read."""

import io
from collections import Counter
from typing import Any

from lxml import etree
from msgspec import Struct

from gondomar.edition import Edition
from gondomar.export.common import (
    Element,
    add,
    flagged,
    licence,
    path_of_name,
    stated,
    words_in,
    writers,
    xml_stream,
)
from gondomar.model import Agent, Catalogue
from gondomar.render.timing import sure_year

FILE = "data/network.gexf"

_NAMESPACE = "http://www.gexf.net/1.2draft"
_ATTRIBUTES = {
    "node": {
        "kind": "string",
        "url": "string",
        "sent": "integer",
        "received": "integer",
        "invented": "boolean",
    },
    "edge": {"invented_letters": "integer", "first_year": "integer", "last_year": "integer"},
}


class _Tie(Struct):
    letters: int = 0
    invented: int = 0
    years: set[int] = set()


class _Network:
    def __init__(self, catalogue: Catalogue) -> None:
        self.people: dict[str, Agent] = {}
        self.ties: dict[tuple[str, str], _Tie] = {}
        self.sent: Counter[str] = Counter()
        self.received: Counter[str] = Counter()
        for letter in catalogue.documents.values():
            addressees = letter.addressees
            senders = self._met(writers(letter) if addressees else letter.senders, self.sent)
            year = sure_year(letter.date)
            for addressee in self._met(addressees, self.received):
                for sender in senders:
                    tie = self.ties.setdefault((sender, addressee), _Tie())
                    tie.letters += 1
                    tie.invented += letter.invented
                    if year:
                        tie.years.add(year)

    def _met(self, agents: tuple[Agent, ...], letters: Counter[str]) -> list[str]:
        found = {agent.id: agent for agent in agents if agent.id}
        self.people.update(found)
        for key in found:
            letters[key] += 1
        return list(found)


def gexf(catalogue: Catalogue, edition: Edition) -> bytes:
    network, file = _Network(catalogue), io.BytesIO()
    with xml_stream(file, "gexf", xmlns=_NAMESPACE, version="1.2") as out:
        out.write(_meta(edition), pretty_print=True)
        with out.element("graph", mode="static", defaultedgetype="directed"):
            out.write("\n", *map(_declarations, _ATTRIBUTES), pretty_print=True)
            with out.element("nodes"):
                _nodes(out, network, catalogue, edition)
            with out.element("edges"):
                _edges(out, network, edition)
    return file.getvalue()


def _meta(edition: Edition) -> Element:
    meta = etree.Element("meta", stated(lastmodifieddate=edition.date and str(edition.date)))
    add(meta, "creator", "; ".join(edition.editors) or edition.publisher or "gondomar")
    about = (edition.name, edition.base_url, licence(edition))
    add(meta, "description", " · ".join(filter(None, about)))
    return meta


def _declarations(owner: str) -> Element:
    element = etree.Element("attributes", {"class": owner})
    for name, kind in _ATTRIBUTES[owner].items():
        add(element, "attribute", id=name, title=name, type=kind)
    return element


def _nodes(out: Any, network: _Network, catalogue: Catalogue, edition: Edition) -> None:
    for key, agent in sorted(network.people.items()):
        path = path_of_name(agent)
        invented = path in catalogue.entries and catalogue.entries[path].invented
        _write(
            out,
            "node",
            {"id": key, "label": flagged(agent.name, invented, edition)},
            kind=agent.kind,
            url=edition.base_url + path,
            sent=network.sent[key],
            received=network.received[key],
            invented="true" if invented else "false",
        )


def _edges(out: Any, network: _Network, edition: Edition) -> None:
    words = words_in(edition.language)
    for (source, target), tie in sorted(network.ties.items()):
        own = {"id": f"{source}_{target}", "source": source, "target": target}
        own["weight"] = str(tie.letters)
        if tie.invented:
            own["label"] = words.count(tie.invented, "{n} is invented", "{n} are invented")
        years = {"first_year": min(tie.years), "last_year": max(tie.years)} if tie.years else {}
        _write(out, "edge", own, invented_letters=tie.invented, **years)


def _write(out: Any, tag: str, attributes: dict[str, str], **values: object) -> None:
    element = etree.Element(tag, attributes)
    holder = etree.SubElement(element, "attvalues")
    for name, value in values.items():
        etree.SubElement(holder, "attvalue", {"for": name, "value": str(value)})
    out.write("\n", element)
