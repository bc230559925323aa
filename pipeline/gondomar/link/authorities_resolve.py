"""Whom each use names: by identifier, then accepted form, then rejected form, then wording."""

from collections import Counter
from itertools import combinations

from gondomar.link import authorities_pointers as pointers
from gondomar.link.authorities_file import AuthorityFile, Identity, Table
from gondomar.link.authorities_forms import (
    BIBLIOGRAPHY,
    PEOPLE,
    PLACES,
    is_proper,
    without_article,
)
from gondomar.link.authorities_merges import apply_merges, apply_positions, kept_apart
from gondomar.link.authorities_uses import HEADING, TEXT, WORDING, Use
from gondomar.link.decisions import Decisions
from gondomar.model import Diagnostic


class Resolver:
    """Puts every use into the `uses` of an identity, or into `unlinked`."""

    def __init__(self, file: AuthorityFile, uses: list[Use], decisions: Decisions) -> None:
        self.file = file
        self.ambiguous: dict[Use, list[Identity]] = {}
        self.dangling: list[Use] = []
        """Uses that point into the registers and find nothing there."""
        self.unlinked: list[Use] = []
        self._registered = {
            _family(identity.section)
            for identity in file.identities
            if any(record.register for record in identity.records)
        }
        self._carried = Table()
        self._worded = Table()
        self._undecided = Table()
        self._apart = kept_apart(decisions, file.key)

        plain = [use for use in uses if not use.identifiers]
        plain += self._by_identifier([use for use in uses if use.identifiers])
        self._by_form([use for use in plain if use.rank == HEADING])
        self.diagnostics: list[Diagnostic] = apply_merges(file, decisions)
        self._learn_wordings()
        self._by_form([use for use in plain if use.rank == WORDING])
        self._by_form([use for use in plain if use.rank == TEXT])
        self.diagnostics += apply_positions(file, decisions)

    def _by_identifier(self, uses: list[Use]) -> list[Use]:
        """Resolve what identifiers can, and give back the rest."""
        unknown = [use for use in uses if not self._in_file(use)]
        # A use that gives a register's key and a URI has taught the file that URI.
        unknown = [use for use in unknown if not self._in_file(use)]
        self.dangling = [use for use in unknown if self._dangles(use)]
        # A mistyped pointer in a text must not make a page.
        mistyped = {
            use
            for use in self.dangling
            if use.rank == TEXT and all(map(pointers.is_local, use.identifiers))
        }
        self._derive(_groups([use for use in unknown if use not in mistyped]))
        for identity in self.file.identities:
            for use in identity.uses:
                if use.rank == HEADING:
                    self._carried.add(use.section, self.file.key(use.section, use.name), identity)
        return [use for use in unknown if use in mistyped]

    def _dangles(self, use: Use) -> bool:
        from_tei = use.key or use.rank == TEXT or any("#" in ref for ref in use.refs)
        local = any(map(pointers.is_local, use.identifiers))
        return bool(from_tei and local and _family(use.section) in self._registered)

    def _in_file(self, use: Use) -> bool:
        found: list[Identity] = []
        for identifier in sorted(use.identifiers, key=lambda each: not pointers.is_local(each)):
            holders = [each for each in self.file.identified(identifier) if _fits(use, each)]
            found = [each for each in found if each in holders] or found or holders
        if len(found) > 1:
            found = self._narrowed(use, found)
        if len(found) > 1:
            self.ambiguous[use] = found
        if len(found) != 1:
            return False
        found[0].uses.append(use)
        self.ambiguous.pop(use, None)
        for identifier in use.identifiers:
            if not (
                pointers.is_local(identifier)
                or identifier in found[0].identifiers
                or pointers.disagree([identifier], found[0].identifiers)
                or any(each is not found[0] for each in self.file.identified(identifier))
            ):
                self.file.identify(identifier, found[0])
        return True

    def _narrowed(self, use: Use, found: list[Identity]) -> list[Identity]:
        """Of several that have one identifier: that of the file named, the kind, or the form."""
        files = {pointers.file_of(ref) for ref in use.refs}
        for better in (
            [each for each in found if files & _files(each)],
            [each for each in found if each.section == use.section],
            self.file.named(use.section, use.name),
        ):
            found = [each for each in found if each in better] or found
        return found

    def _derive(self, groups: list[list[Use]]) -> None:
        """An entry for each group of uses, unless its heading is already somebody's."""
        made = [_identity_of(group) for group in groups]
        namesakes: dict[tuple[str, str], list[Identity]] = {}
        for identity in made:
            key = self.file.key(identity.section, identity.heading)
            namesakes.setdefault((identity.section, key), []).append(identity)
        for sharing in namesakes.values():
            first = sharing[0]
            known = [each for each in self.file.named(first.section, first.heading) if each.records]
            if len(known + sharing) > 1 and _are_one(known + sharing):
                kept = known[0] if known else self.file.add(first)
                for identity in sharing:
                    if identity is not kept:
                        kept.uses += identity.uses
                        kept.identifiers |= identity.identifiers
            else:
                for identity in sharing:
                    self.file.add(identity)

    def _learn_wordings(self) -> None:
        for identity in self.file.live():
            for use in identity.uses:
                for wording in use.wordings:
                    key = self.file.key(use.section, without_article(wording))
                    self._worded.add(use.section, key, identity)

    def _by_form(self, uses: list[Use]) -> None:
        alike: dict[tuple[str, str], list[Use]] = {}
        for use in uses:
            alike.setdefault((use.section, self.file.key(use.section, use.name)), []).append(use)
        for (section, key), group in alike.items():
            best = _best(group)
            found = self._candidates(best, key)
            if len(found) == 1:
                found[0].uses += group
                continue
            if found:
                self.ambiguous[best] = found
            if not key or (best.rank == TEXT and (found or not _makes_entry(group))):
                self.unlinked += group
                continue
            identity = self.file.add(Identity(best.kind, best.name))
            identity.uses += group
            if found:
                self._undecided.add(section, key, identity)

    def _candidates(self, use: Use, key: str) -> list[Identity]:
        section = use.section
        found = (
            self._undecided.get(section, key)
            or self.file.named(section, use.name)
            or self._carried.get(section, key)
        )
        if len(found) > 1:
            return [each for each in found if each.kind == use.kind and use.rank != TEXT] or found
        if found or use.rank == HEADING:
            return found
        if use.rank == TEXT and not is_proper(section, use.kind, use.name):
            return []
        bare = self.file.key(section, without_article(use.name))
        return [
            each
            for each in self._worded.get(section, bare)
            if (section, key, self.file.key(section, each.heading)) not in self._apart
        ]


def _family(section: str) -> str:
    """Subjects, titles and publications are all terms, and a pointer may cross between them."""
    return section if section in (PEOPLE, PLACES) else BIBLIOGRAPHY


def _fits(use: Use, identity: Identity) -> bool:
    return use.rank == TEXT or _family(use.section) == _family(identity.section)


def _files(identity: Identity) -> set[str]:
    return {(record.location.file or "?").rpartition("/")[2] for record in identity.records}


def _makes_entry(group: list[Use]) -> bool:
    return any(not use.identifiers and is_proper(use.section, use.kind, use.name) for use in group)


def _are_one(namesakes: list[Identity]) -> bool:
    """Namesakes are one unless their identifiers differ, or the name is only an "el rey"."""
    if sum(bool(each.records) for each in namesakes) > 1:
        return False
    for each in namesakes:
        vague = not is_proper(each.section, each.kind, each.heading)
        if vague and not each.records and all(use.rank == TEXT for use in each.uses):
            return False
    return not any(
        pointers.disagree(one.identifiers, other.identifiers, local=not one.records)
        for one, other in combinations(namesakes, 2)
    )


def _groups(uses: list[Use]) -> list[list[Use]]:
    """The uses that share an identifier, and that no other identifier tells apart."""
    groups: list[tuple[set[str], list[Use]]] = []
    holders: dict[str, list[int]] = {}
    files: dict[str, set[str]] = {}
    for use in uses:
        for ref in filter(pointers.file_of, use.refs):
            files.setdefault(pointers.reduced(ref), set()).add(pointers.file_of(ref))
    # An untyped name is a person only for want of better, so places and terms come first.
    for use in sorted(uses, key=lambda use: (_may_be_untyped(use), -len(use.identifiers))):
        # `people.xml#1` and `kings.xml#1` are two.
        own = set(use.identifiers) | {
            f"file {pointers.file_of(ref)}"
            for ref in use.refs
            if pointers.file_of(ref) and len(files[pointers.reduced(ref)]) > 1
        }
        home = None
        for index in sorted({i for each in use.identifiers for i in holders.get(each, ())}):
            known, members = groups[index]
            if not members or not _may_join(use, members[0], own & known):
                continue
            if pointers.disagree(own, known):
                continue
            own |= known
            if home is None:
                home = index
            else:
                groups[home][1].extend(members)
                members.clear()
        if home is None:
            home = len(groups)
            groups.append((set(), []))
        for identifier in own - groups[home][0]:
            holders.setdefault(identifier, []).append(home)
        groups[home][0].update(own)
        groups[home][1].append(use)
    return [members for _, members in groups if members]


def _may_be_untyped(use: Use) -> bool:
    return use.rank == TEXT and use.kind == "person"


def _may_join(use: Use, member: Use, shared: set[str]) -> bool:
    if _family(use.section) == _family(member.section):
        return True
    # A `@key` is unique only within its kind; a pointer is so in the whole corpus.
    return _may_be_untyped(use) and not shared.isdisjoint(map(pointers.reduced, use.refs))


def _identity_of(group: list[Use]) -> Identity:
    own = [use for use in group if _family(use.section) == _family(group[0].section)]
    best = _best(own)
    heading = best.name
    if best.rank == TEXT:
        # Some editions write the regular form of the name in `@key`.
        keys = Counter(use.key for use in own if _reads_as_name(use.key))
        heading = min(keys, key=lambda key: (-keys[key], key), default=heading)
    identity = Identity(best.kind, heading)
    identity.uses += group
    identity.identifiers.update(each for use in group for each in use.identifiers)
    return identity


def _reads_as_name(key: str) -> bool:
    letters = key.translate(dict.fromkeys(map(ord, " ,'’-")))
    words = key.split()
    return letters.isalpha() and not key.islower() and (len(words) > 1 or key.istitle())


def _best(uses: list[Use]) -> Use:
    """The form to show: a heading before a wording, a name before "el rey", then the commonest."""
    if len(uses) == 1:
        return uses[0]
    counts: Counter[str] = Counter()
    for use in uses:
        counts[use.name] += use.count
    return min(
        uses,
        key=lambda use: (
            use.rank,
            use.rank != HEADING and not is_proper(use.section, use.kind, use.name),
            use.name.isupper() or use.name.islower(),
            use.name[:1].islower(),
            -counts[use.name],
            use.name.endswith((",", ".", ";", ":", "/")),
            -len(use.name.split()),
            -len(use.name),
            use.name,
        ),
    )
