"""The files in which other systems take the edition, and the page that lists them."""

from collections.abc import Iterator

from gondomar.edition import Edition
from gondomar.export.documents import documents_json
from gondomar.model import Catalogue
from gondomar.render.pages import Page, pages_at


def exchange_files(catalogue: Catalogue, edition: Edition) -> Iterator[tuple[str, bytes]]:
    yield "data/documents.json", documents_json(catalogue)


def data_pages(catalogue: Catalogue, edition: Edition) -> Iterator[Page]:
    return pages_at(edition, "data/", "data.html")
