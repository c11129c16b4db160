import json
from datetime import date
from io import StringIO

import pytest
from django.core.management import CommandError, call_command

from grading.roster import read_roster, read_roster_text
from tests.grading.files.books import written
from translations import UserError

DEANS = """Список студентов группы ПГС-21
2 курс, 2026/27 учебный год

№ п/п;Ф.И.О. студента;№ зачётной книжки;Примечание
1;2;3;4
1;ИВАНОВ ИВАН ИВАНОВИЧ;ПГСз-06-05;староста
2;Петрова-Водкина  Анна Ильинична (акад.);007123
3;;
Группа ПГС-22
1;Алиев Рашид Гасан оглы;007124
Всего: 3
Декан;;И.И. Сидоров
"""


def rows(roster, *fields):
    return [(student.full_name, *(getattr(student, field) for field in fields)) for student in roster.students]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1251"])
def test_a_deans_list_is_read_past_its_title_captions_and_signature(encoding):
    roster = read_roster(DEANS.replace("№ п", "N п").encode(encoding))
    assert rows(roster, "patronymic", "record_book", "group", "line") == [
        ("Иванов Иван Иванович", "Иванович", "ПГСз-06-05", "ПГС-21", 6),
        ("Петрова-Водкина Анна Ильинична", "Ильинична", "007123", "ПГС-21", 7),
        ("Алиев Рашид Гасан оглы", "Гасан оглы", "007124", "ПГС-22", 10),
    ]
    assert [(problem.line, "“акад”" in str(problem.text)) for problem in roster.problems] == [(7, True)]
    assert [line.line for line in roster.skipped] == [1, 2, 5, 8, 9, 11, 12]


@pytest.mark.parametrize(
    "headings",
    [
        "Имя,Фамилия,Логин,Индивидуальный номер,Адрес электронной почты,Группы",
        "Ім'я,Прізвище,Ім’я входу,Індивідуальний номер,Електронна пошта,Групи",
        "First name,Last name,Username,ID number,Email address,Groups",
    ],
)
def test_moodles_participants_are_read_in_three_languages(headings):
    roster = read_roster_text(f"{headings}\nМар’яна Петрівна,Коваль,mk,0042,MK@example.org,ГД-1")
    assert rows(roster, "given_name", "username", "id_number", "email", "group") == [
        ("Коваль Мар'яна Петрівна", "Мар'яна", "mk", "0042", "mk@example.org", "ГД-1")
    ]


@pytest.mark.parametrize(
    "text",
    [
        "Прізвище\tІм'я\tПо батькові\t№ залікової книжки\nБойко\tОлег\tІванович\t0017\nЮрко\tІрина\t\t0018",
        "№;ПІБ;;;Шифр\n;Прізвище;Ім'я;По батькові\n1;Бойко;Олег;Іванович;0017\n2;Юрко;Ірина;;0018",
        "Прізвище, ім'я та по батькові;Залікова книжка\nБойко Олег Іванович;0017\nЮрко Ірина;0018",
        "surname,given_name,patronymic,record_book\nБойко,Олег,Іванович,0017\nЮрко,Ірина,,0018",
        "ПІБ;З/к;ПІБ;З/к\nБойко Олег Іванович;0017;Юрко Ірина;0018",
        "1\tБойко\tОлег\tІванович\t0017\tбюджет\n2\tЮрко\tІрина\t\t0018\tконтракт",
        "Список групи\n0017;Бойко Олег Іванович;01.02.2007\n0018;юрко ірина;03.04.2007",
        "1. Бойко Олег Іванович 0017\n\n2) Юрко Ірина — 0018",
        "Бойко Олег Іванович;0017\nЮрко Ірина;0018\n(підпис);(ПІБ)",
        "Хто навчається;Шифр;Група\nБойко Олег Іванович;0017\nЮрко Ірина;0018",
        "Олег Іванович Бойко, 0017\nЮрко Ірина, 0018",
    ],
)
def test_the_same_students_are_found_in_any_shape_with_headings_or_none(text):
    roster = read_roster_text(text)
    assert (rows(roster, "record_book"), roster.problems) == (
        [("Бойко Олег Іванович", "0017"), ("Юрко Ірина", "0018")],
        [],
    )


@pytest.mark.parametrize("separator", ["\t", " "])
def test_without_headings_a_group_is_told_from_a_record_book(separator):
    lines = [["Иванов Иван", "ПГСз-06", "ПГСз-06-05", "i@example.org"], ["Фионова Анна", "ПГСз-06", "ПГСз-06-11"]]
    roster = read_roster_text("\n".join(map(separator.join, lines)))
    assert rows(roster, "group", "record_book", "email") == [tuple(lines[0]), (*lines[1], "")]


def test_a_surname_that_is_also_a_title_word_is_a_student():
    roster = read_roster_text("ФИО;Шифр\nСтароста Анна;1001\nДекан Олег Петрович;1002\nСтароста группы;Иванов")
    assert rows(roster) == [("Староста Анна",), ("Декан Олег Петрович",)]


def test_every_problem_names_its_line():
    lines = ["ФИО;Зачётка;E-mail", "Иванов Иван;1", "Иванов Иван;1", "Иванов Иван;2", "Петров Пётр;1", "Сидоров;4"]
    roster = read_roster_text("\n".join([*lines, "Орлов И.И.;5", "Kозлов Олег;6", "Зуев Лев;7;zuev@", "=1+1;8"]))
    expected = {
        3: "already on line 2",
        5: "belongs to Иванов Иван",
        6: "left out",
        7: "initials",
        8: "Latin",
        9: "email",
        10: "left out",
    }
    assert [problem.line for problem in roster.problems] == list(expected)
    for problem in roster.problems:
        assert str(problem.text).startswith(f"Line {problem.line}: ")
        assert expected[problem.line] in str(problem.text)
    assert [student.record_book for student in roster.students] == ["1", "2", "", "5", "6", "7"]


def test_a_record_book_is_text_and_one_turned_into_a_date_is_reported():
    cells = {"A1": "ФИО", "B1": "Шифр", "A2": "Зуев Лев", "B2": 2100123456, "A3": "Ким Ян", "B3": date(2026, 5, 6)}
    roster = read_roster(written(cells))
    assert rows(roster, "record_book") == [("Зуев Лев", "2100123456"), ("Ким Ян", "")]
    assert "06.05.2026" in str(roster.problems[0].text)


@pytest.mark.parametrize("text", ["1;2\n3;4", "ФИО;Группа", "????? ????"])
def test_a_list_that_names_nobody_is_refused(text):
    with pytest.raises(UserError, match="No students"):
        read_roster_text(text)


def test_the_command_previews_as_json_and_as_a_table(tmp_path):
    (file := tmp_path / "list.csv").write_text(DEANS + "4;Сидоров\n", encoding="cp1251")
    call_command("roster", file, "--preview", "--json", "--lang=en", stdout=(out := StringIO()))
    found = json.loads(out.getvalue())
    assert found["students"][0].items() >= {"surname": "Иванов", "record_book": "ПГСз-06-05", "email": ""}.items()
    assert found["problems"][1:] == ["Line 13: “4 Сидоров” was left out: it has no surname and given name."]
    call_command("roster", file, "--preview", "--lang=ru", stdout=(out := StringIO()))
    assert "Студентов: 3. Замечаний: 2." in out.getvalue()
    with pytest.raises(CommandError, match="cannot be opened"):
        call_command("roster", tmp_path / "absent.csv", "--preview", "--lang=en")
