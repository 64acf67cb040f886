"""The process that stays warm between solves."""

import io
import multiprocessing
import os
import shutil
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import can
import generated
import psutil
import pyomo.environ as pyo
import pytest
import scenarios
import stir_solver
from distributed import Client, wait
from harness import EXAMPLES, PATIENCE, ROOT, add_rows, model_of, near, read_sol
from pyomo.contrib.solver.common.factory import SolverFactory
from stir_solver import _process
from test_imported_functions import SOURCES, compile_library, imported


def servers():
    children = (child for child in psutil.Process().children() if child.status() != "zombie")
    return [child for child in children if "--serve" in child.cmdline()]


def cube_root(number, solver=None):
    m, x = model_of([1])
    add_rows(m, x**3 == number)
    (solver or pyo.SolverFactory("stir")).solve(m)
    return x.value


def eventually(condition):
    deadline = time.monotonic() + PATIENCE
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


def has_ended(process):
    try:
        return process.status() == "zombie"
    except psutil.NoSuchProcess:
        return True


def test_one_process_serves_solves_with_their_own_options_and_folders(tmp_path):
    assert cube_root(8) == near(2)
    (first,) = servers()
    (tmp_path / "other").mkdir()
    os.chdir("other")
    options = {"max_iter": 0, "output_file": "log"}
    assert pyo.SolverFactory("stir").solve(can.build(), options=options).solver.id == 470
    assert "max_iter=0" in Path("log").read_text()
    assert cube_root(27) == near(3) and servers() == [first]


def test_the_bits_are_those_of_a_cold_run():
    def solutions(**variables):
        for model in sorted(EXAMPLES.glob("*.nl")):
            shutil.copy(model, "model.nl")
            command = [stir_solver.executable(), "model.nl", "-AMPL"]
            assert _process.run(command, {**os.environ, **variables})[0] == 0
            yield Path("model.sol").read_bytes()

    assert list(solutions()) == list(solutions()) == list(solutions(STIR_WARM="0"))


def test_one_switch_turns_it_off(monkeypatch):
    cube_root(8)
    for server in servers():
        server.kill()
    eventually(lambda: not servers())
    monkeypatch.setenv("STIR_WARM", "0")
    assert cube_root(8) == near(2) and servers() == []


def test_a_killed_process_is_replaced():
    cube_root(8)
    (first,) = servers()
    first.kill()
    assert cube_root(27) == near(3) and servers() != [first]


def test_ctrl_c_ends_the_solve_and_the_next_one_works():
    class Impatient(io.StringIO):
        def write(self, text):
            signal.raise_signal(signal.SIGINT)

    # A shell ignores SIGINT in its background jobs, and Python then installs no handler.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    cube_root(8)
    (first,) = servers()
    with pytest.raises(KeyboardInterrupt):
        SolverFactory("stir").solve(can.build(), tee=[Impatient()])
    assert has_ended(first) and cube_root(27) == near(3)


def test_a_large_model_gives_its_memory_back():
    cube_root(8)
    (first,) = servers()
    Path("large.nl").write_text(
        "g3 1 1 0\n 2000000 0 0 0 0\n 0 0\n 0 0\n 0 0 0\n 0 0 0 1\n 0 0 0 0 0\n 0 0\n 0 0\n"
        " 0 0 0 0 0\nb\n" + "0 1 2\n" * 2_000_000
    )
    assert _process.run([stir_solver.executable(), "large.nl"], os.environ)[0] == 0
    assert has_ended(first)


@pytest.mark.parametrize("factory", [pyo.SolverFactory, SolverFactory])
def test_threads_solve_at_once(factory):
    with ThreadPoolExecutor(3) as threads:
        roots = list(threads.map(lambda k: cube_root(k**3, factory("stir")), range(1, 40)))
    assert roots == near(list(range(1, 40)))


def test_a_fork_gets_a_process_of_its_own():
    cube_root(8)
    before = servers()
    with multiprocessing.get_context("fork").Pool(2) as pool:
        assert pool.map(cube_root, [1, 8, 27, 64]) == near([1, 2, 3, 4])
    assert cube_root(125) == near(5) and servers() == before


def test_it_ends_with_its_parent():
    script = "import stir_solver, pyomo.opt as o; print(o.SolverFactory('stir').version()); input()"
    environment = {**os.environ, "PYTHONPATH": str(ROOT / "python")}
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with psutil.Popen([sys.executable, "-uc", script], env=environment, **pipes) as parent:
        parent.stdout.readline()
        (server,) = parent.children()
        parent.kill()
    eventually(lambda: has_ended(server))


def test_each_solve_has_its_own_function_libraries(tmp_path):
    library = compile_library(SOURCES / "library.cpp", tmp_path / "own.so")
    m, x, height = model_of([3, 9])
    m.f = pyo.Objective(expr=height)
    add_rows(m, height >= imported(m, library, "deep")(x))
    for name in ("stir", "stir_v2"):
        x.value = 3
        pyo.assert_optimal_termination(pyo.SolverFactory(name).solve(m))
        assert x.value == near(1)
    m.write("model.nl")
    assert "no function library" in _process.run([stir_solver.executable(), "model"], os.environ)[1]


def test_a_sweep_on_a_cluster_survives_a_lost_worker(monkeypatch):
    monkeypatch.setenv("PYTHONPATH", os.pathsep.join(sys.path))
    with Client(n_workers=2, threads_per_worker=1, dashboard_address=None) as client:
        workers = client.run(os.getpid)
        tasks = scenarios.submit(client)
        done = wait(tasks, PATIENCE, return_when="FIRST_COMPLETED").done.pop()
        (holder,) = client.who_has([done])[done.key]
        os.kill(workers[holder], signal.SIGKILL)
        sags = [sag for run in client.gather(tasks) for sag in run]
    alone = scenarios.sags(pyo.SolverFactory("stir"), scenarios.build(), scenarios.LENGTHS)
    assert sags == near(alone) and sags == sorted(sags)


CACHING = """
#include <cstdio>
#include "funcadd.h"
// A static variable of an inline function is a unique symbol, so the library is never unloaded.
inline double& centre() { static double read; return read; }
static real bowl(arglist* al) {
    if (!centre()) {
        FILE* file = al->AE->Fopen("centre.txt", "r");
        al->AE->Fscanf(file, "%lf", &centre());
        al->AE->Fclose(file);
    }
    if (al->derivs) al->derivs[0] = 2 * (al->ra[0] - centre());
    if (al->hes) al->hes[0] = 2;
    return (al->ra[0] - centre()) * (al->ra[0] - centre());
}
void funcadd(AmplExports* ae) { addfunc("bowl", bowl, FUNCADD_REAL_VALUED, 1, nullptr); }
"""


def test_a_library_that_outlives_its_solve_gives_no_stale_answer(tmp_path):
    Path("caching.cpp").write_text(CACHING)
    m, x = model_of([0])
    library = compile_library("caching.cpp", tmp_path / "caching.so")
    m.f = pyo.Objective(expr=imported(m, library, "bowl")(x))
    for centre in (1, 2, 3):
        Path("centre.txt").write_text(str(centre))
        pyo.SolverFactory("stir").solve(m)
        assert x.value == near(centre)


def test_sigterm_writes_the_best_point_and_ends_the_process():
    class Terminating(io.StringIO):
        def write(self, text):
            if "it " in text and not self.tell():
                first.terminate()
                super().write(text)

    cube_root(8)
    (first,) = servers()
    command = [stir_solver.executable(), str(generated.valley(20_000)), "max_iter=1e9"]
    status, _ = _process.run(command, os.environ, [Terminating()])
    assert (status, read_sol("valley").code) == (0, 402) and has_ended(first)
    assert cube_root(27) == near(3)
    (idle,) = servers()
    idle.terminate()
    eventually(lambda: has_ended(idle))


def test_the_options_may_be_replaced():
    solver = pyo.SolverFactory("stir")
    solver.options = {"max_iter": 0}
    assert solver.solve(can.build()).solver.id == 470
    solver.options.clear()
    assert cube_root(8, solver) == near(2) and solver.has_linear_solver("ma27")
