"""The oracles list every state of the parts, or solve a Markov chain. Neither uses a series or parallel formula."""

from itertools import product

import numpy as np
from numpy.testing import assert_allclose, assert_array_equal
from scipy import integrate, linalg, stats
from scipy.optimize.elementwise import find_root

from tests.support.course import columns, oracle
from tests.support.oracles import YEAR

BRIDGE = [("in", "a"), ("in", "b"), ("a", "b"), ("a", "out"), ("b", "out")]


def probability(works, *parts):
    """The probability that `works(state)` holds, summed over all states of the independent parts."""
    return sum(
        np.prod([np.where(up, part, 1 - part) for up, part in zip(state, parts, strict=True)], axis=0)
        for state in product((True, False), repeat=len(parts))
        if works(state)
    )


def joins(edges):
    """Whether the working parts, each an edge of a network, lead from "in" to "out"."""

    def works(state):
        reached = {"in"}
        for _ in edges:
            reached |= {end for up, edge in zip(state, edges, strict=True) if up and reached & {*edge} for end in edge}
        return "out" in reached

    return works


def blocks(c, count):
    return [c[f"R_{number}"] for number in range(1, count + 1)]


def alive(t, rate):
    return stats.expon.sf(t, scale=1 / rate)


def fewest_parts(reliability, goal):
    counts = np.arange(1, 30)
    enough = stats.binom.sf(0, counts, reliability[:, None]) >= goal[:, None] - 1e-12
    assert enough[:, -1].all()
    return counts[enough.argmax(axis=1)]


def stages(rates):
    """The generator of a chain that leaves its working states one after another at these rates."""
    rates = np.asarray(rates)
    return np.diag(-rates) + np.diag(rates[:-1], 1)


def survival(chain, t):
    return linalg.expm(chain * t)[0].sum()


def mean_life(chain):
    return np.linalg.solve(-chain, np.ones(len(chain)))[0]


def up_and_down(mttf, mttr):
    return np.array([[-1 / mttf, 1 / mttf], [1 / mttr, -1 / mttr]])


def share_in_first_state(chain):
    steady = linalg.null_space(chain.T, rcond=1e-10)[:, 0]
    return steady[0] / steady.sum()


def area(reliability, scale):
    """The mean life as the area under R(t). `scale` only sets the unit of the integration."""
    return integrate.quad_vec(lambda x: reliability(x * scale), 0, np.inf)[0] * scale


@oracle("series-reliability")
def test_the_station_and_its_best_improvement_match_enumeration():
    c = columns("series-reliability")
    parts = blocks(c, 5)
    improved = [probability(all, *parts[:place], *parts[place + 1 :]) for place in range(5)]

    assert_allclose(c["R_S"], probability(all, *parts))
    assert_allclose(c["R_best"], np.max(improved, axis=0))


@oracle("series-mttf")
def test_the_probes_mean_life_is_the_area_under_its_reliability():
    c = columns("series-mttf")
    life = area(lambda t: probability(all, *(alive(t, 1 / c[name]) for name in ("m_1", "m_2", "m_3"))), c["m_1"])

    assert_allclose(c["MTTF_S"], life)
    assert_allclose(c["lambda_S"], 1 / life)


@oracle("series-groups")
def test_groups_survive_when_none_of_their_parts_fails():
    c = columns("series-groups")

    def none_fails(t):
        groups = (stats.binom.pmf(0, c[f"n_{g}"], 1 - alive(t, c[f"lambda_{g}"] * 1e-9)) for g in (1, 2, 3))
        return probability(all, *groups)

    life = area(none_fails, 1e6)

    assert_allclose(c["R_S"], none_fails(c["t"] * YEAR))
    assert_allclose(c["F_S"], 1 - none_fails(c["t"] * YEAR))
    assert_allclose(c["MTTF_S"], life)
    assert_allclose(c["lambda_S"], 1e9 / life)


@oracle("series-mission")
def test_the_mission_ends_where_the_probability_of_no_failure_meets_the_goal():
    c = columns("series-mission")

    def none_fails(t, n, rate):
        return stats.binom.pmf(n, n, alive(t, rate))

    found = find_root(
        lambda t, goal, *chain: none_fails(t, *chain) - goal, (0, 1e5), args=(c["R_goal"], c["n"], c["lambda"])
    )

    assert_allclose(c["t"], found.x)
    assert_allclose(alive(100, c["lambda_S"]), none_fails(100, c["n"], c["lambda"]))


@oracle("parallel-count")
def test_the_count_of_sensors_is_the_first_that_suffices():
    c = columns("parallel-count")
    count = fewest_parts(c["R"], c["R_goal"])

    assert_array_equal(c["n"], count)
    assert_allclose(c["R_S"], stats.binom.sf(0, count, c["R"]))


@oracle("parallel-mission")
def test_the_count_of_loggers_is_the_first_that_suffices():
    c = columns("parallel-mission")

    assert_allclose(c["R"], alive(c["t"], c["lambda"]))
    assert_array_equal(c["n"], fewest_parts(alive(c["t"], c["lambda"]), c["R_goal"]))


@oracle("block-diagram")
def test_the_block_diagram_matches_paths_through_its_network():
    c = columns("block-diagram")
    upper = {2: ("in", "a"), 5: ("a", "b"), 9: ("b", "out"), 4: ("a", "c"), 8: ("c", "out")}
    lower = {1: ("in", "d"), 3: ("d", "e"), 6: ("e", "out"), 7: ("e", "out")}
    whole = {number: (start, end.replace("out", "f")) for number, (start, end) in (upper | lower).items()}

    def through(network):
        return probability(joins(list(network.values())), *(c[f"R_{number}"] for number in network))

    system = through(whole | {10: ("f", "out")})

    assert_allclose(c["R_X"], through(upper))
    assert_allclose(c["R_Y"], through(lower))
    assert_allclose(c["R_S"], system)
    assert_allclose(c["F_S"], 1 - system)


@oracle("mixed-structure")
def test_the_alarm_system_matches_paths_through_its_network():
    c = columns("mixed-structure")
    channels = c["R_M"], c["R_L"], c["R_M"], c["R_L"]
    link = [("in", "a"), ("a", "out"), ("in", "b"), ("b", "out")]
    whole = [("in", "p"), ("in", "p"), ("p", "q"), ("q", "a"), ("a", "out"), ("q", "b"), ("b", "out")]

    assert_allclose(c["R_V"], probability(joins(link), *channels))
    assert_allclose(c["R_S"], probability(joins(whole), c["R_N"], c["R_N"], c["R_C"], *channels))


@oracle("redundancy-level")
def test_both_designs_match_paths_through_their_networks():
    c = columns("redundancy-level")
    first, second = [("in", "a"), ("a", "b"), ("b", "out")], [("in", "c"), ("c", "d"), ("d", "out")]

    assert_allclose(c["R_A"], probability(joins(first + second), *blocks(c, 3) * 2))
    assert_allclose(c["R_B"], probability(joins(first + first), *blocks(c, 3) * 2))


@oracle("bridge-network")
def test_the_bridge_and_its_two_cases_match_paths_through_its_network():
    c = columns("bridge-network")
    for name, cross in (("R_S", c["R_3"]), ("R_a", 0 * c["R_3"] + 1), ("R_b", 0 * c["R_3"])):
        assert_allclose(c[name], probability(joins(BRIDGE), c["R_1"], c["R_2"], cross, c["R_4"], c["R_5"]))


@oracle("k-out-of-n")
def test_the_fans_match_enumeration():
    c = columns("k-out-of-n")
    for n, k in set(zip(c["n"], c["k"], strict=True)):
        these = (c["n"] == n) & (c["k"] == k)
        fans = [c["R"][these]] * int(n)
        assert_allclose(c["P_k"][these], probability(lambda state, k=k: sum(state) == k, *fans))
        assert_allclose(c["R_S"][these], probability(lambda state, k=k: sum(state) >= k, *fans))


@oracle("majority-voter")
def test_the_voter_matches_enumeration():
    c = columns("majority-voter")
    one = alive(c["t"] * YEAR, c["lambda"] * 1e-6)
    system = probability(lambda state: state[0] and sum(state[1:]) >= 2, c["R_V"], one, one, one)

    assert_allclose(c["R"], one)
    assert_allclose(c["R_S"], system)
    assert_array_equal(c["better"], system > one)


@oracle("active-mttf")
def test_the_times_to_the_first_and_last_failure_are_areas_under_their_curves():
    c = columns("active-mttf")
    rate = c["lambda"] * 1e-6

    assert_allclose(c["t_first"], area(lambda t: stats.binom.pmf(c["n"], c["n"], alive(t, rate)), 1 / rate))
    assert_allclose(c["MTTF_S"], area(lambda t: stats.binom.sf(0, c["n"], alive(t, rate)), 1 / rate))


@oracle("cold-standby")
def test_cold_standby_matches_its_markov_chain():
    c = columns("cold-standby")
    chains = [stages([rate] * int(n)) for n, rate in zip(c["n"], c["lambda"], strict=True)]

    assert_allclose(c["R_S"], list(map(survival, chains, c["t"])))
    assert_allclose(c["MTTF_S"], list(map(mean_life, chains)))


@oracle("common-cause")
def test_common_causes_match_a_markov_chain_with_a_short_cut():
    c = columns("common-cause")

    def failure(rate, share, t):
        one_alone, both = 2 * (1 - share) * rate, share * rate
        return 1 - survival(np.array([[-one_alone - both, one_alone], [0, -rate]]), t)

    assert_allclose(c["F_0"], list(map(failure, c["lambda"] * 1e-6, 0 * c["c"], c["t"])))
    assert_allclose(c["F_S"], list(map(failure, c["lambda"] * 1e-6, c["c"] / 100, c["t"])))


@oracle("repair-time")
def test_availability_is_the_steady_state_of_failing_and_repairing():
    c = columns("repair-time")

    def available(repair):
        return np.array([share_in_first_state(chain) for chain in map(up_and_down, c["MTTF"], repair)])

    assert_allclose(c["A"], available(c["MTTR"]))
    assert_allclose(c["D"], (1 - available(c["MTTR"])) * YEAR)
    assert_allclose(1 - available(c["MTTR_max"]), 1 - c["A_goal"])


@oracle("series-availability")
def test_a_chains_downtime_is_the_steady_state_of_both_devices():
    c = columns("series-availability")
    devices = zip(*(map(up_and_down, c[f"MTTF_{n}"], c[f"MTTR_{n}"]) for n in (1, 2)), strict=True)
    chains = [np.kron(router, np.eye(2)) + np.kron(np.eye(2), modem) for router, modem in devices]

    assert_allclose(c["D"], [(1 - share_in_first_state(chain)) * YEAR for chain in chains])
    assert_allclose(c["MTTF_S"], [mean_life(chain[:1, :1]) for chain in chains])


@oracle("one-spare")
def test_the_spare_goes_where_enumeration_finds_the_best_system():
    c = columns("one-spare")
    parts = [c["R_1"], c["R_2"], c["R_3"]]
    designs = np.array(
        [
            probability(lambda up, at=at: all(up[i] or (i == at and up[3]) for i in range(3)), *parts, parts[at])
            for at in range(3)
        ]
    )
    assert_allclose(c["R_0"], probability(all, *parts))
    assert_allclose(c["R_S"], designs.max(axis=0))
    assert_array_equal(c["doubled"], 2 ** designs.argmax(axis=0))
