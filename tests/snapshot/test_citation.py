import pytest
import yaml

from gondomar.edition import Edition
from gondomar.snapshot.citation import citation_file


def cited(**values):
    return yaml.safe_load(citation_file(Edition(**values)))


@pytest.mark.parametrize(
    "text", ["1.10", "no", "2026-01-02", 'a: "b"\n- \\ #', "\x7f\x85\u2028\ufeff\t", "ñ 𝔊 &*!"]
)
def test_text_stays_text(text):
    found = cited(title=text, version=text, editors=(text, text))
    assert (found["title"], found["version"], found["authors"]) == (text, text, [{"name": text}])


def test_the_required_keys_are_there_without_any_setting():
    assert cited().keys() >= {"cff-version", "message", "title", "authors"}


@pytest.mark.parametrize(
    ("address", "key", "value"),
    [
        ("https://creativecommons.org/licenses/by-nc-sa/4.0/", "license", "CC-BY-NC-SA-4.0"),
        ("https://creativecommons.org/publicdomain/zero/1.0/", "license", "CC0-1.0"),
        ("https://example.org/uso", "license-url", "https://example.org/uso"),
    ],
)
def test_licences(address, key, value):
    found = cited(licence_url=address)
    assert {name: found[name] for name in found if name.startswith("license")} == {key: value}
