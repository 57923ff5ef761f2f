"""Joining a row that only checks, tops up or samples a point to the row that lubricates it."""

from collections import defaultdict
from collections.abc import Sequence

from kb.register.entries import Entry
from kb.register.fields import SAFETY_FIELDS
from kb.register.kinds import OIL_ONLY
from kb.register.readers import Readers
from kb.register.remarks import SAFETY_TRAITS, affirmed

# More rows than this under one name are no one machine, and are told apart only by equal descriptions.
_MOST_ROWS_OF_A_MACHINE = 50
_TELLING = ("gear_type", "designation")
_OF_THE_ROW = ("quantity", "interval", "count")


def join_tasks(entries: Sequence[Entry], tags: Sequence[str], readers: Readers) -> None:
    """`tags` are the ids as typed. Where no row lubricates a point, its first row stands for it."""
    if all(entry.task == "lubricate" for entry in entries):
        return
    leaders: dict[tuple[object, ...], list[Entry]] = defaultdict(list)
    for entry, tag in sorted(zip(entries, tags, strict=True), key=lambda pair: pair[0].task != "lubricate"):
        words = readers.tasks.point_words(entry.description)
        places: list[tuple[object, ...]] = [(entry.area, entry.machine, words)]
        places += [("tag", entry.area, tag)] if entry.tagged else []
        places += [("machine", entry.area, entry.machine)] if entry.machine else []
        for place in places if entry.task != "lubricate" else ():
            rows = leaders[place]
            if len(rows) <= _MOST_ROWS_OF_A_MACHINE and (same := _same(entry, rows, place, readers)):
                follow(entry, same)
                break
        else:
            for place in places:
                leaders[place].append(entry)


def _same(task: Entry, rows: list[Entry], place: tuple[object, ...], readers: Readers) -> list[Entry]:
    """The rows that may be this task's point. Nothing that either row says may speak against it."""
    words, named = readers.tasks.point_words(task.description), readers.parts.read(task.description).named
    own_tank, found = _has_own_tank(task, readers), []
    for row in rows:
        own = readers.tasks.point_words(row.description)
        by_tag = place[0] == "tag" and len(rows) == 1
        # Two tags are two points, unless they name tasks on one machine.
        apart = task.tagged and row.tagged and not task.machine and not by_tag
        if apart or (named and row.kind != task.kind) or not (by_tag or words <= own or own <= words):
            continue
        if own_tank != _has_own_tank(row, readers):
            continue
        if any(
            task.values.get(name, value) != value for name, value in row.values.items() if name in _TELLING
        ):
            continue
        clash = task.lubricant and row.lubricant and task.lubricant.label != row.lubricant.label
        if not clash or (named and by_tag) or (words == own and (named or by_tag or words)):
            found.append(row)
    # A level is checked, and a sample drawn, where there is oil.
    oiled = [row for row in found if row.kind in OIL_ONLY or (row.lubricant and row.lubricant.form == "oil")]
    return oiled or found


def _has_own_tank(entry: Entry, readers: Readers) -> bool:
    """A compressor's cylinder lubricator does not hold the oil of its frame."""
    return "own_tank" in affirmed(entry.description, "build", readers.vocabulary)


def follow(task: Entry, rows: list[Entry]) -> None:
    task.same_as = tuple(row.id for row in rows)
    if len(rows) > 1:
        return
    (row,) = rows
    for name in dict.fromkeys((*SAFETY_TRAITS, *SAFETY_FIELDS)):
        if name in task.faults and name not in row.values:
            row.faults.setdefault(name, task.faults[name])
        if name in task.values and name not in row.values:
            row.values[name] = task.values[name]
            row.take_note(name, f"row {task.row}")
    task.kind, task.lubricant = row.kind, task.lubricant or row.lubricant
    task.values = row.values  # shared, so that what a later row adds holds for all
    task.faults = {name: why for name, why in task.faults.items() if name in _OF_THE_ROW}
    task.faults |= {name: why for name, why in row.faults.items() if name not in _OF_THE_ROW}
    task.notes.append(f"It is the same point as {row.id}, whose findings and product hold for it.")
