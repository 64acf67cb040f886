import subprocess

import pytest

from benchmarks import nl, sensitivity, solvers
from benchmarks.parameters import read_sol, with_parameters


def solve(path, *options):
    subprocess.run([solvers.stir(), path, "-AMPL", *options], check=True, capture_output=True)
    return read_sol(path.with_suffix(".sol"))


@pytest.mark.parametrize("name", sensitivity.MODELS)
def test_a_step_is_that_of_the_right_hand_sides(name, tmp_path):
    model, path, step = sensitivity.MODELS[name](130), tmp_path / "model.nl", 1e-6
    nl.write(model, path)
    text = with_parameters(path.read_text(), [1, 20], step)
    path.write_text(text)
    first = solve(path, "run_sens=yes", "tol=1e-11")
    assert model.check(first.primals[: model.n]) <= 1e-6
    assert text.count("4 0\n4 0\nb\n") == 1
    path.write_text(text.replace("4 0\n4 0\nb\n", f"4 {step}\n4 {step}\nb\n"))
    moved = solve(path, "tol=1e-11").primals
    differences = [after - before for before, after in zip(first.primals, moved, strict=True)]
    assert first.step() == pytest.approx(differences, abs=0.01 * max(map(abs, differences)))


def test_the_table_has_a_row_without_a_peer(tmp_path):
    row = sensitivity.cost("control", 400, 1, None, tmp_path)
    assert row[0] == "`control`" and row[-2:] == ["-"] * 2
