import csv
import json
import os
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BINARY = os.environ.get("FLUXFRONT_BINARY", str(ROOT / "build/fluxfront"))


class Program:
    """Runs fluxfront in a folder."""

    def __init__(self, folder):
        self.folder = folder

    def write(self, name, text):
        (self.folder / name).write_text(text)

    def rows(self, name):
        with open(self.folder / name, newline="") as file:
            return list(csv.DictReader(file))

    def other(self, *words, code=0):
        ended = subprocess.run(list(map(str, words)), cwd=self.folder, capture_output=True, text=True)
        assert ended.returncode == code, ended.stdout[-300:] + ended.stderr
        self.errors = ended.stderr
        return ended.stdout

    def text(self, *words, code=0):
        return self.other(BINARY, *words, code=code)

    def json(self, *words, code=0):
        return json.loads(self.text(*words, "--json", code=code))

    def refusal(self, *words):
        return self.json(*words, code=2)["error"]


def formula_problem(name="formula", loss="scale / x", scale=1, more=""):
    """A problem whose metrics are formulas, so that every answer is known."""
    script = (
        "import json, sys\nfor line in sys.stdin:\n  ask = json.loads(line); globals().update(ask['parameters'])\n"
        f"  print(json.dumps({{'id': ask['id'], 'metrics': {{'cost': x, 'loss': {loss}}}}}), flush=True)")
    return f"""name: {json.dumps(name)}
machine:
  type: external
  command: {json.dumps(["/usr/bin/python3", "-S", "-c", script])}
  metrics: {{cost: "", loss: W}}
  parameters:
    x: {{min: 1, max: 9, start: 4}}
    scale: {scale}
{more}
objectives: [minimize loss, minimize cost]
optimizer: {{population: 8, generations: 9}}
"""
