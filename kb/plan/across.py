"""The findings that show only when a register's rows are seen together."""

from collections.abc import Callable, Sequence
from itertools import chain

from kb.knowledge import Knowledge
from kb.plan.findings import Findings, Remark
from kb.plan.guns import clashing_greases
from kb.plan.habits import broken_habits
from kb.plan.judging import Judged
from kb.plan.naming import contradicted_grades, several_names
from kb.plan.own_units import in_counted_hours
from kb.plan.twins import odd_ones
from kb.register.entries import Entry
from kb.register.periods import in_words


def compare_rows(entries: Sequence[Entry], knowledge: Knowledge) -> list[Remark]:
    """What needs no advice. It comes first, since entries are let go as they are judged."""
    shelf, every = knowledge.shelf, _interval_words(entries)
    odd: dict[tuple[str, str], Remark] = {}
    for remark in chain(odd_ones(entries, knowledge, every), broken_habits(entries, knowledge, every)):
        odd.setdefault((remark.point, remark.code), remark)
    return [
        *odd.values(),
        *contradicted_grades(entries, shelf),
        *several_names(entries, shelf),
    ]


def _interval_words(entries: Sequence[Entry]) -> Callable[[float], str]:
    """A register that counts most of its intervals in hours round the clock hears of hours."""
    counted = (x for x in entries if x.in_hours or x.interval.operating_h)
    in_hours = sum("hours_per_day" not in x.values for x in counted)
    timed = sum(bool(x.interval.calendar_h or x.interval.operating_h) for x in entries)
    return in_counted_hours if 2 * in_hours > timed else in_words


def add_remarks(
    remarks: Sequence[Remark], judged: Sequence[Judged], findings: Findings, knowledge: Knowledge
) -> None:
    """A row's message takes the first warning of each code."""
    points = {each.point.id: each.point for each in judged}
    unknown = (
        Remark(each.point.id, "unknown-product", "info", " ".join(each.lubricant.notes))
        for each in judged
        if each.lubricant and each.lubricant.origin in ("unknown", "name")
    )
    for name, code, severity, message in chain(remarks, unknown, clashing_greases(judged, knowledge)):
        point = points[name]
        if severity != "info" and code not in point.findings:
            point.message = f"{point.message} {message}".lstrip()
        findings.add(point, code, severity, message)
