"""How far one lubricant is from standing in for another. The limits are this project's own estimates."""

import math
from collections.abc import Iterator
from typing import Literal, NamedTuple

from kb.products.chemistry import severity
from kb.products.lubricant import SLIPPERY_ADDITIVES, SYNTHETIC_BASES, Lubricant
from kb.products.pairing import assess, nlgi_gap
from kb.products.shelf import Shelf
from kb.products.words import spoken

# `warns` leaves it an equivalent. `related` and `near` bar it, yet are worth a mention when little else is.
Weight = Literal["warns", "related", "near", "bars"]

_ATF_VISCOSITY_RATIO = 1.15
_NOTABLE_K, _BARRING_K = 10, 40
_NOTABLE_INDEX_DROP = 30
# More than any small difference, and less than the loss of an additive or of a synthetic base.
_SECOND_HAND_PENALTY = 0.9


class Objection(NamedTuple):
    weight: Weight
    sentence: str
    penalty: float = 1.0


def objections(old: Lubricant, new: Lubricant, shelf: Shelf) -> list[Objection]:
    """Whatever speaks against `new`, which is of the same form. A value that is not known is one."""
    checks = (_grease, _temperatures) if old.form == "grease" else (_oil, _approvals, _bronze_and_backstops)
    found = []
    for check in (_duty, _base, _additives, *checks):
        for each in check(old, new, shelf):
            if each.weight == "bars":
                return [each]
            found.append(each)
    return found


def distance(old: Lubricant, new: Lubricant, found: list[Objection], shelf: Shelf) -> float:
    """For ranking alone: the objections, then the trouble of changing over, then small differences."""
    total = sum(each.penalty for each in found) + 0.15 * severity(assess(old, new, shelf).verdict)
    total += 0.3 * (old.thickener != new.thickener) + 0.2 * (old.maker == new.maker)
    total += _SECOND_HAND_PENALTY * (new.evidence == "secondary")
    total += 0.3 * (bool(new.food_grade) and not old.food_grade)
    if old.kv40_mm2s and new.kv40_mm2s:
        total += abs(math.log(new.kv40_mm2s / old.kv40_mm2s))
    if old.viscosity_index and new.viscosity_index:
        total += abs(new.viscosity_index - old.viscosity_index) / 200
    return total


def _duty(old: Lubricant, new: Lubricant, shelf: Shelf) -> Iterator[Objection]:
    if old.application != new.application:
        yield Objection("bars", "It is made for another use.")
    if old.family != new.family:
        alike = old.base == new.base and old.ep == new.ep and old.iso_vg == new.iso_vg
        related = alike and any(
            {row["advised"], row["product"]} == {old.family, new.family} and row["fit"] != "marginal"
            for row in shelf.catalog.rows("family_fit")
        )
        sentence = f"It is of another family: {spoken(new.family)}, not {spoken(old.family)}."
        yield Objection("related" if related else "bars", sentence)


def _base(old: Lubricant, new: Lubricant, shelf: Shelf) -> Iterator[Objection]:
    if old.fire_class and old.fire_class == new.fire_class and None in (old.base, new.base):
        return  # the type tells what they are made of
    chemistry = shelf.chemistry
    was, now = (chemistry.base_label(each.base or "not known") for each in (old, new))
    change = f"Its base oil is {now}; the original's is {was}."
    known = chemistry.knows_base(new.base)
    if old.base != new.base and {old.base, new.base} & {"pfpe", "silicone"}:
        yield Objection("bars", change)
    elif old.family == "refrigeration" and not (known and old.base == new.base):
        yield Objection("near", f"{change} The refrigerant decides the type of base oil.")
    elif old.base != new.base and "pag" in (old.base, new.base):
        sentence = f"{change} A PAG mixes with few other oils, and can attack seals and paint."
        yield Objection("near" if known else "bars", sentence)
    elif not known:
        alike = new.base == old.base or old.base in SYNTHETIC_BASES
        sentence = "Its type of base oil is not stated: confirm that it is no PAG."
        yield Objection("warns", sentence, 0.3 if alike and new.base else 1)
    elif old.base in SYNTHETIC_BASES and new.base not in SYNTHETIC_BASES:
        yield Objection("warns", f"{change} Expect a shorter life and a narrower temperature range.", 2)
    elif new.base in SYNTHETIC_BASES and new.base != old.base and old.base != "synthetic":
        yield Objection("warns", change, 0.6)
    if known and "base" in new.estimated:
        yield Objection("warns", f"Its base oil is not stated; {now} is assumed.", 0.1)


def _additives(old: Lubricant, new: Lubricant, shelf: Shelf) -> Iterator[Objection]:
    if old.food_grade and not (new.food_grade and new.states("food_grade")):
        yield Objection("bars", "It is not known to be food grade.")
    if bool(old.fire_resistant) != bool(new.fire_resistant):
        yield Objection("bars", "Only one of them is known to be fire-resistant.")
    elif old.fire_class and new.fire_class:
        if old.fire_class != new.fire_class:
            yield Objection("bars", f"It is of type {new.fire_class}, not {old.fire_class}.")
        yield Objection("warns", "Confirm that it holds the fire approvals that your site asks for.", 0.1)
    elif old.fire_resistant:
        yield Objection("near", "Fire-resistant fluids are of types that must not meet: confirm the type.")
    if old.biodegradable and not new.biodegradable:
        yield Objection("bars", "It is not known to be biodegradable.")
    elif new.biodegradable and not old.biodegradable:
        yield Objection("near", "It is a biodegradable fluid, which needs a conversion.")
    if old.ep and not new.ep:
        denied = new.ep is False and "ep" not in new.estimated
        yield Objection(
            "bars" if denied else "near", "It is not known to have the original's EP additives.", 0.5
        )
    elif old.ep and "ep" in new.estimated:
        yield Objection("warns", "Its EP additives are inferred, not stated: confirm them.", 0.3)
    elif old.ep is False and new.ep:
        weight: Weight = "bars" if old.family == "automotive_gear" else "warns"
        parts = "motors or backstops" if new.is_for_bronze else "bronze, motors or backstops"
        yield Objection(weight, f"It {_adds(new, 'ep')} EP additives, which may not suit {parts}.")
    elif old.ep is None and not new.ep:
        yield Objection("warns", "It is not known to have EP additives, and the original may have them.", 0.5)
    if old.solids and not new.solids:
        yield Objection("warns", "It lacks the original's solid lubricant.", 1.5)
    elif new.solids and not old.solids:
        sentence = f"It {_adds(new, 'solids')} a solid lubricant: keep it out of motors and backstops."
        yield Objection("warns", sentence, 1.5)
    if old.compounded and not new.compounded:
        yield Objection("warns", "It is not known to be compounded with fatty oil, as the original is.")
    if old.friction_modified and not new.friction_modified:
        yield Objection("warns", "It is not known to have the original's friction modifiers.")
    if old.water_resistant and new.water_resistant is False:
        yield Objection("warns", "It resists water less well.", 0.5)


def _adds(new: Lubricant, additive: str) -> str:
    return "adds" if new.states(additive) else "may add"


def _bronze_and_backstops(old: Lubricant, new: Lubricant, shelf: Shelf) -> Iterator[Objection]:
    """The original may have been chosen for what it lacks."""
    told_already = old.ep is False and new.ep
    if not (new.is_for_bronze or new.is_free_of("ep") or told_already):
        has = "has" if new.is_known_to_have("ep") else "may have"
        doubt = f"It {has} EP additives, and is not declared safe for bronze"
        if old.is_for_bronze:
            yield Objection("warns", f"{doubt}. The original is: ask before you use this in a worm gear.")
        elif new.ep and not old.is_known_to_have("ep"):
            yield Objection("warns", f"{doubt}: ask before you use it in a worm gear.", 0.1)
    unstated = [
        words
        for name, words in SLIPPERY_ADDITIVES.items()
        if old.is_free_of(name) and not new.is_free_of(name) and not getattr(new, name)
    ]
    if unstated:
        sentence = f"It is not stated to be free of {' or '.join(unstated)}: confirm that for a backstop."
        yield Objection("warns", sentence, 0.3)
    if new.friction_modified and not old.friction_modified:
        sentence = f"It {_adds(new, 'friction_modified')} friction modifiers: keep it out of backstops."
        yield Objection("warns", sentence, 0.3)


def _oil(old: Lubricant, new: Lubricant, shelf: Shelf) -> Iterator[Objection]:
    if old.family == "atf":
        ratio = (new.kv100_mm2s or math.inf) / (old.kv100_mm2s or 1)
        if old.is_product and not 1 / _ATF_VISCOSITY_RATIO <= ratio <= _ATF_VISCOSITY_RATIO:
            yield Objection("near", f"It is {'thicker' if ratio > 1 else 'thinner'} at 100 °C.")
    elif old.sae:
        if new.sae != old.sae:
            same_when_hot = (new.sae or "").split("-")[-1] == old.sae.split("-")[-1]
            yield Objection("near" if same_when_hot else "bars", f"It is SAE {new.sae}, not {old.sae}.")
    elif not (old.iso_vg and new.iso_vg):
        yield Objection("bars", "Its grade is not known.")
    elif new.iso_vg != old.iso_vg:
        apart = shelf.scales.grades_apart(old.iso_vg, new.iso_vg)
        yield Objection("near" if apart <= 1 else "bars", f"It is ISO VG {new.iso_vg}, not {old.iso_vg}.")
    if (drop := _shortfall(old, new, "viscosity_index")) and drop >= _NOTABLE_INDEX_DROP:
        yield Objection(
            "warns", "Its viscosity index is much lower: thicker when cold, thinner when hot.", 0.5
        )
    if (drop := _shortfall(old, new, "pour_point_c")) and -drop >= _NOTABLE_K:
        yield Objection("warns", f"Its pour point is {-drop:g} K higher.", 0.3)


def _approvals(old: Lubricant, new: Lubricant, shelf: Shelf) -> Iterator[Objection]:
    if old.family not in ("atf", "automotive_gear"):
        return
    wanted, held = shelf.approvals(old), shelf.approvals(new)
    if lacking := ", ".join(sorted(wanted - held)):
        weight: Weight = "bars" if held and held.isdisjoint(wanted) else "warns"
        yield Objection(weight, f"It is not known to meet {lacking}.", 2 * len(wanted - held) / len(wanted))


def _grease(old: Lubricant, new: Lubricant, shelf: Shelf) -> Iterator[Objection]:
    if (old.thickener == "ptfe") != (new.thickener == "ptfe"):
        yield Objection("bars", "Only one of them is thickened with PTFE.")
    if not new.thickener:
        yield Objection("warns", "Its thickener is not known.")
    elif old.origin == "grade" and old.thickener not in (None, new.thickener):
        yield Objection("near", f"Its thickener is {spoken(new.thickener)}.")
    if not (old.nlgi_range and new.nlgi_range):
        yield Objection("warns", "The consistencies cannot be compared: an NLGI class is not known.")
    elif gap := nlgi_gap(old, new):
        weight: Weight = "warns" if gap < 1 else "near" if gap == 1 else "bars"
        yield Objection(weight, f"It is NLGI {new.nlgi}, not {old.nlgi}.", 0.4)
    if not (new.iso_vg and new.kv40_mm2s):
        yield Objection("warns", "Its base oil's viscosity is not known.", 2)
    elif new.origin == "line" and "kv40_mm2s" in new.estimated and old.iso_vg == new.iso_vg:
        yield Objection("warns", "Its base oil's viscosity is assumed.", 1)
    elif old.iso_vg and (old.origin != "grade" or "iso_vg" not in old.estimated):
        apart = shelf.scales.grades_apart(old.iso_vg, new.iso_vg)
        sentence = f"Its base oil is {'thicker' if new.iso_vg > old.iso_vg else 'thinner'}"
        if apart:
            weight = "warns" if apart == 1 else "near" if apart == 2 else "bars"
            yield Objection(weight, f"{sentence}: ISO VG {new.iso_vg}, not {old.iso_vg}.", 0.3)


def _temperatures(old: Lubricant, new: Lubricant, shelf: Shelf) -> Iterator[Objection]:
    for name, sign, reach in (("max_temperature_c", 1, "up"), ("min_temperature_c", -1, "down")):
        wanted, has = getattr(old, name), getattr(new, name)
        if wanted is None or has is None or (name in old.estimated and not old.is_product):
            continue
        if (short := sign * (wanted - has)) >= _NOTABLE_K:
            was, now = (f"{'about ' * (name in x.estimated)}{getattr(x, name):g} °C" for x in (old, new))
            # A code's range is a requirement; a product's is more than most of its users need.
            barred = short >= _BARRING_K or old.origin == "grade"
            sentence = f"It serves {reach} to {now}, against {was}."
            yield Objection("near" if barred else "warns", sentence, short / 30)
    if {"min_temperature_c", "max_temperature_c"} & new.estimated or new.max_temperature_c is None:
        yield Objection("warns", "Its temperature range is not stated in full.", 0.2)


def _shortfall(old: Lubricant, new: Lubricant, name: str) -> float | None:
    was, now = getattr(old, name), getattr(new, name)
    return None if was is None or now is None or name in old.estimated else float(was - now)
