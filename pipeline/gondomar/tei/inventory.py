"""The entries of an inventory, and their pointers to documents and volumes."""

import re
from collections.abc import Iterator, Mapping

from gondomar.model.transcription import InventoryEntry
from gondomar.tei.elements import XML_ID, Element, find, local, t
from gondomar.tei.wording import words

ENTRY_TAGS = (t("item"), t("row"), t("bibl"))
_POINTING = {t("ref"): "target", t("ptr"): "target", t("cell"): "corresp", t("title"): "corresp"}
_ELSEWHERE = re.compile(r"(?:https?|ftp|mailto|urn|doi|ark):", re.IGNORECASE)
# As in `g:html-id`, which keeps the text's identifiers apart from those of the page.
_PAGE_OWN = re.compile(
    r"(?:page|line|note|call|variant|tei|text|search)-.*|reading|diplomatic|main|content|text"
    r"|transcription|facsimile|description|cite|downloads|summary|contents|map|q|top"
)
_DECLARED = " | ".join(
    f"{path}[starts-with(@type, 'inventor') or starts-with(@type, 'inventar')]"
    for path in ("text", "text/body/*", "text/body/div/*")
)

Pointer = tuple[Element, str]
"""An element, and the attribute of it that points."""


def is_inventory(root: Element) -> bool:
    declared = root.get("type", "").startswith(("inventor", "inventar"))
    return declared or find(root, _DECLARED) is not None


def read_entries(root: Element) -> tuple[InventoryEntry, ...]:
    """The entries that point to something which is neither in the file nor on the web."""
    return tuple(
        InventoryEntry(
            f"tei-{anchor}" if _PAGE_OWN.fullmatch(anchor) else anchor,
            tuple(dict.fromkeys(_outward(pointers, own))),
            words(entry),
            _number(entry),
            local(entry),
            entry.sourceline,
        )
        for entry, anchor, pointers, own in _entries(root)
    )


def _number(entry: Element) -> str:
    """A `bibl` has the number of the entry that it stands in."""
    within = entry.iterancestors(ENTRY_TAGS) if entry.tag == t("bibl") else ()
    for element in (entry, *within):
        label = element.getprevious()
        if element.get("n"):
            return element.get("n", "")
        if label is not None and label.tag == t("label"):
            return words(label)
    return ""


def point_entries(root: Element, targets: Mapping[str, str]) -> None:
    """Give each entry its anchor, and turn each pointer in `targets` into the address of a page."""
    if not targets:
        return
    for entry, anchor, pointers, own in _entries(root):
        entry.set(XML_ID, anchor)
        for element, attribute in pointers:
            tokens = element.attrib[attribute].split()
            whole = next(_outward([(element, attribute)], own), "")
            if whole in targets:
                tokens = [*(token for token in tokens if token not in whole.split()), whole]
            addresses = (f"../{targets[token]}" if token in targets else token for token in tokens)
            element.set(attribute, " ".join(dict.fromkeys(addresses)))


def _entries(root: Element) -> Iterator[tuple[Element, str, list[Pointer], set[str]]]:
    own: set[str] = set()
    entries = (entry for text in root.iterchildren(t("text")) for entry in text.iter(ENTRY_TAGS))
    for position, entry in enumerate(list(entries), 1):
        pointers = _pointers(entry)
        if pointers and not own:
            own = {"#", *(f"#{value}" for value in root.xpath(".//@xml:id"))}
        if next(_outward(pointers, own), None):
            anchor = entry.get(XML_ID) or f"entry-{position}"
            while XML_ID not in entry.attrib and f"#{anchor}" in own:
                anchor += "a"
            yield entry, anchor, pointers, own


def _pointers(entry: Element) -> list[Pointer]:
    found = [(entry, "corresp")] if entry.get("corresp") else []
    for link in entry.iterdescendants(*_POINTING):
        attribute = _POINTING[str(link.tag)]
        if link.get(attribute) and next(link.iterancestors(ENTRY_TAGS)) is entry:
            found.append((link, attribute))
    return found


def _outward(pointers: list[Pointer], own: set[str]) -> Iterator[str]:
    for element, attribute in pointers:
        tokens = element.attrib[attribute].split()
        if kept := [token for token in tokens if token not in own and not _ELSEWHERE.match(token)]:
            yield " ".join(kept)
