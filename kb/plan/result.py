"""A plant's plan. Its JSON is a stored format: add fields with defaults, and change none.

Rows are slotted dataclasses, because a plan may hold half a million of them.
"""

import json
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, TypeAdapter

from kb.advice.result import Current, KnowledgeStamp, Recommendation, Severity, Value, as_ascii
from kb.register.result import ColumnReading, Form, SecondTask, Skipped, Task
from kb.register.store import Store

Status = Literal["advised", "needs_input", "not_covered"]
Purpose = Literal["correct", "name", "shorten"]

_POINTS_AT_ONCE = 1000


@dataclass(slots=True, frozen=True)
class Practice:
    """What is put into a point, and how often. `interval_h` is calendar time; None means unknown."""

    product: str | None = None
    quantity_g: float | None = None
    quantity_l: float | None = None
    interval_h: float | None = None
    quantity_text: str | None = None  # the register's words, where they give no amount
    interval_text: str | None = None

    def with_product(self, product: str | None) -> "Practice":
        return Practice(
            product, self.quantity_g, self.quantity_l, self.interval_h, self.quantity_text, self.interval_text
        )

    def with_dose(self, grams: float | None, litres: float | None, text: str | None = None) -> "Practice":
        return Practice(self.product, grams, litres, self.interval_h, text, self.interval_text)

    def with_interval(self, hours: float | None, text: str | None = None) -> "Practice":
        return Practice(self.product, self.quantity_g, self.quantity_l, hours, self.quantity_text, text)


@dataclass(slots=True)
class PlannedPoint:
    """One row of the register. `planned` is None where the point is to be left alone.

    `missing` names the inputs that full advice needs. `faults` says why a cell could not be used, and `notes`
    what was assumed in reading the row. `findings` holds codes. `from_words` names the inputs that were read
    in its description or remarks. A row whose `task` is not to lubricate is the `same_as` the row that does.
    """

    sheet: str
    row: int
    id: str
    status: Status
    advice: Recommendation | None
    current: Current | None
    message: str
    area: str
    machine: str
    description: str
    kind: str | None
    count: int
    today: Practice
    planned: Practice | None
    missing: tuple[str, ...] = ()
    faults: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    findings: tuple[str, ...] = ()
    from_words: tuple[str, ...] = ()
    task: Task = "lubricate"
    same_as: tuple[str, ...] = ()
    critical: bool = False
    machine_type: str | None = None  # whose usual figures stood in for those that the row lacks
    reason: str = ""  # why `planned` differs from `today`
    # The rest is as the register gives it. Dates are ISO dates.
    stated_form: Form | None = None
    stated_grade: str | None = None
    suggested: str | None = None
    equivalents: tuple[str, ...] = ()
    first_fill_g: float | None = None
    first_fill_l: float | None = None
    first_change_h: float | None = None
    second_task: SecondTask | None = None
    last_done: str | None = None
    due: str | None = None
    quantity_unit: str | None = None  # the one that the register gives its amount in
    interval_unit: Literal["h", "operating_h"] | None = None  # where it counts hours, not days or months
    hours_per_day: float = 24
    next_due: str | None = None  # by the planned interval
    change_by: str | None = None  # an ISO date, where an oil sample brings the change forward
    query: str = ""  # the warnings that the plan leaves open, to be settled before the work is done
    remarks: str = ""  # the register's own


@dataclass(slots=True)
class Spelling:
    """A lubricant's name as typed, and what it was taken for."""

    typed: str
    read_as: str


@dataclass(slots=True)
class Case:
    """The points of which a finding says the very same. `rule` is None for a check across points."""

    message: str
    rule: str | None
    points: list[str]


@dataclass(slots=True)
class FindingGroup:
    """All findings of one code and severity. `message` is that of the commonest case."""

    code: str
    severity: Severity
    message: str
    points: list[str]
    cases: list[Case]


@dataclass(slots=True)
class MissingInput:
    """`unlocks` counts the points that lack nothing else."""

    name: str
    label: str
    points: list[str]
    unlocks: int
    remedy: str


@dataclass(slots=True)
class ProductUse:
    product: str
    points: int


@dataclass(slots=True)
class Changeover:
    """Points that make the same move, and the purge or flush that it takes.

    Its `purpose` is to replace a product that will not do, to name one where none is given, or to drop one.
    """

    before: str | None
    after: str
    mixing: str
    procedure: str
    points: list[str]
    purpose: Purpose = "correct"
    work_h: float | None = None


@dataclass(slots=True)
class Step:
    """One product less. Each step can be taken alone, and its moves are among the `changes`.

    `gain_h` is `saving_h` less `work_h`: estimates in hours of work, which serve to rank the steps.
    """

    drops: str
    into: list[str]
    points: list[str]
    action: str
    work_h: float
    saving_h: float
    gain_h: float


@dataclass(slots=True)
class Consolidation:
    """`optimal` is False if the list was not proven least. `kept` points had no choice.

    `steps` are those that shorten the list, the greatest gain first.
    """

    before: list[ProductUse]
    after: list[ProductUse]
    changes: list[Changeover]
    kept: list[str]
    optimal: bool
    steps: list[Step] = field(default_factory=list)


@dataclass(slots=True)
class Round:
    """The points of one area that fall due together."""

    area: str
    every: str
    interval_h: float | None
    points: list[str]


@dataclass(slots=True)
class Consumption:
    """A product's yearly use, without the `unknown_points`, which lack a quantity or an interval."""

    product: str
    points: int
    yearly_g: float | None
    yearly_l: float | None
    unknown_points: int


@dataclass(slots=True)
class Action:
    """`code` is a finding's, or `overdue`, `shorter-list` or `walk-down`."""

    code: str
    severity: Severity
    what: str
    why: str
    points: list[str]
    safety: bool = False


@dataclass(slots=True)
class Ask:
    """The register's field whose value would firm up this point's advice most."""

    point: str
    field: str


@dataclass(slots=True)
class Visit:
    """A machine on the walk-down."""

    area: str
    machine: str
    asks: list[Ask]


class Plan(BaseModel):
    """`consumption` is the register's as it stands, and `purchases` is the plan's.

    `overdue` lists the points that were due before `today`, the oldest first.
    """

    model_config = ConfigDict(defer_build=True)

    format: int = 1
    file: str
    knowledge: KnowledgeStamp
    stock_only: bool = False
    maker: str | None = None
    assumptions: dict[str, Value] = {}
    columns: dict[str, list[ColumnReading]]
    skipped: list[Skipped]
    spellings: list[Spelling]
    findings: list[FindingGroup]
    missing_inputs: list[MissingInput]
    consolidation: Consolidation
    schedule: list[Round]
    consumption: list[Consumption]
    purchases: list[Consumption]
    today: str | None = None
    overdue: list[str] = []
    actions: list[Action] = []
    walk_down: list[Visit] = []
    points: list[PlannedPoint]
    _store: Store | None = None  # what its workbook must keep

    def to_dict(self) -> dict[str, Any]:
        return self.model_dump(mode="json")

    def to_json(self) -> str:
        """What `lubekb plant --json` prints."""
        return "".join(self.json_pieces())

    def json_pieces(self) -> Iterator[str]:
        """The JSON with one point a line, in pieces, so that a large plan is never in memory twice."""
        head = json.dumps(self.model_dump(mode="json", exclude={"points"}), indent=2, allow_nan=False)
        yield head.removesuffix("\n}") + ',\n  "points": ['
        encode = TypeAdapter(PlannedPoint).dump_json
        for start in range(0, len(self.points), _POINTS_AT_ONCE):
            points = self.points[start : start + _POINTS_AT_ONCE]
            lines = as_ascii(b",".join(b"\n    " + encode(point) for point in points).decode())
            yield f",{lines}" if start else lines
        yield "\n  ]\n}"

    def __getitem__(self, key: str) -> Any:
        """Read the result as its JSON, as in `plan["points"]`."""
        return self.model_dump(mode="json", include={key})[key]
