import re
from collections import defaultdict

import msgspec
import pytest
from lxml import etree
from msgspec.structs import replace

from gondomar.render.contents import contents
from gondomar.render.pages import navigation
from gondomar.render.plan import plan, sitemaps
from gondomar.render.renderer import Renderer
from tests.support.catalogues import (
    ENGLISH,
    PROFILE,
    agent,
    catalogue_of,
    collection,
    index_files,
    item_files,
    letter,
    target,
)

LINK = re.compile(r'<a [^>]*href="([^"]*)"')


@pytest.fixture(scope="module")
def large(tmp_path_factory):
    catalogue = collection(20_000)
    pages = {page.path: page for page in plan(catalogue, ENGLISH, PROFILE, {})}
    corpus = tmp_path_factory.mktemp("corpus")
    return catalogue, pages, Renderer(ENGLISH, PROFILE, corpus, navigation(catalogue))


def test_no_page_of_20000_letters_passes_200_kb(large):
    """Of each template, the pages that hold the most."""
    _, pages, renderer = large
    kinds = defaultdict(list)
    for page in pages.values():
        if page.path.endswith(".html"):
            kinds[page.template].append(page)
    assert {"entry.html", "list.html", "index.html", "exchange.html"} < set(kinds)
    for kind in kinds.values():
        for page in sorted(kind, key=lambda page: len(msgspec.msgpack.encode(page)))[-12:]:
            assert len(renderer.page(page)) < 200_000, page.path


def test_any_of_20000_letters_is_three_links_from_home(large):
    """The fourth click opens the list of pages."""
    catalogue, pages, renderer = large
    reached = {"index.html"}
    for _ in range(3):
        reached |= {
            target(path, link)
            for path in reached
            if path in pages and path.startswith(("index.html", "documents/"))
            for link in LINK.findall(renderer.page(pages[path]).decode())
        } - {None}
    assert {f"documents/{key}/index.html" for key in catalogue.documents} <= reached


def test_the_pages_of_a_long_list_hold_each_row_once_and_lead_on(large):
    catalogue, pages, _ = large
    folder = "correspondents/gondomar-diego-sarmiento-de-acuna-conde-de/"
    (listing,) = pages[f"{folder}index.html"].context["lists"]
    rows, addresses = list(listing.rows), [step.address for step in listing.pager.steps]
    for number, address in enumerate(addresses[1:], 2):
        later = pages[address].context["listing"]
        rows += later.rows
        assert set(addresses[number - 2 : number + 1]) <= {s.address for s in later.pager.steps}
    received = [d for d in catalogue.documents.values() if d.addressees[0].id in folder]
    assert sorted(row.path for row in rows) == sorted(f"documents/{d.id}/" for d in received)


def test_a_very_long_volume_goes_on_to_further_pages(tmp_path):
    catalogue = collection(1000)
    first, *_ = volumes = list(catalogue.volumes.values())
    volume = replace(first, parts=tuple(part for each in volumes for part in each.parts))
    listings = contents(volume, list(catalogue.documents.values()))
    assert sum(len(listing.rows) for listing in listings) == 1000
    files = item_files(replace(catalogue, volumes={volume.id: volume}), tmp_path, documents=False)
    assert len(files) == len(listings) > 1
    assert max(map(len, files.values())) < 200_000


def test_a_changed_name_changes_only_the_pages_that_show_it():
    def planned(heading):
        sender = replace(agent("Lis", "sender"), name=heading)
        letters = [letter("a", "1600"), letter("b", "1601", agents=(sender,))]
        return {page.path: page for page in plan(catalogue_of(letters), ENGLISH, PROFILE, {})}

    before, after = planned("Letter, Juan"), planned("Letter, Pedro")
    changed = [path for path in before if before[path] != after[path]]
    assert changed == ["correspondents/index.html", "correspondents/lis/index.html"]


def test_an_empty_corpus_has_its_three_indexes(tmp_path):
    files = index_files(catalogue_of([]), tmp_path)
    assert {f"{name}/index.html" for name in ("dates", "places", "correspondents")} < set(files)
    assert b"volumes/" not in files["index.html"]


@pytest.mark.parametrize(("urls", "sizes"), [(50_000, [50_000]), (50_001, [50_000, 1, 2])])
def test_the_sitemap_is_valid_and_splits(shared, tmp_path, urls, sizes):
    schema = etree.XMLSchema(file=shared / "schemas" / "sitemap.xsd")
    renderer = Renderer(replace(ENGLISH, base_url="https://example.org/a&b/"), PROFILE, tmp_path)
    pages = list(sitemaps([f"documents/{n}/" for n in range(urls)], ENGLISH))
    roots = [etree.fromstring(renderer.page(page)) for page in pages]
    assert [len(root) for root in roots] == sizes
    assert pages[-1].path == "sitemap.xml"
    for root in roots[:2]:
        schema.assertValid(root)
