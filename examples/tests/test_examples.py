"""Every example, against an answer found in another way."""

import math
import re
import runpy

import depot
import pytest
import torsion
import write_nl
from harness import EXAMPLES, near, read_sol, solve, stir, values


def run_script(name):
    return runpy.run_path(str(EXAMPLES / "pyomo" / f"{name}.py"), run_name="__main__")["model"]


def root_of(function, low, high):
    for _ in range(200):
        middle = (low + high) / 2
        same_side = (function(middle) > 0) == (function(low) > 0)
        low, high = (middle, high) if same_side else (low, middle)
    return low


def test_the_nl_files_are_those_that_the_scripts_write(tmp_path):
    assert sorted(path.stem for path in EXAMPLES.glob("*.nl")) == write_nl.MODELS
    for name in write_nl.MODELS:
        write_nl.write(name, tmp_path)
    for path in tmp_path.iterdir():
        assert path.read_text() == (EXAMPLES / path.name).read_text(), path.name


@pytest.mark.parametrize(
    ("name", "method", "linear_solver"),
    [
        ("first", "STIR", "dense"),
        ("torsion", "reflective Newton", "CHOLMOD"),
        ("soap_film", "STIR", "CHOLMOD"),
        ("chemistry", "damped Newton", "dense"),
        ("boundary_value", "damped Newton", "CHOLMOD"),
        ("shock", "damped Newton", "KLU"),
        ("market", "semismooth", "dense"),
        ("can", "interior point", "sparse LDL"),
        ("control", "interior point", "sparse LDL"),
    ],
)
def test_the_nl_files_cover_each_method(example, name, method, linear_solver):
    run = stir(example(name))
    assert (run.returncode, run.stderr) == (0, "")
    assert f"Method: {method}" in run.stdout
    assert f"Linear solver: {linear_solver}" in run.stdout
    assert read_sol(name).code < 100


def test_first(capsys):
    m = run_script("first")
    assert [m.x.value, m.y.value, m.rc[m.x]] == near([0.5, 0.25, -1])
    assert "Option: tol=1e-10" in capsys.readouterr().out


def projected_relaxation(n):
    h = 1 / (n + 1)
    v = [[0.0] * (n + 2) for _ in range(n + 2)]
    points = [(i, j) for i in range(1, n + 1) for j in range(1, n + 1)]
    for _ in range(200):
        for i, j in points:
            free = (v[i - 1][j] + v[i + 1][j] + v[i][j - 1] + v[i][j + 1] + 5 * h**2) / 4
            limit = h * min(i, j, n + 1 - i, n + 1 - j)
            v[i][j] = min(limit, v[i][j] + 1.7 * (free - v[i][j]))
    return [v[i][j] for i, j in points]


def test_torsion():
    assert values(run_script("torsion").v) == near(projected_relaxation(30), 1e-5)


@pytest.mark.parametrize("linear_solver", ["dense", "direct", "cg", "products"])
def test_torsion_by_each_linear_solver(linear_solver):
    m = torsion.build(12)
    solve(m, linear_solver=linear_solver, method="stir")
    assert values(m.v) == near(projected_relaxation(12), 1e-5)


def test_soap_film():
    # On each side a catenoid runs from the ring until it is tangent to the core.
    core = 0.9
    free = core * math.acosh(1 / core)
    catenoid = math.pi * core * (free + core / 2 * math.sinh(2 * free / core))
    area = 2 * catenoid + 2 * math.pi * core * (1 - 2 * free)
    assert run_script("soap_film").area() == near(area, 1e-5)


def test_chemistry():
    acidity = root_of(lambda h: h - 1e-14 / h - 0.1 * 1.75e-5 / (h + 1.75e-5), 1e-9, 1)
    c = run_script("chemistry").c
    assert [c["H"].value / acidity, c["OH"].value * acidity / 1e-14] == near([1, 1], 1e-5)


def test_boundary_value():
    theta = root_of(lambda t: t - 2 * math.cosh(t / 4), 0, 4)
    exact = [
        -2 * math.log(math.cosh((k / 150 - 0.5) * theta / 2) / math.cosh(theta / 4))
        for k in range(151)
    ]
    assert values(run_script("boundary_value").u) == near(exact, 1e-4)


def test_shock():
    exact = [-math.tanh(5 * k / 120) for k in range(121)]
    assert values(run_script("shock").u) == near(exact, 1e-3)


def test_market():
    # The shares 1 - cost / price of the three firms that produce add up to 1.
    price = (10 + 20 + 25) / 2
    outputs = [max(0, 1 - cost / price) * 1000 / price for cost in (10, 20, 25, 60)]
    assert values(run_script("market").output) == near(outputs)


def test_can():
    m = run_script("can")
    radius = (500 / math.pi) ** (1 / 3)
    found = [m.radius.value, m.height.value, m.dual[m.volume]]
    assert found == near([radius, 2 * radius, 2 / radius])


def test_control():
    m = run_script("control")
    assert m.effort() == near(4, 1e-3)
    assert 1 / 9 - 1e-6 <= max(values(m.position)) <= 1 / 9


def test_sweep(capsys):
    m = run_script("sweep")
    a = root_of(lambda a: 2 * a * math.sinh(0.5 / a) - 1.56, 0.1, 10)
    assert -min(values(m.y)) == near(a * (math.cosh(0.5 / a) - 1), 1e-3)
    cold, *warm = map(int, re.findall(r"(\d+) iteration", capsys.readouterr().out))
    assert len(warm) == 3 and 4 * max(warm) <= cold


def test_depot():
    # The best point of a disc is where the line from its centre to the weighted mean leaves it.
    m = run_script("depot")
    mean, weight = (3.5, 4.0), 8
    spread = sum(w * math.dist(p, mean) ** 2 for p, w in depot.CUSTOMERS.items())
    costs = [
        rent + spread + weight * (math.dist(centre, mean) - radius) ** 2
        for centre, radius, rent in depot.SITES.values()
    ]
    assert m.cost() == near(min(costs))
    assert [site.indicator_var.value for site in m.site.values()] == [False, False, True]


def test_pricing():
    m = run_script("pricing")
    assert [m.sens_sol_state_1[x] for x in m.amount.values()] == near([3.9, 8])


@pytest.mark.parametrize("name", ["first", "can", "market"])
def test_the_options_of_the_ampl_scripts_as_ampl_passes_them(example, name):
    script = (EXAMPLES / "ampl" / f"{name}.run").read_text()
    assert (EXAMPLES / "ampl" / re.search(r"model (\S+);", script)[1]).exists()
    options = " ".join(re.findall(r"option stir_options '(.*)';", script))
    assert stir(example(name).with_suffix(""), "-AMPL", stir_options=options).returncode == 0
    assert read_sol(name).code == 0
