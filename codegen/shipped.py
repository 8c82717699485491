"""Write generated/, or say how it differs from what the sources would produce."""

from collections.abc import Iterable
from pathlib import Path

from ..machine.files import write_atomically
from ..registry import FAMILIES, Family, Key
from ..symbolic.derivation import Derivation, derivation_class
from .render import module_files, runtime_files

GENERATED = Path(__file__).parent.parent / "generated"


def derive_all(family: Family, keys: Iterable[Key]) -> list[Derivation]:
    kind = derivation_class(family.derivation)
    return [kind(family.name, dict(zip(family.names, key))) for key in sorted(set(keys))]


def regenerate(*, write: bool, folder: Path = GENERATED) -> list[str]:
    """The names of the files that are stale, missing or orphaned. `write` puts them right."""
    wanted = runtime_files()
    for family in FAMILIES.values():
        wanted |= module_files(derive_all(family, family.shipped()), family.template)
    sources = (".py", ".pyi", ".pyx", ".pxd", ".pxi", ".json")
    present = {path.name: path.read_bytes() for path in folder.iterdir() if path.suffix in sources}
    stale = [name for name, text in wanted.items() if present.get(name) != text.encode()]
    orphans = [name for name in present if name not in wanted]
    if write:
        for name in stale:
            write_atomically(folder / name, wanted[name].encode())
        for name in orphans:
            (folder / name).unlink()
    return sorted(stale + orphans)
