"""The description that a TEI header gives."""

import re
from collections.abc import Iterator
from typing import NamedTuple, TypeVar

from babel.core import get_global
from msgspec.structs import replace

from gondomar.model.dating import Dating
from gondomar.model.description import Citation, Document, Note, Resource
from gondomar.model.diagnostic import Diagnostic, Location
from gondomar.model.names import Agent, Place, Term
from gondomar.tei.datable import doubted, inferred, read_date
from gondomar.tei.elements import XML_ID, XML_LANG, Element, find, find_all, local, t
from gondomar.tei.manuscript import Identity, read_identity, read_notes
from gondomar.tei.names import is_placeholder, name_of
from gondomar.tei.wording import prose, words

N = TypeVar("N", Agent, Place, Term)

_SENT = ("sent", "sending", "sender", "written", "wrote")
_RECEIVED = ("received", "receiving", "receiver", "addressee", "addressed")
_LANGUAGE = re.compile(r"[A-Za-z]{2,3}(?:-[A-Za-z0-9]{1,8})*")
_ADDRESS = re.compile(r"https?://\S+")


class Header(NamedTuple):
    document: Document
    identity: Identity
    date_line: int | None
    diagnostics: list[Diagnostic]


def read_header(root: Element, file: str) -> Header:
    """The title is empty if the header has none."""
    header = root.find(t("teiHeader"))
    letters = find_all(header, "profileDesc/correspDesc")
    gathered = len(letters) > 1 and find(root, "text/group") is not None
    manuscript = None if gathered else find(header, "fileDesc/sourceDesc//msDesc")
    identity = read_identity(find(manuscript, "msIdentifier"))
    actions = _actions(letters, gathered)
    date, line, diagnostics = _date(actions, header, manuscript, file)
    title = _title(header) or identity.holding.shelfmark
    printed = manuscript is None and not letters and _is_printed(header)
    document = Document(
        title,
        location=Location(file, root.sourceline),
        manuscript=not printed,
        invented=find(header, ".//note[@type='invented']") is not None,
        holding=identity.holding,
        agents=_distinct(_agents(actions, header, manuscript)),
        places=_distinct(_places(actions, header, manuscript)),
        terms=_distinct(_terms(header)),
        date=date,
        languages=_languages(root, header, manuscript),
        notes=tuple(dict.fromkeys(_notes(header, manuscript))),
        citations=tuple(dict.fromkeys(_citations(header, manuscript))),
        resources=tuple(dict.fromkeys(_resources(header, manuscript))),
    )
    return Header(document, identity, line, diagnostics)


def _title(header: Element | None) -> str:
    titles = [title for title in find_all(header, "fileDesc/titleStmt/title") if words(title)]
    titles.sort(key=lambda title: (title.get("type") != "main", title.get("level") in ("s", "j")))
    return words(titles[0]) if titles else ""


def _is_printed(header: Element | None) -> bool:
    return find(header, "fileDesc/sourceDesc/biblFull | fileDesc/sourceDesc/biblStruct") is not None


def _actions(letters: list[Element], gathered: bool) -> list[tuple[str, Element]]:
    """Each action as `sent`, `received` or `other`. Only the first letter is the document's own."""
    actions = []
    for index, letter in enumerate(letters):
        for position, action in enumerate(letter.iterchildren(t("correspAction"))):
            stated = action.get("type", "").lower() or {0: "sent", 1: "received"}.get(position)
            kind = "sent" if stated in _SENT else "received" if stated in _RECEIVED else "other"
            actions.append(("other" if index or gathered else kind, action))
    return actions


def _named(holder: Element) -> Iterator[tuple[Element, Agent | Place | Term]]:
    """The outermost names in an element, leaving out those of its notes."""
    for child in holder.iterchildren("*"):
        if name := _name(child):
            yield child, name
        elif local(child) not in ("note", "noteGrp", "date"):
            yield from _named(child)


def _name(element: Element) -> Agent | Place | Term | None:
    name = name_of(element)
    if name is None and local(element) in ("name", "rs"):
        return _plain(element, Agent)
    return name


def _plain(element: Element, model: type[N]) -> N | None:
    """The name that an element such as `author` or `origPlace` gives by its own words."""
    written, key = words(element), element.get("key", "").strip()
    refs = tuple(element.get("ref", "").split())
    if is_placeholder(written) and not (refs or key):
        return None
    name = written or key or refs[0].lstrip("#")
    return model(name, written=written, refs=refs, key=key, line=element.sourceline)


def _cast(name: N, element: Element, role: str) -> N:
    """A name in its role, with the editor's brackets and query turned into marks."""
    bare = name.name
    bracketed = bare.startswith("[") and bare.endswith("]") and bare.count("[") == 1
    bare = bare[1:-1].strip() if bracketed else bare
    queried = bare.endswith(("?", "(?)", "[?]"))
    bare = re.sub(r"^¿|\s*(?:\?|\(\?\)|\[\?\])$", "", bare) if queried else bare
    return replace(
        name,
        name=bare or name.name,
        role=role,
        heading=True,
        supplied=bracketed or inferred(element),
        uncertain=queried or doubted(element),
    )


def _within(holder: Element, model: type[N], role: str) -> list[N]:
    return [_cast(name, child, role) for child, name in _named(holder) if isinstance(name, model)]


def _stated(element: Element, model: type[N], role: str) -> list[N]:
    """The names marked inside an element, or else the element's own words as one."""
    inner = _within(element, model, role)
    if inner and (
        len(inner) > 1 and model is Agent or not (element.get("ref") or element.get("key"))
    ):
        return inner
    name = _plain(element, model)
    return [_cast(name, element, role)] if name else []


def _agents(
    actions: list[tuple[str, Element]], header: Element | None, manuscript: Element | None
) -> list[Agent]:
    roles = {"sent": "sender", "received": "addressee", "other": "mentioned"}
    agents = [name for kind, action in actions for name in _within(action, Agent, roles[kind])]
    if any(agent.role == "sender" for agent in agents):
        return agents
    creations = find_all(header, "profileDesc/creation")
    authors = [name for creation in creations for name in _within(creation, Agent, "author")]
    if not authors:
        stated = find_all(header, "fileDesc/titleStmt/author") or find_all(
            manuscript, "msContents//author | msPart/msContents//author"
        )
        authors = [name for author in stated for name in _stated(author, Agent, "author")]
    return authors + agents


def _places(
    actions: list[tuple[str, Element]], header: Element | None, manuscript: Element | None
) -> list[Place]:
    roles = {"sent": "origin", "received": "destination", "other": "mentioned"}
    places: list[Place] = []
    for kind, action in actions:
        found = [pair for pair in _named(action) if isinstance(pair[1], Place)]
        # Beside a town, a country or a region says where the town is.
        towns = [pair for pair in found if local(pair[0]) not in ("country", "region")]
        places += [
            _cast(name, at, roles[kind]) for at, name in towns or found if isinstance(name, Place)
        ]
    if any(place.role == "origin" for place in places):
        return places
    creations = find_all(header, "profileDesc/creation")
    origins = [name for creation in creations for name in _within(creation, Place, "origin")]
    if not origins:
        stated = find_all(header, "profileDesc/creation//origPlace")
        for element in stated or find_all(manuscript, ".//origPlace"):
            origins += _stated(element, Place, "origin")[-1:]
    return origins + places


def _terms(header: Element | None) -> list[Term]:
    terms = []
    for element in find_all(
        header,
        "profileDesc//keywords//term | profileDesc//keywords//item[not(*)] | profileDesc/list/term",
    ):
        parent = element.getparent()
        said = element.get("type", "") + ("" if parent is None else parent.get("scheme", ""))
        kind = "genre" if "genre" in said.lower() else "subject"
        if name := _plain(element, Term):
            terms.append(replace(name, role=kind, kind=kind))
    references = find_all(header, "profileDesc/textClass/catRef")
    categories = (
        {each.get(XML_ID): each for each in find_all(header, ".//category")} if references else {}
    )
    for reference in references:
        kind = "genre" if re.search("genre|form", reference.get("scheme", "")) else "subject"
        for target in reference.get("target", "").split():
            if (category := categories.get(target.removeprefix("#"))) is not None:
                name_of_category = prose(find(category, "catDesc | desc | gloss")) or target[1:]
                terms.append(Term(name_of_category, kind, kind, line=reference.sourceline))
    return terms


def _distinct(names: list[N]) -> tuple[N, ...]:
    found: dict[tuple[str, str, tuple[str, ...], str], N] = {}
    for name in names:
        found.setdefault((name.role, name.name, name.refs, name.key), name)
    return tuple(found.values())


def _date(
    actions: list[tuple[str, Element]],
    header: Element | None,
    manuscript: Element | None,
    file: str,
) -> tuple[Dating | None, int | None, list[Diagnostic]]:
    """The first date that can be bounded, or else the first that says anything."""
    sent = [
        each
        for kind, action in actions
        if kind == "sent"
        for each in find_all(action, "date | origDate | p/date")
    ]
    made = find_all(header, "profileDesc/creation//date | profileDesc/creation//origDate")
    made = made or [each for each in find_all(header, "profileDesc/creation") if each.attrib]
    kept: tuple[Dating | None, int | None] = (None, None)
    diagnostics = []
    for element in sent + made + find_all(manuscript, ".//origDate | history/origin//date"):
        dating, problem = read_date(element)
        if problem:
            remedy = 'Give the date in an attribute, such as when="1618-05-04" or notBefore="1618".'
            diagnostics.append(
                Location(file, element.sourceline).warning("bad-date", problem, remedy)
            )
        if dating and dating.bounded:
            return dating, element.sourceline, diagnostics
        if dating and kept[0] is None:
            kept = (dating, element.sourceline)
    return *kept, diagnostics


def _languages(
    root: Element, header: Element | None, manuscript: Element | None
) -> tuple[str, ...]:
    tags = [each.get("ident", "") for each in find_all(header, "profileDesc/langUsage/language")]
    stated = find_all(manuscript, ".//textLang")
    tags = [each.get("mainLang", "") for each in stated] + tags
    tags += [tag for each in stated for tag in each.get("otherLangs", "").split()]
    if not any(tags):
        holders = [*find_all(root, "text/body"), *find_all(root, "text"), root]
        tags = [holder.attrib[XML_LANG] for holder in holders if holder.get(XML_LANG)][:1]
    return tuple(dict.fromkeys(_shortest(tag) for tag in tags if _LANGUAGE.fullmatch(tag)))


def _shortest(tag: str) -> str:
    """BCP 47 wants `es` where a catalogue writes `spa`."""
    language, hyphen, rest = tag.partition("-")
    language = language.lower()
    if len(language) == 3:
        language = get_global("language_aliases").get(language, language).partition("_")[0]
    return language + hyphen + rest


def _notes(header: Element | None, manuscript: Element | None) -> Iterator[Note]:
    abstracts = find_all(header, "profileDesc/abstract | profileDesc/desc")
    remarks = find_all(header, "profileDesc/correspDesc/note | profileDesc/correspDesc/p")
    found = [("summary", each) for each in abstracts]
    found += [("general" if abstracts else "summary", each) for each in remarks]
    found += [
        ("other-title", each)
        for each in find_all(header, "fileDesc/titleStmt/title[@type='sub' or @type='alt']")
    ]
    for kind, path in (
        ("dating", "profileDesc/correspDesc/correspAction/note"),
        ("general", "fileDesc//notesStmt/note"),
        ("description-source", "fileDesc/editionStmt"),
        ("use", "fileDesc/publicationStmt/availability"),
    ):
        found += [(kind, each) for each in find_all(header, path)]
    for kind, element in found:
        if not is_placeholder(text := prose(element)):
            yield Note("general" if element.get("type") == "invented" else kind, text)
    if manuscript is not None:
        yield from read_notes(manuscript)
    if credit := "; ".join(
        filter(
            None,
            map(
                _credit, find_all(header, "fileDesc/titleStmt/editor | fileDesc/titleStmt/respStmt")
            ),
        )
    ):
        yield Note("responsibility", credit)


def _credit(element: Element) -> str:
    if local(element) == "editor":
        name = words(element)
        return name and f"{name} ({element.get('role', 'ed.')})"
    names = ", ".join(filter(None, map(words, find_all(element, "name | persName | orgName"))))
    task = ", ".join(filter(None, map(prose, find_all(element, "resp"))))
    return f"{names} ({task})" if names and task else names


def _citations(header: Element | None, manuscript: Element | None) -> Iterator[Citation]:
    sources = "fileDesc/sourceDesc/bibl | fileDesc/sourceDesc/listBibl/bibl | fileDesc/sourceDesc/listWit/witness/bibl | fileDesc/sourceDesc/biblStruct"
    for element in find_all(header, sources) + find_all(manuscript, "additional/listBibl//bibl"):
        parts = {local(child) for child in element.iterchildren("*")}
        if parts <= {"note", "biblScope"} and not (element.text or "").strip():
            continue
        if work := prose(element):
            yield Citation(work)


def _resources(header: Element | None, manuscript: Element | None) -> Iterator[Resource]:
    published = find_all(header, "fileDesc/publicationStmt/idno")
    for element in find_all(manuscript, "msIdentifier//idno") + published:
        if _ADDRESS.fullmatch(address := words(element)):
            yield Resource(address)
