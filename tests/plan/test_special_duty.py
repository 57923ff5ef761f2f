"""Duties that a row states only in words, or shows only by its product."""

import pytest

from kb.report.plan.forms import route_cards

HEADER = "Tag;Machine;Description;Lubricant;Qty;Frequency;Remarks"


@pytest.fixture
def point_of(plan_of):
    def run(*rows):
        plan = plan_of(HEADER, *(f"P{n};{row}" for n, row in enumerate(rows)))
        first = plan.points[0]
        warned = {g.code for g in plan.findings if g.severity != "info" and first.id in g.points}
        return first, warned

    return run


def is_unchanged(point):
    names = ("product", "quantity_g", "quantity_l", "interval_h")
    return all(getattr(point.planned, name) == getattr(point.today, name) for name in names)


@pytest.mark.parametrize(
    "row",
    [
        "Spiral freezer;Fan motor bearing;AeroShell Grease 7;10 g;6 months;",
        "Tunnel 2;Belt gearbox;Mobil SHC 624;3 L;2 years;air at minus 35",
        "Tunnel 2;Belt gearbox;Mobil SHC 624;3 L;2 years;-40 °C",
        "Lathe;Headstock gearbox;Tellus S2 MX 32;15 L;yearly;",
        "Fräsmaschine;Getriebe;Tellus S2 MX 46;12 L;yearly;",
        "Bore grinder;Spindle bearing;Isoflex NBU 15;1 g;2 years;",
        "Moulding machine;Toggle pins;Tonna S2 M 220;200 ml;daily;",
        "Stick machine;Lifting arm pins;Cassida HF 68;5 drops;daily;",
        "Hardening tunnel;Belt gearbox;Mobil SHC Cibus 32;9 L;yearly;-40 C",
        "Surface grinder;Slideways;Tonna S2 M 68;25 L;yearly;",
        "Furnace;Tilt hydraulics;Fyrquel 220;400 L;yearly;",
        "Paint line;Trolley wheel bearing;Krytox GPL 227;1 g;yearly;",
        "CO2 recovery compressor;Crankcase;Mobil SHC Cibus 100;25 L;4000 h;",
        "Turbo compressor No 2;Lube oil system;Shell Turbo T 46;900 L;yearly;",
        "Chlorine plant air compressor;Crankcase;Corena S2 P 100;10 L;6 months;",
        "Press;HPU pump motor DE;Gadus S2 V100 2;25 g;6 months;",
    ],
)
def test_sound_practice_on_a_special_duty_is_left_alone(point_of, row):
    point, warned = point_of(row)
    assert (point.status, warned) == ("advised", set())
    assert is_unchanged(point)


@pytest.mark.parametrize("remark", ["", "see drawing 10-40", "as P-40"])
def test_a_thin_synthetic_is_queried_but_stays_and_a_thin_mineral_oil_goes(point_of, remark):
    synthetic, warned = point_of(f"Conveyor;Gearbox;Mobil SHC 624;3 L;2 years;{remark}")
    assert "wrong-grade" in warned and not synthetic.critical and is_unchanged(synthetic)
    mineral, _ = point_of(f"Conveyor;Gearbox;Tellus S2 MX 32;3 L;2 years;{remark}")
    assert mineral.critical and mineral.planned.product != mineral.today.product


@pytest.mark.parametrize(
    ("row", "why"),
    [
        ("Compressor K-3;Crankcase;Omala S2 GX 220;10 L;6 months;", "its gas is not given"),
        ("Ladle tilter;Hydraulic tank;Omala S2 GX 460;200 L;yearly;", "fire-resistant"),
        ("Test rig;Hydraulic tank;Omala S2 GX 460;20 L;yearly;EPDM seals", "its maker"),
        ("Conveyor;Gearbox;Tellus S2 MX 32;3 L;2 years;OEM spec, do not change", "its maker"),
        ("Unit VF-3;Gearbox;Mobil DTE 25;5 L;yearly;", "no known type"),
        ("Cold store;Fan motor bearing;Gadus S3 V460D 2;10 g;6 months;", "its temperature"),
    ],
)
def test_a_wrong_product_is_reported_but_no_other_is_guessed(point_of, row, why):
    point, _ = point_of(row)
    assert point.critical and point.planned.product == point.today.product
    assert why in point.message.partition("No product is chosen")[2]


def test_an_air_compressor_is_still_corrected(point_of):
    point, _ = point_of("Air compressor;Crankcase;Omala S2 GX 220;10 L;6 months;")
    assert point.planned.product != point.today.product


@pytest.mark.parametrize("gas", ["Chlorine", "Cl2", "Chlorine gas", "Nitrous oxide"])
def test_an_oxidiser_is_read_in_words(point_of, gas):
    point, warned = point_of(f"{gas} compressor;Crankcase;Corena S2 P 100;10 L;yearly;")
    assert point.critical and "oxidising-gas" in warned and not point.advice.products


def test_a_pfpe_in_oxygen_is_queried_but_not_critical(point_of):
    point, warned = point_of("Oxygen pump;Pump bearing;Krytox 240 AC;5 g;yearly;")
    assert warned == {"oxygen-service"} and not point.critical and point.query


def test_a_row_that_forbids_mineral_oil_is_held_to_it(point_of):
    row = "Gate;Hydraulic tank;{};150 L;yearly;NO MINERAL OIL"
    assert point_of(row.format("Tellus S2 MX 46"))[1] == {"against-its-remarks"}
    assert point_of(row.format("Quintolubric 888-46"))[1] == set()


def test_a_twins_fluid_of_another_fire_resistant_type_is_not_proposed(point_of):
    point, warned = point_of(
        "Caster 1;Hydraulic tank;Tellus S2 MX 46;900 L;yearly;HFC",
        "Caster 2;Hydraulic tank;Quintolubric 888-46;900 L;yearly;",
    )
    assert "not-fire-resistant" in warned and "Quintolubric" not in point.planned.product


def test_a_part_beside_one_on_food_grade_gets_food_grade(point_of, knowledge):
    point, _ = point_of(
        "Mixer;Bowl gearbox;Tellus S2 MX 32;5 L;yearly;", "Mixer;Tool gearbox;Mobil SHC Cibus 220;5 L;yearly;"
    )
    assert knowledge.shelf.resolve(point.planned.product).food_grade


def test_a_cylinder_lubricator_is_no_top_up_of_the_frame(plan_of):
    lubricator, frame = plan_of(
        HEADER,
        "K-1;Hydrogen compressor;Cylinder lubricator;Mobil Glygoyle 220;5 L;top up weekly;",
        "K-1;Hydrogen compressor;Frame oil;Mobil DTE Extra Heavy;90 L;yearly;",
    ).points
    assert (lubricator.task, lubricator.planned.interval_h, lubricator.same_as) == ("top_up", 168, ())
    assert lubricator.planned.product != frame.planned.product


def test_sealed_in_the_lubricants_cell_is_no_product(point_of):
    point, _ = point_of("Spray pump;Motor;sealed;-;-;", "Fan;Bearing;Gadus S2 V100 2;20 g;monthly;")
    assert (point.today.product, point.planned) == (None, None)


def test_a_fans_motor_does_not_drive_the_belts_gearbox(plan_of):
    _, gearbox = plan_of(
        "Machine;Description;Lubricant;RPM",
        "Line 1;Cooling fan motor;Polyrex EM;2950",
        "Line 1;Belt gearbox;Omala S2 GX 220;",
    ).points
    assert "speed_rpm" not in gearbox.from_words


def test_the_route_card_carries_the_registers_remarks(plan_of):
    cards = route_cards(
        plan_of(HEADER, "R1;Robot;Bearing;Gadus S2 V220 2;5 g;monthly;Take the vent plug out")
    )
    [row] = cards.rows
    assert "Take the vent plug out" in row[list(cards.columns).index("Take care")]


def test_one_rows_frost_holds_for_its_machine(point_of):
    chain = "Tunnel 2;Tray chain;Cassida HF 15;200 ml;weekly;"
    assert "wrong-grade" in point_of(chain)[1]
    assert point_of(chain, "Tunnel 2;Gearbox;Mobil SHC 624;3 L;yearly;inside, minus 40")[1] == set()


@pytest.mark.parametrize(
    ("remark", "read"),
    [("-40 C", True), ("inside, minus 40", True), ("-40", False), ("brine at -40 C", False), ("40 C", False)],
)
def test_only_a_bare_frost_is_the_ambient(point_of, remark, read):
    point, warned = point_of(f"Conveyor;Gearbox;Omala S2 GX 680;9 L;yearly;{remark}")
    assert ("ambient_min_c" in point.from_words, "too-cold" in warned) == (read, read)


@pytest.mark.parametrize(("machine", "warns"), [("Air comp 2", True), ("Roots blower", False)])
def test_gear_oil_does_not_turn_an_air_compressor_into_a_blower(point_of, machine, warns):
    assert ("wrong-family" in point_of(f"{machine};Oil;Omala S2 GX 220;35 L;2000 h;")[1]) == warns


def test_a_dose_in_grams_stays_when_an_oil_is_corrected_to_a_grease(point_of):
    point, _ = point_of("Pump;Motor bearing;Omala S2 GX 320;15 g;6 months;")
    assert point.planned.product != point.today.product
    assert (point.planned.quantity_g, point.planned.interval_h) == (15, 4380)


@pytest.mark.parametrize(
    ("rest", "task"),
    [
        (";monthly;Verificar fugas", "check"),
        (";yearly;Check for leaks", "lubricate"),
        (";monthly;", "lubricate"),
    ],
)
def test_a_frequent_round_that_asks_only_for_a_check_is_no_oil_change(point_of, rest, task):
    assert point_of(f"Conveyor;Gearbox;Omala S2 GX 220;{rest}")[0].task == task


def test_a_freezer_is_cold_all_year_and_a_yard_is_not(point_of):
    inside, outside = (
        point_of(f"{machine};Conveyor gearbox;Omala S2 GX 680;9 L;yearly;ambient -35 °C")[0].advice.iso_vg
        for machine in ("Freezer", "Yard")
    )
    assert inside < outside


def test_a_synthetic_is_never_thickened_on_typical_figures(point_of):
    point, warned = point_of("Stacker crane;Hoist gearbox;Mobil SHC 626;12 L;2 years;")
    assert "wrong-grade" in warned and is_unchanged(point)


def test_a_cold_area_is_cold_for_its_rows(plan_of):
    inside, outside = plan_of(
        "Area;Machine;Description;Lubricant;Qty;Frequency",
        "Cold store;Conveyor 1;Gearbox;Mobil SHC 624;3 L;yearly",
        "Yard;Conveyor 2;Gearbox;Mobil SHC 624;3 L;yearly",
    ).points
    assert (bool(inside.query), bool(outside.query)) == (False, True)


@pytest.mark.parametrize(("machine", "follows"), [("Unit 4", True), ("Freezer conveyor", False)])
def test_a_mineral_oil_is_an_example_only_in_mild_air(point_of, machine, follows):
    point, _ = point_of(
        f"{machine};Gearbox 1;Tellus S2 MX 32;5 L;yearly;", f"{machine};Gearbox 2;Omala S2 GX 220;5 L;yearly;"
    )
    assert point.critical and (point.planned.product == "Shell Omala S2 GX 220") == follows


def test_a_thin_synthetic_is_not_corrected_to_its_neighbours_mineral_oil(point_of):
    point, warned = point_of(
        "Hoist;Gearbox 1;Mobil SHC 626;5 L;yearly;", "Hoist;Gearbox 2;Omala S2 GX 320;5 L;yearly;"
    )
    assert "wrong-grade" in warned and is_unchanged(point)


@pytest.mark.parametrize(("grease", "critical"), [("Fomblin OT 20", False), ("Mobilux EP 2", True)])
def test_an_oxygen_valve_of_no_known_kind_is_judged_by_its_grease(point_of, grease, critical):
    point, warned = point_of(f"Gas panel;O2 regulator;{grease};1 g;yearly;")
    assert "oxygen-service" in warned and point.critical == critical


@pytest.mark.parametrize(("motors", "warns"), [(3, True), (9, False)])
def test_a_grease_for_motors_counts_all_its_machines(point_of, motors, warns):
    rows = (f"Fan {n};Motor;Polyrex EM;15 g;6 months;" for n in range(motors))
    _, warned = point_of(*rows, "Fan 0;Fan bearing;Mobilith SHC 100;20 g;monthly;")
    assert ("incompatible-greases" in warned) == warns
