"""Ways to look into a snapshot, and to tamper with one."""

import hashlib
import re
import shutil
from pathlib import Path
from posixpath import dirname, normpath

from lxml import html

STORED = Path(__file__).parents[1] / "snapshot/format-1.zip"


def copy_of(release, folder):
    return Path(shutil.copytree(release, folder))


def rebag(bag):
    """Make the checksums agree with whatever is there now, as a careless repair would."""

    def listing(files):
        return "".join(
            f"{hashlib.sha256(file.read_bytes()).hexdigest()}  {file.relative_to(bag).as_posix()}\n"
            for file in sorted(files)
            if file.is_file() and file.name != "tagmanifest-sha256.txt"
        )

    (bag / "manifest-sha256.txt").write_text(listing((bag / "data").rglob("*")), "utf-8")
    (bag / "tagmanifest-sha256.txt").write_text(listing(bag.iterdir()), "utf-8")


def edit(file, old, new):
    content = file.read_bytes()
    assert old.encode() in content
    file.write_bytes(content.replace(old.encode(), new.encode(), 1))


def answer(release, address):
    """`-> target` for a redirect, and otherwise the page's main text."""
    file = release / "data/site" / address
    page = html.parse(file / "index.html" if file.is_dir() else file)
    for refresh in page.xpath("//meta[@http-equiv='refresh']/@content"):
        return "-> " + normpath(f"{dirname(address)}/{refresh.partition('url=')[2]}") + "/"
    return re.sub(r"\s+", " ", page.xpath("string(//main)")).strip()
