"""Figures that people write into a description, where the register has no column for them."""

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from kb.files.units import unit_label
from kb.register.fields import FIELDS
from kb.register.kinds import listing_of
from kb.register.readers import Readers
from kb.tables.cells import LONGEST_VALUE, Unreadable
from kb.tables.values import ValueReader
from kb.tables.vocabulary import words_of

_DESIGNATION = re.compile(r"(?<![\w-])(?!N?DE\b)(?:[A-Z]{1,4} ?\d{3,5}|\d{4,5})[\w/ -]*")
_FRAME = re.compile(
    r"(?<![\w.,/-])(?:(?i:frame|iec|nema) ?\d{2,4}[A-Z]*|[1-5]\d\d(?:[SML]|TS?C?))\b(?!/[a-z])"
)
_GRADE = re.compile(r"\bVG[ -]?(\d{2,4})\b", re.IGNORECASE)
# Not `40 x 20`, nor the `X2` that names an axis.
_COUNT, _LONGEST_COUNT = re.compile(r"[^\W\d_]\.? \(?[x×] ?([2-9]|1\d)\)?$"), 12
_NUMBER = r"(?<![\w.,/-])\d+(?:[.,]\d+)?"
# Other figures are known by their field's unit.
_FIGURES = {
    "speed_rpm": rf"{_NUMBER} ?(?:rpm|u/min|obr/min|r/min)\b",
    "power_kw": rf"{_NUMBER} ?(?:kw|hp)\b",
    "ratio": rf"\bi ?= ?{_NUMBER}|{_NUMBER} ?: ?1\b",
}


def figures_in(description: str, kind: str, readers: Readers) -> Iterator[tuple[str, str, Any]]:
    """Field, text and value, from such as `Fan bearing 6310 C3` or `Reducer 15 kW, i=20`."""
    names = listing_of(kind).figures
    if not names or len(description) > LONGEST_VALUE or not any(map(str.isdigit, description)):
        return
    if "frame" in names and (frame := _FRAME.search(description)):
        yield "frame", frame[0], frame[0]
    for name in (name for name in names if name not in ("designation", "frame")):
        pattern = _FIGURES.get(name) or rf"{_NUMBER} ?{re.escape(unit_label(FIELDS[name].unit))}(?![\w/])"
        if len(found := re.findall(pattern, description, re.IGNORECASE)) == 1:
            with suppress(Unreadable):
                yield name, found[0], ValueReader(name, FIELDS[name].unit, None, readers).read(found[0]).value
            description = description.replace(found[0], ",")
    if "designation" in names and (designation := _designation(description, readers)):
        yield "designation", designation, designation


def grade_in(description: str) -> str | None:
    found = _GRADE.findall(description)
    return f"ISO VG {found[0]}" if len(found) == 1 else None


def count_in(description: str) -> int:
    """Two, of `Head bearings x2`."""
    found = _COUNT.search(description[-_LONGEST_COUNT:])
    return int(found[1]) if found else 1


def labelled_figures(
    text: str, is_remark: bool, kind: str | None, is_motor: bool, decimal: str | None, readers: Readers
) -> Iterator[tuple[str, str, float | Unreadable]]:
    """Field, text and value, from such as `Bearing temp. 90 °C`. A remark may be the bare `90 °C`."""
    two_speeds = listing_of(kind).keys.get("speed_rpm") == "input_speed_rpm"
    for name, number, unit, labelled in readers.remarks.figures(text):
        if name == "input_speed_rpm" and (two_speeds or is_motor):
            name = "speed_rpm"
        elif name == "input_speed_rpm" or (name == "speed_rpm" and two_speeds):
            continue
        if number[0] in "-−" and (name == "ambient_max_c" or (name == "temperature_c" and not labelled)):
            name = "ambient_min_c"  # a frost is that of the air, and is the worst that it gets
        reader = ValueReader(name, "rpm" if name == "speed_rpm" else None, decimal, readers)
        try:
            reader.read(f"1 {unit}".strip())
        except Unreadable:
            continue  # such as a belt's speed in m/s
        if labelled or is_remark:
            written = f"{number} {unit}".strip()
            try:
                yield name, written, reader.read(written).value
            except Unreadable as doubt:
                yield name, written, doubt


def _designation(description: str, readers: Readers) -> str | None:
    for found in _DESIGNATION.finditer(description):
        # A number before the word `bearing` is more likely the machine's.
        before = description[: found.start()]
        if readers.parts.read(before).named or readers.vocabulary["position"].find(words_of(before)):
            for text in (found[0].strip(), found[0].split()[-1]):
                if (bearing := readers.bearings.find(text)) and bearing.row:
                    return text
    return None
