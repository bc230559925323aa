import json

import jsonschema
import pytest

from gondomar.edition import Edition
from gondomar.iiif.manifests import collection, manifest
from gondomar.model import Agent, Dating, Document, Holding, Note, Relation, Scan, Volume

BASE = "https://example.org/x/"
EDITION = Edition(
    base_url=BASE,
    languages=("es", "en"),
    licence_url="https://creativecommons.org/licenses/by/4.0/",
    repository="Library",
)
SCANS = (
    Scan("a", "1r", "images/a.jpg", width=1400, height=2000),
    Scan("b", url="https://example.net/b.jpg"),
    Scan("c", service="https://example.net/iiif/c"),
    Scan("d", service="https://example.net/iiif/3/d", width=30, height=40),
)
LETTER = Document(
    "Carta",
    "ii-1-3",
    invented=True,
    agents=(Agent("Ulloa", "sender"),),
    date=Dating("1-I-1622", "1622-01-01", "1622-01-01"),
    notes=(Note("summary", "<b>plain</b>"),),
    languages=("es",),
    hosts=(Relation("II/1", number="3", id="ii-1"),),
    scans=SCANS,
)
COVER = Scan("e", file="images/e.jpg", width=9, height=9, kind="binding")
VOLUME = Volume("Cartas", "ii-1", holding=Holding("II/1"), scans=(COVER,))


@pytest.mark.parametrize("edition", [EDITION, Edition(licence_url="https://example.org/terms")])
def test_valid_presentation_3(shared, edition):
    schema = json.loads((shared / "schemas/iiif_3_0.json").read_text())
    for data in (
        manifest(LETTER, edition, {1: "Señor"}),
        manifest(VOLUME, edition, {}),
        manifest(Document("Bare", "bare", scans=SCANS[:1]), edition, {}),
        collection(VOLUME, [LETTER], edition),
    ):
        assert list(jsonschema.Draft7Validator(schema).iter_errors(json.loads(data))) == []


def test_what_a_manifest_says():
    found = json.loads(manifest(LETTER, EDITION, {1: "Señor", 2: " "}))
    facts = {row["label"]["en"][0]: row["value"]["none"] for row in found["metadata"]}
    assert (facts["From"], facts["Shelfmark"]) == (["Ulloa"], ["II/1, 3"])
    assert found["label"] == {"es": ["[Inventado] Carta"], "en": ["[Invented] Carta"]}
    assert "not a historical document" in found["requiredStatement"]["value"]["en"][0]
    assert found["rights"] == "http://creativecommons.org/licenses/by/4.0/"
    assert found["summary"] == {"none": ["\u200b<b>plain</b>"]}
    assert [
        found[key][0]["id"].removeprefix(BASE) for key in ("seeAlso", "homepage", "partOf")
    ] == [
        "tei/ii-1-3.xml",
        "documents/ii-1-3/",
        "iiif/volumes/ii-1/collection.json",
    ]
    first, second, *_ = found["items"]
    (annotation,) = first["annotations"][0]["items"]
    assert (annotation["body"]["value"], annotation["target"]) == ("Señor", first["id"])
    assert first["thumbnail"][0]["id"] == f"{BASE}iiif/images/a/full/350,500/0/default.jpg"
    assert "annotations" not in second


def test_a_collection_lists_only_what_has_scans():
    found = json.loads(collection(VOLUME, [Document("None", "none"), LETTER], EDITION))
    assert [item["id"].split("/")[-2] for item in found["items"]] == ["ii-1", "ii-1-3"]
