"""`make bench`: the speeds in docs/performance.md. Name some sections to run only those.

The other modules of this folder that have a `main` take minutes, and run only by name.

Each figure is a ratio to a peer that is timed in turn with it, on one thread unless it says so.
"""

import os
import sys
from importlib import import_module
from pathlib import Path

SECTIONS = (
    "blocks",
    "overheads",
    "bessel",
    "others",
    "matrices",
    "derivatives",
    "four_shells",
    "repulsion",
)

if __name__ == "__main__":
    os.environ["OMP_NUM_THREADS"] = os.environ["OPENBLAS_NUM_THREADS"] = "1"
    tests = Path(__file__).parent.parent / "tests"  # the peers and the inputs
    sys.path += [str(tests), str(tests / "integrals")]
    for name in sys.argv[1:] or SECTIONS:
        section = import_module(name)
        print(f"\n== {section.__doc__.splitlines()[0]}", flush=True)
        section.main()
