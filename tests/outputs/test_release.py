"""What users wrote against version 0.1.0, which is commit bb50e85, still works.

release-0.1.0/ holds:
- shipped.txt: its problem files and examples, each after the first 16 digits of its SHA-256;
- changed/: a copy of each that has changed since;
- fields.yaml: commands, and the JSON fields that its program gave for each, by the object that holds them.

Never make these anew. Its stored runs are tested in test_revisions.py and tests/app/stored_run_test.cpp.
"""

import hashlib
import shlex
import shutil

import pytest
import yaml

from program import ROOT, Program

RELEASE = ROOT / "tests/outputs/release-0.1.0"
DIGESTS = {name: digest for digest, name in map(str.split, (RELEASE / "shipped.txt").read_text().splitlines())}
PROBLEMS = [name for name in DIGESTS if name.endswith(".yaml") and not {"parts", "plugin"} & set(name.split("/"))]
SESSIONS = yaml.safe_load((RELEASE / "fields.yaml").read_text())


def released_file(name):
    copy = RELEASE / "changed" / name
    return copy if copy.exists() else ROOT / name


def digest_of(path):
    return hashlib.sha256(path.read_bytes()).hexdigest()[:16] if path.exists() else None


def fields_of(value, place=""):
    """Pairs of an object's place and a field's name. All items of a list have one place."""
    if isinstance(value, list):
        return set().union(*(fields_of(item, place) for item in value))
    if not isinstance(value, dict):
        return set()
    inner = (fields_of(item, f"{place}.{name}") for name, item in value.items())
    return {(place or ".", name) for name in value}.union(*inner)


@pytest.fixture
def released(tmp_path):
    """Today's program, among the files of the release."""
    for name in DIGESTS:
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(released_file(name), tmp_path / name)
    return Program(tmp_path)


def test_every_shipped_file_is_unchanged_or_has_a_copy():
    changed = [name for name, digest in DIGESTS.items() if digest_of(released_file(name)) != digest]
    assert not changed, f"For each, run: git show bb50e85:FILE > {RELEASE.relative_to(ROOT)}/changed/FILE"


def test_the_plugin_example_is_that_of_the_release():
    """tests/app/package_test.cpp builds and runs examples/plugin. A new feature needs an example of its own."""
    example = {name: digest for name, digest in DIGESTS.items() if name.startswith("examples/plugin/")}
    assert len(example) == 5 and {name: digest_of(ROOT / name) for name in example} == example


def test_every_problem_file_is_read(released):
    assert len(PROBLEMS) == 39
    for name in PROBLEMS:
        assert released.json("check", name)["type"], name


@pytest.mark.parametrize("session", SESSIONS)
def test_every_json_field_appears(released, session):
    for step in SESSIONS[session]:
        given = fields_of(released.json(*shlex.split(step["command"]), code=step.get("code", 0)))
        promised = {(place, name) for place, names in step["fields"].items() for name in names}
        assert promised and not promised - given, step["command"]


def test_every_command_has_its_fields_listed():
    assert len({step["command"].split()[0] for steps in SESSIONS.values() for step in steps}) == 20
