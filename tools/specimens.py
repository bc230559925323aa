"""Draw the sample edition's images: `python tools/specimens.py [CORPUS]`.

Each line of a transcription is set in the zone that its `lb` points to, so text and image agree.
The images are committed, because another machine's fonts would give other bytes.
"""

import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pyvips
from lxml import etree
from lxml.etree import _Element as Element

TEI = "{http://www.tei-c.org/ns/1.0}"
XML_ID = "{http://www.w3.org/XML/1998/namespace}id"
HAND = "Liberation Serif, serif Italic 50"
INK, STAMP, GOLD = (58, 40, 28), (160, 36, 32), (214, 176, 92)
PAPER, LEATHER = (236, 226, 202), (96, 56, 34)
WARNING = "ESPÉCIMEN INVENTADO · INVENTED SPECIMEN"

Image = Any
Colour = tuple[int, int, int]
Style = dict[str, str]

_EDITORS_OWN = {"ex", "expan", "reg", "corr", "supplied", "rdg", "note"}
_RAISED = {"rise": "14000", "size": "70%"}


def is_on_the_page(element: Element) -> bool:
    name = etree.QName(element).localname
    return name not in _EDITORS_OWN and element.get("type") not in ("translation", "decipherment")


def written(element: Element, style: Style) -> Iterator[Element | tuple[str, Style]]:
    """Each line break, and each run of letters that the scribe wrote, with its look."""
    if element.tag == f"{TEI}lb":
        yield element
    elif element.tag == f"{TEI}gap":
        yield "x" * int(element.get("quantity", "4")), {"background": "black"}
    elif element.tag == f"{TEI}space":
        yield " " * 2 * int(element.get("quantity", "4")), style
    elif element.tag == f"{TEI}del":
        style = {**style, "strikethrough": "true"}
    elif element.tag == f"{TEI}unclear":
        style = {**style, "alpha": "40%"}
    elif element.get("place") == "above" or element.get("rend") == "superscript":
        style = {**style, **_RAISED}
    elif element.get("rend") == "underline":
        style = {**style, "underline": "single"}
    yield element.text or "", style
    for child in element.iterchildren(etree.Element):
        if is_on_the_page(child):
            yield from written(child, style)
        yield child.tail or "", style


def lines(root: Element) -> dict[Element, Element]:
    """The Pango markup of the line that each `lb` begins."""
    found: dict[Element, Element] = {}
    line = etree.Element("markup")
    for piece in written(root.findall(f"{TEI}text")[0], {}):
        if not isinstance(piece, tuple):
            line = found[piece] = etree.Element("markup")
        elif text := piece[0].partition("\n")[0]:
            etree.SubElement(line, "span", piece[1]).text = text
    return found


def lettering(markup: Element | str, font: str) -> Image:
    """A mask. Its `yoffset` is how far below the top of the line the ink begins."""
    if isinstance(markup, str):
        text, markup = markup, etree.Element("markup")
        markup.text = text
    source = etree.tostring(markup, encoding="unicode")
    return pyvips.Image.text(source, font=font, align="centre", dpi=72, rgba=True)[3]


def paint(image: Image, mask: Image, left: int, top: int, colour: Colour) -> Image:
    whole = mask.embed(left, top, image.width, image.height)
    return whole.ifthenelse(list(colour), image, blend=True).copy_memory()


def centred(image: Image, text: str, font: str, top: int, colour: Colour) -> Image:
    mask = lettering(text, font)
    return paint(image, mask, (image.width - mask.width) // 2, top, colour)


def framed(image: Image, inset: int, colour: Colour) -> Image:
    width, height = image.width - 2 * inset, image.height - 2 * inset
    rule = pyvips.Image.black(width - 8, height - 8).embed(4, 4, width, height, extend="white")
    return paint(image, rule, inset, inset, colour)


def sheet(width: int, height: int, colour: Colour, mottle: int, stamp: Colour) -> Image:
    """A mottled surface that says at its head, at its foot and across it what it is."""
    grain = sum(pyvips.Image.perlin(width, height, cell_size=n, seed=n) for n in (24, 90, 420))
    image = (grain * mottle + list(colour)).cast("uchar").copy(interpretation="srgb")
    across = lettering("ESPÉCIMEN", f"sans Bold {width // 7}").rotate(-50)
    left, top = (width - across.width) // 2, (height - across.height) // 2
    image = paint(image, (across * 0.09).cast("uchar"), left, top, stamp)
    for top in (height // 45, height - height // 22):
        image = centred(image, WARNING, f"sans Bold {width // 38}", top, stamp)
    return image


def pages(root: Element) -> Iterator[tuple[str, Image]]:
    markup = {lb.get("facs", "").removeprefix("#"): line for lb, line in lines(root).items()}
    for surface in root.iter(f"{TEI}surface"):
        image = sheet(int(surface.get("lrx", "")), int(surface.get("lry", "")), PAPER, 4, STAMP)
        for zone in surface.iter(f"{TEI}zone"):
            mask = lettering(markup[zone.get(XML_ID, "")], HAND)
            left, top = int(zone.get("ulx", "")) + 10, int(zone.get("uly", "")) + 4
            if left + mask.width > int(zone.get("lrx", "")):
                sys.exit(f"{root.base}:{zone.sourceline}: the line is wider than its zone")
            image = paint(image, mask, left, top + mask.yoffset, INK)
        yield surface.findall(f"{TEI}graphic")[0].get("url", ""), image


def binding() -> Image:
    image = framed(framed(sheet(1100, 1500, LEATHER, 16, GOLD), 100, GOLD), 120, GOLD)
    image = centred(image, "CARTAS\nDE\nMUESTRA", "Liberation Serif, serif 110", 480, GOLD)
    return centred(image, "DEMO / 1", "Liberation Serif, serif 56", 1000, GOLD)


def bookplate() -> Image:
    image = framed(framed(sheet(700, 900, PAPER, 4, STAMP), 70, INK), 84, INK)
    image = centred(image, "EX LIBRIS", "Liberation Serif, serif 76", 230, INK)
    image = centred(image, "Fulgencio\nde Nonada", HAND, 400, INK)
    return centred(image, "NVSQVAM · NVMQVAM", "Liberation Serif, serif 30", 640, INK)


def drawings(corpus: Path) -> Iterator[tuple[str, Image]]:
    yield "images/demo-1/encuadernacion.jpg", binding()
    yield "images/demo-1/exlibris.jpg", bookplate()
    for path in sorted((corpus / "transcriptions").glob("demo-*.xml")):
        yield from pages(etree.parse(path).getroot())


def main(corpus: Path) -> None:
    for name, image in drawings(corpus):
        path = corpus / name.removeprefix("../")
        path.parent.mkdir(parents=True, exist_ok=True)
        image.jpegsave(str(path), Q=70, optimize_coding=True, keep="none")
        print(path)


if __name__ == "__main__":
    main(Path(sys.argv[1] if len(sys.argv) > 1 else Path(__file__).parents[1] / "corpus"))
