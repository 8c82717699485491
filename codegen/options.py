"""How kernels are compiled. setup.py reads this file too, so it imports nothing of the package."""

import os
import shlex
import shutil
import sysconfig

# No -march=native, which crashes on older CPUs, and no -ffast-math, which breaks the inline exp.
# The last three flags are what lets GCC vectorise loops that hold a square root or a select.
C_FLAGS = [
    "-O3",
    "-g0",
    "-Wno-unused-function",
    "-fno-wrapv",
    "-fno-math-errno",
    "-fno-trapping-math",
]

DIRECTIVES = {
    "language_level": 3,
    "cdivision": True,
    "boundscheck": False,
    "wraparound": False,
    "binding": False,
    "auto_pickle": False,
    "emit_code_comments": False,
}


def compiler_problem() -> str | None:
    """Say in one line why C cannot be compiled here, or return None if it can."""
    command = shlex.split(os.environ.get("CC") or sysconfig.get_config_var("CC") or "cc")
    if shutil.which(command[0]) is None:
        return f"no C compiler: {command[0]!r} was not found; install GCC or Clang, or set CC"
    if not os.path.exists(os.path.join(sysconfig.get_path("include"), "Python.h")):
        return "Python.h was not found; install Python's development headers (python3-dev)"
    return None


if __name__ == "__main__":
    raise SystemExit(compiler_problem())
