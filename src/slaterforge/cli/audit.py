"""`slaterforge audit`."""

import argparse
from collections.abc import Sequence
from pathlib import Path

from ..algebra.named import BRA_OPERATORS
from ..algebra.two_electron import NAMES
from ..kernels import dispatch
from ..kernels.generate import tuples
from ..kernels.needs import kernels_for
from ..machine.files import write_atomically
from ..registry import FAMILIES, find_family, load_installed_families
from ..registry.operators import GRADIENT_REPULSIONS, MAGNETIC_REPULSION, distinct_names
from .common import check_outputs, family_arguments, parse_ranges
from .process import say

HELP = "show and check the derivation behind a kernel"
MAX_AUDITED = 100


def add_arguments(command: argparse.ArgumentParser) -> None:
    family_arguments(command)
    command.add_argument("--latex", action="store_true", help="print a LaTeX document")
    command.add_argument("--html", type=Path, metavar="FILE", help="write one self-contained page")
    command.add_argument("--full", action="store_true", help="show long formulas to their end")
    command.add_argument(
        "--all", action="store_true", help="verify every shipped kernel, or a family's"
    )


def _audit_shipped(names: Sequence[str]) -> int:
    families = [find_family(name) for name in names]
    from ..audit.audited import verify_shipped

    failures = total = 0
    for family, results in verify_shipped(families):
        failed = {key: result for key, result in results.items() if not result.ok}
        failures += len(failed)
        total += len(results)
        worst = max((result.error for result in results.values()), default=0)
        print(
            f"{family.name:21} {len(results):5} kernels, {len(failed)} failed, largest error {worst:.1e}",
            flush=True,
        )
        for key, result in failed.items():
            print(f"{family.name} {family.spans([key])}\n{result}")
    print(f"verified {total - failures} of {total} kernels")
    return int(failures > 0)


def run(options: argparse.Namespace) -> int:
    if options.all:
        if options.keys or options.latex or options.html or options.full:
            raise ValueError("--all takes at most a family: no keys, --latex, --html or --full")
        load_installed_families()
        return _audit_shipped(
            [options.family]
            if options.family
            else [
                *FAMILIES,
                *distinct_names(),
                *NAMES,
                *BRA_OPERATORS,
                MAGNETIC_REPULSION.name,
                *GRADIENT_REPULSIONS,
            ]
        )
    if not options.family:
        raise ValueError(
            f"give --all, or a family and its keys: the families are {', '.join(FAMILIES)}"
        )
    family = find_family(options.family)
    keys, skipped = tuples(family, parse_ranges(options.keys))
    if len(keys) > MAX_AUDITED:
        raise ValueError(
            f"these ranges hold {len(keys)} tuples, and one audit may hold {MAX_AUDITED}"
        )
    check_outputs([options.html])
    if skipped:
        say(f"skipped {skipped} invalid tuples")
    for name, needed in kernels_for(family, keys).items():
        dispatch.require(name, needed)
    from ..audit import layout, report
    from ..audit.audited import audited

    derivations = [audited(family, key) for key in keys]
    audits = [(derivation, derivation.verify()) for derivation in derivations]
    limits = layout.FULL if options.full else layout.BRIEF
    if options.html:
        write_atomically(options.html, report.as_html(audits, limits).encode())
    if options.latex or not options.html:
        print((report.as_latex if options.latex else report.as_text)(audits, limits), end="")
    else:
        print(
            *(f"{report.heading(d)}\n{checks}" for d, checks in audits),
            f"wrote {options.html}",
            sep="\n",
        )
    return int(not all(verification.ok for _, verification in audits))
