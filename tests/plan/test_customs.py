"""A plant's customs, and the slips that break with them. The expectations are model-labelled."""

import pytest

from tests.plan.warnings_raised import warned

HEADER = "Tag;Machine;Description;Lubricant;Quantity;Interval"
TASKS = "Tag;Machine;Part;Task;Interval"
GREASE = "Mobilux EP 2"


@pytest.mark.parametrize(("small", "found"), [(1, 1), (5, 0)])
def test_a_dose_that_several_points_share_is_a_custom(plan_of, small, found):
    doses = [6] * small + [60] * 120
    rows = (f"M{n};Unit {n};Motor {'ab'[g > 6] * 4};{GREASE};{g} g;3 months" for n, g in enumerate(doses))
    assert len([code for _, code in warned(plan_of(HEADER, *rows)) if code.startswith("dose")]) == found


@pytest.mark.parametrize(("elsewhere", "found"), [("weekly", True), ("70 days", False)])
def test_an_interval_that_no_other_row_has_stands_out_among_few(plan_of, elsewhere, found):
    rows = [f"A{n};Saw;{part};{GREASE};;weekly" for n, part in enumerate(("Hinge", "Linear guide"))]
    rows += [f"A2;Saw;Cardan shaft;{GREASE};;70 days"]
    rows += [f"B{n};Press {n};Hinge;{GREASE};;{elsewhere}" for n in range(3)]
    assert (("A2", "interval-differs-from-twins") in warned(plan_of(HEADER, *rows))) == found


@pytest.mark.parametrize("stray", ["Shell Omala S2 GX 320", "Shell Malleus GL 95"])
def test_a_product_with_no_other_use_stands_out_on_a_greased_machine(plan_of, stray):
    parts = {"Cardan shaft": GREASE, "Roller bearing": GREASE, "Slide block": stray}
    rows = (f"A{n};Saw;{part};{product};;weekly" for n, (part, product) in enumerate(parts.items()))
    assert ("A2", "product-differs-from-twins") in warned(plan_of(HEADER, *rows))


@pytest.mark.parametrize(("machines", "severity"), [(2, "warning"), (12, "info")])
def test_a_grease_that_is_kept_for_all_motors_is_a_remark(plan_of, machines, severity):
    parts = {"Motor bearing": "Shell Gadus S3 T100 2", "Pulley bearing": "Shell Gadus S3 V220C 2"}
    rows = (f";Conveyor {n};{part};{x};;3 months" for n in range(machines) for part, x in parts.items())
    groups = [each for each in plan_of(HEADER, *rows).findings if each.code == "incompatible-greases"]
    assert [each.severity for each in groups] == [severity]


def test_no_product_is_named_for_topping_up_an_unknown_fill(plan_of):
    rows = (
        "1;Drive;Worm gear;Oil filling;weekly",
        "2;Drive;Helical gear motor, oil VG 220;Oil filling;weekly",
    )
    worm, helical = plan_of(TASKS, *rows).points
    assert (worm.planned.product, helical.planned.product, helical.same_as) == (None, "ISO VG 220", ())


def test_the_stated_task_tells_oil_from_grease(plan_of):
    points = plan_of(
        TASKS, "1;Winch;Lead screw;Greasing;monthly", "2;Blower;Oil level;Checking;monthly"
    ).points
    assert [point.advice.lubricant for point in points] == ["grease", "oil"]


def test_a_top_up_that_names_no_part_is_held_against_its_fill(plan_of):
    rows = (
        "G1;Mixer;Drive box;Shell Omala S4 WE 320;5 L;yearly",
        "G1;Mixer;Drive box top up;Shell Omala S2 GX 320;;monthly",
    )
    assert ("G1", "mixed-at-top-up") in warned(plan_of(HEADER, *rows))


def test_a_check_keeps_its_amount_and_a_blank_row_stays_blank(plan_of):
    rows = [f"A{n};Fan {n};Fan bearing;{GREASE};20 g;monthly" for n in range(3)]
    rows += ["B;Press;Air line oiler, check level;ISO VG 10;0.1 L;weekly", "C;Sump pump;Pump bearing;;;"]
    assert all(point.planned == point.today for point in plan_of(HEADER, *rows).points)


def test_a_doubt_on_typical_figures_never_turns_grease_into_oil(plan_of):
    plan = plan_of(HEADER, f"A;Oven;Conveyor chain;{GREASE};;monthly")
    assert ("A", "wrong-family") in warned(plan) and plan.points[0].planned == plan.points[0].today


def test_a_synthetic_grease_is_not_dropped_for_a_mineral_one(plan_of):
    greases = ["Shell Gadus S2 V220 2"] * 6 + ["Mobilith SHC 220"]
    rows = (f"Pulley bearing;22218;200;50;{grease}" for grease in greases)
    plan = plan_of("Description;Bearing;Speed;Temperature;Lubricant", *rows)
    assert plan.points[-1].planned.product == "Mobilith SHC 220"


def test_one_wrong_oil_is_one_action(plan_of):
    plan = plan_of(HEADER, "G1;Conveyor;Gearbox;Shell Tellus S2 M 32;5 L;yearly")
    assert len(warned(plan)) > 1
    assert len([each for each in plan.actions if each.severity != "info"]) == 1


@pytest.mark.parametrize(
    ("words", "amount", "kind", "is_queried"),
    [
        ("Drive motor", "2 L", "gearbox", False),
        ("Drive motor", "", "motor", True),
        ("Motor DE", "2 L", "motor", True),
    ],
)
def test_a_motor_that_holds_gear_oil_is_a_geared_one(plan_of, words, amount, kind, is_queried):
    plan = plan_of(HEADER, f"A;Conveyor;{words};Shell Omala S2 GX 320;{amount};yearly")
    (point,) = plan.points
    assert (point.kind, bool(warned(plan))) == (kind, is_queried)
    assert words == "Motor DE" or (point.planned == point.today and not point.critical)


def test_a_guess_names_no_product_against_the_registers_own_proposal(plan_of):
    rows = ("A;Gearbox;Omala S2 GX 320;;yearly", "B;Gearbox;Omala S2 GX 320;;yearly")
    rows += ("C;Gearbox;;Mobil SHC 627;yearly", "D;Gearbox;;;yearly")
    points = plan_of("Tag;Description;Lubricant;Recommended lubricant;Interval", *rows).points
    assert [point.planned.product for point in points[2:]] == [None, "Shell Omala S2 GX 320"]


@pytest.mark.parametrize(("dose", "is_scheduled"), [("20 g", True), ("2000 g", False)])
def test_a_queried_dose_is_given_no_interval(plan_of, dose, is_scheduled):
    (point,) = plan_of(HEADER, f"A;Pump;Bearing;{GREASE};{dose};").points
    assert bool(point.planned.interval_h) == is_scheduled


def test_a_dose_that_the_plan_adds_is_no_more_than_the_first_fill(plan_of):
    rows = (f"{tag};Fan bearing;22220;{GREASE};{fill};monthly" for tag, fill in (("A", "8 g"), ("B", "")))
    capped, free = plan_of("Tag;Description;Bearing;Lubricant;First fill;Interval", *rows).points
    assert capped.planned.quantity_g == 8 < free.planned.quantity_g


@pytest.mark.parametrize(("bearing", "is_warned"), [("", False), ("22218", True)])
def test_only_a_known_bearing_on_mild_duty_is_warned_of_lacking_ep(plan_of, bearing, is_warned):
    plan = plan_of(
        "Tag;Description;Bearing;Lubricant;Interval", f"A;Conveyor bearing;{bearing};Litol-24;monthly"
    )
    assert (("A", "lacks-ep") in warned(plan)) == is_warned


@pytest.mark.parametrize(("points", "is_dropped"), [(2, True), (6, False)])
def test_a_plants_main_oil_does_not_give_way_to_a_rare_one(plan_of, points, is_dropped):
    oils = ["CLP 220"] * points + ["Shell Omala S2 GX 220"]
    plan = plan_of(HEADER, *(f"G{n};Mixer {n};Gearbox;{oil};5 L;yearly" for n, oil in enumerate(oils)))
    assert bool(plan.consolidation.steps) == is_dropped


def test_a_check_that_names_another_oil_is_queried_and_orders_no_flush(plan_of):
    rows = (
        "G1;Mixer;Gearbox;Omala S2 GX 320;5 L;yearly",
        "G1;Mixer;Gearbox, check level;Omala S2 GX 220;;monthly",
    )
    plan = plan_of(HEADER, *rows)
    assert warned(plan) == {("G1", "two-products")} and not plan.consolidation.changes


def test_litres_of_grease_at_an_unnamed_part_are_queried(plan_of):
    plan = plan_of(HEADER, f"A;Line 4;Unit B;{GREASE};150 L;yearly")
    assert warned(plan) == {("A", "oil-or-grease")} and plan.points[0].planned.quantity_g is None


@pytest.mark.parametrize(("maker", "planned"), [(None, "Acme Gear Oil EP 460"), ("Shell", "Shell Omala")])
def test_a_wrong_oil_gives_way_to_that_of_its_twin(plan_of, maker, planned):
    oils = {
        "Mill A": "Acme Gear Oil EP 460",
        "Mill B": "Shell Tellus S2 M 32",
        "Mixer": "Shell Omala S2 GX 220",
    }
    plan = plan_of(
        HEADER, *(f";{machine};Gearbox;{oil};60 L;yearly" for machine, oil in oils.items()), maker=maker
    )
    assert plan.points[1].planned.product.startswith(planned)


def test_both_ends_of_a_shaft_end_on_one_grease(plan_of):
    rows = ("Fan;Inner bearing;6312;1480;Shell Gadus S2 OG 85", "Fan;Outer bearing;6312;1480;SKF LGHP 2")
    rows += (f"Pump;Bearing;6312;1480;{GREASE}",)
    inner, outer, _ = plan_of("Machine;Description;Bearing;Speed;Lubricant", *rows).points
    assert inner.planned.product == outer.planned.product == "SKF LGHP 2"


@pytest.mark.parametrize(("recommended", "stays"), [("Shell Morlina S2 B 220", True), ("", False)])
def test_a_marginal_oil_that_the_register_recommends_stays(plan_of, recommended, stays):
    rows = (
        f"A;Gearbox;Shell Morlina S2 B 220;{recommended};yearly",
        "B;Gearbox;Omala S2 GX 320;Omala S2 GX 320;yearly",
    )
    point = plan_of("Tag;Description;Lubricant;Recommended lubricant;Interval", *rows).points[0]
    assert (point.planned.product == point.today.product) == stays


def test_litres_of_an_unknown_product_are_a_bath(plan_of):
    plan = plan_of(HEADER, "A;Pump;Bearing housing;Zetalub Z;1.5 L;6 months")
    assert (plan.points[0].today.quantity_l, plan.points[0].advice.method, warned(plan)) == (
        1.5,
        "bath",
        set(),
    )


@pytest.mark.parametrize("words", ["Steam turbine;Main oil tank", "汽轮机;主油箱", "Турбина;Маслобак"])
def test_a_turbines_tank_takes_no_gear_oil_in_any_language(plan_of, words):
    assert ("A", "wrong-grade") in warned(plan_of(HEADER, f"A;{words};Shell Omala S2 GX 320;9000 L;"))


@pytest.mark.parametrize(
    ("other", "found"),
    [("Mobil Polyrex EM", True), ("Acme Superlube grease", True), ("Shell Gadus S2 V100 3", False)],
)
@pytest.mark.parametrize("ends", [("Bearing DE", "Bearing NDE"), ("Festlager", "Loslager")])
def test_the_rarer_grease_on_one_shaft_is_queried_unless_they_mix(plan_of, ends, other, found):
    greases = [("Fan 1", "SKF LGMT 3"), ("Fan 1", other), ("Fan 2", "SKF LGMT 3")]
    rows = (f"F{n};{fan};{ends[n % 2]};{x};20 g;monthly" for n, (fan, x) in enumerate(greases))
    assert warned(plan_of(HEADER, *rows)) == ({("F1", "product-differs-from-twins")} if found else set())


@pytest.mark.parametrize(("usual", "odd"), [("700 h", "7000 h"), ("monthly", "10 months")])
def test_like_points_are_compared_in_the_registers_own_units(plan_of, usual, odd):
    rows = (f"C{n};Belt {n};Tail bearing;{GREASE};30 g;{usual if n else odd}" for n in range(5))
    [group] = [x for x in plan_of(HEADER, *rows).findings if x.code == "interval-differs-from-twins"]
    assert odd in group.message
    assert usual in group.message


def test_a_wrong_oil_gives_way_to_the_plants_own_brand(plan_of):
    rows = (
        "H1;Baler;Hydraulic unit;Total Carter EP 320;250 l;2 years",
        "H2;Crusher;Hydraulic unit;Total Azolla ZS 46;80 l;2 years",
    )
    wrong, sound = plan_of(HEADER, *rows).points
    assert wrong.planned.product == sound.planned.product == sound.today.product


@pytest.mark.parametrize(("recommended", "found"), [("Shell Morlina S2 B 220", False), ("", True)])
def test_a_typical_machine_does_not_overrule_what_the_register_recommends(plan_of, recommended, found):
    header = "Tag;Machine;Description;Lubricant;Recommended lubricant"
    plan = plan_of(header, f"G1;Apron feeder;Gearbox;Shell Morlina S2 B 220;{recommended}")
    assert "wrong-family" in plan.points[0].findings
    assert bool(warned(plan)) == found


@pytest.mark.parametrize(("litres", "on_condition"), [(12, False), (1600, True)])
def test_a_large_fill_with_no_interval_is_not_drained_on_a_guess(plan_of, litres, on_condition):
    [point] = plan_of(HEADER, f"G1;Ball mill;Gearbox;Shell Omala S2 GX 320;{litres} l;").points
    assert (point.planned.interval_text == "on condition") == on_condition
    assert (point.planned.interval_h is None) == on_condition


@pytest.mark.parametrize(
    ("machine", "part", "verdict"),
    [
        ("Broyeur à cône", "Centrale de lubrification", "unsuitable"),
        ("Trockenzylinder", "Ölumlaufanlage", "unsuitable"),
        ("Unit 4", "Lube oil system", "unknown"),
    ],
)
def test_a_systems_oil_is_not_its_own_measure(plan_of, machine, part, verdict):
    [point] = plan_of(HEADER, f"S1;{machine};{part};Shell Tellus S2 MX 32;450 l;").points
    assert (point.kind, point.current.verdict) == ("circulating_system", verdict)


def test_a_class_beside_the_name_is_held_against_it(plan_of):
    plan = plan_of(HEADER, "H1;Press;Hydraulic unit;Shell Tellus S2 MX 46 (HLP 68);;")
    assert warned(plan) == {("H1", "grade-contradicts-product")}


def test_a_stated_kind_that_is_not_known_is_named(plan_of):
    [point] = plan_of("Tag;Kind;Lubricant", f"X1;gizmo;{GREASE}").points
    assert point.status == "needs_input"
    assert any("'gizmo' is no known kind" in note for note in point.notes)


@pytest.mark.parametrize(
    ("machine", "part", "oil", "kind"),
    [
        ("Screw air compressor", "Oil tank", "Shell Corena S3 R 46", "compressor"),
        ("Centrifugal compressor", "Oil tank", "Shell Turbo T 46", "circulating_system"),
        ("Dry screw compressor", "Lube oil system", "Shell Turbo T 46", "circulating_system"),
        ("Reciprocating compressor", "Frame lube oil system", "Shell Morlina S2 B 100", "circulating_system"),
    ],
)
def test_a_screw_compressors_tank_is_that_compressor(plan_of, machine, part, oil, kind):
    plan = plan_of(HEADER, f"C1;{machine};{part};{oil};35 l;4000 h")
    assert (plan.points[0].kind, warned(plan)) == (kind, set())


@pytest.mark.parametrize(("machine", "found"), [("ID fan", "fan"), ("Overhead crane", "wheel")])
def test_a_fans_wheel_is_no_slow_wheel(plan_of, machine, found):
    assert plan_of(HEADER, f"F1;{machine};Wheel bearing;{GREASE};;").points[0].machine_type == found


@pytest.mark.parametrize(
    ("part", "wrong", "usual"),
    [
        ("Bearing", GREASE, "Cassida Grease EPS 2"),
        ("Worm gearbox", "Omala S2 GX 460", "Cassida Fluid WG 460"),
    ],
)
def test_a_food_point_is_corrected_to_what_its_like_points_get(plan_of, part, wrong, usual):
    rows = (f"A{n};Mixer {n};{part};{usual if n else wrong};yes" for n in range(3))
    plan = plan_of("Tag;Machine;Description;Lubricant;Food grade", *rows)
    assert {point.planned.product for point in plan.points} == {plan.points[1].today.product}
    assert {point for point, _ in warned(plan)} == {"A0"}


def test_a_like_point_that_is_itself_queried_is_no_example(plan_of):
    rows = (f"A{n};Mixer {n};Bearing;{'Total Multis EP 2' if n else GREASE};yes" for n in range(3))
    plan = plan_of("Tag;Machine;Description;Lubricant;Food grade", *rows)
    assert "Multis" not in plan.points[0].planned.product


def test_a_temperature_alone_does_not_part_a_gearbox_from_its_like(plan_of):
    rows = [f"G{n};Cane mill {n};Gearbox;Shell Omala S2 GX 460;" for n in range(3)]
    rows += ["G3;Cane mill 3;Gearbox;Shell Tellus S2 MX 46;60 °C", "G4;Belt;Gearbox;Shell Omala S2 GX 220;"]
    plan = plan_of("Tag;Machine;Description;Lubricant;Temperature", *rows)
    assert plan.points[3].planned.product == "Shell Omala S2 GX 460"


@pytest.mark.parametrize("fill", ["16 m3", "16 m³", "16 м3"])
def test_a_fill_in_cubic_metres(plan_of, fill):
    [point] = plan_of(HEADER, f"T1;Steam turbine;Oil tank;Shell Turbo T 46;{fill};on analysis").points
    assert (point.today.quantity_l, point.faults) == (16_000, ())
