"""The calculators that are written in YAML: Python, the browser's code and an oracle must agree."""

import math
import random
from fractions import Fraction

import numpy as np
import pytest
from scipy import integrate, stats

from drillsheet.bank.course.course import load_course
from drillsheet.cli.calculating import Request, calculate
from drillsheet.diagnostics import Report
from drillsheet.questions.prepared import prepare
from drillsheet.questions.text.links import Content
from drillsheet.site.entries import question_data
from drillsheet.site.template_context import Page
from tests.support.calculators import calculators_course, published_cases
from tests.support.structures import by_relibmss
from tests.support.twin import in_typescript

K, ZERO_CELSIUS, CASES = 8.617e-5, 273.15, 25
ACCELERATION = "Ea T_use T_test"
PUBLIC_NAMES = {
    "exponential": ("lambda t", "R F f MTTF B10"),
    "weibull": ("beta eta t", "R F hazard mean B10"),
    "sampling": ("N M n k", "hypergeometric binomial poisson"),
    "system": ("structure", "R importance"),
    "redundancy": ("lambda t n k", "R_active MTTF_active R_standby MTTF_standby"),
    "availability": ("MTTF MTTR", "A downtime"),
    "mtbf-test": ("T failures confidence", "MTBF_lower FIT_upper MTBF_upper"),
    "success-run": ("R confidence lifetimes beta", "n"),
    "test-plan": ("MTBF_required MTBF_design consumer_risk producer_risk", "c T"),
    "sequential-plan": ("p_good p_bad alpha beta n failures", "accept reject go_on n_accept"),
    "arrhenius": (ACCELERATION, "AF"),
    "black": (f"{ACCELERATION} J_use J_test n", "AF"),
    "peck": (f"{ACCELERATION} RH_use RH_test n", "AF"),
    "coffin-manson": ("dT_use dT_test m", "AF"),
    "part-stress": ("lambda_ref", "lambda"),
    "parts-count": (
        "t units_per_year years hours_first_year hours_per_year",
        "lambda MTTF R F B10 share unit_hours failures",
    ),
    "grouped-life": ("N dt", "R f hazard mean"),
    "life-data": ("", "beta eta kaplan_meier"),
}


class Twins:
    def __init__(self, folder):
        report = Report()
        self.course = load_course(calculators_course(folder), report)
        self.questions = prepare(self.course, report, languages=["en"])
        assert report.diagnostics == []

    def run(self, name, typed):
        return calculate(Request(self.course, self.questions[name], "en", typed, None, False), Report())

    def in_python(self, cases):
        return [self.run(*case).answers for case in cases]

    def in_browser(self, cases):
        def data(question):
            page = Page(Content(self.course, "en"), question.locales["en"], "index")
            return question_data(question, question.instance("en", 1), page)

        function = """([data, typed]) => {
          const { quantities } = data.problem, style = { lang: "en", decimal: "." };
          const read = ([name, text]) => [name, readGiven(text, quantities[name].unit, false, style, UNITS).value];
          const { shown } = draw(data, { own: Object.fromEntries(Object.entries(typed).map(read)) });
          return Object.fromEntries(data.parts.map(({ name }) => [name, shown[name].value]));
        }"""
        imports = {"questions/draw.ts": "draw", "questions/input_parsing.ts": "readGiven", "values/units.ts": "UNITS"}
        known = {name: data(self.questions[name]) for name in dict(cases)}
        return in_typescript(imports, function, [(known[name], typed) for name, typed in cases])


@pytest.fixture(scope="module")
def twins(tmp_path_factory):
    return Twins(tmp_path_factory.mktemp("calculators"))


def test_the_calculators_keep_their_public_names(twins):
    assert twins.questions.keys() == PUBLIC_NAMES.keys()
    for name, (givens, answers) in PUBLIC_NAMES.items():
        result = twins.run(name, {})
        assert set(givens.split()) <= result.given.keys(), name
        assert set(answers.split()) <= result.answers.keys(), name


@pytest.mark.parametrize("twin", ["in_python", "in_browser"])
def test_published_cases_hold(twins, twin):
    """tests/reliability runs the system engine's cases in TypeScript, and tests/browser runs all of them."""
    cases = [case for case in published_cases() if twin == "in_python" or case.calculator != "system"]
    for case, answers in zip(cases, getattr(twins, twin)([(one.calculator, one.typed) for one in cases]), strict=True):
        assert answers[case.answer] == pytest.approx(case.value, abs=case.within), case


def decades(rng, low, high):
    return float(f"{10 ** rng.uniform(low, high):.5g}")


def exponential(rng):
    drawn = [(rate := decades(rng, -12, 0), decades(rng, -12, 1.5) / rate) for _ in range(CASES)]
    for rate, t in [(1e-12, 1), (1e-9, 0), (1, 1e4), *drawn]:
        life = stats.expon(scale=1 / rate)
        answers = {"R": life.sf(t), "F": life.cdf(t), "f": life.pdf(t), "MTTF": life.mean(), "B10": life.ppf(0.1)}
        yield {"lambda": rate, "t": t}, answers


def weibull(rng):
    drawn = [(decades(rng, -1, 1), eta := decades(rng, 0, 8), eta * decades(rng, -6, 0.2)) for _ in range(CASES)]
    for beta, eta, t in [(1, 1e12, 1), (1, 100, 0), (3, 100, 0), (100, 10, 10), *drawn]:
        life = stats.weibull_min(beta, scale=eta)
        answers = {"R": life.sf(t), "F": life.cdf(t), "hazard": life.pdf(t) / life.sf(t)}
        yield {"beta": beta, "eta": eta, "t": t}, answers | {"mean": life.mean(), "B10": life.ppf(0.1)}


def sampling(rng):
    cases = [(10**6, 1000, 500, 2), (10**6, 0, 80, 0), (10**6, 10**6, 80, 80), (10**6, 3, 800, 3), (9, 4, 9, 4)]
    cases += [(1, 1, 1, 0), (50, 2, 10, 10), (10**6, 5 * 10**5, 600, 300)]
    for _ in range(CASES):
        lot = round(decades(rng, 0.5, 6))
        marked, n = rng.randint(0, lot // 2), rng.randint(1, min(lot, 150))
        cases.append((lot, marked, n, rng.randint(0, n // 2)))
    for lot, marked, n, k in cases:
        # In whole numbers, since SciPy's hypergeometric tails lose digits in a large lot.
        ways, samples = [math.comb(marked, i) * math.comb(lot - marked, n - i) for i in range(n + 1)], math.comb(lot, n)
        chosen = {"": ways[k], "_at_most": sum(ways[: k + 1]), "_at_least": sum(ways[k:])}
        answers = {f"hypergeometric{end}": float(Fraction(count, samples)) for end, count in chosen.items()}
        for name, law in (("binomial", stats.binom(n, marked / lot)), ("poisson", stats.poisson(n * marked / lot))):
            answers |= {name: law.pmf(k), f"{name}_at_most": law.cdf(k), f"{name}_at_least": law.sf(k - 1)}
        yield {"N": lot, "M": marked, "n": n, "k": k}, answers


def redundancy(rng):
    cases = [(1e-3, 300, 1, 1), (1e-3, 300, 6, 6), (1e-12, 1, 2, 1), (1e-4, 0, 3, 2), (1, 40, 3, 1)]
    for _ in range(CASES):
        rate, n = decades(rng, -9, 0), rng.randint(1, 12)
        cases.append((rate, decades(rng, -3, 0.7) / rate, n, rng.randint(1, n)))
    for rate, t, n, k in cases:
        units = dict.fromkeys((f"U{i}" for i in range(n)), math.exp(-rate * t))
        area, _ = integrate.quad(lambda x, n=n, k=k: stats.binom.sf(k - 1, n, math.exp(-x)), 0, 40, epsrel=1e-11)
        # With standby, the life is the sum of the waits for n − k + 1 failures among k running units.
        standby = stats.gamma(n - k + 1, scale=1 / (k * rate))
        answers = {"R_active": by_relibmss(("k_of_n", k, list(units)), units), "MTTF_active": area / rate}
        yield (
            {"lambda": rate, "t": t, "n": n, "k": k},
            answers | {"R_standby": standby.sf(t), "MTTF_standby": standby.mean()},
        )


def availability(rng):
    for up, down in [(1e12, 1), (10, 0), *((decades(rng, 0, 7), decades(rng, -2, 3)) for _ in range(CASES))]:
        # The balance of a Markov chain with two states: λ·A = μ·(1 − A).
        share_down = 1 / (1 + Fraction(up) / Fraction(down)) if down else 0
        yield {"MTTF": up, "MTTR": down}, {"A": float(1 - share_down), "downtime": float(8760 * share_down)}


def mtbf_test(rng):
    drawn = [(decades(rng, 1, 10), rng.randint(0, 60), rng.randint(5, 999) / 1000) for _ in range(CASES)]
    for hours, failures, level in [(1e6, 0, 0.6), (1e6, 0, 0.999999), (1e9, 100_000, 0.9), *drawn]:
        expected = stats.gamma.ppf(level, failures + 1)
        assert stats.poisson.cdf(failures, expected) == pytest.approx(1 - level)
        answers = {"MTBF_lower": hours / expected, "FIT_upper": expected / hours * 1e9}
        if failures:
            answers["MTBF_upper"] = hours / stats.gamma.isf(level, failures)
        yield {"T": hours, "failures": failures, "confidence": level}, answers


def success_run(rng):
    yield {"R": 0.999, "confidence": 0.95, "lifetimes": 1, "beta": 1}, {"n": 2995}
    yield {"R": 0.999, "confidence": 0.95, "lifetimes": 3, "beta": 1}, {"n": 999}
    yield {"R": 0.5, "confidence": 0.875, "lifetimes": 1, "beta": 2}, {"n": 3}
    for _ in range(CASES):
        goal, level = rng.randint(800, 995) / 1000, rng.randint(50, 99) / 100
        length, beta = rng.randint(5, 40) / 10, rng.randint(5, 30) / 10
        life = stats.weibull_min(beta, scale=1 / stats.weibull_min.isf(goal, beta))
        passing = stats.binom.pmf(0, np.arange(10_000), life.cdf(length))
        yield (
            {"R": goal, "confidence": level, "lifetimes": length, "beta": beta},
            {"n": np.argmax(passing <= 1 - level)},
        )


def fixed_length_plan(rng):
    # The first three need 85, 99 and 100 failures, since the search goes by hundreds.
    cases = [(2500, 3000, 0.2, 0.2), (1000, 1184, 0.2, 0.2), (1000, 1183, 0.2, 0.2), (1000, 1030, 0.1, 0.1)]
    cases += [(10, 1e6, 0.5, 0.5), (10, 1e9, 1e-6, 1e-6)]
    for _ in range(CASES // 2):
        required = decades(rng, 1, 7)
        cases.append((required, required * decades(rng, 0.04, 1), rng.randint(1, 40) / 100, rng.randint(1, 40) / 100))
    allowed = np.arange(10_000)
    for required, design, consumer, producer in cases:
        # A test that allows c failures is passed if failure c + 1 comes after its end.
        hours = stats.gamma.isf(consumer, allowed + 1, scale=required)
        c = np.argmax(stats.poisson.sf(allowed, hours / design) <= producer)
        given = {"MTBF_required": required, "MTBF_design": design, "consumer_risk": consumer, "producer_risk": producer}
        yield given, {"c": c, "T": hours[c], "P_design": stats.poisson.cdf(c, hours[c] / design)}


def sequential_plan(rng):
    cases = [(0.01, 0.1, 0.05, 0.1, n, r) for n, r in ((0, 0), (23, 0), (24, 0), (48, 1), (49, 1), (19, 2), (20, 2))]
    for _ in range(CASES):
        good, n = rng.randint(1, 100) / 1000, rng.randint(5, 200)
        risks = rng.randint(1, 30) / 100, rng.randint(1, 30) / 100
        cases.append((good, good * rng.randint(2, 8), *risks, n, rng.randint(0, n // 5)))
    for good, bad, alpha, beta, n, failures in cases:
        tested = np.arange(failures, 30_000)
        evidence = stats.binom.logpmf(failures, tested, bad) - stats.binom.logpmf(failures, tested, good)
        accept, reject = evidence <= math.log(beta / (1 - alpha)), evidence >= math.log((1 - beta) / alpha)
        now = {"accept": bool(accept[n - failures]), "reject": bool(reject[n - failures])}
        given = {"p_good": good, "p_bad": bad, "alpha": alpha, "beta": beta, "n": n, "failures": failures}
        yield given, now | {"go_on": not any(now.values()), "n_accept": tested[accept][0]}


def reaction_rate(energy, celsius):
    return math.exp(-energy / (K * (celsius + ZERO_CELSIUS)))


def temperatures(rng):
    """Yields the givens of the Arrhenius law, each with the ratio of its two reaction rates."""
    drawn = [(rng.randint(1, 150) / 100, rng.randint(-55, 125), rng.randint(20, 350)) for _ in range(CASES)]
    for energy, use, test in [(0, 25, 125), (0.7, 85, 85), *drawn]:
        yield {"Ea": energy, "T_use": use, "T_test": test}, reaction_rate(energy, test) / reaction_rate(energy, use)


def arrhenius(rng):
    return ((given, {"AF": ratio}) for given, ratio in temperatures(rng))


def black(rng):
    for given, ratio in temperatures(rng):
        use, test, n = decades(rng, -2, 0), decades(rng, -1, 1), rng.randint(10, 25) / 10
        yield given | {"J_use": use, "J_test": test, "n": n}, {"AF": ratio * use**-n / test**-n}


def peck(rng):
    for given, ratio in temperatures(rng):
        use, test, n = rng.randint(5, 100), rng.randint(60, 100), rng.randint(10, 45) / 10
        yield given | {"RH_use": use, "RH_test": test, "n": n}, {"AF": ratio * use**-n / test**-n}


def coffin_manson(rng):
    for _ in range(CASES):
        use, test, m = rng.randint(1, 120), rng.randint(50, 220), rng.randint(0, 90) / 10
        yield {"dT_use": use, "dT_test": test, "m": m}, {"AF": use**-m / test**-m}


def part_stress(rng):
    for given, ratio in temperatures(rng):
        reference, service, share, rate = (
            given["T_use"],
            given["T_test"],
            rng.randint(0, 4) / 4,
            decades(rng, -1, 3),
        )
        volts, current = rng.randint(0, 50), rng.randint(5, 30) / 10
        # Each mechanism has its own part of the rate, and speeds up on its own.
        heated = rate * (1 - share) * ratio + rate * share * reaction_rate(0.9, service) / reaction_rate(0.9, reference)
        loaded = heated * current * math.exp(1.4 * (volts / 50) ** 8) / math.exp(1.4 * 0.5**8)
        own = {"lambda_ref": rate, "T_ref": reference, "T": service, "Ea": given["Ea"], "Ea_2": 0.9, "w": share}
        yield own | {"U": volts, "pi_I": current}, {"lambda": loaded}


ORACLES = [
    exponential, weibull, sampling, redundancy, availability, mtbf_test, arrhenius, black, peck, coffin_manson,
    part_stress, success_run, fixed_length_plan, sequential_plan,
]  # fmt: skip


@pytest.mark.parametrize("oracle", ORACLES, ids=lambda oracle: oracle.__name__)
def test_both_twins_agree_with_an_oracle_also_at_the_edges(twins, oracle):
    givens, expected = zip(*oracle(random.Random(7)), strict=True)
    name = "test-plan" if oracle is fixed_length_plan else oracle.__name__.replace("_", "-")
    cases = [(name, {key: repr(value) for key, value in given.items()}) for given in givens]
    for case, wanted, python, browser in zip(
        cases, expected, twins.in_python(cases), twins.in_browser(cases), strict=True
    ):
        existing = {key: value for key, value in python.items() if value is not None}
        assert {key: browser[key] for key in existing} == pytest.approx(existing, rel=1e-9, abs=0), case
        assert {key: python[key] for key in wanted} == pytest.approx(wanted, rel=1e-9, abs=0), case
