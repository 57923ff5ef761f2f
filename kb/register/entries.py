"""A register's rows as points: what each is, and what is done to it today."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from functools import partial
from typing import Any

from kb.files.sheets import Cell
from kb.files.wording import quoted
from kb.products.lubricant import Lubricant
from kb.register.descriptions import count_in, grade_in
from kb.register.fields import SAFETY_FIELDS, label_of
from kb.register.forms import Filled, amend_record
from kb.register.identity import Identifier, settle_build, settle_motor
from kb.register.kinds import is_covered, keys_of
from kb.register.options import AssumeOptions
from kb.register.practice import PracticeReader
from kb.register.product_cells import PRODUCT_FIELDS, Products, Texts
from kb.register.readers import Readers
from kb.register.result import Form, SecondTask, Task
from kb.register.services import ServiceReader
from kb.tables.columns import Use
from kb.tables.intervals import Interval
from kb.tables.records import Record
from kb.tables.vocabulary import words_of

_FOOD_HINTS = {"food_grade", "food_product"}
_NAMES_A_PRODUCT = frozenset(("current_lubricant", "stated_grade", "brand_product"))
_NO_TEXTS: Sequence[Texts] = [()] * len(PRODUCT_FIELDS)


@dataclass(slots=True)
class Entry:
    """`values` are keyed by field. `faults` says of a field why its cell gave no value."""

    sheet: str
    row: int
    id: str
    area: str
    machine: str
    description: str
    kind: str | None
    stem: str
    count: int
    values: dict[str, Any]
    lubricant: Lubricant | None
    faults: dict[str, str]
    notes: list[str]
    interval: Interval = Interval()  # noqa: RUF009 (a tuple)
    interval_text: str | None = None
    quantity_g: float | None = None
    quantity_l: float | None = None
    quantity_text: str | None = None
    food_grade_today: bool = False  # the lubricant is food grade, or its name hints so
    typed_lubricant: str = ""
    side: str = ""
    tagged: bool = False  # the id is the plant's own, and no line number
    task: Task = "lubricate"
    same_as: tuple[str, ...] = ()  # the rows that lubricate the point which this row only checks
    duties: frozenset[str] = frozenset()  # the special ones that its words name, such as `cold`
    remarks: str = ""
    harsh: bool = False  # its words name a screen, a crusher or the like
    kind_guessed: bool = False  # no part is named, so the kind is that which is likely
    form_guessed: bool = False  # it names an oil, and is advised as greased because its dose is in grams
    by_volume: bool = False  # its grease is measured as an oil is
    machine_type: str | None = None  # the one that its words name
    shares_oil: str = ""  # the words that tell whose oil it runs on, where it has none of its own
    host: str = ""  # the row whose oil it is said to share, and that oil, if it is not this one's
    served: str = ""  # the descriptions of all the rows that share its oil
    from_words: tuple[str, ...] = ()
    guessed: tuple[str, ...] = ()  # the fields that were filled in by request
    stated_form: Form | None = None  # what a type column or the task calls the lubricant
    stated_grade: str | None = None
    suggested: str | None = None  # a product that is proposed, and not in use
    equivalents: tuple[str, ...] = ()  # other makers' products that the register allows
    first_fill_g: float | None = None
    first_fill_l: float | None = None
    first_change_h: float | None = None
    second_task: SecondTask | None = None
    last_done: date | None = None  # `faults` has the cause where a date cannot be read
    due: date | None = None
    quantity_unit: str | None = None  # as the register gives it
    in_hours: bool = False  # so is its interval

    @property
    def form(self) -> str | None:
        """Oil or grease, by its product, else by what the register calls it."""
        return (self.lubricant and self.lubricant.form) or self.stated_form

    def take_note(self, name: str, source: str, text: str = "") -> None:
        """Say that a field was read in words, if it matters to this kind. Oxygen matters to any."""
        if name == "oxygen_service" or self._takes(name):
            self.from_words += (name,)
            what = f"{label_of(name)} {quoted(text)}" if text else label_of(name)
            self.notes.append(f"The {what} is taken from {source}.")

    def note_unused_safety(self) -> None:
        """Keep on record what the row says of safety, where its kind has no input for it."""
        for name in SAFETY_FIELDS:
            if not (name in self.faults or name in self.values) or self._takes(name):
                continue
            if name in self.faults:
                self.notes.append(f"Its {label_of(name)} is in doubt: {self.faults[name]}")
            elif value := self.values.get(name):
                said = "yes" if value is True else value
                self.notes.append(f"The register gives its {label_of(name)}: {said}.")

    def _takes(self, name: str) -> bool:
        return is_covered(self.kind) and name in keys_of(str(self.kind))


def _joined(between: str, texts: list[str]) -> str:
    return between.join(dict.fromkeys(texts) if len(texts) > 1 else texts)


class EntryMaker:
    """`spellings` gives the lubricant that each name in the register was read as."""

    def __init__(self, assumed: AssumeOptions, readers: Readers) -> None:
        self._assumed, self._readers = assumed, readers
        self._identifier = Identifier(readers, assumed.decimal)
        self._products: dict[tuple[Texts, ...], Products] = {}
        self._services = ServiceReader(readers, assumed.decimal)
        self._decimal = assumed.decimal
        self._practice = PracticeReader(self._services, assumed.stroke_g, readers.vocabulary)
        self._for_life: set[object] = set()
        self._by_letters: dict[str, Lubricant] = {}
        self._names: dict[tuple[str, ...], str] = {}
        self.spellings: dict[str, Lubricant] = {}

    def find_for_life(self, distinct: Sequence[set[Cell]], uses: Sequence[Use]) -> None:
        """Note the cells of this table that say `greased for life`, in whatever column."""
        cells = set[Cell]().union(*(distinct[use.index] for use in uses if use.field != "id"))
        says = self._readers.remarks.says_for_life
        self._for_life = {cell for cell in cells if isinstance(cell, str) and says(cell)}

    def make(self, sheet: str, record: Record, filled: Filled | None = None) -> Entry:
        texts, values = record.texts, record.values
        amend = partial(amend_record, record, filled, self._readers, self._decimal) if filled else None
        if amend:
            amend(routine=False)
        if _NAMES_A_PRODUCT.isdisjoint(texts) and (grade := grade_in(" ".join(texts["description"]))):
            texts["stated_grade"].append(grade)
            record.notes.append(f"The grade {quoted(grade)} is taken from the description.")
        named = tuple(map(tuple, map(texts.get, PRODUCT_FIELDS, _NO_TEXTS)))
        if (products := self._products.get(named)) is None:
            products = self._products[named] = self._read_lubricant(*named)
        if products.tasks or products.asides:
            texts["task"] += products.tasks
            texts["remarks"] += products.asides
            record.notes.extend(f"The lubricant's cell adds {quoted(aside)}." for aside in products.asides)
        self._services.sort_cells(record, products.asides)
        tasks = texts["task"]
        description = _joined(", ", texts["description"] or texts["kind"] or tasks)
        machine = _joined(" ", texts["machine"]) or record.place.get("machine", "")
        tag = texts["id"][0] if texts["id"] else ""
        name = tag or (texts["item"][0].removesuffix(".0") if texts["item"] else "")
        if record.side:
            machine = machine or tag
            name = name and f"{name}-{record.side}"
            if record.side not in description.split():
                description = f"{description}, {record.side}".lstrip(", ")
        for field in ("designation", "oem_lubricant"):
            cells = texts.get(field)
            if cells and (field == "designation" or not self._readers.shelf.is_placeholder(cells[0])):
                values[field] = cells[0]
        part = self._readers.parts.read(description)
        area = self.spelt_once(_joined(" / ", texts["area"]) or record.place.get("area", ""))
        entry = Entry(
            *(sheet, record.row, name, area, self.spelt_once(machine), description, None, part.stem),
            *(values.pop("count", 0) or count_in(description), values, products.today, {}, record.notes),
        )
        if record.faults:
            entry.faults = {name: str(fault) for name, fault in record.faults.items()}
        entry.typed_lubricant, entry.side, entry.tagged = products.typed, record.side, bool(tag)
        entry.stated_form = products.form or self._readers.products.form_of_work(description, *tasks[:1])
        entry.stated_grade, entry.suggested = products.grade, products.suggested
        entry.equivalents = products.equivalents
        entry.last_done, entry.due = values.pop("last_done", None), values.pop("due_date", None)
        if products.sealed or (self._for_life and not self._for_life.isdisjoint(record.cells)):
            values.setdefault("sealed", True)
        entry.remarks = _joined("; ", texts["remarks"])
        self._identifier.identify(entry, part, texts["kind"], texts["remarks"] + tasks)
        if today := entry.lubricant:
            hinted = today.food_grade is None and _FOOD_HINTS.intersection(
                self._readers.parts.read(today.name).traits
            )
            entry.food_grade_today = bool(today.food_grade or hinted)
        self._practice.read(entry, record, amend)
        interval = texts["interval"][0] if texts["interval"] and any(entry.interval) else ""
        entry.task = self._readers.tasks.task(" ".join(tasks), description, interval)
        form = (entry.lubricant and entry.lubricant.form) or entry.stated_form
        if entry.task == "top_up" and (form == "grease" or (not form and entry.quantity_g)):
            entry.task = "lubricate"  # to top up grease is to regrease
        elif form == "oil" and texts["remarks"] and entry.task == "lubricate":
            self._practice.take_stated_change(entry, texts["remarks"])
        if entry.kind == "motor":
            settle_motor(
                entry, part.named or bool(self._readers.vocabulary["position"].find(words_of(description)))
            )
        if entry.quantity_text:
            entry.duties |= self._readers.remarks.traits(entry.quantity_text) & {"oiled"}
        settle_build(entry)
        entry.note_unused_safety()
        return entry

    def spelt_once(self, name: str) -> str:
        """`KILN` and `Kiln.` are one area."""
        return name and self._names.setdefault(words_of(name) or (name,), name)

    def _read_lubricant(self, *columns: Texts) -> Products:
        products = self._readers.products.read(*columns)
        if found := products.today:
            if not found.is_one_product:
                found = self._by_letters.setdefault("".join(words_of(products.typed)), found)
            self.spellings[products.typed] = found
        return products._replace(today=found)
