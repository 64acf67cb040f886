"""The HTML report."""

import re
from html.parser import HTMLParser
from pathlib import Path

import pyomo.environ as pyo
from harness import add_rows, attempt, error_line, model_of, stir


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.attributes, self.texts = set(), set(), []
        self.source = Path(path).read_text(encoding="utf-8")
        self.feed(self.source)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.attributes.update(name for name, _ in attributes)

    def handle_data(self, data):
        self.texts += [data] if data.strip() else []

    def after(self, text, count):
        return self.texts[self.texts.index(text) + 1 :][:count]


def test_a_solution_has_its_plots_and_multipliers(example):
    assert stir(example("can"), "report=can.html").returncode == 0
    page = Page("can.html")
    assert "optimal solution found (code 0)" in page.texts
    assert {"Convergence", "Objective", "Variables by size", "linear algebra"} <= set(page.texts)
    # The metal is 553.58 for a litre, and grows with the power 2/3 of the volume.
    assert page.after("volume", 3) == ["1000", "1000", "0.36905"]
    assert not re.search(r"NaN|Infinity|url\(|@import", page.source)
    assert not page.attributes & {"src", "href"}


def test_a_failure_has_its_advice_and_violations(example):
    stir(example("reactors"), "report=r.html")
    page = Page("r.html")
    assert any(text.startswith("purity can reach") for text in page.texts)
    assert "Most violated constraints" in page.texts


def test_a_search_has_its_gap(example):
    stir(example("depot"), "report=d.html")
    assert {"Gap", "incumbent", "bound"} <= set(Page("d.html").texts)


def test_names_stay_text(example):
    name = "</td><script>alert('é')</script>&amp;"
    model = example("can")
    Path("can.row").write_text(f"{name}\nmetal\n", encoding="utf-8")
    stir(model, "report=can.html")
    page = Page("can.html")
    assert name in page.texts and "script" not in page.tags


def test_the_page_of_a_large_model_is_small():
    n = 1_000_000
    Path("large.nl").write_text(
        f"g3 1 1 0\n {n} 0 0 0 0\n 0 0\n 0 0\n 0 0 0\n 0 0 0 1\n 0 0 0 0 0\n 0 0\n 0 0\n"
        " 0 0 0 0 0\nb\n" + "0 1 2\n" * n
    )
    assert stir("large.nl", "report=large.html", "wantsol=0").returncode == 0
    assert f"Active bounds, by multiplier: 12 of {n}" in Page("large.html").texts
    assert Path("large.html").stat().st_size < 20_000


def test_a_model_without_a_point_gets_a_page_too():
    m, x = model_of([1.5], bounds=(1, 2))
    add_rows(m, pyo.log(-x) == 1)
    assert attempt(m, report="undefined.html").code == 501
    assert attempt(m, report="refused.html", objno=3).code == 510
    assert "not supported (code 510)" in Page("refused.html").texts
    assert any("log(-1.5)" in text for text in Page("undefined.html").texts)


def test_a_report_that_cannot_be_written_is_refused_before_the_solve(example):
    model = example("can")
    assert "folder is missing" in error_line(stir(model, "report=no/can.html"), 2)
    assert "overwrite the model" in error_line(stir(model, "report=can.nl"))
    assert "overwrite the .sol" in error_line(stir(model, "report=can.sol"))
    assert "has no value" in error_line(stir(model, "report="))
    assert not Path("can.sol").exists()
