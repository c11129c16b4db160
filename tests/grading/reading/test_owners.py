import pytest

from grading.files import open_book
from grading.reading.owners import Person, are_telling, by_givens, by_name
from tests.books import issued, some_assignments
from tests.samples import sample

PEOPLE = {
    1: Person("Иванов", "Иван", "240107"),
    2: Person("Иванова", "Мария", "12"),
    3: Person("Ковальчук", "Юрій", ""),
    4: Person("Ковальчук", "Ольга", ""),
    5: Person("Семёнов-Щербак", "Пётр", ""),
    6: Person("Лук'янець", "Григорій", ""),
}


@pytest.mark.parametrize(
    ("name", "found"),
    [
        ("ИВАНОВ_лаб12.xlsx", {1}),
        ("ИвановаМария.xlsx", {2}),
        ("ivanova.ods", {2}),
        ("240107.xls", {1}),
        ("вариант 12.xlsx", set()),
        ("Иван.xlsx", set()),
        ("Ковальчук.xlsx", {3, 4}),
        ("Ковальчук Ю.xlsx", {3}),
        ("Kovalchuk Yuriy/1.xlsx", {3}),
        ("семенов щербак.csv", {5}),
        ("Lukianets.xlsx", {6}),
    ],
)
def test_a_file_name_points_to_those_it_names(name, found):
    assert by_name(name, PEOPLE) == found


@some_assignments("building-setout")
def test_givens_point_to_their_variant_and_to_no_other(slug):
    problems = dict(enumerate(sample(slug, 4)))
    for key in (0, len(problems) - 1):
        book = open_book(issued(problems[key]))
        givens = {other: problem.givens for other, problem in problems.items()}
        assert by_givens(book, givens | {-1: givens[key]}) == ({key, -1} if are_telling(givens[key]) else set())
        del givens[key]
        assert by_givens(book, givens) == set()
