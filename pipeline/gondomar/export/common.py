"""What the exports share: their words, their counts, and the way they write XML and JSON."""

import io
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any
from urllib.parse import quote

import msgspec
from lxml import etree

from gondomar.edition import Edition
from gondomar.messages import load_messages
from gondomar.model import Agent, Catalogue, Description, Document, Name, paths
from gondomar.render.words import Words

Element = etree._Element

_UNSAFE = re.compile(r"""[\s|<>"{}\[\]\\^`]|%(?![0-9A-Fa-f]{2})|#(?=.*#)""")


@cache
def words_in(language: str) -> Words:
    return Words(language, load_messages(language), {})


def flagged(text: str, invented: bool, edition: Edition) -> str:
    """Most programs show only a label, so the label itself says that a thing is invented."""
    return f"{text} [{words_in(edition.language).say('invented')}]" if invented else text


def licence(edition: Edition) -> str:
    """The address of the licence, or else its name, or else nothing."""
    return edition.licence_url or edition.licence


def safe_uri(address: str) -> str:
    """With the characters escaped that people type in an address and that no URI may hold."""
    return _UNSAFE.sub(lambda found: quote(found[0]), address.strip())


def is_letter(document: Document) -> bool:
    return any(agent.role in ("sender", "addressee") for agent in document.agents)


def writers(document: Document) -> tuple[Agent, ...]:
    """Who sent a letter. The author of something that has an addressee counts as its sender."""
    return document.senders or document.agents_as("author")


def path_of_name(name: Name) -> str:
    """The page of a name's entry; nothing for a name that has none."""
    return paths.entry(name.kind, name.id) if name.id else ""


class Tally(msgspec.Struct):
    """By the path of each entry, how many descriptions name it."""

    descriptions: Counter[str]
    invented: Counter[str]
    sent: Counter[str]
    """Letters by a correspondent, or from a place."""
    received: Counter[str]


def tally(catalogue: Catalogue) -> Tally:
    """Counts the names in the transcriptions too."""
    found = Tally(Counter(), Counter(), Counter(), Counter())
    items: list[Description] = [*catalogue.documents.values(), *catalogue.volumes.values()]
    for item in items:
        names: tuple[Name, ...] = (*item.agents, *item.places, *item.terms)
        if isinstance(item, Document):
            names += item.text_names
            if is_letter(item):
                sent, received = (*writers(item), item.origin), (*item.addressees, item.destination)
                found.sent.update({path_of_name(name) for name in sent if name})
                found.received.update({path_of_name(name) for name in received if name})
        named = set(map(path_of_name, names))
        named.update([paths.entry("publication", cited.id) for cited in item.citations])
        found.descriptions.update(named)
        if item.invented:
            found.invented.update(named)
    return found


def json_file(value: object) -> bytes:
    return msgspec.json.encode(value) + b"\n"


def stated(**values: Any) -> dict[str, Any]:
    """Those of the values that say something."""
    return {key: value for key, value in values.items() if value}


def add(parent: Element, tag: str, text: str = "", **attributes: str) -> Element:
    element = etree.SubElement(parent, tag, stated(**attributes))
    element.text = text or None
    return element


@contextmanager
def xml_stream(file: io.BytesIO, root: str, **attributes: str) -> Iterator[Any]:
    """lxml's incremental writer, inside the root element, so that no whole tree is ever held.

    Give the namespace as `xmlns`: elements made without one then take it, and do not repeat it.
    """
    with etree.xmlfile(file, encoding="UTF-8") as writer:
        writer.write_declaration()
        with writer.element(root, attributes):
            writer.write("\n")
            yield writer
    file.write(b"\n")
