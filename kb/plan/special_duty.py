"""A typical machine is no measure of one in a freezer, of a machine tool, or of a product made for extremes.

Such a duty may explain what looks like a fault, and may forbid the product that would mend one.
"""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Literal, NamedTuple

from kb.advice.certainty import DOUBT
from kb.advice.result import OIL_IS_LOST, Finding
from kb.knowledge import Knowledge
from kb.plan.doubts import own_rules
from kb.products.lubricant import SYNTHETIC_BASES, Lubricant
from kb.register.entries import Entry
from kb.register.kinds import keys_of, listing_of

if TYPE_CHECKING:
    from kb.plan.judging import Judged

# Rule ids, and codes where several rules share one.
_THIN = ("far-too-thin", "too-thin", "thin-only-for-the-film", "too-soft", "thin-film")
_OF_A_LIGHT_OIL = ("wrong-family", "lacks-ep")
_THICKEST_LIGHT_VG = 100
_LEAST_TANK_L = 5  # an estimate: more is no single dose
_OIL_ON_A_PIVOT = "oil-on-a-pivot"
_SPARING = ("too-little-grease", "interval-too-long")
_LIGHT_OILS = ("hydraulic", "circulating", "turbine", "slideway")
_LEFT_TO_THE_MAKER = ("machine_tool", "special_fluid", "no_mineral_oil", "as_specified")
_OF_THE_PRODUCT = ("wrong-grade", "wrong-family", "lacks-ep", "thin-film")


class _Excuse(NamedTuple):
    """A duty that the row states leaves a remark, and one that only its product hints at a warning."""

    findings: tuple[str, ...]
    severity: Literal["warning", "info"]
    says: str

    def covers(self, finding: Finding) -> bool:
        return finding.severity != "info" and (finding.rule in self.findings or finding.code in self.findings)

    def applied_to(self, finding: Finding) -> Finding:
        message = f"{finding.message.removesuffix(f' {DOUBT}')} {self.says}"
        return finding.model_copy(update={"severity": self.severity, "message": message})


def allow_for_special_duty(entry: Entry, judged: "Judged", knowledge: Knowledge) -> None:
    judged.duty_in_doubt = _doubt(entry, judged) if judged.point.advice else ""
    judged.climate = "cold" if "cold" in entry.duties else "hot" if "hot" in entry.duties else ""
    if not entry.lubricant or all(each.severity == "info" for each in judged.findings):
        return
    own, excused = own_rules(knowledge), set[str]()
    for excuse in _excuses(entry, entry.lubricant, judged):
        covered = [x for x in judged.findings if x.rule not in own and excuse.covers(x)]
        judged.findings = [excuse.applied_to(x) if x in covered else x for x in judged.findings]
        excused.update(each.code for each in covered)
    if excused.isdisjoint(_OF_THE_PRODUCT):
        return
    judged.duty_in_doubt = judged.duty_in_doubt or "today's may have been chosen for a special duty"
    if (current := judged.point.current) and all(x.severity != "critical" for x in judged.findings):
        is_queried = any(x.code in _OF_THE_PRODUCT and x.severity != "info" for x in judged.findings)
        judged.point.current = current.model_copy(update={"verdict": "marginal" if is_queried else "unknown"})


def _doubt(entry: Entry, judged: "Judged") -> str:
    """Why a product that suits the typical machine may harm this one."""
    keys, duties, given = keys_of(str(entry.kind)), entry.duties, entry.values
    if "gas" in keys and "gas" not in given and given.get("compressor_type") != "lobe":
        return "its gas is not given"
    if judged.typical and not entry.machine_type and "ratio" in keys and _is_light_oil(entry):
        return "its machine is of no known type, and fast gears take a light oil"
    if not duties:
        return ""
    if "hot" in duties and "fire_resistant" in keys and "fire_resistant" not in given:
        return "it may need a fire-resistant fluid"
    runs_hot = "hot" in duties and not (judged.on_motor or listing_of(entry.kind).has_sump)
    if (runs_hot or ("cold" in duties and "ambient_min_c" not in given)) and not judged.has_temperature:
        return "its temperature is not given"
    return (
        "" if duties.isdisjoint(_LEFT_TO_THE_MAKER) else "its row points to a need that its maker must settle"
    )


def _excuses(entry: Entry, today: Lubricant, judged: "Judged") -> Iterator[_Excuse]:
    if today.base == "pfpe":
        says = "But a PFPE lasts far longer than other lubricants, and is used sparingly: ask its maker."
        yield _Excuse((*_SPARING, "ep-when-hot"), "info", says)
        says = f"{today.label} may be such a one: check its certificate."
        yield _Excuse(("oxygen-service", "oxidising-gas"), "warning", says)
    if not (advice := judged.point.advice):
        return
    is_synthetic, kind = today.base in SYNTHETIC_BASES, str(entry.kind)
    if "cold" in entry.duties and not judged.has_temperature:
        soft = ("grease-made-for-another-job",) * (today.application == "semi_fluid")
        light = _OF_A_LIGHT_OIL * (is_synthetic and _is_light_oil(entry))
        yield _Excuse(
            (*_THIN, *soft, *light), "info", "But it works in the cold, which calls for a thin lubricant."
        )
    if "machine_tool" in entry.duties and judged.typical and "fire_resistant" not in keys_of(kind):
        light = _OF_A_LIGHT_OIL * _is_light_oil(entry)
        sparing = _SPARING * (today.form == "grease" and today.base in (*SYNTHETIC_BASES, "semi_synthetic"))
        says = "But machine tools often take a light lubricant, and little of it: follow its manual."
        yield _Excuse((*_THIN, *light, *sparing), "info", says)
    if judged.typical and _shows_no_grease(entry) and any(x.rule == _OIL_ON_A_PIVOT for x in judged.findings):
        is_dosed = entry.quantity_l or "oiled" in entry.duties or entry.stated_form == "oil"
        says = "But pins may be built for oil: see how these are fed."
        yield _Excuse((_OIL_ON_A_PIVOT, "lacks-ep", *_THIN), "info" if is_dosed else "warning", says)
    if advice.method in OIL_IS_LOST and (entry.quantity_l or 0) >= _LEAST_TANK_L:
        yield _Excuse(("interval-too-long",), "info", "But so much oil is the fill of a tank that feeds it.")
    listing = listing_of(kind)
    if judged.typical and is_synthetic and (listing.has_sump or listing.shares_sump or judged.on_motor):
        says = "But a thin synthetic may have been chosen for cold or speed: ask before changing it."
        yield _Excuse(("far-too-thin", "too-thin"), "warning", says)
    if is_synthetic and today.form == "oil" and "gas" in keys_of(kind) and "gas" not in entry.values:
        yield _Excuse(("wrong-family",), "warning", "But it may have been chosen for a gas: say which.")


def _is_light_oil(entry: Entry) -> bool:
    """A dose in grams shows that the oil is a mistake for a grease."""
    today = entry.lubricant
    is_light = today and today.family in _LIGHT_OILS and (today.iso_vg or 0) <= _THICKEST_LIGHT_VG
    return bool(is_light and not entry.quantity_g)


def _shows_no_grease(entry: Entry) -> bool:
    return not entry.quantity_g and entry.stated_form != "grease"


def against_its_words(entry: Entry) -> Finding | None:
    """What the row rules out, though the advice has no input for it."""
    today, duties = entry.lubricant, entry.duties
    if not (today and duties):
        return None
    is_mineral = today.base == "mineral" and (today.states("base") or today.origin == "line")
    if "no_mineral_oil" in duties and is_mineral and not today.is_special_fluid:
        code = "against-its-remarks"
        message = (
            f"Its row forbids mineral oil, but that is the base oil of {today.label}. Check which is right."
        )
    elif "no_blower" in duties and today.family == "industrial_gear" and _is_untyped_compressor(entry):
        code = "wrong-family"
        message = (
            f"{today.label} is a gear oil, which suits a lobe blower but no air compressor. Give its type."
        )
    else:
        return None
    return Finding.model_construct(
        code=code, severity="warning", components=[entry.id], message=message, rule=""
    )


def _is_untyped_compressor(entry: Entry) -> bool:
    return entry.values.get("gas") == "air" and "compressor_type" not in entry.values and not entry.same_as
