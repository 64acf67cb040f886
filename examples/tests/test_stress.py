"""A machine that fails stir, a user who stops it, and models of extreme shape."""

import contextlib
import os
import re
import signal
import subprocess
import tempfile
from pathlib import Path

import generated
import pytest
from generated import square, total
from harness import PATIENCE, error_line, near, read_sol, stir


def started(model, *arguments):
    """Returns a running stir that has logged its fifth iteration, and the objective there."""
    process = subprocess.Popen(
        ["stir", model, *arguments],
        stdout=subprocess.PIPE,
        text=True,
        # A shell ignores SIGINT in its background jobs, and children inherit that.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    line = next(line for line in process.stdout if re.match(r"it +5 ", line))
    return process, float(line.split()[2])


def valley_height(x):
    return sum(100 * (b - a**2) ** 2 + (a - 1) ** 2 for a, b in zip(x, x[1:], strict=False))


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM], ids=["SIGINT", "SIGTERM"])
def test_a_signal_writes_the_best_point(stop):
    process, height = started(generated.valley(5000))
    process.send_signal(stop)
    log, _ = process.communicate(timeout=PATIENCE)
    sol = read_sol("valley")
    assert (process.returncode, sol.code) == (0, 402) and "interrupted" in log
    assert valley_height(sol.x) <= height * (1 + 1e-9)


def test_a_second_signal_ends_a_run_that_cannot_stop():
    # Nobody reads the table of variables, so the run blocks on its pipe.
    process, _ = started(generated.valley(20_000), "wantsol=2")
    with process:
        for _ in range(100):
            process.send_signal(signal.SIGINT)
            with contextlib.suppress(subprocess.TimeoutExpired):
                process.wait(0.1)
                break
        process.kill()
    assert process.returncode == -signal.SIGINT


def test_max_time_writes_the_best_point():
    stir(generated.valley(20_000), "max_time=1", "max_iter=1e9")
    sol = read_sol("valley")
    assert sol.code == 401
    assert valley_height(sol.x) == near(float(re.search(r"objective ([-+.e\d]+)", sol.message)[1]))


def test_a_kill_while_writing_leaves_no_partial_sol():
    n = 300_000
    model = generated.write("wide", n, square("v0"), 1 / 3, "0 0 1")
    process = subprocess.Popen(["stir", model, "max_iter=0"], stdout=subprocess.DEVNULL)
    while process.poll() is None and len(os.listdir()) == 1:
        pass
    process.kill()
    process.wait()
    assert len(os.listdir()) > 1
    assert not Path("wide.sol").exists() or len(read_sol("wide").x) == n


def test_a_write_that_runs_out_of_room_leaves_an_earlier_sol(example):
    # A limit on file size fails the same write as a full disk does, and needs no mount.
    model = example("torsion")
    Path("torsion.sol").write_text("earlier")
    before = set(os.listdir())
    assert "cannot write" in error_line(stir(model, before="ulimit -f 4"), status=2)
    assert Path("torsion.sol").read_text() == "earlier" and set(os.listdir()) == before


def test_an_unwritable_folder(example):
    # Not even root can create a file in /proc.
    line = error_line(stir(example("first"), "-o", "/proc/first.sol"), status=2)
    assert "cannot write /proc/first.sol" in line


@pytest.mark.parametrize("target", ["absent/first.sol", ".", "pipe"])
def test_a_place_that_cannot_take_the_sol_is_reported_before_the_solve(example, target):
    os.mkfifo("pipe")
    run = stir(example("first"), "-o", target)
    assert "cannot write" in error_line(run, status=2) and run.stdout == ""


@pytest.mark.parametrize("redirection", [">&-", ">/dev/full"])
def test_a_broken_stdout_does_not_lose_the_answer(example, redirection):
    run = stir(example("torsion"), before=f"exec {redirection}")
    assert "standard output" in error_line(run, status=0)
    assert read_sol("torsion").code == 0


@pytest.mark.parametrize("heap", ["6m", "12m", "16m"])
def test_a_full_heap_names_the_remedy(heap):
    run = stir(generated.valley(100_000), "max_iter=1", STIR_JAVA_OPTS=f"-Xmx{heap} -Xmn2m")
    if Path("valley.sol").exists():
        assert (run.returncode, run.stderr, read_sol("valley").code) == (0, "", 502)
        assert "-Xmx" in read_sol("valley").message
    else:
        assert "-Xmx" in error_line(run)


@pytest.mark.slow
def test_suitesparse_out_of_memory():
    # The factor needs about 4 GB, and the limit on data leaves it less than 1.
    model, limits = (
        generated.cube(70),
        {"before": "ulimit -d 1200000", "STIR_JAVA_OPTS": "-Xmx400m"},
    )
    run = stir(model, "linear_solver=direct", "threads=1", **limits)
    assert (run.returncode, run.stderr) == (0, "")
    assert read_sol("cube").code == 502
    assert "CHOLMOD ran out of memory" in run.stdout and "linear_solver=auto" in run.stdout
    stir(model, "threads=1", **limits)
    assert read_sol("cube").code == 0


@pytest.mark.parametrize("name", ["torsion", "shock", "control"])
def test_without_the_native_library(example, name):
    # The example with rows is too small to need CHOLMOD unless it is asked for.
    options = ["linear_solver=direct"] if name == "control" else []
    stir(example(name), "-o", "native.sol")
    with tempfile.TemporaryDirectory() as empty:
        run = stir(name, *options, STIR_JAVA_OPTS=f"-Dstir.native.dir={empty}")
    assert run.stdout.count("without SuiteSparse") == 1 and run.stderr == ""
    assert read_sol(name).code == 0
    assert read_sol(name).x == near(read_sol("native").x, 1e-4)


def test_a_squared_sum_of_100000_variables_needs_under_a_gigabyte():
    n = 100_000
    terms = [square(f"o1\nv{j}\nn{(-1) ** j}") for j in range(n)]
    terms.append(square(total([f"v{j}" for j in range(n)])))
    process = subprocess.Popen(["stir", generated.write("sum", n, total(terms), 1, "2 -0.5")])
    _, status, usage = os.wait4(process.pid, 0)
    assert status == 0 and usage.ru_maxrss < 1 << 20
    sol = read_sol("sum")
    free = (1 + n / 4) / (1 + n / 2)
    assert sol.code == 0 and sol.x == near([free, -0.5] * (n // 2))


def test_an_expression_a_million_deep():
    depth = 1_000_000
    # x + (x + (x + ...)) and abs(abs(...)): one can be flattened, the other cannot.
    nested = square("o1\n" + "o0\nv0\n" * (depth - 1) + f"v0\nn{depth}")
    wrapped = square("o1\n" + "o15\n" * depth + "v1\nn2")
    stir(generated.write("deep", 2, f"o0\n{nested}\n{wrapped}", 3, "0 0.5 9"))
    sol = read_sol("deep")
    assert sol.code < 100 and sol.x == near([1, 2])


def test_a_chain_of_100000_defined_variables_each_used_twice():
    # Each link is the geometric mean of the last with itself.
    links = 100_000
    chain = [f"o39\no2\nv{k}\nv{k}" for k in range(links)]
    stir(generated.write("chain", 1, square(f"o1\nv{links}\nn2"), 3, "0 0.5 9", chain))
    sol = read_sol("chain")
    assert sol.code == 0 and sol.x == near([2])
