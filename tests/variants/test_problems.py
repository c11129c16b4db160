import pytest

from translations import UserError
from variants import catalogue, problems
from variants.letters import count_letters


@pytest.mark.parametrize(
    ("name", "letters"),
    [
        ("Римская-Корсакова", 16),
        ("Лук'яненко", 9),
        ("Лукʼяненко", 9),
        ("Пётр", 4),
        ("Пе\u0308тр", 4),
        ("Анна Марія", 9),
    ],
)
def test_only_letters_count_in_a_name(name, letters):
    assert count_letters(name) == letters


@pytest.mark.parametrize(("record_book", "number"), [("ПГСз-06-05", 5), ("2019/0150", 50), ("7", 7), ("123400 а", 0)])
def test_a_variant_by_the_record_book(record_book, number):
    assert problems.student_number(catalogue.get("site-survey").manual, 1, record_book) == number


def test_a_list_longer_than_the_manual_goes_round_again():
    manual = catalogue.get("horizontal-survey").manual
    assert [problems.student_number(manual, place, "") for place in (1, 25, 26)] == [1, 25, 1]


@pytest.mark.parametrize(
    ("slug", "number", "words"),
    [
        ("horizontal-survey", 26, "variants 1 to 25"),
        ("horizontal-survey", 0, "variants 1 to 25"),
        ("site-survey", 5, "surname"),
    ],
)
def test_a_variant_that_cannot_be_made_says_why(slug, number, words):
    with pytest.raises(UserError, match=words):
        problems.published(catalogue.get(slug), number)
