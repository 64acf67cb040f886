"""Pyomo's ExternalFunction, with a library of our own and with those that Pyomo ships as source."""

import math
import os
import shutil
import subprocess
from pathlib import Path

import pyomo.contrib
import pyomo.environ as pyo
import pytest
from harness import (
    PATIENCE,
    add_rows,
    attempt,
    duals,
    error_line,
    model_of,
    near,
    read_sol,
    solve,
    stir,
    values,
)
from pyomo.core.base.external import _AMPLEXPORTS, _ARGLIST

SOURCES = Path(__file__).parent / "functions"
CONTRIB = Path(pyomo.contrib.__file__).parent
BRINE = "eau salée"


def compile_cpp(source, output, *flags):
    command = [os.environ.get("CXX", "g++"), "-std=c++17", f"-I{SOURCES}", *flags]
    subprocess.run([*command, source, "-o", output], check=True, timeout=PATIENCE)
    return str(output)


def compile_library(source, output, *flags):
    return compile_cpp(source, output, "-shared", "-fPIC", *flags)


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    # With a blank in the path, Pyomo puts the name in quotes.
    return tmp_path_factory.mktemp("function libraries")


@pytest.fixture(scope="module")
def own(built):
    return compile_library(SOURCES / "library.cpp", built / "own.so", "-Wall", "-Werror")


@pytest.fixture(scope="module")
def aslfunctions(built):
    return compile_library(CONTRIB / "aslfunctions/src/functions.cpp", built / "asl.so")


@pytest.fixture(scope="module")
def cspline(built):
    return compile_library(CONTRIB / "cspline_external/src/functions.cpp", built / "cspline.so")


def imported(model, library, name):
    model.add_component(name, pyo.ExternalFunction(library=library, function=name))
    return model.component(name)


def write_model(library, name="deep"):
    """Writes model.nl, whose minimum is at 1 if it gets our function deep."""
    m, x = model_of([3])
    m.f = pyo.Objective(expr=imported(m, library, name)(x))
    m.write("model.nl")


def outcome(*arguments, **variables):
    run = stir("model", *arguments, **variables)
    assert (run.returncode, run.stderr) == (0, "")
    return read_sol("model")


def test_a_call_gives_the_iterates_of_its_formula(own):
    def run(monomial):
        m, x, y, z = model_of([1, 2, 3], bounds=(0.1, 10))
        f = monomial(m)
        m.f = pyo.Objective(expr=f(x, -1, y, -0.5, z, -1) + f(x + z, 2, y, 1) + f(x, 1, x, 2))
        add_rows(m, f(x, 1, y, 1.5) + z == 4, pyo.log(f(z, 2, x * y, 0.5)) <= 1)
        return solve(m).iterations, *values(m.x), *duals(m)

    def formula(*arguments):
        return math.prod(x**a for x, a in zip(arguments[::2], arguments[1::2], strict=True))

    assert run(lambda m: imported(m, own, "monomial")) == near(run(lambda _: formula))


def test_strings_stand_anywhere_among_the_arguments(own):
    m, t = model_of([300])
    add_rows(m, imported(m, own, "heat")(BRINE, t, "J") == 24_000)
    solve(m)
    assert t.value == near(math.exp(6))


def test_two_libraries_serve_one_model(own, aslfunctions):
    m, flow, t, u = model_of([1, 1, 4])
    m.f = pyo.Objective(expr=imported(m, aslfunctions, "sinc")(u))
    add_rows(
        m,
        imported(m, aslfunctions, "sgnsqr")(flow) == -9,
        imported(m, aslfunctions, "sgnsqrt_c4")(imported(m, own, "heat")(BRINE, t, "kJ")) == 2,
    )
    solve(m)
    assert (flow.value, t.value, math.tan(u.value)) == near((-3, math.e, u.value))


@pytest.mark.parametrize("in_a_file", [True, False])
def test_pyomos_spline(cspline, in_a_file):
    # On the knots 0, 1 and 4: 1 - 3x + 3x^2 - x^3 / 2, and then 1/2 - 3x/2 + 3x^2 / 2.
    parameters = "".join(f"{p}\n" for p in [2, 0, 1, 4, 1, 0.5, -3, -1.5, 3, 1.5, -0.5, 0])
    Path("spline.txt").write_text(parameters)
    m, x = model_of([3.5], bounds=(0, 4))
    spline = imported(m, cspline, "cspline")
    m.f = pyo.Objective(expr=spline(x, "spline.txt" if in_a_file else parameters))
    solve(m)
    assert x.value == near(2 - math.sqrt(2))


def test_each_call_is_made_once_and_the_library_is_cleaned_up(own):
    m, x, y, z = model_of([0.5, 2, 3])
    logged = imported(m, own, "logged")
    m.f = pyo.Objective(expr=logged("log", x) - 2 * x + y**2 + z**2)
    add_rows(m, y * logged("log", x) >= 1, z + logged("log", x) + logged("log", y) == 5)
    answer = solve(m, threads=3)
    first, *calls, reset, ending = Path("log").read_text().split()
    assert (first, reset, ending) == ("first", "reset", "exit")
    assert answer.iterations < len(calls) == len({float(call) for call in calls})
    assert z.value + math.exp(x.value) + math.exp(y.value) == near(5)


def test_a_solve_steps_back_from_an_error(own):
    m, t = model_of([50])
    m.f = pyo.Objective(expr=t - imported(m, own, "heat")(BRINE, t, "kJ"))
    solve(m)
    assert t.value == near(4)


@pytest.mark.parametrize(
    ("name", "arguments", "subject", "said"),
    [
        ("heat", lambda x: ("oil", x, "J"), "constraint", "no table for oil"),
        (
            "heat",
            lambda x: (BRINE, x - 5.1, "J"),
            "constraint",
            "-3.5999999999999996 K is too cold",
        ),
        ("monomial", lambda x: (2, x), "the derivative of constraint", "an exponent varies"),
        ("thrower", lambda x: (x,), "constraint", "C++ exception: no data file"),
    ],
)
def test_an_error_names_the_row_the_function_and_the_cause(own, name, arguments, subject, said):
    m, x = model_of([1.5], bounds=(1, 2))
    m.balance = pyo.Constraint(expr=imported(m, own, name)(*arguments(x)) == 3)
    m.write("model.nl", io_options={"symbolic_solver_labels": True})
    sol = outcome(AMPLFUNC=own)
    assert sol.code == 501 and f"{subject} balance is undefined: {name}(" in sol.message
    assert f"with x[0] = 1.5; the library says: {said}" in sol.message


@pytest.mark.parametrize(
    ("name", "arguments", "cause"),
    [
        ("enthalpy", [], "imports enthalpy, which cannot be found in"),
        ("for_ampl", [], "imports for_ampl, which cannot be found in"),
        ("deep", [1], "deep takes 1 real argument, but the model gives it 2"),
        ("monomial", [], "takes at least 2 real arguments, but the model gives it 1"),
        ("monomial", ["two"], "but the model gives it a string"),
    ],
)
def test_a_call_that_does_not_fit_is_refused(own, name, arguments, cause):
    m, x = model_of([1])
    m.f = pyo.Objective(expr=imported(m, own, name)(x, *arguments))
    answer = attempt(m)
    assert answer.code == 510 and cause in answer.message


def test_a_library_that_cannot_be_used_is_refused(own, tmp_path):
    write_model(own)
    Path("text.so").write_text("no library")
    Path("empty.cpp").write_text("")
    compile_library("empty.cpp", "empty.so")
    (tmp_path / "none").mkdir()
    for variables, cause in [
        ({}, "no function library was named"),
        ({"AMPLFUNC": "absent.so"}, "library absent.so does not exist"),
        ({"AMPLFUNC": "text.so"}, "library text.so cannot be loaded: file too short"),
        ({"AMPLFUNC": "empty.so"}, "empty.so cannot be loaded: it has no function funcadd_ASL"),
        ({"AMPLFUNC": own, "STIR_JAVA_OPTS": "-Dstir.native.dir=none"}, "no libjnifuncadd.so"),
    ]:
        sol = outcome(**variables)
        assert sol.code == 510 and "imports deep" in sol.message and cause in sol.message
    assert "absent.so does not exist" in error_line(stir("-u", "-iabsent.so"))
    assert "-i needs" in error_line(stir("model", "-i"))


def test_the_first_source_of_libraries_counts(own):
    write_model(own)
    Path("folder").mkdir()
    shutil.copy(own, "folder/amplfunc.dll")
    assert outcome("-i", own, ampl_funclibs="absent").x == near([1])
    assert outcome("-ifolder", AMPLFUNC="absent").code == 0
    assert outcome(ampl_funclibs=own, AMPLFUNC="absent").code == 0
    assert outcome("-i-", AMPLFUNC=own).code == 510


def test_no_library_is_loaded_unless_it_is_named_and_needed(own, example):
    assert "0.3333" not in stir(example("first"), AMPLFUNC=own, SHOW_SERVICES="1").stdout
    assert stir("first", AMPLFUNC="absent").returncode == read_sol("first").code == 0
    shutil.copy(own, "deep")
    shutil.copy(own, "amplfunc.dll")
    for name in ("deep", "./deep"):
        write_model(own)
        text = Path("model.nl").read_text()
        Path("model.nl").write_text(text.replace("-1 deep", f"-1 {name}"))
        assert "0.3333" not in stir("model", SHOW_SERVICES="1").stdout
        assert read_sol("model").code == 510


def test_the_list_of_functions_and_the_services(own):
    assert stir("-u").stdout == "no imported functions are available\n"
    assert stir("-u", "-i", own, SHOW_SERVICES="shown").stdout.splitlines() == [
        "0.1 0.3333333333333333 10000 1e+05 1.5e-07 -Infinity|   42|ab  |+2.50|  7|z|ff|%|0.333333",
        "abc 6 3619 25 1 17 shown",
        "monomial: at least 2 real arguments",
        "heat: 3 real or string arguments",
        "table: 1 real argument",
        "slopes: 2 real arguments",
        "thrower: 1 real argument",
        "deep: 1 real argument",
        "logged: 2 real or string arguments",
    ]


def test_the_structures_are_laid_out_as_pyomo_declares_them():
    """The other tests compile both sides against our header, and would not notice a slip in it."""
    unnamed = {"f", "tva", "nin", "nout", "nsin", "nsout"}
    fields = [
        (f"offsetof({name}, {field})", getattr(structure, field).offset)
        for name, structure in (("arglist", _ARGLIST), ("AmplExports", _AMPLEXPORTS))
        for field, _ in structure._fields_
        if field not in unnamed
    ]
    prints = "".join(f'printf("%zu ", {offset});' for offset, _ in fields)
    Path("layout.cpp").write_text(f'#include "funcadd.h"\nint main() {{ {prints} }}')
    printed = subprocess.check_output([compile_cpp("layout.cpp", "./layout")], timeout=PATIENCE)
    assert [int(word) for word in printed.split()] == [offset for _, offset in fields]


def test_presolve_stays_at_the_start(own):
    m, p, y = model_of([3e5, 1])
    add_rows(m, 2 * p == 2e6, y == imported(m, own, "table")(p))
    solve(m)
    assert values(m.x) == near([1e6, math.log(1e6)])


def test_one_bad_library_leaves_the_others_usable(own):
    write_model(own)
    run = stir("model", AMPLFUNC=f"absent.so\n{own}")
    assert "absent.so does not exist" in run.stdout and read_sol("model").code == 0


@pytest.mark.parametrize("pull, expected", [(2, math.log(2)), (9, 1)])
def test_a_function_without_a_hessian_is_differenced_within_the_bounds(own, pull, expected):
    m, x, y = model_of([1, 3])
    x.setub(1)
    m.f = pyo.Objective(expr=imported(m, own, "slopes")(x, y) - pull * x + (y - x) ** 2)
    assert solve(m).iterations < 20
    assert values(m.x) == near([expected] * 2)
