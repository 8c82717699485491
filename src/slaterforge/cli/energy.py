"""`slaterforge energy`."""

import argparse
from functools import partial
from typing import Any

from .method import finish, method_arguments, prepare
from .process import say

HELP = "Hartree-Fock, DFT, MP2, coupled-cluster or CASSCF energy of a molecule"
_WORTH_KEEPING = 5.0  # seconds. With --json, a quicker SCF leaves standard error empty


def add_arguments(command: argparse.ArgumentParser) -> None:
    method_arguments(
        command,
        "hf, mp2, ccsd, 'ccsd(t)', 'casscf(N,M)' or 'casci(N,M)' for N electrons in M orbitals,",
    )


def _announce(options: argparse.Namespace, result: dict[str, Any]) -> None:
    """So that a correlated method that is killed, or takes too long, does not cost the SCF too."""
    line = "{reference} energy: {scf_energy:.9f} hartree; {} follows".format(
        options.method.upper(), **result
    )
    if not options.json:
        print(line, flush=True)
    elif sum(result["seconds"].values()) > _WORTH_KEEPING:
        say(line)


def run(options: argparse.Namespace) -> int:
    from ..chemistry.energy import solved

    mf = prepare(options)
    result, holder = solved(mf, options.method, partial(_announce, options), options.frozen_core)
    finish(holder, result, options)
    if not result["scf_converged"]:
        say(
            "error: the SCF did not converge, even with the second-order solver; "
            "check the geometry, the charge and the spin, or raise --max-cycles"
        )
    elif not result["converged"]:
        say(
            f"error: the {'coupled-cluster amplitudes' if holder is mf else 'active space'} did not converge"
        )
    return 0 if result["converged"] else 1
