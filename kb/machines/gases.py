"""Gases by their names, and whether an oil goes with a refrigerant."""

import re
from itertools import pairwise

import numpy as np

from kb.catalog.table import Record
from kb.machines.ledger import FactArray, Ledger, known
from kb.machines.reference import Reference

GASES = {
    "air": "air compressedair instrumentair plantair aire luft",
    "breathing_air": "breathingair breathing breathableair medicalair divingair atemluft",
    "oxygen": "oxygen o2 gox lox r732 oxygengas medicaloxygen oxygenenriched oxygenenrichedair nitrox "
    "oxigeno oxígeno sauerstoff tlen",
    "oxidiser": "oxidiser oxidizer oxidant chlorine cl2 chlor cloro fluorine f2 nitrousoxide n2o laughinggas "
    "r744a ozone o3 nitrogendioxide no2 nitricoxide dinitrogentetroxide n2o4 nitrogentrifluoride nf3 "
    "chlorinedioxide clo2 chlorinetrifluoride clf3 bromine",
    "refrigerant": "refrigerant refrigeration",
    "process_gas": "processgas process nitrogen n2 naturalgas cng lpg methane biogas hydrogen h2 helium "
    "argon ethylene sourgas syngas fluegas",
}
GAS_OF_WORD = {word: gas for gas, words in GASES.items() for word in words.split()}
_LIKE_A_TAG = ("no2", "f2", "o3")  # as in `compressor No 2`


def bare_name(text: str) -> str:
    """`R-134a`, `r 134A` and `HFC-134a` are one name."""
    return re.sub(r"^(?:h?cfc|hf[co]|freon)r?(?=\d)|^(?=\d)", "r", re.sub(r"[\W_]", "", text.casefold()))


def refrigerants_by_name(reference: Reference) -> dict[str, Record]:
    def build() -> dict[str, Record]:
        rows = reference.catalog.rows("refrigerants")
        named = ((row, (row["refrigerant"], *(row["names"] or "").split(";"))) for row in rows)
        return {bare_name(name): row for row, names in named for name in names if name}

    return reference.shelf.remember(("refrigerants",), build)


def gas_in(text: str, reference: Reference) -> tuple[str, str] | None:
    """The name and class of the gas in words such as `ammonia screw compressor`. A bare number names none."""
    words, refrigerants = re.findall(r"\w+", text), refrigerants_by_name(reference)
    found = []
    for name in (*map(" ".join, pairwise(words)), *words):
        word = bare_name(name)
        gas_class = GAS_OF_WORD.get(word) or refrigerants.get(word, {}).get("refrigerant_class")
        if gas_class and name[0].isalpha() and word not in _LIKE_A_TAG:
            found.append((name, gas_class))
    # A word such as `process` or `air` gives way to the name of a gas.
    vague = ("air", "process_gas", "refrigerant")
    return min(
        found, key=lambda each: (each[1] not in ("oxygen", "oxidiser"), each[1] in vague), default=None
    )


def put_refrigerant_fit(view: Ledger) -> None:
    with view.using("refrigerant-oil"):
        rows = {
            (x["refrigerant_class"], x["base"]): x for x in view.reference.catalog.rows("refrigerant_oils")
        }
        pairs = list(zip(view.text("compressor_gas_class"), view.text("base"), strict=True))

        def column(name: str) -> FactArray:
            return np.array([rows.get(pair, {}).get(name) for pair in pairs], object)

        view.cite("refrigerant_oils", np.array([", ".join(p) if p in rows else None for p in pairs], object))
        fit, chills = column("fit"), view.flag("compressor_refrigerates")
        view.put("refrigerant_fit", np.where(known(fit), fit, "unlisted"), where=chills)
        view.put("refrigerant_note", column("note"), where=chills)
