import io
import shutil

import pytest
from lxml import etree
from msgspec.structs import replace
from pymarc import parse_xml_to_array

from gondomar import api, resources
from gondomar.authorities.export import registers
from gondomar.authorities.export_marc import authority_records
from gondomar.edition import Edition
from gondomar.marc.authority import read_authority
from gondomar.model import Agent, Citation, Location, Place, Term
from gondomar.tei.registers import read_register
from tests.authorities.making import Linked, authority, document, person, register
from tests.support.corpora import write
from tests.support.judges import jing


@pytest.fixture(scope="module")
def catalogues(shared, tmp_path_factory):
    folder = tmp_path_factory.mktemp("authorities")
    shutil.copytree(shared / "samples/marc/authorities", folder / "marc")
    awkward = Linked(
        *("Peña", "Pena", "<b>&</b>", "Felipe III, Rey de España, 1578-1621", Place("Peña")),
        *(Term("1588"), Term("Cartas", kind="genre"), Citation("Paz 1974")),
        *(Agent("Ulloa", kind="family"), Agent("Cortes", kind="meeting")),
        document(99, "Nadie", invented=True),
        authorities=[
            authority("150 $aBarcos", "260 $ivéase$aNaves"),
            authority("034 $dW0085100$fN0420600", "151 $aBayona", "500 $aPena"),
            *register(person("a", "Lis") + person("b", "Lis", "<birth>1560</birth>")),
            *register(person("c", "Paz", "<death>1600</death>")),
        ],
    )
    corpora = (folder, resources.SAMPLE, shared / "samples/tei/sturm")
    return [awkward.catalogue, *(api.load(corpus).catalogue for corpus in corpora)]


def test_the_marc_samples_load(catalogues):
    entries = {entry.heading: entry for entry in catalogues[1].entries.values()}
    assert "http://d-nb.info/gnd/1020118989" in entries["Schneider, Birgit, 1971-"].uris
    assert entries["Graphic novels"].see_also == ("subjects/comics-graphic-works/",)
    assert (
        sum(
            e.heading == "Handel, George Frideric, 1685-1759"
            for e in catalogues[1].entries.values()
        )
        == 1
    )


def test_registers_read_back_as_the_same_entries(catalogues):
    for catalogue in catalogues:
        files = registers(catalogue, Edition())
        read = [read_register(etree.fromstring(xml), name) for name, xml in files.items()]
        assert [fault for _, faults in read for fault in faults] == []
        again = Linked(authorities=[each for found, _ in read for each in found]).entries
        assert list(again) == list(catalogue.entries)
        for path, entry in catalogue.entries.items():
            found = again[path]
            assert set(entry.aliases) <= set(found.aliases)
            gained = {"key": entry.key or found.key, "aliases": found.aliases}
            assert found == replace(entry, established=not entry.blind, **gained)


def test_marc_reads_back_as_the_same_headings(catalogues):
    def facts(entries):
        return sorted(
            (
                e.kind,
                e.heading,
                e.variants,
                len(e.see_also),
                e.references,
                e.scope_notes,
                e.biography,
                e.sources,
                e.uris,
                e.coordinates or (),
                e.reference_only,
                e.invented,
            )
            for e in entries.values()
            if e.kind != "publication"
        )

    for catalogue in catalogues[:3]:
        records = parse_xml_to_array(io.BytesIO(authority_records(catalogue, Edition())))
        assert {len(record["008"].data) for record in records} == {40}
        again = Linked(authorities=[read_authority(each, Location())[0] for each in records])
        assert facts(again.entries) == facts(catalogue.entries)


def test_the_judges_accept_both(catalogues, shared, tmp_path):
    edition = Edition(licence="CC0", licence_url="https://example.org/cc0")
    marc = etree.XMLSchema(file=shared / "schemas/MARC21slim.xsd")
    for number, catalogue in enumerate(catalogues):
        write(tmp_path / str(number), registers(catalogue, edition))
        marc.assertValid(etree.fromstring(authority_records(catalogue, edition)))
    for schema in (shared / "schemas/tei_all.rng", resources.SCHEMAS / "registers.rng"):
        assert jing(schema, sorted(tmp_path.rglob("*.xml"))) == []
