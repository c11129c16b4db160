"""Bytes in, pages of cells out, whatever the format. docs/files.md lists the formats and limits."""

from grading.files.book import Book, Holds, Page, Raw
from grading.files.formats import open_book, open_text
from grading.files.limits import MAX_BYTES

__all__ = ["MAX_BYTES", "Book", "Holds", "Page", "Raw", "open_book", "open_text"]
