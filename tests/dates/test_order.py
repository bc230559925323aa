import pytest

from gondomar.dates import overlap, parse_date, sort_key


@pytest.mark.parametrize(
    ("a", "b", "expected"),
    [
        ("4-V-1618", "16--", True),
        ("4-V-1618", "16180505", False),
        ("antes de 1600", "1618", False),
        ("s.d.", "1618", True),
        ("14/24-XI-1618", "16181114", True),
        ("14/24-XI-1618", "16181120", False),
    ],
)
def test_overlap(a, b, expected):
    a, b = parse_date(a)[0], parse_date(b)[0]
    assert overlap(a, b) == overlap(b, a) == expected


def test_order():
    written = ["antes de 1600", "1-I-1618", "1618", "20-XI-1618", "14/24-XI-1618", "s.d."]
    datings = [parse_date(text)[0] for text in written]
    assert sorted(datings[3:] + datings[:3], key=sort_key) == datings
    assert sort_key(None) == sort_key(datings[-1])
