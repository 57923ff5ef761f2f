"""What one row tells of another on its machine: whose oil it runs on, how fast it is driven, its duty."""

import re
from collections import defaultdict
from collections.abc import Sequence

from kb.register.entries import Entry
from kb.register.kinds import KIND_OF_FIELD, keys_of, listing_of
from kb.register.parts import machine_of_tag
from kb.register.same_point import follow

_WORD = re.compile(r"\w[\w./-]*\w")
# More rows than this under one name are no one machine.
_MOST_ROWS_OF_A_MACHINE = 50
# These are coupled to their motor. Others may have a belt that no row shows.
_COUPLED_TYPES = ("pump",)
# The motor of a machine's fan or oil pump drives nothing else.
_SELF_CONTAINED = ("fan", "blower", "pump")
_OF_A_WHOLE_MACHINE = ("cold", "machine_tool")
_REDUCER = KIND_OF_FIELD["ratio"]


def link_rows(entries: Sequence[Entry]) -> None:
    machines: dict[tuple[str, str, str | None], list[Entry]] = defaultdict(list)
    for entry in entries:
        if entry.machine and not entry.same_as:
            machines[_place(entry)].append(entry)
    machines = {place: rows for place, rows in machines.items() if len(rows) <= _MOST_ROWS_OF_A_MACHINE}
    for rows in machines.values():
        if len(rows) > 1:
            _pass_speed(rows)
            _share_duties(rows)
    guests = [entry for entry in entries if entry.shares_oil and not entry.same_as]
    tags = {entry.id: entry for entry in entries if entry.tagged} if guests else {}
    fed: dict[str, list[Entry]] = {}
    for guest in guests:
        named = [tags[word] for word in _WORD.findall(guest.shares_oil) if word in tags]
        hosts = [row for row in named or machines.get(_place(guest), []) if _may_host(row, guest)]
        if len(hosts) != 1:
            continue
        own, theirs = guest.lubricant, hosts[0].lubricant
        if not (own and theirs) or own.label == theirs.label:
            fed.setdefault(hosts[0].id, hosts).append(guest)
        elif (own.iso_vg and theirs.iso_vg and own.iso_vg != theirs.iso_vg) or (
            own.is_product and theirs.is_product
        ):
            guest.host = f"{hosts[0].id}, which holds {theirs.label}"
    for rows in fed.values():
        served = ", ".join(f"{row.machine}, {row.description}" for row in rows)
        for row in rows:
            row.served, row.machine_type = served, rows[0].machine_type
            if row is not rows[0]:
                follow(row, rows[:1])


def _place(entry: Entry) -> tuple[str, str, str | None]:
    """A column may call several machines `Pump`, which their tags then tell apart."""
    return entry.area, entry.machine, machine_of_tag(entry.id) if entry.tagged else None


def _may_host(row: Entry, guest: Entry) -> bool:
    """A row with a fill of its own is judged by itself."""
    return row.kind == guest.kind and not (row.shares_oil or row.same_as or guest.quantity_l)


def _share_duties(rows: list[Entry]) -> None:
    """What one row says of the whole machine is not repeated on each."""
    if shared := {duty for row in rows for duty in row.duties if duty in _OF_A_WHOLE_MACHINE}:
        for row in rows:
            row.duties |= shared


def _pass_speed(rows: list[Entry]) -> None:
    """A motor turns its one gearbox or, where there is none, its coupling and the shaft behind that."""
    motors = [row for row in rows if row.values.get("motor") and "speed_rpm" in row.values]
    if len({row.values["speed_rpm"] for row in motors}) != 1 or any(r.values.get("belt_drive") for r in rows):
        return
    others = [row for row in rows if not row.values.get("motor")]
    kinds = [row.kind for row in others]
    if "chain" in kinds and _REDUCER not in kinds:
        return
    if _REDUCER in kinds:
        driven = [row for row in others if row.kind == _REDUCER] if kinds.count(_REDUCER) == 1 else []
    else:
        shafts = (row for row in others if listing_of(row.kind).shares_sump or row.kind == "coupling")
        coupled = (*_COUPLED_TYPES, *(("fan", "blower") if "coupling" in kinds else ()))
        driven = [row for row in shafts if row.machine_type in coupled]
    motor = motors[0]
    if motor.machine_type in _SELF_CONTAINED:
        driven = [row for row in driven if row.machine_type == motor.machine_type]
    for row in driven:
        given = row.values.keys() | row.faults.keys()
        for name in ("speed_rpm", "power_kw"):
            told = name in given or (name == "speed_rpm" and "output_speed_rpm" in given)
            if name in motor.values and name in keys_of(str(row.kind)) and not told:
                row.values[name] = motor.values[name]
                row.take_note(name, f"its motor in row {motor.row}, as if coupled to it")
