"""What remarks and descriptions say of a point's duty: safety words, a temperature, a speed."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from kb.tables.cells import NUMBER
from kb.tables.vocabulary import Match, Vocabulary, Words, words_of

# Each sets the field of its name.
SAFETY_TRAITS = ("backstop", "food_grade", "oxygen_service", "wet_clutch", "wet_brake", "vertical", "shock")
SPECIAL_DUTIES = frozenset(
    ("hot", "cold", "machine_tool", "oiled", "no_blower", "special_fluid", "no_mineral_oil", "as_specified")
)

_LONGEST = 1000
# Not the dash of `10-40` or `P-40`.
_FROST = re.compile(r"(?:(?<![\w)/-])(?<!\d )[-−]|\bminus )[1-9]\d(?![\d.,]?\d)", re.IGNORECASE)
_BARE_DEGREES = re.compile(r"(?P<sign>[-−]|(?P<word>[Mm]inus ))?(?P<number>[1-9]\d\d?)(?: (?P<scale>[CF]))?")
_STOP = re.compile(r"[;!?|()\[\]，；。（）]|,(?!\d)|\s[-–/]\s")
_STOP_OR_PERIOD = re.compile(rf"{_STOP.pattern}|\.(?! ?\d)")
_FIGURE = re.compile(
    rf"(?<![\w.,/])(?P<number>[-−]?{NUMBER}(?: ?[-–] ?{NUMBER})?)"
    r"(?P<unit> ?(?:[°º] ?[cf]\b|℃|℉|1/min|min-1|(?:deg|st)\.? ?[cf]\b|[^\W\d_]+(?:\.?/[^\W\d_]+)?))?",
    re.IGNORECASE,
)
_LETTERS = re.compile(r"[^\W\d_]{2}")
_BEFORE_A_NUMBER = re.compile(r"\s+(?=\d)")  # the Spanish `1 o 2` is no O2
_BY_UNIT = re.compile(
    r"(?P<temperature_c>(?:[°º]|deg\.?) ?[cf]|℃|℉)|(?P<speed_rpm>rpm|\w+\.?/min)", re.IGNORECASE
)
_FIELDS = ("temperature_c", "ambient_max_c", "speed_rpm", "input_speed_rpm")


class StatedFigure(NamedTuple):
    """`labelled` is False where only its unit tells what it is."""

    name: str
    number: str
    unit: str
    labelled: bool


def affirmed(text: str, topic: str, vocabulary: Vocabulary) -> list[str]:
    """The meanings of a topic's phrases in this text, without those that it denies."""
    phrases, said = vocabulary[topic], []
    if phrases.find(words_of(text)):
        for words in map(words_of, _STOP_OR_PERIOD.split(text)):
            found = phrases.find(words)
            said += [m.meaning for m in found if not _is_denied(m, found, words, vocabulary)]
    return [meaning for meaning in said if meaning != "none"]


def _is_denied(match: Match, found: Sequence[Match], words: Words, vocabulary: Vocabulary) -> bool:
    """A denial must touch its word: `no EP because of backstop` and `backstop: no EP` both have one."""
    negation = vocabulary["negation"]
    if negation.meaning(words[match.end :]) in ("before", "after"):
        return True
    # A denial runs on through `no backstop or wet brake`, but not through `no backstop with wet brake`.
    starts = {each.end: each.start for each in found}
    at = match.start
    while at:
        if any(negation.meaning(words[max(at - n, 0) : at]) == "before" for n in (1, 2)):
            return True
        link = negation.meaning(words[at - 1 : at])
        if link not in ("between", "either"):
            return False
        at = starts.get(at - 1, at - 1) if link == "either" else at - 1
    return False


def _with_degrees(clause: str) -> str:
    """A clause that is no more than `200 C` or `minus 40`."""
    found = _BARE_DEGREES.fullmatch(clause.strip())
    if not found or not (found["scale"] or found["word"]):
        return clause
    return f"{'-' * bool(found['sign'])}{found['number']} °{found['scale'] or 'C'}"


class RemarkReader:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        self.traits = lru_cache(maxsize=8192)(self._traits)
        self.figures = lru_cache(maxsize=8192)(self._figures)

    def says_for_life(self, text: str) -> bool:
        """A cell that is no more than `Sealed bearing` says so too."""
        if not _LETTERS.search(text := text[:_LONGEST]):
            return False
        is_bare = len(words_of(text)) == 2 and self._vocabulary["part"].find(words_of(text))
        sealed = is_bare and "sealed" in affirmed(text, "trait", self._vocabulary)
        return bool(sealed) or "for_life" in affirmed(text, "role", self._vocabulary)

    def _traits(self, remark: str) -> frozenset[str]:
        """`H1` and `O2` count here, though in a description they may be a machine's number."""
        said = affirmed(remark, "trait", self._vocabulary)
        said += affirmed(_BEFORE_A_NUMBER.sub(", ", remark), "remark", self._vocabulary)
        said += ["cold"] * bool(_FROST.search(remark[:_LONGEST]))
        return frozenset(said).intersection((*SAFETY_TRAITS, *SPECIAL_DUTIES, "harsh"))

    def _figures(self, text: str) -> tuple[StatedFigure, ...]:
        """A limit, such as `alarm at bearing temp. 95 °C`, is no running value."""
        clauses = _STOP.split(text[:_LONGEST]) if any(map(str.isdigit, text)) else ()
        return tuple(figure for clause in clauses for figure in self._of_clause(_with_degrees(clause)))

    def _of_clause(self, clause: str) -> Iterator[StatedFigure]:
        start = 0
        for found in _FIGURE.finditer(clause):
            before, start = clause[start : found.start()], found.end()
            after, unit = clause[start:].partition(".")[0], (found["unit"] or "").strip()
            if words_of(before):
                name = self._label(before)
                if name and not self._is_limit(words_of(after)[:1]) and (unit or not words_of(after)):
                    yield StatedFigure(name, found["number"], unit, labelled=True)
            elif not words_of(after) and (told := _BY_UNIT.fullmatch(unit)):
                yield StatedFigure(str(told.lastgroup), found["number"], unit, labelled=False)

    def _is_limit(self, words: Words) -> bool:
        return any(match.meaning == "limit" for match in self._vocabulary["remark"].find(words))

    def _label(self, before: str) -> str | None:
        words = words_of(before)
        found = self._vocabulary["remark"].find(words)
        end = len(words)
        while found and found[-1].meaning == "filler" and found[-1].end == end:
            end = found.pop().start
        if not found or found[-1].end != end or self._is_limit(words) or "<" in before:
            return None
        label = found[-1]
        # `Temp` must open its sentence, or it is that of something else, as in `steam temp`.
        sentences = before.split(".")
        opens = any(len(words_of(" ".join(sentences[:n]))) == label.start for n in range(len(sentences)))
        name = label.meaning.removeprefix("bare_") if opens else label.meaning
        return name if name in _FIELDS else None
