"""What is done to a point today: its amounts in grams or litres, and its intervals."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import TYPE_CHECKING

from kb.files.wording import quoted
from kb.register.fields import in_unit, is_mass, label_of
from kb.register.kinds import listing_of
from kb.register.periods import DAY_H, MONTH_H
from kb.register.result import SecondTask
from kb.register.services import OTHER_SERVICES, ServiceReader, choose_routine
from kb.tables.cells import Unreadable
from kb.tables.intervals import Interval, NoUnit
from kb.tables.records import Record
from kb.tables.values import Measure
from kb.tables.vocabulary import Vocabulary, words_of

if TYPE_CHECKING:
    from kb.register.entries import Entry

# Greases lie within about a tenth of this, which is closer than anyone doses them.
_GREASE_G_PER_ML = 0.9
_OF_A_BATH = ("l", "gal", "qt", "pint")
_LEAST_DOSE_G, _MOST_GREASE_L = 0.1, 5
# A round this many times as frequent as the stated oil change, and at least quarterly, is a check.
_CHECKS_TO_A_CHANGE, _LONGEST_CHECK_H = 4, 3 * MONTH_H
_LONGEST_CHECK_WORDS = 3
_BESIDE_THE_ROUTINE = OTHER_SERVICES | {"first_fill", "first_change"}


@lru_cache(maxsize=1024)
def _counts_hours(text: str, hours: float) -> bool:
    return f"{hours:.0f}" in "".join(filter(str.isdigit, text))


class PracticeReader:
    def __init__(self, services: ServiceReader, stroke_g: float | None, vocabulary: Vocabulary) -> None:
        self._services, self._stroke_g, self._vocabulary = services, stroke_g, vocabulary

    def read(self, entry: "Entry", record: Record, amend: Callable[..., None] | None = None) -> None:
        """`amend` puts in what was filled in since, once it is settled which service is the routine."""
        texts, values = record.texts, record.values
        form = (entry.lubricant and entry.lubricant.form) or entry.stated_form
        if not (_BESIDE_THE_ROUTINE.isdisjoint(texts) and _BESIDE_THE_ROUTINE.isdisjoint(record.faults)):
            self._read_other_services(entry, record, form)
        if amend:
            amend(routine=True)
            for name in ("quantity", "interval"):
                entry.faults.pop(name, None)
                entry.faults |= {name: str(record.faults[name])} if name in record.faults else {}
        entry.interval = values.pop("interval", entry.interval)
        if (hours := entry.interval.calendar_h or 0) > DAY_H and texts["interval"]:
            entry.in_hours = _counts_hours(texts["interval"][0], hours)
        if texts["interval"] and not any(entry.interval):
            entry.interval_text = texts["interval"][0]
            if isinstance(record.faults.get("interval"), NoUnit):
                entry.faults["interval"] += " Give it one, or add --map HEADER=interval_h (or interval_days)."
            if form != "oil" and self._vocabulary.meaning("role", entry.interval_text) == "life":
                values.setdefault("sealed", True)
        if not entry.first_change_h:
            for place, text in enumerate((*texts["interval"][:1], *texts["remarks"])):
                if first := self._services.first_change(text, place >= len(texts["interval"])):
                    entry.first_change_h = first.calendar_h or first.operating_h
        if measure := values.pop("quantity", None):
            try:
                entry.quantity_g, entry.quantity_l = self._dose(entry, measure, texts["quantity"][0], form)
            except Unreadable as fault:
                entry.faults["quantity"] = str(fault)
        if texts["quantity"] and not (entry.quantity_g or entry.quantity_l):
            entry.quantity_text = texts["quantity"][0]

    def take_stated_change(self, entry: "Entry", remarks: Sequence[str]) -> None:
        """A monthly row that says `change within 3 years` is a monthly check."""
        round_h = entry.interval.calendar_h
        if not round_h or round_h > _LONGEST_CHECK_H or entry.second_task:
            return
        change_h = next(filter(None, map(self._services.change_in, remarks)), None)
        if change_h and change_h >= _CHECKS_TO_A_CHANGE * round_h:
            litres = entry.values.get("oil_volume_l")
            entry.task = "top_up" if entry.quantity_l else "check"
            entry.second_task = SecondTask("change", None, litres, change_h)
            entry.notes.append("Its words give the oil change, so its interval is taken as that of a check.")
        elif not (change_h or entry.quantity_l) and any(self._says_check(each) for each in remarks):
            entry.task = "check"
            entry.notes.append("Its words ask only for a check, so its interval is taken as that of one.")

    def _says_check(self, remark: str) -> bool:
        """No more than `Check for leaks`: a longer remark may name other work, or another interval."""
        words = words_of(remark)
        found = self._vocabulary["task"].find(words)
        return len(words) <= _LONGEST_CHECK_WORDS and any(m.meaning == "check" and not m.start for m in found)

    def _read_other_services(self, entry: "Entry", record: Record, form: str | None) -> None:
        texts, values = record.texts, record.values

        def amount(name: str) -> tuple[float | None, float | None]:
            try:
                return (
                    self._dose(entry, values[name], texts[name][0], form) if name in values else (None, None)
                )
            except Unreadable as fault:
                record.faults[name] = fault
                return None, None

        entry.first_fill_g, entry.first_fill_l = amount("first_fill")
        in_litres = entry.first_fill_l or "oil_volume_l" in values
        is_oil = (form or ("oil" if in_litres else listing_of(entry.kind).usual_form)) == "oil"
        if entry.first_fill_l and is_oil:
            values.setdefault("oil_volume_l", entry.first_fill_l)
        if first := values.get("first_change"):
            entry.first_change_h = first.calendar_h or first.operating_h
        if task := choose_routine(record, is_oil):
            grams, litres = amount(f"{task}_quantity")
            words = [next(iter(texts[f"{task}_{name}"]), None) for name in ("quantity", "interval")]
            if task == "change" and not words[0]:
                grams = entry.first_fill_g
            calendar_h, operating_h = values.get(f"{task}_interval", Interval())
            running = operating_h and operating_h * DAY_H / min(values.get("hours_per_day") or DAY_H, DAY_H)
            hours = min(filter(None, (calendar_h, running)), default=None)
            entry.second_task = SecondTask(
                task, grams, litres, hours, None if grams or litres else words[0], None if hours else words[1]
            )
        for name in sorted(_BESIDE_THE_ROUTINE):
            values.pop(name, None)
            entry.faults.pop(name, None)
            if name in record.faults:
                entry.notes.append(f"Its {label_of(name)} is not read: {record.faults[name]}")
        for name in ("quantity", "interval"):
            entry.faults.pop(name, None)
            if name in record.faults:
                entry.faults[name] = str(record.faults[name])

    def _dose(
        self, entry: "Entry", measure: Measure, text: str, form: str | None
    ) -> tuple[float | None, float | None]:
        """Grams or litres. Raises Unreadable."""
        value, unit = measure.value, measure.unit
        form = form or ("oil" if unit in _OF_A_BATH else listing_of(entry.kind).usual_form)
        if unit and "|" in unit:
            unit = dict(zip(("grease", "oil"), unit.split("|"), strict=True)).get(form or "")
            if unit == "g" and value < _LEAST_DOSE_G:
                remedy = "Give it a unit, or add a column with `kg` or `L` for each row."
                raise Unreadable(f"{quoted(text)} has no unit, and is too little to be grams.", remedy)
            entry.notes += [f"{quoted(text)} of {form} is taken to be in {unit}."] if unit else []
        if unit == "oz" and form == "oil":
            unit = "floz"
        entry.quantity_unit = None if unit == "stroke" else unit
        if not unit:
            remedy = "Give it one, or add --map HEADER=quantity_g (or quantity_l)."
            raise Unreadable(f"{quoted(text)} has no unit.", remedy)
        if unit == "stroke":
            if self._stroke_g:
                return value * self._stroke_g, None
            remedy = "Weigh ten, and add --assume stroke_g=GRAMS."
            raise Unreadable(f"{quoted(text)} is in strokes, which differ from gun to gun.", remedy)
        if is_mass(unit):
            return in_unit(value, unit, "g"), None
        # At a part that is not named, so much grease may be a mistake for an oil.
        is_bath = not (entry.kind or entry.stated_form) and in_unit(value, unit, "l") > _MOST_GREASE_L
        if form == "grease" and not is_bath:
            entry.by_volume = True
            entry.notes.append(f"{quoted(text)} of grease is taken at {_GREASE_G_PER_ML} g/mL.")
            return round(in_unit(value, unit, "ml") * _GREASE_G_PER_ML, 3), None
        return None, in_unit(value, unit, "l")
