import numpy as np
from numpy.testing import assert_allclose, assert_array_equal
from scipy import stats
from scipy.optimize.elementwise import find_root

from tests.support.course import columns, oracle
from tests.support.oracles import PERCENT

PPM = 1e-6


def population(*cells):
    """For each variant, the kind of each unit in a population with so many units of kind 0, 1, …"""
    counts = np.column_stack(cells)
    assert_allclose(counts, counts.round(), atol=1e-6)
    return (np.repeat(np.arange(len(cells)), row) for row in counts.round().astype(int))


@oracle("board-yield")
def test_rework_and_allowed_fault_share_match_scipys_binomial():
    c = columns("board-yield")
    found = find_root(lambda p, n, goal: stats.binom.pmf(0, n, p) - goal, (0, 1e-3), args=(c["n"], c["Y"] * PERCENT))

    assert_allclose(c["P"], stats.binom.sf(0, c["n"], c["p"] * PPM))
    assert_allclose(c["p_max"] * PPM, found.x)


@oracle("conditional-survival")
def test_conditional_survival_matches_a_count_of_a_hundred_modules():
    c = columns("conditional-survival")
    stages = list(population(100 * (1 - c["R_1"]), 100 * (c["R_1"] - c["R_2"]), 100 * c["R_2"]))
    among_survivors = np.array([np.mean(stage[stage >= 1] == 2) for stage in stages])
    among_all = np.array([np.mean(stage == 2) for stage in stages])

    assert_allclose(c["R_c"], among_survivors)
    assert_array_equal(c["independent"], np.isclose(among_survivors, among_all))


@oracle("conditional-survival")
def test_two_faults_are_independent_where_their_odds_ratio_is_one():
    c = columns("conditional-survival")
    both, only_c, only_d = c["P_CD"], c["P_C"] - c["P_CD"], c["P_D"] - c["P_CD"]
    neither = 100 - both - only_c - only_d

    assert min(only_c.min(), only_d.min()) > 0
    assert_array_equal(c["faults_independent"], np.isclose(both * neither, only_c * only_d))
    assert c["faults_independent"].mean() == 0.5


@oracle("supplier-mix")
def test_supplier_shares_match_a_count_of_the_store():
    c = columns("supplier-mix")
    defective = [c[f"a_{name}"] * c[f"p_{name}"] * 2 for name in "ABC"]
    store = list(population(*defective, 20_000 - sum(defective)))

    assert_allclose(c["a_A"] + c["a_B"] + c["a_C"], 100)
    assert_allclose(c["P_D"] * PERCENT, [np.mean(kind < 3) for kind in store])
    assert_allclose(c["P_CD"] * PERCENT, [np.mean(kind[kind < 3] == 2) for kind in store])


@oracle("test-station")
def test_station_shares_match_a_count_of_forty_thousand_assemblies():
    c = columns("test-station")
    caught, missed, false_alarm = range(3)
    defective, good = 4 * c["p"], 4 * (100 - c["p"])
    cells = defective * c["d"], defective * (100 - c["d"]), good * c["a"], good * (100 - c["a"])
    counted = []
    for kind in population(*cells):
        alarm = (kind == caught) | (kind == false_alarm)
        counted.append([alarm.mean(), np.mean(kind[alarm] == caught), np.mean(kind[~alarm] == missed)])

    assert_allclose(np.column_stack([c["P_A"] * PERCENT, c["P_DA"] * PERCENT, c["P_escape"] * PPM]), counted)


@oracle("lot-sample")
def test_lot_sample_matches_drawing_one_part_after_another():
    c = columns("lot-sample")
    found = np.arange(c["n"].max() + 1)
    pmf = np.tile(found == 0, (len(c["N"]), 1)).astype(float)
    for drawn in range(int(c["n"].max())):
        defective_next = (c["M"][:, None] - found) / (c["N"][:, None] - drawn) * (drawn < c["n"][:, None])
        pmf += np.roll(pmf * defective_next, 1, axis=1) - pmf * defective_next

    assert_allclose(c["P"], pmf[np.arange(len(pmf)), c["k"].astype(int)])


@oracle("production-sample")
def test_at_least_k_matches_the_waiting_time_for_the_kth_defect():
    c = columns("production-sample")
    scrap = c["p"] * PERCENT

    assert_allclose(c["P_poisson"], stats.erlang.cdf(c["n"], c["k"], scale=1 / scrap))
    assert_allclose(c["P_binomial"], stats.nbinom.cdf(c["n"] - c["k"], c["k"], scrap))


@oracle("acceptance-plan")
def test_both_risks_match_the_order_statistic_that_rejects_a_lot():
    c = columns("acceptance-plan")
    rejecting_part = stats.beta(c["c"] + 1, c["n"] - c["c"])

    assert_allclose(c["alpha"], rejecting_part.cdf(c["p_1"] * PERCENT))
    assert_allclose(c["beta"], rejecting_part.sf(c["p_2"] * PERCENT))


@oracle("spare-converters")
def test_spares_match_scipys_poisson_quantile():
    c = columns("spare-converters")
    demand = stats.poisson(c["N"] * c["m"] * (c["r"] / 12))

    assert_allclose(c["mu"], demand.mean())
    assert_array_equal(c["s"], demand.ppf(c["P_goal"] * PERCENT))
