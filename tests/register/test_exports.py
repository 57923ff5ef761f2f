"""Registers as maintenance programs export them. The inputs are ours, the expectations model-labelled."""

import pytest

from tests.plan.warnings_raised import warned

GREASE = "Mobilux EP 2"


def fields(plan):
    return {column.header: column.field for column in next(iter(plan.columns.values()))}


@pytest.mark.parametrize("mapping", [None, {"UM": "unit"}])
def test_a_column_of_units_may_stand_far_from_its_amounts(plan_of, mapping):
    rows = (f"Mancal;0.02;{GREASE};mensal;KG", "Redutor;4;Omala S2 GX 220;anual;LT")
    bearing, gearbox = plan_of("Ponto;Qtd;Lubrificante;Frequência;UM", *rows, mapping=mapping).points
    assert (bearing.today.quantity_g, gearbox.today.quantity_l) == (20, 4)


def test_a_bare_amount_that_is_too_little_for_grams_is_not_read(plan_of):
    rows = (f"Fan bearing;0.02;{GREASE};monthly", "Gearbox;4;Omala S2 GX 220;yearly")
    plan = plan_of("Point;Qty;Lubricant;Interval", *rows, assume={"decimal": "point"})
    assert plan.points[0].today.quantity_g is None and "too little to be grams" in plan.points[0].faults[0]
    assert not warned(plan)


def test_local_brands_and_a_food_class_are_told_by_their_cells(plan_of):
    rows = (
        "Mancal;ALIMENTÍCIA;Zetalub AB-12;mensal",
        "Mancal da mesa;ALIMENTÍCIA;Mobilux EP 2;mensal",
        "Motor;Ñ ALIMENTICIA;Zetalub XY;mensal",
        "Redutor;Ñ ALIMENTICIA;Óleo Zeta CLP 460;anual",
    )
    plan = plan_of("Ponto;Classe;Insumo;Frequência", *rows)
    assert (fields(plan)["Classe"], fields(plan)["Insumo"]) == ("food_grade", "current_lubricant")
    assert {point for point, code in warned(plan) if code == "not-food-grade"} == {"row 3"}


def test_tag_days_and_shift_are_no_columns_of_marks(plan_of):
    rows = (
        f"D{n};Chumacera;{GREASE};{every};{days};NOCHE"
        for n, every, days in [(1, "semanal", 7), (2, "interdiaria", 2)]
    )
    plan = plan_of("TAG;Punto;Lubricante;Frecuencia;DIAS;TURNO", *rows)
    assert [(point.id, point.today.interval_h) for point in plan.points] == [("D1", 168), ("D2", 48)]


def test_unix_times_are_dates_and_a_reminder_is_no_service(plan_of):
    header = "point;lubricant;periodDays;lastLubeAt;nextLubeAt;last_alert_sent_on"
    rows = (
        f"Fan bearing;{GREASE};30;1704067200000;;2024-05-01",
        f"Pump bearing;{GREASE};30;;-2206569600000;2024-05-01",
    )
    done, never = plan_of(header, *rows).points
    assert (done.last_done, done.next_due) == ("2024-01-01", "2024-01-31")
    assert (never.last_done, never.next_due, never.faults) == (None, None, ())


def test_a_tag_that_points_share_is_their_machine(plan_of):
    rows = (f"lp{n};{tag};Fan bearing;{GREASE};monthly" for n, tag in enumerate(["F-1A"] * 3 + ["F-1B"] * 3))
    points = plan_of("id;tag;point;lubricant;interval", *rows).points
    assert [(point.id, point.machine) for point in points[2:4]] == [("lp2", "F-1A"), ("lp3", "F-1B")]


def test_a_list_of_motors_is_read_as_one(plan_of):
    header = "tag;description;power;speed;frequency;tempClass;bearingDE;bearingNDE;lubricant"
    rows = ("M1;Drain pump driver;15;2960;50;T3;63092ZC3;62092ZC3;Non greasable",)
    plan = plan_of(header, *rows, f"M2;Feed pump driver;400;2980;50;T3;XQ990;XQ990;{GREASE}")
    assert [(point.status, point.faults) for point in plan.points] == [("advised", ())] * 4
    assert [point.advice.method for point in plan.points[:2]] == ["sealed_for_life"] * 2
    assert plan.points[2].kind == "motor" and "XQ990" in plan.points[2].notes[0]
    assert not warned(plan)


@pytest.mark.parametrize(
    ("name", "known"),
    [
        ("2#锂基脂", {"form": "grease", "nlgi": "2", "thickener": "lithium"}),
        ("3号极压复合锂基润滑脂", {"nlgi": "3", "thickener": "lithium_complex", "ep": True}),
        ("L-HM46", {"family": "hydraulic", "iso_vg": 46}),
        ("L-CKC220工业齿轮油", {"family": "industrial_gear", "iso_vg": 220, "ep": True}),
        ("N46机械油", {"family": "circulating", "iso_vg": 46}),
        ("Mobilux EP 2（锂基脂）", {"label": "Mobilux EP 2"}),
    ],
)
def test_chinese_class_names_are_read(knowledge, name, known):
    found = knowledge.shelf.resolve(name)
    assert {key: getattr(found, key) for key in known} == known


@pytest.mark.parametrize(("product", "found"), [("Mobilgear 600 XP 320", False), ("Mobilgear EP 100", True)])
def test_a_class_beside_one_makers_product_is_what_that_must_be(plan_of, product, found):
    plan = plan_of("tag;point;standardOil;mobilOil;interval", f"G1;减速机;VG320;{product};yearly")
    assert (plan.points[0].today.product, plan.points[0].stated_grade) == (product, "VG320")
    assert (("G1", "grade-contradicts-product") in warned(plan)) == found


@pytest.mark.parametrize(
    ("words", "lubricant", "kind"),
    [
        ("Belt", "", "other_work"),
        ("Temperature", "", "other_work"),
        ("Compressor, oil filter", "Filter", "other_work"),
        ("Oven bearing, high temperature", "", "rolling_bearing"),
        ("Feed pump, crankcase", "Mobilgear 600 XP 100", "pump_crankcase"),
        ("Air compressor, crankcase", "Mobil Rarus 427", "compressor"),
        ("Dosing pump (ball mill), gears", "Shell Tellus S2 M 68", "dosing_head"),
        ("Dryer hydraulic unit", "ISO VG 220", "circulating_system"),
        ("搅拌器, 机械密封轴承", GREASE, "rolling_bearing"),
        ("Chain hoist, load chain", GREASE, "chain"),
        ("Crusher mtr DE", "Shell Gadus S2 V100 3", "motor"),
        ("Pump grid cplg", "Mobilgrease XTC", "coupling"),
        ("Getr.-Motor", "Shell Omala S2 GX 220", "gearbox"),
        ("Worm g/box", "TotalEnergies Carter SY 320", "gearbox"),
        ("Ppe à eau, corps de palier", "TotalEnergies Azolla ZS 46", "rolling_bearing"),
    ],
)
def test_these_parts_raise_no_alarm(plan_of, words, lubricant, kind):
    plan = plan_of("Tag;Description;Lubricant;Interval", f"A;{words};{lubricant};3 mthly")
    assert (plan.points[0].kind, plan.points[0].today.interval_h, warned(plan)) == (kind, 2190, set())


def test_a_motors_bearing_is_not_that_of_what_it_drives(plan_of):
    rows = (f"Electric motor;{words};{GREASE};monthly" for words in ("DE bearing, feed pump", "Pump bearing"))
    points = plan_of("Machine;Description;Lubricant;Interval", *rows).points
    assert [point.kind for point in points] == ["motor", "rolling_bearing"]


@pytest.mark.parametrize(
    ("words", "count"), [("Head brgs x2", 2), ("Gearmotors (×6)", 6), ("Slide 40 x 12", 1), ("Axis X2", 1)]
)
def test_a_count_may_end_the_description(plan_of, words, count):
    assert plan_of("Description;Lubricant;Interval", f"{words};{GREASE};wkly").points[0].count == count


def test_french_greasing_is_no_german_saw(plan_of):
    plan = plan_of("Organe;Lubrifiant;Périodicité", f"Graissage palier;{GREASE};Trim.")
    assert (plan.points[0].machine_type, plan.points[0].today.interval_h) == ("general", 2190)


def test_a_stock_code_that_points_share_is_no_machine(plan_of):
    rows = (f"lp{n};{'G-17' if n % 2 else 'G-40'};Fan bearing;{GREASE};monthly" for n in range(8))
    assert fields(plan_of("Tag;Code;Point;Lubricant;Interval", *rows))["Code"] is None
