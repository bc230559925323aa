"""Who wrote to whom, as the title words it, matched to the headings of the record."""

import re
from functools import cache, lru_cache
from itertools import takewhile

from msgspec.structs import replace

from gondomar.marc.draft import Draft
from gondomar.marc.fields.dateline import RANK
from gondomar.marc.text import trim, unbracket, words
from gondomar.model import Agent
from gondomar.profile.schema import Letters, pattern

_ARTICLE = re.compile(r"(?:el|la|los|las|the|den|die|le|les)\s+(?=\S)")
_PLURAL = re.compile(r"\[?(?:los|las|sus|les)\s")
_CONTRACTED = {"al": "el ", "del": "el "}
_MAJESTY = re.compile(r"(?:su|vuestra) ma[gj]estad|s\. ?m\.?", re.IGNORECASE)
_ELIDED = re.compile(r"(?<= )d['’](?=[A-ZÁ-Ú])")
_NUMERAL = re.compile(r"[IVX]+\W*")
_KIN = re.compile(r"sus? [a-zá-úñ]+,? (?=(?:don |doña )?[A-ZÁ-Ú])")
_SMALL = frozenset(
    ("de", "del", "la", "las", "los", "el", "y", "e", "a", "don", "dona", "fray", "von", "of")
) | {"van", "der", "the", "und", "and", "d", "sir"}


@cache
def _word(source: str) -> re.Pattern[str]:
    """A preposition or conjunction. It is in lower case, which "A Coruña" and "Y" are not."""
    return re.compile(rf"(?:^|(?<=[\s\]]))(?:{source})(?=\s|\[)\s*")


@cache
def _joint(conjunction: str) -> re.Pattern[str]:
    return re.compile(rf",? (?:{conjunction}) | ?[,;] ")


def is_letter(draft: Draft) -> bool:
    """Whether the title is a letter's; and if so, put its wording of each side in the draft."""
    letters, title = draft.profile.letters, draft.short_title.removesuffix(draft.remark).rstrip()
    if title.startswith("["):  # "[Carta de] A a B"
        title = title[1:].replace("]", "", 1)
    surely = pattern(letters.title).match(title)
    found = surely or pattern(letters.addressed).match(title)
    if not found:
        return False
    rest = title[found.end() :]
    if not any(map(str.islower, title.split())):
        rest = _recased(rest, letters)
    if elided := _ELIDED.match(rest, 1):
        rest = f" de {rest[elided.end() :]}"
    start = _word(letters.sender).search(rest)
    cuts = _cuts(rest, letters)
    if start and cuts and start.start() > cuts[0].start():
        return _addressee_first(draft, rest[cuts[0].start() :]) or bool(surely)
    if not cuts:
        if start and _word(letters.addressee).search(rest, 0, start.start()):
            start = None  # "Carta sobre un viaje a Alba de Tormes" names no sender
        draft.sender_wording = _after(start, _before_topic(rest, letters, start)) if start else ""
        return bool(surely)
    if len(cuts) > 1:
        cuts.sort(key=lambda cut: -_fit(draft, rest[: cut.start()], rest[cut.end() :]))
    cut = cuts[0]
    if start:
        draft.sender_wording = _after(start, _before_topic(rest[: cut.start()], letters, start))
    draft.addressee_wording = _after(cut, _before_topic(rest, letters, cut))
    return True


def _recased(text: str, letters: Letters) -> str:
    """A title in capitals, with its names capitalised and its small words in lower case."""
    recased, opened = [], False
    for word in text.split(" "):
        small = word.lower()
        joins = any(
            _word(source).match(f"{small} ") for source in (letters.sender, letters.addressee)
        )
        if opened and word == "A":  # "de A Coruña"
            recased.append(word)
        elif joins or small in _SMALL or pattern(letters.topic).match(f" {small} "):
            recased.append(small)
        else:
            recased.append(
                word.title() if word.isupper() and not _NUMERAL.fullmatch(word) else word
            )
        opened = joins
    return " ".join(recased)


def _cuts(text: str, letters: Letters) -> list[re.Match[str]]:
    """Each "a" that may open the addressee: not the one in "y a", nor one that opens a clause."""
    cuts: list[re.Match[str]] = []
    for cut in _word(letters.addressee).finditer(text):
        before = text[: cut.start()].split()[-1:]
        if before and pattern(letters.conjunction).fullmatch(before[0]):
            continue
        topic = pattern(letters.topic).search(text, cuts[0].end() if cuts else 0, cut.start())
        # "Carta de A, con posdata, a B" still has an addressee; "sobre un viaje a Roma" has none.
        if topic and topic.start() < cut.start() and (cuts or not before[0].endswith((",", ":"))):
            break
        cuts.append(cut)
    if len(cuts) > 1 and _in_apposition(text, *cuts[:2]):
        del cuts[0]
    return cuts


def _in_apposition(text: str, cut: re.Match[str], following: re.Match[str]) -> bool:
    """The first "a" of `A, embajador a Roma, a B`."""
    _, comma, office = text[: cut.start()].rpartition(", ")
    return bool(comma) and office.islower() and text[: following.start()].endswith(", ")


def _addressee_first(draft: Draft, text: str) -> bool:
    """`Letter to B from A`. In Spanish "de" is part of too many names to mark a sender there."""
    letters = draft.profile.letters
    cut = _word(letters.addressee).match(text)
    assert cut
    text = _before_topic(text, letters, cut)
    for start in _word(letters.sender).finditer(text):
        if start[0].strip() in ("from", "by", "por"):
            draft.sender_wording, text = _after(start, text), text[: start.start()]
            break
    draft.addressee_wording = _after(cut, text)
    return True


def _before_topic(text: str, letters: Letters, opening: re.Match[str]) -> str:
    return text[: opening.end()] + _without_topic(text[opening.end() :], letters.topic)


@lru_cache(maxsize=1 << 12)
def _without_topic(text: str, topic: str) -> str:
    found = pattern(topic).search(text)
    return text[: found.start()] if found else text


def _after(preposition: re.Match[str], text: str) -> str:
    """What follows a preposition, with the article that "al" and "del" hold."""
    return _CONTRACTED.get(preposition[0].split()[-1], "") + trim(text[preposition.end() :])


def _fit(draft: Draft, left: str, right: str) -> int:
    """How well a cut puts the main entry before it and the added entries after it."""
    senders, others = draft.fields.select("100,110$ab"), draft.fields.select("700,710$ab")
    fit = _shared(left, " ".join(senders)) - _shared(right.partition(" ")[0], " ".join(senders))
    opening = " ".join(right.split()[:3])
    return fit + max([_shared(opening, other) for other in others], default=0)


def _shared(wording: str, heading: str) -> int:
    return len(set(words(wording)).intersection(words(heading)) - _SMALL)


def name_parties(draft: Draft) -> None:
    """Give each sender and addressee the title's wording, and add those that have no heading."""
    letters = draft.profile.letters
    if not draft.sender_wording and (by := _word(letters.sender).match(draft.responsibility)):
        draft.sender_wording = _after(by, draft.responsibility)
    for role, wording in (("sender", draft.sender_wording), ("addressee", draft.addressee_wording)):
        if wording and not pattern(letters.nobody).match(unbracket(wording)):
            _name_side(draft, role, wording)


def _name_side(draft: Draft, role: str, wording: str) -> None:
    agents = draft.agents
    pieces = _pieces(draft, wording, [agent.name for agent in agents if agent.role == role])
    free = [n for n, agent in enumerate(agents) if agent.role == role]
    if len(pieces) == 1 and free:
        if len(free) > 1 and not _PLURAL.match(wording):
            # The title names one of them, and the others must not be said to sign so.
            named = _best(wording, [agents[n].name for n in free])
            free = [n for n in free if agents[n].name == named]
        for n in free:
            agents[n] = _worded(agents[n], wording)
        return
    fits = [(_shared(piece, agents[n].name), piece, n) for piece in pieces for n in free]
    for fit, piece, n in sorted(fits, key=lambda item: -item[0]):
        if fit and piece in pieces and n in free:
            agents[n] = _worded(agents[n], piece)
            pieces.remove(piece)
            free.remove(n)
    for piece in pieces:
        if (entered := _entered(draft, piece, role)) is not None:
            party = _worded(replace(agents[entered], role=role), piece)
            if agents[entered].role == "subject":
                agents.append(party)
            else:
                agents[entered] = party
        elif free:
            n = free.pop(0)
            agents[n] = _worded(agents[n], piece)
        elif not pattern(draft.profile.letters.nobody).match(unbracket(piece)):
            agents.append(_worded(_unentered(draft, piece, role), piece))


def _pieces(draft: Draft, wording: str, headings: list[str]) -> list[str]:
    """The parties in `A, B y C`, where "Sandoval y Rojas" and "B, obispo de Tuy" are each one."""
    letters = draft.profile.letters
    joints = list(_joint(letters.conjunction).finditer(wording))
    if not joints:
        return [wording]
    known = headings + sorted(draft.unrelated)
    pieces = [wording[: joints[0].start()]]
    for joint, following in zip(joints, [*joints[1:], None], strict=True):
        text = wording[joint.end() : following.start() if following else None]
        again = _word(letters.addressee).match(text)
        repeated = again or _word(letters.sender).match(text)
        bare = _after(repeated, text) if repeated else text
        opens = bool(pattern(letters.new_party).match(unbracket(bare)))
        described = joint[0].strip() == "," and bare[:1].islower() and not opens
        if joint[0].strip() == ",":
            # After "el obispo de Tuy," a name is the same man's.
            listed = any(later[0].strip() != "," for later in joints if later.end() > joint.end())
            opens = opens and listed and bare[:1].isupper() and not pieces[-1][:1].islower()
        theirs = _best(bare, known)
        ours = _best(pieces[-1], known) or (headings[0] if len(headings) == 1 else None)
        other = not described and theirs is not None and ours is not None and theirs != ours
        other = other and _shared(bare, ours or "") != _shared(bare, theirs or "")
        if ours and (set(words(bare)) - _SMALL <= set(words(ours)) or _one_body(draft, ours, bare)):
            opens = False
        if again or opens or other or joint[0].strip() == ";":
            pieces.append(bare)
        else:
            pieces[-1] += joint[0] + text
    return pieces


def _one_body(draft: Draft, heading: str, more: str) -> bool:
    """ "La justicia y el regimiento de Toro" is the one body that the heading names."""
    is_body = any(agent.name == heading and agent.kind == "org" for agent in draft.agents)
    return is_body and more[:1].islower() and _shared(more, heading) > 0


def _best(wording: str, headings: list[str]) -> str | None:
    best = max(headings, key=lambda heading: _shared(wording, heading), default="")
    return best if _shared(wording, best) else None


def _entered(draft: Draft, piece: str, role: str) -> int | None:
    """The one added entry that the wording names, though no relator says so."""
    agents = draft.agents
    loose = [n for n, a in enumerate(agents) if a.role == "mentioned" and a.name in draft.unrelated]
    subjects = [n for n, agent in enumerate(agents) if agent.role == "subject"]
    # Some catalogues call the correspondents on both sides so.
    both = [n for n, agent in enumerate(agents) if agent.role == "addressee" and role == "sender"]
    both = [
        n for n in both if len(both) > 1 and not _shared(draft.addressee_wording, agents[n].name)
    ]
    for candidates in (loose, subjects, both):
        found = [n for n in candidates if _is_named(draft, unbracket(piece), agents[n].name)]
        if found:
            return found[0] if len({agents[n].name for n in found}) == 1 else None
    return None


def _is_named(draft: Draft, wording: str, heading: str) -> bool:
    theirs = set(words(heading)) - _SMALL
    whole = {"rey"} if _MAJESTY.fullmatch(wording) else set(words(wording)) - _SMALL
    if len(whole) == 1:
        # "Al rey" is not the king of whom the summary speaks.
        summary = words(" ".join(draft.fields.select("520")))
        ranked = RANK.fullmatch(min(whole)) is not None
        return ranked and whole <= theirs and (theirs - whole).isdisjoint(summary)
    parts = {_MAJESTY.sub("", wording), wording.partition(", ")[0]}
    return any(len(names) > 1 and names <= theirs for names in map(_names, parts))


def _names(wording: str) -> set[str]:
    """The words that a heading must have: not the rank in "el secretario Juan Gil"."""
    tokens = wording.split()
    lead = list(takewhile(lambda word: word.islower() or RANK.fullmatch(word), tokens))
    proper = set(words(" ".join(w for w in tokens[len(lead) :] if not w.islower()))) - _SMALL
    # "El duque de Lerma" is not the duchess, nor "la mujer de Juan Gil" her husband.
    whole = len(proper) < 2 or "de" in lead or "del" in lead
    return set(words(wording)) - _SMALL if whole else proper


def _unentered(draft: Draft, piece: str, role: str) -> Agent:
    name = unbracket(piece)
    if opening := _ARTICLE.match(name) or _KIN.match(name):
        name = name[opening.end() :]
    kind = "org" if pattern(draft.profile.letters.body).match(name) else "person"
    return Agent(name[:1].upper() + name[1:], role, kind, heading=False)


def _worded(agent: Agent, wording: str) -> Agent:
    # "N[iklaus]" only expands what the document has.
    supplied = wording.startswith("[") or " [" in wording
    return replace(agent, written=unbracket(wording), supplied=supplied, uncertain="?" in wording)
