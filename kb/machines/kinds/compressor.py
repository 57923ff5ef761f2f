"""Compressors, blowers and vacuum pumps. The gas decides the base oil, and the type the grade."""

import re
from collections.abc import Iterator
from typing import Literal, Self

import numpy as np
from pydantic import model_validator

from kb.catalog.table import Record
from kb.files.records import Refusal
from kb.files.wording import did_you_mean, quoted
from kb.machines.gases import GAS_OF_WORD, GASES, bare_name, put_refrigerant_fit, refrigerants_by_name
from kb.machines.inputs import Component, entry
from kb.machines.kind import Kind, Listing
from kb.machines.ledger import Ledger, first_known, known
from kb.machines.reference import Reference
from kb.physics.arrays import Array, Mask
from kb.physics.rounding import round_down
from kb.products.lubricant import SYNTHETIC_BASES

_TYPE_WORDS = {
    "screw": "rotary_screw flooded_screw oil_injected_screw",
    "piston": "reciprocating recip",
    "vane": "rotary_vane sliding_vane",
    "lobe": "roots roots_blower rotary_lobe lobe_blower blower",
    "vacuum": "vacuum_pump",
}


class Compressor(Component):
    """A compressor, a lobe blower or a vacuum pump."""

    compressor_type: Literal["screw", "piston", "vane", "lobe", "vacuum"] | None = entry(
        "Type of compressor",
        "screw",
        nameplate=True,
        aliases=["type"],
        choices={word: name for name, words in _TYPE_WORDS.items() for word in words.split()},
    )
    gas: str | None = entry(
        "What it compresses; air, breathing_air, oxygen, oxidiser, process_gas or a refrigerant such as R717",
        "air",
        nameplate=True,
        aliases=["refrigerant", "medium"],
        max_length=300,
    )
    oil_temperature_c: float | None = entry(
        "Oil temperature", 80, ge=-40, le=200, aliases=["temperature_c", "operating_temperature_c"]
    )
    discharge_temperature_c: float | None = entry("Temperature of the gas as it leaves", 85, ge=-40, le=400)
    oil_volume_l: float | None = entry("Oil fill", 20, gt=0, le=1e5)

    @model_validator(mode="after")
    def _oxygen_is_oxygen_service(self) -> Self:
        if self.gas and GAS_OF_WORD.get(bare_name(self.gas)) == "oxygen":
            self.oxygen_service = True
        return self


def check(compressor: Compressor, reference: Reference) -> Iterator[Refusal]:
    gas, refrigerants = compressor.gas, refrigerants_by_name(reference)
    if gas and bare_name(gas) not in GAS_OF_WORD and bare_name(gas) not in refrigerants:
        names = [*GASES, *dict.fromkeys(row["refrigerant"] for row in refrigerants.values())]
        # A refrigerant with a like number may need another oil, so none is suggested.
        remedy = f"{did_you_mean(gas, GASES)} Choose from {', '.join(names)}."
        yield Refusal(f"{quoted(gas)} is no gas or refrigerant that is known", remedy.strip(), "gas")


def assess_duty(ledger: Ledger) -> None:
    """What it runs on today tells what it is, where nothing else does."""
    chills = ledger.among("fitted_family", "refrigeration")
    ledger.assume("gas", where=~chills & ~ledger.flag("oxygen_service"))
    with ledger.using("compressor-gas"):
        ledger.uses("fitted_family")
        refrigerants, words = (
            refrigerants_by_name(ledger.reference),
            [bare_name(x or "") for x in ledger.text("gas")],
        )
        rows = [refrigerants.get(word, {}) for word in words]
        ledger.cite("refrigerants", np.array([row.get("refrigerant") for row in rows], object))
        found = [
            GAS_OF_WORD.get(x) or row.get("refrigerant_class") for x, row in zip(words, rows, strict=True)
        ]
        classes = np.array(found, object)
        classes = np.where(chills & ~known(classes), "refrigerant", classes)
        ledger.put("compressor_gas_class", np.where(ledger.flag("oxygen_service"), "oxygen", classes))
        ledger.put("compressor_refrigerates", [bool(row) for row in rows])
    _assume_type(ledger)
    flooded = ledger.among("compressor_type", "screw", "vane")
    usual_c = float(ledger.reference.default(ledger.kind, "oil_temperature_c")["value"])
    discharge_c = np.where(
        flooded & ledger.certain("compressor_type"), ledger["discharge_temperature_c"], np.nan
    )
    ledger.assume("oil_temperature_c", first_known(discharge_c, usual_c), limits=(discharge_c, discharge_c))
    ledger.withdraw("oil_temperature_c", known(discharge_c))
    with ledger.using("compressor-grade"):
        (usual,) = _usual(ledger, "iso_vg")
        # With a refrigerant the grade is the maker's affair, so one that makers use is kept.
        (least,), (most,) = (
            _usual(ledger, "min_iso_vg", widest=np.fmin),
            _usual(ledger, "max_iso_vg", widest=np.fmax),
        )
        today = ledger["fitted_iso_vg"]
        own_family = ledger.among("fitted_family", "refrigeration") | ~known(ledger.text("fitted_family"))
        kept = ledger.flag("compressor_refrigerates") & own_family & (today >= least) & (today <= most)
        ledger.put("compressor_iso_vg", np.where(kept & ledger.among("fitted_form", "oil"), today, usual))
    with ledger.using("refrigerant-oil"):
        offered: dict[str, list[str]] = {}
        for row in ledger.reference.catalog.rows("refrigerant_oils"):
            if row["fit"] == "offered":
                offered.setdefault(row["refrigerant_class"], []).append(row["base"])
        bases = [" ".join(offered.get(each, ())) or None for each in ledger.text("compressor_gas_class")]
        ledger.put("refrigerant_bases", np.array(bases, object))


def _assume_type(ledger: Ledger) -> None:
    with ledger.using("compressor-type"):
        on_air = ledger.among("compressor_gas_class", "air") & ledger.among("fitted_form", "oil")
        grade = np.where(on_air, ledger["fitted_iso_vg"], np.nan)
        signs = {
            "vacuum": ledger.among("fitted_family", "vacuum"),
            "lobe": (grade >= ledger.coefficient("compressor_lobe_from_vg"))
            | on_air & ledger.among("fitted_family", "industrial_gear"),
            "piston": grade >= ledger.coefficient("compressor_piston_from_vg"),
        }
        ledger.assume("compressor_type", np.select(list(signs.values()), list(signs), "screw").astype(object))
        ledger.put("compressor_type_known", ledger.certain("compressor_type"))


def _usual(ledger: Ledger, *names: str, widest: np.ufunc | None = None) -> list[Array]:
    """Columns of `compressor_oils`. With `widest`, a type that is not known takes the extreme of all."""
    by_gas: dict[str, dict[str, Record]] = {}
    for row in ledger.reference.catalog.rows("compressor_oils"):
        by_gas.setdefault(row["gas_class"], {})[row["compressor_type"]] = row
    gases, types = ledger.text("compressor_gas_class"), ledger.text("compressor_type")
    values, keys = np.full((len(names), ledger.size), np.nan), np.full(ledger.size, None)
    for gas, name in dict.fromkeys(zip(gases, types, strict=True)):
        if rows := by_gas.get(gas):
            own, here = rows.get(name) or next(iter(rows.values())), (gases == gas) & (types == name)
            keys[here] = f"{gas}, {own['compressor_type']}"
            values[:, here] = np.array([[own[n]] for n in names], float)
            if widest:
                vague = here & ~(ledger.flag("compressor_type_known") & (name in rows))
                every = np.array([[row[n] for row in rows.values()] for n in names], float)
                values[:, vague] = widest.reduce(every, axis=1, keepdims=True)
    ledger.cite("compressor_oils", keys)
    return list(values)


def perform(ledger: Ledger) -> None:
    with ledger.using("as-given"):
        ledger.put("operating_temperature_c", ledger["oil_temperature_c"])
    with ledger.using("compressor-oil-change"):
        mineral_h, synthetic_h = _usual(ledger, "mineral_h", "synthetic_h")
        over_k = np.maximum(ledger["operating_temperature_c"] - ledger.coefficient("compressor_rated_c"), 0)
        hours = np.where(ledger.among("base", *SYNTHETIC_BASES), synthetic_h, mineral_h)
        hours = hours * 0.5 ** (over_k / ledger.coefficient("compressor_halving_k"))
        ledger.put("due_interval_h", round_down(np.maximum(hours, 1)), where=known(hours))
    if ledger.prefix:
        _put_standing(ledger)
    else:
        _put_latitude(ledger)


def _put_latitude(ledger: Ledger) -> None:
    """How far makers lie from the advice. An oil of unknown base may be a synthetic."""
    with ledger.using("compressor-latitude"):
        step = ledger.reference.step
        thinnest, shortest_h = _usual(ledger, "min_iso_vg", "shortest_h", widest=np.fmin)
        thickest, *longest = _usual(
            ledger, "max_iso_vg", "longest_mineral_h", "longest_synthetic_h", widest=np.fmax
        )
        ledger.put("compressor_grades_below", np.maximum(step(ledger["iso_vg"]) - step(thinnest), 0))
        ledger.put("compressor_grades_above", np.maximum(step(thickest) - step(ledger["iso_vg"]), 0))
        mineral_h, synthetic_h = _usual(ledger, "mineral_h", "synthetic_h")
        in_use, advised = ledger.text("fitted_base"), ledger.among("base", *SYNTHETIC_BASES)
        lasts: Mask = np.where(known(in_use), ledger.among("fitted_base", *SYNTHETIC_BASES), advised)
        longest_h = np.where(ledger.among("fitted_base", "mineral"), *longest)
        ledger.put("compressor_interval_above", longest_h / np.where(lasts, synthetic_h, mineral_h))
        ledger.put(
            "compressor_interval_below", np.where(lasts & advised, synthetic_h, mineral_h) / shortest_h
        )


def _put_standing(view: Ledger) -> None:
    with view.using("lubricant-properties"):
        view.uses("name")
        sae = (each.sae if each else None for each in view.lubricants[view.prefix])
        view.put("compressor_multigrade", [bool(re.search(r"W-?\d", each or "")) for each in sae])
    put_refrigerant_fit(view)


KIND = Kind(
    "compressor",
    "Compressor, blower or vacuum pump",
    Compressor,
    assess_duty,
    perform=perform,
    check=check,
    headline=("operating_temperature_c",),
    oil_only=True,
    listing=Listing(rank=40, keys={"temperature_c": "oil_temperature_c"}, usual_form="oil", has_sump=True),
    plain_oil="compressor oil",
)
