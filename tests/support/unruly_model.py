"""A model for `type: external` with the metrics f = x and g = (1 - x)^2 + y, which misbehaves as `mode` says.

It does so where x > 0.5. Each start adds its process id to the file `starts`, as does each child that it leaves.
"""

import json
import os
import signal
import subprocess
import sys
import time
from typing import Any

# Lines to write in place of the reply; ID stands for the request's id.
WRONG_REPLIES = {
    "garbage": b"\xff\xfe{\x00 not JSON",
    "list": b"[1, 2]",
    "deep": b'{"id": ID, "metrics": ' + b"[" * 100_000 + b"]" * 100_000 + b"}",
    "nan": b'{"id": ID, "metrics": {"f": NaN, "g": 1}}',
    "infinite": b'{"id": ID, "metrics": {"f": 1, "g": -Infinity}}',
    "text": b'{"id": ID, "metrics": {"f": "1", "g": 1}}',
    "missing": b'{"id": ID, "metrics": {"f": 1}}',
    "unknown": b'{"id": ID, "metrics": {"f": 1, "g": 1, "h": 1}}',
    "misspelt": b'{"id": ID, "metric": {"f": 1, "g": 1}}',
    "stale": b'{"id": 0, "metrics": {"f": 1, "g": 1}}',
    "no_severity": b'{"id": ID, "infeasible": "too thin", "severity": 0}',
}


def note_process(number: int) -> None:
    with open("starts", "a") as file:
        file.write(f"{number}\n")


def leave_child() -> None:
    """It keeps our pipes open."""
    note_process(subprocess.Popen(["sleep", "600"]).pid)


def break_down(mode: str, served: int) -> None:
    if mode in ("hang", "orphan"):
        leave_child()
    if mode == "hang":
        signal.signal(signal.SIGTERM, signal.SIG_IGN)
        time.sleep(600)
    if mode == "segfault":
        os.kill(os.getpid(), signal.SIGSEGV)
    if mode in ("flood", "flood_and_crash"):
        sys.stderr.write("iteration 1 of many\n" * 200_000)
    if mode in ("crash", "orphan", "flood_and_crash") or (mode == "worn" and served >= 2):
        sys.exit("the licence server is down")
    if mode == "chatter":
        print("Welcome to the solver")
    while mode == "endless_line":
        sys.stdout.write("x" * 65536)
    while mode == "endless_errors":
        sys.stderr.write("x" * 65536)
    while mode == "endless_blanks":
        sys.stdout.write("\n" * 65536)


def reply_to(request: dict[str, Any], mode: str) -> bytes:
    x, y = request["parameters"]["x"], request["parameters"].get("y", 0)
    if mode in WRONG_REPLIES:
        return WRONG_REPLIES[mode].replace(b"ID", b"%d" % request["id"])
    reply: dict[str, Any] = {"metrics": {"f": x, "g": (1 - x) ** 2 + y}}
    if mode == "error":
        reply = {"error": f"no NaN in mesh_2 after {x} s"}
    if mode == "infeasible":
        reply = {"infeasible": f"the N42 magnets overlap by {x:e} m", "severity": x - 0.5}
    line = json.dumps({"id": request["id"], **reply}).encode()
    return {"twice": line + b"\n" + line, "windows": b"\xef\xbb\xbf" + line + b"\r\n\r"}.get(mode, line)


def note_surroundings(request: dict[str, Any]) -> None:
    descriptors = [number for number in range(1024) if os.path.exists(f"/proc/self/fd/{number}")]
    with open("seen.json", "w") as file:
        json.dump({"request": request, "arguments": sys.argv[1:], "environment": dict(os.environ),
                   "descriptors": descriptors, "own_session": os.getsid(0) == os.getpid()}, file)


def main() -> None:
    note_process(os.getpid())
    for served, line in enumerate(sys.stdin):
        request = json.loads(line)
        mode = request["parameters"].get("mode", "") if request["parameters"]["x"] > 0.5 else ""
        if mode == "look_around":
            note_surroundings(request)
        break_down(mode, served)
        sys.stdout.flush()
        sys.stdout.buffer.write(reply_to(request, mode) + b"\n")
        sys.stdout.flush()
    print("tidied up", file=sys.stderr)


if __name__ == "__main__":
    main()
