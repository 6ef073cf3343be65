"""Precompiles the libraries' headers for scripts/check_standalone.py, without hiding a missing include.

A file is only ever given headers that it includes itself, directly or through the project's own headers.
"""

import functools
import re
import subprocess
from collections.abc import Iterable
from concurrent.futures import Executor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
MOST_PRECOMPILED = 12
COST_IN_PARSES = 4  # of precompiling a set of headers
# The standard library's, and those that need no include path of their own.
SHAREABLE = re.compile(r"\w+|(fmt|gtest|gmock|nlohmann)/\w+\.h(pp)?")

Headers = frozenset[str]


@functools.cache
def library_includes(path: Path) -> Headers:
    found: set[str] = set()
    for bracket, name in re.findall(r'^#include (["<])(.+)[">]', path.read_text(), re.MULTILINE):
        if bracket == '"' and (ROOT / name).exists():
            found |= library_includes(ROOT / name)
        elif bracket == "<" and SHAREABLE.fullmatch(name):
            found.add(name)
    return frozenset(found)


def include_lines(headers: Iterable[str]) -> str:
    return "".join(f"#include <{name}>\n" for name in sorted(headers))


def precompile(sets: list[Headers], compiler: list[str], folder: Path, pool: Executor) -> dict[Headers, Path]:
    """Chooses the subsets that save the most parsing. Gives a file to include first for each set that has one."""

    def files_of(header: str) -> set[str]:
        rule = subprocess.run([*compiler, "-M", "-x", "c++", "-"], input=include_lines([header]), capture_output=True,
                              text=True, check=True).stdout
        return {word for word in rule.split() if word.startswith("/")}

    names = sorted(set().union(*sets))
    files = dict(zip(names, pool.map(files_of, names)))
    sizes = {file: Path(file).stat().st_size for file in set().union(*files.values())}
    size_of = {headers: sum(sizes[file] for file in set().union(*(files[name] for name in headers)))
               for headers in set(sets)}
    best: dict[Headers, Headers] = {}

    def gain(subset: Headers, headers: Headers) -> int:
        return max(0, size_of[subset] - (size_of[best[headers]] if headers in best else 0)) if subset <= headers else 0

    for _ in range(MOST_PRECOMPILED):
        chosen = max(size_of, key=lambda one: sum(gain(one, other) for other in sets) - COST_IN_PARSES * size_of[one])
        best |= {headers: chosen for headers in sets if gain(chosen, headers) > 0}

    def build(index: int, headers: Headers) -> Path:
        path = folder / f"libraries_{index}.hpp"
        path.write_text(include_lines(headers))
        subprocess.run([*compiler, "-x", "c++-header", str(path), "-o", f"{path}.gch"], check=True)
        return path

    subsets = list(set(best.values()))
    paths = dict(zip(subsets, pool.map(build, range(len(subsets)), subsets)))
    return {headers: paths[subset] for headers, subset in best.items()}
