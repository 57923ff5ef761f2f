"""A shorter list of products that is worth its changeovers, and the moves that lead there."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from kb.files.wording import listed
from kb.knowledge import Knowledge
from kb.plan.cover import smallest_cover
from kb.plan.findings import PRODUCT_IN_DOUBT, Findings, verdict_rules
from kb.plan.judging import Judged
from kb.plan.like_points import LikePoints
from kb.plan.moves import Choices, alternatives, is_typical, replacements, with_local_likes
from kb.plan.result import Changeover, Consolidation, Practice, ProductUse, Purpose, Step
from kb.plan.schedule import HALTED
from kb.plan.work import IN_WORDS, way_of, work_h
from kb.products.chemistry import severity
from kb.products.lubricant import Lubricant
from kb.products.mixing import changeover, mixing_verdict

_MOST_NAMED = 3
_BLANK = Practice()


@dataclass(slots=True)
class _Like:
    """Points with the same lubricant and choices. `work_h` is that of each move that is not needed."""

    points: list[Judged]
    purpose: Purpose
    choices: Choices = ()
    may_add: bool = True  # whether it may bring a new product onto the list
    work_h: dict[str, float] = field(default_factory=dict)

    @property
    def today(self) -> Lubricant | None:
        return self.points[0].lubricant

    @property
    def open(self) -> list[Lubricant]:
        """All that the points may end on."""
        may_stay = self.today and (self.purpose == "shorten" or not self.choices)
        return [self.today, *self.choices] if self.today and may_stay else list(self.choices)


def consolidate(
    judged: Sequence[Judged],
    findings: Findings,
    knowledge: Knowledge,
    stock_only: bool,
    time_limit_s: float,
) -> Consolidation:
    """Sets each moved point's planned product and reason."""
    faults = findings.warnings_by(verdict_rules(knowledge))
    served = [each for each in judged if each.point.planned and each.point.planned is not HALTED]
    likes = _like_points(served, faults, knowledge, stock_only)
    needed = [like for like in likes if like.purpose != "shorten" and like.choices]
    optional = [like for like in likes if like.purpose == "shorten" and like.today]
    costs = _costs([*needed, *optional], judged)
    # Only a fault brings in a new product. Once it is there, others may join it.
    products = {like.today.label: like.today for like in optional if like.today}
    added, _ = _shortest([like for like in needed if like.may_add], set(products), costs, time_limit_s / 2)
    products |= {x.label: x for like in needed for x in like.choices if x.label in added or x.stocked}
    offered = {label: x for label, x in products.items() if _may_be_proposed(x, knowledge, stock_only)}
    staying = _offer_what_pays(optional, offered, findings.warned_of(PRODUCT_IN_DOUBT), knowledge)
    for like in needed:
        like.choices = tuple(each for each in like.choices if each.label in products)
    needed = [like for like in needed if like.choices]
    chosen, proven = _shortest([*needed, *optional], staying, costs, time_limit_s / 2)
    order = {each.point.id: place for place, each in enumerate(served)}
    changes = _changes([*needed, *optional], chosen, order, knowledge)
    steps = _steps(changes, knowledge)
    for change in changes:
        for name in change.points:
            point = served[order[name]].point
            assert point.planned
            point.planned = point.planned.with_product(change.after)
            point.reason = _reason(change, faults.get(name), served[order[name]])
    kept = (each.point.id for like in likes if not like.choices for each in like.points)
    return Consolidation(
        before=_uses(each.point.today for each in judged),
        after=_uses(each.point.planned for each in served),
        changes=changes,
        kept=sorted(kept, key=order.__getitem__),
        optimal=proven,
        steps=steps,
    )


def _like_points(
    served: Sequence[Judged], faults: Mapping[str, str], knowledge: Knowledge, stock_only: bool
) -> list[_Like]:
    groups: dict[tuple[object, ...], list[Judged]] = defaultdict(list)
    names_products = 2 * sum(bool(each.lubricant) for each in served) > len(served)
    in_food = {_place(each) for each in served if each.may_touch_food and each.point.machine}
    for each in served:
        point = each.point
        verdict = point.current.verdict if point.current else None
        needs_one = verdict == "unsuitable" or (verdict == "marginal" and point.id in faults)
        if not each.lubricant:
            needs_one = _may_be_named(each, names_products)
        if needs_one and in_food and _place(each) in in_food:
            each.may_touch_food = True
        facts = (
            each.has_oem_lubricant,
            each.has_temperature,
            each.may_touch_food,
            each.avoids_ep,
            each.climate,
        )
        advice = (point.status, verdict, id(each.acceptable), is_typical(each), each.vital, each.in_oxygen)
        groups[needs_one, point.today.product, advice, facts, each.duty_in_doubt, _method(each)].append(each)
    likes, like_points, is_limited = list[_Like](), LikePoints(served, faults), knowledge.maker or stock_only
    in_use = {points[0].point.today.product: points[0].lubricant for points in groups.values()}.values()
    local = [x for x in in_use if x and x.origin == "line" and _may_be_proposed(x, knowledge, stock_only)]
    for (wanted, *_), points in groups.items():
        choices = replacements(points[0], knowledge) if wanted else ()
        first = points[0]
        if not first.lubricant:
            likes.append(_Like(points, "name", choices, may_add=not (names_products and is_typical(first))))
            continue
        if not (choices or _must_go(first)):
            likes.append(_Like(points, "shorten"))
            continue
        choices = with_local_likes(first, choices, local, knowledge.shelf)
        labels, by_example = {x.label for x in choices}, defaultdict[Lubricant | None, list[Judged]](list)
        for each in points:
            found = like_points.product_for(each, labels)
            is_barred = found and is_limited and not _may_be_proposed(found, knowledge, stock_only)
            by_example[None if is_barred else found].append(each)
        for example, its in by_example.items():
            own = (example,) if example else choices
            likes.append(_Like(its, "correct" if own else "shorten", own))
    return likes


def _place(judged: Judged) -> tuple[object, ...]:
    """Like parts of one machine, such as an oven's two chains, are equally near its food."""
    return judged.point.area, judged.point.machine, judged.point.kind, judged.on_motor


def _method(judged: Judged) -> str:
    return (judged.point.advice and judged.point.advice.method) or ""


def _must_go(judged: Judged) -> bool:
    current = judged.point.current
    return judged.point.status == "advised" and current is not None and current.verdict == "unsuitable"


def _may_be_named(judged: Judged, names_products: bool) -> bool:
    """Whether the plan chooses a product for a row that gives none."""
    point = judged.point
    if point.task != "lubricate":
        return False  # nothing may be added to a fill that is not known, and this row never drains it
    if not is_typical(judged):
        return True
    if point.suggested or point.equivalents or point.stated_grade:
        return False  # what the register proposes knows more than a guess does
    # A row left blank among others may be sealed, or fed by another point.
    return not (names_products and point.today == _BLANK)


def _may_be_proposed(product: Lubricant, knowledge: Knowledge, stock_only: bool) -> bool:
    stocked = product.stocked or (product.maker, product.name) in knowledge.shelf.stock
    named = product.is_product or (product.origin == "line" and product.has_one_maker)
    return named and knowledge.maker in (None, product.maker) and (stocked or not stock_only)


def _offer_what_pays(
    likes: Sequence[_Like], offered: Mapping[str, Lubricant], queried: set[str], knowledge: Knowledge
) -> set[str]:
    """Set each group's choices, so that dropping its product pays by any of them. Returns those that stay."""
    saving_h = knowledge.reference.coefficients["dropped_product_saves_h"]
    users: dict[str, list[_Like]] = defaultdict(list)
    for like in likes:
        users[str(like.points[0].point.today.product)].append(like)
    counts = {label: sum(len(like.points) for like in groups) for label, groups in users.items()}
    most_moved, staying = knowledge.reference.coefficients["most_points_moved_for_each"], set()
    for label, groups in users.items():
        spare_h = saving_h
        # A plant's main product does not give way to one that it hardly uses.
        least = counts[label] / most_moved
        open_to = {name: x for name, x in offered.items() if x.stocked or counts.get(name, least) >= least}
        for like in groups:
            # A product that may be a mistake is settled first, and is not swapped for its like.
            in_doubt = queried and any(each.point.id in queried for each in like.points)
            like.choices = () if in_doubt else alternatives(like.points[0], open_to, knowledge)
            like.work_h = {each.label: work_h(like.points, each, knowledge) for each in like.choices}
            spare_h -= min(like.work_h.values(), default=saving_h)
            if spare_h <= 0:
                staying.add(label)
                break
        for like in groups:
            # Each group may spend its share of what the easiest moves leave over.
            most_h = min(like.work_h.values(), default=0) + spare_h / len(groups)
            pays = (each for each in like.choices if like.work_h[each.label] < most_h)
            like.choices = () if label in staying else tuple(pays)
    return staying


def _shortest(
    likes: Sequence[_Like], staying: set[str], costs: Mapping[str, float], time_limit_s: float
) -> tuple[set[str], bool]:
    """What stays on the list anyway serves others for nothing."""
    names = sorted(costs)
    number = {name: n for n, name in enumerate(names)}
    sets = ({product.label for product in like.open} for like in likes)
    open_sets = ([number[name] for name in each] for each in sets if staying.isdisjoint(each))
    cover = smallest_cover(open_sets, {number[name]: cost for name, cost in costs.items()}, time_limit_s)
    return staying | {names[n] for n in cover.chosen}, cover.proven


def _costs(likes: Sequence[_Like], judged: Sequence[Judged]) -> dict[str, float]:
    """Among lists equally short: fewest new products, then fewest changes, then the advice's own ranking."""
    in_use = {each.point.today.product for each in judged}
    makers = {each.lubricant.maker for each in judged if each.lubricant}
    stays: Counter[str] = Counter()
    ranks: dict[str, list[float]] = defaultdict(list)
    products = {}
    for like in likes:
        today = like.points[0].point.today.product
        for place, product in enumerate(like.open):
            label = product.label
            if label not in in_use:
                ranks[label].append(place / (place + 5))
            elif label == today:
                stays[label] += len(like.points)
            products[label] = product
    costs = {}
    for label, product in products.items():
        if label in in_use:
            # Of two products with as many points, one with figures outlasts one known by its class.
            costs[label] = -stays[label] - 0.1 * product.is_product
        else:
            rank = sum(ranks[label]) / len(ranks[label])
            strange = 3 * (not product.stocked) + 1.5 * rank + 2 * (product.maker not in makers)
            costs[label] = len(judged) + 1 + round(strange / 7, 3)
    return costs


def _changes(
    likes: Sequence[_Like], chosen: set[str], order: Mapping[str, int], knowledge: Knowledge
) -> list[Changeover]:
    moves: dict[tuple[object, ...], tuple[Lubricant, list[_Like]]] = {}
    for like in likes:
        old = like.today and like.today.label
        if (new := _best(like, chosen, knowledge)).label != old:
            how = like.today and changeover(like.today, new, knowledge.shelf, method=_method(like.points[0]))
            moves.setdefault((old, new.label, like.purpose, how), (new, []))[1].append(like)
    changes = [_move(groups, new, order, knowledge) for new, groups in moves.values()]
    return sorted(changes, key=lambda change: (-len(change.points), change.before or "", change.after))


def _best(like: _Like, chosen: set[str], knowledge: Knowledge) -> Lubricant:
    """Today's product if it may stay and is still listed, or else the easiest to change to."""
    old, options = like.today, [each for each in like.open if each.label in chosen]
    if not old or options[0] is old:
        return options[0]
    shelf = knowledge.shelf
    return min(options, key=lambda x: (like.work_h.get(x.label, 0), severity(mixing_verdict(old, x, shelf))))


def _move(likes: list[_Like], new: Lubricant, order: Mapping[str, int], knowledge: Knowledge) -> Changeover:
    old, purpose, shelf = likes[0].today, likes[0].purpose, knowledge.shelf
    ids = sorted((each.point.id for like in likes for each in like.points), key=order.__getitem__)
    if not old:
        unknown = "What it holds now is not known: purge or flush it at the first service."
        return Changeover(None, new.label, "unknown", unknown, ids, purpose)
    vital = {name for like in likes for name in like.points[0].vital}
    procedure = changeover(old, new, shelf, vital, _method(likes[0].points[0])) or ""
    if purpose == "shorten":
        wait = "Wait for its next oil change." * (way_of(old, new, knowledge) == "drain")
        procedure = " ".join(filter(None, (wait, procedure, shelf.substitution_note(old))))
    hours = sum(work_h(like.points, new, knowledge) for like in likes)
    verdict = mixing_verdict(old, new, shelf)
    return Changeover(old.label, new.label, verdict, procedure, ids, purpose, round(hours, 2))


def _steps(changes: Sequence[Changeover], knowledge: Knowledge) -> list[Step]:
    saving_h, resolve = knowledge.reference.coefficients["dropped_product_saves_h"], knowledge.shelf.resolve
    dropped: dict[str, list[Changeover]] = defaultdict(list)
    for change in changes:
        if change.purpose == "shorten":
            dropped[str(change.before)].append(change)
    steps = []
    for label, moves in dropped.items():
        hours = round(sum(move.work_h or 0 for move in moves), 2)
        into = Counter(move.after for move in moves for _ in move.points)
        parts = [
            f"{count} point{'s' * (count > 1)} to {new} "
            + IN_WORDS[way_of(resolve(label), resolve(new), knowledge)]
            for new, count in into.items()
        ]
        action = f"Drop {label}: move {listed(parts, _MOST_NAMED)}."
        points = [name for move in moves for name in move.points]
        steps.append(Step(label, list(into), points, action, hours, saving_h, round(saving_h - hours, 2)))
    return sorted(steps, key=lambda step: (-step.gain_h, step.drops))


def _reason(change: Changeover, fault: str | None, judged: Judged) -> str:
    if change.purpose == "name":
        return f"No lubricant is given, and {change.after} meets its advice."
    if change.purpose == "shorten":
        return f"{change.after} will do as well, so {change.before} can leave the list."
    is_advised = any(each.label == change.after for each in judged.acceptable)
    ground = "meets its advice" if is_advised else "is what this plant uses for such a need"
    return f"{fault or f'{change.before} does not suit it.'} {change.after} {ground}."


def _uses(practices: Iterable[Practice | None]) -> list[ProductUse]:
    counts = Counter(practice.product for practice in practices if practice and practice.product)
    return [ProductUse(*use) for use in sorted(counts.items(), key=lambda use: (-use[1], use[0]))]
