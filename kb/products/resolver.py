"""From what someone typed to a lubricant: a product, a line, a grade, or what a strange name safely gives."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property

from kb.products.classes import Classes, Draft
from kb.products.grades import Grade, GradeReader, note
from kb.products.lines import Lines, LookUp, Named, is_shown
from kb.products.lubricant import Lubricant
from kb.products.names import NameIndex
from kb.products.shared import CHEMISTRY, like_successor, shared_by
from kb.products.spelling import Speller
from kb.products.strangers import Strangers
from kb.products.words import NamePhrases, Tokens, is_number, summary, tokens

_LONGEST_NAME = 200
_MOST_SUCCESSORS = 4
_AFTERTHOUGHT = re.compile(
    r"[\s,(/-]+(?:[0-9]+(?:[.,][0-9]+)? ?(?:l|lt|ltr|litres?|liters?|kg|gm?|ml|gal|lb|oz)\b"
    r"(?: (?:drum|pail|can|tube|cartridge|keg))?|(?:or )?(?:equivalent|equiv|eq|equal|similar)\.?)\)?$",
    re.IGNORECASE,
)
_WIDE_MARKS = str.maketrans("（），；／", "(),;/")
_SKF_PACK_SIZE = re.compile(r"(\bLG[A-Z]{2} ?[0-9])/[0-9.]+$", re.IGNORECASE)
_KLUEBERS_MARK = re.compile(r"\bkl(?:ü|ue?)ber.*[0-9] ?N$", re.IGNORECASE)  # as in Klüberoil GEM 1-220 N
_EITHER = re.compile(r" ?[/;,+&|] ?| (?:or|and|o|oder|ou) ", re.IGNORECASE)
_BEFORE_A_REMARK = re.compile(r" ?[(\[;:*] ?|, |\. | [-–—/]+ ")
_THICKEST_FIRE_RESISTANT_VG = 100  # an estimate; a higher number in such a name is no grade
_NOTHING = "No product or grade can be read from this."


class Resolver:
    def __init__(
        self,
        products: Sequence[Lubricant],
        lines: Lines,
        vocabulary: NamePhrases,
        grades: GradeReader,
        classes: Classes,
    ) -> None:
        self._products, self._lines, self._vocabulary = products, lines, vocabulary
        self._grades, self._classes = grades, classes
        self.names = NameIndex(products, vocabulary)
        self._strangers = Strangers(products, self.names, lines, vocabulary, grades)

    def resolve(self, text: str) -> Lubricant:
        """The surest reading first."""
        plain = text.translate(_WIDE_MARKS) if len(text) <= _LONGEST_NAME else ""
        bare = _SKF_PACK_SIZE.sub(r"\1", _AFTERTHOUGHT.sub("", plain))
        if not (words := tokens(bare)):
            return Lubricant(text, "unknown", notes=(_NOTHING,))
        grade = self._grades.read(bare)
        is_grade = not grade.rest and not grade.faults and bool(grade.draft.keys() - {"notes"})
        found = self.names.as_printed(tokens(text)) or self.names.as_printed(words)
        if found and not is_grade:
            return self._choose(text, self._listed(found))
        # Some names are plain descriptions too, such as "Open Gear Grease". Only their very words count.
        if found := [at for at in found if self.names.is_printed(at, words)]:
            how = ", which has that name. If it is another maker's, add the maker"
            return self._choose(text, self._listed(found), how)
        if is_grade:
            draft = grade.draft | {"name": text, "origin": "grade"}
            self._vocabulary.mark_services(draft)
            return self._classes.complete([draft])[0]
        if found := self.names.loosely(words):
            return self._choose(text, self._listed(found))
        if not grade.rest and grade.faults:
            return Lubricant(text, "unknown", notes=(f"'{text}' is no grade.", *grade.faults))
        return (
            self._known(text, bare)
            or (_KLUEBERS_MARK.search(bare) and self._known(text, bare[:-1].strip()))
            or self._several(text, bare)
            or self._with_remark(text, bare)
            or self._stranger(text, words, self._grades.read(bare, in_name=True))
        )

    def successors(self, old: Lubricant) -> list[Lubricant]:
        """What its maker has replaced it by, then what replaced that."""
        chain = [old]
        while len(chain) <= _MOST_SUCCESSORS and chain[-1].origin in ("catalog", "user", "line"):
            named = self._lines.former.find(tokens(chain[-1].label), NameIndex.loosely)
            new = self._successor(named[0]) if len(named) == 1 else None
            if not new or any(new.label == each.label for each in chain):
                break
            chain.append(new)
        return chain[1:]

    def _known(self, text: str, name: str) -> Lubricant | None:
        """A product, a line or an old name; failing that, the products that have all its words."""
        for words, stated in self._readings(name):
            for spellings, look_up, how in self._attempts(words):
                if found := self._find(spellings, look_up, stated):
                    return self._choose(text, found, how)
        for words, stated in self._readings(name):
            for spellings in ([words], *self._speller.respellings(words)):
                partial = {at for each in spellings for at in self.names.containing(each)}
                if len(found := self._listed(sorted(partial), stated)) > 1:
                    return self._choose(text, found)
        return None

    def _attempts(self, words: Tokens) -> Iterator[tuple[list[Tokens], LookUp, str | None]]:
        yield [words], NameIndex.loosely, None
        yield [words], self._without_brand, ""
        for spellings in self._speller.respellings(words):
            for look_up in (NameIndex.loosely, self._without_brand):
                yield spellings, look_up, ", with its spelling repaired"

    def _find(self, spellings: list[Tokens], look_up: LookUp, stated: Draft) -> list[Lubricant]:
        places = sorted({at for words in spellings for at in look_up(self.names, words)})
        if places:
            return self._listed(places, stated)
        found = []
        for words in spellings:
            lines = (self._lines.lubricant(each, stated) for each in self._lines.current.find(words, look_up))
            old = (self._old_name(each, stated) for each in self._lines.former.find(words, look_up))
            for each in list(map(self._if_replaced, filter(None, lines))) or filter(None, old):
                found.append(self._if_cut_short(words, each))
        return list({each.label: each for each in found}.values())

    def _if_replaced(self, line: Lubricant) -> Lubricant:
        successors = self.successors(line) if line.has_grade else []
        return like_successor(line, successors[0], self._classes) if successors else line

    def _if_cut_short(self, words: Tokens, line: Lubricant) -> Lubricant:
        """`Omala 220` is an old mineral oil's whole name, but people call any Omala that, the PAG too."""
        longer = [each for each in self._listed(self.names.containing(words)) if each.form == line.form]
        if not longer:
            return line
        labels = tuple(each.label for each in longer)
        other = next((each for each in longer if each.base == "pag" != line.base), None)
        differing = {key for key in CHEMISTRY for each in longer if getattr(each, key) != getattr(line, key)}
        doubted = {key for key in differing if getattr(line, key)}
        example = f"{other.label}, a PAG" if other else labels[0]
        said = f"If it is short for another product, such as {example}, give the full name."
        return replace(line, candidates=labels, estimated=line.estimated | doubted, notes=(*line.notes, said))

    def _old_name(self, named: Named, stated: Draft) -> Lubricant | None:
        successor = self._successor(named)
        if not successor or not _holds(successor, stated):
            return None
        name = " ".join(filter(None, (named.row["name"], named.number)))
        return like_successor(Lubricant(name, "line", named.row["maker"]), successor, self._classes)

    def _successor(self, named: Named) -> Lubricant | None:
        """It is looked up as printed, so that no two old names can lead to each other."""
        name = " ".join(filter(None, (named.row["successor"], named.number)))
        for words in (tokens(f"{named.row['maker']} {name}"), tokens(name)):
            # Thin Morlina went to another line than thick, so only a grade that is shown carries over.
            lines = filter(is_shown, self._lines.current.find(words, NameIndex.loosely))
            by_class = filter(None, (self._lines.lubricant(each, {}) for each in lines))
            found = self._listed(self.names.loosely(words)) or list(by_class)
            if len(found) == 1:
                return found[0]
        return None

    def _readings(self, text: str) -> Iterator[tuple[Tokens, Draft]]:
        """The whole as a name; then as a name and its properties, as in `SHC 630 (ISO VG 220)`."""
        yield tokens(text), {}
        gaps = [(text[: gap.start()], text[gap.end() :]) for gap in re.finditer(r"[ (,]+", text)]
        for name, said in (*reversed(gaps), *((tail, head) for head, tail in gaps if head[-1:].isalpha())):
            is_class = re.fullmatch("[0-3]", said) and not re.search(r"^[0-9]|(?<![0-9])0*[0-3]$", name)
            remark = self._grades.read(f"NLGI {said}" if is_class else said)
            stated = _stated(remark)
            # What is left must be a name, not more description.
            if stated and not (remark.rest or remark.faults or said[1:].isdigit()) and self._is_name(name):
                yield tokens(name), stated

    def _is_name(self, text: str) -> bool:
        return not all(map(is_number, self._grades.read(text).rest))

    def _listed(self, places: Iterable[int], stated: Draft | None = None) -> list[Lubricant]:
        return [each for at in places if _holds(each := self._products[at], stated or {})]

    def _without_brand(self, names: NameIndex, words: Tokens) -> list[int]:
        """`Shell EP 2` is any EP 2 grease of Shell's."""
        found = names.without_brand(words)
        return found if found and self._is_name(" ".join(names.parts(words).core)) else []

    def _several(self, text: str, bare: str) -> Lubricant | None:
        """`Omala S2 G 220 / Mobilgear 600 XP 220`. A name may hold a slash itself: `Tribol 1100/220`."""
        for gap in _EITHER.finditer(bare):
            if first := self._piece(bare[: gap.start()]):
                rest = bare[gap.end() :].strip()
                if rest.isdigit():  # `Omala S2 G 220/320`
                    rest = re.sub(r"[0-9]+$", rest, bare[: gap.start()].strip())
                second = self._piece(rest) or self._several(rest, rest) or self._unlisted(rest)
                if second:
                    return self._choose(text, list({x.label: x for x in (first, second)}.values()), "")
            elif (second := self._piece(bare[gap.end() :])) and (
                first := self._unlisted(bare[: gap.start()])
            ):
                return self._choose(text, [first, second])
        return None

    def _piece(self, name: str) -> Lubricant | None:
        name = name.strip(" ()[]")
        has_trade_name = any(map(self._vocabulary.is_own_word, tokens(name)))
        return self._known(name, name) if has_trade_name and self._is_name(name) else None

    def _unlisted(self, name: str) -> Lubricant | None:
        """A word and a number beside a known product name another one, not a remark."""
        words = tokens(name)
        own = any(map(self._vocabulary.is_own_word, words)) and self._vocabulary.remark_at(words) != 0
        if not own or not is_number(words[-1]):
            return None
        return self._stranger(name, words, self._grades.read(name, in_name=True))

    def _with_remark(self, text: str, bare: str) -> Lubricant | None:
        """`Omala S2 G 220 (top up monthly)`. A remark that contradicts the name is not passed over."""
        cuts = [gap.start() for gap in _BEFORE_A_REMARK.finditer(bare)]
        cuts += (g.start() for g in re.finditer(" ", bare) if self._opens_a_remark(bare[g.end() :]))
        for cut in sorted(set(cuts), reverse=True):
            name, remark = bare[:cut], bare[cut:].strip(" ()[];:*,.-–—/")
            if not (found := self._piece(_AFTERTHOUGHT.sub("", name))):
                continue
            if other := self._other_named(found, name, remark):
                return self._choose(text, [found, other])
            stated = _stated(self._grades.read(remark, in_name=True))
            telling = {key: stated[key] for key in stated.keys() & {"base", "iso_vg", "nlgi", "solids"}}
            if not _holds(found, telling):
                return None
            said = f"'{text}' is read as {found.label}, with a remark."
            return found if found.origin == "unknown" else replace(found, notes=(said, *found.notes))
        return None

    def _other_named(self, found: Lubricant, name: str, remark: str) -> Lubricant | None:
        """`(now Alpha SP 220)`, `(topped up with Glygoyle)` and `(now 460)` name a second lubricant."""
        tails = [remark[start:] for start in (0, *(gap.end() for gap in re.finditer(" ", remark)))]
        for tail in tails:
            words = tokens(tail)
            is_bare = len(words) == 1 or self._vocabulary.remark_at(words) == 1
            if found.form == "oil" and is_bare and (grade := self._grades.grade_in_name(words[:1])):
                other: Lubricant | None = self._piece(re.sub(r"[0-9]+$", str(grade), name))
                other = other or self.resolve(f"ISO VG {grade}")
            elif not (other := self._piece(tail)) and self._vocabulary.brands.first_at(words) == 0:
                other = self._stranger(tail, words, self._grades.read(tail, in_name=True))
            if other and other.label != found.label:
                return other
        return None

    def _opens_a_remark(self, text: str) -> bool:
        return self._vocabulary.remark_at(tokens(text)) == 0

    def _choose(self, text: str, found: list[Lubricant], how: str | None = None) -> Lubricant:
        """`how` ends the note that says how the text was read. None means that no note is needed."""
        if len(found) > 1:
            return shared_by(text, found, self._classes)
        remark = f"'{text}' is read as {found[0].label}{how}."
        return found[0] if how is None else replace(found[0], notes=(remark, *found[0].notes))

    def _stranger(self, text: str, words: Tokens, grade: Grade) -> Lubricant:
        maker = self.names.parts(words).maker
        draft = self._strangers.read(words, grade)
        doubt = self._strangers.doubt(draft, grade)
        if draft.get("iso_vg", 0) > _THICKEST_FIRE_RESISTANT_VG and "iso_vg" not in grade.draft:
            self._vocabulary.mark_services(services := {"name": text})
            if services.get("fire_resistant"):
                del draft["iso_vg"]
        if maker or draft:
            said = summary(draft)
            lead = f"Assumed from its name: {said}." if said else "Its name gives nothing safely."
            draft["notes"] = (f"'{text}' is not in the catalog. {lead}", *draft.get("notes", ()))
            draft["origin"] = "name"
        else:
            notes = (f"'{text}' is no product in the catalog, and no grade.", *grade.faults)
            draft = {"origin": "unknown", "notes": notes}
        if doubt:
            note(draft, doubt)
        for at in self.names.containing(words):
            note(draft, f"If it is {self._products[at].label}, give that name.")
        draft |= {"name": text, "maker": maker}
        self._vocabulary.mark_services(draft)
        return self._classes.complete([draft])[0]

    @cached_property
    def _speller(self) -> Speller:
        indexes = (self.names, self._lines.current.index, self._lines.former.index)
        known = self._vocabulary.terms.words | self._vocabulary.brands.words | self._vocabulary.remarks.words
        names = (each.name for index in indexes for each in index.products)
        return Speller(names, self._vocabulary.makers.words, known)


def _stated(grade: Grade) -> Draft:
    left_out = {"notes", "estimated", *grade.draft.get("estimated", ())}
    return {key: value for key, value in grade.draft.items() if key not in left_out}


def _holds(lubricant: Lubricant, stated: Draft) -> bool:
    def agrees(name: str, value: object) -> bool:
        own = getattr(lubricant, name)
        return own == value or (value == "synthetic" and own in ("pao", "pag", "ester"))

    return all(agrees(name, value) for name, value in stated.items())
