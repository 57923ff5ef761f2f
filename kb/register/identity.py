"""What a register's row is: its part gives the kind, and its machine the type."""

from collections.abc import Sequence
from functools import lru_cache, partial
from typing import TYPE_CHECKING

from kb.files.wording import quoted
from kb.register.descriptions import figures_in, labelled_figures
from kb.register.fields import GEAR_TYPES, SAFETY_FIELDS, label_of
from kb.register.kinds import (
    KIND_OF_FIELD,
    KIND_OF_OIL,
    OIL_ONLY,
    OIL_SUPPLY,
    is_covered,
    is_whole,
    keys_of,
    listing_of,
)
from kb.register.parts import Part
from kb.register.readers import Readers
from kb.register.remarks import SAFETY_TRAITS, SPECIAL_DUTIES, affirmed
from kb.tables.cells import Unreadable
from kb.tables.vocabulary import words_of

if TYPE_CHECKING:
    from kb.register.entries import Entry

_FLAGS = ("motor", "sealed", "at_non_drive_end")
_HARSH = frozenset(("harsh", "shock"))
_NO_PART = Part()
_ONE_BEARING = {"designation", "bore_mm", "bearing_type"}
_SYSTEM_OILS = ("turbine", "circulating")
# A compressor's water pump or cooler fan has a housing of its own.
_AUXILIARIES = ("pump", "fan")
_PUMPS = ("pump", "dosing_pump", "slurry_pump")
# A `hydraulic unit` on thick oil feeds a paper dryer's bearings, or the ram under a gyratory's shaft.
_ON_THICK_OIL, _THICK_GRADES = ("crusher", "dryer"), (100, 150, 220, 320)
_GEAR_ISO_VG = 150
_NO_LUBRICANTS = ("cleaning_fluid", "coolant")
_BEARINGS_ON_GEAR_OIL = ("slurry_pump", "screen", "roll")
# Less than this may be grease, measured by volume. More than that may be oil, measured by weight.
_LEAST_BATH_L, _MOST_DOSE_G = 0.1, 500


class Identifier:
    def __init__(self, readers: Readers, decimal: str | None) -> None:
        self._readers, self._decimal = readers, decimal
        self._affirmed = lru_cache(maxsize=65536)(partial(affirmed, vocabulary=readers.vocabulary))
        self._figures = lru_cache(maxsize=65536)(lambda text, kind: [*figures_in(text, kind, readers)])
        self._machine_type = lru_cache(maxsize=65536)(self._type_named)
        self._traits = lru_cache(maxsize=65536)(self._traits_named)
        self._settings = lru_cache(maxsize=65536)(self._settings_named)

    def identify(self, entry: "Entry", part: Part, stated: Sequence[str], remarks: Sequence[str]) -> None:
        """`part` is what its description says, and `stated` what its column for the kind does."""
        parts = self._readers.parts
        said = parts.read(stated[0]) if stated else _NO_PART
        # A tag of several words is a name, such as `BR 01 - Entry roll`.
        name = entry.id if entry.tagged and entry.id.count(" ") > 1 else ""
        entry.machine_type = self._machine_type(entry.area, entry.description, entry.machine, name)
        self._read_figures(entry, part.kind or "")
        entry.kind = said.kind or self._kind(entry, part)
        entry.kind = self._unadvised(entry, remarks) or entry.kind
        if stated and not entry.kind:
            entry.notes.append(f"{quoted(stated[0])} is no known kind, such as bearing, gearbox or slide.")
        self._find_host(entry, part, bool(said.kind), remarks)
        self._read_words(entry, stated, remarks)
        self._narrow(entry)
        for field, value in self._settings(entry.kind, *stated, entry.description, entry.machine, *remarks):
            if field not in entry.values and field not in entry.faults:
                entry.values[field] = value or True
                entry.take_note(field, "its words", value)

    def _type_named(self, area: str, description: str, *others: str) -> str | None:
        # An area holds machines of all types, and tells only what its support rollers carry.
        if self._remarked([area], "kiln") and self._remarked([description], "support_roller"):
            return "kiln"
        return self._readers.parts.machine_type(description, *others)

    def _unadvised(self, entry: "Entry", remarks: Sequence[str]) -> str | None:
        """What a row is by its fluid or its machine, whatever part it names."""
        read, today = self._readers.parts.read, entry.lubricant
        if entry.form != "grease" and self._remarked([entry.description, *remarks], "pumped_fluid"):
            return "pumped_fluid"
        last = entry.description.rpartition(",")[2]
        if not (entry.form or today) and self._readers.vocabulary.meaning("build", last) == "other_work":
            return "other_work"
        if entry.machine_type in _PUMPS and entry.form != "grease" and entry.kind != "motor":
            if self._remarked([entry.description], "crankcase"):
                return "pump_crankcase"
            if entry.machine_type == "dosing_pump" and today and today.family == "hydraulic":
                return "dosing_head"  # its gears may run in the fluid that drives its diaphragm
        if today and not today.form and (fluid := read(today.name).kind) in _NO_LUBRICANTS:
            return fluid
        whose = (entry.machine, entry.description.partition(",")[0]) if entry.kind == OIL_SUPPLY else ()
        return "engine" if any(read(text).kind == "engine" for text in whose) else None

    def _remarked(self, remarks: Sequence[str], meaning: str) -> bool:
        for remark in remarks:  # noqa: SIM110 (this runs several times a row, and `any` is slower)
            if remark and meaning in self._affirmed(remark, "build"):
                return True
        return False

    def _read_figures(self, entry: "Entry", kind: str) -> None:
        for name, text, value in self._figures(entry.description, kind):
            if name not in entry.values and name not in entry.faults:
                entry.values[name] = value
                entry.from_words += (name,)
                entry.notes.append(f"The {label_of(name)} {quoted(text)} is taken from the description.")

    def _narrow(self, entry: "Entry") -> None:
        """A motor's bearing is the motor, unless the row says which bearing it is."""
        for special, general in self._readers.case_of.items():
            if entry.kind == special or (entry.kind == general and entry.values.get(special)):
                one_bearing = _ONE_BEARING & (entry.values.keys() | entry.faults.keys())
                number = entry.values.get("designation", "")
                if one_bearing == {"designation"} and "power_kw" in entry.values and self._is_strange(number):
                    entry.notes.append(
                        f"Its bearing {quoted(number)} is not known, so it is sized by its power."
                    )
                    one_bearing.clear()
                    del entry.values["designation"]
                entry.kind, entry.values[special] = general if one_bearing else special, True
                self._read_figures(entry, entry.kind)

    def _is_strange(self, designation: str) -> bool:
        return bool(designation) and not self._readers.bearings.find(designation)

    def _kind(self, entry: "Entry", part: Part) -> str | None:
        """From the description, else the figures, and last the machine."""
        values, machine = entry.values, self._readers.parts.read(entry.machine)
        telling = (name for name in KIND_OF_FIELD if name in values and name != "designation")
        by_figures = KIND_OF_FIELD.get(next(telling, ""))
        if "designation" in values and self._readers.bearings.find(values["designation"]):
            by_figures = KIND_OF_FIELD["designation"] if not by_figures or not part.kind else by_figures
        if part.named:
            if by_figures in part.others:
                return by_figures
            # In `Gearbox - input bearing` the bearing is meant, unless it lives in the gearbox's oil.
            greased = part.kind in OIL_ONLY and entry.form == "grease"
            return part.others[0] if greased and part.others else part.kind
        if part.kind and is_whole(part.kind) and "designation" not in values:
            own, whose = listing_of(part.kind), listing_of(machine.kind)
            # The `oil tank` of a hydraulic press, or of a screw compressor.
            is_its_own = whose.is_system or (whose.has_sump and self._has_own_tank(entry, machine))
            return machine.kind if own.is_system and own.has_sump and is_its_own else part.kind
        # A `compressor` is what it says, while a `pump` only suggests a bearing.
        outright = "motor" in part.traits or listing_of(part.kind or machine.kind).has_sump
        if not part.kind and listing_of(machine.kind).is_system:
            # The tank of a hydraulic unit is that unit.
            outright = outright or self._remarked([entry.description], "tank")
        entry.kind_guessed = not (by_figures or outright)
        return by_figures or self._by_machine(entry, part, machine)

    def _has_own_tank(self, entry: "Entry", machine: Part) -> bool:
        """A compressor of a named type takes the oil into itself, while a turbo compressor has a system."""
        return any(name == "compressor_type" for name, _ in self._settings(machine.kind, entry.machine))

    def _by_machine(self, entry: "Entry", part: Part, machine: Part) -> str | None:
        if not part.kind:
            numbered = "designation" in entry.values and not machine.named
            part = Part(KIND_OF_FIELD["designation"]) if numbered else machine
        if entry.form != "oil":
            return part.kind
        if machine.kind and is_whole(machine.kind):
            return machine.kind  # a compressor's oil pump
        if holder := next((kind for kind in (part.kind, *part.others) if listing_of(kind).has_sump), None):
            return holder  # `Dosing pump, gear`
        kind = KIND_OF_OIL.get((entry.lubricant and entry.lubricant.family) or "")
        if not kind and entry.machine_type == "dosing_pump" and "motor" not in part.traits:
            return "dosing_head"
        if not kind or kind == part.kind or "motor" in part.traits:
            return part.kind
        doubtful = entry.machine_type in _BEARINGS_ON_GEAR_OIL or not (part.kind or entry.machine_type)
        if doubtful and not entry.values.keys() & listing_of(kind).figures:
            return part.kind
        entry.notes.append(f"It names no part, and is taken for a {kind.replace('_', ' ')} by its oil.")
        return kind

    def _find_host(self, entry: "Entry", part: Part, stated: bool, remarks: Sequence[str]) -> None:
        """A part that runs on another's oil is advised as that other. Alone, it would get its own."""
        listing, sump = listing_of(entry.kind), self._readers.parts.sump_named
        family = entry.lubricant and entry.lubricant.family
        if entry.form == "grease":
            if listing.is_system and not stated:
                # A `lubrication unit` on grease is a grease pump, and a turbine has greased linkages.
                doubtful = not part.kind or (listing.has_sump and "oil" not in words_of(entry.description))
                if "motor" in part.traits:
                    entry.kind = KIND_OF_FIELD["designation"]
                elif doubtful:
                    entry.kind = None
            return
        if listing.is_system and self._supplies_oil(entry):
            entry.kind = OIL_SUPPLY
        if listing.is_system or not (listing.shares_sump or listing.has_sump):
            return
        apart = entry.machine_type in _AUXILIARIES and "oil" not in words_of(entry.description)
        own = [(sump(text, apart), text) for text in (entry.description, entry.machine) if entry.form]
        told = [(sump(text, False), text) for text in remarks if self._remarked([text], "shared_oil")]
        if listing.has_sump:
            # A turbine's gearbox on turbine oil. One with a backstop or a clutch is judged for that.
            own = own if family in _SYSTEM_OILS else []
            guarded = any(entry.values.get(name) for name in SAFETY_FIELDS) or any(
                self._readers.remarks.traits(text) - SPECIAL_DUTIES for text in (entry.description, *remarks)
            )
            hosts = [each for each in (*told, *own) if listing_of(each[0]).is_system and not guarded]
        else:
            hosts = [each for each in (*told, *own) if each[0]]
        if hosts:
            entry.kind, entry.shares_oil = hosts[0]
            host = str(entry.kind).replace("_", " ")
            entry.notes.append(f"It is taken to run on the oil of its {host}, and is advised as that.")
            if listing.shares_sump:
                # A bearing's speed and heat are not those of what holds its oil.
                for name in ("speed_rpm", "temperature_c", "method"):
                    entry.values.pop(name, None)

    def _supplies_oil(self, entry: "Entry") -> bool:
        today = entry.lubricant
        is_thick = today and today.family != "hydraulic" and today.iso_vg in _THICK_GRADES
        if not is_thick or entry.machine_type not in _ON_THICK_OIL:
            return False
        return not self._remarked([entry.machine, entry.description], "plain_hydraulics")

    def _traits_named(self, stated: str, description: str, machine: str) -> tuple[frozenset[str], bool]:
        """The part's traits with its machine's special duties, and whether its duty is harsh."""
        parts = self._readers.parts
        whose = parts.read(machine).traits
        # A machine's name speaks for a part that names no machine of its own, such as `DE bearing`.
        own = parts.names_machine(description)
        # Under `Electric motor`, the pump in `DE bearing, feed pump` is only what it drives.
        part = description.partition(",")[0]
        if parts.read(machine).kind == "motor" and parts.read(part).named:
            own = parts.names_machine(part)
        traits = {*parts.read(stated).traits, *parts.read(description).traits, *(() if own else whose)}
        if "motor" not in traits and parts.names_machine(machine):
            # All of an oxygen pump but its motor may meet the gas.
            traits |= {"oxygen_service"}.intersection(whose)
        traits |= SPECIAL_DUTIES.intersection(whose)
        # A screen's dust reaches its motor too, though its shocks do not.
        return frozenset(traits), not _HARSH.isdisjoint((*traits, *whose))

    def _read_words(self, entry: "Entry", stated: Sequence[str], remarks: Sequence[str]) -> None:
        """Traits and labelled figures. A column of its own outranks any words."""
        values = entry.values
        traits, harsh = self._traits(stated[0] if stated else "", entry.description, entry.machine)
        for name in traits.intersection(_FLAGS):
            values.setdefault(name, True)
        if traits and (gears := [name for name in GEAR_TYPES if name in traits]):
            values.setdefault("gear_type", gears[0])
        remarked = {trait for remark in remarks for trait in self._readers.remarks.traits(remark)}
        for name in SAFETY_TRAITS if traits or remarked else ():
            if (name in traits or name in remarked) and name not in values:
                values[name] = "heavy" if name == "shock" else True
                entry.take_note(name, "the description" if name in traits else "the remarks")
        if traits or remarked:
            entry.duties = SPECIAL_DUTIES.intersection((*traits, *remarked)) or entry.duties
        if entry.area and "cold" in self._readers.parts.read(entry.area).traits:
            entry.duties |= {"cold"}
        entry.harsh = harsh or not _HARSH.isdisjoint(remarked)
        for place, text in enumerate((entry.description, *remarks)):
            if not self._readers.remarks.figures(text):
                continue
            for name, written, value in labelled_figures(
                text, place > 0, entry.kind, bool(values.get("motor")), self._decimal, self._readers
            ):
                if name in values or name in entry.faults:
                    continue
                if isinstance(value, Unreadable):
                    entry.faults[name] = str(value)
                else:
                    values[name] = value
                    entry.take_note(name, "the remarks" if place else "the description", written)
                    if name == "ambient_min_c" and self._names_a_freezer(entry, remarks):
                        values.setdefault("ambient_max_c", value)

    def _names_a_freezer(self, entry: "Entry", remarks: Sequence[str]) -> bool:
        """It has no summer, as a machine in a winter's frost has."""
        return any("cold" in self._affirmed(x, "trait") for x in (entry.machine, entry.description, *remarks))

    def _settings_named(self, kind: str | None, *texts: str) -> list[tuple[str, str]]:
        """Inputs that words imply, as `ammonia` does a compressor's gas."""
        if not is_covered(kind) or self._readers.set_by_words.isdisjoint(keys_of(str(kind))):
            return []
        said = {each for text in texts for each in self._affirmed(text, "setting")}
        # A meaning may set several inputs, and then holds only for a kind that has them all.
        meanings = (
            [x.partition("=") for x in each.split()] for each in self._readers.settings if each in said
        )
        keys = keys_of(str(kind))
        return [
            (name, value) for each in meanings if all(x[0] in keys for x in each) for name, _, value in each
        ]


def shown_form(entry: "Entry") -> str | None:
    """Oil or grease, by what the register says apart from the product's name: litres mean a bath."""
    if entry.stated_form:
        return entry.stated_form
    litres = entry.quantity_l or entry.first_fill_l or entry.values.get("oil_volume_l") or 0
    if litres >= _LEAST_BATH_L:
        return "oil"
    return "grease" if 0 < (entry.quantity_g or 0) <= _MOST_DOSE_G else None


def settle_motor(entry: "Entry", names_bearing: bool) -> None:
    """A `motor` that holds gear oil is a geared one. With no sign of a fill, either word may be the slip."""
    today = entry.lubricant
    if names_bearing or not today or today.form != "oil":
        return
    geared = KIND_OF_FIELD["ratio"]
    if KIND_OF_OIL.get(today.family) == geared if today.family else (today.iso_vg or 0) >= _GEAR_ISO_VG:
        entry.kind_guessed = True
        if shown_form(entry) == "oil":
            entry.kind = geared
            entry.values.pop("motor", None)
            entry.notes.append("It is taken for a geared motor by its oil.")


def settle_build(entry: "Entry") -> None:
    """A case that the register shows to be greased is not told that it needs oil.

    On a hydraulic unit or a compressor, some part that the row does not name takes the grease.
    """
    today, greased = entry.lubricant, listing_of(entry.kind).if_greased
    shown = entry.stated_form == "grease" or entry.quantity_g or entry.first_fill_g
    if entry.kind in OIL_ONLY and entry.form == "grease" and shown and entry.stated_form != "oil":
        in_litres = entry.values.get("oil_volume_l") or entry.by_volume
        if not in_litres and not (today and today.application == "semi_fluid"):
            entry.kind = greased
