"""Derive, render, compile and check one module: the program that build.py runs for each job.

It is a process of its own, so that SymPy, Cython and the compiler's noise stay out of the caller's.
"""

import json
import os
import signal
import sys
import threading
from pathlib import Path

from ..codegen import check
from ..codegen.compiler import compile_module
from ..codegen.options import arithmetic_problem
from ..codegen.render import distinct_parts, module_files, runtime_files
from ..generated.elementwise import address_of, evaluate
from ..symbolic.derivation import Derivation, derivation_class
from . import extension


def check_module(name: str, binary: Path, derivations: list[Derivation]) -> None:
    capsules = extension.load(name, binary.absolute()).__pyx_capi__
    for part in distinct_parts(derivations):
        error = check.part_error(part, address_of(capsules[part.name]), evaluate)
        if error > check.ALLOWED:
            raise ArithmeticError(
                f"the compiled {part.name} differs from its derivation by {error:.1e}"
            )


def main() -> None:
    """Read a build.Job from job.json, and leave the module in the folders that its name spells."""
    job = json.loads(Path("job.json").read_bytes())
    *packages, stem = job["module"].split(".")
    folder = Path(*packages)
    folder.mkdir(parents=True)
    for depth in range(len(packages)):
        Path(*packages[: depth + 1], "__init__.py").touch()
    files, derivations = runtime_files(), []
    if job["keys"]:
        kind = derivation_class(job["derivation"])
        derivations = [kind(stem, keys) for keys in job["keys"]]
        files |= module_files(derivations, job["template"])
    for name, text in files.items():
        (folder / name).write_text(text, encoding="utf-8")
    binary = compile_module(job["module"], folder / f"{stem}.pyx")
    if derivations:
        check_module(job["module"], binary, derivations)
    if problem := arithmetic_problem():
        raise ArithmeticError(problem)


def end_with_parent() -> None:
    """However the parent ends, even by SIGKILL, the pipe from it closes. Stop the compiler too."""
    os.read(0, 1)
    os.killpg(os.getpid(), signal.SIGKILL)


if __name__ == "__main__":
    threading.Thread(target=end_with_parent, daemon=True).start()
    try:
        main()
    except Exception as error:
        sys.exit(f"{type(error).__name__}: {error}")
