"""Special ordered sets, which Pyomo's writer alone would weaken."""

import itertools
import random

import pyomo.environ as pyo
import pyomo.kernel as kernel
import pytest
from harness import near, values
from interfaces import each_interface, solve


def weighted_sum(gains, upper=1):
    m = pyo.ConcreteModel()
    m.x = pyo.Var(range(len(gains)), bounds=(0, upper))
    m.gain = pyo.Objective(
        expr=sum(gain * m.x[j] for j, gain in enumerate(gains) if gain), sense=pyo.maximize
    )
    return m


def add_sets(m, level, *sets):
    m.sets = pyo.SOSConstraint(
        range(len(sets)), rule=lambda m, k: [m.x[j] for j in sets[k]], sos=level
    )


@each_interface
def test_sets_share_a_variable_and_leave_no_trace(name):
    m = weighted_sum([1, 1.5, 1])
    add_sets(m, 1, [0, 1], [1, 2])
    m.room = pyo.Constraint(expr=m.x[0] + m.x[1] + m.x[2] <= 1.8)
    m.dual, m.rc = (pyo.Suffix(direction=pyo.Suffix.IMPORT) for _ in range(2))
    before = list(m.component_objects(active=True))
    assert solve(name, m).code == 0
    assert m.gain() == near(1.8) and m.x[1].value == 0
    assert list(m.dual.items()) == [(m.room, near(1))]
    assert all(v.parent_component() is m.x for v in m.rc)
    assert [c.name for c in m.component_objects(active=True)] == [c.name for c in before]
    assert all(sos.active for sos in m.sets.values())


@pytest.mark.parametrize("name", ["stir", "stir_v2"])
def test_a_result_that_is_loaded_later_has_no_copies(name):
    m = weighted_sum([1, 1.5, 1])
    add_sets(m, 1, [0, 1], [1, 2])
    m.dual = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    results = pyo.SolverFactory(name).solve(m, load_solutions=False)
    assert len(results.solution(0).variable) == 3
    m.solutions.load_from(results)
    assert values(m.x) == near([1, 0, 1]) and not m.dual


@each_interface
@pytest.mark.parametrize(
    ("level", "value", "best"), [(1, 0, 3), (1, 0.5, 0.5), (2, 0, 4), (2, 0.5, 3.5)]
)
def test_a_fixed_member_keeps_its_place(name, level, value, best):
    m = weighted_sum([2, 1, 3, 1])
    add_sets(m, level, range(4))
    m.x[1].fix(value)
    assert solve(name, m).code == 0 and m.gain() == near(best)


@each_interface
def test_an_unused_member_keeps_its_place(name):
    m = weighted_sum([2, 0, 3, 1])
    m.spare = pyo.Var(bounds=(0, 1))
    m.line = pyo.SOSConstraint(rule=lambda m: [*m.x.values(), m.spare], sos=2)
    assert solve(name, m).code == 0 and m.gain() == near(4)


@each_interface
def test_an_equation_does_not_eliminate_a_member(name):
    m = weighted_sum([1, 2])
    add_sets(m, 1, [0, 1])
    m.half = pyo.Constraint(expr=m.x[0] == 0.5)
    assert solve(name, m).code == 0 and values(m.x) == near([0.5, 0])


@pytest.mark.parametrize(("weights", "best"), [([0.1, 0.3, 0.2], 5), ([7, 7, 7], 4)])
def test_weights_give_the_order_and_equal_ones_keep_it(weights, best):
    m = weighted_sum([2, 1, 3])
    m.curved = pyo.Constraint(expr=m.x[0] ** 2 + m.x[2] ** 2 <= 2)
    m.line = pyo.SOSConstraint(var=m.x, weights=dict(enumerate(weights)), sos=2)
    assert solve("stir", m).code == 0 and m.gain() == near(best)


def test_sets_in_suffixes_keep_their_fixed_members():
    m = weighted_sum([2, 1, 3])
    m.sosno, m.ref = (pyo.Suffix(direction=pyo.Suffix.EXPORT) for _ in range(2))
    m.sosno.set_value(m.x, -1, expand=False)
    m.ref.update((m.x[j], j) for j in range(3))
    m.x[1].fix(0)
    assert solve("stir", m).code == 0 and m.gain() == near(3) and m.sosno.active


def test_a_kernel_models_sets():
    m = kernel.block()
    m.x = kernel.variable_list(kernel.variable(lb=0, ub=1) for _ in range(4))
    m.gain = kernel.objective(m.x[0] + 1.5 * m.x[1] + m.x[2], sense=kernel.maximize)
    m.sets = kernel.sos_list([kernel.sos1(m.x[:2]), kernel.sos1(m.x[1:])])
    m.dual = kernel.suffix(direction=kernel.suffix.IMPORT)
    m.x[3].fix(0)
    assert solve("stir", m).code == 0 and [x.value for x in m.x] == near([1, 0, 1, 0])
    assert len(list(m.children())) == 4 and not m.dual


@each_interface
def test_a_piecewise_function_of_a_fixed_variable(name):
    m = pyo.ConcreteModel()
    m.x, m.y = pyo.Var(bounds=(0, 3)), pyo.Var()
    m.curve = pyo.Piecewise(
        m.y, m.x, pw_pts=[0, 1, 2, 3], f_rule=[0, 4, 5, 1], pw_constr_type="EQ", pw_repn="SOS2"
    )
    m.cost = pyo.Objective(expr=m.y)
    m.x.fix(1.5)
    assert solve(name, m).code == 0 and m.y.value == near(4.5)


def test_a_third_level_is_refused():
    m = weighted_sum([1, 2, 3, 4])
    add_sets(m, 3, range(4))
    with pytest.raises(ValueError, match=r"sets\[0\] has sos=3"):
        solve("stir", m)


@pytest.mark.parametrize("seed", range(12))
def test_overlapping_sets_agree_with_enumeration(seed):
    draw = random.Random(seed)
    gains, level = [draw.randrange(5) for _ in range(5)] + [1], draw.choice([1, 2])
    sets = [draw.sample(range(6), draw.choice([3, 4])) for _ in range(3)]
    fixed, value = draw.randrange(5), draw.randrange(2)
    m = weighted_sum(gains)
    add_sets(m, level, *sets)
    m.x[fixed].fix(value)

    def allowed(x):
        places = ([k for k, j in enumerate(members) if x[j]] for members in sets)
        return x[fixed] == value and all(not p or p[-1] - p[0] < level for p in places)

    points = filter(allowed, itertools.product([0, 1], repeat=6))
    best = max(sum(gain * entry for gain, entry in zip(gains, x, strict=True)) for x in points)
    assert solve("stir", m).code == 0 and m.gain() == near(best) and allowed(values(m.x))
