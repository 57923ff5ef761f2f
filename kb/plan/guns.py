"""Greases that do not mix, within reach of one gun."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence
from itertools import combinations

from kb.knowledge import Knowledge
from kb.plan.findings import Remark
from kb.plan.judging import Judged
from kb.products.lubricant import Lubricant
from kb.products.mixing import mix, mixing_verdict
from kb.products.pairing import assess
from kb.products.shelf import Shelf

# More greases than this on one machine mean that the name is an area's, and no gun serves them all.
_MOST_GREASES_COMPARED = 12

Pair = tuple[Lubricant, Lubricant, list[Judged], list[Judged]]


def clashing_greases(judged: Sequence[Judged], knowledge: Knowledge) -> Iterator[Remark]:
    """On one machine it is a warning. In one area, or on one round, the rarer grease gets a remark.

    So does a grease that many machines get on their motors alone: that is a choice, and no slip.
    """
    greased = [each for each in judged if each.lubricant and each.lubricant.form == "grease"]
    greased = [each for each in greased if each.point.planned]
    shelf, warned = knowledge.shelf, set[str]()
    on_motors = {(each.point.today.product, _machine(each)) for each in greased if each.on_motor}
    on_others = {(each.point.today.product, _machine(each)) for each in greased if not each.on_motor}
    machines = Counter(label for label, machine in on_motors - on_others if machine)
    for a, b, first, second in _pairs(greased, _machine):
        if found := _on_one_machine(*((a, b) if a.label < b.label else (b, a)), shelf=shelf):
            if found[1] == "warning":
                warned.update(each.point.id for each in (*first, *second))
                label = _kept_for_motors(a, b, first, second)
                if label and machines[label] > knowledge.reference.coefficients["cousins_fewest"]:
                    said = f"{label} is kept for the motors of {machines[label]} machines, and does not mix "
                    said += "with this machine's other grease. Give it its own gun, and mark their nipples."
                    found, first, second = (found[0], "info", said), [], first if a.label == label else second
            for each in (*first, *second):
                yield Remark(each.point.id, *found)
    for a, b, _, rarer in _pairs(greased, lambda each: each.point.area or each.point.today.interval_h):
        if mixing_verdict(a, b, shelf) == "incompatible":
            place = "in one area" if rarer[0].point.area else "on one round"
            said = f"{b.label} is used {place} with {a.label}. {' '.join(mix(a, b, shelf).reasons)}"
            said += " Give it a gun of its own, and mark its nipples."
            for each in rarer:
                if each.point.id not in warned:
                    warned.add(each.point.id)
                    yield Remark(each.point.id, "incompatible-greases-nearby", "info", said)


def _kept_for_motors(a: Lubricant, b: Lubricant, first: list[Judged], second: list[Judged]) -> str | None:
    """The one of two greases that only motors get, where no motor gets the other."""
    motors = {each.on_motor for each in first}, {each.on_motor for each in second}
    return a.label if motors == ({True}, {False}) else b.label if motors == ({False}, {True}) else None


def _machine(each: Judged) -> Hashable:
    machine = each.point.machine or each.stem
    return machine and (each.point.area, machine.casefold())


def _pairs(greased: Sequence[Judged], place_of: Callable[[Judged], Hashable]) -> Iterator[Pair]:
    """Each two greases of one place with their points, the commoner first."""
    places: dict[Hashable, dict[str, list[Judged]]] = defaultdict(lambda: defaultdict(list))
    for each in greased:
        if each.lubricant and (place := place_of(each)):
            places[place][each.lubricant.label].append(each)
    for greases in (greases for greases in places.values() if len(greases) > 1):
        commonest = sorted(greases.values(), key=len, reverse=True)[:_MOST_GREASES_COMPARED]
        for first, second in combinations(commonest, 2):
            assert first[0].lubricant and second[0].lubricant
            yield first[0].lubricant, second[0].lubricant, first, second


def _on_one_machine(a: Lubricant, b: Lubricant, *, shelf: Shelf) -> tuple[str, str, str] | None:
    def build() -> tuple[str, str, str] | None:
        verdict = mixing_verdict(a, b, shelf)
        if verdict != "incompatible" and not assess(a, b, shelf).needs_a_test:
            return None
        lead = f"{a.label} and {b.label} are used on one machine. {' '.join(mix(a, b, shelf).reasons)}"
        if verdict == "incompatible":
            return "incompatible-greases", "warning", f"{lead} Use one grease, or mark the nipples and guns."
        return "untested-greases", "info", f"{lead} Keep their guns apart."

    return shelf.remember(("on one machine", a.label, b.label), build)
