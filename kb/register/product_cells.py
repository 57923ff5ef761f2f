"""What a row's cells say of its lubricant: today's product, its stated form and grade, and equivalents."""

import json
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple, cast

from kb.products.lubricant import Lubricant
from kb.products.shelf import Shelf
from kb.register.remarks import affirmed
from kb.register.result import Form
from kb.tables.vocabulary import Vocabulary, words_of

# The fields that `ProductReader.read` takes, in order.
PRODUCT_FIELDS = (
    "current_lubricant",
    "stated_form",
    "stated_grade",
    "brand_product",
    "equivalents",
    "suggested",
)

_SURENESS = {"user": 4, "catalog": 4, "line": 3, "name": 2, "grade": 1}
_CLASS_ALONE = re.compile(r"nlgi[\s-]*(?:grade|no\.?|#)?\s*\d+", re.IGNORECASE)
_GRADE_ALONE = re.compile(r"(?:iso)?[\s-]*(?:vg)?[\s-]*\d+", re.IGNORECASE)
# The test methods for a grease's penetration, and the scale of grades itself.
_STANDARD = re.compile(
    r"iso[ -]?(?:2137|3448)|astm[ -]?d[ -]?(?:217|2422)|din[ -]?(?:51 ?818|51 ?519)", re.IGNORECASE
)
_ASIDE = re.compile(r"\s+—\s+|(?<=[\w)]{3})(?<!Ref)\.\s+(?=[A-ZÀ-Þ][a-zà-ÿ]+ [a-zà-ÿ](?:[a-zà-ÿ]| \d))")
_IN_BRACKETS = re.compile(r"\s*\(([^()]*)\)$")
_OR = re.compile(r"\s+/\s+|[,;]\s+")

Texts = tuple[str, ...]


class Products(NamedTuple):
    """`typed` is the text that `today` was read from. `tasks` and `asides` stood where a product should."""

    today: Lubricant | None = None
    typed: str = ""
    form: Form | None = None
    grade: str | None = None
    equivalents: Texts = ()
    suggested: str | None = None
    tasks: Texts = ()
    asides: Texts = ()
    sealed: bool = False


class ProductReader:
    def __init__(self, vocabulary: Vocabulary, shelf: Shelf) -> None:
        self._vocabulary, self._shelf = vocabulary, shelf
        self.form_of_work = lru_cache(maxsize=8192)(self._form_of_work)
        self.form_in = lru_cache(maxsize=8192)(self._form_in)

    def form_word(self, text: str) -> Form | None:
        return cast(Form | None, self._vocabulary.meaning("form", text))

    def _form_in(self, text: str) -> Form | None:
        forms = {match.meaning for match in self._vocabulary["form"].find(words_of(text))}
        return cast(Form, forms.pop()) if len(forms) == 1 else None

    def _form_of_work(self, description: str, task: str = "") -> Form | None:
        """A description counts only if it is no more than a task, such as `Oil level`."""
        return self.form_in(task) or (self.form_in(description) if self.is_task(description) else None)

    def form_of(self, text: str) -> Form | None:
        return self.form_word(text) or self._shelf.resolve(text).form

    def is_named(self, text: str) -> bool:
        return self._shelf.resolve(text).origin != "unknown"

    def is_product(self, text: str) -> bool:
        return self._shelf.resolve(text).is_one_product

    def is_task(self, text: str) -> bool:
        """Such as `Greasing` or `Oil level`, but no bare `Grease`."""
        words = words_of(text)
        found = self._vocabulary["task"].find(words)
        whole = sum(match.end - match.start for match in found) == len(words)
        named = any(match.meaning != "filler" for match in found)
        return whole and named and not (self.form_word(text) and self._vocabulary.meaning("column", text))

    def read(self, *columns: Texts) -> Products:
        """Each argument has the cells of one of `PRODUCT_FIELDS`."""
        names, forms, grades, brands, others, suggested = (tuple(self._real(texts)) for texts in columns)
        tasks, pointers = tuple(filter(self.is_task, names)), tuple(filter(self._refers_elsewhere, names))
        parts = [self._without_asides(name) for name in names if name not in tasks + pointers]
        names = tuple(dict.fromkeys(part[0] for part in parts))
        said = (*map(self.form_in, forms), *map(self.form_word, names), *(part[1] for part in parts))
        form = next(filter(None, said), None)
        offered = tuple(dict.fromkeys(name for cell in brands for name in self._listed(cell)))
        grade = max(grades, key=lambda text: self._resolved(text).has_grade, default=None)
        if len(offered) == len(names) == 1 and not grade and self._is_class_of(names[0], offered[0]):
            grade, names = names[0], names[1:]
        if not names and len(offered) == 1:
            names, offered = offered, ()
        if not names and grade and _STANDARD.fullmatch(grade):
            names = self._shared_class(offered)
        elif not names and grade and self._names_a_lubricant(grade, form):
            names = (grade,)
        typed = self._surest(names, grades) if names else ""
        return Products(
            self._resolved(typed) if typed else None,
            typed,
            form,
            grade,
            (*offered, *(name for cell in others for name in self._listed(cell) if name not in offered)),
            max(suggested, key=self.is_product, default=None),
            tasks,
            (*pointers, *(aside for part in parts for aside in part[2])),
            not typed and any(map(self._says_sealed, columns[0])),
        )

    def _is_class_of(self, name: str, product: str) -> bool:
        """Beside one maker's product, `VG 320` or `lithium grease 2` only says what that has to be."""
        own, theirs = self._resolved(name), self._resolved(product)
        return own.origin == "grade" and theirs.origin != "grade" and own.form == theirs.form

    def _shared_class(self, products: Texts) -> Texts:
        """A standard's number is no grade, but the greases that are allowed may agree on one."""
        classes = {self._resolved(name).nlgi for name in products} - {None}
        return (f"NLGI {classes.pop()}",) if len(classes) == 1 else ()

    def _names_a_lubricant(self, grade: str, form: Form | None) -> bool:
        """Beside `Grease`, `220` is the base oil's grade. `Lithium` is no more than a thickener."""
        return not grade.isalpha() and (not form or self._resolved(grade).form in (form, None))

    def _refers_elsewhere(self, text: str) -> bool:
        """As `per the maker's instructions` does."""
        found = self._vocabulary["role"].find(words_of(text))[:1]
        return any(m.meaning == "see" and not m.start for m in found) and not self.is_named(text)

    def _says_sealed(self, text: str) -> bool:
        return self._vocabulary.meaning("trait", text) == "sealed"

    def _real(self, texts: Sequence[str]) -> Iterator[str]:
        for text in texts:
            for_life = "for_life" in affirmed(text, "role", self._vocabulary) and not self.is_product(text)
            no_lubricant = self._vocabulary.meaning("build", text) == "other_work" or self._says_sealed(text)
            if not (for_life or no_lubricant or self._shelf.is_placeholder(text)):
                yield text

    def _listed(self, cell: str) -> Iterator[str]:
        names = [cell]
        if cell[0] in "{[":
            with suppress(ValueError, RecursionError):
                held = json.loads(cell)
                names = [v for v in (held.values() if isinstance(held, dict) else held) if isinstance(v, str)]
        return self._real([each.strip() for name in names for each in _OR.split(name)])

    def _without_asides(self, text: str) -> tuple[str, Form | None, list[str]]:
        """From such as `Acme 150 (oil). Change within 3 years`."""
        name, *asides = [text] if self._shelf.resolve(text).is_product else _ASIDE.split(text)
        bracket = _IN_BRACKETS.search(name)
        form = self.form_word(bracket[1]) if bracket else None
        if bracket and form and self._shelf.resolve(name[: bracket.start()]).form == form:
            name = name[: bracket.start()]
        return name, form, [aside.strip("* ") for aside in asides]

    def _surest(self, names: Texts, grades: Texts) -> str:
        """One cell is the name. Brand, line and grade count together only as a product of the catalog."""
        resolve = self._shelf.resolve
        telling = [n for n in names if not self.form_word(n) and not self._shelf.maker_named(n)]
        telling = telling or [*filter(lambda grade: self._resolved(grade).has_grade, grades), *names]
        best = max(telling, key=lambda name: _SURENESS.get(resolve(name).origin, 0))
        if len(names) + len(grades) > 1 and not resolve(best).is_one_product:
            whole = resolve(
                " ".join(dict.fromkeys(n for n in (*names, *grades[:1]) if not self.form_word(n)))
            )
            return whole.label if whole.is_product else best
        return best

    def _resolved(self, typed: str) -> Lubricant:
        resolve = self._shelf.resolve
        found = resolve(typed)
        if found.is_one_product:
            return resolve(found.label) if resolve(found.label).is_same_product(found) else found
        if found.origin == "grade" and found.nlgi and _CLASS_ALONE.fullmatch(typed):
            return resolve(f"NLGI {found.nlgi}")
        if _GRADE_ALONE.fullmatch(typed) and (grade := resolve(f"ISO VG {words_of(typed)[-1]}")).iso_vg:
            return grade
        return found
