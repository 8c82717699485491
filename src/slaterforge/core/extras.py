"""The optional libraries, and the extra that installs each."""

from importlib.util import find_spec

from .errors import MissingExtra

_EXTRAS = {
    "pyscf.dispersion": "dispersion",
    "pyscf": "chemistry",
    "geometric": "chemistry",
    "ase": "ase",
    "rdkit": "rdkit",
    "trexio": "trexio",
    "cupy": "cuda",
}


def require(library: str, purpose: str) -> None:
    if find_spec(library) is None:
        raise MissingExtra(
            f'{purpose} needs {library}: pip install "slaterforge[{_EXTRAS[library]}]"',
            name=library,
        )
