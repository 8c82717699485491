"""Refuse by name what PySCF could do only with Gaussians."""

import traceback
from typing import NoReturn

from ..core.errors import NotOffered


def _callers() -> list[str]:
    """The functions of PySCF that are running, the outermost first."""
    callers = []
    for frame, _ in traceback.walk_stack(None):
        module = frame.f_globals.get("__name__", "")
        if module.startswith("pyscf.") and not module.startswith("pyscf.lib."):
            callers.append(f"{module}.{frame.f_code.co_name}")
    return callers[::-1]


def refuse(needed: str) -> NoReturn:
    """Name the method that the user asked PySCF for, and what it lacks."""
    callers = _callers()
    for caller in callers:
        if ".grad." in caller:
            raise NotOffered(
                f"the gradient of {caller} is not offered in a Slater basis: there are only those "
                "of Hartree-Fock and Kohn-Sham, from mean_field(...).nuc_grad_method()"
            )
    who = " through ".join(dict.fromkeys([callers[0], callers[-1]])) if callers else "this"
    raise NotOffered(f"{who} is not offered in a Slater basis, as it needs {needed}")
