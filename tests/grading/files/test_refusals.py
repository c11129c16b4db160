import multiprocessing
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from random import Random

import pytest

from grading.files import MAX_BYTES, open_book
from grading.files.contained import run
from tests.grading.files.books import SHEET, edited, parts, refusal, saved, texts, with_rows, written, zipped
from translations import UserError


def xls_with_stream(name):
    """The same container as Word's files and encrypted xlsx, which differ in the name of the stream."""
    data, entry = saved("cells.xls"), (name + "\0").encode("utf-16-le")
    start = data.index("Workbook".encode("utf-16-le"))
    return data[:start] + entry.ljust(64, b"\0") + bytes([len(entry), 0]) + data[start + 66 :]


def repeated_in_ods(rows, columns):
    cell = f'<table:table-cell table:number-columns-repeated="{columns}" office:value-type="float" office:value="1"/>'
    row = f'<table:table-row table:number-rows-repeated="{rows}">{cell}</table:table-row>'
    return edited(saved("cells.ods"), "content.xml", "<table:table-row", row + "<table:table-row")


REFUSED = {
    "nothing": (lambda: b"", "is empty"),
    "blank lines": (lambda: b"\xef\xbb\xbf;;\r\n", "is empty"),
    "blank workbook": (lambda: written({}), "is empty"),
    "pdf": (lambda: b"%PDF-1.7\n", "PDF"),
    "large photo": (lambda: b"\xff\xd8\xff\xe0" + bytes(MAX_BYTES), "photo"),
    "iphone photo": (lambda: b"\0\0\0\x18ftypheic", "photo"),
    "docx": (lambda: edited(written({}), "_rels/.rels", "xl/workbook.xml", "word/document.xml"), "text document"),
    "doc": (lambda: xls_with_stream("WordDocument"), "text document"),
    "odt": (lambda: zipped({"content.xml": "<office:text/>"}), "text document"),
    "xlsb": (lambda: edited(written({}), "_rels/.rels", "workbook.xml", "workbook.bin"), "save it as .xlsx"),
    "zip": (lambda: zipped({"work.xlsx": written({"A1": 1})}), "archive"),
    "html": (lambda: b"<html><table>", "web page"),
    "lock file": (lambda: b"\x04User".ljust(55) + b" \0" * 55, "temporary file"),
    "binary": (lambda: Random(0).randbytes(2000), "cannot be read"),
    "xlsx password": (lambda: xls_with_stream("EncryptedPackage"), "password"),
    "xls password": (lambda: saved("password.xls"), "password"),
    "protected structure": (lambda: xls_with_stream("EncryptedPackage"), "Protect Workbook"),
    "ods password": (lambda: saved("password.ods"), "password"),
    "cut xlsx": (lambda: saved("cells.xlsx")[:-100], "damaged"),
    "cut xls": (lambda: saved("cells.xls")[:3000], "damaged"),
    "entities": (
        lambda: edited(with_rows("<row><c><v>&a;</v></c></row>"), SHEET, "<w", '<!DOCTYPE w [<!ENTITY a "1">]><w'),
        "damaged",
    ),
    "large": (lambda: b"1" * (MAX_BYTES + 1), "larger than 5 MB"),
    "inflating": (lambda: zipped(parts(written({"A1": 1})) | {"pad": bytes(51 * 2**20)}), "more than 50 MB"),
    "endless tag": (lambda: with_rows(f'<row a="{"x" * 2**21}"/>'), "too many"),
    "repeated cells": (lambda: repeated_in_ods(10**6, 10**4), "too many"),
    "long table": (lambda: b"a;1\n" * 5001, "past row 5000"),
    "wide table": (lambda: repeated_in_ods(1, 300), "column 256"),
}


@pytest.mark.parametrize("case", REFUSED)
def test_a_refusal_says_what_the_file_is(case):
    make, words = REFUSED[case]
    assert words in refusal(make())


def spoiled(data, random):
    data = bytearray(data)
    for _ in range(random.choice([1, 3, 20])):
        place = random.randrange(len(data))
        data[place : place + 1] = random.choice([random.randbytes(1), b"9", b"-", b"x"])
    return bytes(data)


@pytest.mark.parametrize(
    ("extension", "rounds"),
    [
        ("xlsx", 150),
        ("ods", 100),
        ("xls", 4),
        *(pytest.param(e, n, marks=pytest.mark.slow) for e, n in [("xlsx", 3000), ("ods", 3000), ("xls", 200)]),
    ],
)
def test_a_damaged_file_is_read_or_refused_and_never_raises(extension, rounds):
    random, data = Random(rounds), saved(f"cells.{extension}")
    for _ in range(rounds):
        damaged = spoiled(data, random)
        if extension != "xls" and random.random() < 0.7:  # behind the checksums, where the readers see it
            members = parts(data)
            name = random.choice([name for name in members if name.endswith((".xml", ".rels"))])
            damaged = zipped(members | {name: spoiled(members[name], random)})
        with suppress(UserError):
            assert open_book(damaged).pages


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces the bound on memory")
@pytest.mark.parametrize("work", [("os", "abort"), ("builtins", "bytearray", 400 * 2**20)])
def test_a_reader_that_aborts_or_swells_only_refuses_the_file(work):
    with pytest.raises(UserError):
        run(*work)


@pytest.mark.slow
def test_a_reader_that_never_ends_is_stopped():
    with pytest.raises(UserError):
        run("builtins", "sum", range(10**15))


def test_a_missing_library_is_not_blamed_on_the_file():
    with pytest.raises(RuntimeError, match="no_such_module"):
        run("no_such_module", "read")


@pytest.mark.skipif(sys.platform != "linux", reason="forks as a Celery worker does")
def test_contained_reading_works_from_a_thread_of_a_daemonic_process():
    def work(queue):
        with ThreadPoolExecutor() as threads:
            queue.put(threads.submit(texts, saved("cells.xls")).result()[2, 2])

    context = multiprocessing.get_context("fork")
    queue = context.Queue()
    context.Process(target=work, args=[queue], daemon=True).start()
    assert queue.get(timeout=60) == "-12.35"
