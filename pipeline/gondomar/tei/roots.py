"""Files whose root is not quite `TEI`, made into ones whose root is."""

import copy
import posixpath
from urllib.parse import unquote

from lxml import etree

from gondomar.model.diagnostic import Diagnostic, Location
from gondomar.tei.elements import TEI, XML_ID, XML_LANG, Element, local, replace, set_line, t
from gondomar.tei.wording import words
from gondomar.tei.xinclude import INCLUDE

_P4 = ("TEI.2", "teiCorpus.2", "msDescription")
_WHOLE = ("TEI", "teiCorpus", "msDesc")


def release_members(root: Element, file: str) -> None:
    """A `teiCorpus` does not draw in the files beside it, which are each published already."""
    if root.tag != t("teiCorpus"):
        return
    folder = file.partition("/")[0]
    released = []
    for element in list(root.iter(INCLUDE)):
        parent = element.getparent()
        assert parent is not None
        address = unquote(element.get("href", ""))
        name = posixpath.normpath(posixpath.join(posixpath.dirname(file), address))
        follows_header = next(element.itersiblings(INCLUDE, t("teiHeader"), preceding=True), None)
        if (
            local(parent) == "teiCorpus"
            and follows_header is not None
            and name.startswith(f"{folder}/")
        ):
            released.append(element)
    for element in released:
        replace(element, [])


def regularise(root: Element, file: str) -> tuple[Element | None, list[Diagnostic]]:
    """Any other root, such as a register's `listPerson`, is left for its reader to judge."""
    where, name = Location(file, root.sourceline), local(root)
    remarks: list[Diagnostic] = []
    if name in _P4:
        message = f"<{name}> is the root of TEI P4 or MASTER, and only TEI P5 is read."
        remedy = "Convert the file to P5, as the TEI Consortium's p4top5.xsl does."
        return None, [where.error("not-tei", message, remedy)]
    if name in _WHOLE and root.tag != t(name):
        namespace = etree.QName(root).namespace
        found = f'the namespace "{namespace}"' if namespace else "no namespace"
        message = f"<{name}> is in {found}. The file was read as TEI P5."
        remarks.append(where.warning("wrong-namespace", message, f'Give it xmlns="{TEI}".'))
        root = _in_namespace(root, namespace)
    if root.tag == t("msDesc"):
        return _around_description(root), remarks
    if root.tag == t("teiCorpus") or (root.tag == t("TEI") and root.find(t("TEI")) is not None):
        united, more = _united(root, where)
        return united, remarks + more
    return root, remarks


def _new(name: str, like: Element, parent: Element | None = None) -> Element:
    element = etree.Element(t(name), nsmap={None: TEI})
    set_line(element, like)
    if parent is not None:
        parent.append(element)
    return element


def _in_namespace(old: Element, namespace: str | None) -> Element:
    root = _new(local(old), old)
    root.attrib.update(old.attrib)
    root.text = old.text
    root.extend(old)
    for element in root.iter(f"{{{namespace or ''}}}*"):
        element.tag = t(local(element))
    etree.cleanup_namespaces(root)
    return root


def _around_description(description: Element) -> Element:
    root = _new("TEI", description)
    if identifier := description.attrib.pop(XML_ID, None):
        root.set(XML_ID, identifier)
    about = _new("fileDesc", root, _new("teiHeader", root, root))
    heads = (description.find(path) for path in (t("head"), f".//{t('msName')}", f".//{t('idno')}"))
    title = _new("title", root, _new("titleStmt", root, about))
    title.text = next((words(head) for head in heads if head is not None), "")
    _new("p", root, _new("publicationStmt", root, about))
    _new("sourceDesc", root, about).append(description)
    _new("p", root, _new("body", root, _new("text", root, root)))
    return root


def _united(corpus: Element, where: Location) -> tuple[Element | None, list[Diagnostic]]:
    members = list(corpus.iterdescendants(t("TEI")))
    own_text = corpus.find(t("text"))
    if own_text is None and not members:
        message = "This <teiCorpus> only gathers other files, and has no page of its own."
        return None, [where.info("tei-corpus", message)]
    if own_text is None and len(members) == 1:
        only = copy.deepcopy(members[0])
        only.tail = None
        return only, []
    root = _new("TEI", corpus)
    root.attrib.update(corpus.attrib)
    root.extend([child for child in corpus if local(child) not in ("TEI", "teiCorpus", "text")])
    group = _new("group", root, _new("text", root, root))
    if own_text is not None:
        group.append(own_text)
    for member in members:
        _absorb(member, root, group)
    message = (
        f"The file holds {len(members)} <TEI> documents. They are published on one page, "
        "and their correspondents are indexed as mentions."
    )
    return root, [where.warning("tei-corpus", message, "Save each in a file of its own.")]


def _absorb(member: Element, root: Element, group: Element) -> None:
    """Move a member's text into the group, and what describes it into the common header."""
    header, about = root.find(t("teiHeader")), root.find(f"{t('teiHeader')}/{t('fileDesc')}")
    if header is not None and about is not None:
        about.extend(member.findall(f"{t('teiHeader')}/{t('fileDesc')}/{t('sourceDesc')}"))
        for name in ("profileDesc", "encodingDesc"):
            for part in member.findall(f"{t('teiHeader')}/{t(name)}"):
                header.insert(len(header) - len(header.findall(t("revisionDesc"))), part)
    title = member.find(f"{t('teiHeader')}//{t('titleStmt')}/{t('title')}")
    for child in list(member):
        if child.tag == t("text"):
            for name in (XML_ID, XML_LANG):
                if name in member.attrib and name not in child.attrib:
                    child.set(name, member.attrib[name])
            _entitle(child, title)
            group.append(child)
        elif local(child) not in ("", "teiHeader", "TEI"):
            root.insert(len(root) - 1, child)


def _entitle(text: Element, title: Element | None) -> None:
    body = text.find(t("body"))
    if title is not None and body is not None:
        head = _new("head", title)
        head.text = words(title)
        body.insert(0, head)
