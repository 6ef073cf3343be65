import pytest
from scipy.stats import binomtest, truncnorm

from program import formula_problem


@pytest.fixture
def linear(fluxfront):
    """At the start, the loss is 6 and its limit 6.4."""
    fluxfront.write("a.yaml", formula_problem(loss="20 - 4 * x + scale", scale=2) + "constraints: [loss <= 6.4 W]\n")
    return fluxfront


def test_effects_and_worst_case_of_a_linear_model(linear):
    study = linear.json("sensitivity", "a.yaml", "--tolerance", "x=0.2", "--tolerance", "scale=5 %", "--samples", 20)
    effects = [(row["key"], row["at_low"], row["at_high"]) for row in study["effects"]
               if (row["on"], row["kind"]) == ("loss", "objective")]
    assert effects == [("machine.parameters.x", 0.8, -0.8), ("machine.parameters.scale", -0.1, 0.1)]
    assert study["objectives"][0]["worst"] == 6.9 and study["limits"][0]["worst_margin"] == -0.5
    assert study["objectives"][0]["worst_at"] == {"machine.parameters.x": -1, "machine.parameters.scale": 1}


@pytest.mark.parametrize("distribution, chance", [("uniform", 25), ("normal", 100 * truncnorm.sf(1.5, -3, 3))])
def test_the_chance_of_breaking_is_that_of_the_distribution(linear, distribution, chance):
    words = [
        "sensitivity", "a.yaml", "--tolerance", f"x={{plus_minus: 0.2, distribution: {distribution}}}", "--samples",
        4000
    ]
    study = linear.json(*words)
    hits = round(study["chance_of_breaking_pct"] * 40)
    assert binomtest(hits, 4000, chance / 100).pvalue > 1e-3
    interval = binomtest(hits, 4000).proportion_ci(method="wilson")
    assert (study["chance_at_least_pct"], study["chance_at_most_pct"]) == pytest.approx(
        (100 * interval.low, 100 * interval.high))
    assert linear.json(*words, "--threads", 1) == study


def test_a_worst_case_is_a_constraint_and_an_objective(linear):
    linear.json("optimize", "a.yaml", "--out", "run", "--set", "tolerances.x=0.25", "--set",
                "constraints=[worst_loss <= 6 W]", "--set", "objectives=[minimize worst_cost]", "--set",
                "optimizer.generations=30")
    best = linear.rows("run/front.csv")[0]
    assert float(best["machine.parameters.x"]) == pytest.approx(4.25, abs=0.01)
    assert float(best["worst_cost"]) == pytest.approx(float(best["cost"]) + 0.25)
    assert float(best["worst_loss [W]"]) == pytest.approx(float(best["loss [W]"]) + 1)


def test_the_robustness_index_spans_the_neighbours(linear):
    linear.json("optimize", "a.yaml", "--out", "run", "--set", "optimizer={algorithm: grid, grid_levels: 9}")
    rows = linear.json("sensitivity", "run", "--design", 1, "--samples", 0, "--radius", "0.1,0.3")["robustness"]
    assert "assumed" in linear.errors
    assert [(row["neighbours"], row["index"]) for row in rows if row["metric"] == "cost"] == [(0, None),
                                                                                              (4, (6 - 2) / 4)]


def test_a_machine_follows_its_tolerances(fluxfront):
    fluxfront.write("ipm.yaml", fluxfront.text("init", "ipm"))
    goals = ["--set", "objectives=[minimize line_emf, minimize magnet_mass]", "--set", "machine.end_factor=1"]
    study = fluxfront.json("sensitivity", "ipm.yaml", *goals, "--samples", 0, "--tolerance", "stack_length=1.3 mm",
                           "--tolerance", "magnet.remanence=3%", "--tolerance", "cooling.coolant_temperature=5 K")
    nominal = {row["name"]: row["nominal"] for row in study["objectives"]}
    effect = {(row["on"], row["key"]): row["at_high"] for row in study["effects"]}
    assert effect["magnet_mass", "machine.stack_length"] == pytest.approx(0.01 * nominal["magnet_mass"])
    assert effect["line_emf", "machine.stack_length"] == pytest.approx(0.01 * nominal["line_emf"], rel=1e-3)
    stronger = fluxfront.json("evaluate", "ipm.yaml", *goals, "--set",
                              "machine.magnet.remanence_factor=1.03")["metrics"]["line_emf_V"]
    assert effect["line_emf", "machine.magnet.remanence_factor"] == pytest.approx(stronger - nominal["line_emf"]) != 0
    assert -7 < effect["winding_temperature", "cooling.coolant_temperature"] < -4.5


@pytest.mark.parametrize("words, message",
                         [(["--tolerance", "air_gab=1 mm"], "Did you mean air_gap"),
                          (["--tolerance", "air_gap=1 A"], "must be a length"),
                          (["--tolerance", "poles=2"], "is a count"),
                          (["--tolerance", "air_gap=-1 mm"], "is no tolerance"),
                          (["--tolerance", "cooling.coolant_temperature=5 %"], "ambiguous"),
                          (["--set", "objectives=[minimize worst_mass]"], "needs a section `tolerances`")])
def test_mistakes(fluxfront, words, message):
    fluxfront.write("ipm.yaml", fluxfront.text("init", "ipm"))
    assert message in fluxfront.refusal("sensitivity", "ipm.yaml", *words)
