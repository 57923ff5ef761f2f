"""A plan's workbook is read back with what people fill in."""

import shutil
from datetime import date
from pathlib import Path

import pytest
from openpyxl import load_workbook

from kb.errors import InputError
from kb.paths import EXAMPLES
from kb.plan.plant import plant
from kb.report.plan.files import write_plan

FORMATS = Path(__file__).parents[1] / "formats"
TODAY = "2025-03-01"
LINES = (
    "Tag,Area,Description,Lubricant,Quantity,Interval,Last done,Cost centre",
    "F-1,Kiln,Fan bearing,Mobilux EP 2,30 g,3 months,2024-10-31,=K7",
    "F-2,Kiln,Fan bearing,Mobilux EP 2,a blob,whenever,,K8",
    "G-1,Mill,Conveyor gearbox,ISO VG 10,12 L,yearly,2024-06-01,K9",
    ",Mill,Pump bearing,Mobilux EP 2,15 g,monthly,,K9",
)


@pytest.fixture
def trip(knowledge, tmp_path):
    """Write a plan, let `edit` change its workbook, and plan again."""

    def run(plan, edit=None, **options):
        write_plan(plan, path := tmp_path / "plan.xlsx")
        if edit:
            edit(book := load_workbook(path))
            book.save(path)
        return plant(path, knowledge=knowledge, today=TODAY, **options)

    return run


@pytest.fixture
def plan(plan_of):
    return plan_of(*LINES, today=TODAY)


def cell(sheet, point, heading):
    headings = [each.value for each in sheet[1]]
    return next(row for row in sheet if row[headings.index("Id")].value == point)[headings.index(heading)]


def fill(title, point, heading, value):
    return lambda book: setattr(cell(book[title], point, heading), "value", value)


def but_file(plan):
    return plan.to_dict() | {"file": ""}


@pytest.mark.parametrize("name", ["as-typed.xlsx", "planta.csv", "schedule-only.csv"])
def test_round_trips_change_nothing(name, knowledge, trip):
    first = plant(EXAMPLES / "registers" / name, knowledge=knowledge, today=TODAY)
    assert but_file(trip(trip(first), lambda book: None)) == but_file(first)


def test_odd_text_keeps_its_points(plan_of, trip):
    tags = ["=1+1", "<r>a</r>", "a_x0041_b", "007", "bell\x07", "1e3", "轴承 1", "x" * 40_000]
    first = plan_of("Tag,Description,Interval", *(f"{tag},Fan bearing,weekly" for tag in tags), today=TODAY)
    assert [point.id for point in trip(first).points] == [point.id[:32_767] for point in first.points]


def test_the_plan_is_not_taken_for_today_and_own_columns_stay(plan, trip, tmp_path):
    assert plan.points[2].planned.product != "ISO VG 10"
    assert but_file(trip(trip(plan))) == but_file(plan)
    kept = load_workbook(tmp_path / "plan.xlsx")["Register"]
    assert [",".join(text or "" for text in row) for row in kept.values] == list(LINES)
    assert kept["H2"].data_type == "s"


@pytest.mark.parametrize(
    ("title", "heading", "typed"),
    [
        ("Points", "Last done", date(2025, 2, 20)),
        ("Route cards", "Date done", "20.2.2025"),
        ("Route cards", "Last done", "2025-02-20"),
    ],
)
def test_a_date_is_read_back_and_kept(plan, trip, title, heading, typed):
    assert plan.overdue == ["F-1"]
    again = trip(trip(plan, fill(title, "F-1", heading, typed)))
    assert (again.points[0].last_done, again.points[0].next_due) == ("2025-02-20", "2025-05-20")
    assert again.overdue == []


@pytest.mark.parametrize(
    ("heading", "typed", "cause"), [("Date done", "03/02/2025", "ambiguous"), ("Tick", "x", "no date")]
)
def test_a_doubtful_date_is_named_until_it_is_given(plan, trip, heading, typed, cause):
    again = trip(trip(plan, fill("Route cards", "F-1", heading, typed)))
    assert again.points[0].last_done == "2024-10-31"
    assert cause in " ".join(again.points[0].faults)
    point = trip(again, fill("Points", "F-1", "Last done", date(2025, 2, 3))).points[0]
    assert (point.last_done, point.faults) == ("2025-02-03", ())


def test_plate_figures_firm_up_the_advice_until_they_are_cleared(plan, plan_of, trip):
    def read_plate(book):
        fill("Walk-down", "F-1", "Bearing number", 6316)(book)
        fill("Walk-down", "F-1", "Speed (rpm)", 1480)(book)

    again = trip(trip(plan, read_plate))
    given = plan_of(f"{LINES[0]},Designation,Speed", f"{LINES[1]},6316,1480").points[0]
    assert (plan.points[0].advice.basis, again.points[0].advice.basis) == ("typical", "given")
    assert again.points[0].advice == given.advice
    assert trip(again, fill("Points", "F-1", "Speed (rpm)", None)).points[0].advice.basis == "typical"


def test_a_new_practice_a_new_point_and_a_new_column_are_kept(plan, trip, tmp_path):
    def edit(book):
        sheet = book["Points"]
        cell(sheet, "G-1", "Lubricant today").value = "Mobilgear 600 XP 220"
        cell(sheet, "F-2", "Quantity today").value = "25 g"
        sheet.cell(1, sheet.max_column + 1, "Owner")
        cell(sheet, "F-2", "Owner").value = "@Ana"
        sheet.append(["P-9", "Mill", None, "Pump bearing", None, "Mobilux EP 2", "10 g", "monthly"])

    points = trip(trip(plan, edit)).points
    assert [point.id for point in points] == [*(point.id for point in plan.points), "P-9"]
    assert (points[1].today.quantity_g, points[2].today.product) == (25, "Mobilgear 600 XP 220")
    assert (points[4].today.quantity_g, points[4].today.interval_h) == (10, 730)
    assert cell(load_workbook(tmp_path / "plan.xlsx")["Points"], "F-2", "Owner").value == "@Ana"


def test_a_date_follows_its_row_when_the_register_is_edited(plan, trip):
    def edit(book):
        sheet = book["Register"]
        sheet.insert_rows(2)
        for column, text in enumerate(("F-0", "Kiln", "Fan bearing", "Mobilux EP 2"), 1):
            sheet.cell(2, column, text)
        sheet["E6"] = "20 g"

    points = trip(trip(plan, fill("Points", "row 5", "Last done", date(2025, 2, 2))), edit).points
    assert [point.last_done for point in points] == [None, "2024-10-31", None, "2024-06-01", "2025-02-02"]
    assert points[4].today.quantity_g == 20


def test_what_was_filled_in_for_a_deleted_row_is_listed(plan, trip):
    dated = trip(plan, fill("Points", "F-2", "Last done", date(2025, 2, 2)))
    again = trip(trip(dated, lambda book: book["Register"].delete_rows(3)))
    assert "2025-02-02" not in [point.last_done for point in again.points]
    assert [each.text for each in again.skipped] == ["F-2: Last done = 2025-02-02"]


def test_options_are_kept_until_taken_back(plan_of, trip):
    lines = ("Tag,Description,Zz", "F-1,Fan bearing,30")
    again = trip(
        plan_of(*lines, "F-2,Fan bearing,40", mapping={"Zz": "interval_days"}, assume={"speed_rpm": 980})
    )
    assert (again.points[0].today.interval_h, again.assumptions) == (720, {"speed_rpm": 980})
    assert trip(again, assume={"speed_rpm": ""}).assumptions == {}


@pytest.mark.parametrize(
    ("edit", "cause"),
    [
        (lambda book: book.remove(book["Register"]), "is gone"),
        (lambda book: book["lubekb"].cell(2, 1, "|[1]|"), "is damaged"),
        (lambda book: book["Points"].delete_cols(1), "headed 'Id' is gone"),
    ],
)
def test_a_broken_workbook_is_refused(plan, trip, edit, cause):
    with pytest.raises(InputError, match=cause):
        trip(plan, edit)


def test_a_workbook_is_not_written_over(cli, tmp_path):
    path = shutil.copy(FORMATS / "plan-1.xlsx", tmp_path / "plan.xlsx")
    assert cli("plant", path, "--out", path).status == 2
    assert path.read_bytes() == (FORMATS / "plan-1.xlsx").read_bytes()


def test_format_1_still_reads(knowledge):
    """LINES, with a speed and a bearing filled in for F-1 on one trip and a date on the next."""
    points = plant(FORMATS / "plan-1.xlsx", knowledge=knowledge).points
    assert [point.id for point in points] == ["F-1", "F-2", "G-1", "row 5"]
    assert (points[0].last_done, points[2].today.product) == ("2025-02-20", "ISO VG 10")
    assert points[0].advice.basis == "given"


def test_a_workbook_of_release_0_1_0_gives_each_point_once_as_it_is_today(knowledge):
    """Written from LINES."""
    points = plant(FORMATS / "plan-0.1.0.xlsx", knowledge=knowledge).points
    assert [(point.id, point.today.quantity_g, point.today.interval_h) for point in points] == [
        ("F-1", 30, 2190),
        ("F-2", None, None),
        ("G-1", None, 8760),
        ("row 5", 15, 730),
    ]
    assert points[2].today.product == "ISO VG 10"


def test_notes_on_two_sheets_are_both_kept(plan, trip, tmp_path):
    def edit(book):
        fill("Points", "F-1", "Notes", "guard is loose")(book)
        fill("Route cards", "F-1", "Notes", "nipple blocked")(book)

    trip(trip(plan, edit))
    kept = cell(load_workbook(tmp_path / "plan.xlsx")["Points"], "F-1", "Notes")
    assert kept.value == "guard is loose | nipple blocked"


def test_a_note_is_read_as_a_remark(plan_of, trip):
    plan = plan_of("Tag,Description,Lubricant,Interval", "G-1,Gearbox,Shell Omala S2 GX 220,yearly")
    noted = trip(plan, fill("Route cards", "G-1", "Notes", "backstop fitted"))
    assert (plan.points[0].critical, noted.points[0].critical) == (False, True)


def test_a_remark_in_a_blank_cell_joins_the_notes(plan, trip, tmp_path):
    def edit(book):
        assert not cell(book["Points"], "F-1", "Remarks").value
        fill("Points", "F-1", "Remarks", "guard is loose")(book)
        fill("Points", "F-1", "Notes", "use the ladder")(book)

    trip(trip(plan, edit))
    kept = cell(load_workbook(tmp_path / "plan.xlsx")["Points"], "F-1", "Notes")
    assert kept.value == "use the ladder | guard is loose"


def test_a_remark_added_to_ours_is_kept_but_not_read(plan, trip, tmp_path):
    def edit(book):
        cell(book["Points"], "F-2", "Remarks").value += " Ask the fitter."

    trip(trip(plan, edit))
    book = load_workbook(tmp_path / "plan.xlsx")
    [(line,)] = next(sheet for sheet in book if sheet.title.endswith("Not placed")).values
    assert line.startswith("F-2: Remarks = ") and line.endswith("Ask the fitter.")
    assert not cell(book["Points"], "F-2", "Notes").value
