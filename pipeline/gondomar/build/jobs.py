"""What goes to, and comes back from, the work on one document or volume."""

from collections.abc import Iterator
from typing import TypeVar

from msgspec import Struct
from msgspec.structs import replace

from gondomar.build.digests import digest, encode
from gondomar.build.runner import Runner
from gondomar.build.tasks import Task
from gondomar.model import Catalogue, Description, Document, Location, Volume
from gondomar.render.neighbours import Surroundings, surroundings

D = TypeVar("D", bound=Description)


class DocumentJob(Struct, frozen=True, gc=False):
    document: Document
    surroundings: Surroundings
    targets: dict[str, str] = {}
    """Where the pointers of an inventory lead."""


class VolumeJob(Struct, frozen=True, gc=False):
    volume: Volume
    documents: list[Document]
    surroundings: Surroundings


class Findings(Struct, frozen=True, array_like=True, gc=False):
    """What the indexes and the search want of a document, and only its TEI can tell."""

    extracted: dict[str, tuple[str, ...]] = {}
    words: tuple[str, str] | None = None


def without_lines(catalogue: Catalogue) -> Catalogue:
    """A line added to a source moves all that follows, which must not count as changed."""
    documents = {name: _without_line(item) for name, item in catalogue.documents.items()}
    for name, document in documents.items():
        if document.text_names:
            names = tuple([replace(each, line=None) for each in document.text_names])
            documents[name] = replace(document, text_names=names)
    volumes = {name: _without_line(item) for name, item in catalogue.volumes.items()}
    return replace(catalogue, documents=documents, volumes=volumes)


def _without_line(item: D) -> D:
    where = item.location
    return (
        item
        if where.line is None
        else replace(item, location=Location(where.file, None, where.record))
    )


def item_tasks(
    runner: Runner, catalogue: Catalogue, targets: dict[str, dict[str, str]]
) -> Iterator[Task]:
    salt, sources = runner.setting.looks, runner.sources
    around = surroundings(catalogue)
    for name, volume in catalogue.volumes.items():
        parts = catalogue.contents(volume)
        payload = encode(VolumeJob(volume, parts, around[name]))
        key, seconds = digest(salt, payload), 0.005 + 0.0004 * len(parts)
        yield Task(f"volume {name}", "items.volume", payload, key, seconds, volume.location)
    for name, document in catalogue.documents.items():
        payload = encode(DocumentJob(document, around[name], targets.get(name, {})))
        file = document.transcription
        key = digest(salt, payload, file and sources.content(file))
        seconds = 0.002 + (sources.size(file) * 5e-7 if file else 0)
        yield Task(f"document {name}", "items.document", payload, key, seconds, document.location)
