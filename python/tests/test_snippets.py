"""The manual's complete examples, and the output that it shows for them."""

import math

import pyomo.environ as pyo
import reactors
from harness import near, snippet


def test_the_readme(capsys):
    names = {}
    exec(snippet("../README", "An example"), names)
    assert capsys.readouterr().out == snippet("../README", "An example", "text")
    assert names["model"].radius.value == near((500 / math.pi) ** (1 / 3))


def test_the_pumps():
    names = {}
    exec(snippet("search", "Integers and special ordered sets"), names)
    # Two pumps cost 45 + 2 * 6^2, and three 75 + 3 * 4^2.
    assert (names["results"].solver.id, names["model"].cost()) == (0, near(117))


def test_the_reactors(capsys):
    names = {"pyo": pyo, "model": reactors.build()}
    exec(snippet("mistakes", "An infeasible model"), names)
    assert snippet("mistakes", "An infeasible model", "text") in capsys.readouterr().out
    exec(snippet("mistakes", "The whole conflict"), names)
    assert "purity 4" in capsys.readouterr().out


def test_the_fit():
    names = {}
    exec(snippet("sensitivity", "Covariance of a fit"), names)
    model = names["model"]
    a, k = model.a.value, model.k.value
    slopes = [(math.exp(-k * t), -a * t * math.exp(-k * t)) for t in names["data"]]
    aa, ak, kk = (sum(s[i] * s[j] for s in slopes) for i, j in ((0, 0), (0, 1), (1, 1)))
    expected = math.sqrt(model.error() / 3 * aa / (aa * kk - ak**2))
    assert names["fit"].standard_error(model.k) == near(expected)
