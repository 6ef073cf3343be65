"""A model for `type: external` whose front lies on the limit `reach`, which a finer fidelity finds shorter.

It adds a line to the file `asked` for each design. At its design number $AT it runs the shell command $HOOK, in which
$RUN is the process id of Fluxfront.
"""

import json
import os
import sys


def main() -> None:
    with open("asked", "a", buffering=1) as asked:
        for count, line in enumerate(sys.stdin, start=1):
            request = json.loads(line)
            x, y, turns = (request["parameters"][name] for name in ("x", "y", "turns"))
            asked.write(f"{x} {y} {turns} {request['fidelity']}\n")
            if str(count) == os.environ.get("AT"):
                os.system(f"RUN={os.getppid()}; {os.environ['HOOK']}")
            reach = x + y - (0.05 if request["fidelity"] == "fine" else 0)
            metrics = {"f": x + (turns - 7) ** 2 / 100, "g": y, "reach": reach}
            print(json.dumps({"id": request["id"], "metrics": metrics}), flush=True)


if __name__ == "__main__":
    main()
