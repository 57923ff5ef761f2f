"""Points that break with their neighbours: the other end of their shaft, or the round that they are on."""

from collections import Counter, defaultdict
from collections.abc import Callable, Container, Hashable, Iterator, Mapping, Sequence
from functools import cache
from itertools import permutations
from statistics import median_low
from typing import NamedTuple

from kb.knowledge import Knowledge
from kb.plan.findings import Remark
from kb.plan.twins import is_for_open_parts
from kb.products.pairing import assess
from kb.products.shelf import Shelf
from kb.register.components import calendar_interval_h, hours_per_day
from kb.register.entries import Entry
from kb.register.identity import shown_form
from kb.register.kinds import listing_of
from kb.register.readers import readers_of
from kb.tables.vocabulary import words_of

_Groups = defaultdict[Hashable, list[Entry]]
_SIZES = ("designation", "bore_mm", "power_kw")


class _Figure(NamedTuple):
    name: str
    of: Callable[[Entry], float | None]
    says: Callable[[float], str]


def broken_habits(
    entries: Sequence[Entry], knowledge: Knowledge, every: Callable[[float], str]
) -> Iterator[Remark]:
    """A point with figures of its own is judged by those, and is left out."""
    limits, positions = knowledge.reference.coefficients, readers_of(knowledge).vocabulary["position"]
    dose = _Figure("dose", lambda each: each.quantity_g, "{:g} g".format)
    interval = _Figure("interval", lambda e: calendar_interval_h(e, hours_per_day(e, knowledge)), every)

    @cache
    def sideless(text: str) -> tuple[str, ...] | None:
        words = words_of(text)
        sides = {place for match in positions.find(words) for place in range(match.start, match.end)}
        return tuple(word for place, word in enumerate(words) if place not in sides) if sides else None

    shafts, machines, rounds, namesakes, types, plant = (_Groups(list) for _ in range(6))
    for each in entries:
        if each.host and each.lubricant:
            said = (
                f"It gets {each.lubricant.label}, but runs on the oil of {each.host}. Check which is meant."
            )
            yield Remark(each.id, "product-differs-from-twins", "warning", said)
        if each.task != "lubricate" or each.same_as or "speed_rpm" in each.values:
            continue
        motor, product = bool(each.values.get("motor")), each.lubricant.label if each.lubricant else each.form
        if (words := sideless(each.description)) is not None and (
            each.machine or (words and not each.tagged)
        ):
            shafts[each.sheet, each.area, each.machine, each.values.get("designation"), words].append(each)
        if each.machine and each.lubricant:
            if not each.kind or listing_of(each.kind).usual_form == "grease":
                machines[each.area, each.machine, motor].append(each)
            rounds[each.area, each.machine, motor, product].append(each)
        namesakes[each.kind, words_of(each.description), product].append(each)
        plant[each.kind, motor, product].append(each)
        if each.machine_type:
            types[each.kind, motor, product, each.machine_type].append(each)
    uses = Counter(each.lubricant.label for each in entries if each.lubricant)
    for ends in (like for like in shafts.values() if len(like) == 2):
        yield from (
            x for figure in (dose, interval) for x in _unequal(ends, figure, limits["twins_gross_ratio"])
        )
        yield from _unlike_greases(ends, uses, knowledge.shelf)
    for like in machines.values():
        yield from _lone_products(like, uses, limits["twins_fewest"])
    seen = Counter(interval.of(each) for like in plant.values() for each in like)
    rare = {hours for hours, count in seen.items() if count < limits["twins_fewest"]}
    for groups, whom, fewest in (
        (rounds, "points of its machine", limits["twins_fewest"]),
        (namesakes, "points of its name", limits["twins_fewest"]),
        (types, "such points on its type of machine", limits["cousins_fewest"]),
        (plant, "points of its kind", limits["cousins_fewest"]),
    ):
        for like in (like for like in groups.values() if len(like) > 2):
            yield from _far_beyond(like, interval, whom, fewest, rare, knowledge)
    for like in plant.values():
        unsized = [each for each in like if each.lubricant and each.values.keys().isdisjoint(_SIZES)]
        yield from _far_beyond(unsized, dose, "points of its kind", limits["cousins_fewest"], (), knowledge)


def _unequal(ends: list[Entry], figure: _Figure, ratio: float) -> Iterator[Remark]:
    """Nothing tells which of the two is wrong."""
    first, second = map(figure.of, ends)
    if first and second and max(first, second) >= ratio * min(first, second):
        for (own, mine), (other, its) in permutations(zip(ends, (first, second), strict=True)):
            said = f"Its {figure.name} is {figure.says(mine)}, and that of its other end, {other.id}, "
            said += f"{figure.says(its)}. Check which is meant."
            yield Remark(own.id, f"{figure.name}-differs-from-twins", "warning", said)


def _unlike_greases(ends: list[Entry], uses: Mapping[str, int], shelf: Shelf) -> Iterator[Remark]:
    """One gun serves both ends, and the rarer grease is the suspect. A sure clash has a finding already."""
    first, second = (each.lubricant for each in ends)
    if not (first and second and first.form == second.form == "grease") or first.label == second.label:
        return
    pairing = assess(first, second, shelf)
    if pairing.needs_a_test or pairing.verdict == "unknown":
        for (own, mine), (other, its) in permutations(zip(ends, (first, second), strict=True)):
            if uses[mine.label] <= uses[its.label]:
                said = f"It gets {mine.label}, and its other end, {other.id}, gets {its.label}. "
                said += "They are not known to mix. Check which is meant."
                yield Remark(own.id, "product-differs-from-twins", "warning", said)


def _lone_products(like: list[Entry], uses: Mapping[str, int], fewest: float) -> Iterator[Remark]:
    """An oil or an open-gear grease among greased parts. Two of those suffice, if it has no other use."""
    greased = [x for x in like if x.lubricant and x.form == "grease" and not is_for_open_parts(x.lubricant)]
    if len(greased) < 2 or len(like) > 1.5 * len(greased):
        return
    for each in like:
        own = each.lubricant
        assert own
        stray = uses[own.label] == 1
        alone = len(greased) == len(like) - 1 >= fewest
        if each.form == "oil" and not shown_form(each) and (stray or alone):
            what, theirs = "an oil", "grease"
        elif stray and is_for_open_parts(own) and each.kind != "open_gear":
            what, theirs = "a fluid or open-gear grease", "an ordinary one"
        else:
            continue
        said = f"It gets {what}, while {len(greased)} other bearings and slides of its machine get {theirs}."
        yield Remark(each.id, "product-differs-from-twins", "warning", f"{said} Check which is meant.")


def _far_beyond(
    like: list[Entry],
    figure: _Figure,
    whom: str,
    fewest: float,
    rare: Container[object],
    knowledge: Knowledge,
) -> Iterator[Remark]:
    """An exception lies many times from the middle, is rare, and has a clear gap between it and the rest.

    A `rare` figure is one that hardly any other row of the register has. It needs fewer points to stand out.
    """
    limits = knowledge.reference.coefficients
    amounts = [(amount, each) for each in like if (amount := figure.of(each))]
    if not amounts:
        return
    middle, counts = median_low(amount for amount, _ in amounts), Counter(amount for amount, _ in amounts)
    # A figure that several share is a custom, and to be serviced more often than the rest is no fault.
    uncommon = [amount for amount, count in counts.items() if count <= limits["twins_fewest"]]
    for sign in (1,) if figure.name == "interval" else (1, -1):
        odd = {amount for amount in uncommon if (amount / middle) ** sign >= limits["twins_gross_ratio"]}
        rest = [amount for amount, _ in amounts if amount not in odd]
        others, edge = len(amounts) - len(rest), max(rest) if sign > 0 else min(rest)
        are_few = len(rest) >= fewest and others <= max(1, limits["habit_odd_share"] * len(amounts))
        for amount, each in (pair for pair in amounts if pair[0] in odd):
            stands_out = are_few or (amount in rare and len(rest) >= 2 * others)
            if stands_out and (amount / edge) ** sign >= limits["habit_gap_ratio"]:
                said = f"Its {figure.name} is {figure.says(amount)}, while none of {len(rest)} other {whom} "
                said += "on that product " * bool(each.lubricant)
                said += f"goes {'beyond' if sign > 0 else 'below'} {figure.says(edge)}. Check which is meant."
                yield Remark(each.id, f"{figure.name}-differs-from-twins", "warning", said)
