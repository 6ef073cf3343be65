"""Goals that are expressions, and users' own metrics, through every command that stores or shows them."""

import json
import sqlite3

import jsonschema
import pytest

from page import Page
from program import formula_problem

BILL = "max(cost, 2) + 0.5 /W * loss"
HELP = "</script><b>per cost"
GOALS = ["--set", f"objectives=['minimize {BILL}', minimize parameters.x]"]
NAMED = f"metrics: {{specific: {{value: loss / cost, unit: mW, help: '{HELP}'}}}}"


def test_an_expression_survives_a_search_and_what_follows(fluxfront, browser):
    fluxfront.write("p.yaml", formula_problem(scale=50, more=NAMED))
    metrics = fluxfront.json("evaluate", "p.yaml", *GOALS)["metrics"]
    assert metrics == {"cost": 4, "loss_W": 12.5, "specific_mW": 3125, BILL: 10.25, "parameters.x": 4}

    fluxfront.json("optimize", "p.yaml", *GOALS, "--out", "a", "--set", "optimizer.generations=2")
    resumed = fluxfront.json("optimize", "p.yaml", *GOALS, "--out", "a", "--resume")
    assert set(resumed["front"][0]) == {"id", BILL, "parameters.x"}
    fluxfront.json("optimize", "p.yaml", *GOALS, "--out", "b", "--seed", 2)
    fluxfront.json("merge", "a", "b", "--out", "both")
    rows = fluxfront.rows("both/front.csv")
    assert len(rows) > 10
    for row in rows:
        x = float(row["machine.parameters.x"])
        assert float(row[BILL]) == pytest.approx(max(x, 2) + 25 / x)
        assert float(row["specific [mW]"]) == pytest.approx(5e4 / x**2)
    assert min(float(row[BILL]) for row in rows) == pytest.approx(10, rel=1e-3)
    again = fluxfront.json("evaluate", "both", "--design", rows[0]["id"])["metrics"]
    assert again[BILL] == pytest.approx(float(rows[0][BILL]))

    assert BILL in json.dumps(fluxfront.json("compare", "a", "b", "--out", "compared"))
    assert "metrics.specific" in fluxfront.refusal("optimize", "p.yaml", *GOALS, "--out", "a", "--resume", "--set",
                                                   "metrics.specific=2 * loss")
    with Page(browser, fluxfront.folder / "both/report.html") as page:
        assert any(BILL in heading for heading in page.texts("th"))
        assert HELP in [heading.get_attribute("title") for heading in page.all("th")]


def test_a_named_metric_has_a_worst_case(fluxfront):
    fluxfront.write("p.yaml", formula_problem(scale=50, more=NAMED + "\ntolerances: {x: 1}"))
    result = fluxfront.json("evaluate", "p.yaml", "--set", "constraints.worst_specific.max=5 W")
    assert result["metrics"]["worst_specific_mW"] == pytest.approx(5e4 / 9)
    assert result["constraints"][0]["margin"] == pytest.approx(5000 - 5e4 / 9)


def test_a_limit_on_keys_spares_the_users_model(fluxfront):
    fluxfront.write("p.yaml", formula_problem(loss="1 / (x <= 5)", more="constraints: [parameters.x <= 5]"))
    fluxfront.json("optimize", "p.yaml", "--out", "run")
    with sqlite3.connect(next((fluxfront.folder / "run").glob("*.sqlite"))) as store:
        assert {row[0] for row in store.execute("SELECT outcome FROM designs")} == {"complete", "rejected"}


def test_seven_objectives_run_with_a_warning(fluxfront):
    fluxfront.write("p.yaml", formula_problem())
    goals = ["minimize loss"] + [f"minimize abs(cost - {k})" for k in range(2, 8)]
    assert fluxfront.json("check", "p.yaml", "--set", f"objectives={json.dumps(goals[:6])}")["warnings"] == []
    result = fluxfront.json("optimize", "p.yaml", "--out", "run", "--set", f"objectives={json.dumps(goals)}")
    assert "there are 7, and the search is made for up to 6" in fluxfront.errors
    assert len(result["front"]) > 10 and all(len(design) == 8 for design in result["front"])


def test_the_schema_knows_named_metrics(fluxfront):
    schema = json.loads(fluxfront.text("describe", "--schema"))
    jsonschema.validate({"metrics": {"a": "2 * mass", "b": {"value": "a", "unit": "g"}}, "constraints": {"a": "1 kg"}},
                        schema)
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate({"metrics": {"b": {"value": "a", "units": "g"}}}, schema)
