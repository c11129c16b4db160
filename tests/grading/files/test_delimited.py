import pytest

from tests.grading.files.books import texts

ROWS = [["Ведомость координат"], [], ["Точка", "Румб", "Δx"], ["1", "СВ 50°21'34\"", "-1,5"], ["Рп 2", "ЮЗ", "0701"]]


def cells(rows):
    return {(r, c): text for r, row in enumerate(rows, 1) for c, text in enumerate(row, 1)}


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251", "cp866", "koi8-u", "mac-cyrillic"]
)
@pytest.mark.parametrize(("separator", "line_end"), [(";", "\r\n"), ("\t", "\n"), ("|", "\r"), (",", "\r\r\n")])
def test_a_table_reads_the_same_in_any_encoding_with_any_separator(encoding, separator, line_end):
    rows = [[text.replace("Δ", "d") for text in row] for row in ROWS]
    lines = [separator.join(f'"{text}"' if separator in text else text for text in row) for row in rows]
    assert texts(line_end.join(lines).encode(encoding)) == cells(rows)


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("a;1,5\nb;2,5", [["a", "1,5"], ["b", "2,5"]]),
        ('a,"1;5"\nb,"2;5"', [["a", "1;5"], ["b", "2;5"]]),
        ("Title; with a mark\na,1\nb,2\nc,3", [["Title; with a mark"], ["a", "1"], ["b", "2"], ["c", "3"]]),
        ("sep=,\na;b,1", [["a;b", "1"]]),
        ('a;"+3\n51,92"', [["a", "+3\n51,92"]]),
        ('a;"open\nb;2', [["a", "open"], ["b", "2"]]),
        ('a, ="007"', [["a", "007"]]),
    ],
)
def test_separators_and_quotes_are_told_from_the_values(text, rows):
    assert texts(text.encode()) == cells(rows)


@pytest.mark.parametrize(
    ("text", "encoding"), [("ЇЖАК ЄВГЕН", "cp1251"), ("б", "cp1251"), ("José Müller", "cp1252"), ("50°21'", "cp866")]
)
def test_a_few_letters_are_enough_to_tell_the_code_page(text, encoding):
    assert texts(f"{text};1\n".encode(encoding))[1, 1] == text


def test_a_stray_byte_in_utf8_spoils_only_its_own_cell():
    assert texts("Иванов;1".encode() + b"\xff\n") == {(1, 1): "Иванов", (1, 2): "1\ufffd"}
