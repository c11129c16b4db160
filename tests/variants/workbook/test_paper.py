"""Workbooks as LibreOffice prints them."""

import math
import subprocess
from collections import Counter

import pytest
from pypdf import PdfReader

from tests.books import issued
from tests.samples import sample
from tests.services import program
from variants import catalogue


def usual_size(page):
    sizes = Counter()

    def note(text, matrix, text_matrix, _font, size):
        sizes[round(size * math.hypot(*matrix[:2]) * math.hypot(*text_matrix[:2]), 1)] += len(text.strip())

    page.extract_text(visitor_text=note)
    return sizes.most_common(1)[0][0]


@pytest.mark.slow
def test_every_page_is_printed_in_eight_points_or_more_and_no_figure_overflows(tmp_path):
    for slug in catalogue.slugs():
        (tmp_path / f"{slug}.xlsx").write_bytes(issued(sample(slug, 1)[0], solved=True))
    command = [program("soffice"), f"-env:UserInstallation={tmp_path.as_uri()}/profile", "--headless", "--convert-to"]
    subprocess.run([*command, "pdf", "--outdir", tmp_path, *tmp_path.glob("*.xlsx")], check=True, timeout=600)
    for slug in catalogue.slugs():
        for page in PdfReader(tmp_path / f"{slug}.pdf").pages:
            assert usual_size(page) >= 8, (slug, page.page_number)
            assert "###" not in page.extract_text(), (slug, page.page_number)
