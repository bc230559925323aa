import pymarc
import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree
from pymarc import Field, Indicators, Subfield

from gondomar.marc.marcxml import collection_xml, record_xml
from tests.marc.formats.forms import letter, plain, read, read_file


@pytest.fixture(scope="module")
def schema(shared):
    return etree.XMLSchema(file=shared / "schemas/MARC21slim.xsd")


def is_small(path):
    return path.stat().st_size < 60_000


def test_the_samples_are_valid_and_round_trip(shared, schema, tmp_path):
    files = sorted(path for path in (shared / "samples/marc").rglob("*") if path.is_file())
    found = [record for path in files if is_small(path) for record in read_file(path)[0] if record]
    assert len(found) > 300
    data = collection_xml(map(record_xml, found))
    schema.assertValid(etree.fromstring(data))
    assert plain(read(tmp_path, data)[0]) == plain(found)


@pytest.mark.parametrize(
    ("tag", "indicators", "code"),
    [
        ("FMT", "  ", "a"),
        ("LDR", "  ", "a"),
        ("NULL", "  ", "a"),
        ("Z3a", "  ", "a"),
        ("00X", "  ", "a"),
        ("0 2", "  ", "a"),
        ("500", "A1", "a"),
        ("500", "  ", "@"),
        ("500", "  ", "LOCAL"),
    ],
)
def test_what_the_schema_forbids_comes_back(schema, tmp_path, tag, indicators, code):
    record = letter(1)
    record.fields.append(Field(tag, Indicators(*indicators), [Subfield(code, "a <b> ]]> &")]))
    schema.assertValid(etree.fromstring(record_xml(record)))
    assert plain(read(tmp_path, record_xml(record))[0]) == plain([record])


@given(st.text(min_size=24, max_size=24), st.text(), st.text(min_size=2, max_size=2), st.text())
def test_any_record_is_valid(schema, leader, code, indicators, value):
    record = pymarc.Record()
    record.leader = pymarc.Leader(leader)
    record.fields = [
        Field("500", Indicators(*indicators), [Subfield(code, value)]),
        Field("001", data=value),
        Field("260"),
    ]
    schema.assertValid(etree.fromstring(collection_xml([record_xml(record)])))


def test_another_library_reads_it(tmp_path):
    path = tmp_path / "out.xml"
    path.write_bytes(collection_xml(record_xml(letter(n)) for n in (1, 2)))
    assert plain(pymarc.parse_xml_to_array(str(path), strict=True)) == plain([letter(1), letter(2)])
