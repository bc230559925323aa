"""Reading a bag, in a folder or a ZIP, without trusting anything in it."""

import hashlib
import lzma
import os
import re
import stat
import unicodedata
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import cached_property, partial
from pathlib import Path
from typing import IO, TypeVar

import msgspec

from gondomar.model import UsageError
from gondomar.snapshot.format import (
    ABOUT,
    BAG_INFO,
    DECLARATION,
    FORMAT,
    FORMAT_LABEL,
    INVENTORY,
    MANIFEST,
    About,
    Inventory,
)

T = TypeVar("T")

_LARGEST = 1 << 29
"""Bytes of one file that may be held in memory. A small ZIP can unpack to any size."""
_READ_FAULTS = (
    *(OSError, EOFError, RuntimeError, ValueError),
    *(zipfile.BadZipFile, zlib.error, lzma.LZMAError),
)
_LINE_END = re.compile(r"\r\n?|\n")
_MANIFEST_LINE = re.compile(r"([0-9a-fA-F]{64})[ \t]+(.+)")
_ESCAPE = re.compile("%(25|0A|0D)", re.IGNORECASE)
_IRREGULAR = "It is a link, or something else that is not a regular file."


class Damage(Exception):
    """A file of the bag cannot be used."""

    def __init__(self, file: str, problem: str) -> None:
        super().__init__(f"{file}: {problem}")
        self.file = file
        self.problem = problem


def is_inside(name: str) -> bool:
    """Whether a path stays within the folder that it starts from, on any system."""
    parts = re.split(r"[/\\]", name)
    return "\0" not in name and not re.match("[A-Za-z]:", name) and not {"", ".", ".."} & {*parts}


def lines_of(text: str) -> list[str]:
    """`str.splitlines` also breaks at characters that a file's name may hold."""
    return _LINE_END.split(text)


class Bag:
    """The regular files that were found. No name that a manifest or a page gives is ever opened."""

    def __init__(self) -> None:
        self.sizes: dict[str, int] = {}
        self.refused: dict[str, str] = {}
        """What else was found, and why it is not read."""
        self._openers: dict[str, Callable[[], IO[bytes]]] = {}

    def add(self, name: str, size: int, opener: Callable[[], IO[bytes]]) -> None:
        self.sizes[name] = size
        self._openers[name] = opener

    def within(self, folder: str) -> list[str]:
        return sorted(name[len(folder) :] for name in self.sizes if name.startswith(folder))

    def find(self, name: str) -> str | None:
        """The name under which a file is here: a copy may have composed or decomposed it."""
        return name if name in self.sizes else self._composed.get(_nfc(name))

    @cached_property
    def _composed(self) -> dict[str, str]:
        return {_nfc(name): name for name in self.sizes if not name.isascii()}

    @contextmanager
    def _open(self, name: str) -> Iterator[IO[bytes]]:
        found = self.find(name)
        if found is None:
            raise Damage(name, "The file is missing.")
        try:
            with self._openers[found]() as file:
                yield file
        except _READ_FAULTS as error:
            cause = getattr(error, "strerror", None) or error
            raise Damage(name, f"The file cannot be read: {cause}.") from None

    def read(self, name: str) -> bytes:
        if self.sizes.get(self.find(name) or "", 0) > _LARGEST:
            raise Damage(name, "The file is too large to be one of a snapshot.")
        with self._open(name) as file:
            return file.read(self.sizes[self.find(name) or ""] + 1)

    def checksum(self, name: str) -> str:
        digest = hashlib.sha256()
        with self._open(name) as file:
            while block := file.read(1 << 18):
                digest.update(block)
        return digest.hexdigest()

    def text(self, name: str) -> str:
        try:
            return self.read(name).decode()
        except UnicodeDecodeError:
            raise Damage(name, "The file is not UTF-8.") from None

    def listing(self, manifest: str) -> tuple[dict[str, str], list[int]]:
        """The checksum of each path of a manifest, and the lines that give none or repeat one."""
        checksums: dict[str, str] = {}
        wrong = []
        for number, line in enumerate(lines_of(self.text(manifest)), 1):
            found = _MANIFEST_LINE.fullmatch(line)
            name = found and _ESCAPE.sub(lambda escape: chr(int(escape[1], 16)), found[2])
            if found and name and name not in checksums:
                checksums[name] = found[1].lower()
            elif line.strip():
                wrong.append(number)
        return checksums, wrong

    @cached_property
    def manifest(self) -> dict[str, str]:
        return self.listing(MANIFEST)[0]

    def sound(self, name: str) -> bytes:
        """A payload file that still has its checksum."""
        content = self.read(name)
        if hashlib.sha256(content).hexdigest() != self.manifest.get(name):
            raise Damage(name, "The file has changed since the release.")
        return content

    def label(self, name: str) -> str | None:
        """A value of `bag-info.txt`."""
        for line in lines_of(self.text(BAG_INFO)):
            label, _, value = line.partition(":")
            if label == name:
                return value.strip()
        return None

    @cached_property
    def about(self) -> About:
        return self.decoded(ABOUT, About)

    @cached_property
    def inventory(self) -> Inventory:
        return self.decoded(INVENTORY, Inventory)

    def decoded(self, name: str, kind: type[T]) -> T:
        try:
            return msgspec.json.decode(self.read(name), type=kind)
        except (msgspec.DecodeError, UnicodeDecodeError, RecursionError) as error:
            raise Damage(name, f"The file is not the JSON that it should be: {error}.") from None


def _nfc(name: str) -> str:
    return unicodedata.normalize("NFC", name)


def folder_bag(folder: Path) -> Bag:
    bag, waiting = Bag(), [""]
    while waiting:
        below = waiting.pop()
        try:
            for entry in list(os.scandir(folder / below)):
                name = below + entry.name
                if entry.is_dir(follow_symlinks=False):
                    waiting.append(f"{name}/")
                elif not entry.is_file(follow_symlinks=False):
                    bag.refused[name] = _IRREGULAR
                else:
                    bag.add(name, entry.stat().st_size, partial(_open_file, entry.path))
        except OSError as error:
            bag.refused[below or "."] = f"The folder cannot be read: {error.strerror}."
    return bag


def _open_file(path: str) -> IO[bytes]:
    return open(path, "rb")  # noqa: PTH123


def _zip_bag(archive: zipfile.ZipFile) -> Bag:
    members = [member for member in archive.infolist() if not member.filename.endswith("/")]
    marks = (member.filename for member in members)
    tops = (re.fullmatch(rf"([^/]+/)??(?:{DECLARATION}|{ABOUT})", name) for name in marks)
    top = next((found[1] or "" for found in tops if found), "")
    bag = Bag()
    for member in members:
        name = member.filename.removeprefix(top)
        if not member.filename.startswith(top) or not is_inside(member.filename):
            bag.refused[member.filename] = "Its path leads out of the bag."
        elif stat.S_IFMT(member.external_attr >> 16) not in (0, stat.S_IFREG):
            bag.refused[name] = _IRREGULAR
        elif name in bag.sizes:
            bag.refused[name] = "The ZIP has it twice."
        else:
            bag.add(name, member.file_size, partial(archive.open, member))
    return bag


@contextmanager
def opened(path: Path) -> Iterator[Bag]:
    """Raises `UsageError` for what is no snapshot or a later one, and `Damage` for a broken ZIP."""
    if path.is_dir():
        yield _known(folder_bag(path), path)
        return
    try:
        if not path.is_file():
            raise UsageError(f"{path} does not exist. Name a snapshot's folder or its ZIP.")
        with path.open("rb") as file:
            if file.read(2) != b"PK":
                raise UsageError(f"{path} is not a snapshot: it is neither a folder nor a ZIP.")
    except OSError as error:
        raise UsageError(f"{path} cannot be read: {error.strerror}.") from None
    try:
        archive = zipfile.ZipFile(path)
    except _READ_FAULTS:
        raise Damage(path.name, "The ZIP is cut short, or its directory is broken.") from None
    with archive:
        yield _known(_zip_bag(archive), path)


@contextmanager
def relied_on(path: Path) -> Iterator[Bag]:
    """A snapshot for a command that cannot go on if what it reads is damaged."""
    try:
        with opened(path) as bag:
            yield bag
    except Damage as damage:
        raise damaged(path, damage) from None


def damaged(path: Path, damage: Damage) -> UsageError:
    return UsageError(
        f"The release {path} is damaged. {damage} "
        "Use a sound copy; `gondomar verify` lists all the damage."
    )


class _Stated(msgspec.Struct):
    format: int


def _known(bag: Bag, path: Path) -> Bag:
    """The format is stated twice, so that a snapshot is still known when one file is damaged."""
    stated = []
    with suppress(Damage):
        stated.append(bag.label(FORMAT_LABEL) or "")
    with suppress(Damage):
        stated.append(str(bag.decoded(ABOUT, _Stated).format))
    formats = [int(each) for each in stated if re.fullmatch("[0-9]{1,9}", each)]
    if not formats and not (ABOUT in bag.sizes and INVENTORY in bag.sizes):
        raise UsageError(
            f"{path} is not a snapshot: it has no {ABOUT}. "
            "Name the folder or the ZIP that `gondomar snapshot` wrote."
        )
    if formats and max(formats) > FORMAT:
        raise UsageError(
            f"{path} is a snapshot of format {max(formats)}, and this gondomar reads "
            f"format {FORMAT}. Use a later gondomar."
        )
    return bag
