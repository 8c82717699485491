"""What is not installed or not offered, said by name."""

import sys
from importlib.util import find_spec
from typing import NoReturn

_EXTRAS = {
    "pyscf.dispersion": "dispersion",
    "pyscf": "chemistry",
    "geometric": "chemistry",
    "ase": "ase",
    "trexio": "trexio",
}


class MissingExtra(ImportError, ValueError):
    """An optional library is needed. The message says what to install."""


class NotOffered(NotImplementedError, ValueError):
    """PySCF would need something that slaterforge does not compute."""


def require(library: str, purpose: str) -> None:
    if find_spec(library) is None:
        raise MissingExtra(
            f'{purpose} needs {library}: pip install "slaterforge[{_EXTRAS[library]}]"',
            name=library,
        )


def _callers() -> list[str]:
    """The functions of PySCF that are running, the outermost first."""
    frame, found = sys._getframe(), []
    while frame.f_back:
        frame = frame.f_back
        module = frame.f_globals.get("__name__", "")
        if module.startswith("pyscf.") and not module.startswith("pyscf.lib."):
            found.append(f"{module}.{frame.f_code.co_name}")
    return found[::-1]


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
