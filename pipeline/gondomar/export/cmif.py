"""`cmif.xml`: who wrote to whom, where and when, as correspSearch takes it (CMIF 1.1)."""

import calendar
import io
import uuid
from functools import cache, lru_cache

from lxml import etree

from gondomar.edition import Edition
from gondomar.export.common import (
    Element,
    add,
    is_letter,
    path_of_name,
    safe_uri,
    stated,
    words_in,
    writers,
    xml_stream,
)
from gondomar.link import authorities_pointers as pointers
from gondomar.model import Agent, Catalogue, Dating, Document, Name, Place, paths
from gondomar.tei.elements import TEI, XML_ID

FILE = "cmif.xml"

_UNKNOWN = "Unknown"
_NOBODY = (Agent(_UNKNOWN),)
_TAGS = {"person": "persName", "place": "placeName"}
_SERVICES = ("gnd", "viaf", "lccn", "bnf", "ndl")
_OPEN_LICENCES = (
    "creativecommons.org/licenses/by/4.0",
    "creativecommons.org/publicdomain/zero/1.0",
)
_FORMAT_RELEASED = "2025-02-26"


def harvestable(edition: Edition) -> bool:
    """Whether correspSearch accepts the edition's licence."""
    return any(address in edition.licence_url for address in _OPEN_LICENCES)


def cmif(catalogue: Catalogue, edition: Edition) -> bytes:
    """Invented letters are left out: a harvester would drop any note that marked them."""
    letters = [document for document in catalogue.documents.values() if is_letter(document)]
    attested = [letter for letter in letters if not letter.invented]
    source = _source_id(edition)

    @cache
    def name_element(name: Name, from_header: bool) -> Element:
        return _name(name, from_header, catalogue)

    file = io.BytesIO()
    with xml_stream(file, "TEI", xmlns=TEI) as out:
        with out.element("teiHeader"):
            header = _file_description(edition, source, len(letters) - len(attested))
            out.write("\n", header, pretty_print=True)
            with out.element("profileDesc"):
                for letter in attested:
                    url = edition.base_url + paths.document(letter.id)
                    out.write("\n")
                    with out.element("correspDesc", key=letter.id, ref=url, source=f"#{source}"):
                        for action, names, date in _actions(letter):
                            with out.element("correspAction", type=action):
                                elements = [name_element(n, not letter.marcxml) for n in names]
                                out.write(*elements, *_date(date))
                out.write("\n")
        text = etree.Element("text")
        add(add(text, "body"), "p")
        out.write("\n", text, "\n")
    return file.getvalue()


def _actions(letter: Document) -> list[tuple[str, list[Agent | Place], Dating | None]]:
    origins = [place for place in letter.places if place.role == "origin"]
    destinations = [place for place in letter.places if place.role == "destination"]
    return [
        ("sent", [*(writers(letter) or _NOBODY), *origins], letter.date),
        ("received", [*(letter.addressees or _NOBODY), *destinations], None),
    ]


def _source_id(edition: Edition) -> str:
    """A UUID that lasts as long as the address, and starts with a letter, as an `xml:id` must."""
    digits = str(uuid.uuid5(uuid.NAMESPACE_URL, edition.base_url))
    return "abcdef"[int(digits[0], 16) % 6] + digits[1:]


def _file_description(edition: Edition, source: str, invented: int) -> Element:
    words = words_in(edition.language)
    root = etree.Element("fileDesc")
    titles = add(root, "titleStmt")
    add(titles, "title", edition.name)
    for name in edition.editors or (edition.publisher or _UNKNOWN,):
        add(titles, "editor", name)
    if edition.email:
        add(titles[1], "email", edition.email)
    publication = add(root, "publicationStmt")
    add(publication, "publisher", edition.publisher or _UNKNOWN)
    add(publication, "idno", edition.base_url + FILE, type="url")
    if edition.date:
        add(publication, "date", when=f"{edition.date.isoformat()}T00:00:00Z")
    else:
        # The rules demand a date. All that is known is that the file is no older than its format.
        add(publication, "date", notBefore=_FORMAT_RELEASED)
    _availability(publication, edition)
    version = edition.version and words.say("version {version}", version=edition.version)
    cited = ["; ".join(edition.editors), edition.name, edition.publisher, version]
    bibl = add(add(root, "sourceDesc"), "bibl", ", ".join(filter(None, cited)) + ". ")
    bibl.attrib.update({"type": "online", XML_ID: source})
    address = add(bibl, "ref", edition.base_url, target=edition.base_url)
    if invented:
        address.tail = " " + words.count(
            invented, "{n} invented letter is left out.", "{n} invented letters are left out."
        )
    return root


def _availability(publication: Element, edition: Edition) -> None:
    """The edition's own terms, whichever they are."""
    if edition.licence_url:
        name, target = edition.licence or edition.licence_url, safe_uri(edition.licence_url)
        add(add(publication, "availability"), "licence", name, target=target)
    elif edition.licence:
        add(add(publication, "availability"), "p", edition.licence)
    else:
        unsaid = words_in(edition.language).say("The editors have stated no licence.")
        add(add(publication, "availability", status="unknown"), "p", unsaid)


def _name(name: Name, from_header: bool, catalogue: Catalogue) -> Element:
    entry = catalogue.entries.get(path_of_name(name))
    uri = _best_uri(name, entry.uris if entry else ())
    element = etree.Element(
        _TAGS.get(name.kind, "orgName"),
        stated(ref=uri, **_doubts(name.supplied, name.uncertain)),
    )
    # Without an identifier only the heading brings a person's letters together.
    element.text = name.written if from_header and uri and name.written else name.name
    return element


def _best_uri(name: Name, known: tuple[str, ...]) -> str:
    """One address, of a service that correspSearch resolves if there is one."""
    services = ("geonames",) if name.kind == "place" else _SERVICES
    own = set(map(pointers.reduced, name.refs))

    def rank(uri: str) -> tuple[bool, bool, int]:
        identifier = pointers.reduced(uri)
        service = pointers.service(identifier)
        resolved = service in services
        return not resolved, identifier not in own, services.index(service) if resolved else 0

    return safe_uri(min(known, key=rank, default=""))


def _doubts(supplied: bool, uncertain: bool) -> dict[str, str]:
    return stated(evidence=supplied and "conjecture", cert=uncertain and "low")


@lru_cache(maxsize=4096)
def _date(date: Dating | None) -> tuple[Element, ...]:
    bounds = _bounds(date) if date else {}
    if date is None or not bounds:
        return ()
    doubts = _doubts(date.supplied, date.uncertain or date.approximate)
    element = etree.Element("date", bounds | doubts)
    element.text = date.written or None
    return (element,)


def _bounds(date: Dating) -> dict[str, str]:
    # XML Schema has no year 0.
    first, last = (day if day and day >= "0001" else "" for day in (date.earliest, date.latest))
    if first and last:
        year, month = first[:4], first[:7]
        days = calendar.monthrange(int(year), int(first[5:7]))[1]
        for when, span in (
            (first, (first, first)),
            (month, (f"{month}-01", f"{month}-{days}")),
            (year, (f"{year}-01-01", f"{year}-12-31")),
        ):
            if span == (first, last):
                return {"when": when}
    return stated(notBefore=first, notAfter=last)
