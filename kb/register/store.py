"""A plan's workbook read back: the register that it holds, and what people have filled in since.

The workbook holds the register's own sheets cell for cell, so that nothing depends on how well they were
understood. A hidden sheet has one JSON value a row: first the options and the list of sheets, then for each
point where it came from, what its cells showed, what had been filled in before, and a digest of its remarks.
"""

import json
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from hashlib import blake2s
from typing import Any, NamedTuple

from kb.errors import InputError
from kb.files.sheets import Cell, Sheet, SheetRow, check_row_count, column_letters
from kb.files.text import refusal
from kb.files.wording import quoted
from kb.register import forms
from kb.register.forms import Filled
from kb.register.options import AssumeOptions
from kb.register.readers import Readers
from kb.tables.cells import text_of
from kb.tables.dates import DateOrder, date_order

INDEX = "lubekb"
ADDED, UNPLACED = "Added points", "Not placed"
_FORMAT = 1
_COMPARED_CHARACTERS = 10_000  # well within what a cell holds
_NEVER_READ = (
    *("Summary", "Findings", "Schedule", "Purchase list", "Missing inputs"),
    *("Products", "Steps", "Changeovers", "How it was read"),
)
_ADDED_COLUMNS = ("Id", "Area", "Machine", "Description", *forms.PRACTICE, forms.REMARKS)
_OF_THE_PLAN = (
    "Verdict",
    "Advice",
    "Advised",
    "Planned",
    "Will do",
    "Why",
    "Next due",
    "Basis",
    "Also",
    "Findings",
)

# A register's sheet and row, and which of that row's points.
Place = tuple[str, int, int]


@dataclass
class Store:
    """All that a plan was made from. `filled` holds cells by their heading."""

    sheets: list[Sheet]
    mapping: dict[str, str | None] = field(default_factory=dict)
    assume: dict[str, Any] = field(default_factory=dict)
    filled: dict[Place, Filled] = field(default_factory=dict)


class _Written(NamedTuple):
    id: str
    sheet: str
    row: int
    nth: int
    digest: str
    shown: list[str]
    filled: Filled
    remarks_digest: str | None = None


def unread_sheets(names: Sequence[str]) -> Collection[str]:
    return _NEVER_READ if INDEX in names else ()


def places(rows: Iterable[tuple[str, int]]) -> Iterator[Place]:
    """For the sheet and row of each point, in the register's order."""
    last, nth = None, 0
    for row in rows:
        last, nth = row, nth + 1 if row == last else 0
        yield (*row, nth)


def index_lines(
    store: Store,
    tabs: Sequence[str],
    reports: Mapping[str, Sequence[str]],
    points: Iterable[tuple[str, Place, Sequence[str], str]],
) -> Iterator[str]:
    """`tabs` name the copies of the register's sheets, and `reports` gives the other sheets' headings."""
    sheets = {tab: (s.name, s.separator) for tab, s in zip(tabs, store.sheets, strict=True)}
    head = {"format": _FORMAT, "mapping": store.mapping, "assume": store.assume}
    yield json.dumps(head | {"sheets": sheets, "reports": reports}, default=str)
    rows = {sheet.name: {row.number: row for row in sheet.rows} for sheet in store.sheets}
    for name, place, shown, remarks in points:
        digest, filled = _digest(rows[place[0]][place[1]].cells), store.filled.get(place, {})
        yield json.dumps(
            (name, *place, digest, shown, filled, _remarks_digest(remarks)), separators=(",", ":")
        )


def open_store(sheets: Sequence[Sheet], file: str, readers: Readers, order: DateOrder | None) -> Store:
    """Any other register is a store with nothing filled in."""
    by_name = {sheet.name: sheet for sheet in sheets}
    if INDEX not in by_name or not by_name[INDEX].hidden:
        return Store(_without_the_plan(by_name, file) or list(sheets))
    head, written = _index(by_name[INDEX], file)
    if lost := [tab for tab in head["sheets"] if tab not in by_name]:
        cause = f"the sheet {quoted(lost[0])}, which holds the register, is gone"
        raise refusal(file, cause, "Give it its name again, or copy it from an earlier workbook.")
    kept = [by_name[tab]._replace(name=name, separator=sep) for tab, (name, sep) in head["sheets"].items()]
    for sheet in sheets:
        if sheet.name not in (INDEX, *head["sheets"], *head["reports"]):
            taken = any(sheet.name == each.name for each in kept)
            kept.append(sheet._replace(name=f"{sheet.name} ({len(kept) + 1})") if taken else sheet)
    check_row_count(sum(len(sheet.rows) - 1 for sheet in kept if sheet.rows) + 1, file)
    store, moved = Store(kept, head["mapping"], head["assume"]), _rows_now(written, kept)
    order = order or AssumeOptions(store.assume, readers).date_order
    by_id = {_key(each.id): each for each in written}
    new: dict[str, list[Filled]] = defaultdict(list)
    for title in filter(by_name.__contains__, forms.SHEETS):
        seen, printed = set(), set(head["reports"].get(title, ())) - forms.READ_BACK
        for cells in _by_heading(by_name[title], file):
            key = _key(cells.get("Id"))
            own = {heading: cell for heading, cell in cells.items() if heading not in printed}
            if title == forms.POINTS and (key not in by_id or key in seen):
                _add_point(store, cells, own, readers, order)
            elif key not in by_id:
                _append(store, UNPLACED, (f"{title}: {_as_line(cells)}",))
            else:
                point = by_id[key]
                remark = _typed_remark(store, point, cells) if title == forms.POINTS else {}
                edits = forms.changes(title, own, point.shown, point.filled), remark
                if any(edits):
                    new[key] += filter(None, edits)
            seen.add(key)
    typed = (
        row.get(name) for rows in new.values() for row in rows for name in (forms.LAST_DONE, forms.DATE_DONE)
    )
    order = date_order(typed) or order
    for each in written:
        if _key(each.id) in new:
            forms.take(each.filled, new[_key(each.id)], each.shown, readers, order)
        if each.filled and (row := moved.get((each.sheet, each.row))):
            store.filled[each.sheet, row, each.nth] = each.filled
        elif each.filled:
            _append(store, UNPLACED, (f"{each.id}: {_as_line(each.filled)}",))
    return store


def _index(sheet: Sheet, file: str) -> tuple[dict[str, Any], list[_Written]]:
    remedy = f"Go back to an earlier workbook, or copy its sheets but {quoted(INDEX)} into a new one."
    try:
        # A long line runs on over several cells, each closed by a bar so that no space is trimmed.
        lines = (json.loads("".join(str(c)[1:-1] for c in row.cells if c)) for row in sheet.rows)
        head = next(lines)
        if head["format"] != _FORMAT:
            raise refusal(file, "a newer lubekb wrote this workbook", "Upgrade lubekb.")
        head |= {key: dict(head[key]) for key in ("mapping", "assume", "reports")}
        head["sheets"] = {tab: (str(name), sep) for tab, (name, sep) in dict(head["sheets"]).items()}
        return head, [
            _Written(str(name), str(on), int(row), int(nth), str(digest), [a, b, c, d], dict(filled), *rest)
            for name, on, row, nth, digest, (a, b, c, d), filled, *rest in lines
        ]
    except InputError:
        raise
    except (ValueError, TypeError, KeyError, StopIteration, RecursionError):
        raise refusal(file, f"its hidden sheet {quoted(INDEX)} is damaged", remedy) from None


def _key(cell: Cell) -> str:
    return "".join(filter(str.isprintable, text_of(cell)[:1000])).strip()


def _digest(cells: Iterable[Cell]) -> str:
    text = "|".join(text_of(cell) for cell in cells if cell is not None)
    return blake2s(text.encode(errors="replace"), digest_size=6).hexdigest()


def _remarks_digest(cell: Cell) -> str:
    """Of the letters and digits, which every spreadsheet program keeps. It is empty for a blank."""
    text = "".join(filter(str.isalnum, text_of(cell)[:_COMPARED_CHARACTERS]))
    return _digest([text]) if text else ""


def _typed_remark(store: Store, point: _Written, cells: Filled) -> Filled:
    """A remark in a blank cell is a note. One over ours is set aside: our words must not be read."""
    typed = cells.get(forms.REMARKS)
    if point.remarks_digest is None or _remarks_digest(typed) in ("", point.remarks_digest):
        return {}
    if not point.remarks_digest:
        return {forms.NOTES: typed}
    _append(store, UNPLACED, (f"{point.id}: {_as_line({forms.REMARKS: typed})}",))
    return {}


def _rows_now(written: Sequence[_Written], sheets: Sequence[Sheet]) -> dict[tuple[str, int], int]:
    """Where each row is now. People insert, sort and correct rows, and a date must stay with its point."""
    found: dict[tuple[str, int], int] = {}
    for sheet in sheets:
        old = {each.row: each.digest for each in written if each.sheet == sheet.name}
        alike: dict[str, list[int]] = defaultdict(list)
        for row in reversed(sheet.rows if old else ()):
            alike[_digest(row.cells)].append(row.number)
        counts = Counter(old.values())
        now = {}
        for number, digest in old.items():
            # Among like rows of which one has come or gone, only the neighbours tell which is which.
            if len(alike[digest]) == counts[digest]:
                now[number] = alike[digest].pop()
                counts[digest] -= 1
        # A corrected row lies between rows that have moved alike.
        free, gap, shift = {n for numbers in alike.values() for n in numbers}, [], 0
        for number in [*old, 0]:
            if number and number not in now:
                gap.append(number)
                continue
            next_shift = now[number] - number if number else shift
            if next_shift == shift:
                now |= {each: each + shift for each in gap if each + shift in free}
                free -= {each + shift for each in gap}
            gap, shift = [], next_shift
        found |= {(sheet.name, before): after for before, after in now.items()}
    return found


def _by_heading(sheet: Sheet, file: str) -> Iterator[Filled]:
    at = next((at for at, row in enumerate(sheet.rows) if "Id" in row.cells), None)
    if at is None:
        cause = "its column headed 'Id' is gone"
        raise refusal(file, cause, "Restore it, or delete the sheet.", f"sheet {quoted(sheet.name)}")
    headings: list[str] = []
    for index, cell in enumerate(sheet.rows[at].cells):
        name = text_of(cell)
        headings.append(
            name if name and name not in headings else f"{name} column {column_letters(index)}".strip()
        )
    for row in sheet.rows[at + 1 :]:
        yield dict(zip(headings, row.cells, strict=True))


def _as_line(cells: Filled) -> str:
    return "; ".join(f"{heading} = {text_of(cell)}" for heading, cell in cells.items() if cell is not None)


def _append(store: Store, name: str, cells: tuple[Cell, ...], heading: tuple[str, ...] = ()) -> int:
    sheet = next((each for each in store.sheets if each.name == name), None)
    if not sheet:
        store.sheets.append(sheet := Sheet(name, [SheetRow(1, heading)] if heading else []))
    number, width = (sheet.rows[-1].number + 1, len(sheet.rows[0].cells)) if sheet.rows else (1, 0)
    sheet.rows.append(SheetRow(number, cells + (None,) * (width - len(cells))))
    return number


def _add_point(store: Store, cells: Filled, own: Filled, readers: Readers, order: DateOrder | None) -> None:
    """A row that was copied from another still has our remarks, which say nothing of the new point."""
    given = cells | {forms.REMARKS: None} if cells.get("Status") else cells
    row = _append(store, ADDED, tuple(map(given.get, _ADDED_COLUMNS)), _ADDED_COLUMNS)
    rest = {heading: cell for heading, cell in own.items() if heading not in _ADDED_COLUMNS}
    forms.take(store.filled.setdefault((ADDED, row, 0), {}), [rest], [""] * 4, readers, order)


def _without_the_plan(sheets: Mapping[str, Sheet], file: str) -> list[Sheet]:
    """A plan that holds no register, as release 0.1.0 wrote them: its points as they are today."""
    summary, points = sheets.get("Summary"), sheets.get(forms.POINTS)
    title = text_of(summary.rows[0].cells[0]) if summary and summary.rows else ""
    if not (title.startswith("Lubrication plan for") and points and points.rows):
        return []
    others = [sheet for name, sheet in sheets.items() if name not in (*_NEVER_READ, *forms.SHEETS)]
    if any(sheet.name.startswith("Register") for sheet in others):
        return others
    schedule = _by_heading(sheets["Schedule"], file) if "Schedule" in sheets else ()
    tasks = {row["Id"]: (row.get("Task"), row.get("Points")) for row in schedule}
    head = points.rows[0].cells
    today = [at for at, heading in enumerate(head) if not text_of(heading).startswith(_OF_THE_PLAN)]
    tasks["Id"] = ("Task", "Points")
    rows = [
        SheetRow(row.number, (*(row.cells[at] for at in today), *tasks.get(row.cells[0], (None, None))))
        for row in points.rows
    ]
    return [Sheet(points.name, rows), *others]
