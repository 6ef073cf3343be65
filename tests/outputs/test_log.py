"""What standard error and run.log hold, with --quiet and --verbose."""

import re

from program import formula_problem

SEARCH = ["optimize", "problem.yaml", "--threads", 1, "--set", "optimizer.generations=2", "--out"]


def test_quiet_leaves_warnings_and_errors_and_changes_no_file(fluxfront):
    fluxfront.write("problem.yaml", formula_problem(loss="print('solving', file=sys.stderr) or 1 / x"))
    fluxfront.json(*SEARCH, "usual")
    assert "model: solving" in fluxfront.errors and "generation   2" in fluxfront.errors
    assert "detail:" not in fluxfront.errors
    fluxfront.json(*SEARCH, "quiet", "--quiet")
    assert fluxfront.errors == ""
    assert fluxfront.rows("quiet/front.csv") == fluxfront.rows("usual/front.csv")
    log = (fluxfront.folder / "quiet/run.log").read_text()
    assert all(log.count(text) == 1 for text in ("searching", "generation   1 ", "generation   2 ", "Open quiet"))

    fluxfront.json("sensitivity", "quiet", "--design", 1, "--samples", 0, "--quiet")
    assert fluxfront.errors.startswith("note: this runs the program")
    assert "\nwarning: no tolerances are given" in fluxfront.errors
    fluxfront.text("check", "absent.yaml", "--quiet", code=2)
    assert fluxfront.errors.startswith("error: absent.yaml")


def test_verbose_names_files_times_failures_and_checkpoints(fluxfront):
    fluxfront.write("problem.yaml", formula_problem(loss="1 / (x - 4)"))  # which fails at its start
    fluxfront.json(*SEARCH, "run", "--verbose")
    for text in ("detail: design 1 ended early: ", "detail: a batch of ", "detail: a checkpoint with ",
                 "detail: wrote run/front.csv", "generation   1 "):
        assert text in fluxfront.errors and text in (fluxfront.folder / "run/run.log").read_text(), text
    assert "detail: read problem.yaml" in fluxfront.errors


def test_every_command_takes_either_flag_but_not_both(fluxfront):
    commands = re.findall(r"^  ([a-z][a-z-]+)  ", fluxfront.text("--help"), re.MULTILINE)
    assert len(commands) > 20
    for command in commands:
        assert {"--quiet", "--verbose"} <= set(fluxfront.text(command, "--help").split()), command
    assert "excludes" in fluxfront.refusal("cycle", "--quiet", "--verbose")
