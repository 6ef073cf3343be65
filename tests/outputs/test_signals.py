"""Searches that lose their terminal, their pipe, or meet a limit of the shell."""

import os
import resource
import signal
import subprocess

import pytest

from program import BINARY, formula_problem

SEARCH = ["optimize", "problem.yaml", "--out", "run", "--threads", "1"]


def signalling(number):
    """A problem whose program signals Fluxfront at its 20th design, unless the file `calm` is there."""
    hook = (f"(globals().update(n=globals().get('n', 0) + 1) or n == 20 and not __import__('os').path.exists('calm') "
            f"and __import__('os').kill(__import__('os').getppid(), {int(number)}) or 0)")
    return formula_problem(loss=f"1 / x + {hook}")


def start(program, words, prepare=lambda: None, **streams):
    def in_child():
        signal.signal(signal.SIGHUP, signal.SIG_DFL)
        prepare()

    streams = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL, **streams}
    return subprocess.Popen([BINARY, *words], cwd=program.folder, preexec_fn=in_child, **streams)


def left_cleanly(program, run="run"):
    return program.rows(f"{run}/front.csv") and not (program.folder / run / "run.lock").exists()


def resumes_as_if_unbroken(program):
    program.write("calm", "")
    program.json(*SEARCH, "--resume")
    program.json("optimize", "problem.yaml", "--out", "unbroken")
    return program.rows("run/front.csv") == program.rows("unbroken/front.csv")


@pytest.mark.parametrize("number", [signal.SIGHUP, signal.SIGXCPU])
def test_a_signal_stops_the_search_although_its_terminal_is_gone(fluxfront, number):
    fluxfront.write("problem.yaml", signalling(number))
    window, terminal = os.openpty()
    os.close(window)
    assert start(fluxfront, SEARCH, stdout=terminal, stderr=terminal).wait() == 75
    os.close(terminal)
    assert left_cleanly(fluxfront) and fluxfront.json("status", "run")["state"] == "interrupted"
    assert resumes_as_if_unbroken(fluxfront)


def test_a_hang_up_stops_a_comparison(fluxfront):
    fluxfront.write("problem.yaml", signalling(signal.SIGHUP))
    assert start(fluxfront, ["compare", "problem.yaml", "problem.yaml", "--out", "both", "--threads", "1"]).wait() == 75
    assert left_cleanly(fluxfront, "both/1-formula")


def test_under_nohup_the_search_goes_on(fluxfront):
    fluxfront.write("problem.yaml", signalling(signal.SIGHUP))
    assert start(fluxfront, SEARCH, lambda: signal.signal(signal.SIGHUP, signal.SIG_IGN)).wait() == 0
    assert fluxfront.json("status", "run")["stop_reason"] == "completed"


@pytest.mark.parametrize("words, run", [(SEARCH, "run"),
                                        (["compare", "problem.yaml", "problem.yaml", "--out", "c"], "c/2-formula")])
def test_a_closed_pipe_changes_nothing(fluxfront, words, run):
    fluxfront.write("problem.yaml", formula_problem())
    reading, writing = os.pipe()
    os.close(reading)
    assert start(fluxfront, words, stdout=writing, stderr=writing).wait() == 0
    os.close(writing)
    assert left_cleanly(fluxfront, run) and fluxfront.json("status", run)["stop_reason"] == "completed"


def test_no_file_takes_the_place_of_a_closed_stream(fluxfront):
    fluxfront.write("problem.yaml", formula_problem(loss="len(open('run/run.lock').readlines()) + 0 * x"))
    assert start(fluxfront, SEARCH, lambda: os.close(2)).wait() == 0
    assert [row["loss [W]"] for row in fluxfront.rows("run/front.csv")] == ["2"]
    assert fluxfront.json("status", "run")["reference_point"]["loss_W"] == pytest.approx(2.2)


def test_a_limit_on_file_size_acts_as_a_full_disk(fluxfront):
    fluxfront.write("problem.yaml", formula_problem().replace("generations: 9", "generations: 60"))
    search = start(fluxfront, SEARCH + ["--checkpoint-interval", "0s"],
                   lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (150_000, 150_000)),
                   stderr=subprocess.PIPE)
    errors = search.communicate()[1].decode()
    assert search.returncode == 1 and "File too large" in errors and "--resume" in errors
    assert left_cleanly(fluxfront) and resumes_as_if_unbroken(fluxfront)


def test_a_hard_limit_on_processor_time_stops_the_search_before_it_kills(fluxfront):
    fluxfront.write("problem.yaml", formula_problem(loss="x").replace("generations: 9", "generations: 10000000"))
    assert start(fluxfront, SEARCH, lambda: resource.setrlimit(resource.RLIMIT_CPU, (3, 3))).wait() == 75
    assert left_cleanly(fluxfront)


def test_a_users_program_has_the_normal_signals(fluxfront):
    fluxfront.write("model.sh", "grep SigIgn /proc/$$/status > ignored\n")
    fluxfront.write("problem.yaml", formula_problem())
    start(fluxfront, SEARCH + ["--set", "machine.command=[sh, model.sh]", "--set", "optimizer.evaluations=1"],
          lambda: signal.signal(signal.SIGHUP, signal.SIG_IGN)).wait()
    ignored = int((fluxfront.folder / "ignored").read_text().split()[1], 16)
    assert not any(ignored >> (number - 1) & 1 for number in (signal.SIGHUP, signal.SIGPIPE, signal.SIGXFSZ))
