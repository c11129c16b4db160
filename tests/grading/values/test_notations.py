import math
from datetime import date

import pytest

from computations.angles import dms
from grading.files import Holds, Raw
from grading.files.display import EPOCH, as_date, as_per_cent, as_time
from grading.values import read_value, split_bearing, split_correction
from variants.sheet import quantities as q

ANGLE = dms(50, 21, 34)
SMALL, SMALL_MINUTES = q.SECONDS.small, q.TENTH_MINUTES.small


def values(typed, quantity, **options):
    return [reading.value for reading in read_value(typed, quantity, **options).readings]


def turned_into(*day):
    return as_date(float((date(*day) - EPOCH).days))


def cases(*rows):
    return [(typed, quantity, value) for quantity, value, *spellings in rows for typed in spellings]


@pytest.mark.parametrize(
    ("typed", "quantity", "value"),
    cases(
        (q.CENTIMETRES, -49.12, "-49.12", "– 49,12", "−49,12 м", "'-49,12", "fx = -49,12", "-4912 см", ["-", 49.12]),
        (q.CENTIMETRES, 1234.5, "1 234,5", "1\xa0234.50", "1\u202f234,5", "1,234.5", "1.234,5", "1'234.5", "1,2345E+3"),
        (q.CENTIMETRES, 0.05, "±0,05", "+/-0.05", ",05", "50 мм", "0, 05", "\u200e+0,05", [None, 0.05], [0.05, "м"]),
        (q.MILLIMETRES, 1.234, "1,234", "1.234", "１．２３４", "1‚234"),
        (q.STAFF, 701, "0701", 701, "0,701 m"),
        (q.HECTARES, 1.25, "1,25га", "12 500 м²", "12500 кв. м", "12500 m^2", "12500м2"),
        (q.PER_MILLE, -8, "-8‰", "-0,8 %", "-8%o", as_per_cent(-0.008)),
        (q.PER_CENT, 2.5, "2,5%", as_per_cent(0.025)),
        (q.NUMBER, 1 / 9, "1/9", "1 : 9"),
        (q.Quantity(q.Kind.OTHER, "div", 1), 1520, "1520 дел."),
        (q.CHAINAGE, 230.63, "ПК2+30,63", "пк 2 + 30.63", "PK2+30,63 м", "ПK 2+30,63", "2+30,63", "230,63", [2, 30.63]),
        (q.CHAINAGE, 200, "ПК2", "ПК 2+00", ["ПК2", None]),
        (q.RELATIVE, 2958, "1/2958", "1 : 2 958", 2958, "1/2958 < 1/2000", 1 / 2958, "0,5/1479", [1, 2958]),
        (q.RELATIVE, 2958, turned_into(2958, 1, 1), as_time((60 + 2958) / 1440)),
        (q.RELATIVE, math.inf, "∞", "1:∞", "1/∞", 0, "0"),
        (q.SECONDS, ANGLE, "50°21′34″", "50º 21’ 34”", "50˚21'34''", "50 21 34", "50-21-34", "50:21:34", "50.21.34"),
        (q.SECONDS, ANGLE, "50 град. 21 мин. 34 сек.", "50 град 21 хв 34 с", "50о21`34", "50*21'34'", "50d21m34s"),
        (q.SECONDS, ANGLE, "50021’34”", "СВ 50°21′34″", as_time(ANGLE / 24), ANGLE, Raw("x", Holds.DATE, ANGLE)),
        (q.SECONDS, ANGLE, [50, 21, 34], ["50°", "21′", "34″"], [None, 50, 21, 34], ["50 21 34", None, None]),
        (q.SECONDS, dms(160, 23), "160 22 60", "160°23′", [160, 23, None], [160, 23, 2e-13], [160, 23, "-"]),
        (q.SECONDS, dms(12, 10, 15), turned_into(2015, 10, 12)),
        (q.SECONDS, dms(100, 20), "100 20'", "100 20"),
        (q.TENTH_MINUTES, dms(79, 29.5), "79°29,5′", "79 29.5", "79°29′,5", "79°29,5¢", "79°29′30″", [79, "29,5"]),
        (q.TENTH_MINUTES, dms(123, 45.5), as_time(dms(2, 3, 45.5) / 24)),
        (q.TENTH_MINUTES, dms(101, 10.5), [101, turned_into(2026, 5, 10)]),
        (q.MINUTES, -dms(0, 40), "-0°40′", "−0 40", "-0-40", "-40'", [0, -40], ["-0", 40], ["–", 0, 40], [None, -40]),
        (q.MINUTES, -dms(1, 36), [-1, -36], [-1, 36], as_time(-dms(1, 36) / 24)),
        (SMALL, -dms(0, 1, 42), "−1′42″", "-102", -102, '-102"', "-1 42", "-0°01′42″", "-1,7'", [-1, 42]),
        (SMALL_MINUTES, dms(0, 0.4), "+0,4′", "0,4", 0.4, "24″", "0',4"),
        (q.QUADRANT, "NE", "СВ", "св", "CB", "с-в", "ПнСх", "Пн.Cx.", "ne", "NЕ", "северо-восток", "I", "СВ: 50°21′"),
        (q.QUADRANT, "SE", "ЮB", "ПдСх", "SE", "південний схід", 2),
        (q.QUADRANT, "SW", "Ю3", "пд зх", "south-west"),
        (q.QUADRANT, "NW", "C3", "СЗ", "Пн3х", "NW"),
        (q.SECONDS, ANGLE, "50~ 21' 34\"", "50˚ 21΄ 34΄΄", "50°21′34¨", "50⁰21¹34¹¹", "50°21¢34²", "50⁰21′34′′"),
        (q.SECONDS, ANGLE, "50\uf0b021\uf0a234\uf0b2", "50○21＇34＂", 502134, "502134", "= 50°21′34″"),
        (q.SECONDS, ANGLE, "S 50°21′34″ E", "N50-21-34W", "Ю 50 21 34 В", "Пд. 50°21′34″ Сх.", "r = СВ 50°21′34″"),
        (q.SECONDS, ANGLE, "50°21′34″ (ЮВ)", "50°21′34″ Пд.Сх.", "South 50d21m34s East", "50°-21′-34″"),
        (q.SECONDS, dms(27, 1, 23), "2701'23\""),
        (q.SECONDS, 1260, "180*7 = 1260", "=180*7=1260°", "=1260"),
        (q.MINUTES, -dms(0, 40), "0°-40′", "0 -40", "0° −40′"),
        (q.MINUTES, dms(0, 40), "0-40", "0 - 40"),
        (SMALL, -dms(0, 0, 14), "0°0'-14\"", "0 0 -14", "0′-14″"),
        (SMALL_MINUTES, dms(0, 2, 14), "2 14", "2:14", "2-14", [2, 14], as_time(dms(2, 14) / 24)),
        (SMALL_MINUTES, dms(0, 2), "0 02", [0, 2], as_time(dms(0, 2) / 24)),
        (q.QUADRANT, "SE", "S 17°50′ E", "S85-22-12E", "Ю 17°50′ В"),
        (q.TEXT, "6", 6.0, " 6 "),
    ),
)
def test_the_likeliest_reading_is_what_the_student_meant(typed, quantity, value):
    assert values(typed, quantity)[0] == pytest.approx(value, abs=1e-9)


@pytest.mark.parametrize(
    ("typed", "quantity", "value"),
    cases(
        (q.SECONDS, dms(102, 25, 7.5), 102.25075, "102,25075"),
        (q.SECONDS, dms(123, 45, 30), dms(123, 45, 30) / 24),
        (q.TENTH_MINUTES, dms(79, 29.5), 79.295, 79.293),
        (SMALL, dms(0, 0, 20), 20 / 3600),
        (SMALL, -dms(0, 0, 14), "-0,0014"),
        (SMALL_MINUTES, dms(0, 0, 45), "0 45"),
        (q.SECONDS, dms(17, 50, 4), "170 50' 04\""),
        (q.SECONDS, dms(185, 46, 28), as_date(dms(185, 46, 28) / 24)),
        (q.SECONDS, dms(5, 21, 34), 52134),
        (q.PER_MILLE, -8, -0.008),
        (q.STAFF, 1234, "1,234"),
        (q.CENTIMETRES, -1234.5, "(1234,5)", "( 1 234.50 )", "1234,5-", "1 234,5 –"),
        (q.CENTIMETRES, 1.05, turned_into(2026, 5, 1), 46143),
        (q.CENTIMETRES, 12.5, turned_into(2026, 5, 12)),
        (q.CENTIMETRES, 5.67, turned_into(1967, 5, 1)),
    ),
)
def test_a_less_plain_reading_is_offered_with_a_note(typed, quantity, value):
    [reading] = [r for r in read_value(typed, quantity).readings if r.value == pytest.approx(value, abs=1e-9)]
    assert reading.note


@pytest.mark.parametrize(
    ("typed", "quantity"),
    [
        ("5", q.CENTIMETRES),
        ("(0,12)", q.CENTIMETRES),
        ("1,234", q.MILLIMETRES),
        (0.5, SMALL),
        ("50°21′", q.SECONDS),
        (50.75, q.SECONDS),
        (8, q.PER_MILLE),
        ([0, 40], q.MINUTES),
    ],
)
def test_a_plain_value_has_no_second_reading_to_hide_a_slip(typed, quantity):
    assert len(values(typed, quantity)) == 1


def test_a_correction_may_be_in_units_of_its_last_digit():
    assert values("+5", q.CENTIMETRES, correction=True) == [5, 0.05]
    assert values(-2, SMALL_MINUTES, correction=True) == pytest.approx([-2 / 60, -0.2 / 60])
    assert values("+0,05", q.CENTIMETRES, correction=True) == [0.05]
    assert values(5, q.STAFF, correction=True) == [5]


def test_in_an_answer_list_a_bare_angle_is_decimal_degrees_only():
    assert values("0.5", SMALL, bare_degrees=True) == [0.5]
    assert values("50.2134", q.SECONDS, bare_degrees=True) == [50.2134]
    assert values("+36″", SMALL, bare_degrees=True) == [0.01]


@pytest.mark.parametrize(
    ("typed", "quantity", "why"),
    cases(
        (q.CENTIMETRES, "not a number", "12 34", "1,2,3", "+1/+2", "nan", "12,5 попугаев", "1_000", "--5"),
        (q.CENTIMETRES, "not a number", "(5)", "(12)", "(1,5", "-1,5-", "-(1,5)", "1-5"),
        (q.CENTIMETRES, "several values", [1, 234], "3\n125"),
        (q.CENTIMETRES, "unit", "5 га"),
        (q.CENTIMETRES, "finite", "1e999", math.nan),
        (q.CENTIMETRES, "#DIV/0!", Raw("#DIV/0!", Holds.ERROR)),
        (q.CENTIMETRES, "formula", Raw("=FOO()", Holds.FORMULA)),
        (q.CENTIMETRES, "into a time", as_time(0.5)),
        (q.CENTIMETRES, "too long", "1" * 500),
        (q.SECONDS, "more than 60", "50 61 00", "50°21′75″", [50, 75, 0]),
        (q.SECONDS, "not an angle", "50 21 34 5", "50,5°21′", "21′50°", "угол"),
        (q.SECONDS.azimuth, "not an angle", "ЮВ 50°21′"),
        (q.QUADRANT, "not a quadrant", "С", "ВС", 5),
        (q.SECONDS, "left as text", "=180*7", "'=180*7", "180*7", "Σ = 180*12", "=B6+C6", "=50-21", [50, "=B6", 0]),
        (SMALL, "left as text", "=-120/9", "-120/12", "{=СУММ(B6:B22)}"),
        (q.RELATIVE, "left as text", "=701,18/0,183"),
        (q.RELATIVE, "finite", ["-", 0], "-1e999"),
        (q.NUMBER, "left as text", "=1/9", "= 2^3"),
        (q.CHAINAGE, "left as text", "=2+30"),
        (q.QUADRANT, "left as text", "=C3", '=ЕСЛИ(A1=1;"СВ";"ЮВ")'),
        (q.TEXT, "left as text", "=A1"),
        (q.SECONDS, "sign in front", "0°-01′-42″"),
        (q.SECONDS, "not an angle", "E 17°50′ S", "50²¹", "50²"),
        (q.SECONDS.azimuth, "not an angle", "S 17°50′ E"),
        (q.CENTIMETRES, "not a number", "10²", "12,5⁰", "329,50⁺¹⁰"),
        (q.CHAINAGE, "not a chainage", "ПК+"),
    ),
)
def test_what_cannot_be_read_says_why(typed, quantity, why):
    entry = read_value(typed, quantity, address="A!B2")
    assert (entry.readings, entry.address) == ((), "A!B2")
    assert why in str(entry.problem)


@pytest.mark.parametrize("typed", ["", " \xa0", "-", "—", None, [None, None], ["-", None, "–"]])
def test_a_blank_or_a_dash_is_neither_a_value_nor_a_problem(typed):
    entry = read_value(typed, q.SECONDS)
    assert (entry.readings, entry.problem) == ((), None)


def test_what_was_typed_is_kept():
    assert read_value("– 49,12 М", q.CENTIMETRES).typed == "– 49,12 М"
    assert read_value(["-", 0, 40], q.MINUTES).typed == "- 0 40"


@pytest.mark.parametrize(
    ("typed", "parts"),
    [
        ("+0,03 +51,92", ("+0,03", "+51,92")),
        ("−0,03 51,92", ("-0,03", "51,92")),
        ("+3\n51,92", ("+3", "51,92")),
        ("+329,50+10", ("+10", "+329,50")),
        ("329,50⁺¹⁰", ("+10", "329,50")),
        ("⁻⁰,²′ 79°29,5′", ("-0,2'", "79°29,5'")),
        ("0°0′-14″", None),
        ("10,5-2", ("-2", "10,5")),
        ("-0,2′ 79°29,5′", ("-0,2'", "79°29,5'")),
        *((one, None) for one in ("+1 234,5", "-0 30", "-0-30", "50-21", "ПК2+30,63", "−1′ 42″", "– 49,12", "1,5e-3")),
    ],
)
def test_a_correction_is_parted_from_the_value_in_its_cell(typed, parts):
    assert split_correction(typed) == parts


@pytest.mark.parametrize(
    ("typed", "parts"),
    [
        ("СВ 50°21′34″", ("СВ", "50°21′34″")),
        ("ПнЗх:50°21′", ("ПнЗх", "50°21′")),
        ("C3 50 21", ("C3", "50 21")),
        ("50°21′ SW", ("SW", "50°21′")),
        ("S 17°50′ E", ("SE", "17°50′")),
        ("50°21′", None),
        ("ПК2+30", None),
    ],
)
def test_a_quadrant_is_parted_from_its_bearing(typed, parts):
    assert split_bearing(typed) == parts


@pytest.mark.parametrize("degrees", [0.01, -0.005, 0.04])
def test_a_formulas_degrees_in_a_column_of_minutes_are_read_as_degrees_first(degrees):
    assert values(degrees, q.TENTH_MINUTES.small)[0] == degrees


@pytest.mark.parametrize(
    ("typed", "quantity", "value"),
    cases(
        (q.SECONDS, ANGLE, "50 21 34.", "50°21′34″;", "50 21 34 ,"),
        (q.CENTIMETRES, 39.58, "39,58;", "39.58.", "39,58 м;"),
    ),
)
def test_punctuation_after_a_value_is_ignored(typed, quantity, value):
    assert values(typed, quantity) == [pytest.approx(value)]
