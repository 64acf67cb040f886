"""Each package in dist/ against this checkout's stir."""

import hashlib
import math
import re
import shutil
import subprocess
from pathlib import Path

import generated
import pyomo.environ as pyo
import pytest
from harness import EXAMPLES, add_rows, model_of, near, read_sol, snippet, stir
from released import DIST

pytestmark = pytest.mark.release
NATIVE = ["linux_archive", "arm", "windows"]


def write_model(name):
    if name == "cube":
        return generated.cube(14)
    if name == "dense":
        m, *x = model_of([0] * 150)
        sums = [sum(math.sin(i * j + j) * v for j, v in enumerate(x)) for i in range(len(x))]
        add_rows(m, *(s + 40 * v + pyo.exp(v) == 50 for s, v in zip(sums, x, strict=True)))
        return m.write("dense.nl")
    return shutil.copy(EXAMPLES / f"{name}.nl", ".")


@pytest.fixture(autouse=True)
def awkward_folder(torsion, monkeypatch):
    monkeypatch.chdir(torsion.parent)


def solve_and_compare(package, name, *options):
    write_model(name)
    stir(name, "-o", "expected.sol", *options)
    log = package.stir(name, *options)
    sol, expected = read_sol(name), read_sol("expected")
    assert (sol.code, expected.code) == (0, 0)
    assert sol.x == near(expected.x) and sol.duals == near(expected.duals)
    return log


@pytest.mark.parametrize("system", NATIVE)
@pytest.mark.parametrize(
    ("name", "library"),
    [
        ("torsion", "CHOLMOD (supernodal"),
        ("cube", "CHOLMOD (supernodal"),
        ("control", "CHOLMOD"),
        ("shock", "KLU"),
        ("dense", "UMFPACK"),
    ],
)
def test_agrees_with_the_checkout(request, system, name, library):
    options = [] if name == "torsion" else ["linear_solver=direct"]
    log = solve_and_compare(request.getfixturevalue(system), name, *options)
    assert f"Linear solver: {library}" in log and "Notice" not in log


@pytest.mark.parametrize(("name", "notices"), [("torsion", 1), ("control", 0), ("shock", 1)])
def test_the_portable_wheel_agrees_too(portable, name, notices):
    log = solve_and_compare(portable, name)
    assert len(re.findall("^Notice: .* has no native code", log, re.MULTILINE)) == notices


def test_the_portable_wheel_stands_in(portable):
    assert portable.run(portable.tree / "lib/stir/stand-in/ipopt", "-v").startswith("Ipopt")


@pytest.mark.parametrize("system", ["arm", "windows"])
def test_classes_come_from_the_shared_archive(request, system):
    log = request.getfixturevalue(system).stir("-v", STIR_JAVA_OPTS="-Xlog:class+load")
    assert "stir.cli.Main source: shared objects file" in log


def test_metis_leaves_the_signals_alone(linux_archive):
    library = linux_archive.tree / "lib/stir/native/libjnisuitesparse.so"
    needed = subprocess.check_output(["nm", "--dynamic", "--undefined-only", library], text=True)
    assert "scipy_dgemm_" in needed and not re.search(r" (signal|sigaction|raise|GOMP)", needed)


def test_the_checksums_cover_every_package():
    sums = dict(line.split()[::-1] for line in (DIST / "SHA256SUMS").read_text().splitlines())
    assert sums == {f.name: hashlib.sha256(f.read_bytes()).hexdigest() for f in DIST.glob("stir*")}


@pytest.mark.parametrize("system", [*NATIVE, "portable"])
def test_every_stand_in_answers_as_its_program(request, system):
    package = request.getfixturevalue(system)
    launcher = ["wine"] if system == "windows" else []
    first_words = {"ipopt_sens": "Ipopt", "ipopt": "Ipopt", "bonmin": "Bonmin", "pathampl": "Path"}
    for name in (*first_words, "k_aug", "dot_sens"):
        program = package.tree / "lib/stir/stand-in" / (name + ".exe" * len(launcher))
        assert package.run(*launcher, program, "-v").split()[0] == first_words.get(name, name)


@pytest.mark.parametrize("system", [*NATIVE, "portable"])
def test_searches_explains_and_reports(request, system):
    package = request.getfixturevalue(system)
    write_model("depot")
    assert "objective 144.3378" in package.stir("depot")
    write_model("reactors")
    assert "can reach 0.1712 and not 0.01" in package.stir("reactors", "report=reactors.html")
    page = Path("reactors.html").read_text(encoding="utf-8")
    assert "color-scheme" in page and "can reach 0.1712" in page


def test_the_wheel_runs_the_manuals_examples(linux_wheel):
    python = linux_wheel.tree / "bin/python"
    subprocess.run([python, "-m", "pip", "install", "-q", "pyomo==6.10.1", "numpy"], check=True)
    fit = linux_wheel.run(python, "-c", snippet("sensitivity", "Covariance of a fit"))
    assert "std. error" in fit and float(fit.split()[-2]) == near(0.5, 0.01)
    pumps = linux_wheel.run(python, "-c", snippet("search", "Integers and special ordered sets"))
    assert pumps.startswith("0 ") and pumps.endswith("[1.0, 1.0, 0.0]\n")
    script = shutil.copy(EXAMPLES / "pyomo/reactors.py", ".")
    assert "purity can reach 0.1712" in linux_wheel.run(python, script)
