"""Lists that could be misread without a word. The names are placeholders."""

import json
from io import BytesIO, StringIO

import openpyxl
import pytest
from django.core.management import CommandError, call_command

from grading.roster import read_roster, read_roster_text
from translations import UserError

ANNA, BORIS = "Примерова Анна Ивановна", "Тестов Борис Петрович"
SHORT = [("Примерова", "Анна"), ("Тестов", "Борис")]


def column(roster, field):
    return [getattr(student, field) for student in roster.students]


def pairs(roster):
    return [(student.surname, student.given_name) for student in roster.students]


def said(roster):
    return " ".join(str(problem.text) for problem in roster.problems)


def workbook(rows, change=lambda page: None):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    change(book.active)
    book.save(file := BytesIO())
    return read_roster(file.getvalue())


@pytest.mark.parametrize(
    "text",
    [
        "Фамилия;Имя;Роль\nПримерова;Анна;Студент\nТестов;Борис;Студент\nУчителев;Пётр;Преподаватель",
        "Прізвище;Ім'я;Статус\nПримерова;Анна;Здобувач освіти\nТестов;Борис;Здобувач освіти\nУчителів;Петро;Викладач",
        "First name,Last name,Roles\nАнна,Примерова,Student\nPeter,Sample,Non-editing teacher\nБорис,Тестов,Student",
        "Примерова;Анна;Студент;Группа 1\nТестов;Борис;Студент;Группа 1",
        "Студент;Примерова;Анна\nСтудент;Тестов;Борис",
        "Анна;Примерова;a@example.org\nБорис;Тестов;b@example.org",
        f"Студент;Группа\n{ANNA};ПГС-21\n{BORIS};ПГС-21",
        f"Должность;ФИО\nСтароста;{ANNA}\n;{BORIS}\nКуратор;Учителев Пётр Петрович",
        f"Группа ПГС-21;{ANNA}\nГруппа ПГС-21;{BORIS}",
        f"ФИО;Группа;Зачётка;Почта\n{ANNA};без группы;нет зачётки;нет почты\n{BORIS};ПГС-21;21013;",
        f"ПІБ;Група;Залікова книжка;Пошта\n{ANNA};немає групи;немає залікової книжки;немає пошти\n{BORIS};ГД-1;21013;",
        f"ФИО студента;ФИО куратора\n{ANNA};Учителев Пётр Петрович\n{BORIS};Учителев Пётр Петрович",
        f"ПІБ керівника;ПІБ здобувача\nУчителів Петро Петрович;{ANNA}\nВчителева Ольга Іванівна;{BORIS}",
        f"Full name;Full name of the supervisor\n{ANNA};Peter Sample\n{BORIS};Peter Sample",
        f"ФИО;ФИО (латиницей);ФИО родителя\n{ANNA};Primerova Anna;Примеров Иван\n{BORIS};Testov Boris;Тестов Пётр",
        "№;Студент;;Куратор\n;Фамилия;Имя;Фамилия;Имя\n1;Примерова;Анна;Учителев;Пётр\n2;Тестов;Борис;Учителев;Пётр",
        f"Учителев Пётр Петрович;{ANNA}\nУчителев Пётр Петрович;{BORIS}",
        f"ФИО;Балл\n{ANNA};5\n{BORIS};4\nСредний балл;4,5\nИз них бюджет;2\nНе явилось;0\nОБЩЕЕ СРЕДНЕЕ;4",
        f"№;ПІБ;Бал\n1;{ANNA};5\n2;{BORIS};4\n;Середній бал;4,5\n;Кількість осіб;2\n3;Разом по групі;9",
        "Фамилия;Имя;Балл\nПримерова;Анна;5\nТестов;Борис;4\nСредний;балл;4,5\nOverall average;;4.5",
        f"{ANNA}\n{BORIS}\nКуратор группы Учителев Пётр Петрович\nСтароста: Примерова А.И.\nДекан Учителев П.П.",
        f"ФИО;Шифр\n{ANNA};1001\n(подпись);(ФИО)\n{BORIS};1002",
        "Позначка часу,Вкажіть ваше прізвище,Ваше ім'я\n01.09.2026 10:00,Примерова,Анна\n01.09.2026 10:02,Тестов,Борис",
        "ФИО;Зачётка;Почта\nПримерова Анна;зачётка утеряна;почта не работает\nТестов Борис;21013;",
        f"ФИО;Примечание\n{ANNA};фамилия изменена\n{BORIS};имя уточнить\nВсего: 2",
        f"{ANNA};Фамилия изменена\n{BORIS};",
        "Фамилия;Имя;Отчество;Примечание\nПримерова;Анна;не указано;фамилия новая\nТестов;Борис;нет",
        f"ФИО проверяющего;ФИО\nУчителев Пётр;{ANNA}\nВчителева Ольга;{BORIS}",
        f"1. Староста - {ANNA}\n2. {BORIS}.\nПроверил Учителев Пётр Петрович\nОтветственный Учителев П.П.",
        "Полное имя\nАнна Примерова\nБорис Тестов",
        "ФИО\nАнна Примерова\nТестов Борис",
        'Name\n"Примерова, Анна"\n"Тестов, Борис"',
        '"Имя,Фамилия,""Адрес электронной почты"""\n"Анна,Примерова,a@example.org"\n"Борис,Тестов,b@example.org"',
    ],
)
def test_the_students_are_found_and_nobody_else_and_no_line_vanishes(text):
    roster = read_roster_text(text)
    assert pairs(roster) == SHORT
    told = {each.line for each in (*roster.students, *roster.problems, *roster.skipped)}
    assert told >= set(range(min(column(roster, "line")), text.count("\n") + 2))


@pytest.mark.parametrize(
    "remark",
    [
        " - староста",
        " — Староста",
        "*",
        " **",
        "¹",
        ", бюджет",
        " староста",
        " [контракт]",
        " (ст.)",
        " / платно",
        " ✓",
        "-староста",
    ],
)
@pytest.mark.parametrize("name", [ANNA, "Примерова Анна"])
def test_a_remark_is_no_part_of_the_name(name, remark):
    assert column(read_roster_text(f"ФИО;Группа\n{name}{remark};ПГС-21"), "full_name") == [name]
    parts = name.replace(" ", ";")
    assert column(read_roster_text(f"Фамилия;Имя;Отчество\n{parts}{remark}"), "full_name") == [name]


@pytest.mark.parametrize(
    "name", ["Логин Анна Ивановна", "Піп Олег", "Алиев Рашид Гасан оглы", "Нгуен Ван Ань", "Переведенцев Иван"]
)
def test_an_unusual_name_is_taken_whole(name):
    roster = read_roster_text(f"ФИО;Шифр\n{name};1001\n{BORIS};1002")
    assert (column(roster, "full_name"), roster.problems) == ([name, BORIS], [])


@pytest.mark.parametrize(
    ("line", "words"),
    [
        (f"{BORIS} (отчислен);1002", "marked “отчислен”"),
        (f"{BORIS} ОТЧИСЛЕН;1002", "marked “ОТЧИСЛЕН”"),
        (f"{BORIS};1002;відрахований з 01.10", "marked “відрахований”"),
        (f"{BORIS};1002;академ. отпуск", "marked “академ”"),
        (f"{BORIS};1002;withdrawn", "marked “withdrawn”"),
        (f"{BORIS} живёт в общежитии;1002", "“живёт в общежитии” was taken for a remark"),
        (f"Отчисленные:\n{BORIS};1002", "marked “Отчисленные”"),
        (f"{BORIS};21 013", "parted into thousands"),
        (f"{BORIS};12", "lost its leading zeros"),
    ],
)
def test_a_doubtful_student_is_taken_and_pointed_out(line, words):
    roster = read_roster_text(f"ФИО;Шифр;Примечание\n{ANNA};0011\n{line}")
    assert column(roster, "full_name") == [ANNA, BORIS]
    assert words in said(roster)


@pytest.mark.parametrize(
    "spoiled", ["2,02601E+11", "2.03e+11", "05.июн", "янв.21", "May-21", "01.05.2026", "#####", "#Н/Д", "=B1+1", "нет"]
)
def test_a_number_that_the_spreadsheet_spoiled_is_left_blank_and_pointed_out(spoiled):
    roster = read_roster_text(f"ФИО;Зачётка\n{ANNA};{spoiled}\n{BORIS};21013.0")
    assert column(roster, "record_book") == ["", "21013"]
    assert f"“{spoiled}”" in said(roster)


def test_a_long_number_is_whole_unless_its_end_became_zeros():
    roster = workbook([["ФИО", "Шифр"], [ANNA, 202601000000], [BORIS, 202601001234], ["Ким Ян", 2.0260100123456e17]])
    assert column(roster, "record_book") == ["", "202601001234", ""]


def test_without_headings_a_time_a_telephone_and_a_mark_are_not_the_record_book():
    roster = read_roster_text(
        f"01.09.2026 10:00:01;{ANNA};89161234567;4,5;21012\n9/1/2026 10:02;{BORIS};067 123 45 67;5;21013"
    )
    assert column(roster, "record_book") == ["21012", "21013"]


def test_the_order_of_a_name_is_told_by_the_list_and_the_guess_is_said():
    roster = read_roster_text("Identifier,Full name\nParticipant 1,Anna van der Sample\nParticipant 2,Kofi Example")
    assert pairs(roster) == [("van der Sample", "Anna"), ("Example", "Kofi")]
    assert "given name first" in said(roster)
    roster = read_roster_text("ФИО\nПримерова Анна\nТестов Борис\nБогдан Айгерим")
    assert (pairs(roster)[2], "“Богдан” was taken for the surname" in said(roster)) == (("Богдан", "Айгерим"), True)


def test_a_group_that_is_merged_down_or_written_once_is_everybodys():
    rows = [["ФИО", "Группа"], [ANNA, "ПГС-21"], [BORIS], ["Ким Ян", "ПГС-22"], ["Ли Ян"]]
    merged = workbook(rows, lambda page: (page.merge_cells("B2:B3"), page.merge_cells("B4:B5")))
    assert column(merged, "group") == column(workbook(rows), "group") == ["ПГС-21", "ПГС-21", "ПГС-22", "ПГС-22"]
    assert (said(merged), "the one above it" in said(workbook(rows))) == ("", True)
    assert column(workbook([*rows[:2], [BORIS, "ПГС-21"], rows[4]]), "group") == ["ПГС-21", "ПГС-21", ""]


def test_what_is_hidden_gives_way_and_is_told():
    def hide(page):
        page.row_dimensions[3].hidden = page.column_dimensions["B"].hidden = True

    roster = workbook([["ФИО", "Шифр", "Шифр"], [ANNA, "старый 1", 1001], ["Ким Ян", 2, 1002], [BORIS, 3, 1003]], hide)
    assert (pairs(roster), column(roster, "record_book")) == (SHORT, ["1001", "1003"])
    assert "Line 3: Hidden or filtered-out rows were left out: 1." in said(roster)
    assert "“Ким Ян 2 1002”" in str(roster.skipped[0].text)


def test_the_command_takes_the_teachers_word_on_a_column(tmp_path):
    (file := tmp_path / "list.csv").write_text(
        "Кто;Шифр;Личное дело\nАйгерим Пример;08.03.01;21012\n", encoding="utf-8"
    )
    chosen = ["--column=A=given_first", "--column=c=record_book", "--column=B=skip"]
    call_command("roster", file, "--preview", "--json", *chosen, stdout=(out := StringIO()))
    found = json.loads(out.getvalue())
    assert [(each["surname"], each["record_book"]) for each in found["students"]] == [("Пример", "21012")]
    assert found["columns"] == {"A": "given_first", "B": "skip", "C": "record_book"}
    with pytest.raises(CommandError, match="record_book"):
        call_command("roster", file, "--preview", "--column=A=age")


def test_too_many_lists_side_by_side_are_refused():
    with pytest.raises(UserError, match="side by side"):
        read_roster_text("ФИО;" * 11 + "\n" + f"{ANNA};" * 11)


@pytest.mark.parametrize(
    "text",
    [
        f"Группа СТ-1;;Группа СТ-2\nФИО;;ФИО\n{ANNA};;{BORIS}",
        f"Группа;СТ-1;Группа;СТ-2\n№;ФИО;№;ФИО\n1;{ANNA};1;{BORIS}",
        f"СТ-1;СТ-2\nФИО;ФИО\n{ANNA};{BORIS}",
        f"ФИО СТ-1;ФИО СТ-2\n{ANNA};{BORIS}",
        f"№;ФИО\nСТ-1:\n1;{ANNA}\nСТ-2 (куратор Учителева Н.И.)\n1;{BORIS}",
        f"№;ФИО\nСТ-1\n1;{ANNA}\nСТ-2, 2 курс\nВсего 1\n1;{BORIS}",
        f"ФИО;Из какой вы группы?\n{ANNA};СТ-1\n{BORIS};СТ-2",
        f"ПІБ;З якої ви групи?\n{ANNA};СТ-1\n{BORIS};СТ-2",
        f"Student;Section\n{ANNA};СТ-1\n{BORIS};СТ-2",
    ],
)
def test_each_student_gets_their_own_group(text):
    roster = read_roster_text(text)
    assert (pairs(roster), column(roster, "group")) == (SHORT, ["СТ-1", "СТ-2"])


def test_a_group_in_latin_letters_is_the_same_group_and_is_pointed_out():
    roster = read_roster_text(f"ФИО;Группа\n{ANNA};СТ-241\n{BORIS};CT 241")
    assert (column(roster, "group"), "Latin and Cyrillic" in said(roster)) == (["СТ-241"] * 2, True)


@pytest.mark.parametrize("last", [";Исп. Учителева Ольга Петровна", "3;Student, Test", "Кураторы:\n1;Учителева Ольга"])
def test_somebody_who_is_no_student_is_left_out_and_pointed_out(last):
    roster = read_roster_text(f"№;ФИО\n1;{ANNA}\n2;{BORIS}\n{last}")
    assert (pairs(roster), "was left out" in said(roster)) == (SHORT, True)


def test_a_sheet_of_curators_holds_no_students():
    roster = workbook([[ANNA], [BORIS]], lambda page: page.parent.create_sheet("Кураторы").append(["Учителева Ольга"]))
    assert (pairs(roster), "“Кураторы” is not a student" in said(roster)) == (SHORT, True)


@pytest.mark.parametrize(
    ("written", "name"),
    [
        ("van der Sample, Anna", ("van der Sample", "Anna")),
        ("Sample Example, Maria", ("Sample Example", "Maria")),
        ("Example, Thi Lan", ("Example", "Thi Lan")),
        ("Пример уулу Азамат", ("Пример уулу", "Азамат")),
    ],
)
def test_a_surname_or_a_given_name_may_have_several_words(written, name):
    assert pairs(read_roster_text(f"№;ФИО\n1;{written}\n2;{BORIS}"))[0] == name


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Фамилия;Имя;Отчество\nАнна;Примерова;Ивановна", "“Анна” was taken for the surname"),
        ("Фамилия;Имя;Отчество\nПримерова;Ивановна;Анна", "“Примерова” was taken for the surname"),
        ("ФИО\nАнна Примерова Ивановна", "“Анна” was taken for the surname"),
        ("Name\nMaria Sample Example", "has more parts"),
        (f"№;ФИО\n1;{ANNA}\n2;{BORIS}\n;Учителева Ольга Петровна", "stands alone"),
        (f"{ANNA};Образцов Иван Ильич\n{BORIS};Образцова Ольга Ильинична", "Column B holds names too"),
        (f"Группа СТ-1;Группа СТ-2\n№;ФИО\n1;{ANNA}", "Several groups are named"),
    ],
)
def test_what_cannot_be_settled_is_pointed_out(text, words):
    assert words in said(read_roster_text(text))


@pytest.mark.parametrize("between", ["\n", ", ", "; "])
def test_a_cell_that_lists_a_team_gives_each_of_its_students(between):
    roster = workbook([["ФИО", "Группа", "Зачётка"], [ANNA + between + BORIS, "СТ-1", 21012]])
    assert (pairs(roster), column(roster, "group"), column(roster, "record_book")) == (SHORT, ["СТ-1"] * 2, ["", ""])
    assert "several names: 2" in said(roster)


@pytest.mark.parametrize("remark", [" +7 913 123-45-67", " 8 (913) 123 45 67", ", перевод из СТ-2"])
def test_a_number_in_a_remark_is_no_record_book(remark):
    roster = workbook([["ФИО"], [ANNA + remark], [BORIS]])
    assert (pairs(roster), column(roster, "record_book")) == (SHORT, ["", ""])
