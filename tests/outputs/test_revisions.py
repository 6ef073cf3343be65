"""Runs of model revision 1 and format 1, as the released program stored them.

revision-1/ holds two searches of its fan.yaml: one that is finished and re-checked, and one that was killed with two
evaluations in its run.pending. Each .sql is `sqlite3 run.sqlite ".dump --newlines"`, after the two pragmas that a dump
leaves out. Users hold such runs: never make them anew.
"""

import shutil
import sqlite3
from contextlib import closing

import pytest

from page import Page
from program import ROOT, formula_problem

SAMPLES = ROOT / "tests/outputs/revision-1"
NO_PICTURES = ["--report-designs", 0]
FIRST_POPULATION = ["--set", "optimizer.generations=0", *NO_PICTURES]


@pytest.fixture
def old(fluxfront):
    shutil.copy(SAMPLES / "fan.yaml", fluxfront.folder)
    for name in ("rechecked", "killed"):
        (fluxfront.folder / name).mkdir()
        with closing(sqlite3.connect(fluxfront.folder / name / "run.sqlite")) as store:
            store.executescript((SAMPLES / f"{name}.sql").read_text())
    shutil.copy(SAMPLES / "killed.pending", fluxfront.folder / "killed/run.pending")
    return fluxfront


def query(program, run, sql):
    with closing(sqlite3.connect(program.folder / run / "run.sqlite")) as store:
        return store.execute(sql).fetchall()


def design_rows(program, run):
    tables = ("designs", "design_values", "design_metrics", "design_constraints", "rechecks")
    return {(table, row) for table in tables for row in query(program, run, f"SELECT * FROM {table}")}


def front_revisions(program, run):
    return {row[0] for row in query(program, run, "SELECT revision FROM front LEFT JOIN revisions USING (design)")}


def test_reading_says_that_figures_are_computed_anew_and_changes_nothing(old):
    stored = (old.folder / "rechecked/run.sqlite").read_bytes()
    status = old.json("status", "rechecked")
    assert (status["model_revision"], status["evaluations"], status["rechecked"]) == (1, 5, True)
    assert "model revision 1" in status["warnings"][0]
    assert "model revision 1" in old.text("report", "rechecked", "--designs", 0)
    for words in (["export", "--out", "fan.dxf"], ["sensitivity", "--samples", 2, "--tolerance", "air_gap=0.05mm"]):
        old.json(*words, "rechecked", "--design", 1)
        assert "stored with model revision 1" in old.errors
    assert (old.folder / "rechecked/run.sqlite").read_bytes() == stored


@pytest.mark.parametrize("run, evaluations, fidelity", [("rechecked", 5, "standard"), ("killed", 4, "fast")])
def test_resuming_keeps_every_row_and_gives_a_front_of_today(old, run, evaluations, fidelity):
    rows = design_rows(old, run)
    result = old.json("optimize", run, "--resume", "--set", "optimizer.generations=1", *NO_PICTURES)
    assert "evaluating again" in old.errors
    assert (result["earlier_evaluations"], result["fidelity"]) == (evaluations, fidelity)
    assert result["model_revision"] > 1 and front_revisions(old, run) == {result["model_revision"]}
    assert rows < design_rows(old, run) and query(old, run, "PRAGMA user_version") != [(1, )]
    best = result["front"][0]
    again = old.json("evaluate", run, "--design", best["id"])["metrics"]
    assert again["mean_loss_W"] == pytest.approx(best["mean_loss_W"], rel=1e-9) and "revision" not in old.errors


def test_merge_and_compare_say_that_revisions_differ(old):
    old.json("optimize", "fan.yaml", "--out", "new", *FIRST_POPULATION)
    assert any("revisions differ" in warning for warning in old.json("compare", "killed", "new")["warnings"])
    assert "pitch_rule" in old.refusal("merge", "killed", "new", "--out", "both")

    # With 12 slots both rules give one pitch.
    shutil.rmtree(old.folder / "new")
    with closing(sqlite3.connect(old.folder / "killed/run.sqlite")) as store:
        store.executescript("UPDATE documents SET text = replace(text, 'slots: 18', 'slots: 12')")
    new = old.json("optimize", "fan.yaml", "--out", "new", "--set", "machine.slots=12", *FIRST_POPULATION)
    both = old.json("merge", "killed", "new", "--out", "both", *NO_PICTURES)
    assert "revisions differ: killed has 1" in both["warnings"][0]
    assert (both["evaluations"], both["front_size"]) == (4, new["front_size"])
    assert front_revisions(old, "both") == {new["model_revision"]}


def test_the_default_pitch_has_a_note_wherever_it_differs(old):
    note = "the default coil pitch is 2"
    winding = old.json("winding", "--slots", 18, "--poles", 10, "--layers", 2)
    assert winding["coil_pitch"] == 2 and winding["winding_factor"] == pytest.approx(0.9452, abs=1e-4)
    assert note in old.errors
    for setting, noted in (("name=fan", True), ("machine.slots={choices: [12, 15, 18], start: 12}", True),
                           ("machine.slots={choices: [12, 15]}", False), ("machine.winding.coil_pitch=2", False),
                           ("machine.winding.pitch_rule=short", False)):
        old.json("check", "fan.yaml", "--set", setting)
        assert (note in old.errors) == noted, setting


def test_a_stored_run_keeps_its_pitch(old):
    # The copper's mass follows the length of the end windings, and no field.
    def copper(*design):
        return old.json("evaluate", *design)["metrics"]["conductor_mass_kg"]

    masses = query(old, "killed", "SELECT value FROM design_metrics WHERE metric = 'conductor_mass' ORDER BY design")
    stored = pytest.approx(masses[0][0])
    assert copper("fan.yaml") != stored and copper("killed", "--design", 1) == stored
    for _ in range(2):
        old.json("optimize", "fan.yaml", "--out", "killed", "--resume", *FIRST_POPULATION)
    again = query(old, "killed", "SELECT design, value FROM revisions JOIN design_metrics USING (design) "
                  "WHERE earlier = 1 AND metric = 'conductor_mass'")[0]
    assert again[1] == stored
    old.json("export", "killed", "--design", again[0], "--out", "one.yaml")
    assert copper("one.yaml") == stored


def test_a_model_of_metrics_alone_has_no_revision_of_ours(fluxfront):
    fluxfront.write("formula.yaml", formula_problem())
    assert fluxfront.json("optimize", "formula.yaml", "--out", "run")["model_revision"] == 1
    assert fluxfront.json("status", "run")["warnings"] == []


def test_an_unchecked_front_says_so_until_it_is_rechecked(fluxfront, browser):
    fluxfront.write("formula.yaml", formula_problem().replace("type: external", "type: external\n  fidelity: fast"))
    said = "has not been re-checked"

    def sayings(summary):
        with Page(browser, fluxfront.folder / "run/report.html") as page:
            shown = page.texts(".warning")
        return [
            said in str(text) for text in (summary["warnings"], fluxfront.text("status", "run"), shown,
                                           fluxfront.json("compare", "run", "run")["warnings"])
        ]

    assert all(sayings(fluxfront.json("optimize", "formula.yaml", "--out", "run")))
    remedy = fluxfront.text("optimize", "run", "--resume").split("To re-check it: fluxfront ")[1].split()
    assert not any(sayings(fluxfront.json(*remedy)))


def test_a_flag_turns_the_recheck_off(fluxfront):
    problem = formula_problem().replace("type: external", "type: external\n  fidelity: fast")
    fluxfront.write("formula.yaml", problem.replace("generations: 9", "generations: 1, recheck: {fidelity: standard}"))
    for setting, fidelity in (("optimizer.recheck=null", "fast"), ("machine.fidelity=standard", "standard")):
        result = fluxfront.json("optimize", "formula.yaml", "--out", fidelity, "--set", setting)
        assert (result["fidelity"], result["rechecked"]) == (fidelity, False)
    assert "optimizer.recheck is left out" in fluxfront.errors
    assert fluxfront.json("optimize", "standard", "--resume")["evaluations"] == result["evaluations"]
