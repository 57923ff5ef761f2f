"""Points that differ from their twins. What like points get is evidence, where no size or speed is known."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence
from functools import cache
from statistics import median_low
from typing import NamedTuple

from kb.files.wording import listed
from kb.knowledge import Knowledge
from kb.plan.findings import Remark
from kb.products.lubricant import Lubricant
from kb.products.mixing import mixing_verdict
from kb.products.pairing import assess
from kb.register.components import calendar_interval_h, hours_per_day
from kb.register.entries import Entry
from kb.register.readers import readers_of
from kb.tables.vocabulary import words_of

_SIZES = ("designation", "bore_mm", "outer_diameter_mm", "power_kw", "frame", "chain")
_SIDES = ("at_non_drive_end",)
_NAMED_TWINS = 2
# Shorter words in a name are codes, and a tag's are codes unless longer still.
_SHORTEST_WORD, _SHORTEST_WORD_IN_TAG = 3, 4


class _Group(NamedTuple):
    entries: list[Entry]
    sized: bool
    close: bool  # they share a description, and not only a machine type or a size


def odd_ones(
    entries: Sequence[Entry], knowledge: Knowledge, every: Callable[[float], str]
) -> Iterator[Remark]:
    """At most one remark for each of a point's product, dose and interval."""
    groups, namesakes = _groups(entries, knowledge)
    comparison, said = _Comparison(knowledge, namesakes, every), set()
    for group in groups:
        for remark in comparison.remarks(group):
            if (remark.point, remark.code) not in said:
                said.add((remark.point, remark.code))
                yield remark


def _groups(entries: Sequence[Entry], knowledge: Knowledge) -> tuple[list[_Group], list[list[Entry]]]:
    """The twins, then the cousins; and the points that share a description, whatever their size."""
    positions, parts = readers_of(knowledge).vocabulary["position"], readers_of(knowledge).parts

    @cache
    def telling(text: str, shortest: int = _SHORTEST_WORD) -> tuple[str, ...]:
        words = words_of(text)
        sides = {place for match in positions.find(words) for place in range(match.start, match.end)}
        kept = (word for place, word in enumerate(words) if place not in sides and not word.isdigit())
        return tuple(word for word in kept if len(word) >= shortest or not word.isascii())

    @cache
    def plain(text: str) -> str:
        return "".join(words_of(text))

    def stated(entry: Entry) -> Hashable:
        return frozenset(
            (name, plain(value) if isinstance(value, str) else value)
            for name, value in entry.values.items()
            if name in _SIZES or (isinstance(value, str | bool) and name not in _SIDES)
        )

    def split(found: dict[Hashable, list[Entry]], fewest: float) -> Iterator[list[Entry]]:
        """By what their rows state, which is dear to compare and so is left to the last."""
        for like in (like for like in found.values() if len(like) > fewest):
            alike: dict[Hashable, list[Entry]] = defaultdict(list)
            for entry in like:
                alike[stated(entry)].append(entry)
            yield from (each for each in alike.values() if len(each) > fewest)

    twins, cousins, namesakes = (defaultdict[Hashable, list[Entry]](list) for _ in range(3))
    for entry in entries:
        if entry.same_as:
            continue
        tag = telling(entry.id, _SHORTEST_WORD_IN_TAG) if entry.tagged and " " in entry.id else ()
        # A wrong product can change the kind that a row is taken for, but not the part that it names.
        part, values = parts.read(entry.description), entry.values
        kind = part.kind if part.named else entry.kind
        if words := telling(entry.machine) + telling(entry.description) + tag:
            twins[kind, entry.task, words].append(entry)
            namesakes[kind, words].append(entry)
        if kind and (entry.machine_type or "machine_type" in values or _is_sized(entry)):
            size = plain(values.get("designation", "")), values.get("power_kw")
            cousins[kind, entry.task, entry.machine_type, size].append(entry)
    fewest = knowledge.reference.coefficients["cousins_fewest"]
    groups = [_Group(like, all(map(_is_sized, like)), True) for like in split(twins, 2)]
    groups += [_Group(like, all(map(_is_sized, like)), False) for like in split(cousins, fewest)]
    return groups, list(namesakes.values())


def is_for_open_parts(grease: Lubricant) -> bool:
    return grease.application in ("open_gear", "semi_fluid") and grease.states("application")


def _is_sized(entry: Entry) -> bool:
    return bool(entry.first_fill_g or entry.first_fill_l) or not entry.values.keys().isdisjoint(_SIZES)


def _figures(entry: Entry, with_fill: bool) -> dict[str, float]:
    fills = {"fill_g": entry.first_fill_g, "fill_l": entry.first_fill_l or (with_fill and entry.quantity_l)}
    stated = (entry.values | fills).items()
    return {name: abs(x) for name, x in stated if x and isinstance(x, int | float) and x is not True}


class _Comparison:
    def __init__(
        self, knowledge: Knowledge, namesakes: list[list[Entry]], every: Callable[[float], str]
    ) -> None:
        self._knowledge, self._shelf, self._every = knowledge, knowledge.shelf, every
        self._limits = knowledge.reference.coefficients
        # A product that many points of one description get is the plant's custom, and no slip.
        self._by_custom: set[str] = set()
        for like in namesakes:
            named = [(each.id, each.lubricant.label) for each in like if each.lubricant]
            counts = Counter(label for _, label in named)
            many = max(self._limits["twins_fewest"], self._limits["twins_odd_share"] * len(named))
            self._by_custom.update(name for name, label in named if counts[label] > many)

    def remarks(self, group: _Group) -> Iterator[Remark]:
        yield from self._products(group)
        if group.close or group.sized:
            yield from self._amounts(group, "dose", lambda each: each.quantity_g, "{:g} g".format)
            yield from self._amounts(group, "dose", lambda each: each.quantity_l, "{:g} L".format)
        if group.close:
            yield from self._amounts(group, "interval", self._interval_h, self._every)

    def _interval_h(self, entry: Entry) -> float | None:
        if not entry.interval.operating_h:
            return entry.interval.calendar_h
        return calendar_interval_h(entry, hours_per_day(entry, self._knowledge))

    def _are_exceptions(self, odd: int, total: int, close: bool) -> bool:
        fewest = 2 if close else self._limits["cousins_fewest"]
        return 0 < odd <= max(1, self._limits["twins_odd_share"] * total) and total - odd >= fewest

    def _unexplained(self, odd: list[Entry], usual: list[Entry], with_fill: bool) -> Iterator[Entry]:
        """Those for which the register gives no duty beyond that of their twins."""
        ratio = self._limits["twins_duty_ratio"]
        seen: dict[str, list[float]] = defaultdict(list)
        for each in usual:
            for name, value in _figures(each, with_fill).items():
                seen[name].append(value)
        spans = {name: (min(values) / ratio, max(values) * ratio) for name, values in seen.items()}
        for each in odd:
            figures = _figures(each, with_fill).items()
            if all(name in spans and spans[name][0] <= x <= spans[name][1] for name, x in figures):
                yield each

    def _products(self, group: _Group) -> Iterator[Remark]:
        named = [(x, x.lubricant) for x in group.entries if x.lubricant and x.lubricant.form]
        if not named:
            return
        label, count = Counter(product.label for _, product in named).most_common(1)[0]
        if not self._are_exceptions(len(named) - count, len(named), group.close):
            return
        usual = [each for each, product in named if product.label == label]
        theirs = usual[0].lubricant
        firm = group.close and count >= self._limits["twins_fewest"]
        odd = [each for each, product in named if product.label != label and each.id not in self._by_custom]
        for each in self._unexplained(odd, usual, with_fill=True):
            assert each.lubricant and theirs
            difference, gross = self._difference(each.lubricant, theirs)
            if each.lubricant.form != theirs.form and not (group.close or group.sized):
                continue  # one type of machine has oiled parts and greased ones
            if gross or (firm and (difference or (each.lubricant.is_one_product and theirs.is_one_product))):
                said = f"It gets {each.lubricant.label}, while {_like(usual)} get {label}"
                advice = f": {difference}. Check which is meant." if difference else ". One product may do."
                severity = "warning" if difference else "info"
                yield Remark(each.id, "product-differs-from-twins", severity, said + advice)

    def _difference(self, own: Lubricant, theirs: Lubricant) -> tuple[str, bool]:
        """What sets them apart, and whether that is more than a plant's usual variety."""
        if own.form != theirs.form:
            return "one is an oil and the other a grease", True
        if is_for_open_parts(own) and theirs.application == "bearing":
            return "one is for open gears or is fluid, and the other is for bearings", True
        oil = own.form == "oil"
        if oil and own.iso_vg and theirs.iso_vg and own.iso_vg != theirs.iso_vg:
            apart = self._shelf.scales.grades_apart(*sorted((own.iso_vg, theirs.iso_vg)))
            gross = apart > self._limits["cousins_grades_apart"]
            return f"ISO VG {own.iso_vg} against {theirs.iso_vg}", gross
        if mixing_verdict(own, theirs, self._shelf) == "incompatible":
            return "they do not mix", False
        if not oil and assess(own, theirs, self._shelf).needs_a_test:
            return "they may not mix", False
        if own.family and theirs.family and own.family != theirs.family:
            return "they are made for different duties", False
        if own.nlgi and theirs.nlgi and own.nlgi != theirs.nlgi:
            return f"NLGI {own.nlgi} against {theirs.nlgi}", False
        if own.states("iso_vg") and theirs.states("iso_vg"):
            grades = sorted((own.iso_vg or 0, theirs.iso_vg or 0))
            if self._shelf.scales.grades_apart(*grades) > 1:
                return f"a base oil of ISO VG {own.iso_vg} against {theirs.iso_vg}", False
        return "", False

    def _amounts(
        self,
        group: _Group,
        what: str,
        amount_of: Callable[[Entry], float | None],
        say: Callable[[float], str],
    ) -> Iterator[Remark]:
        """An exception lies several times beyond every other twin, so twins that vary raise no alarm."""
        amounts = [(amount, each) for each in group.entries if (amount := amount_of(each))]
        if not amounts:
            return
        middle = median_low(amount for amount, _ in amounts)
        firm = group.close and len(amounts) > self._limits["twins_fewest"] and (group.sized or what != "dose")
        ratio = self._limits["twins_amount_ratio" if firm else "twins_gross_ratio"]
        usual = [pair for pair in amounts if middle / ratio < pair[0] < middle * ratio]
        if not self._are_exceptions(len(amounts) - len(usual), len(amounts), group.close):
            return
        least, most = min(amount for amount, _ in usual), max(amount for amount, _ in usual)
        odd = [each for amount, each in amounts if not least / ratio < amount < most * ratio]
        twins = [each for _, each in usual]
        theirs = say(least) if least == most else f"{say(least)} to {say(most)}"
        verb = "{} get" if what == "dose" else "{} are serviced"
        for each in self._unexplained(odd, twins, with_fill=what != "dose"):
            own = f"It {'gets' if what == 'dose' else 'is serviced'} {say(amount_of(each) or 0)}"
            said = f"{own}, while {verb.format(_like(twins))} {theirs}. Check which is meant."
            yield Remark(each.id, f"{what}-differs-from-twins", "warning", said)


def _like(twins: Sequence[Entry]) -> str:
    names = [each.id for each in twins[:_NAMED_TWINS]]
    return f"{len(twins)} like points ({'such as ' * (len(twins) > len(names))}{listed(names)})"
