import pytest

from gondomar.render.charts import timeline
from tests.support.catalogues import catalogue_of, index_files, letter, texts

IN_ORDER = [
    "31-XII-1617",
    "1-V-1618",
    "31-V-1618",
    "V-1618",
    "31-XII-1618",
    "1618",
    "1618/19",
    "1-I-1619",
    "[161-]",
    "3-I-1620",
    "s. XVII",
    "s.d.",
]
TITLES = "//ol[@class='rows']//a"


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    letters = [letter(f"d{n}", date, title=date) for n, date in enumerate(reversed(IN_ORDER))]
    return index_files(catalogue_of(letters), tmp_path_factory.mktemp("corpus"))


@pytest.mark.parametrize(
    ("address", "listed"),
    [
        ("documents/", IN_ORDER),
        ("dates/1618/", IN_ORDER[1:7]),
        ("dates/1618-05/", ["1-V-1618", "31-V-1618", "V-1618"]),
        ("dates/1610-1619/", ["[161-]"]),
        ("dates/1600-1699/", ["s. XVII"]),
        ("dates/undated/", ["s.d."]),
    ],
)
def test_a_vague_date_comes_after_the_exact_ones(files, address, listed):
    assert texts(files, address, TITLES) == listed


def test_the_chart_and_its_list_agree(files):
    bars = texts(files, "dates/", "//div[@class='bars']/a/@title")
    assert bars == ["1617: 1", "1618: 6", "1619: 1", "1620: 1"]
    listed = texts(files, "dates/", "//ul[@class='periods']//a")
    assert {bar.replace(":", "") for bar in bars} < set(listed)
    assert {"1610–1619 1", "1600–1699 1", "Undated 1"} < set(listed)


def test_a_year_leads_to_the_vaguer_dates_that_may_be_in_it(files):
    assert texts(files, "dates/1620/", "//ul[@class='periods']//@href") == [
        "../../dates/1600-1699/"
    ]


@pytest.mark.parametrize(
    "counts",
    [[(1618, 3)], [(1590, 1), (1626, 900)], [(800, 1), (1618, 2), (2020, 4)], [(1, 1), (9999, 1)]],
)
def test_a_timeline_of_any_span_keeps_every_document(counts):
    bars = timeline(counts)
    assert len(bars) <= 80
    assert sum(bar.count for bar in bars) == sum(count for _, count in counts)
    assert max(bar.height for bar in bars) == 100
