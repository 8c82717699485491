"""Compile generated/*.pyx, which the package sees through a link in src/slaterforge/."""

import os
import runpy
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup

PACKAGE = Path("src/slaterforge")


def extensions(options):
    sources = sorted(PACKAGE.glob("generated/*.pyx"), key=lambda path: -path.stat().st_size)
    modules = [
        Extension(
            f"slaterforge.generated.{path.stem}",
            [path.as_posix()],
            extra_compile_args=options["C_FLAGS"],
            extra_link_args=options["LINK_FLAGS"],
        )
        for path in sources  # the longest first, so that the cores finish together
    ]
    return cythonize(
        modules,
        include_path=["src"],
        build_dir="build/cython",
        compiler_directives=options["DIRECTIVES"],
        nthreads=os.cpu_count(),
    )


if __name__ == "__main__":
    for name in ("symbolic", "codegen", "generated"):
        if not (PACKAGE / name).is_dir():
            raise SystemExit(
                f"slaterforge: {PACKAGE / name} must be a symbolic link to ../../{name}, and this "
                "copy has lost it; install from a git clone, an sdist or a wheel"
            )
    options = runpy.run_path(str(PACKAGE / "codegen" / "options.py"))
    if problem := options["compiler_problem"]() or options["arithmetic_problem"]():
        raise SystemExit(f"slaterforge: {problem}")
    setup(ext_modules=extensions(options), options={"build_ext": {"parallel": os.cpu_count()}})
