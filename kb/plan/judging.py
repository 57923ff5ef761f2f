"""Advice for a register's entries, by the path that a machine file takes."""

import sys
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import filterfalse
from math import inf

from kb.advice.batch import advise_points
from kb.advice.point import Point
from kb.advice.result import Finding
from kb.knowledge import Knowledge
from kb.machines.inputs import Component
from kb.plan.doubts import (
    allow_for_rest,
    doubt_duty,
    doubt_form,
    lower_to_remarks,
    soften_guesses,
    take_size_from_doses,
)
from kb.plan.hazards import hazard_findings
from kb.plan.own_units import in_own_units
from kb.plan.result import PlannedPoint, Practice
from kb.plan.special_duty import against_its_words, allow_for_special_duty
from kb.plan.turns import turns
from kb.products.lubricant import Lubricant
from kb.register.components import calendar_interval_h, describe, hours_per_day
from kb.register.entries import Entry
from kb.register.fields import SAFETY_FIELDS, label_of
from kb.register.identity import shown_form
from kb.register.kinds import field_of, is_covered, keys_of, listing_of

# A fault in these costs the audit or the schedule something, but not the advice.
PRACTICE_FIELDS = ("quantity", "interval", "count", "last_done", "due_date")
# Without these the advice is for a typical machine.
_TYPICAL_WITHOUT = ("designation",)
_IN_A_DESIGNATION = ("bore_mm", "outer_diameter_mm", "width_mm", "bearing_type")
TOO_OFTEN, TOO_SELDOM = "interval-too-short", "interval-too-long"
NEEDLESS_SERVICE = ("sealed-bearing-greased", "takes-no-lubricant")


@dataclass(slots=True)
class Judged:
    """A point, and what planning needs to know of it. Intervals are in calendar hours."""

    point: PlannedPoint
    lubricant: Lubricant | None
    stem: str
    unread: tuple[str, ...]
    findings: Sequence[Finding] = ()
    acceptable: tuple[Lubricant, ...] = ()
    advised_h: float | None = None
    allowed_h: float | None = None  # with today's lubricant, until another is planned
    longest_h: float | None = None  # the end of the accepted range, likewise
    component: Component | None = None  # kept only where another product may change its interval
    avoids_ep: bool = False
    vital: frozenset[str] = frozenset()  # what must not be left behind in a changeover
    fire_class: str | None = None
    has_oem_lubricant: bool = False  # or a fluid that is left in for the same reason
    is_recommended: bool = False  # the register itself recommends today's product
    has_temperature: bool = False
    duty_in_doubt: str = ""  # why a product that its advice accepts may still harm it
    climate: str = ""  # `cold` or `hot`, where its words say so
    has_speed: bool = False
    may_touch_food: bool = False
    guesses: tuple[str, ...] = ()  # the sizes and speeds that were assumed
    in_oxygen: bool = False
    warned: frozenset[str] = frozenset()  # the codes of its warnings and critical findings
    to_calendar: float = 1.0  # calendar hours in a running hour
    shares_oil: bool = False
    on_motor: bool = False
    typical: bool = False  # its advice rests on no size or speed of its own


def judge(entries: Sequence[Entry], knowledge: Knowledge, stock_only: bool) -> list[Judged]:
    found: dict[int, Judged] = {}
    # Points with one dose are judged together, since they bear each other out.
    for places in turns((entry.kind, entry.quantity_g) for entry in entries):
        turn = [entries[place] for place in places]
        found.update(zip(places, _judge_turn(turn, knowledge, stock_only), strict=True))
    return [found[place] for place in range(len(entries))]


def _judge_turn(entries: Sequence[Entry], knowledge: Knowledge, stock_only: bool) -> Iterator[Judged]:
    components = [describe(e, knowledge).component if is_covered(e.kind) else None for e in entries]
    batch = advise_points([each for each in components if each], knowledge, stock_only)
    unadvised = {row["kind"]: row["says"] for row in knowledge.catalog.rows("unadvised_parts")}
    advised = map(batch.point, range(len(batch)))
    rows = [
        (entry, component, _judged(entry, next(advised) if component else None, knowledge))
        for entry, component in zip(entries, components, strict=True)
    ]
    take_size_from_doses([each for _, _, each in rows], knowledge)
    soften_guesses([(entry, component, each) for entry, component, each in rows if component], knowledge)
    for entry, component, judged in rows:
        if not component:
            judged.findings = hazard_findings(entry, knowledge)
            judged.in_oxygen = bool(entry.values.get("oxygen_service"))
        elif entry.form_guessed:
            doubt_form(judged, knowledge)
        elif listing_of(entry.kind).is_system:
            doubt_duty(judged)
        elif entry.machine_type == "hoist" and "hours_per_day" not in entry.values:
            allow_for_rest(judged, knowledge)
        allow_for_special_duty(entry, judged, knowledge)
        lower_to_remarks(entry, judged, knowledge)
        for conflict in filter(None, (_form_conflict(entry, judged, knowledge), against_its_words(entry))):
            judged.findings = [*judged.findings, conflict]
        judged.findings = in_own_units(judged.findings, judged.point)
        judged.warned = _shared(frozenset([each.code for each in judged.findings if each.severity != "info"]))
        judged.point.machine_type = component.machine_type if component else None
        judged.point.message = _message(judged, unadvised)
        judged.component = None if _interval_stands(judged) else component
        yield judged


@cache
def _shared(codes: frozenset[str]) -> frozenset[str]:
    """Few sets of codes occur, and one for each point would weigh on a large plan."""
    return codes


def _form_conflict(entry: Entry, judged: Judged, knowledge: Knowledge) -> Finding | None:
    """The product is of one form and the rest of the row of the other. Either may be the mistake."""
    today, shown, advice = entry.lubricant, shown_form(entry), judged.point.advice
    if entry.stated_grade and not (today and shown and today.form not in (None, shown)):
        # Beside `Grease`, a bare viscosity grade is that of its base oil.
        graded = knowledge.shelf.resolve(entry.stated_grade)
        if graded.origin in ("catalog", "user", "line") or graded.form == "grease":
            today = graded
    if not (today and today.form and shown) or shown == today.form:
        return None
    if advice and today.form != advice.lubricant and any(x.code == "wrong-family" for x in judged.findings):
        return None
    if not entry.stated_form and entry.kind and listing_of(entry.kind).usual_form != "grease":
        return None  # such as a chain, which is oiled by the gram
    if entry.stated_form:
        evidence = f"the register lists {shown} for this point"
    else:
        evidence = "its dose is in grams, as a grease's is" if shown == "grease" else "it holds litres of oil"
    form = "an oil" if today.form == "oil" else "a grease"
    message = f"{today.label} is {form}, but {evidence}. Check what its housing is built for."
    return Finding.model_construct(
        code="oil-or-grease", severity="warning", components=[entry.id], message=message, rule=""
    )


def _interval_stands(judged: Judged) -> bool:
    """Whether today's interval will do for any product that fits: none lasts less than the plainest."""
    point = judged.point
    if not (point.advice and judged.advised_h) or point.task != "lubricate":
        return True
    plainest = point.advice.lubricant == "grease" or (
        judged.has_temperature and point.advice.base == "mineral"
    )
    return plainest and TOO_OFTEN not in judged.warned and (point.today.interval_h or inf) <= judged.advised_h


def _judged(entry: Entry, advised: Point | None, knowledge: Knowledge) -> Judged:
    hours_a_day = hours_per_day(entry, knowledge)
    fills = entry.task == "lubricate" and not entry.quantity_g
    today = Practice(
        sys.intern(entry.lubricant.label) if entry.lubricant else None,
        entry.quantity_g,
        entry.quantity_l or (entry.values.get("oil_volume_l") if fills else None),
        calendar_interval_h(entry, hours_a_day),
        entry.quantity_text,
        entry.interval_text,
    )
    point = PlannedPoint(
        *(entry.sheet, entry.row, entry.id, "not_covered", None, None, ""),
        *(entry.area, entry.machine, entry.description, entry.kind, entry.count, today, today),
    )
    _take_as_given(point, entry)
    point.hours_per_day = hours_a_day
    unread = tuple(filter(entry.faults.__contains__, PRACTICE_FIELDS)) if entry.faults else ()
    judged = Judged(point, entry.lubricant, entry.stem, unread)
    judged.on_motor = bool(entry.values.get("motor"))
    judged.shares_oil, judged.to_calendar = bool(entry.shares_oil), 24 / hours_a_day
    faults = entry.faults
    if faults and entry.kind and (advised or not is_covered(entry.kind)):
        matters = keys_of(entry.kind) if advised else SAFETY_FIELDS
        faults = {name: why for name, why in faults.items() if name in PRACTICE_FIELDS or name in matters}
    missing = [name for name in faults if name not in PRACTICE_FIELDS] if faults else []
    if advised:
        missing = [*filterfalse(_TYPICAL_WITHOUT.__contains__, missing), *map(field_of, advised.missing())]
        _take_advice(judged, entry, advised, hours_a_day)
    elif is_covered(entry.kind):
        missing = missing or ["kind"]
    elif not entry.kind:
        missing = ["kind"]
    if missing:
        point.status, point.missing = "needs_input", tuple(dict.fromkeys(missing))
    elif advised:
        point.status = "advised"
    if faults:
        point.faults = tuple(f"{label_of(name).capitalize()}: {why}" for name, why in faults.items())
    return judged


def _take_as_given(point: PlannedPoint, entry: Entry) -> None:
    point.notes, point.from_words = tuple(map(sys.intern, entry.notes)), entry.from_words
    point.remarks = entry.remarks
    point.task, point.same_as, point.second_task = entry.task, entry.same_as, entry.second_task
    point.stated_form, point.stated_grade = entry.stated_form, entry.stated_grade
    point.suggested, point.equivalents = entry.suggested, entry.equivalents
    point.first_fill_g, point.first_fill_l = entry.first_fill_g, entry.first_fill_l
    point.first_change_h, point.quantity_unit = entry.first_change_h, entry.quantity_unit
    point.last_done = entry.last_done.isoformat() if entry.last_done else None
    point.due = entry.due.isoformat() if entry.due else None
    point.interval_unit = "operating_h" if entry.interval.operating_h else "h" if entry.in_hours else None


def _take_advice(judged: Judged, entry: Entry, advised: Point, hours_a_day: float) -> None:
    point, to_calendar = judged.point, 24 / hours_a_day
    point.advice, point.current = advised.recommendation(), advised.current()
    # A plan lists what is missing in a place of its own.
    judged.findings = [finding for finding in advised.findings() if finding.code != "input-missing"]
    selection = advised.selection()
    judged.acceptable, judged.avoids_ep = selection.acceptable, selection.needs.ep == "avoided"
    judged.vital, judged.fire_class = selection.vital, selection.needs.fire_class
    judged.typical = point.advice.basis == "typical" or not (
        listing_of(entry.kind).needs or float in map(type, entry.values.values())
    )
    if point.advice.basis == "typical" and not entry.same_as:
        guesses = [*map(field_of, advised.guesses())]
        if "bore_mm" in guesses and "designation" in listing_of(entry.kind).told_by:
            guesses = ["designation", *(name for name in guesses if name not in _IN_A_DESIGNATION)]
        judged.guesses = tuple(dict.fromkeys(guesses))
    if entry.same_as:
        judged.findings = ()
    elif entry.task != "lubricate":
        judged.findings = [each for each in judged.findings if each.code not in NEEDLESS_SERVICE]
    if point.advice.interval_h:
        judged.advised_h = point.advice.interval_h * to_calendar
        take_intervals(judged, advised, to_calendar)
    judged.has_oem_lubricant = "oem_lubricant" in entry.values or bool(selection.needs.keeps_fluid)
    if entry.suggested and entry.lubricant:
        recommended = advised.ledger.reference.shelf.resolve(entry.suggested)
        judged.is_recommended = recommended.is_same_product(entry.lubricant)
        judged.has_oem_lubricant |= judged.is_recommended
    judged.has_oem_lubricant |= "as_specified" in entry.duties
    judged.has_temperature = "temperature_c" in entry.values
    judged.has_speed = "speed_rpm" in entry.values and "speed_rpm" not in entry.guessed
    judged.may_touch_food = entry.values.get("food_grade", entry.food_grade_today)


def take_intervals(judged: Judged, advised: Point, to_calendar: float) -> None:
    """What the lubricant that `advised` runs on is due after, and the longest that will do."""
    due_h = advised.number("allowed_interval_h") or advised.number("interval_h")
    if due_h:
        judged.allowed_h = due_h * to_calendar
        judged.longest_h = (advised.number("longest_today_h") or due_h) * to_calendar


def _message(judged: Judged, unadvised: Mapping[str, str]) -> str:
    point, findings, said = judged.point, judged.findings, []
    if point.status == "not_covered":
        kind = str(point.kind).replace("_", " ")
        said.append(f"No advice is given for this kind ({kind}).")
        said += filter(None, [unadvised.get(str(point.kind))])
        said += [] if judged.in_oxygen else ["It keeps its lubricant and its interval."]
    elif point.missing == ("kind",) and not point.kind:
        said.append(
            "Needs its kind: its description does not say whether it is a bearing, a gearbox or another."
        )
    elif point.missing:
        said.append(f"Needs its {' and '.join(f'{label_of(name)} ({name})' for name in point.missing)}.")
    said += point.faults
    if judged.warned:
        said += [
            x.message for severity in ("critical", "warning") for x in findings if x.severity == severity
        ]
        if judged.duty_in_doubt and point.current and point.current.verdict == "unsuitable":
            said.append(f"No product is chosen for it from the catalog, since {judged.duty_in_doubt}.")
    return sys.intern(" ".join(said))
