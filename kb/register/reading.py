"""From a register's sheets to its entries."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from kb.errors import InputError, Problem
from kb.files.sheets import Sheet, column_letters
from kb.files.wording import quoted
from kb.products.lubricant import Lubricant
from kb.register.entries import Entry, EntryMaker
from kb.register.fields import STANDS_FOR
from kb.register.forms import Filled
from kb.register.links import link_rows
from kb.register.options import AssumeOptions, ColumnMap
from kb.register.parts import machine_of_tag
from kb.register.readers import Readers
from kb.register.result import ColumnReading, Skipped, column_reading
from kb.register.same_point import join_tasks
from kb.register.store import ADDED, UNPLACED, Place
from kb.tables.cells import text_of
from kb.tables.columns import Use, understand
from kb.tables.layout import FoundTable, Header, TableFinder, filled
from kb.tables.records import Record, RowReader

_FIGURE = re.compile(r"\d")


class Register(NamedTuple):
    entries: list[Entry]
    columns: dict[str, list[ColumnReading]]
    skipped: list[Skipped]
    spellings: dict[str, Lubricant]


def read_register(
    sheets: Sequence[Sheet],
    file: str,
    mapping: ColumnMap,
    assumed: AssumeOptions,
    readers: Readers,
    filled_in: Mapping[Place, Filled] | None = None,
) -> Register:
    maker = EntryMaker(assumed, readers)
    register = Register([], {}, [], maker.spellings)
    found: list[tuple[Sheet, list[tuple[FoundTable, list[Use]]]]] = []
    for sheet in filter(lambda sheet: sheet.rows, sheets):
        mapped = mapping.peek(sheet.name) if len(sheets) > 1 else None
        if mapped and mapped.field == "ignore" and mapping.take(sheet.name):
            register.skipped.append(Skipped(sheet.name, None, "left out by --map", ""))
        elif sheet.name == UNPLACED:
            reason = "filled-in line whose point is gone, or that was typed over the plan"
            register.skipped.extend(Skipped(sheet.name, n, reason, text_of(c[0])) for n, c in sheet.rows)
        else:
            found.append((sheet, _tables(sheet, mapping, readers)))
    headers = [use.header for _, tables in found for _, uses in tables for use in uses]
    mapping.check_all_used(file, headers or [text_of(cell) for s, _ in found for cell in s.rows[0].cells])
    wanted = [each for each in found if any(readers.is_table(_fields(uses)) for _, uses in each[1])]
    added = [each for each in wanted if each[0].name == ADDED]
    wanted = [each for each in wanted if each[0].name != ADDED]
    wanted = [each for each in wanted if not each[0].hidden] or wanted
    wanted = [each for each in wanted if any(_is_surely_register(u, readers) for _, u in each[1])] or wanted
    for sheet, tables in found:
        if not any(sheet is each for each, _ in (*wanted, *added)):
            reason = "hidden sheet" if sheet.hidden else "no table of lubrication points"
            register.skipped.append(Skipped(sheet.name, None, reason, f"{len(sheet.rows)} rows"))
            continue
        for number, (table, uses) in enumerate(tables, 1):
            name = sheet.name if number == 1 else f"{sheet.name}, table {number}"
            register.columns[name] = list(map(column_reading, uses))
            rows = RowReader(table, uses, readers.headers, assumed.decimal, assumed.date_order)
            maker.find_for_life(rows.distinct, uses)
            records = _with_filled(rows.records(), sheet.name, filled_in or {})
            register.entries.extend(maker.make(sheet.name, *each) for each in records)
            register.skipped.extend(Skipped(sheet.name, *row) for row in rows.skipped)
    if not register.entries:
        raise _nothing_found(file, sheets, bool(wanted))
    tags = [entry.id for entry in register.entries]
    if len(wanted) > 1:
        for entry in register.entries:
            entry.area = entry.area or maker.spelt_once(text_of(entry.sheet))
    _part_classes(register.entries)
    _name_points(register.entries, len(wanted) > 1)
    join_tasks(register.entries, tags, readers)
    link_rows(register.entries)
    return register


def _with_filled(
    records: Iterable[Record], sheet: str, filled_in: Mapping[Place, Filled]
) -> Iterator[tuple[Record, Filled | None]]:
    row = nth = 0
    for record in records:
        row, nth = record.row, nth + 1 if record.row == row else 0
        yield record, filled_in.get((sheet, row, nth))


def _tables(sheet: Sheet, mapping: ColumnMap, readers: Readers) -> list[tuple[FoundTable, list[Use]]]:
    tables = TableFinder(readers.headers, mapping.peek).tables(sheet)
    if tables:
        return [(table, understand(table, readers.headers, mapping.take)) for table in tables]
    # No header is known. Column letters may have been mapped, or the cells may speak for themselves.
    width = len(sheet.rows[0].cells)
    usual = max(len(filled(row)) for row in sheet.rows[:50])
    at = next(at for at, row in enumerate(sheet.rows) if 2 * len(filled(row)) > usual)
    texts = [text_of(cell) for cell in sheet.rows[at].cells]
    is_data = any(any(map(str.isdigit, text)) or readers.parts.read(text).named for text in texts)
    headers = [Header("", "" if is_data else text) for text in texts]
    table = FoundTable(sheet, headers, sheet.rows[at + (not is_data) :], sheet.rows[:at])
    lettered = any(mapping.peek(column_letters(index)) for index in range(width))
    uses = understand(table, readers.headers, mapping.take)
    return [(table, uses)] if lettered or readers.is_table(_fields(uses)) else []


def _fields(uses: list[Use]) -> set[str]:
    gives_interval = any(use.field == "due" or use.per for use in uses)
    return {STANDS_FOR.get(use.field, use.field) for use in uses if use.field} | (
        {"interval"} if gives_interval else set()
    )


def _is_surely_register(uses: list[Use], readers: Readers) -> bool:
    """A stock list also has lubricants and descriptions, but no interval, no duty and no machine parts."""
    fields = _fields(uses)
    if not fields.isdisjoint({"interval", "speed_rpm", "ratio"}):
        return True
    names_parts = not fields.isdisjoint({"machine", "designation"}) or any(
        use.cells.most(readers.names_a_thing) for use in uses if use.field in ("description", "kind")
    )
    return "current_lubricant" in fields and names_parts


def _part_classes(entries: list[Entry]) -> None:
    """`Pump` is a class of machines if its same part comes under several machines' tags. The tag is added."""
    named = [e for e in entries if e.tagged and e.machine and not _FIGURE.search(e.machine)]
    first_tags: dict[tuple[str, str, str], str] = {}
    tags = [machine_of_tag(entry.id) or entry.id for entry in named]
    classes = {
        (entry.area, entry.machine)
        for entry, tag in zip(named, tags, strict=True)
        if first_tags.setdefault((entry.area, entry.machine, entry.description), tag) != tag
    }
    for entry, tag in zip(named, tags, strict=True):
        if (entry.area, entry.machine) in classes:
            entry.machine = f"{entry.machine} {tag}"


def _name_points(entries: list[Entry], many_sheets: bool) -> None:
    """Give each point an id of its own, and a machine if its tag shows one."""
    repeats = Counter(entry.id for entry in entries)
    taken = set(repeats)
    seen: Counter[str] = Counter()
    for entry in entries:
        typed, shared = entry.id, repeats[entry.id] > 1
        if entry.tagged and not entry.machine:
            entry.machine = machine_of_tag(typed) or (typed if shared else "")
        seen[typed] += 1
        if typed and (not shared or (entry.tagged and seen[typed] == 1)):
            continue
        place = (
            f"{entry.sheet.strip()}!{entry.row}"
            if many_sheets or entry.sheet == ADDED
            else f"row {entry.row}"
        )
        entry.id = f"{typed}#{seen[typed]}" if entry.tagged else f"{place}-{entry.side}".rstrip("-")
        while entry.id in taken:
            entry.id += "#"
        taken.add(entry.id)


def _nothing_found(file: str, sheets: Sequence[Sheet], has_header: bool) -> InputError:
    if has_header:
        return InputError(
            Problem(file, "", "there are no points below its header", "Add a row for each point.")
        )
    first = next((sheet.rows[0].cells for sheet in sheets if sheet.rows), ())
    shown = ", ".join(quoted(text_of(cell)) for cell in first[:8] if cell is not None)
    cause = f"no table of lubrication points was found{'; it begins with ' + shown if shown else ''}"
    remedy = (
        "It needs a column that names the point, and one with its lubricant, interval, bearing or speed. "
        "Name them with --map HEADER=FIELD, or start from `lubekb plant --template`."
    )
    return InputError(Problem(file, "", cause, remedy))
