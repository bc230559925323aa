"""Pages as values: all that one shows, so that a build can skip it or send it to a worker."""

from collections.abc import Iterator
from typing import Any

from msgspec import Struct

from gondomar.edition import Edition
from gondomar.model import Catalogue


class Page(Struct, frozen=True):
    """One file of the site. It pickles, and `msgspec.msgpack.encode` gives the bytes to hash."""

    path: str
    """The file, relative to the output folder: `en/places/toro/index.html`."""
    template: str
    language: str
    context: dict[str, Any] = {}
    """Plain values and Structs. Other pages may share them, so never change them."""


class Navigation(Struct, frozen=True):
    """What the frame of every page needs to know of the catalogue."""

    volumes: bool = False
    letters: bool = True
    """Some document has a sender or an addressee, so the names are "correspondents"."""
    invented: bool = False


def navigation(catalogue: Catalogue) -> Navigation:
    """The `Navigation` for a `Renderer`. Every page depends on it."""
    documents, volumes = catalogue.documents.values(), catalogue.volumes.values()
    return Navigation(
        volumes=bool(volumes),
        letters=any(document.agents_as("sender", "addressee") for document in documents),
        invented=any(d.invented for d in documents) or any(v.invented for v in volumes),
    )


def prefix(edition: Edition, language: str) -> str:
    """The folder of a language's pages: the first language is at the root."""
    return "" if language == edition.languages[0] else f"{language}/"


def file_of(address: str) -> str:
    """`places/toro/` is the file `places/toro/index.html`."""
    return f"{address}index.html" if address[-1:] in ("", "/") else address


def page_in(
    edition: Edition, language: str, address: str, template: str, /, **context: Any
) -> Page:
    """The page at `address` (`search/`) in one language."""
    return Page(prefix(edition, language) + file_of(address), template, language, context)


def pages_at(edition: Edition, address: str, template: str, /, **context: Any) -> Iterator[Page]:
    """The page at `address` in every language: `pages_at(edition, "data/", "data.html", n=3)`."""
    file = file_of(address)
    for language in edition.languages:
        yield Page(prefix(edition, language) + file, template, language, context)


def redirects(edition: Edition, old: str, new: str) -> Iterator[Page]:
    """Pages that lead from the address `old` to `new`, each within its own language."""
    return pages_at(edition, old, "redirect.html", target=new)
