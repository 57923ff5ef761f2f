"""An assumption never causes a critical finding or a change of grade.

The rules see to that for assumed figures. A register adds two guesses of its own: the machine's type,
which is read in words, and the kind of a row that names no part.
"""

from collections import defaultdict
from collections.abc import Container, Sequence
from typing import TYPE_CHECKING

from kb.advice.batch import advise_points
from kb.advice.certainty import DOUBT
from kb.advice.result import Finding
from kb.knowledge import Knowledge
from kb.machines.inputs import Component
from kb.machines.machine_types import GENERAL
from kb.plan.hazards import safety_rules
from kb.register.entries import Entry
from kb.register.kinds import listing_of

if TYPE_CHECKING:
    from kb.plan.judging import Judged

WRONG_DOSE = ("too-much-grease", "too-little-grease")
_TOO_SELDOM = "interval-too-long"
_OF_THE_DUTY = (_TOO_SELDOM, "too-hot", "too-cold")
_OF_THE_VISCOSITY = ("too-thin", "too-thick", "far-too-thin", "far-too-thick")
_LOADED = ("designation", "bearing_type", "speed_rpm", "radial_load_kn", "shock")
_OF_THE_PRODUCT = ("wrong-grade", "wrong-family")


def soften_guesses(rows: Sequence[tuple[Entry, Component, "Judged"]], knowledge: Knowledge) -> None:
    """Each row with a grave finding is judged again as a part of any machine."""
    rows = [row for row in rows if _is_guessed(*row) and any(map(_is_grave, row[2].findings))]
    if not rows:
        return
    general = [
        component.model_copy(update={"machine_type": GENERAL})
        if _has_type_by_words(entry, component)
        else component
        for entry, component, _ in rows
    ]
    batch = advise_points(general, knowledge)
    firm = safety_rules(knowledge) | own_rules(knowledge)
    for place, (entry, _, judged) in enumerate(rows):
        _forgive_assumed_viscosity(judged)
        anywhere = () if entry.kind_guessed else batch.findings(place)
        critical = {each.code for each in anywhere if each.severity == "critical"}
        # With no figures of its own, the longest interval is only an estimate.
        critical -= {_TOO_SELDOM} if judged.typical else set()
        warned = {each.code for each in anywhere if each.severity != "info"}
        grave = [each for each in judged.findings if _is_grave(each) and each.rule not in firm]
        for finding in grave:
            if finding.severity == "critical" and finding.code not in critical:
                softer = {"severity": "warning", "message": f"{finding.message} {DOUBT}"}
                judged.findings = [
                    x.model_copy(update=softer) if x is finding else x for x in judged.findings
                ]
        faults = {each.code for each in grave}.intersection(_OF_THE_PRODUCT)
        is_sure = any(each.severity == "critical" for each in judged.findings)
        if faults and warned.isdisjoint(faults) and not is_sure:
            judged.acceptable = ()
            if (current := judged.point.current) and current.verdict == "unsuitable":
                judged.point.current = current.model_copy(update={"verdict": "marginal"})


def _forgive_assumed_viscosity(judged: "Judged") -> None:
    """A bare class such as `NLGI 2` says nothing of its base oil."""
    today, current = judged.lubricant, judged.point.current
    if not (today and current and today.origin == "grade" and today.form == "grease"):
        return
    if today.states("iso_vg") or today.states("kv40_mm2s"):
        return
    kept = [each for each in judged.findings if each.rule not in _OF_THE_VISCOSITY]
    if len(kept) < len(judged.findings) and all(
        each.severity != "critical" or each.code == _TOO_SELDOM for each in kept
    ):
        doubt = {"verdict": "unknown", "reasons": ["Its base oil's viscosity is not known."]}
        judged.point.current = current.model_copy(update=doubt)
    judged.findings = kept


def take_size_from_doses(rows: Sequence["Judged"], knowledge: Knowledge) -> None:
    """A dose that many like points get tells of their size. One that stands alone, or is vast, does not."""
    limits = knowledge.reference.coefficients
    alike: dict[tuple[object, ...], list[Judged]] = defaultdict(list)
    for each in rows:
        advice, dose_g = each.point.advice, each.point.today.quantity_g
        if advice and dose_g and not advice.quantity_g and (accepted := advice.accepted.quantity_g):
            beyond = max(dose_g / accepted[1], accepted[0] / dose_g)
            if 1 < beyond <= limits["shared_dose_ratio"]:
                alike[each.point.kind, dose_g].append(each)
    for like in (like for like in alike.values() if len(like) > limits["twins_fewest"]):
        hint = f"But {len(like)} like points get this dose, so they may be of an unusual size."
        for each in like:
            _make_remarks(each, WRONG_DOSE, hint=hint)


def allow_for_rest(judged: "Judged", knowledge: Knowledge) -> None:
    """A crane whose hours are not given mostly rests, though its lubricant still ages."""
    limits, today_h = knowledge.reference.coefficients, judged.point.today.interval_h
    if not (today_h and judged.longest_h) or listing_of(judged.point.kind).weathers:
        return
    resting_h = judged.longest_h * judged.point.hours_per_day / limits["resting_hours_per_day"]
    if today_h <= min(resting_h, limits["resting_longest_h"]):
        judged.longest_h = max(judged.longest_h, today_h)
        hint = "But a crane or hoist mostly rests: give hours_per_day if this one works all day."
        _make_remarks(judged, (_TOO_SELDOM,), own_rules(knowledge), hint)


def lower_to_remarks(entry: Entry, judged: "Judged", knowledge: Knowledge) -> None:
    """A gap in the catalog is no fault of the plant's, and an unseen bearing on mild duty may need no EP.

    Whoever recommended today's product for this point knew more of it than a typical machine tells.
    """
    today, current = entry.lubricant, judged.point.current
    if not today or (current and current.verdict == "unsuitable"):
        return
    codes = ["no-product-fits"]
    if (
        judged.typical
        and today.form == "grease"
        and not entry.harsh
        and entry.values.keys().isdisjoint(_LOADED)
    ):
        codes += ["lacks-ep"] * listing_of(entry.kind).shares_sump
    if judged.typical and judged.is_recommended:
        codes += [*_OF_THE_PRODUCT, "lacks-ep", "thin-film"]
    if any(each.code in codes for each in judged.findings):
        _make_remarks(judged, codes, own_rules(knowledge))


def _make_remarks(
    judged: "Judged", codes: Container[str], spared_rules: Container[str] = (), hint: str = ""
) -> None:
    judged.findings = [
        x.model_copy(update={"severity": "info", "message": f"{x.message} {hint}" if hint else x.message})
        if x.code in codes and x.rule not in spared_rules
        else x
        for x in judged.findings
    ]


def doubt_duty(judged: "Judged") -> None:
    """An oil that was its own measure has passed nothing, which a line of a register cannot explain."""
    said = [each.message for each in judged.findings if each.code == "duty-not-known"]
    if said and (current := judged.point.current) and current.verdict == "suitable":
        judged.point.current = current.model_copy(update={"verdict": "unknown", "reasons": said})


def doubt_form(judged: "Judged", knowledge: Knowledge) -> None:
    """Until it is known whether a point takes oil or grease, only a hazard is held against it."""
    firm = safety_rules(knowledge) | own_rules(knowledge)
    judged.findings = [each for each in judged.findings if each.rule in firm]
    if not any(each.severity == "critical" for each in judged.findings):
        judged.acceptable = ()
        if current := judged.point.current:
            doubt = {
                "verdict": "unknown",
                "reasons": ["It is not known whether this point takes oil or grease."],
            }
            judged.point.current = current.model_copy(update=doubt)


def own_rules(knowledge: Knowledge) -> set[str]:
    def find() -> set[str]:
        return {rule.id for rule in knowledge.rules if rule.evidence == "user"}

    return knowledge.shelf.remember(("own rules", knowledge.digest), find)


def _has_type_by_words(entry: Entry, component: Component) -> bool:
    return component.machine_type not in (None, GENERAL) and "machine_type" not in entry.values


def _is_guessed(entry: Entry, component: Component, judged: "Judged") -> bool:
    return _has_type_by_words(entry, component) or entry.kind_guessed or judged.typical


def _is_grave(finding: Finding) -> bool:
    """Of the findings that a guess can cause. A hazard keeps its weight."""
    if finding.code in _OF_THE_PRODUCT:
        return finding.severity != "info"
    return finding.severity == "critical" and finding.code in _OF_THE_DUTY
