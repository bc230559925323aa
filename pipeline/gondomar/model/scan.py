"""Page images."""

from msgspec import Struct


class Scan(Struct, frozen=True, gc=False):
    """One page image: a file of the corpus that is tiled, or a remote one that is only shown."""

    id: str
    """Unique in the corpus, and safe as a folder name."""
    label: str = ""
    file: str | None = None
    page: int = 0
    """Which page of a multi-page file, from 0."""
    url: str | None = None
    """A remote plain image."""
    service: str | None = None
    """A remote IIIF image service."""
    width: int = 0
    height: int = 0
    """Pixels, upright; 0 for a remote image of unknown size."""
    facs: tuple[str, ...] = ()
    """The `@facs` values and `graphic/@url`s of the transcription that name this scan."""
