"""The private names of PySCF that the functionals need. bridges/pyscf_private.py has the others."""

import ctypes
from collections.abc import Callable
from functools import cache
from typing import Any, TypeVar

from pyscf.dft import libxc

Class = TypeVar("Class", bound=type)


def with_attributes(*names: str) -> Callable[[Class], Class]:
    """PySCF warns of any attribute that a class has not declared."""

    def declare(kind: Any) -> Any:
        kind._keys = frozenset(names)
        return kind

    return declare


def integrator(mf: Any) -> Any:
    """The `NumInt` that evaluates a mean field's functional, which the user may have replaced."""
    return mf._numint


def give_integrator(mf: Any, other: Any) -> None:
    mf._numint = other


def kind_of_functional(integrator: Any, xc: str) -> str:
    """HF, LDA, GGA or MGGA, as that integrator sees it."""
    return str(integrator._xc_type(xc))


@cache
def has_energy(number: int) -> bool:
    """Libxc's flag for a functional, which PySCF does not read."""
    library, pointer = libxc._itrf, ctypes.c_void_p
    allocate = ctypes.CFUNCTYPE(pointer)(("xc_func_alloc", library))
    info = ctypes.CFUNCTYPE(pointer, pointer)(("xc_func_get_info", library))
    functional = pointer(allocate())
    library["xc_func_init"](functional, number, 1)
    flags = library["xc_func_info_get_flags"](pointer(info(functional)))
    library["xc_func_end"](functional)
    library["xc_func_free"](functional)
    return bool(flags & 1)
