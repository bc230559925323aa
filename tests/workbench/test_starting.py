import pytest

from gondomar.edition import Edition
from gondomar.model import Catalogue, Document, Relation, UsageError
from gondomar.workbench.starting import start_transcription

LETTER = Document("Carta", "x-1-7", record="c7", hosts=(Relation("X/1", number="7"),))
CATALOGUE = Catalogue({LETTER.id: LETTER}, {}, {})


@pytest.mark.parametrize("name", ["x-1-7", "c7", "X/1, doc. 7", "X_1_007"])
def test_a_document_is_named_as_its_editor_would(tmp_path, name):
    assert start_transcription(tmp_path, name, CATALOGUE, Edition()).name == "x-1-7.xml"


def test_a_slip_gets_the_nearest_identifier(tmp_path):
    with pytest.raises(UsageError, match='Did you mean "x-1-7"'):
        start_transcription(tmp_path, "x-1-77", CATALOGUE, Edition())
