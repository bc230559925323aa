"""Comparing dates."""

from gondomar.model.dating import Dating

_FIRST, _LAST = "0000-00-00", "9999-99-99"


def overlap(a: Dating, b: Dating) -> bool:
    """Whether both can mean the same day. What is unknown contradicts nothing.

    An old-style date agrees with either of its days, since a record may code either.
    """
    return any(
        first <= other_last and other_first <= last
        for first, last in _readings(a)
        for other_first, other_last in _readings(b)
    )


def _readings(dating: Dating) -> list[tuple[str, str]]:
    bounds = (dating.earliest or _FIRST, dating.latest or _LAST)
    return [bounds, (dating.julian, dating.julian)] if dating.julian else [bounds]


def sort_key(dating: Dating | None) -> tuple[str, str]:
    """Order by first possible day, the narrower date first, and undated things last."""
    if dating is None:
        return _LAST, _LAST
    return dating.earliest or dating.latest or _LAST, dating.latest or _LAST
