"""Linux's archives and wheels: the release's, and those that a user builds.

The latter come from a copy of the sources that is then deleted.
"""

import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from harness import near, snippet

CLIENTS = ["pyomo==6.11.0", "idaes-pse==2.13.0"]
C_LIBRARY = re.compile(r"ld-.*|lib(c|m|dl|rt|pthread|nss_\w+)\.so.*")


@pytest.fixture(scope="module")
def archive(new_checkout, tmp_path_factory):
    """Built from fetched libraries where apt can fetch them, while the wheel uses the system's."""
    checkout = new_checkout()
    source = "fetch" if shutil.which("apt-get") else "auto"
    maven = ["mvn", "-B", "-q", "-Dquick", "-Pbundle", f"-Dsuitesparse={source}", "package"]
    subprocess.run(maven, cwd=checkout, check=True)
    (tarball,) = checkout.glob("packaging/target/stir-*.tar.gz")
    folder = tmp_path_factory.mktemp("archive") / "un paquet déballé"
    folder.mkdir()
    subprocess.run(["tar", "-xf", tarball, "-C", folder, "--strip-components=1"], check=True)
    shutil.rmtree(checkout)
    subprocess.run(["chmod", "-R", "a-w", folder], check=True)
    yield folder
    subprocess.run(["chmod", "-R", "u+w", folder], check=True)


@pytest.fixture(scope="module")
def wheel(new_checkout, tmp_path_factory):
    checkout = new_checkout()
    # pip mishandles blanks in the address of a local repository.
    checkout = checkout.rename(checkout.with_name("stir"))
    folder = tmp_path_factory.mktemp("wheel") / "venv"
    subprocess.run([sys.executable, "-m", "venv", folder], check=True)
    address = f"git+{checkout.as_uri()}#subdirectory=python"
    subprocess.run([folder / "bin/pip", "install", "--no-cache-dir", address], check=True)
    shutil.rmtree(checkout)
    subprocess.run([folder / "bin/pip", "install", "--quiet", *CLIENTS], check=True)
    return folder


@pytest.fixture(
    params=[
        pytest.param("archive", marks=pytest.mark.slow),
        pytest.param("wheel", marks=pytest.mark.slow),
        pytest.param("linux_archive", marks=pytest.mark.release),
        pytest.param("linux_wheel", marks=pytest.mark.release),
    ]
)
def prefix(request):
    package = request.getfixturevalue(request.param)
    return getattr(package, "tree", package)


def run_bare(prefix, command, home, **variables):
    """Runs with nothing but the package on the PATH."""
    environment = {"PATH": str(prefix / "bin"), "HOME": str(home), **variables}
    result = subprocess.run(command, cwd=home, env=environment, capture_output=True, text=True)
    assert result.returncode == 0, result.stdout + result.stderr
    return result


def test_solves_on_its_own_libraries_and_writes_only_the_solution(prefix, torsion, tmp_path):
    home = tmp_path / "home"
    home.mkdir()
    before = {path: path.stat().st_mtime_ns for path in prefix.rglob("*")}
    result = run_bare(prefix, ["stir", torsion], home, LD_DEBUG="libs")
    assert "CHOLMOD" in result.stdout
    assert re.search(r"^objno 0 \d\d?$", torsion.with_suffix(".sol").read_text(), re.MULTILINE)

    loaded = [Path(path).resolve() for path in re.findall("calling init: (/.*)", result.stderr)]
    assert any("openblas" in path.name for path in loaded)
    outside = [path for path in loaded if not path.is_relative_to(prefix.resolve())]
    assert [path for path in outside if not C_LIBRARY.fullmatch(path.name)] == []
    assert list(home.iterdir()) == []
    assert before == {path: path.stat().st_mtime_ns for path in prefix.rglob("*")}


@pytest.mark.parametrize("heap", ["-Xmx1g", "-Xmx40g"])
def test_class_sharing_survives_the_move(prefix, heap, tmp_path):
    log = run_bare(prefix, ["stir", "-v"], tmp_path, STIR_JAVA_OPTS=f"{heap} -Xlog:class+load")
    assert "stir.cli.Main source: shared objects file" in log.stdout


def test_carries_notices(prefix):
    (notices,) = prefix.glob("*/stir/notices")
    assert "GPL" in (notices / "NOTICE.txt").read_text()
    assert (notices.parent / "runtime/legal/java.base").is_dir()
    versions = (notices / "versions.txt").read_text()
    assert "openblas" in versions and any("openblas" in n.name.lower() for n in notices.iterdir())
    packages = re.findall(r"^lib\S+: (\S+)", versions, re.MULTILINE)
    assert [package for package in packages if not (notices / package).exists()] == []


@pytest.mark.slow
def test_pyomo_finds_the_installed_solver(wheel, tmp_path):
    assert (wheel / "bin/stir").read_text().startswith("#!/bin/sh\n")
    script = (
        "from pyomo.environ import *\n"
        "m = ConcreteModel()\n"
        "m.x = Var(bounds=(0, 1))\n"
        "m.f = Objective(expr=(m.x - 0.25) ** 2)\n"
        "SolverFactory('stir').solve(m)\n"
        "print(m.x.value)\n"
    )
    output = run_bare(wheel, [sys.executable, "-c", script], tmp_path).stdout
    assert float(output.split()[-1]) == pytest.approx(0.25)


def run_python(wheel, script, home):
    """Runs in the wheel's environment, with no stir on the PATH."""
    command = [wheel / "bin/python", "-c", script]
    return run_bare(wheel, command, home, PATH=str(home)).stdout.splitlines()[-1].split()


@pytest.mark.slow
def test_every_registered_name_solves(wheel, tmp_path):
    script = """
import pyomo.environ as pyo, stir_solver
from pyomo.contrib.solver.common.factory import SolverFactory
stir_solver.replace_ipopt()
names = ["stir", "stir_v2", "ipopt", "ipopt_v2", "appsi_ipopt"]
for solver in [*map(pyo.SolverFactory, names), *map(SolverFactory, ["stir", "ipopt"])]:
    m = pyo.ConcreteModel()
    m.x = pyo.Var(bounds=(0, 1))
    m.f = pyo.Objective(expr=(m.x - 0.25) ** 2)
    solver.solve(m)
    print(m.x.value, end=" ")
"""
    assert [float(x) for x in run_python(wheel, script, tmp_path)] == near([0.25] * 7)


@pytest.mark.slow
def test_an_idaes_flash_is_initialized_and_solved(wheel, tmp_path):
    script = (Path(__file__).parent / "flash.py").read_text()
    script = script.replace("# The manual's lines.\n", snippet("ipopt", "IDAES"))
    liquid, vapour, pressure = map(float, run_python(wheel, script, tmp_path))
    # Raoult's law for benzene.
    assert 0 < liquid < 0.5 < vapour and vapour * 101325 == near(liquid * pressure)
