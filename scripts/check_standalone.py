"""Checks that every source and header compiles on its own, with warnings as errors.

The build compiles a folder's sources as one, which hides a missing include. The argument is a build folder that was
configured with -DCMAKE_UNITY_BUILD=OFF; further arguments narrow the check to those files or folders.
"""

import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from library_headers import library_includes, precompile

ROOT = Path(__file__).resolve().parent.parent


def compilers_by_source(build: Path) -> dict[Path, list[str]]:
    """Each source's compiler and flags, without its input and output."""
    compilers = {}
    for entry in json.loads((build / "compile_commands.json").read_text()):
        words = shlex.split(entry["command"])
        compilers[Path(entry["file"])] = [*words[:words.index("-o")], "-O0", "-fPIC"]  # alike for all
    return compilers


def first_include(source: Path) -> Path | None:
    found = re.search(r'^#include (["<])(.+)[">]', source.read_text(), re.MULTILINE)
    return ROOT / found[2] if found and found[1] == '"' else None


def compilers_by_header(sources: dict[Path, list[str]]) -> dict[Path, list[str]]:
    """A header that a source includes first is checked with it. Any other takes the nearest source's flags."""
    listed = subprocess.run(["git", "ls-files", "--cached", "--others", "--exclude-standard", "*.hpp"], cwd=ROOT,
                            check=True, capture_output=True, text=True).stdout.splitlines()
    headers = {ROOT / name for name in listed} - {first_include(source) for source in sources}
    return {header: sources[max(sources, key=lambda source: len(os.path.commonpath([source, header])))]
            for header in headers if header.exists()}


def complaints(path: Path, compiler: list[str]) -> str:
    command = [*compiler, f"-I{ROOT / 'include'}", "-Werror", "-fsyntax-only", "-x", "c++", "-"]
    # A header is read through an include, as its users read it.
    is_header = path.suffix == ".hpp"
    done = subprocess.run(command if is_header else [*command[:-1], str(path)], capture_output=True, text=True,
                          input=f'#include "{path}"\n' if is_header else "")
    return f"{path.relative_to(ROOT)} does not compile on its own:\n{done.stderr}" if done.returncode != 0 else ""


def main(build: Path, chosen: list[Path]) -> str | None:
    sources = compilers_by_source(build)
    if any("Unity" in source.parts for source in sources):
        return f"{build} is a unity build: configure it with -DCMAKE_UNITY_BUILD=OFF"
    files = {path: compiler for path, compiler in (sources | compilers_by_header(sources)).items()
             if any(path.is_relative_to(wanted) for wanted in chosen or [ROOT])}
    # A source checks the header that it includes first, so it gets no more than that header has.
    given = {path: library_includes((path.suffix == ".cpp" and first_include(path)) or path) for path in files}
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool, tempfile.TemporaryDirectory() as folder:
        precompiled = precompile(list(given.values()), next(iter(sources.values())), Path(folder), pool)
        for path, headers in given.items():
            files[path] = files[path] + (["-include", str(precompiled[headers])] if headers in precompiled else [])
        faults = [fault for fault in pool.map(complaints, files, files.values()) if fault]
    print(f"{len(files) - len(faults)} of {len(files)} files compile on their own")
    return "\n".join(faults) or None


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]), [Path(name).resolve() for name in sys.argv[2:]]))
