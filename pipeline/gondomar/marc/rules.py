"""Hold a record against the rules of its profile."""

import re
from collections.abc import Iterator

from gondomar.marc.selection import Fields
from gondomar.marc.text import trim, words
from gondomar.model import Diagnostic, Location
from gondomar.profile import Profile
from gondomar.profile.mistakes import did_you_mean
from gondomar.profile.schema import Duplicates, Rule, Test, pattern

_SIGNS = re.compile(r"[\W_]*")
_LISTED = 8


def check_rules(fields: Fields, profile: Profile, location: Location) -> Iterator[Diagnostic]:
    for code, rule in profile.rules.items():
        if all(map(fields.passes, rule.when)) and not fields.passes_any(rule.unless):
            report = location.warning if rule.severity == "warning" else location.info
            for fault in dict.fromkeys(_faults(fields, rule)):
                yield report(code, fault, rule.remedy)


def _faults(fields: Fields, rule: Rule) -> Iterator[str]:
    found = fields.select(rule.field)
    name = _name(rule.field)
    if rule.required and not any(value.strip() for value in found):
        # A position of a field that is absent is the business of the rule for that field.
        if found or "/" not in rule.field:
            yield f"{name} is missing."
        return
    if rule.most is not None and len(found) > rule.most:
        times = f"is given {len(found)} times, and the limit is {rule.most}"
        yield f"{name} {times if rule.most else 'is not to be used'}."
    for value in found:
        shown = value.replace(" ", "#") if "/" in rule.field else value
        if rule.match and not any(map(pattern(rule.match).fullmatch, (shown, trim(shown)))):
            yield f'{name} is "{shown}", which is not in the form required.'
        if rule.one_of and trim(shown).casefold() not in map(str.casefold, rule.one_of):
            allowed = ", ".join(rule.one_of) if len(rule.one_of) <= _LISTED else "the listed terms"
            hint = did_you_mean(trim(shown), rule.one_of)
            yield f'{name} is "{shown}", which is not one of {allowed}.{hint}'
        if rule.agrees:
            yield from _disagreement(fields, rule.agrees, name, shown)
    if rule.nonfiling:
        yield from _nonfiling(fields, rule)


def _name(selector: str) -> str:
    if selector.startswith("LDR"):
        return selector.replace("LDR", "Leader")
    tag, _, indicator = selector.partition("/ind")
    return f"Indicator {indicator} of field {tag}" if indicator else f"Field {selector}"


def _disagreement(fields: Fields, other: Test, name: str, value: str) -> Iterator[str]:
    """The other field is quoted by the first group of `match`, or by all of it."""
    text = fields.first(other.field)
    found = pattern(other.match or ".+").search(text)
    if found:
        stated = found[1 if found.re.groups else 0] or ""
        # A hyphen in an imprint's year, and a "u" in the fixed field, are digits not known.
        wanted = re.escape(stated.lstrip("0")).replace(r"\-", r"[\du-]")
        if not re.fullmatch(wanted, value.lstrip("0"), re.IGNORECASE):
            yield f'{name} is "{value}", but {_name(other.field).lower()} says "{trim(text)}".'


def _nonfiling(fields: Fields, rule: Rule) -> Iterator[str]:
    for line in fields.tagged(rule.field):
        title = next((text for code, text in line.parts if code == "a"), "")
        allowed = _skips(title, rule.nonfiling)
        if line.indicators[1] not in [str(count) for count in allowed]:
            yield (
                f'Indicator 2 of field {line.tag} is "{line.indicators[1].replace(" ", "#")}", but '
                f'"{trim(title.rstrip("["))}" opens with {allowed[0]} characters that do not file.'
            )


def _skips(title: str, articles: tuple[str, ...]) -> list[int]:
    """The counts that may be right. An article with `?` is also a word of another kind."""
    signs = _SIGNS.match(title).end()  # type: ignore[union-attr]
    for article in articles:
        word = article.removesuffix("?")
        opening = title[signs:].lower().replace("’", "'")
        if opening.startswith(word if word.endswith("'") else f"{word} "):
            count = _SIGNS.match(title, signs + len(word)).end()  # type: ignore[union-attr]
            return [count] if word == article else [count, signs]
    return [signs]


def fingerprint(fields: Fields, rule: Duplicates) -> tuple[str, ...]:
    def key(texts: list[str]) -> str:
        return " ".join(words(pattern(rule.ignore).sub("", " ".join(texts))))

    same = [key(fields.select(selector)) for selector in rule.same]
    if not any(same):
        return ()
    return ("|".join(same), *[key(fields.select(s)[:1]) for s in rule.differ])
