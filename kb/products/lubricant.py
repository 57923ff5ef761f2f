"""One lubricant, however it was named."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

from kb.products.words import fold

Origin = Literal["catalog", "user", "line", "grade", "name", "properties", "unknown"]
# What a backstop may slip on, by field.
SLIPPERY_ADDITIVES = {
    "ep": "EP additives",
    "solids": "solid lubricants",
    "friction_modified": "friction modifiers",
}

SYNTHETIC_BASES = ("synthetic", "pao", "pag", "ester", "silicone", "pfpe")
SPECIAL_BASES = ("pag", "silicone", "pfpe")  # they mix with no other


@dataclass(frozen=True)
class Lubricant:
    """None means unknown. A field named in `estimated` comes from the product's class, not its maker."""

    name: str
    origin: Origin
    maker: str | None = None
    form: Literal["oil", "grease"] | None = None
    family: str | None = None  # an oil's family; "grease" for every grease
    application: str | None = None
    base: str | None = None
    thickener: str | None = None
    nlgi: str | None = None
    nlgi_range: tuple[float, float] | None = None  # 000 is -2 and 00 is -1
    iso_vg: int | None = None  # as printed, else the grade nearest to its viscosity
    sae: str | None = None
    kv40_mm2s: float | None = None
    kv100_mm2s: float | None = None
    viscosity_index: float | None = None
    density_kg_m3: float | None = None
    pour_point_c: float | None = None
    flash_point_c: float | None = None
    min_temperature_c: float | None = None
    max_temperature_c: float | None = None
    ep: bool | None = None
    solids: bool | None = None
    friction_modified: bool | None = None
    compounded: bool | None = None
    water_resistant: bool | None = None
    food_grade: bool | None = None
    dropping_point_c: float | None = None
    weld_load_kgf: float | None = None
    water_washout_pct: float | None = None
    fzg_stage: float | None = None
    brookfield_m40_mpas: float | None = None
    specs: str | None = None  # for a grease, its DIN 51825 code
    stocked: bool = False
    source: str | None = None
    evidence: str = "estimate"
    estimated: frozenset[str] = frozenset()
    notes: tuple[str, ...] = ()  # what was repaired or assumed in reading its name, as sentences
    candidates: tuple[str, ...] = ()  # the products that an ambiguous name fits
    candidates_clash: bool = False  # some of them are known not to mix with others
    bronze_safe: bool | None = None
    fire_resistant: bool | None = None
    biodegradable: bool | None = None
    fluid_class: str | None = None  # of a hydraulic fluid: HL, HM, HV, tractor, or a fire-resistant type

    def __hash__(self) -> int:
        """A few telling fields, since a plant's run looks lubricants up by the million."""
        return hash((self.name, self.maker, self.iso_vg, self.kv40_mm2s))

    @classmethod
    def from_fields(cls, values: Mapping[str, Any]) -> "Lubricant":
        """As the constructor, without its cost for each frozen field: every start makes the whole shelf."""
        made = object.__new__(cls)
        vars(made).update(values)
        return made

    @cached_property
    def is_product(self) -> bool:
        """Whether it is a row of the catalog or of the user's own tables."""
        return self.origin in ("catalog", "user")

    def states(self, name: str) -> bool:
        """Whether this field is known, and no estimate. Only such a value counts in its favour for safety."""
        return getattr(self, name) is not None and name not in self.estimated

    def is_free_of(self, additive: str) -> bool:
        return self.states(additive) and not getattr(self, additive)

    def is_known_to_have(self, additive: str) -> bool:
        return self.states(additive) and bool(getattr(self, additive))

    @property
    def is_for_bronze(self) -> bool:
        """Whether it is declared safe for bronze, or sold for worm gears."""
        if self.bronze_safe is not None:
            return self.bronze_safe
        return self.family == "worm_gear" and self.states("family")

    @property
    def is_special_fluid(self) -> bool:
        return bool(self.fire_resistant or self.biodegradable)

    @property
    def fire_class(self) -> str | None:
        """Its type under ISO 12922, such as HFC."""
        return self.fluid_class if self.fire_resistant and (self.fluid_class or "").startswith("HF") else None

    def is_same_product(self, other: "Lubricant") -> bool:
        both = self.is_one_product and other.is_one_product
        return both and (self.maker, self.name) == (other.maker, other.name)

    @cached_property
    def is_one_product(self) -> bool:
        """Whether its name is that of one drum, with figures or by its class."""
        return self.is_product or (self.origin == "line" and not self.candidates and self.has_grade)

    @property
    def has_grade(self) -> bool:
        return bool(self.iso_vg or self.sae or self.nlgi)

    @property
    def is_ambiguous(self) -> bool:
        """Whether its name fits products that have too little in common to judge it."""
        return bool(self.candidates) and not self.has_grade

    @cached_property
    def label(self) -> str:
        """The name with its maker, said once."""
        # A name as typed is read for its maker, so it holds that already, in whatever spelling.
        if not self.has_one_maker or self.origin == "name" or fold(str(self.maker)) in fold(self.name):
            return self.name
        return f"{self.maker} {self.name}"

    @cached_property
    def has_one_maker(self) -> bool:
        return self.maker is not None and not self.maker.startswith("generic")
