"""What like points run on. Where that suits them, it is the first choice to replace a wrong product."""

from collections import Counter, defaultdict
from collections.abc import Container, Hashable, Sequence
from functools import cache, cached_property

from kb.plan.judging import Judged
from kb.products.lubricant import Lubricant
from kb.products.mixing import lost_service
from kb.tables.vocabulary import words_of

_SHORTEST_WORD = 3  # shorter ones are codes, such as the `B` of a second pump


class LikePoints:
    def __init__(self, judged: Sequence[Judged], faulted: Container[str]) -> None:
        self._judged, self._faulted, self._words = judged, faulted, cache(_telling_words)
        self._products: dict[str, Lubricant] = {}

    @cached_property
    def _sound(self) -> dict[Hashable, Counter[tuple[str, Hashable]]]:
        """By the key of like points: how many run on each product, and for which needs."""
        sound: dict[Hashable, Counter[tuple[str, Hashable]]] = defaultdict(Counter)
        for each in self._judged:
            if (today := each.lubricant) and _is_sound(each) and each.point.id not in self._faulted:
                self._products[today.label] = today
                for key in self._keys(each):
                    sound[key][today.label, _typical_needs(each)] += 1
        return sound

    def product_for(self, judged: Judged, choices: Container[str]) -> Lubricant | None:
        """That of its namesakes, else of its machine's like parts.

        A local brand is none of the `choices`, but suits a typical point if it suits one with the same needs.
        """
        own = _typical_needs(judged)
        for key in filter(self._sound.__contains__, self._keys(judged)):
            for (label, needs), _ in self._sound[key].most_common():
                product = self._products[label]
                if judged.lubricant and lost_service(judged.lubricant, product):
                    continue
                if label in choices or (own and needs == own and _is_in_range(product, judged)):
                    return product
        return None

    def _keys(self, judged: Judged) -> list[Hashable]:
        """A point with figures of its own has no need of a namesake."""
        point, keys = judged.point, list[Hashable]()
        if judged.typical and (words := self._words(point.description)):
            keys.append((point.kind, self._words(point.machine), words))
        if point.machine:
            keys.append((point.kind, judged.on_motor, point.area, point.machine))
        return keys


def _is_sound(judged: Judged) -> bool:
    """A product that is known by its line often has no verdict, for want of a figure."""
    today, current, advice = judged.lubricant, judged.point.current, judged.point.advice
    if not (today and current and advice):
        return False
    if judged.climate and judged.duty_in_doubt and today.base == "mineral":
        return False  # it passed only as if it ran in mild air
    is_known = (today.is_product or today.origin == "line") and today.form == advice.lubricant
    return current.verdict == "suitable" or (
        is_known and current.verdict != "unsuitable" and not judged.warned
    )


def _typical_needs(judged: Judged) -> Hashable:
    """All but an oil's grade, which has its range."""
    advice = judged.point.advice
    if not (judged.typical and advice):
        return None
    sort = (
        advice.specification
        if advice.lubricant == "grease"
        else (advice.family, advice.base, judged.fire_class)
    )
    return sort, judged.vital, judged.avoids_ep, judged.may_touch_food, judged.climate


def _is_in_range(product: Lubricant, judged: Judged) -> bool:
    grades = judged.point.advice.accepted.iso_vg if judged.point.advice else None
    return (
        not (grades and product.form == "oil" and product.iso_vg) or grades[0] <= product.iso_vg <= grades[1]
    )


def _telling_words(text: str) -> tuple[str, ...]:
    words = (word for word in words_of(text) if not word.isdigit())
    return tuple(word for word in words if len(word) >= _SHORTEST_WORD or not word.isascii())
