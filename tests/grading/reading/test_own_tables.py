"""Students' own tables. The figures are those of the manuals' worked examples."""

# ruff: noqa: E501

import pytest

from grading.checking import Verdict
from tests.books import book_of, csv_of, drawn, graded, issued, rows_of, said, some_assignments
from tests.samples import example, sample
from tests.students import ids_marked
from translations import UserError

SITE = example("site-survey")

COORDINATE_SHEET = """
Таблица 1.4
Ведомость вычисления прямоугольных координат вершин теодолитного хода

Номера точек|Измерен-¶ные углы βi|||Исправлен-¶ные углы βиспр|||Дирекцион-¶ные углы αi|||Румбы ri||||Горизон-¶тальное проло-¶жение d, м|Приращения координат, м||||||||Координаты, м
||||||||||||||| вычисленные||||исправленные
|°|'|''|°|'|''|°|'|''|назв.|°|'|''||+/-|Δx|+/-|Δy|+/-|Δx|+/-|Δy|x|y
1|2|3|4|5|6|7|8|9|10|11|12|13|14|15|16|17|18|19|20|21|22|23|24|25
п/п85|-|||-
|||||||50|21|34|СВ|50|21|34
п/п84|202|48|00|202|48|20|||||||||||||||||607,50|1062,50
|||||||27|33|14|СВ|27|33|14|68,74|+|-0,02¶60,94|+|+0,01¶31,80|+|60,92|+|31,81
1|199|12|30|199|12|51|||||||||||||||||668,42|1094,31
|||||||8|20|23|СВ|8|20|23|190,36|+|-0,06¶188,35|+|+0,03¶27,61|+|188,29|+|27,64
6|70|10|00|70|10|20|||||||||||||||||856,71|1121,95
|||||||118|10|03|ЮВ|61|49|57|104,18|-|-0,03¶49,18|+|+0,01¶91,84|-|49,21|+|91,85
7|106|46|30|106|46|51|||||||||||||||||807,50|1213,80
|||||||191|23|12|ЮЗ|11|23|12|110,05|-|-0,03¶107,88|-|+0,02¶21,73|-|107,91|-|21,71
п/п83|194|39|00|194|39|20|||||||||||||||||699,59|1192,09
|||||||176|43|52|ЮВ|03|16|08
п/п82

|Σβпр = 773°36'00"||||||||||||||fx = +0,14 м
|Σβтеор = 773°37'42"||||||||||||||fy =|-0,07
|fβ = -1'42"||||||||||||||fабс = 0,16 м
|fβ доп = 2,24'||||||||||||||fотн = 1/2958
"""

HEIGHTS = """
Ведомость вычисления высот точек съемочного обоснования
Номер точки|Длина линии d, м|Превышение h, м||||Отметки H, м
||hпр|hобр|hср|hиспр
п/п84||||||150,15
||||+1
|68,74|1,16|-1,17|1,16|1,17
1||||||151,32
||||+1
|190,36|-0,34|0,32|-0,33|-0,32
6||||||151,00
||||+2
|104,18|3,35|-3,39|3,37|3,39
7||||||154,39
||||+1
|110,05|-0,29|0,33|-0,31|-0,30
п/п83||||||154,09
"""

JOURNAL = """
Журнал тахеометрической съемки участка местности
Станция №6|Высота инструмента: i =1,51|МО = 0º03´
Номера точек|Отсчет по горизонтальному кругу||Расстояние по рейке, м|Отсчет по вертикальному кругу|||Угол наклона ν|||Высота наведения l, м|Горизонтальное проложение d=Lcos2ν|Превышение h, м|Отметка точки Hi=Hст+hi|Примечание
|°|'|L=C·n|Знак|°|'|Знак|°|'
1|8|48|109,2|−|−|−|−|−|−|−|−|||Мост
2|87|30|20,3|−|2|02|−|2|05|1,51|20,27|-0,74|150,26|Урез
4|3|04|98,5|−|0|08|−|0|11|1,51|98,5|-0,32|150,68|Река
7|86|57|7,2|−|5|07|−|5|10|1,51|7,14|-0,65|150,35|Река
9|354|58|20,4|+|1|15|+|1|12|1,51|20,4|0,43|151,43|Сенокос
"""

ROW_PER_POINT = """
№|Виміряні кути|Поправка|Виправлені кути|Дирекційні кути|Румб|d, м|dX|dY|dX випр.|dY випр.|X|Y
84|202 48 00|20|202 48 20|27 33 14|ПнСх 27°33′14″|68.74|60.94|31.80|60.92|31.81|607.50|1062.50
1|199 12 30|21|199 12 51|8 20 23|ПнСх 8°20′23″|190.36|188.35|27.61|188.29|27.64|668.42|1094.31
6|70 10 00|20|70 10 20|118 10 03|ПдСх 61°49′57″|104.18|-49.18|91.84|-49.21|91.85|856.71|1121.95
7|106 46 30|21|106 46 51|191 23 12|ПдЗх 11°23′12″|110.05|-107.88|-21.73|-107.91|-21.71|807.50|1213.80
83|194 39 00|20|194 39 20|176 43 52|ПдСх 3°16′08″||||||699.59|1192.09
Сума|773 36 00|102|773 37 42|||473.33|92.23|129.52|92.09|129.59
"""

TWO_TRAVERSES = """
Таблица 4. Ведомость вычисления плановых координат точек теодолитно-высотного и тахеометрического ходов
№№ точек|Горизонтальные углы||||Дирекционные углы сторон, α||Румбы|||Мера линий d, м|Приращение координат, м||||||||Координаты||||№№ точек
|Измер. βизм||Испр. βиспр||||название|°|′||Вычисленные||||Исправленные||||±|х|±|у
|°|′|°|′|°|′|||||±|Δх|±|Δу|±|Δх|±|Δу
||||Теодолитно-высотный (замкнутый) ход
1|||||||||||||||||||+|1683,03|+|2540,31|1
|||||79|29,5|СВ|79|29,5|278,68|+|+5¶50,83|+|+2¶274,01|+|50,88|+|274,03
2|108|+0,1¶51,2|108|51,3|||||||||||||||+|1733,91|+|2814,34|2
|||||150|38,2|ЮВ|29|21,8|349,97|–|+6¶305,01|+|+3¶171,61|–|304,95|+|171,64
3|103|+0,1¶14,0|103|14,1|||||||||||||||+|1428,96|+|2985,98|3
|||||227|24,1|ЮЗ|47|24,1|373,55|–|+7¶252,84|–|+3¶274,98|–|252,77|–|274,95
4|125|51,0|125|51,0|||||||||||||||+|1176,19|+|2711,03|4
|||||281|33,1|СЗ|78|26,9|232,71|+|+4¶46,60|–|+1¶228,00|+|46,64|–|227,99
5|138|+0,1¶57,8|138|57,9|||||||||||||||+|1222,83|+|2483,04|5
|||||322|35,2|СЗ|27|24,8|255,15|+|+4¶202,66|–|+1¶155,02|+|202,70|–|155,01
6|103|+0,1¶04,8|103|04,9|||||||||||||||+|1425,53|+|2328,03|6
|||||39|30,3|СВ|39|30,3|333,66|+|+6¶257,44|+|+2¶212,26|+|257,50|+|212,28
1|140|00,8|140|00,8|||||||||||||||+|1683,03|+|2540,31|1
|Σβизм = 719º59,6′|||||||||Р = 1823,72м||fХ = –0,32м||fУ = -0,12м
|fβ = –0,4′|||||||||||𝑓абс = √0,32² + 0,12² = 0,34м
||||Тахеометрический (диагональный) ход
1
|||||79|29,5
2|58|+0,3¶00,0|58|00,3|||||||||||||||+|1733,91|+|2814,34|2
|||||201|29,2|ЮЗ|21|29,2|328,99|–|–1¶306,13|–|+15¶120,50|–|306,14|–|120,35
7|155|+0,3¶38,2|155|38,5|||||||||||||||+|1427,77|+|2693,99|7
|||||225|50,7|ЮЗ|45|50,7|294,20|–|204,94|–|+13¶211,08|–|204,94|–|210,95
5|83|+0,3¶15,2|83|15,5|||||||||||||||+|1222,83|+|2483,04|5
|||||322|35,2
6
|fβ = –0,9′|||||||||||fХ = +0,01м||fУ = –0,28м
"""

LEVELLING_JOURNAL = """
№ станции|№ пикетов|Отсчеты по рейке|||Превышения h, мм||Средние превышения hср, мм||Горизонт прибора ГП, м|Абсолютная отметка H, м
||задний a|передний b|промежуточный c|+|-|+|-
1|0|1035|||||||164,849|163,815
||5722||||1201||-1
|1||2236|||1203||1202||162,612
|||6925
|+22|||0652||||||164,197
|+68|||2730||||||162,119
2|1|1326||||||||162,612
||6013||||1212||-1
|2||2538|||1209||1210||161,401
|||7222
3|2|0816|||||||162,217|161,401
||5503||||413||-1
|3||1229|||410||412||160,988
|||5913
4|3|2615|||||||163,602|160,988
||7302|||1403||-1
|4||1212||1399||1401|||162,388
|||5903
|Л25|||2513||||||161,089
"""


def entered(judgement):
    return {key: mark.entered for key, mark in judgement.marks.items() if mark.entered is not None}


def faults(judgement):
    return ids_marked(judgement, Verdict.WRONG, Verdict.CARRIED, Verdict.UNREADABLE)


@pytest.mark.parametrize("save", [book_of, csv_of])
def test_the_manuals_coordinate_sheet_is_read_whole(save):
    work, judgement = graded(save(drawn(COORDINATE_SHEET)), SITE)
    values = entered(judgement)
    assert faults(judgement) == []
    assert values["open.angle_adj.1"] == pytest.approx(199 + 12 / 60 + 51 / 3600)
    assert values["open.azimuth.83-82"] == pytest.approx(176 + 43 / 60 + 52 / 3600)
    assert values["open.quadrant.7-83"] == "SW"
    assert values["open.bearing.6-7"] == pytest.approx(61 + 49 / 60 + 57 / 3600)
    assert [values[f"open.{name}.6-7"] for name in ("dx", "dx_corr", "dx_adj")] == [-49.18, -0.03, -49.21]
    assert (values["open.x.7"], values["open.fy"], values["open.f_rel"]) == (807.5, -0.07, 2958)
    assert sum(key.startswith("open.") for key in values) == 5 + 3 * 5 + 6 * 4 + 2 * 4 + 8
    assert not any("given" in warning for warning in said(work.warnings))


def test_the_report_says_what_each_column_was_read_as_and_what_was_not_found():
    work, _judgement = graded(book_of(drawn(COORDINATE_SHEET)), SITE)
    note = said(work.notes)[-1]
    assert "Adjusted angle — Лист1!E10:G18" in note
    assert "Misclosure in x — Лист1!P22" in note
    warnings = said(work.warnings)
    assert "Table 6, “Tacheometric journal”, was not found." in warnings
    assert any(text.startswith("Not found in table 3") and "Correction to the angle" in text for text in warnings)
    assert "gives the issued form with all that was read" in warnings[0]


def test_a_correction_in_the_row_above_its_value_is_in_units_of_the_last_digit():
    _work, judgement = graded(book_of(drawn(HEIGHTS)), SITE)
    values = entered(judgement)
    assert faults(judgement) == []
    assert [values[f"heights.{name}.6-7"] for name in ("h_mean", "h_corr", "h_adj")] == [3.37, 0.02, 3.39]
    assert values["heights.height.6"] == 151.0


@pytest.mark.slow
def test_a_sign_in_its_own_cell_belongs_to_an_angle_of_zero_degrees():
    work, judgement = graded(book_of(drawn(JOURNAL)), SITE)
    values = entered(judgement)
    assert faults(judgement) == []
    assert values["tacheo.slope.4"] == pytest.approx(-11 / 60)
    assert [values[f"tacheo.{name}.9"] for name in ("distance", "h", "height")] == [20.4, 0.43, 151.43]
    assert not any("given" in warning for warning in said(work.warnings))


def test_one_row_per_point_with_the_side_that_leaves_it():
    _work, judgement = graded(book_of(drawn(ROW_PER_POINT)), SITE)
    values = entered(judgement)
    assert faults(judgement) == []
    assert (values["open.dx.84-1"], values["open.dy_adj.7-83"], values["open.length"]) == (60.94, -21.71, 473.33)
    assert (values["open.quadrant.6-7"], values["open.angle_corr.1"]) == ("SE", pytest.approx(21 / 3600))
    assert sum(key.startswith("open.") for key in values) == 5 * 5 + 4 * 4 + 2 * 4 + 8


def test_one_row_per_point_with_the_side_that_reaches_it():
    rows = drawn(ROW_PER_POINT)[:-1]
    sides = [row[6:11] for row in rows[1:]]
    for row, side in zip(rows[1:], [sides[-1], *sides[:-1]], strict=True):
        row[6:11] = side
    _work, judgement = graded(book_of(rows), SITE)
    assert faults(judgement) == []
    assert judgement.marks["open.dx.84-1"].address == "Лист1!H3"


@pytest.mark.slow
def test_two_traverses_under_one_heading_are_told_apart():
    _work, judgement = graded(book_of(drawn(TWO_TRAVERSES)), example("tacheometric-survey"))
    values = entered(judgement)
    assert [values[f"closed.{name}.2-3"] for name in ("dx", "dx_corr", "dx_adj")] == [-305.01, 0.06, -304.95]
    assert [values[f"diagonal.{name}.2-7"] for name in ("dy", "dy_corr", "quadrant")] == [-120.5, 0.15, "SW"]
    assert values["closed.angle_corr.2"] == pytest.approx(0.1 / 60)
    assert values["closed.angle_adj.1"] == pytest.approx(140 + 0.8 / 60)
    assert [values[key] for key in ("closed.fx", "closed.f_abs", "diagonal.fx", "diagonal.x.7")] == [
        -0.32,
        0.34,
        0.01,
        1427.77,
    ]


@pytest.mark.slow
def test_a_levelling_journal_with_both_sides_of_the_staff_in_one_column_and_a_column_for_each_sign():
    work, judgement = graded(book_of(drawn(LEVELLING_JOURNAL)), example("route-levelling"))
    values = entered(judgement)
    assert faults(judgement) == []
    names = ("h_black", "h_red", "h_mean", "h_corr")
    assert [values[f"journal.{name}.2"] for name in names] == [-1212, -1209, -1210, -1]
    assert [values[f"journal.{name}.4"] for name in names] == [1403, 1399, 1401, -1]
    assert [values[f"journal.height.{point}"] for point in ("pk2", "pk0+68", "l25")] == [161.401, 162.119, 161.089]
    assert not any("given" in warning for warning in said(work.warnings))


def test_a_slip_in_an_own_table_is_marked_at_its_address():
    _work, judgement = graded(book_of(drawn(ROW_PER_POINT.replace("|-49.18|", "|49.18|"))), SITE)
    assert ids_marked(judgement, Verdict.WRONG) == ["open.dx.6-7"]
    assert judgement.marks["open.dx.6-7"].address == "Лист1!H4"


@pytest.mark.slow
def test_several_tables_on_one_sheet_are_told_apart():
    rows = [*drawn(COORDINATE_SHEET), [], *drawn(HEIGHTS), [], [], *drawn(JOURNAL)]
    work, judgement = graded(book_of(rows), SITE)
    assert faults(judgement) == []
    assert {note.split(",")[0] for note in said(work.notes)} >= {"Table 3", "Table 4", "Table 6"}


@pytest.mark.slow
def test_an_own_table_on_a_sheet_added_to_the_blank_workbook_is_read():
    pages = rows_of(issued(SITE), hidden=True).values()
    _work, judgement = graded(book_of(*pages, drawn(HEIGHTS)), SITE)
    assert judgement.marks["heights.height.6"].entered == 151.0


def test_a_table_of_something_else_is_not_taken_for_the_work():
    shopping = [["№", "Товар", "Длина, м", "Сумма"], [1, "Рейка", 3, 1200], [6, "Рулетка", 50, 900], [7, "Веха", 2, 70]]
    with pytest.raises(UserError, match="None of this task's tables"):
        graded(book_of(shopping), SITE)


@some_assignments("land-areas")
def test_the_forms_without_their_numbered_titles_are_never_misread(slug):
    problem = sample(slug, 1)[0]
    pages = list(rows_of(issued(problem, solved=True)).values())[1:]
    for rows in pages:
        for row in rows:
            number, dot, title = (row[0] or "").partition(". ")
            row[0] = title if dot and number.isdigit() and not any(row[1:]) else row[0]
    _work, judgement = graded(book_of(*pages), problem)
    assert faults(judgement) == []
    assert judgement.score > 90, ids_marked(judgement, Verdict.MISSING)
