"""Workbooks saved again by LibreOffice."""

import subprocess

import pytest

from grading.reading import identify
from tests.books import graded, issued, said
from tests.samples import published, sample
from tests.services import ROOT, program
from variants import catalogue


@pytest.fixture(scope="module")
def profile(tmp_path_factory):
    return tmp_path_factory.mktemp("libreoffice").as_uri()


@pytest.mark.slow
@pytest.mark.parametrize("extension", ["xlsx", "xls", "ods"])
def test_the_key_still_scores_100_and_says_whose_it_is(extension, profile, tmp_path):
    problems = {slug: sample(slug, 1)[0] for slug in catalogue.slugs()}
    for slug, problem in problems.items():
        (tmp_path / f"{slug}.xlsx").write_bytes(issued(problem, solved=True, token="a1", student="Ґалаґан Євген"))
    command = [program("soffice"), f"-env:UserInstallation={profile}", "--headless", "--convert-to", extension]
    subprocess.run([*command, "--outdir", tmp_path / "saved", *tmp_path.glob("*.xlsx")], check=True, timeout=600)
    for slug, problem in problems.items():
        data = (tmp_path / "saved" / f"{slug}.{extension}").read_bytes()
        work, judgement = graded(data, problem, token="a1")
        assert (slug, judgement.score, said(work.warnings)) == (slug, 100, [])
        assert identify(data).student == "Ґалаґан Євген"
        assert identify(data).solved
        assert work.is_key


@pytest.mark.slow
@pytest.mark.parametrize("extension", ["xlsx", "xls", "ods"])
def test_a_key_of_the_first_release_is_still_known_for_one(extension, profile, tmp_path):
    key = ROOT / "tests" / "releases" / "1.0" / "site-survey-7-key.xlsx"
    command = [program("soffice"), f"-env:UserInstallation={profile}", "--headless", "--convert-to", extension]
    subprocess.run([*command, "--outdir", tmp_path, key], check=True, timeout=600)
    assert graded((tmp_path / f"{key.stem}.{extension}").read_bytes(), published("site-survey", 7))[0].is_key
