"""A plan as tables, which the workbook and the page share."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from kb.plan.own_units import figure, how_often, reworded
from kb.plan.result import Consumption, Plan, PlannedPoint, Practice
from kb.register.fields import in_unit
from kb.register.periods import DAY_H
from kb.report.advice.words import accepted_ranges
from kb.report.plan import overview
from kb.report.plan.words import (
    dose,
    is_imperial,
    name_of,
    other_data,
    remark,
    spoken,
    task,
    yearly,
)

Cell = str | float | None

STATUS_WORDS = {"advised": "advised", "needs_input": "needs input", "not_covered": "not covered"}


class PlanTable(NamedTuple):
    """`columns` gives each heading's width in characters. `rows` can be read once."""

    title: str
    note: str
    columns: dict[str, int]
    rows: Iterable[Sequence[Cell]]


def summary(plan: Plan) -> list[tuple[str, Cell]]:
    statuses = Counter(point.status for point in plan.points)
    found = {
        severity: len(
            {point for group in plan.findings if group.severity == severity for point in group.points}
        )
        for severity in ("critical", "warning")
    }
    products = plan.consolidation
    return [
        ("Points", len(plan.points)),
        ("Advised", statuses["advised"]),
        ("Need input", statuses["needs_input"]),
        ("Not covered", statuses["not_covered"]),
        ("Points with a critical finding", found["critical"]),
        ("Points with a warning", found["warning"]),
        ("Products today", len(products.before)),
        ("Products in the plan", len(products.after)),
        ("Points that change product", sum(len(change.points) for change in products.changes)),
    ]


def provisos(plan: Plan) -> list[str]:
    said = ["Intervals are calendar time. Quantities are for one point and one service."]
    if plan.assumptions:
        shown = (
            f"{name} = {f'{v:g}' if isinstance(v, float) else v}" for name, v in plan.assumptions.items()
        )
        said.append(f"Assumed where the register is blank: {', '.join(shown)}.")
    if plan.stock_only:
        said.append("Only products on the stock list are offered.")
    if plan.maker:
        said.append(f"Only products from {plan.maker} are proposed.")
    if not plan.consolidation.optimal:
        said.append("This list of products is not proven least: a shorter one may exist.")
    return [*said, "Check each change against the machine maker's manual before making it."]


def findings(plan: Plan) -> PlanTable:
    rows = (
        (
            line.severity,
            each.area,
            each.machine,
            line.title,
            len(line.points),
            line.message,
            line.where,
            line.rule,
        )
        for each in overview.by_machine(plan)
        for line in each.lines
    )
    columns = {"Severity": 8, "Area": 14, "Machine": 20, "Finding": 16, "Points": 6, "What is wrong": 56}
    columns |= {"Where": 36, "Rule": 16}
    return PlanTable("Findings", "Machine by machine, the worst first.", columns, rows)


def points(plan: Plan) -> PlanTable:
    columns = {"Id": 16, "Area": 13, "Machine": 18, "Description": 26, "Status": 8}
    columns |= {"Lubricant today": 20, "Quantity today": 10, "Interval today": 13, "Last done": 10}
    columns |= {"Next due": 10, "Verdict": 9, "Planned product": 20, "Planned quantity": 10}
    columns |= {"Planned interval": 13, "Why it changes": 44, "Basis": 7, "Advice": 60, "Advised g": 9}
    columns |= {"Advised operating h": 11, "Will do": 36, "Also": 70, "Findings": 40}
    columns |= {"Sheet": 24, "Row": 6, "Remarks": 150}
    note = "Every row of the register. The planned interval is the one due for the planned product."
    return PlanTable("Points", note, columns, map(_point_row, plan.points))


def as_today(point: PlannedPoint) -> tuple[str, str, str]:
    return point.today.product or "", dose(point.today, point.quantity_unit), how_often(point.today, point)


def remarks(point: PlannedPoint) -> str:
    return " ".join((point.message, *point.notes)).strip()


def _point_row(point: PlannedPoint) -> Sequence[Cell]:
    advice, planned, unit = point.advice, point.planned, point.quantity_unit
    what = advice and "; ".join(
        filter(None, (advice.specification or advice.lubricant, spoken(advice.method)))
    )
    return (
        *(point.id, point.area, point.machine, point.description, STATUS_WORDS[point.status]),
        *(*as_today(point), point.last_done, point.next_due),
        point.current.verdict if point.current else None,
        *(
            (planned.product, dose(planned, unit), how_often(planned, point))
            if planned
            else (None, None, None)
        ),
        point.reason,
        *((advice.basis, what or None, advice.quantity_g, advice.interval_h) if advice else (None,) * 4),
        reworded(accepted_ranges(advice), unit, None) if advice else None,
        *(
            other_data(point),
            ", ".join(map(spoken, point.findings)),
            point.sheet,
            point.row,
            remarks(point),
        ),
    )


def scheduled(plan: Plan) -> Iterator[tuple[PlannedPoint, Practice]]:
    by_id = {point.id: point for point in plan.points}
    for each in plan.schedule:
        for point in map(by_id.__getitem__, each.points):
            assert point.planned
            yield point, point.planned


def schedule(plan: Plan) -> PlanTable:
    rows = (
        (
            *(
                point.area,
                how_often(planned, point) or "no interval",
                days(planned),
                point.id,
                name_of(point),
            ),
            *(
                task(point),
                planned.product,
                dose(planned, point.quantity_unit),
                point.count,
                ". ".join(filter(None, (remark(point), point.reason))),
            ),
        )
        for point, planned in scheduled(plan)
    )
    columns = {"Area": 16, "Interval": 16, "Days": 7, "Id": 16, "Description": 36, "Task": 11}
    columns |= {"Lubricant": 28, "Quantity": 12, "Points": 7, "Change": 36}
    return PlanTable(
        "Schedule", "By area and interval. Purge or flush where the lubricant changes.", columns, rows
    )


def days(practice: Practice) -> float | None:
    return (
        round(practice.interval_h / DAY_H, 1 if practice.interval_h > DAY_H else 3)
        if practice.interval_h
        else None
    )


def products(plan: Plan) -> PlanTable:
    before = {use.product: use.points for use in plan.consolidation.before}
    after = {use.product: use.points for use in plan.consolidation.after}
    rows = [
        (
            name,
            before.get(name, 0),
            after.get(name, 0),
            "new" if name not in before else "stays" if name in after else "goes",
        )
        for name in after | before
    ]
    columns = {"Product": 36, "Points today": 13, "Points planned": 15, "Outcome": 10}
    return PlanTable("Products", "Points that could not be judged keep their lubricant.", columns, rows)


def _where(plan: Plan) -> Callable[[Sequence[str]], str]:
    by_id = {point.id: point for point in plan.points}
    return lambda names: overview.places([by_id[name] for name in names], 6)


def steps(plan: Plan) -> PlanTable:
    where = _where(plan)
    rows = [
        (number, step.drops, ", ".join(step.into), len(step.points), step.action, where(step.points))
        for number, step in enumerate(plan.consolidation.steps, 1)
    ]
    columns = {"Step": 5, "Drop": 24, "Use instead": 24, "Points": 7, "What to do": 56, "Where": 40}
    return PlanTable(
        "Steps", "To a shorter list, the greatest gain first. Each can be taken alone.", columns, rows
    )


def changeovers(plan: Plan) -> PlanTable:
    where = _where(plan)
    rows = [
        (move.before or "(not given)", move.after, len(move.points), move.procedure, where(move.points))
        for move in plan.consolidation.changes
    ]
    columns = {"From": 26, "To": 26, "Points": 8, "How": 70, "Where": 40}
    return PlanTable("Changeovers", "The points that change lubricant, and how.", columns, rows)


def purchases(plan: Plan) -> PlanTable:
    today, planned = ({use.product: use for use in uses} for uses in (plan.consumption, plan.purchases))
    rows, imperial = [], is_imperial(plan)
    for name in planned | today:
        use = planned.get(name) or Consumption(name, 0, None, None, 0)
        mass = use.yearly_g and float(figure(in_unit(use.yearly_g, "g", "lb" if imperial else "kg")))
        volume = use.yearly_l and float(figure(in_unit(use.yearly_l, "l", "gal" if imperial else "l")))
        before = yearly(today[name], imperial) if name in today else None
        rows.append((name, use.points, mass, volume, use.unknown_points or None, before))
    columns = {
        "Product": 36,
        "Points": 8,
        "lb a year" if imperial else "kg a year": 11,
        "US gal a year" if imperial else "L a year": 11,
        "Points left out": 15,
        "Use today": 16,
    }
    note = "Without checks, top-ups and flushes. Points with no quantity or no interval are left out."
    return PlanTable("Purchase list", note, columns, rows)


def missing_inputs(plan: Plan) -> PlanTable:
    where = _where(plan)
    rows = [
        (each.label, len(each.points), each.unlocks or None, each.remedy, where(each.points))
        for each in plan.missing_inputs
    ]
    columns = {"Input": 22, "Points": 8, "Unlocks": 9, "What to do": 60, "Where": 50}
    return PlanTable(
        "Missing inputs", "Unlocks: the points that need nothing else for full advice.", columns, rows
    )


def reading(plan: Plan) -> PlanTable:
    rows: list[Sequence[Cell]] = [
        (sheet, f"column {each.column}", each.header, read_as(each.field, each.unit), each.how)
        for sheet, columns in plan.columns.items()
        for each in columns
    ]
    rows += [
        (s.sheet, f"row {s.row}" if s.row else "whole sheet", s.text, "no point", s.reason)
        for s in plan.skipped
    ]
    rows += [(None, "lubricant", each.typed, each.read_as, "name") for each in plan.spellings]
    columns = {"Sheet": 18, "Place": 12, "Text": 50, "Read as": 30, "By": 32}
    return PlanTable("How it was read", "Correct a column with --map HEADER=FIELD.", columns, rows)


def read_as(field: str | None, unit: str | None) -> str:
    return f"{field} ({unit})" if field and unit else field or "not used"
