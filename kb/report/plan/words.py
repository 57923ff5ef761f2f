"""What a plan says of a point, in the register's own units."""

import re
from collections import Counter
from collections.abc import Sequence

from kb.advice.result import OIL_IS_LOST
from kb.files.units import unit_label
from kb.files.wording import listed
from kb.plan.own_units import amount, how_often
from kb.plan.result import Consumption, Plan, PlannedPoint, Practice
from kb.plan.schedule import HALTED
from kb.register.fields import FIELDS, label_of
from kb.register.result import SecondTask

_ABBREVIATIONS = ("ep", "atf", "oem", "pag", "nlgi")
_IMPERIAL = ("oz", "lb", "floz", "pint", "qt", "gal")
_MOST_CHOICES = 6
_REPEATED = re.compile(r"\S#\d+$").search


def spoken(code: str | None) -> str:
    return (code or "").replace("_", " ").replace("-", " ")


def title(code: str) -> str:
    words = " ".join(word.upper() if word in _ABBREVIATIONS else word for word in spoken(code).split())
    return words[:1].upper() + words[1:]


def dose(practice: Practice | SecondTask, unit: str | None = None) -> str:
    if practice.quantity_g:
        return amount(practice.quantity_g, "g", unit)
    return amount(practice.quantity_l, "l", unit) if practice.quantity_l else practice.quantity_text or ""


def is_imperial(plan: Plan) -> bool:
    units = Counter(point.quantity_unit in _IMPERIAL for point in plan.points if point.quantity_unit)
    return units[True] > units[False]


def yearly(use: Consumption, imperial: bool = False) -> str:
    small, large, fluid = ("oz", "lb", "gal") if imperial else ("g", "kg", "l")
    amounts = [
        use.yearly_g and amount(use.yearly_g, "g", small if use.yearly_g < 1000 else large),
        use.yearly_l and amount(use.yearly_l, "l", fluid),
    ]
    return " + ".join(map(str, filter(None, amounts))) or "unknown"


def name_of(point: PlannedPoint) -> str:
    """The description, with the machine unless the id shows it."""
    machine = "" if point.machine in point.id else point.machine
    return ": ".join(filter(None, (machine, point.description)))


def point_name(point: PlannedPoint) -> str:
    """Its tag, or its description where the id is only a line number. A repeated tag needs both."""
    place = point.id.startswith((f"row {point.row}", f"{point.sheet.strip()}!")) or point.id.isdecimal()
    if not point.description:
        return point.id
    if place:
        return f"{point.description} (row {point.row})"
    return f"{point.id} ({point.description})" if _REPEATED(point.id) else point.id


def point_names(points: Sequence[PlannedPoint], most: int) -> str:
    return listed(list(map(point_name, points)), most, "; ")


def figure_wanted(field: str) -> str:
    choices, unit = FIELDS[field].choices, unit_label(FIELDS[field].unit)
    hint = ", ".join(map(spoken, choices)) if 0 < len(choices) <= _MOST_CHOICES else unit
    return f"{label_of(field)} ({hint})" if hint else label_of(field)


def task(point: PlannedPoint) -> str:
    if point.planned is None:
        return "none"
    if point.planned is HALTED:
        return "stop"
    if point.task != "lubricate":
        return spoken(point.task)
    if point.kind == "other_work":
        return spoken(point.kind)
    form = point.advice.lubricant if point.advice and point.status == "advised" else None
    if form == "oil" and point.advice and point.advice.method in OIL_IS_LOST:
        return "oil"
    return {"grease": "regrease", "oil": "change oil"}.get(form or "", "lubricate")


def changes(point: PlannedPoint) -> str:
    """How the plan differs from today."""
    today, planned = point.today, point.planned
    if planned is None:
        return "stop greasing" if today.product or today.interval_h else ""
    if planned is today:
        return ""
    pairs = (
        (today.product, planned.product),
        (dose(today, point.quantity_unit), dose(planned, point.quantity_unit)),
        (how_often(today, point), how_often(planned, point)),
    )
    was = [old for old, new in pairs[: 3 if point.task == "lubricate" else 1] if old and old != new]
    return f"was {', '.join(was)}" if was else ""


def remark(point: PlannedPoint) -> str:
    return "; ".join(filter(None, (caution(point), changes(point))))


def caution(point: PlannedPoint) -> str:
    """What whoever does the round must know."""
    stays = point.planned and point.planned.product == point.today.product
    unsuitable = stays and point.current and point.current.verdict == "unsuitable"
    said = "lubricant is unsuitable" if unsuitable else "see the findings" * point.critical
    if point.critical and point.planned is not HALTED:
        return f"CRITICAL: {said}"
    return said or "query before doing" * bool(point.query)


def second_task(point: PlannedPoint) -> str:
    if not (second := point.second_task):
        return ""
    return (
        " ".join(
            filter(
                None,
                ("Also", spoken(second.task), dose(second, point.quantity_unit), how_often(second, point)),
            )
        )
        + "."
    )


def at_the_point(point: PlannedPoint) -> str:
    """A round must not put a new product on top of the old unawares."""
    old, new = point.today.product, point.planned and point.planned.product
    change = f"New product: see Changeovers before adding it to {old}." if old and new and old != new else ""
    warning = caution(point) if point.critical or not point.query else ""
    query = point.query and f"Query before doing: {point.query}"
    own = point.remarks and f"Note: {point.remarks}"
    return " ".join(filter(None, (warning and f"{warning}.", query, change, second_task(point), own)))


def other_data(point: PlannedPoint) -> str:
    """What the register gives beside the routine service."""
    fill = dose(Practice(None, point.first_fill_g, point.first_fill_l), point.quantity_unit)
    said = (
        fill and f"First fill {fill}.",
        point.first_change_h and f"First change after {point.first_change_h:g} h.",
        second_task(point),
        point.suggested and f"The register suggests {point.suggested}.",
        point.equivalents and f"Equivalents: {', '.join(point.equivalents)}.",
    )
    return " ".join(map(str, filter(None, said)))
