"""The loops over lanes that GCC does not vectorise, by -fopt-info-vec.

It compiles generated/ again, so it runs only by name. CFLAGS applies.
"""

import os
import re
import shlex
import subprocess
import sysconfig
from pathlib import Path
from tempfile import TemporaryDirectory

from Cython.Compiler.Main import compile as cythonise

from slaterforge.codegen.options import C_FLAGS, DIRECTIVES
from slaterforge.codegen.shipped import GENERATED

HOT = re.compile(r"for (lane|i) in range\((padded\(|WIDTH\)|TILE)")


def loops(source, folder):
    """Where each hot loop stands in the Cython, and whether it is vectorised."""
    c_file = folder / f"{source.stem}.c"
    cythonise(
        str(source),
        output_file=str(c_file),
        include_path=[str(folder)],
        compiler_directives=DIRECTIVES | {"emit_code_comments": True},
    )
    flags = [*C_FLAGS, *shlex.split(os.environ.get("CFLAGS", "")), "-fopt-info-vec"]
    report = subprocess.run(
        [
            "gcc",
            *flags,
            "-fPIC",
            "-I",
            sysconfig.get_path("include"),
            "-c",
            c_file,
            "-o",
            folder / "o",
        ],
        capture_output=True,
        text=True,
        check=True,
    ).stderr
    done = {int(line) for line in re.findall(r"\.c:(\d+):\d+: optimized: loop vectorized", report)}
    place = statement = ""
    for number, line in enumerate(c_file.read_text().splitlines(), 1):
        if comment := re.match(r' */\* ".*?([\w.]+)":(\d+)', line):
            place = ":".join(comment.groups())
        elif line.endswith("# <<<<<<<<<<<<<<"):
            statement = line
        elif line.lstrip().startswith("for (") and HOT.search(statement):
            yield place, number in done


def main():
    vectorised = {}
    with TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "slaterforge").symlink_to(GENERATED.parent)
        for source in sorted(GENERATED.glob("*.pyx")):
            for place, done in loops(source, folder):  # a shared loop is unused in some modules
                vectorised[place] = vectorised.get(place, False) or done
    missed = [place for place, done in vectorised.items() if not done]
    print(
        f"{len(vectorised) - len(missed)} of {len(vectorised)} loops are vectorised",
        *missed,
        sep="\n",
    )
