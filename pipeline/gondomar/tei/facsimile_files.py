"""Surfaces that lie in another file, as in `facs="facsimile.xml#f1r"`, drawn into this one."""

import copy

from lxml import etree

from gondomar.model.diagnostic import Location
from gondomar.tei.elements import XML_BASE, XML_ID, Element, set_line, t, unused_id
from gondomar.tei.facsimile_sources import Sources, leads_to_file
from gondomar.tei.loader import Loader, Refused

_MAY_LEAVE = etree.XPath("boolean(descendant::*/@facs[contains(., '.xml#') or contains(., ':')])")


def draw_in_surfaces(root: Element, file: str, loader: Loader) -> None:
    """Afterwards each such `@facs` is a pointer within the file, or has been reported."""
    if not _MAY_LEAVE(root):
        return
    sources, drawing = Sources(root), _Drawing(root, file, loader)
    for element in sources.with_facs():
        names = sources.names(element)
        if any(map(leads_to_file, names)):
            pointers = [drawing.pointer(n, element) if leads_to_file(n) else n for n in names]
            element.set("facs", " ".join(pointers))


class _Drawing:
    def __init__(self, root: Element, file: str, loader: Loader) -> None:
        self._root, self._file, self._loader = root, file, loader
        self._files: dict[str, Sources | None] = {}
        self._drawn: dict[Element, dict[str, str]] = {}
        self._taken = {each.get(XML_ID, "") for each in root.iter(etree.Element)}
        self._facsimile = root.makeelement(t("facsimile"))

    def pointer(self, name: str, asker: Element) -> str:
        address, _, identifier = name.partition("#")
        try:
            return f"#{self._draw(address, identifier, asker)}"
        except Refused as refusal:
            self._loader.diagnostics.append(
                Location(self._file, asker.sourceline).warning(
                    "missing-scan",
                    f'@facs points into "{address}", which {refusal}.',
                    "Point to a surface or zone in a file of facsimiles, or name the image itself.",
                )
            )
            return name

    def _draw(self, address: str, identifier: str, asker: Element) -> str:
        if address not in self._files:
            self._files[address] = self._open(address)
        other = self._files[address]
        if other is None:
            return identifier
        key = other.surface_of.get(identifier)
        holder = next((each for each, said in other.surfaces if said.key == key), None)
        if holder is None:
            raise Refused(f'has no surface or zone "{identifier}"')
        if holder not in self._drawn:
            self._drawn[holder] = self._copy(holder, other, asker)
        names = self._drawn[holder]
        return names.get(identifier) or names[""]

    def _open(self, address: str) -> Sources | None:
        """None for this very file."""
        name, data = self._loader.fetch(address, self._file)
        if name == self._file:
            return None
        root = self._loader.parse(data, name)
        if root is None:
            raise Refused("is not well-formed XML")
        return Sources(root)

    def _copy(self, holder: Element, other: Sources, asker: Element) -> dict[str, str]:
        """The new name of each of its identifiers; under "", that of the surface."""
        surface = copy.deepcopy(holder)
        surface.tail = None
        names: dict[str, str] = {}
        for old, new in zip(holder.iter(etree.Element), surface.iter(etree.Element), strict=True):
            set_line(new, asker)
            if new.tag == t("graphic"):
                new.set("url", other.url(old))
            new.attrib.pop(XML_BASE, "")
            if name := new.get(XML_ID, "surface" if new is surface else ""):
                names[name] = unused_id(name, self._taken)
                new.set(XML_ID, names[name])
        if not len(self._facsimile):
            header = self._root.find(t("teiHeader"))
            self._root.insert(
                0 if header is None else self._root.index(header) + 1, self._facsimile
            )
        self._facsimile.append(surface)
        return names | {"": surface.attrib[XML_ID]}
