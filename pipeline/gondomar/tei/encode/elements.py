"""TEI elements, and attribute values that the TEI's datatypes accept."""

import re
from collections.abc import Container
from functools import cache, lru_cache
from typing import TypeAlias
from unicodedata import ucd_3_2_0
from urllib.parse import quote

from lxml import etree

from gondomar.model.characters import xml_text
from gondomar.tei.parse import TEI

Element: TypeAlias = etree._Element


_PREFIX = f"{{{TEI}}}"
_WEB = re.compile(r"(?:https?|ftp)://[^\s/?#]", re.IGNORECASE)
_STRAY_PERCENT = re.compile("%(?![0-9A-Fa-f]{2})")
_NAME = re.compile(r"[A-Za-z_][A-Za-z0-9._-]*")
_NOT_NAME = re.compile(r"[^A-Za-z0-9._-]")
_MARGINS = [b"\n" + b"  " * depth for depth in range(16)]

# Whitespace between the children of these elements means nothing, as we fill them.
_BLOCKS = frozenset(
    _PREFIX + name
    for name in (
        *("teiHeader", "fileDesc", "titleStmt", "editionStmt", "publicationStmt", "seriesStmt"),
        *("notesStmt", "sourceDesc", "biblFull", "availability", "respStmt", "listBibl"),
        *("msDesc", "msPart", "msIdentifier", "msContents", "msItem"),
        *("physDesc", "objectDesc", "supportDesc", "layoutDesc", "handDesc", "scriptDesc"),
        *("decoDesc", "bindingDesc", "binding", "sealDesc", "seal", "history", "origin"),
        *("additional", "adminInfo", "recordHist", "source", "surrogates", "support"),
        *("profileDesc", "correspDesc", "correspAction", "langUsage", "textClass", "keywords"),
    )
)


@cache
def _tag(name: str) -> bytes:
    """As bytes, which lxml would otherwise make again for each element."""
    return (_PREFIX + name).encode()


def add(
    parent: Element, name: str, text: str = "", attributes: dict[str, str] | None = None
) -> Element:
    """A new last child of `parent`."""
    element = etree.SubElement(parent, _tag(name))
    if attributes:
        # Twice as fast as handing SubElement the dictionary.
        for key, value in attributes.items():
            try:
                element.set(key, value)
            except ValueError:
                element.set(key, xml_text(value))
    if text:
        try:
            element.text = text
        except ValueError:
            element.text = xml_text(text)
    return element


def space_out(element: Element) -> None:
    """Keep the children of a phrase from running together when it is read as plain text."""
    for child in element[:-1]:
        child.tail = " "


class Outline(dict[str, Element]):
    """Wrappers made on first use, so that none is left empty: `outline["history/origin"]`."""

    def __init__(self, top: Element) -> None:
        self[""] = top

    def __missing__(self, path: str) -> Element:
        above, _, name = path.rpartition("/")
        element = self[path] = etree.SubElement(self[above], _tag(name))
        return element


def indent(element: Element, depth: int, foreign: Container[Element] = ()) -> None:
    """Put each child on its own line, but never inside prose or inside a `foreign` element."""
    margin = _MARGINS[depth + 1]
    child = None
    for child in element:
        child.tail = margin
        if len(child) and child.tag in _BLOCKS and child not in foreign:
            indent(child, depth + 1, foreign)
    if child is not None:
        element.text = margin
        child.tail = _MARGINS[depth]


@lru_cache(maxsize=1024)
def token(text: str) -> str:
    """A kind or a role as one word, which is what `@type` and `@role` take."""
    # Validators disagree about characters newer than their Unicode tables.
    visible = "".join(" " if ucd_3_2_0.category(c)[0] in "CZ" else c for c in text)
    return "-".join(visible.split()) or "other"


def xml_id(identifier: str) -> str:
    """An identifier as an XML name, which cannot begin with a digit."""
    return identifier if _NAME.fullmatch(identifier) else f"id-{_NOT_NAME.sub('-', identifier)}"


@lru_cache(maxsize=1 << 14)
def web_address(text: str) -> str | None:
    """The text as one well-formed URI, if it is an address that a page may link to."""
    text = text.strip()
    return _escaped(text) if _WEB.match(text) else None


@lru_cache(maxsize=1 << 14)
def page(path: str) -> str:
    """A page of the edition, or a place on one, as a file in `tei/` points to it."""
    return "../" + _escaped(path)


def _escaped(address: str) -> str:
    parts = _STRAY_PERCENT.sub("%25", xml_text(address)).split("#", 1)
    return "#".join([quote(part, safe="%/:?@!$&'()*+,;=") for part in parts])
