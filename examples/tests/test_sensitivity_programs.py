"""stir as ipopt_sens, k_aug and dot_sens, by their files and suffixes."""

import math
from pathlib import Path

import pyomo.environ as pyo
import pytest
from harness import add_rows, error_line, model_of, near, read_sol, stir


def mark(m, name, *pairs):
    m.add_component(name, pyo.Suffix(direction=pyo.Suffix.EXPORT))
    m.component(name).update(pairs)


def run(m, role, *options):
    """Returns the run, and a function that picks the entries of some components from a list."""
    _, key = m.write("model.nl", io_options={"symbolic_solver_labels": True})
    symbols = m.solutions.symbol_map[key].byObject
    done = stir(f"--as={role}", "model.nl", "-AMPL", *options)
    return done, lambda numbers, *entries: [numbers[int(symbols[id(e)][1:])] for e in entries]


def numbers_in(name):
    return [[float(word) for word in line.split()] for line in Path(name).read_text().splitlines()]


def nearest(sense=pyo.minimize):
    """The point of x + y = p nearest to (0, -1), with y >= 0: y = (p - 1) / 2 from p = 1 on."""
    m, x, y, p = model_of([2, 1, 3])
    y.setlb(0)
    add_rows(m, x + y == p, 2 * p == 6)
    m.objective = pyo.Objective(expr=int(sense) * (x**2 + (y + 1) ** 2), sense=sense)
    return m, x, y, p


def with_steps(m, p, *targets):
    for step, target in enumerate(targets, 1):
        mark(m, f"sens_state_{step}", (p, 1))
        mark(m, f"sens_state_value_{step}", (p, target))
    mark(m, "sens_init_constr", (m.row[1], 1))


@pytest.mark.parametrize("role", ["stir", "ipopt_sens"])
@pytest.mark.parametrize(("check", "far"), [("no", [0.5, -0.5, 0, 0]), ("yes", [0, 0, 0, 2])])
def test_sipopts_steps(role, check, far):
    m, x, y, p = nearest()
    with_steps(m, p, 5, 0)
    _, pick = run(m, role, "run_sens=yes", "n_sens_steps=2", f"sens_boundcheck={check}")
    sol = read_sol("model")
    assert sol.code == 0 and pick(sol.x, x, y) == near([2, 1])
    assert ("now active: x[1]" if check == "yes" else "beyond a bound: x[1]") in sol.message
    # Of the two suffixes with one name, the reader keeps that of the rows.
    assert pick(sol.suffixes["sens_sol_state_1"], m.row[0]) == near([-6])
    m.sens_sol_state_2, m.sens_sol_state_2_z_L = (
        pyo.Suffix(direction=pyo.Suffix.IMPORT) for _ in "xz"
    )
    options = {
        "run_sens": "yes",
        "n_sens_steps": 2,
        "sens_boundcheck": check,
        "compute_dsdp": "yes",
    }
    pyo.SolverFactory("stir").solve(m, options=options)
    assert [*(m.sens_sol_state_2[v] for v in (x, y, p)), m.sens_sol_state_2_z_L[y]] == near(far)


def test_the_multipliers_of_a_maximum_have_ipopts_inner_sign():
    m, _, _, p = nearest(pyo.maximize)
    with_steps(m, p, 5)
    _, pick = run(m, "ipopt_sens", "run_sens=yes")
    assert pick(read_sol("model").suffixes["sens_sol_state_1"], m.row[0]) == near([-6])


def test_the_solve_is_kept_where_there_is_no_step():
    m, x, y, _ = nearest()
    for prepare, options, code, words in [
        (lambda: None, [], 0, "no variable has the suffix sens_state_1"),
        (lambda: with_steps(m, x, 1), [], 0, "x[0] is no parameter"),
        (lambda: x.set_value(9), ["max_iter=0"], 400, "need a solution"),
    ]:
        prepare()
        done, pick = run(m, "ipopt_sens", "run_sens=yes", *options)
        sol = read_sol("model")
        assert sol.code == code and words in sol.message and words in done.stdout
        assert not any(name.startswith("sens_") for name in sol.suffixes)
        assert code or pick(sol.x, x, y) == near([2, 1])


def test_the_reduced_hessian_in_the_log():
    m, x, y, z = model_of([0, 0, 0])
    add_rows(m, x + y + z == 1)
    m.objective = pyo.Objective(expr=(x**2 + y**2 + z**2) / 2)
    mark(m, "red_hessian", (y, 1), (x, 2))
    log = run(m, "ipopt_sens", "compute_red_hessian=yes", "rh_eigendecomp=yes")[0].stdout
    after = log.split("EXIT: Optimal Solution Found.")[1]
    entries = dict(line.split("=") for line in after.splitlines() if "]=" in line)
    names = [f"RedHessian unscaled[    {i},    {j}]" for i, j in ((0, 0), (1, 0), (1, 1))]
    names += [f"Eigenvalues of reduced hessian matrix[    {k}]" for k in (1, 2)]
    assert [float(entries[name]) for name in names] == near([2 / 3, -1 / 3, 2 / 3, 1 / 3, 1])


def test_k_aug_and_then_dot_sens():
    m, x, y, p = nearest()
    # The row wins over these bounds, as IDAES needs.
    p.bounds = 3, 3
    mark(m, "dcdp", (m.row[1], 1))
    mark(m, "DeltaP", (m.row[1], -4))
    assert "run k_aug" in error_line(run(m, "dot_sens", "dsdp_mode=")[0])
    _, pick = run(m, "k_aug", "dsdp_mode=")
    block = [number for (number,) in numbers_in("dsdp_in_.in")]
    assert len(block) == 5 and pick(block, x, y, p) == near([-0.25, -0.25, -0.5])
    assert read_sol("model").message.endswith("done")
    run(m, "dot_sens", "dsdp_mode=")
    assert pick(read_sol("model").x, x, y, p) == near([3, 2, 5])
    written = {path.name for path in Path().iterdir() if path.stem != "model"}
    assert written == {
        *("dsdp_in_.in", "conorder.txt", "timings_k_aug_dsdp.txt"),
        *("delta_p.out", "dot_out.out", "timings_dot_driver_dsdp.txt"),
    }
    for text, words in [
        ("1\n2\n", "has 2 numbers, but this model needs 5"),
        ("1\n2,5\n", "line 2"),
    ]:
        Path("dsdp_in_.in").write_text(text)
        assert words in error_line(run(m, "dot_sens", "dsdp_mode=")[0])


def test_k_aug_finds_the_multipliers_that_a_solution_lacks():
    m, x, y, p = model_of([0.6, 0.8, 3])
    add_rows(m, x**2 + y**2 <= 1, p == 3)
    m.objective = pyo.Objective(expr=p * x + 4 * y, sense=pyo.maximize)
    mark(m, "dcdp", (m.row[1], 1))
    _, pick = run(m, "k_aug", "dsdp_mode=")
    assert pick(numbers_in("dsdp_in_.in"), x, y) == [near([-16 / 125]), near([12 / 125])]


def test_k_aug_says_that_a_point_is_no_solution():
    m, x, p = model_of([1, 4])
    add_rows(m, x**2 == p, p == 4)
    mark(m, "dcdp", (m.row[1], 1))
    _, pick = run(m, "k_aug", "dsdp_mode=")
    sol = read_sol("model")
    assert sol.code == 0 and "not a solution" in sol.message and pick(sol.x, x) == [1]
    assert pick(numbers_in("dsdp_in_.in"), x) == [near([-0.5])]


def test_a_variable_without_a_derivative_keeps_its_value():
    m, x, y, z, p = model_of([1, 2, 3, 1])
    add_rows(m, x == p, p == 1, y + z == 5)
    mark(m, "dcdp", (m.row[1], 1))
    mark(m, "DeltaP", (m.row[1], -1))
    _, pick = run(m, "k_aug", "dsdp_mode=")
    assert read_sol("model").code == 100 and math.isnan(pick(numbers_in("dsdp_in_.in"), y)[0][0])
    run(m, "dot_sens", "dsdp_mode=")
    sol = read_sol("model")
    assert sol.code == 100 and "x[1], x[2]" in sol.message
    assert pick(sol.x, x, y, z) == near([2, 2, 3])


def test_k_augs_other_modes():
    m, x, y, p = nearest(pyo.maximize)
    assert "dcdp" in error_line(run(m, "k_aug", "dsdp_mode=")[0])
    _, pick = run(m, "k_aug", "print_kkt=")
    assert pick(numbers_in("GJH/gradient_f_print.txt"), x, y, p) == [[-4], [-4], [0]]
    (column,), (row,) = pick(range(1, 4), p), pick(range(1, 3), m.row[1])
    assert [column, row, 2] in numbers_in("GJH/A_print.txt")
    mark(m, "dof_v", (y, 1))
    run(m, "k_aug", "compute_inv=")
    assert numbers_in("result_red_hess.txt") == [near([0.25])]
    assert pick(read_sol("model").suffixes["rh_name"], y) == [0]


def test_k_aug_picks_variables_by_var_order():
    m, x, y, p = nearest()
    mark(m, "dcdp", (m.row[1], 1), (m.row[0], 2))
    mark(m, "var_order", (p, 1), (x, 2))
    run(m, "k_aug", "dsdp_mode=")
    assert numbers_in("dxdp_.dat") == [near([-0.5, 0]), near([-0.25, -0.5])]


def test_the_reduced_hessian_and_a_step_of_its_variables():
    m, x, y, z = model_of([1, 1, 1])
    add_rows(m, x + y + z == 3)
    m.objective = pyo.Objective(expr=(x**2 + y**2 + z**2) / 2)
    mark(m, "dof_v", (x, 2), (y, 1))
    mark(m, "npdp", (m.row[0], -6))
    assert "without dsdp_mode" in error_line(run(m, "dot_sens")[0])
    _, pick = run(m, "k_aug", "compute_inv=")
    assert numbers_in("inv_.in") == [near([2, 1]), near([1, 2])]
    run(m, "dot_sens")
    assert pick(read_sol("model").x, x, y, z) == near([3, 3, 1])


def test_a_failure_of_k_aug_leaves_no_earlier_derivatives():
    m, x, _, _ = nearest()
    mark(m, "dcdp", (m.row[1], 1))
    run(m, "k_aug", "dsdp_mode=")
    m.objective.expr += pyo.log(x - 9)
    run(m, "k_aug", "dsdp_mode=")
    assert read_sol("model").code == 500
    assert "dsdp_in_.in is missing" in error_line(run(m, "dot_sens", "dsdp_mode=")[0])


def test_as_ipopt_no_distance_to_a_bound_is_zero():
    m, x, y, z, w = model_of([1, 1, 1, 1], bounds=(0, 2))
    add_rows(m, z + w <= 1, x == 0)
    m.objective = pyo.Objective(expr=x - y + (z - 1) ** 2 + (w - 1) ** 2)
    for role in ("ipopt", "stir"):
        _, pick = run(m, role)
        a, b, c, d = pick(read_sol("model").x, x, y, z, w)
        distances = [a, 2 - b, 1 - (c + d)]
        assert all(0 < v < 1e-13 for v in distances) if role == "ipopt" else distances[:2] == [0, 0]
