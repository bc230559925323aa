import pytest

from gondomar.snapshot.format import Former, Heading, Inventory, Item
from gondomar.snapshot.succession import former_addresses, match_items, reused_addresses


def item(name, record="", title=None, **more):
    return Item(name, f"documents/{name}/", title or f"Carta {record or name}", record, **more)


def fates(old, new):
    return former_addresses(old, "1", new, match_items(old.items, new.items))


@pytest.mark.parametrize(
    ("old", "new", "pairs"),
    [
        ([item("a", "1")], [item("b", "1", "Otra")], {"a": "b"}),
        ([item("a", "1"), item("b", "2")], [item("b", "1"), item("c", "2")], {"a": "b", "b": "c"}),
        # A new library system numbers the records afresh.
        (
            [item("a", "1", "A"), item("b", "2", "B")],
            [item("a", "2", "A"), item("b", "3", "B")],
            {"a": "a", "b": "b"},
        ),
        ([item("a", "1"), item("b", "1")], [item("c", "1")], {}),
        ([item("a", transcription="x.xml")], [item("b", transcription="x.xml")], {"a": "b"}),
        ([item("a", transcription_sha256="f")], [item("b", transcription_sha256="f")], {"a": "b"}),
        ([item("a", title="Carta")], [item("b", title="Carta")], {}),
    ],
)
def test_items(old, new, pairs):
    assert {path.split("/")[1]: now.id for path, now in match_items(old, new).items()} == pairs


@pytest.mark.parametrize(
    ("before", "after", "more", "redirected"),
    [
        ("Bayona", "Baiona", {}, True),
        ("Prueba, Ana", "Prueba, Ana de (1560-1611)", {}, True),
        ("Prueba, Ana", "Prueba, Blas", {}, False),
        ("Londres", "London", {"variants": ("Londres",)}, True),
        ("Amberes", "Antwerpen", {"identifiers": ("n1",)}, True),
    ],
)
def test_entries(before, after, more, redirected):
    old, new = (
        Inventory([item("a", names={"origin": [entry.path]})], [entry])
        for entry in (Heading("x/old/", before, ("n1",)), Heading("x/new/", after, **more))
    )
    former = fates(old, new)["x/old/"]
    assert (former.successor, former.see) == (("x/new/", None) if redirected else (None, "x/new/"))


def test_a_withdrawn_letter_that_returns_elsewhere_is_found():
    old = Inventory([], [], [Former("documents/a/", "Carta", "0", record="1")])
    assert fates(old, Inventory([item("b", "1")], []))["documents/a/"].successor == "documents/b/"


def test_a_redirect_does_not_lead_to_the_letter_that_took_a_withdrawn_one_s_address():
    moved = Former("documents/a/", "Carta 1", "0", "documents/b/", record="1")
    old = Inventory([item("b", "1"), item("c", "2")], [], [moved])
    former = fates(old, Inventory([item("b", "2")], []))["documents/a/"]
    assert (former.successor, former.last_version) == (None, "1")


@pytest.mark.parametrize(
    ("later", "reused"),
    [
        ({"pena": "Pena", "pena-1": "Peña"}, [("places/pena/", "", "places/pena-1/")]),
        ({"pena": "Peña", "pena-1": "Pena"}, []),
        ({"pena": "Pena"}, []),
    ],
)
def test_a_namesake_that_takes_an_entry_s_address_is_reported(later, reused):
    old = Inventory([], [Heading("places/pena/", "Peña")])
    new = Inventory([], [Heading(f"places/{name}/", title) for name, title in later.items()])
    assert list(reused_addresses(old, new, {})) == reused
