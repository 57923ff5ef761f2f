"""The products to which a point may move: those that mend a fault, and those that only shorten the list."""

from collections.abc import Mapping, Sequence
from math import inf

from kb.knowledge import Knowledge
from kb.plan.judging import Judged
from kb.products.lubricant import SPECIAL_BASES, Lubricant
from kb.products.mixing import lost_service
from kb.products.pairing import assess
from kb.products.shelf import Shelf

_COSTLY_BASES = ("pfpe", "silicone")
_NOT_SYNTHETIC = (None, "mineral", "semi_synthetic")
# Of the families whose makers' approvals matter, plants buy only this one by its class.
_BOUGHT_BY_CLASS = ("hydraulic",)
_QUALITIES = ("ep", "solids", "compounded", "friction_modified")

Choices = tuple[Lubricant, ...]


def is_typical(judged: Judged) -> bool:
    """Whether its advice rests on a guess of its duty. Some kinds are advised with no figure at all."""
    point = judged.point
    given = point.status == "advised" and point.advice and point.advice.basis == "given"
    return not (given and (judged.has_speed or judged.has_temperature))


def replacements(judged: Judged, knowledge: Knowledge) -> Choices:
    """For a point whose lubricant is faulted or not given: what its advice accepts, best first."""
    point, today = judged.point, judged.lubricant
    if point.status != "advised" or judged.duty_in_doubt:
        return ()
    fitting = _fitting(judged)
    allowed = _sound(judged, fitting) or [x for x in fitting if x.base not in _COSTLY_BASES] or fitting
    choices = [each for each in allowed if each.has_one_maker or each.origin == "user"] or allowed
    if not today:
        return tuple(choices)
    unsuitable = point.current is not None and point.current.verdict == "unsuitable"
    if not unsuitable and (judged.has_oem_lubricant or _made_for_heat(today, judged, knowledge)):
        return ()
    if is_typical(judged) and not unsuitable:
        # It may be built for what it gets.
        choices = [each for each in choices if today.form in (None, each.form)]
    if is_typical(judged) and today.form == "oil" and today.iso_vg:
        # The advised grade is that of a typical machine, and this one runs on its own.
        same = [each for each in choices if each.iso_vg == today.iso_vg]
        choices = same or (choices if unsuitable else [])
    return tuple(choices)


def with_local_likes(judged: Judged, choices: Choices, local: Sequence[Lubricant], shelf: Shelf) -> Choices:
    """The advice lists only products with figures. The plant's own brand of the same class will do too."""
    if judged.vital or not is_typical(judged):
        return choices
    others = (each for each in local if each.label != judged.point.today.product)
    return (*choices, *(x for x in others if any(_is_like(choice, x, shelf, 0) for choice in choices)))


def alternatives(judged: Judged, offered: Mapping[str, Lubricant], knowledge: Knowledge) -> Choices:
    """For a point whose lubricant will do: which of those offered would do as well."""
    today, shelf, limits = judged.lubricant, knowledge.shelf, knowledge.reference.coefficients
    if not today or judged.has_oem_lubricant or judged.may_touch_food or judged.in_oxygen:
        return ()
    if (judged.climate and judged.duty_in_doubt) or _is_chosen_for_a_reason(today, shelf, limits):
        return ()
    accepted = {each.label for each in judged.acceptable}
    # Where the advice asks more than a class can show, only its own list counts.
    strict = bool(judged.vital) or today.label in accepted
    margin_k = 0 if judged.has_temperature else limits["like_product_margin_k"]
    found = {
        label: each
        for label, each in offered.items()
        if label != today.label
        and (label in accepted or not (judged.vital or (strict and each.is_product)))
        and _is_like(today, each, shelf, margin_k)
    }
    if not is_typical(judged) and judged.point.current and judged.point.current.verdict != "unknown":
        known = today.form == "oil" or today.thickener
        regrade = today.form == "grease" or judged.has_temperature
        for each in _sound(judged, [x for x in _fitting(judged) if x.label in offered]):
            steps_down = today.base not in _NOT_SYNTHETIC and each.base in _NOT_SYNTHETIC
            if (
                each.form == today.form
                and known
                and not steps_down
                and (regrade or each.iso_vg == today.iso_vg)
            ):
                found.setdefault(each.label, each)
    return tuple(each for each in found.values() if not _is_chosen_for_a_reason(each, shelf, limits))


def is_dearer(old: Lubricant, new: Lubricant) -> bool:
    """By chemistry, since prices are not known."""
    synthetic = old.base in _NOT_SYNTHETIC and new.base not in _NOT_SYNTHETIC
    return synthetic or new.thickener == f"{old.thickener}_complex"


def _is_chosen_for_a_reason(product: Lubricant, shelf: Shelf, limits: Mapping[str, float]) -> bool:
    """A name that may be short for such a product counts as one."""
    return any(
        each.food_grade
        or each.is_special_fluid
        or each.base in SPECIAL_BASES
        or (each.max_temperature_c or 0) >= limits["made_for_heat_c"]
        or (each.family not in _BOUGHT_BY_CLASS and shelf.substitution_note(each))
        for each in (product, *map(shelf.resolve, product.candidates))
    )


def _is_like(old: Lubricant, new: Lubricant, shelf: Shelf, margin_k: float) -> bool:
    """Of one class and grade, with a chemistry that mixes, and no weaker in what is known of both."""
    if not (old.is_product or old.origin in ("line", "grade")) or not (old.has_grade and new.has_grade):
        return False
    if any(getattr(old, name) != getattr(new, name) for name in ("form", "family", "nlgi", "sae")):
        return False
    if old.form == "grease":
        soaps = (old.thickener, f"{old.thickener}_complex")
        alike = old.states("thickener") or old.origin == "line"
        alike = alike and new.thickener in soaps and old.application == new.application
    else:
        alike = old.iso_vg == new.iso_vg and old.fluid_class in (None, new.fluid_class)
    same_base = old.base == new.base or {old.base, new.base} == {"synthetic", "pao"}
    if not (alike and old.family and old.base and same_base):
        return False
    if any(bool(getattr(old, name)) != bool(getattr(new, name)) for name in _QUALITIES):
        return False
    if (old.water_resistant and new.water_resistant is False) or (
        old.is_for_bronze and not new.is_for_bronze
    ):
        return False
    pairing = assess(old, new, shelf)
    mixes = pairing.procedure == "top up" or pairing.needs_only_confirming
    return mixes and _shortfall_k(old, new) <= margin_k


def _shortfall_k(old: Lubricant, new: Lubricant) -> float:
    signs = {"max_temperature_c": 1, "min_temperature_c": -1, "pour_point_c": -1}
    both = (name for name in signs if old.states(name) and getattr(new, name) is not None)
    return max((signs[name] * (getattr(old, name) - getattr(new, name)) for name in both), default=-inf)


def _made_for_heat(today: Lubricant, judged: Judged, knowledge: Knowledge) -> bool:
    limit_c = knowledge.reference.coefficients["made_for_heat_c"]
    return not judged.has_temperature and (today.max_temperature_c or 0) >= limit_c


def _fitting(judged: Judged) -> list[Lubricant]:
    today = judged.lubricant
    fitting = [each for each in judged.acceptable if bool(each.food_grade) == judged.may_touch_food]
    if today and today.is_special_fluid:
        fitting = [each for each in fitting if not lost_service(today, each)]
    return [each for each in fitting if each.label != today.label] if today else fitting


def _sound(judged: Judged, fitting: list[Lubricant]) -> list[Lubricant]:
    """Those to which an engineer would approve a move."""
    today = judged.lubricant
    sound = [each for each in fitting if not (each.base in _COSTLY_BASES or (judged.avoids_ep and each.ep))]
    return (
        [each for each in sound if not _loses_base(today, each)]
        if today and today.form != "grease"
        else sound
    )


def _loses_base(old: Lubricant, new: Lubricant) -> bool:
    """Whether an oil would enter or leave PAG, which mixes with little else, or step down to mineral."""
    if new.form == "grease":
        return False
    if old.base is None:
        # A named oil of unknown base may be a PAG or another synthetic. A bare grade is taken as mineral.
        return old.origin != "grade" or new.base == "pag"
    if "pag" in (old.base, new.base):
        return old.base != new.base
    return old.base != "mineral" and new.base in _NOT_SYNTHETIC and new.base != old.base
