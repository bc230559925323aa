"""The work on one document or volume: its TEI, and all that is made from that TEI."""

from typing import TYPE_CHECKING

import msgspec
from lxml import etree

from gondomar import xslt
from gondomar.build.jobs import DocumentJob, Findings, VolumeJob
from gondomar.build.tasks import Product
from gondomar.export.master import to_master
from gondomar.iiif.manifests import collection, manifest
from gondomar.marc.marcxml import collection_xml
from gondomar.model import Description, Diagnostic, paths
from gondomar.render.search.cards import text_file, text_path
from gondomar.render.text import fragment_pages, searchable
from gondomar.tei.encode import encode_document, encode_volume, serialise
from gondomar.tei.inventory import point_entries
from gondomar.tei.parse import Element, parse_tei

if TYPE_CHECKING:
    from gondomar.build.workshop import Workshop

_DOCUMENT = msgspec.msgpack.Decoder(DocumentJob)
_MASTER = etree.XMLParser(resolve_entities=False, no_network=True, huge_tree=True)


class Records:
    """One description as TEI, MASTER and MARCXML, validated."""

    def __init__(self, workshop: "Workshop", item: Description, root: Element) -> None:
        validator = workshop.validator
        self.diagnostics: list[Diagnostic] = validator.record(root, item.location)
        tei = serialise(root)
        self.tei = xslt.parse(tei)
        self.files = {paths.tei(item.id): tei.encode()}
        if item.manuscript:
            master = to_master(self.tei, workshop.theme).encode()
            self.diagnostics += validator.master(etree.fromstring(master, _MASTER), item.location)
            self.files[paths.master(item.id)] = master
        if item.marcxml:
            self.files[paths.marcxml(item.id)] = collection_xml([item.marcxml])


def document(workshop: "Workshop", payload: bytes) -> Product:
    job = _DOCUMENT.decode(payload)
    item, renderer = job.document, workshop.renderer
    source, includes = _source(workshop, job)
    root = encode_document(item, workshop.edition, source)
    records = Records(workshop, item, root)
    pages, text = renderer.document(item, job.surroundings, records.tei)
    files = records.files | pages
    words = searchable(text) if item.transcribed else None
    if words:
        files[text_path(item.id)] = text_file(item, *words)
    if item.scans:
        texts = fragment_pages(text)
        files[paths.manifest(item.id)] = manifest(item, workshop.edition, texts)
    extracted = renderer.extract(root)
    findings = Findings(extracted, words) if extracted or words else None
    return Product(files, records.diagnostics, findings, read=includes)


def document_records(workshop: "Workshop", payload: bytes) -> Product:
    job = _DOCUMENT.decode(payload)
    root = encode_document(job.document, workshop.edition, _source(workshop, job)[0])
    return Product(diagnostics=Records(workshop, job.document, root).diagnostics)


def volume_records(workshop: "Workshop", payload: bytes) -> Product:
    job = msgspec.msgpack.decode(payload, type=VolumeJob)
    root = encode_volume(job.volume, job.documents, workshop.edition)
    return Product(diagnostics=Records(workshop, job.volume, root).diagnostics)


def _source(workshop: "Workshop", job: DocumentJob) -> tuple[Element | None, tuple[str, ...]]:
    if job.document.transcription is None:
        return None, ()
    parsed = parse_tei(workshop.corpus, job.document.transcription)
    if parsed.root is None:
        raise ValueError(f"{job.document.transcription} changed while the build was reading it")
    point_entries(parsed.root, job.targets)
    return parsed.root, parsed.includes


def volume(workshop: "Workshop", payload: bytes) -> Product:
    job = msgspec.msgpack.decode(payload, type=VolumeJob)
    item, edition, renderer = job.volume, workshop.edition, workshop.renderer
    root = encode_volume(item, job.documents, edition)
    records = Records(workshop, item, root)
    files = records.files | renderer.volume(item, job.documents, job.surroundings, records.tei)
    if item.scans:
        files[paths.manifest(item.id)] = manifest(item, edition, {})
    if item.scans or any(part.scans for part in job.documents):
        files[paths.collection(item.id)] = collection(item, job.documents, edition)
    return Product(files, records.diagnostics, Findings(renderer.extract(root)))
