from datetime import datetime, timedelta
from itertools import count
from zipfile import ZipFile

import pytest

from tests.render.office import page_texts
from tests.small_study import AGES, plus, small_study
from tlf import api
from tlf.build import building
from tlf.markup import BUILD_MARKS

PAGE = """
page:
  header: {center: "{run_date}:{run_time}"}
  footer: "{program} to {file}"
  date_format: DDMONYYYY
"""


def test_every_format_prints_the_time_the_program_and_its_own_name(tmp_path, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1151355720")
    shell = plus(AGES, "page: {name: age, program: '{name}.sas'}")
    assert not api.build(small_study(tmp_path, shell, PAGE)).problems
    out = tmp_path / "outputs"
    with ZipFile(out / "docx/t-1.docx") as word:
        texts = {"docx": "".join(word.read(f"word/{n}er1.xml").decode() for n in ("head", "foot"))}
    texts |= {"rtf": (out / "rtf/t-1.rtf").read_text(), "pdf": page_texts(out / "pdf/t-1.pdf")[0]}
    for format, text in texts.items():
        assert "26JUN2006:21:02" in text and f"age.sastot-1.{format}" in text.replace(" ", "")


@pytest.mark.slow
def test_workers_share_one_time_which_is_not_stale_nor_a_change(tmp_path, monkeypatch):
    times = (datetime(2006, 6, 26) + timedelta(days) for days in count())
    monkeypatch.setattr(building, "run_time", lambda: next(times))
    study = small_study(tmp_path, settings=PAGE)
    for out, jobs, day in (("a", 2, "26JUN"), ("b", 1, "27JUN")):
        api.build(study, formats="rtf", out=tmp_path / out, jobs=jobs)
        assert [day in path.read_text() for path in (tmp_path / out).glob("rtf/*")] == [True] * 2
    assert api.build(study, formats="rtf", out=tmp_path / "a").built == ()
    assert len({(tmp_path / out / "results/t-1.parquet").read_bytes() for out in "ab"}) == 1
    assert not api.diff(tmp_path / "a", tmp_path / "b").differs


def test_mock_prints_a_mask_and_show_no_time(tmp_path):
    study = small_study(tmp_path, AGES, PAGE)
    (mock,) = api.mock(study, formats="rtf")
    assert "DDMONYYYY:HH:MM" in mock.read_text()
    assert not set(BUILD_MARKS) & set(str(api.show(study, "1")))
