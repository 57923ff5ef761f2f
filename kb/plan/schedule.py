"""The rounds of a plan, and what they use in a year."""

import sys
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from math import fsum, inf

from kb.advice.batch import advise_points
from kb.advice.result import NOT_SERVICED, OIL_IS_LOST, Recommendation
from kb.knowledge import Knowledge
from kb.plan.doubts import WRONG_DOSE
from kb.plan.judging import NEEDLESS_SERVICE, TOO_OFTEN, TOO_SELDOM, Judged, take_intervals
from kb.plan.result import Consumption, PlannedPoint, Practice, Round
from kb.plan.turns import turns
from kb.products.lubricant import Lubricant
from kb.register.periods import YEAR_H, in_words, round_down

NO_PRODUCT = "(no lubricant given)"
HALTED = Practice(None, quantity_text="STOP: use only what its maker certifies for oxygen")
_ON_CONDITION = "on condition"
_ROUNDING = 1.02  # an accepted limit of three years reads 26 000 h


def stops_service(judged: Judged) -> bool:
    """A point that is serviced today leaves the schedule only for a warning."""
    point, today = judged.point, judged.point.today
    if not (point.advice and point.advice.method in NOT_SERVICED and point.task == "lubricate"):
        return False
    warned = not judged.warned.isdisjoint(NEEDLESS_SERVICE)
    if warned or today.product:
        point.reason = f"It needs {NOT_SERVICED[point.advice.method]}."
    return warned or not (today.interval_h or today.quantity_g or today.quantity_l)


def burns_in_oxygen(judged: Judged) -> bool:
    """Only a PFPE may be among the lubricants that a maker certifies for oxygen."""
    advice, base = judged.point.advice, judged.lubricant and judged.lubricant.base
    in_oxygen = advice.family == "oxygen_compatible" if advice else judged.in_oxygen
    return in_oxygen and base != "pfpe"


def plan_services(judged: Sequence[Judged], knowledge: Knowledge, stock_only: bool) -> None:
    """Settle each row's quantity and interval, once its product is chosen."""
    moved = [each for each in judged if _changes_product(each.point)]
    for each in moved:
        each.allowed_h = each.longest_h = each.advised_h
    moved = [each for each in moved if _may_differ_from_advice(each, knowledge)]
    for places in turns((each.point.kind, None) for each in moved):
        _allow_for_planned_products([moved[n] for n in places], knowledge, stock_only)
    tasks, large_fill_l = [], knowledge.reference.coefficients["sampled_fill_l"]
    for each in judged:
        if each.point.task == "lubricate" and not each.point.same_as:
            _plan_service(each, large_fill_l)
        else:
            tasks.append(each.point)
    points = {each.point.id: each.point for each in judged} if tasks else {}
    for point in tasks:
        _plan_task(point, [points[name] for name in point.same_as])


def _changes_product(point: PlannedPoint) -> bool:
    return point.planned is not None and point.planned.product != point.today.product


def _may_differ_from_advice(judged: Judged, knowledge: Knowledge) -> bool:
    """Whether the planned product may be due at another interval than the advised. Finding out is slow."""
    advice, planned = judged.point.advice, judged.point.planned
    if not (judged.component and advice and planned):
        return False
    if (planned.interval_h or 0) > (judged.advised_h or inf):
        return True  # only the range can tell whether today's interval stands
    product = knowledge.shelf.resolve(str(planned.product))
    if advice.lubricant == "grease":
        return (product.max_temperature_c or 0) > knowledge.reference.coefficients["ordinary_grease_limit_c"]
    # An oil's life follows from its base and its temperature, which it changes itself unless that is given.
    return not judged.has_temperature or advice.base != {"pao": "synthetic"}.get(
        product.base or "", product.base
    )


def _allow_for_planned_products(moved: Sequence[Judged], knowledge: Knowledge, stock_only: bool) -> None:
    """The interval that the next audit will hold each point to: a synthetic oil outlasts a mineral one."""
    components = [
        each.component.model_copy(update={"current_lubricant": each.point.planned.product})
        for each in moved
        if each.component and each.point.planned
    ]
    batch = advise_points(components, knowledge, stock_only, judging=False)
    for place, each in enumerate(moved):
        point = batch.point(place)
        take_intervals(each, point, 24 / (point.number("hours_per_day") or 24))


def _plan_task(point: PlannedPoint, same: Sequence[PlannedPoint]) -> None:
    """A check, top-up or sample keeps its interval, and names the product that its point will hold."""
    planned = point.planned
    if not planned or planned is HALTED:
        return
    if same:
        products = {each.planned.product if each.planned else None for each in same}
        planned = planned.with_product(next(iter(products)) if len(products) == 1 else None)
        if len(products) == 1 and planned.product != point.today.product:
            point.reason = f"It holds what is planned for {same[0].id}."
        if len(products) > 1:
            point.notes += (f"It may be any of {', '.join(point.same_as)}: use the product planned there.",)
    if point.task == "lubricate" and not (planned.interval_h or planned.interval_text):
        planned = planned.with_interval(None, f"with {same[0].id}")
    elif same and point.task not in ("lubricate", "top_up"):
        planned = planned.with_dose(None, None)
    point.planned = planned


def _plan_service(judged: Judged, large_fill_l: float) -> None:
    """Today's dose and interval stand, unless a warning or a new product speaks against them.

    So a bearing that is greased often to keep dirt out goes on being greased often.
    """
    point = judged.point
    advice, planned = point.advice, point.planned
    if not advice or not planned or planned is HALTED or advice.method in NOT_SERVICED:
        return
    if judged.typical and planned == Practice():
        return  # nothing shows that it is lubricated at all
    if "oil-or-grease" in judged.warned and not _changes_product(point):
        return  # until it is known which of the two it takes
    if judged.lubricant and judged.lubricant.form not in (None, advice.lubricant):
        if not _changes_product(point):
            return  # the advised amounts are those of another form of lubricant
        # A dose in grams shows that the row's amounts are a grease's already.
        if not (advice.lubricant == "grease" and planned.quantity_g):
            fresh = _with_interval(judged, advice, Practice(planned.product))[0]
            point.planned = _with_dose(judged, advice, fresh, False)[0]
            why = f"Its amount and interval are those for {advice.lubricant}."
            point.reason = sys.intern(f"{point.reason} {why}")
            return
    if (planned.quantity_l or 0) >= large_fill_l and not (planned.interval_h or planned.interval_text):
        planned = planned.with_interval(None, _ON_CONDITION)
    timed, why_then = _with_interval(judged, advice, planned)
    stretched = (timed.interval_h or 0) > (planned.interval_h or inf)
    point.planned, why_so_much = _with_dose(judged, advice, timed, stretched)
    point.reason = sys.intern(" ".join(filter(None, (point.reason, why_then, why_so_much))))


def _with_interval(judged: Judged, advice: Recommendation, planned: Practice) -> tuple[Practice, str]:
    """On a typical machine an interval moves only as far as it must, since the likely one is a guess."""
    today_h, due_h, longest_h = planned.interval_h, judged.allowed_h, judged.longest_h
    if not today_h:
        # A dose that is queried, and that the plan cannot mend, is not put on a round.
        if planned.interval_text or not (advice.quantity_g or judged.warned.isdisjoint(WRONG_DOSE)):
            return planned, ""
        if due_h:
            return planned.with_interval(round_down(due_h)), "The register gives no interval."
        return planned.with_interval(None, _ON_CONDITION if advice.sample_interval_h else None), ""
    if not (due_h and longest_h):
        return planned, ""
    typical, moved = judged.typical, _changes_product(judged.point)
    if today_h > longest_h * _ROUNDING and (moved or TOO_SELDOM in judged.warned):
        new_h = round_down(longest_h * _ROUNDING if typical else due_h)
        why = "is too seldom for the planned product" if moved else "is too seldom"
        why += " even in the mildest case; give its figures to see if it needs more" * typical
    elif TOO_OFTEN in judged.warned and (moved or _is_known(judged.lubricant)):
        shortest_h = advice.accepted.interval_h[0] * judged.to_calendar if advice.accepted.interval_h else 0
        new_h, why = round_down(min(2 * shortest_h, due_h) if typical else due_h), "is too often"
        if new_h <= today_h:
            return planned, ""
    else:
        return planned, ""
    return planned.with_interval(new_h), f"{in_words(today_h).capitalize()} {why}."


def _is_known(lubricant: Lubricant | None) -> bool:
    """Nobody can say how long a grease lasts of which nothing is known."""
    return lubricant is not None and lubricant.origin != "unknown" and lubricant.form is not None


def _with_dose(
    judged: Judged, advice: Recommendation, planned: Practice, stretched: bool
) -> tuple[Practice, str]:
    """A small dose that made up for its size by coming often must grow when it comes less often."""
    today_g, accepted = planned.quantity_g, advice.accepted.quantity_g
    # A part of unknown size has no advised dose, and keeps its own: the end of a range is no better a guess.
    if today_g and accepted and advice.quantity_g:
        outside = not accepted[0] <= today_g <= accepted[1]
        if outside and (stretched or not judged.warned.isdisjoint(WRONG_DOSE)):
            why = f"{today_g:g} g is too {'much' if today_g > accepted[1] else 'little'}."
            return planned.with_dose(advice.quantity_g, planned.quantity_l), why
    if today_g or planned.quantity_l or planned.quantity_text or judged.shares_oil:
        return planned, ""
    if advice.quantity_g or advice.quantity_l:
        grams = advice.quantity_g and min(advice.quantity_g, judged.point.first_fill_g or inf)
        given = "only a first fill" if judged.point.first_fill_g else "no quantity"
        return planned.with_dose(grams, advice.quantity_l), f"The register gives {given}."
    has_level = advice.lubricant == "oil" and advice.method not in (*OIL_IS_LOST, "as_maker_says")
    if has_level and judged.point.status == "advised":
        return planned.with_dose(None, None, "to the level mark"), ""
    return planned, ""


def rounds(points: Iterable[PlannedPoint]) -> list[Round]:
    """By area, in the register's order, and the most frequent first."""
    areas: dict[str, dict[str, Round]] = defaultdict(dict)
    for point in points:
        if point.planned:
            due, hours = areas[point.area], point.planned.interval_h
            # 365 h and 375 h are both every 15 days, and one round.
            if not (found := due.get(every := in_words(hours))):
                found = due[every] = Round(point.area, every, hours, [])
            elif hours and hours < (found.interval_h or 0):
                found.interval_h = hours
            found.points.append(point.id)
    return [
        each for due in areas.values() for each in sorted(due.values(), key=lambda x: x.interval_h or inf)
    ]


def _fills(points: Iterable[PlannedPoint], planned: bool) -> Iterator[tuple[Practice, PlannedPoint]]:
    """A point that is only checked holds its product, but how much of it a year is not known."""
    for point in points:
        practice = point.planned if planned else point.today
        if practice and not point.same_as:
            yield practice if point.task == "lubricate" else Practice(practice.product), point


def yearly_use(points: Iterable[PlannedPoint], *, planned: bool) -> list[Consumption]:
    """Each product's use, today or in the plan, the most widely used first."""
    uses: dict[str, list[tuple[Practice, PlannedPoint]]] = defaultdict(list)
    for practice, point in _fills(points, planned):
        if practice.product or practice.interval_h:
            uses[practice.product or NO_PRODUCT].append((practice, point))
    return sorted((_summed(*use) for use in uses.items()), key=lambda use: (-use.points, use.product))


def _summed(product: str, uses: list[tuple[Practice, PlannedPoint]]) -> Consumption:
    """A repack beside the regreasing counts too."""
    grams, litres, unknown = [], [], 0
    for practice, point in uses:
        unknown += not (practice.interval_h and (practice.quantity_g or practice.quantity_l))
        repack = point.second_task if point.second_task and point.second_task.task == "change" else None
        for service in (practice, repack):
            if service and service.interval_h:
                times = point.count * YEAR_H / service.interval_h
                if service.quantity_g:
                    grams.append(service.quantity_g * times)
                elif service.quantity_l:
                    litres.append(service.quantity_l * times)
    return Consumption(
        product,
        points=len(uses),
        yearly_g=round(fsum(grams), 1) if grams else None,
        yearly_l=round(fsum(litres), 3) if litres else None,
        unknown_points=unknown,
    )
