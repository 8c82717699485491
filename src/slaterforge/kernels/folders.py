"""Read the folders that `generate --out` writes."""

import json
from functools import partial
from pathlib import Path
from typing import Any

from .extension import SUFFIX, Module, digest, load

MANIFEST = "manifest.json"
# Covers the layout of a folder and the meaning of each part's rows. A release that changes either
# takes a new number, and goes on reading the old ones.
# Format 2 holds the Python modules in the folders of the package; its kernels are those of format 1.
FORMAT = 2


def read_manifest(folder: Path) -> dict[str, Any]:
    try:
        manifest: dict[str, Any] = json.loads((folder / MANIFEST).read_bytes())
        ours = manifest["written_by"].startswith("slaterforge ")
        newer = ours and manifest["format"] > FORMAT
        ours = ours and (newer or {"package", "families", "files"} <= manifest.keys())
    except (OSError, ValueError, LookupError, TypeError, AttributeError):
        ours = False
    if not ours:
        raise ValueError(
            f"{folder} was not written by `slaterforge generate --out`: it has no valid {MANIFEST}"
        )
    if newer:
        raise ValueError(
            f"{folder} has format {manifest['format']}; upgrade slaterforge to read it"
        )
    return manifest


def open_module(location: str, family: str) -> Module | None:
    """The family's table and code in a folder, if it holds any."""
    folder = Path(location).expanduser().absolute()
    manifest = read_manifest(folder)
    if family not in manifest["families"]:
        return None
    table, binary = (f"generated/{family}{suffix}" for suffix in (".json", SUFFIX))
    for name in (table, binary):
        path = folder / name
        if not path.is_file() or digest(path.read_bytes()) != manifest["files"].get(name):
            raise ValueError(
                f"{path} is damaged or missing, or was built for another Python; "
                f"`slaterforge generate --out {folder}` builds it again"
            )
    module = f"{manifest['package']}.generated.{family}"
    return json.loads((folder / table).read_bytes()), partial(load, module, folder / binary)
