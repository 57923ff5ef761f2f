"""What makes a plan's workbook a store: the register cell for cell, and all that was filled in."""

import re
from collections.abc import Iterator, Mapping, Sequence
from datetime import date, datetime, time, timedelta
from typing import Any

from kb.files.sheets import Sheet
from kb.plan.result import Plan
from kb.register.forms import FIGURES, NOTES
from kb.register.store import INDEX, Place, index_lines, places
from kb.report.plan import tables
from kb.report.plan.tables import PlanTable
from kb.tables.cells import text_of

_LONGEST_TEXT, _LONGEST_TAB = 32_767, 31
_PIECE = 30_000
_NOT_IN_A_TAB = re.compile(r"[\[\]:*?/\\'\x00-\x1f]")
_NUMBER_FORMATS = {
    str: "@",
    datetime: "yyyy-mm-dd hh:mm",
    date: "yyyy-mm-dd",
    time: "hh:mm:ss",
    timedelta: "[h]:mm:ss",
}


def write_text(sheet: Any, row: int, column: int, text: str, style: Any = None) -> None:
    if text.startswith("<r>") and text.endswith("</r>"):
        text += " "  # XlsxWriter would take it for its own markup
    sheet.write_string(row, column, text[:_LONGEST_TEXT], style)


def _places(plan: Plan) -> Iterator[Place]:
    return places((point.sheet, point.row) for point in plan.points)


def points_form(plan: Plan) -> PlanTable:
    """The points, with a column for each usual figure and for whatever else has been filled in."""
    table, filled = tables.points(plan), plan._store.filled if plan._store else {}
    extra = dict.fromkeys(FIGURES, 11) | {NOTES: 30}
    taken = {*table.columns, *extra}
    extra |= {heading: 16 for cells in filled.values() for heading in cells if heading not in taken}
    rows = (
        (*row, *(text_of(filled.get(place, {}).get(heading)) for heading in extra))
        for row, place in zip(table.rows, _places(plan), strict=True)
    )
    return table._replace(columns=table.columns | extra, rows=rows)


def keep_register(book: Any, plan: Plan, headings: Mapping[str, Sequence[str]]) -> None:
    """A plan that was loaded from JSON has no register to keep."""
    if not (store := plan._store):
        return
    styles = {kind: book.add_format({"num_format": code}) for kind, code in _NUMBER_FORMATS.items()}
    tabs = []
    for number, sheet in enumerate(store.sheets, 1):
        name = f"Register {number} {_NOT_IN_A_TAB.sub(' ', sheet.name)}"[:_LONGEST_TAB].strip()
        tabs.append(name if len(store.sheets) > 1 else "Register")
        _copy(sheet, book.add_worksheet(tabs[-1]), styles)
    points = (
        (point.id, place, (*tables.as_today(point), point.last_done or ""), tables.remarks(point))
        for point, place in zip(plan.points, _places(plan), strict=True)
    )
    index = book.add_worksheet(INDEX)
    index.very_hidden()
    for row, line in enumerate(index_lines(store, tabs, headings, points)):
        for column, start in enumerate(range(0, len(line), _PIECE)):
            index.write_string(row, column, f"|{line[start : start + _PIECE]}|")


def _copy(source: Sheet, sheet: Any, styles: Mapping[type, Any]) -> None:
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    sheet.set_header("&L&B&A")
    if source.hidden:
        sheet.hide()
    if source.rows and source.rows[0].number == 1 and None not in source.rows[0].cells:
        sheet.repeat_rows(0)
        sheet.freeze_panes(1, 0)
        sheet.autofilter(0, 0, source.rows[-1].number - 1, len(source.rows[0].cells) - 1)
    for column, cells in enumerate(zip(*(row.cells for row in source.rows[:200]), strict=True)):
        lengths = sorted(len(text_of(cell)) for cell in cells if cell is not None) or [0]
        sheet.set_column(column, column, min(50, lengths[len(lengths) * 9 // 10] * 1.1 + 3))
    for number, cells in source.rows:
        for column, cell in enumerate(cells):
            if isinstance(cell, str):
                write_text(sheet, number - 1, column, cell, styles[str])
            elif cell is not None:
                sheet.write(number - 1, column, cell, styles.get(type(cell)))
    # `merge_range` would write the cells of later rows too, and rows must be written in order.
    sheet.merge += [
        [top - 1, left, bottom - 1, right]
        for top, left, bottom, right in source.merged
        if (top, left) != (bottom, right)
    ]
