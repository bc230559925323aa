"""Page images: the files, what TEI says of them, and the scans that are published."""

from typing import Literal

from msgspec import Struct

from gondomar.model import paths

TILE = 512
"""The side of a tile, in pixels."""

IMAGE_SUFFIXES = (
    *(".jpg", ".jpeg", ".jpe", ".jfif", ".png", ".tif", ".tiff", ".webp", ".gif"),
    *(".jp2", ".j2k", ".jpx", ".jpf", ".pdf", ".bmp", ".heic", ".avif", ".djvu"),
)
"""The names of scans, those in formats that we can only report included."""

ScanKind = Literal["page", "binding", "bookplate", "figure"]


class ImagePage(Struct, frozen=True, gc=False):
    """The upright size of one image in a file, and its place there from 0."""

    width: int
    height: int
    number: int = 0


class ImageFile(Struct, frozen=True, gc=False):
    """A file of the corpus that should hold scans. It has no pages if it is unreadable."""

    file: str
    pages: tuple[ImagePage, ...] = ()
    linked: str | None = None
    """The file that it stands for, when it is a symbolic link."""


class ImageReference(Struct, frozen=True, gc=False):
    """A place where a TEI file names an image, or a page break that may want one."""

    kind: Literal["surface", "page", "figure", "other"]
    """An image of `facsimile` or `sourceDoc`; a `pb`; a `graphic` in the text; another `@facs`."""
    key: str
    """Tells it from the file's other references, whatever the wording around it."""
    targets: tuple[str, ...] = ()
    """Names, paths or URLs, with prefixes expanded. A surface's are versions of one image."""
    surfaces: tuple[str, ...] = ()
    """The keys of the surfaces that it points to, itself or through a zone."""
    label: str = ""
    width: int = 0
    height: int = 0
    line: int | None = None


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
    """The keys of the transcription's references that name this scan."""
    kind: ScanKind = "page"

    @property
    def scale_factors(self) -> list[int]:
        """1, 2, 4 and so on, until the whole image fits one tile."""
        factors = [1]
        while max(self.width, self.height) > TILE * factors[-1]:
            factors.append(2 * factors[-1])
        return factors

    @property
    def small_size(self) -> tuple[int, int]:
        """The size of that one tile, which is also the thumbnail."""
        factor = self.scale_factors[-1]
        return -(-self.width // factor), -(-self.height // factor)

    def service_at(self, root: str) -> str | None:
        """Its image service, where `root` leads to the output folder."""
        return root + paths.image(self.id) if self.file else self.service

    def full_at(self, root: str) -> str:
        if self.url:
            return self.url
        return f"{self.service_at(root)}/full/{self._largest}/0/default.jpg"

    def small_at(self, root: str) -> str:
        if not self.file:
            return self.full_at(root)
        width, height = self.small_size
        return f"{self.service_at(root)}/full/{width},{height}/0/default.jpg"

    @property
    def image_api(self) -> int:
        """The Image API's version. A remote service is never asked, so its address must tell."""
        address = f"{self.service} {self.url}"
        signs = ("/iiif/3/", "/iiif/v3/", "/iiif3/", "/image/v3/", "/full/max/")
        return 3 if self.file or any(sign in address for sign in signs) else 2

    @property
    def _largest(self) -> str:
        return "max" if self.image_api == 3 else "full"
