"""The few things that matter most in a plan, for whoever decides."""

from collections.abc import Collection, Iterable, Iterator, Sequence

from kb.plan.result import Action, Consolidation, FindingGroup, Visit

MOST_ACTIONS = 10
# A product that is wrong is so in several ways, and one change mends them all.
_OF_THE_PRODUCT = {"wrong-family", "wrong-grade", "lacks-ep", "lacks-antiwear", "thin-film"}
_OF_THE_PRODUCT |= {"product-differs-from-twins"}
# Remarks that come on the first page where it has room: a buyer or a greaser can go wrong by them.
_WORTH_TIDYING = {"grade-contradicts-product", "incompatible-greases", "several-names"}
# Findings that tell of one problem make one action.
_PROBLEM_OF = {
    "burns-in-oxygen": "oxygen-service",
    "backstop-may-slip": "backstop",
    "ep-oil-at-a-backstop": "backstop",
    "ep-oil-on-bronze": "ep-attacks-bronze",
}
# Any other finding is headed by its own first sentence.
_WHAT_TO_DO = {
    "burns-in-oxygen": "Stop using ordinary lubricants in oxygen service",
    "not-food-grade": "Change to a food-grade lubricant",
    "backstop-may-slip": "Take the EP oil out of backstops",
    "ep-oil-at-a-backstop": "Take the EP oil out of backstops",
    "backstop": "Check that the oil suits each backstop",
    "breathing-air": "Check the oil of breathing-air compressors",
    "not-fire-resistant": "Change to a fire-resistant fluid",
    "refrigerant-mismatch": "Change to an oil that suits the refrigerant",
    "rope-may-slip": "Use a dressing on which the rope cannot slip",
    "seal-compatibility": "Check that the seals stand the lubricant",
    "ep-oil-on-bronze": "Check the EP oils that run on bronze",
    "two-products": "Settle which of two products these points hold",
    "mixed-at-top-up": "Stop topping up with another product, and clear out the mixture",
    "thin-film": "Thicken the oil film",
    "oem-differs": "Check against the lubricant that the maker names",
    "wrong-family": "Change to the right type of lubricant",
    "wrong-grade": "Correct the grade",
    "interval-too-long": "Lubricate more often",
    "interval-too-short": "Grease less often",
    "too-much-grease": "Cut the grease dose",
    "too-little-grease": "Raise the grease dose",
    "incompatible-greases": "Keep greases that do not mix apart",
    "sealed-bearing-greased": "Stop greasing sealed bearings",
    "takes-no-lubricant": "Stop lubricating parts that take no lubricant",
    "oil-or-grease": "Settle whether these points take oil or grease",
    "product-differs-from-twins": "Check the points whose product differs from that of like points",
    "dose-differs-from-twins": "Check the doses that differ from those of like points",
    "interval-differs-from-twins": "Check the intervals that differ from those of like points",
    "incompatible-greases-nearby": "Mark the guns of greases that do not mix",
    "grade-contradicts-product": "Settle the grade where the register contradicts itself",
    "several-names": "Give each product one name",
    "automatic-lubricator": "Fit automatic lubricators",
    "oxygen-service": "Use only certified lubricants in oxygen service",
    "lacks-ep": "Use a lubricant with EP additives where the load needs them",
    "lacks-antiwear": "Use an anti-wear oil in hydraulic pumps",
    "ep-attacks-bronze": "Check that the oil is safe for bronze worm wheels",
    "bearing-runs-hot": "Find out why bearings run hot",
    "washes-out": "Use a grease that resists water",
    "solids-in-a-motor": "Take greases with solid lubricants out of motors",
    "heater-needed": "Warm the oil before a cold start",
    "ep-when-hot": "Check the EP additives of greases that run hot",
    "check-the-duty": "Say what these compressors compress",
    "against-its-remarks": "Take mineral oil out where the register forbids it",
    "too-hot": "Use a lubricant that stands the heat",
    "too-cold": "Use a lubricant that flows in the cold",
}
_WHAT_TO_CHECK = {"not-food-grade": "Check that these lubricants are food grade"}


def actions(
    findings: Sequence[FindingGroup],
    consolidation: Consolidation,
    overdue: Sequence[str],
    walk_down: Sequence[Visit],
    safety_rules: Collection[str],
) -> list[Action]:
    """By severity, safety and points. The best step to a shorter list displaces a warning."""
    found = _merged(_of_finding(group, safety_rules) for group in findings if group.severity != "info")
    if overdue:
        why = "They are past their due date, or the work was not recorded. The route cards mark them."
        found.append(Action("overdue", "warning", "Catch up on overdue lubrication", why, list(overdue)))
    found.sort(key=lambda each: (each.severity != "critical", not each.safety, -len(each.points)))
    found = list(_without_repeats(found))
    steps = list(_of_products(consolidation))
    urgent = sum(each.safety or each.severity == "critical" for each in found)
    chosen = found[: max(urgent, MOST_ACTIONS - bool(steps))]
    chosen += steps[: max(0, MOST_ACTIONS - len(chosen))]
    said = {each.code for each in chosen}
    tidying = (group for group in findings if group.code in _WORTH_TIDYING - said)
    chosen += _merged(_of_finding(group, ()) for group in tidying)[: max(0, MOST_ACTIONS - 1 - len(chosen))]
    if asked := [ask.point for visit in walk_down for ask in visit.asks]:
        why = "These were judged on typical sizes and speeds. The walk-down sheet asks for one figure each."
        chosen.append(Action("walk-down", "info", "Read the plates of the riskiest machines", why, asked))
    return chosen[:MOST_ACTIONS]


def _merged(found: Iterable[Action]) -> list[Action]:
    """The gravest and most specific leads. One code's warnings stay apart from its critical findings."""
    problems: dict[object, Action] = {}
    for each in sorted(found, key=lambda each: (each.severity != "critical", each.code not in _PROBLEM_OF)):
        problem = _PROBLEM_OF.get(each.code, each.code)
        lead = problems.setdefault(
            problem if problem in _PROBLEM_OF.values() else (problem, each.severity), each
        )
        lead.points, lead.safety = list(dict.fromkeys(lead.points + each.points)), lead.safety or each.safety
    return list(problems.values())


def _without_repeats(found: Iterable[Action]) -> Iterator[Action]:
    changing: set[str] = set()
    for each in found:
        if each.safety or each.code not in _OF_THE_PRODUCT:
            yield each
        elif not changing.issuperset(each.points):
            changing.update(each.points)
            yield each


def _of_finding(group: FindingGroup, safety_rules: Collection[str]) -> Action:
    what = _WHAT_TO_DO.get(group.code) or f"Check: {group.message.partition('. ')[0].rstrip('.')}"
    if group.severity != "critical":
        what = _WHAT_TO_CHECK.get(group.code, what)
    why = group.message if len(group.cases) == 1 else f"For example: {group.message}"
    safety = any(case.rule in safety_rules for case in group.cases)
    points = list(dict.fromkeys([*group.cases[0].points, *group.points]))
    return Action(group.code, group.severity, what, why, points, safety)


def _sentence(text: str) -> str:
    return text[:1].upper() + text[1:]


def _of_products(consolidation: Consolidation) -> Iterator[Action]:
    for step in consolidation.steps:
        yield Action(
            "shorter-list",
            "info",
            f"Drop {step.drops} from the product list",
            _sentence(step.action.partition(": ")[2] or step.action),
            step.points,
        )
