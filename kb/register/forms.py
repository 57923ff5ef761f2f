"""The cells of a plan's workbook that people fill in, and what they say of a point."""

from collections.abc import Sequence
from datetime import date, datetime

from kb.files.sheets import Cell
from kb.register.fields import FIELDS
from kb.register.readers import Readers
from kb.tables.cells import Unreadable, text_of
from kb.tables.dates import DateOrder, read_date, read_day_or_period
from kb.tables.records import Record
from kb.tables.values import ValueReader

Filled = dict[str, Cell]

POINTS, WALK_DOWN, ROUTES = SHEETS = ("Points", "Walk-down", "Route cards")
PRACTICE = {
    "Lubricant today": "current_lubricant",
    "Quantity today": "quantity",
    "Interval today": "interval",
}
FIGURES = {
    "Speed (rpm)": "speed_rpm",
    "Power (kW)": "power_kw",
    "Bearing number": "designation",
    "Bore (mm)": "bore_mm",
    "Temperature (°C)": "temperature_c",
}
LAST_DONE, DATE_DONE, TICK, BOX = "Last done", "Date done", "Tick", "☐"
OTHER_FIGURE, ITS_VALUE, NOTES, REMARKS = "Other figure", "Its value", "Notes", "Remarks"
UNREAD_DATE = "Date to check"
SHOWN = (*PRACTICE, LAST_DONE)
READ_BACK = {*SHOWN, *FIGURES, DATE_DONE, TICK, OTHER_FIGURE, ITS_VALUE, NOTES}
_NO_DATE = "ticked, with no date"


def changes(title: str, cells: Filled, shown: Sequence[str], filled: Filled) -> Filled:
    """What differs from the cells as they were written. Only the points sheet shows, and clears, the rest."""
    before = {heading: text_of(cell) for heading, cell in filled.items()} if title == POINTS else {}
    before |= dict(zip(SHOWN, shown, strict=True)) | {TICK: BOX}
    figure, value = text_of(cells.pop(OTHER_FIGURE, None)), cells.pop(ITS_VALUE, None)
    if value is not None:
        cells[figure or ITS_VALUE] = value
    return {
        heading: cell
        for heading, cell in cells.items()
        if text_of(_plain(cell)) != " ".join(before.get(heading, "").split())
        and (cell is not None or title == POINTS)
    }


def _plain(cell: Cell) -> Cell:
    """As JSON can hold it."""
    if isinstance(cell, date):
        return (cell.date() if isinstance(cell, datetime) else cell).isoformat()
    return cell if cell is None or isinstance(cell, str | float) else str(cell)


def take(
    filled: Filled, rows: Sequence[Filled], shown: Sequence[str], readers: Readers, order: DateOrder | None
) -> None:
    """`Last done` may be corrected to any date, but work that is reported never moves it back."""
    corrected, done, unread, notes = (list[str]() for _ in range(4))
    for row in rows:
        tick = row.pop(TICK, None)
        if tick and row.get(DATE_DONE) is None and row.get(LAST_DONE) is None:
            unread.append(_NO_DATE)
        for heading, cell in row.items():
            if cell is None:
                filled.pop(heading, None)
            elif heading in (LAST_DONE, DATE_DONE, UNREAD_DATE):
                try:
                    day, _ = read_day_or_period(cell, order, readers.vocabulary)
                    (corrected if heading == LAST_DONE else done).append(day.isoformat())
                except Unreadable:
                    unread.append(text_of(cell))
            elif heading == NOTES:
                notes.append(text_of(cell))
            else:
                filled[heading] = _plain(cell)
    if notes:
        filled[NOTES] = " | ".join(dict.fromkeys(notes))
    if corrected or done:
        filled[LAST_DONE] = max([*(corrected or shown[-1:]), *done])
        filled.pop(UNREAD_DATE, None)
    elif unread:
        filled[UNREAD_DATE] = unread[0]
    if typed := [text for text in unread if text != _NO_DATE]:
        filled[UNREAD_DATE] = typed[0]


def amend_record(
    record: Record, filled: Filled, readers: Readers, decimal: str | None, routine: bool
) -> None:
    """A figure that was filled in outranks the register's. A heading of the user's own says nothing.

    With `routine` it takes the quantity and the interval, and without it the rest.
    """
    if not routine and (note := filled.get(NOTES)):
        record.texts["remarks"].append(text_of(note))
    for heading, cell in filled.items():
        name = (PRACTICE | FIGURES | {LAST_DONE: "last_done"}).get(heading, heading)
        if name not in FIELDS or cell is None or routine != (name in ("quantity", "interval")):
            continue
        if name == "current_lubricant":
            record.texts["stated_grade"], record.texts["stated_form"] = [], []  # those of the old product
        record.faults.pop(name, None)
        record.values.pop(name, None)
        record.texts[name] = [text_of(cell)]
        if FIELDS[name].form != "text":
            try:
                found = ValueReader(name, FIELDS[name].unit, decimal, readers).read(cell)
            except Unreadable as fault:
                record.faults[name] = fault.with_traceback(None)
                continue
            record.notes.extend(filter(None, [found.note]))
            if found.value is not None:
                record.values[name] = found.value
    if not routine and (unread := filled.get(UNREAD_DATE)):
        cause = "The route card is ticked, but has no date."
        try:
            if unread != _NO_DATE:
                read_date(unread, None, readers.vocabulary)
        except Unreadable as fault:
            cause = str(fault).partition(" Add --")[0]
        record.faults["last_done"] = Unreadable(
            f"{cause} Write the date as year-month-day under '{LAST_DONE}' on Points."
        )
