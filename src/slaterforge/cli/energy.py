"""`slaterforge energy`."""

import argparse

from .method import finish, method_arguments, prepare
from .process import say

HELP = "Hartree-Fock, DFT, MP2 or coupled-cluster energy of a molecule"


def add_arguments(command: argparse.ArgumentParser) -> None:
    method_arguments(command, "hf, mp2, ccsd, 'ccsd(t)'")


def run(options: argparse.Namespace) -> int:
    from ..chemistry.energy import calculate

    mf = prepare(options)
    result = calculate(mf, options.method)
    finish(mf, result, options)
    if not result["scf_converged"]:
        say(
            "error: the SCF did not converge, even with the second-order solver; "
            "check the geometry, the charge and the spin, or raise --max-cycles"
        )
    elif not result["converged"]:
        say("error: the coupled-cluster amplitudes did not converge")
    return 0 if result["converged"] else 1
