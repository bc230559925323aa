"""A transcription's own header and names, taken into the file that we publish."""

from gondomar.model import Document, Name
from gondomar.tei.elements import XML_ID
from gondomar.tei.encode.elements import Element, add
from gondomar.tei.encode.names import entry_page
from gondomar.tei.names import NAME_TAGS, names_of
from gondomar.tei.parse import t


def has_correspondence(theirs: Element) -> bool:
    return theirs.find(f"{t('profileDesc')}/{t('correspDesc')}/*") is not None


def carry_header(theirs: Element, ours: Element) -> set[Element]:
    """Move all of their `teiHeader` into ours, and give the elements that were moved.

    Their `fileDesc` becomes a `biblFull` after our description, and their `correspDesc` joins
    ours. The other parts follow our `profileDesc` as they are.
    """
    ours.attrib.update(dict(theirs.attrib))
    sources, profile = ours[0][-1], ours[1]
    correspondence = profile.find(t("correspDesc"))
    moved: set[Element] = set()
    if loose := _loose_text(theirs):
        add(ours, "xenoData", loose)
    for part in list(theirs):
        if part.tag == t("fileDesc"):
            part.tag = t("biblFull")
            sources.append(part)
        else:
            ours.append(part)
        moved.add(part)
        if part.tag == t("profileDesc") and correspondence is not None:
            for other in part.findall(t("correspDesc")):
                moved.update(_merge(other, correspondence))
                if (other.tail or "").strip():
                    part.text = f"{part.text or ''} {other.tail}"
                part.remove(other)
            if not len(part) and not part.attrib and not (part.text or "").strip():
                ours.remove(part)
    return moved


def _merge(theirs: Element, ours: Element) -> list[Element]:
    before = len(ours)
    if not ours.attrib:
        ours.attrib.update(dict(theirs.attrib))
    elif theirs.attrib:
        _keep_attributes(theirs, ours)
    loose = _loose_text(theirs)
    for child in list(theirs):
        child.tail = None
        if child.tag == t("correspAction") and child.get("type") in ("sent", "received"):
            # One action of each type, so that nobody counts a sender twice.
            child.set("subtype", "-".join(filter(None, map(child.get, ("type", "subtype")))))
            child.set("type", "as-transcribed")
        (add(ours, "note") if child.tag in (t("p"), t("ab")) else ours).append(child)
    if loose:
        add(ours, "note", loose)
    return ours[before:]


def _loose_text(element: Element) -> str:
    """Words between children, where TEI allows none and indenting would overwrite them."""
    pieces = (element.text, *[child.tail for child in element])
    return " ".join([piece.strip() for piece in pieces if piece and piece.strip()])


def _keep_attributes(theirs: Element, ours: Element) -> None:
    """A second `correspDesc` leaves a note, which pointers to it then reach."""
    note = add(ours, "note", "", {"type": "correspDesc"})
    for name, value in theirs.items():
        if name == XML_ID:
            note.set(XML_ID, value)
        else:
            add(note, "idno", value, {"type": name.rpartition("}")[2]})


def link_names(root: Element, document: Document) -> None:
    """Add the page of its entry to the `@ref` of each name that linking resolved."""
    pages = {_key(name): entry_page(name) for name in document.text_names if name.id}
    if not pages:
        return
    for element in root.iter(*NAME_TAGS):
        for name in names_of(element):
            pointers = element.get("ref", "").split()
            if (page := pages.get(_key(name))) and page not in pointers:
                element.set("ref", " ".join([*pointers, page]))


def _key(name: Name) -> tuple[object, ...]:
    # With no pointer, the class tells the count of Gondomar from the town. With one, linking may
    # have found that an `rs` is a place.
    refs = name.own_refs or name.refs
    return None if refs or name.key else type(name), name.written, refs, name.key
