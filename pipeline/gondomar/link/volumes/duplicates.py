"""Records that describe the same publication, by the rule that their profile gave them."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from gondomar.model import Diagnostic, Document


def find_duplicates(documents: Iterable[Document]) -> Iterator[Diagnostic]:
    """Each repeat is reported against the first of its kind."""
    distinct: dict[str, list[Document]] = defaultdict(list)
    for document in documents:
        if not document.fingerprint:
            continue
        others = distinct[document.fingerprint[0]]
        first = next((other for other in others if _same(document, other)), None)
        if first is None:
            others.append(document)
            continue
        yield document.location.warning(
            "duplicate-record",
            f'"{document.label}" is already catalogued, in record {first.record or first.id}: '
            "the two differ in nothing that calls for a record of its own.",
            "Keep one record, and attach the other's copies to it.",
        )


def _same(one: Document, other: Document) -> bool:
    pairs = zip(one.fingerprint, other.fingerprint, strict=True)
    return all(ours == theirs or not ours or not theirs for ours, theirs in pairs)
